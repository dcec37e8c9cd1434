import { groupKind } from "../resource/identity.js";
import { isCustom } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import type { WaitFor } from "../resource/wait-for.js";
import { judgeCustom } from "./custom.js";
import { deletionCause } from "./deletion.js";
import type { Facts } from "./facts.js";
import { applyFailOn } from "./fail-on.js";
import { UNOBSERVED } from "./rollout.js";
import { ruleFor } from "./rules/index.js";
import { hasUnprobedContainer, mayBeStarting, startupStabilityWindow } from "./startup-window.js";
import { isConditionTrue, lags } from "./status.js";
import { ready, transient, type Verdict, waiting } from "./verdict.js";
import { unmet } from "./wait-for.js";

/** Whether applying the object starts pods. */
export const isWorkload = (object: KubeObject): boolean => ruleFor(object)?.workload === true;

/**
 * Whether an object is ready, and if not, why. `waitFor` takes the place of its kind's rule for success, and `failOn`
 * adds to its kind's failures.
 */
export function judge(object: KubeObject, facts: Facts, waitFor: WaitFor[] = [], failOn: WaitFor[] = []): Verdict {
  const all = isWorkload(object) && mayBeStarting(object, facts) ? { ...facts, mayBeCrashing: true } : facts;
  return applyFailOn(object, judgeSuccess(object, all, waitFor), failOn, all);
}

function judgeSuccess(object: KubeObject, facts: Facts, waitFor: WaitFor[]): Verdict {
  if (waitFor.length === 0) {
    const verdict = judgeKind(object, facts);
    return verdict.state === "ready" && isWorkload(object) ? startupStabilityWindow(object, verdict, facts) : verdict;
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
    const issues = [...own.issues, { ...transient(cause), quiet: true }];
    return waiting(`waiting for ${wanted.text}`, { issues, recheckAt: own.recheckAt, blockers: own.blockers });
  }
  const met = ready(waitFor.map(({ text }) => text).join(", "));
  if (!isWorkload(object) || object.kind === "Job" || !hasUnprobedContainer(object)) return met;
  // What wait-for asks may hold only for the moment between a container's start and its crash.
  const own = judgeKind(object, facts);
  const crashing = own.state === "waiting" && own.issues.some(({ cause, old }) => !old && cause.exitCode !== undefined);
  return crashing ? own : startupStabilityWindow(object, met, facts);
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
