import { textAt } from "../resource/path.js";
import type { Cause } from "./cause.js";
import { type Container, placeOf } from "./container.js";
import { type Facts, known } from "./facts.js";
import { numberAt, timeAt } from "./status.js";

export const CANNOT_START = ["StartError", "ContainerCannotRun"];

const EXIT_HINTS: Record<number, string> = {
  0: "A container here must keep running. Give it a command that stays in the foreground, or make it a Job.",
  126: "The command is not executable. Check its permissions and the image's architecture.",
  127: "The command was not found. Check command and args against the image.",
  137: "It was killed. If the events show a failed liveness or startup probe, fix the probe or give it more time.",
  143: "It was told to stop. If the events show a failed liveness or startup probe, fix the probe or give it more time.",
};

/** The codes with which a program ends when the kubelet stops it: cleanly, by SIGKILL, or by SIGTERM. */
const STOPPED = [0, 137, 143];

function exitHint({ pod, name }: Container, end: unknown, exitCode: number, facts: Facts): string {
  const events = STOPPED.includes(exitCode) ? (known(facts.warnings(pod.metadata.uid)) ?? []) : [];
  const probe = events
    .filter(({ container = name, at }) => container === name && at >= (timeAt(end, "startedAt") ?? 0))
    .flatMap(({ message }) => /^(Liveness|Startup) probe failed/.exec(message)?.[1] ?? [])
    .at(-1);
  if (probe) {
    return `The kubelet stopped it because its ${probe.toLowerCase()} probe failed. Fix the probe or give it more time.`;
  }
  return EXIT_HINTS[exitCode] ?? "Read its log, then fix the program, its configuration or what it connects to.";
}

/** Why a run of a container ended. `end` is its `terminated` state. */
export function crashCause(container: Container, end: unknown, looping: boolean, facts: Facts): Cause {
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
    hint: exitHint(container, end, exitCode, facts),
  };
}
