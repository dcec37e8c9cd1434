import type { Facts } from "./facts.js";
import type { PodView } from "./pod-view.js";
import { numberAt, plural, timeAt } from "./status.js";
import { noted, type Verdict, waiting } from "./verdict.js";

/** How long a terminating pod holds a rollout that is otherwise complete. A long grace period is no failure. */
export const TERMINATION_MS = 30_000;

/** `deletionTimestamp` is the end of the grace period. A pod that is not terminating yet has no such time. */
export function terminatingSince(pod: PodView): number {
  const graceMs = (numberAt(pod.metadata, "deletionGracePeriodSeconds") ?? 30) * 1000;
  return (timeAt(pod.metadata, "deletionTimestamp") ?? Infinity) - graceMs;
}

/** The verdict on a complete rollout with `count` old pods left, the last of which began to terminate at `since`. */
export function awaitTermination(step: string, count: number, since: number, facts: Facts): Verdict {
  const pods = plural(count, "old pod");
  const recheckAt = since === Infinity ? since : Math.min(since + TERMINATION_MS, facts.deadline ?? Infinity);
  if (facts.now < recheckAt) return waiting(`${step}, ${pods} terminating`, { recheckAt });
  return noted(`${step}; ${pods} still terminating`);
}
