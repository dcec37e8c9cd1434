import { targetOf } from "../resource/delegation.js";
import { groupKind } from "../resource/identity.js";
import { isCustom } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { isJob, podTemplatesOf, readyPods } from "../resource/pods.js";
import type { WaitFor } from "../resource/wait-for.js";
import { UNSEEN } from "./custom/delegated.js";
import { judgeCustom } from "./custom.js";
import { deletionCause } from "./deletion.js";
import type { Facts } from "./facts.js";
import { applyFailOn } from "./fail-on.js";
import { Hold } from "./hold.js";
import { isReady, type PodView } from "./pod-view.js";
import { UNOBSERVED } from "./rollout.js";
import { ruleFor } from "./rules/index.js";
import { isConditionTrue, lags } from "./status.js";
import { ready, transient, type Verdict, waiting } from "./verdict.js";
import { unmet } from "./wait-for.js";

/** Whether applying the object starts pods: a built-in workload, or a custom resource that has or names a pod template. */
export const isWorkload = (object: KubeObject): boolean =>
  isCustom(object)
    ? podTemplatesOf(object).length > 0 || targetOf(object) !== undefined
    : ruleFor(object)?.workload === true;

/** Whether its pods are meant to keep running. */
export const keepsPods = (object: KubeObject): boolean => isWorkload(object) && !isJob(object);

/** Whether an object is ready, and if not, why. `failOn` adds to its kind's failures. `hold` lasts through a wait. */
export function judge(
  object: KubeObject,
  facts: Facts,
  waitFor: WaitFor[] = [],
  failOn: WaitFor[] = [],
  hold = new Hold(),
): Verdict {
  const own = waitFor.length > 0 ? judgeWaitFor(object, facts, waitFor) : judgeKind(object, facts);
  return applyFailOn(object, keepsPods(object) ? hold.apply(object, own, facts) : own, failOn, facts);
}

/** `waitFor` takes the place of the kind's rule for success, but not for failure. */
function judgeWaitFor(object: KubeObject, facts: Facts, waitFor: WaitFor[]): Verdict {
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
    const issues = [...own.issues, { ...transient(cause), quiet: true }];
    const { recheckAt, blockers, passive } = own;
    return waiting(`waiting for ${wanted.text}`, { issues, recheckAt, blockers, passive });
  }
  // The conditions of a Rollout or a Canary hold for its last release too.
  const own = keepsPods(object) ? judgeKind(object, facts) : undefined;
  if (own && targetOf(object) && (own.unsure || own.issues.some(({ cause }) => cause.reason === UNSEEN))) return own;
  // What wait-for asks may hold only for the moment between a container's start and its crash.
  const crashed = own?.issues
    .filter(({ cause, old }) => !old && cause.exitCode !== undefined)
    .map(({ about }) => about);
  const isOld = (pod: PodView) => own?.isOld?.(pod) ?? !(isReady(pod) || crashed?.includes(pod.metadata.uid));
  return ready(waitFor.map(({ text }) => text).join(", "), {
    idle: own?.idle ?? readyPods(object) === 0,
    expects: own?.expects,
    isOld,
  });
}

function judgeKind(object: KubeObject, facts: Facts): Verdict {
  const kind = groupKind(object);
  // The TTL controller deletes a Job that has finished, which takes nothing from its outcome.
  const finished = kind === "Job.batch" && (isConditionTrue(object, "Complete") || isConditionTrue(object, "Failed"));
  if (object.metadata.deletionTimestamp && !finished) {
    return waiting("it is being deleted", { issues: [transient(deletionCause(object))] });
  }
  const rule = ruleFor(object)?.judge ?? (isCustom(object) ? judgeCustom : undefined);
  if (rule) return rule(object, facts);
  return lags(object) ? waiting(UNOBSERVED) : ready();
}
