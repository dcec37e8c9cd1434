import { groupKind, groupOf } from "../resource/identity.js";
import { CRD, isBuiltInGroup } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { textAt } from "../resource/path.js";
import type { WaitFor } from "../resource/wait-for.js";
import { judgeClaim } from "./claim.js";
import { judgeCustom } from "./custom.js";
import { judgeDaemonSet } from "./daemonset.js";
import { deletionCause } from "./deletion.js";
import { judgeDeployment, judgeReplicaSet } from "./deployment.js";
import type { Facts } from "./facts.js";
import { judgeJob } from "./job.js";
import { judgeApiService, judgeIngress, judgeService } from "./network.js";
import { judgePod } from "./pod.js";
import { UNOBSERVED } from "./rollout.js";
import { judgeStatefulSet } from "./statefulset.js";
import { conditionOf, holds, lags } from "./status.js";
import { onTrial } from "./trial.js";
import { failed, passing, ready, type Verdict, waiting } from "./verdict.js";
import { unmet } from "./wait-for.js";

type Judge = (object: KubeObject, facts: Facts) => Verdict;

const WORKLOADS = new Map<string, Judge>([
  ["Deployment.apps", judgeDeployment],
  ["StatefulSet.apps", judgeStatefulSet],
  ["DaemonSet.apps", judgeDaemonSet],
  ["ReplicaSet.apps", judgeReplicaSet],
  ["ReplicationController", judgeReplicaSet],
  ["Job.batch", judgeJob],
  ["Pod", judgePod],
]);

const JUDGES = new Map<string, Judge>([
  ...WORKLOADS,
  ["Service", judgeService],
  ["Ingress.networking.k8s.io", judgeIngress],
  ["APIService.apiregistration.k8s.io", judgeApiService],
  ["PersistentVolumeClaim", judgeClaim],
  ["Namespace", (object) => (textAt(object, "status", "phase") === "Active" ? ready("active") : waiting("not active"))],
  ["Secret", judgeSecret],
  [CRD, judgeDefinition],
]);

/** Whether applying the object starts pods. */
export const isWorkload = (object: KubeObject): boolean => WORKLOADS.has(groupKind(object));
export const isCustom = (object: KubeObject): boolean => !isBuiltInGroup(groupOf(object.apiVersion));

/** Whether an object is ready, and if not, why. `waitFor` takes the place of its kind's rule for success. */
export function judge(object: KubeObject, facts: Facts, waitFor: WaitFor[] = []): Verdict {
  if (waitFor.length === 0) {
    const verdict = judgeKind(object, facts);
    return verdict.state === "ready" && isWorkload(object) ? onTrial(object, verdict, facts) : verdict;
  }
  for (const wanted of waitFor) {
    const instead = unmet(wanted, object);
    if (instead === undefined) continue;
    const own = isWorkload(object) || isCustom(object) ? judgeKind(object, facts) : ready();
    if (own.state === "failed") return own;
    const cause = {
      reason: "WaitFor",
      message: `${wanted.text} does not hold: ${instead}`,
      hint: "Compare the wait-for option with the object's status, or raise the timeout.",
    };
    const troubles = [...own.troubles, { ...passing(cause), quiet: true }];
    return waiting(`waiting for ${wanted.text}`, { troubles, recheckAt: own.recheckAt, blockers: own.blockers });
  }
  return ready(waitFor.map(({ text }) => text).join(", "));
}

function judgeKind(object: KubeObject, facts: Facts): Verdict {
  const kind = groupKind(object);
  // The TTL controller deletes a Job that has finished, which takes nothing from its outcome.
  const finished = kind === "Job.batch" && (holds(object, "Complete") || holds(object, "Failed"));
  if (object.metadata.deletionTimestamp && !finished) {
    return waiting("it is being deleted", { troubles: [passing(deletionCause(object))] });
  }
  const rule = JUDGES.get(kind) ?? (isCustom(object) ? judgeCustom : undefined);
  if (rule) return rule(object, facts);
  return lags(object) ? waiting(UNOBSERVED) : ready();
}

function judgeDefinition(object: KubeObject): Verdict {
  const names = conditionOf(object, "NamesAccepted");
  if (names?.status === "False") {
    const hint = "Another CRD of the group has one of its names. Change spec.names.";
    return failed({ reason: names.reason, message: `its names are refused: ${names.message}`, hint });
  }
  return holds(object, "Established") ? ready("established") : waiting("waiting to be established");
}

function judgeSecret(object: KubeObject): Verdict {
  if (object.type !== "kubernetes.io/service-account-token" || textAt(object, "data", "token")) return ready();
  const account = object.metadata.annotations?.["kubernetes.io/service-account.name"];
  const cause = { reason: "NoToken", message: "it has no token", hint: `Check that ServiceAccount ${account} exists.` };
  return waiting("waiting for its token", { troubles: [{ ...passing(cause), quiet: true }] });
}
