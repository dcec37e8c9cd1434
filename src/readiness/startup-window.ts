import type { KubeObject } from "../resource/object.js";
import { objectsAt } from "../resource/path.js";
import { podTemplateOf } from "../resource/pods.js";
import { type Facts, known } from "./facts.js";
import { isTerminating } from "./pod-view.js";
import { conditionOf, numberAt, timeAt } from "./status.js";
import { type Verdict, waiting } from "./verdict.js";

/** A kubelet looks at its containers once a second, so it takes this long for an exit at once to show. */
const STARTUP_WINDOW_MS = 2000;

/**
 * A container with no readiness probe is ready the moment it starts, and most programs that cannot run find that out
 * a moment later. So a workload that has one, and is ready by its kind's rule, must first stay up for a little.
 */
export function startupStabilityWindow(object: KubeObject, verdict: Verdict, facts: Facts): Verdict {
  const unprobed = objectsAt(podTemplateOf(object), "spec", "containers").filter(
    (c) => !c.readinessProbe && !c.startupProbe,
  );
  if (unprobed.length === 0 || object.kind === "Job" || numberAt(object, "spec", "minReadySeconds") || verdict.note)
    return verdict;
  const availableAt = conditionOf(object, object.kind === "Pod" ? "Ready" : "Available")?.at ?? 0;
  const stirred = facts.written || facts.changedAt > facts.since;
  if (!stirred && !facts.lastRunFailed && facts.now >= availableAt + STARTUP_WINDOW_MS) return verdict;

  const seen = facts.pods();
  if (seen === "loading") return waiting(verdict.message);
  const starts = (known(seen) ?? [])
    .filter((pod) => !isTerminating(pod))
    .flatMap((pod) => objectsAt(pod, "status", "containerStatuses"))
    .filter(({ name }) => unprobed.some((container) => container.name === name))
    // The time is cut to whole seconds, the pods may trail their controller's counts, and a node's clock may run ahead.
    .map((status) => Math.min((timeAt(status, "state", "running", "startedAt") ?? Infinity) + 1000, facts.changedAt));
  const running =
    object.kind === "Pod"
      ? conditionOf(object, "Ready")?.status === "True"
      : numberAt(object, "spec", "replicas") !== 0;
  // Never before the window that the next run would hold, so that it has nothing to watch.
  const began = stirred ? Math.min(availableAt, facts.changedAt) : 0;
  const until =
    STARTUP_WINDOW_MS + (starts.length > 0 ? Math.max(began, ...starts) : stirred ? facts.changedAt : availableAt);
  return running && facts.now < until
    ? waiting(`${verdict.message}, watching for an early crash`, { recheckAt: until })
    : verdict;
}
