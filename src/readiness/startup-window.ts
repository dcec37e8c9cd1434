import type { KubeObject } from "../resource/object.js";
import { objectsAt } from "../resource/path.js";
import { podTemplateOf } from "../resource/pods.js";
import { type Container, containersOf, isProbed, isRunning } from "./container.js";
import { type Facts, known } from "./facts.js";
import { isTerminating } from "./pod-view.js";
import { lagAfter, reportingLag } from "./slow-node.js";
import { conditionOf, numberAt, timeAt } from "./status.js";
import { type Verdict, waiting } from "./verdict.js";

/** A kubelet looks at its containers once a second, so an immediate exit takes this long to show. */
const STARTUP_WINDOW_MS = 2000;
/** A container has been running for at least this long when it is seen ready. */
const REPORT_MS = 500;

/** How many of a workload's newest containers are watched on their nodes. Each costs a kubelet a connection. */
const MAX_WATCHED = 4;
/** How long an exit may go without a report. A node that ends the logs of running containers never gives one. */
const UNREPORTED_EXIT_MS = 90_000;

const containerSpecs = (workload: KubeObject) => objectsAt(podTemplateOf(workload), "spec", "containers");

export const hasUnprobedContainer = (workload: KubeObject): boolean => !containerSpecs(workload).every(isProbed);

/** Whether a workload is ready as soon as its containers start, with nothing to say that the program works. */
export function isUnprobed(workload: KubeObject): boolean {
  return !containerSpecs(workload).some(isProbed) && !numberAt(workload, "spec", "minReadySeconds");
}

const availableSince = (workload: KubeObject) =>
  conditionOf(workload, workload.kind === "Pod" ? "Ready" : "Available")?.at ?? 0;
const hasChanged = (facts: Facts) => facts.written || facts.changedAt > facts.since;
const hasWindow = (workload: KubeObject) =>
  workload.kind !== "Job" && !numberAt(workload, "spec", "minReadySeconds") && hasUnprobedContainer(workload);

/**
 * Whether a workload's containers may have only just started. That stays true for the whole wait, because the
 * workload's own status shows a crash later than its pods do.
 */
export const mayBeStarting = (workload: KubeObject, facts: Facts): boolean =>
  (hasChanged(facts) || facts.since < availableSince(workload) + STARTUP_WINDOW_MS) && hasWindow(workload);

/** The time from which a running container's window counts. */
function startOf(container: Container, facts: Facts): number {
  // The time is cut to whole seconds, the pods may trail their controller's counts, and a node's clock may run ahead.
  const started = (timeAt(container.status, "state", "running", "startedAt") ?? Infinity) + 1000;
  const reported = (container.history.readyAt ?? 0) - REPORT_MS;
  return Math.max(Math.min(started, facts.changedAt), reported) + reportingLag(container);
}

/** A status that stays as it is may only be late, so the nodes are asked about the containers that have just started. */
function watchExits(containers: Container[], facts: Facts) {
  return containers
    .filter(isRunning)
    .map((container) => ({ container, until: startOf(container, facts) + STARTUP_WINDOW_MS }))
    .filter(({ until }) => until > facts.since)
    .sort((a, b) => b.until - a.until)
    .slice(0, MAX_WATCHED)
    .map(({ container, until }) => ({ title: container.title, ...facts.watchExit(container, until) }));
}

/**
 * A container with no readiness probe is ready the moment it starts, and most programs that cannot run find that out
 * a moment later. So a workload with such a container must stay up briefly after its kind's rule calls it ready.
 */
export function startupStabilityWindow(object: KubeObject, verdict: Verdict, facts: Facts): Verdict {
  if (!facts.mayBeCrashing || !hasWindow(object)) return verdict;
  const unprobed = containerSpecs(object).filter((container) => !isProbed(container));
  const [availableAt, changed] = [availableSince(object), hasChanged(facts)];

  const seen = facts.pods();
  if (seen === "loading") return waiting(verdict.message, { confirming: true });
  const containers = (known(seen) ?? [])
    .filter((pod) => !isTerminating(pod))
    .flatMap(containersOf)
    .filter(({ name }) => unprobed.some((container) => container.name === name));
  const watches = watchExits(containers, facts);
  for (const { title, exitedAt = -Infinity } of watches) {
    const recheckAt = exitedAt + UNREPORTED_EXIT_MS;
    if (facts.now < recheckAt) return waiting(`${title} has exited, waiting for its node to report why`, { recheckAt });
  }
  const starts = containers.map((container) => startOf(container, facts));
  if (verdict.note && starts.length === 0) return verdict;
  const running =
    object.kind === "Pod"
      ? conditionOf(object, "Ready")?.status === "True"
      : numberAt(object, "spec", "replicas") !== 0;
  // An unchanged run counts from the Available condition. Ending no sooner spares the next run a watch on the pods.
  const began = changed ? Math.min(availableAt, facts.changedAt) : 0;
  const lastStart = starts.length > 0 ? Math.max(began, ...starts) : changed ? facts.changedAt : availableAt;
  const lag = seen === "forbidden" ? lagAfter(facts.changedAt - facts.since) : 0;
  const until = Math.max(lastStart + lag + STARTUP_WINDOW_MS, ...watches.map((watch) => watch.until));
  return running && facts.now < until
    ? waiting(`${verdict.message}, watching for an early crash`, { recheckAt: until, confirming: true })
    : verdict;
}
