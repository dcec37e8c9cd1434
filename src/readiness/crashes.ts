import { at, textAt } from "../resource/path.js";
import { type Container, containersOf, hasEnded, isProbed, isRunning, runOf } from "./container.js";
import { CANNOT_START, crashCause } from "./crash-cause.js";
import type { Facts } from "./facts.js";
import { isFinished } from "./pod-view.js";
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
/**
 * How long a server with no readiness probe gets to start listening, before a client's crash counts. It lies well
 * between the kubelet's third try and its fourth, so that the verdict does not hang on the back-off's jitter.
 */
const WARM_UP_MS = 20_000;

/** The time from which a try counts, because the servers that it may need were up: in its pod, and behind Services. */
function serversUpAt(container: Container, facts: Facts): number {
  const all = containersOf(container.pod);
  const position = all.findIndex(({ name }) => name === container.name);
  // An init container or a native sidecar can rely only on what starts before it.
  const siblings = all.filter((_, index) => (container.init ? index < position : index !== position));
  const upAt = ({ spec, status, history }: Container) => {
    const started = timeAt(status, "state", "running", "startedAt") ?? 0;
    if (!isProbed(spec)) return started + WARM_UP_MS;
    return status.ready === true ? (history.readyAt ?? 0) : started + SIDECAR_MS;
  };
  return Math.max(facts.serversReadyAt() + WARM_UP_MS, ...siblings.filter(isRunning).map(upAt));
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
  return crashes >= CRASH_LOOP && triedAt >= serversUpAt(container, facts) ? { ...issue, triedAt } : issue;
}
