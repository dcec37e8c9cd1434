import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { REACT_MS } from "../certainty.js";
import type { Facts } from "../facts.js";
import { isTerminating, type PodView } from "../pod-view.js";
import { refusalIssue } from "../refusals.js";
import { judgeRollout, readyCount, unobserved } from "../rollout.js";
import { lags, plural, statusCount } from "../status.js";
import { noted, type Verdict } from "../verdict.js";
import type { Rule } from "./rule.js";

const hashOf = (pod: PodView) => pod.metadata.labels?.["controller-revision-hash"];

function judgeDaemonSet(object: KubeObject, facts: Facts): Verdict {
  if (lags(object, statusCount(object, "observedGeneration"))) return unobserved(object, facts);
  const wanted = statusCount(object, "desiredNumberScheduled");
  const [scheduled, updated] = [
    statusCount(object, "currentNumberScheduled"),
    statusCount(object, "updatedNumberScheduled"),
  ];
  const available = statusCount(object, "numberAvailable");
  const onDelete = textAt(object, "spec", "updateStrategy", "type") === "OnDelete";
  const generation = object.metadata.annotations?.["deprecated.daemonset.template.generation"];

  let lacking: string | undefined;
  if (!onDelete && updated < scheduled) lacking = `${updated}/${wanted} pods updated`;
  else if (available < wanted || scheduled < wanted) lacking = readyCount(available, wanted);

  const verdict = judgeRollout(
    {
      wanted,
      available,
      lacking,
      mayLinger: !onDelete && generation !== "1" && (facts.written || facts.changedAt > facts.since),
      outdated(pods) {
        if (onDelete || pods.length === 0) return () => false;
        // After a rollback, pods of an earlier generation have the present template. They share its hash.
        const newest = pods.find((pod) => pod.metadata.labels?.["pod-template-generation"] === generation);
        if (newest) return (pod) => hashOf(pod) !== hashOf(newest);
        if (updated < scheduled) return () => true;
        // The pods that are known may trail the DaemonSet's counts.
        return facts.now < facts.changedAt + REACT_MS ? undefined : isTerminating;
      },
      issues: (pods) => (updated < wanted ? [refusalIssue(object, pods, facts) ?? []].flat() : []),
    },
    facts,
  );
  if (verdict.state !== "ready") return verdict;
  if (wanted === 0) return { ...noted("no node matches it, so it runs no pod"), idle: true };
  return updated < wanted ? noted(`${plural(wanted - updated, "pod")} left at the old revision by OnDelete`) : verdict;
}

export const daemonSetRule: Rule = { kinds: ["DaemonSet.apps"], workload: true, judge: judgeDaemonSet };
