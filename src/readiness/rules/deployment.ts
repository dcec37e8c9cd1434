import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { readyPods } from "../../resource/pods.js";
import { RERUN_MS } from "../certainty.js";
import { type Facts, known } from "../facts.js";
import { controllerOf, isTerminating } from "../pod-view.js";
import { refusalIssue } from "../refusals.js";
import { judgeRollout, readyCount, UNOBSERVED } from "../rollout.js";
import { conditionOf, lags, numberAt, plural, statusCount } from "../status.js";
import { awaitTermination } from "../terminating-pods.js";
import { failed, noted, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

const isPaused = (deployment: KubeObject) => at(deployment, "spec", "paused") === true;

/** Somebody has paused a Deployment whose manifest does not ask for that, so its update will never finish. */
function pausedByHand({ metadata: { name, namespace } }: KubeObject, step: string): Verdict {
  return failed({
    reason: "DeploymentPaused",
    message: `its rollout is paused, which the manifest does not ask for: ${step}`,
    hint: `Find out why it was paused, then run: kubectl rollout resume deployment/${name} -n ${namespace}`,
  });
}

function judgeDeployment(object: KubeObject, facts: Facts): Verdict {
  if (lags(object, statusCount(object, "observedGeneration"))) return waiting(UNOBSERVED);
  const paused = isPaused(object);
  if (paused && isPaused(facts.manifest ?? object)) {
    const idle = readyPods(object) === 0;
    return { ...noted("paused: no pod is replaced until it is resumed"), idle, isOld: () => true };
  }
  const wanted = numberAt(object, "spec", "replicas") ?? 1;
  const [total, updated] = [statusCount(object, "replicas"), statusCount(object, "updatedReplicas")];
  const available = statusCount(object, "availableReplicas");
  const terminating = numberAt(object, "status", "terminatingReplicas");
  const first = object.metadata.generation === 1;
  const progressing = conditionOf(object, "Progressing");

  let lacking: string | undefined;
  if (total > updated)
    lacking = `${Math.min(updated, wanted)}/${wanted} pods updated, ${plural(total - updated, "old pod")} left`;
  else if (updated < wanted || available < wanted) lacking = readyCount(available, wanted);
  else if (total > wanted) lacking = `scaling down from ${total} to ${plural(wanted, "pod")}`;
  if (paused && lacking && total > updated) return pausedByHand(object, lacking);

  const verdict = judgeRollout(
    {
      wanted,
      available,
      lacking,
      // The count of terminating pods is absent before Kubernetes 1.35, and misses those of a deleted ReplicaSet.
      mayLinger: !first && (facts.written || facts.changedAt > facts.since || Boolean(terminating)),
      outdated(pods) {
        if (first || pods.length === 0) return () => false;
        const set = facts.newReplicaSet();
        if (set === "loading" || set === undefined) return undefined;
        const name =
          set === "forbidden"
            ? /[Rr]eplica ?[Ss]et "([^"]+)"/.exec(progressing?.message ?? "")?.[1]
            : set.metadata.name;
        if (name) return (pod) => controllerOf(pod)?.name !== name;
        return (pod) => total > updated || isTerminating(pod);
      },
      issues(pods) {
        if (!conditionOf(object, "ReplicaFailure")) return [];
        // The Deployment repeats the failure of any of its ReplicaSets, old ones too.
        const set = facts.newReplicaSet();
        const creator = set === "forbidden" ? object : known(set);
        const refusal = creator && refusalIssue(creator, pods, facts);
        return refusal ? [refusal] : [];
      },
    },
    facts,
  );
  if (verdict.state === "ready" && terminating && facts.pods() === "forbidden") {
    return awaitTermination(verdict.message, terminating, facts.changedAt, facts);
  }
  if (verdict.state === "ready" && paused) return noted("paused by hand, with every pod up to date");
  if (!lacking || progressing?.reason !== "ProgressDeadlineExceeded") return verdict;

  const seconds = numberAt(object, "spec", "progressDeadlineSeconds") ?? 0;
  const cause = {
    reason: progressing.reason,
    message: `no progress for ${seconds} s: ${lacking}`,
    hint: "Fix what holds its pods back. If they are only slow, raise progressDeadlineSeconds.",
  };
  if (progressing.at > facts.since) return failed(cause, verdict.issues);
  // The condition stays until a pod makes progress, so it may be about a fault that has since been fixed.
  if (verdict.issues.some(({ severity }) => severity !== "transient")) return verdict;
  const settleMs = facts.written ? seconds * 1000 : Math.min(seconds * 1000, RERUN_MS);
  const overdueAt = facts.since + settleMs;
  if (facts.now < overdueAt) return { ...verdict, recheckAt: Math.min(overdueAt, verdict.recheckAt ?? Infinity) };
  return { ...verdict, issues: [...verdict.issues, { cause, severity: "suspect", triedAt: facts.now, settleMs }] };
}

export const deploymentRule: Rule = { kinds: ["Deployment.apps"], workload: true, judge: judgeDeployment };
