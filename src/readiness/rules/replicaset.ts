import type { KubeObject } from "../../resource/object.js";
import type { Facts } from "../facts.js";
import { refusalIssue } from "../refusals.js";
import { judgeRollout, readyCount, UNOBSERVED } from "../rollout.js";
import { lags, numberAt, statusCount } from "../status.js";
import { type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

/** Also a ReplicationController. Neither replaces its pods when the template changes. */
function judgeReplicaSet(object: KubeObject, facts: Facts): Verdict {
  if (lags(object, statusCount(object, "observedGeneration"))) return waiting(UNOBSERVED);
  const wanted = numberAt(object, "spec", "replicas") ?? 1;
  const available = statusCount(object, "availableReplicas");
  const complete = available >= wanted && statusCount(object, "replicas") === wanted;
  return judgeRollout(
    {
      wanted,
      available,
      lacking: complete ? undefined : readyCount(available, wanted),
      mayLinger: false,
      outdated: () => () => false,
      issues: (pods) => [refusalIssue(object, pods, facts) ?? []].flat(),
    },
    facts,
  );
}

export const replicaSetRule: Rule = {
  kinds: ["ReplicaSet.apps", "ReplicationController"],
  workload: true,
  judge: judgeReplicaSet,
};
