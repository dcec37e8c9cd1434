import { at, textAt } from "../resource/path.js";
import { WARM_UP_MS } from "./certainty.js";
import { type Container, containersOf, hasEnded, isProbed, isRunning, runOf } from "./container.js";
import { CANNOT_START, crashCause } from "./crash-cause.js";
import type { Facts } from "./facts.js";
import { isFinished, type PodView } from "./pod-view.js";
import { reportingLag } from "./slow-node.js";
import { numberAt, timeAt } from "./status.js";
import type { Issue } from "./verdict.js";

/** The kubelet restarts a container at once and then waits 10 s, so two crashes can come within two seconds. */
export const CRASH_LOOP = 3;
/** Too little memory or a command that does not exist depends on nothing else, so the second time is enough. */
const SELF_INFLICTED_LOOP = 2;
/** How long crashes do not count while a sidecar is unready. Its probe may itself wait for the crashing container. */
const SIDECAR_MS = 90_000;
/** The longest that a node is taken to need to report a restart. */
const LATEST_REPORT_MS = 5000;

/** The time from which a try counts, because the other containers of the pod, which it may need, were up. */
function siblingsUpAt(container: Container): number {
  const all = containersOf(container.pod);
  const position = all.findIndex(({ name }) => name === container.name);
  // An init container or a native sidecar can rely only on what starts before it.
  const siblings = all.filter((_, index) => (container.init ? index < position : index !== position));
  const upAt = ({ spec, status, history }: Container) => {
    const started = timeAt(status, "state", "running", "startedAt") ?? 0;
    if (!isProbed(spec)) return started + WARM_UP_MS;
    return status.ready === true ? (history.readyAt ?? 0) : started + SIDECAR_MS;
  };
  return Math.max(0, ...siblings.filter(isRunning).map(upAt));
}

/** A native sidecar is stopped, with whatever exit code, once the pod's other containers have finished. */
function isStoppedSidecar({ pod, finishes }: Container): boolean {
  if (finishes) return false;
  const main = containersOf(pod).filter(({ init }) => !init);
  return isFinished(pod) || (main.length > 0 && main.every((each) => each.finishes && hasEnded(each)));
}

/** A restart is seen only after it has begun. The node's own time for it is earlier, but its clock may be wrong. */
function startOfRun({ history: { triedAt: seenAt } }: Container, end: unknown): number {
  const byNode = timeAt(end, "startedAt") ?? timeAt(end, "finishedAt") ?? 0;
  return seenAt === undefined ? byNode : Math.max(seenAt - LATEST_REPORT_MS, Math.min(seenAt, byNode));
}

/** A container that has exited when it should not have. */
export function crashIssue(container: Container, facts: Facts): Issue | undefined {
  const { pod, status } = container;
  const ended = at(status, "state", "terminated");
  const end = ended ?? at(status, "lastState", "terminated");
  if (!end || status.ready === true || (container.finishes && numberAt(end, "exitCode") === 0)) return undefined;
  if (isStoppedSidecar(container)) return undefined;
  const running = isRunning(container);
  const crashes = runOf(container) - (running ? 1 : 0);
  const cause = crashCause(container, end, crashes >= 2, facts);
  const issue: Issue = { cause, severity: "suspect", about: pod.metadata.uid, log: { previous: !ended, run: crashes } };
  if (running) return issue;

  const slowRuntime = /deadline exceeded|context canceled|timed out|timeout/.test(textAt(end, "message") ?? "");
  const selfInflicted = cause.reason === "OOMKilled" || (CANNOT_START.includes(cause.reason) && !slowRuntime);
  if (selfInflicted && crashes >= SELF_INFLICTED_LOOP) return { ...issue, severity: "certain" };
  const triedAt = startOfRun(container, end);
  return crashes >= CRASH_LOOP && triedAt >= siblingsUpAt(container) ? { ...issue, triedAt } : issue;
}

/** By how much a run must outlast the one that crashed, and the longest crashed run for which that is asked. */
const RESTART_WINDOW_MS = { margin: 2000, longestRun: 30_000 };

/**
 * A container with no readiness probe is ready between two crashes. So a container that has just crashed counts as
 * ready only when it has outlasted its last run. Gives that time, and the issue to show until then.
 */
export function restartStabilityWindow(pod: PodView, facts: Facts): { until: number; issue: Issue } | undefined {
  for (const container of containersOf(pod)) {
    const end = at(container.status, "lastState", "terminated");
    const started = timeAt(container.status, "state", "running", "startedAt");
    if (!end || !started || container.status.ready !== true) continue;
    const lasted = (timeAt(end, "finishedAt") ?? 0) - (timeAt(end, "startedAt") ?? 0);
    const lag = isProbed(container.spec) ? 0 : reportingLag(container);
    const restartedAt = (container.history.triedAt ?? started) + 1000;
    const until = restartedAt + lasted + RESTART_WINDOW_MS.margin + lag;
    if (lasted > RESTART_WINDOW_MS.longestRun || facts.now >= until) continue;
    const run = runOf(container) - 1;
    const cause = crashCause(container, end, run >= 2, facts);
    return { until, issue: { cause, severity: "suspect", about: pod.metadata.uid, log: { previous: true, run } } };
  }
  return undefined;
}
