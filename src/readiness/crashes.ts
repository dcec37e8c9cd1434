import { at, textAt } from "../resource/path.js";
import type { Cause } from "./cause.js";
import { type Container, containersOf, placeOf } from "./container.js";
import { isFinished, type PodView } from "./pod-view.js";
import { numberAt, timeAt } from "./status.js";
import type { Issue } from "./verdict.js";

const CANNOT_START = ["StartError", "ContainerCannotRun"];

const EXIT_HINTS: Record<number, string> = {
  0: "A container here must keep running. Give it a command that stays in the foreground, or make it a Job.",
  126: "The command is not executable. Check its permissions and the image's architecture.",
  127: "The command was not found. Check command and args against the image.",
  137: "It was killed. If the events show a failed liveness or startup probe, fix the probe or give it more time.",
  143: "It was told to stop. If the events show a failed liveness or startup probe, fix the probe or give it more time.",
};

function describe(container: Container, end: unknown, looping: boolean): Cause {
  const exitCode = numberAt(end, "exitCode") ?? 0;
  const reason = textAt(end, "reason") ?? "";
  const place = { ...placeOf(container), exitCode };
  if (reason === "OOMKilled") {
    const limit = textAt(container.spec, "resources", "limits", "memory");
    return {
      ...place,
      reason,
      message: `${container.title} ran out of memory${limit ? ` (limit ${limit})` : ""}`,
      hint: limit
        ? "Raise resources.limits.memory, or make the program use less."
        : "The node ran short. Set resources.requests.memory to what the program needs.",
    };
  }
  if (CANNOT_START.includes(reason)) {
    return {
      ...place,
      reason,
      message: `${container.title} cannot start: ${textAt(end, "message") ?? reason}`,
      hint: "Check command, args and the volume mounts against the image.",
    };
  }
  const said = /^.{1,200}$/.exec(textAt(end, "message")?.trim() ?? "")?.[0];
  return {
    ...place,
    reason: looping ? "CrashLoopBackOff" : "Error",
    message: `${container.title} ${looping ? "keeps exiting" : "exited"} with code ${exitCode}${said ? `: ${said}` : ""}`,
    hint: EXIT_HINTS[exitCode] ?? "Read its log, then fix the program, its configuration or what it connects to.",
  };
}

/** A container that has exited when it should not have. `limit` failed runs make a loop. */
export function crashIssue(container: Container, limit: number): Issue | undefined {
  const { pod, status, name } = container;
  const ended = at(status, "state", "terminated");
  const end = ended ?? at(status, "lastState", "terminated");
  if (!end || status.ready === true || (container.finishes && numberAt(end, "exitCode") === 0)) return undefined;
  // A sidecar is stopped when its pod ends, with whatever code.
  if (isFinished(pod) && !container.finishes) return undefined;
  const running = at(status, "state", "running") !== undefined;
  const failures = (numberAt(status, "restartCount") ?? 0) + (running ? 0 : 1);
  const cause = describe(container, end, failures >= 2);
  const found = { cause, about: pod.metadata.uid, log: { previous: !ended, run: failures } };
  if (failures < limit) return { ...found, severity: "suspect" };
  if (!running && (cause.reason === "OOMKilled" || CANNOT_START.includes(cause.reason))) {
    return { ...found, severity: "certain" };
  }
  const triedAt = pod.tries?.[name] ?? timeAt(end, "startedAt") ?? timeAt(end, "finishedAt");
  return { ...found, severity: "suspect", triedAt: running ? undefined : triedAt };
}

const STEADY_MS = { least: 2000, most: 30_000 };

/**
 * A container with no readiness probe is ready between two crashes. So one that has just crashed must outlast its
 * last run before it is believed. Gives the time at which it has, with the issue to show until then.
 */
export function restartStabilityWindow(pod: PodView, now: number): { until: number; issue: Issue } | undefined {
  for (const container of containersOf(pod)) {
    const end = at(container.status, "lastState", "terminated");
    const started = timeAt(container.status, "state", "running", "startedAt");
    if (!end || !started || container.status.ready !== true) continue;
    const lasted = (timeAt(end, "finishedAt") ?? 0) - (timeAt(end, "startedAt") ?? 0);
    if (lasted > STEADY_MS.most) continue;
    const until = (pod.tries?.[container.name] ?? started + 1000) + lasted + STEADY_MS.least;
    const run = numberAt(container.status, "restartCount") ?? 0;
    const cause = describe(container, end, run >= 2);
    if (now < until) return { until, issue: { cause, severity: "suspect", log: { previous: true, run } } };
  }
  return undefined;
}
