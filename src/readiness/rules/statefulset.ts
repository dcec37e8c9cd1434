import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { type Facts, known } from "../facts.js";
import { podIssues } from "../pod-issues.js";
import { isReady, isTerminating, type PodView } from "../pod-view.js";
import { refusalIssue } from "../refusals.js";
import { judgeRollout, readyCount, unobserved } from "../rollout.js";
import { conditionOf, lags, numberAt, plural, statusCount } from "../status.js";
import { noted, type Verdict } from "../verdict.js";
import type { Rule } from "./rule.js";

/** How long an old pod that runs but fails its probe, or finds no node, may be merely slow. */
const SLOW_POD_MS = 30_000;

const ordinalOf = (pod: PodView) => Number(pod.metadata.name.split("-").at(-1));
const revisionOf = (pod: PodView) => pod.metadata.labels?.["controller-revision-hash"];

function judgeStatefulSet(object: KubeObject, facts: Facts): Verdict {
  if (lags(object, statusCount(object, "observedGeneration"))) return unobserved(object, facts);
  const wanted = numberAt(object, "spec", "replicas") ?? 1;
  const [total, updated] = [statusCount(object, "replicas"), statusCount(object, "updatedReplicas")];
  const available = numberAt(object, "status", "availableReplicas") ?? statusCount(object, "readyReplicas");
  const onDelete = textAt(object, "spec", "updateStrategy", "type") === "OnDelete";
  const partition = numberAt(object, "spec", "updateStrategy", "rollingUpdate", "partition") ?? 0;
  const toUpdate = onDelete ? 0 : Math.max(0, wanted - partition);
  const firstOrdinal = numberAt(object, "spec", "ordinals", "start") ?? 0;
  const firstUpdated = firstOrdinal + partition;
  const revision = textAt(object, "status", "updateRevision");
  const isOld = (pod: PodView) => !onDelete && revisionOf(pod) !== revision && ordinalOf(pod) >= firstUpdated;

  const isSurplus = (pod: PodView) => ordinalOf(pod) < firstOrdinal || ordinalOf(pod) >= firstOrdinal + wanted;
  const surplusIsTerminating = () => {
    const surplus = (known(facts.pods()) ?? []).filter(isSurplus);
    return surplus.length > 0 && surplus.every(isTerminating);
  };

  let lacking: string | undefined;
  if (updated < toUpdate && total > updated) lacking = `${updated}/${toUpdate} pods updated`;
  else if (available < wanted || updated < toUpdate) lacking = readyCount(available, wanted);
  else if (total > wanted && !surplusIsTerminating())
    lacking = `scaling down from ${total} to ${plural(wanted, "pod")}`;

  const verdict = judgeRollout(
    {
      wanted,
      available,
      lacking,
      // A pod's successor has its name, so it cannot exist before the old one is gone. Only surplus pods linger.
      mayLinger: total > wanted,
      outdated: () => (pod) => isOld(pod) || (isSurplus(pod) && isTerminating(pod)),
      issues: (pods) => (total < wanted ? [refusalIssue(object, pods, facts) ?? []].flat() : []),
    },
    facts,
  );
  if (verdict.state === "ready") {
    if (updated >= wanted) return verdict;
    return noted(
      `${plural(wanted - updated, "pod")} left at the old revision by ${onDelete ? "OnDelete" : "the partition"}`,
    );
  }

  // The controller waits for every pod to be ready before it replaces any, even the one that the update would fix.
  const settled = textAt(object, "status", "currentRevision");
  const blocks = (pod: PodView) => {
    if (!isOld(pod) || isReady(pod) || isTerminating(pod)) return false;
    if (revisionOf(pod) !== settled) return true;
    const unreadySince = conditionOf(pod, "Ready")?.at ?? 0;
    return podIssues(pod, facts).some(
      ({ severity, cause }) =>
        (severity !== "transient" && cause.reason !== "Error") || facts.now > unreadySince + SLOW_POD_MS,
    );
  };
  return { ...verdict, blockers: (known(facts.pods()) ?? []).filter(blocks).map((pod) => pod.metadata.name) };
}

export const statefulSetRule: Rule = { kinds: ["StatefulSet.apps"], workload: true, judge: judgeStatefulSet };
