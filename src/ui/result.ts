import type { Cause, Failure, Result } from "../engine/events.js";
import { formatSource } from "../resource/errors.js";
import { ACTION_ORDER, ACTIONS, type Command, nameOf } from "./actions.js";
import { hintLines } from "./problems.js";
import type { Paint } from "./terminal.js";
import { cleanLines, count, duration, groupBy, indent, oneLine, paragraphs, someOf } from "./text.js";
import { fieldLines } from "./value.js";
import { wrap } from "./wrap.js";

/** How many failures with one message and reason are told in full. */
const ALIKE_IN_FULL = 3;

/** Whether a log is on the screen already. */
type IsShown = (log: string[]) => boolean;

export function causeLines(cause: Cause, paint: Paint, isShown?: IsShown): string[] {
  const { pod, podCount = 1, container, exitCode, events = [], log = [] } = cause;
  const [message, ...more] = cleanLines(cause.message);
  const where = [
    pod && `${pod}${podCount > 1 ? ` (and ${podCount - 1} more like it)` : ""}`,
    container && `container ${container}`,
    exitCode !== undefined && `exit code ${exitCode}`,
  ].filter(Boolean);
  const field = (label: string, lines: string[]) =>
    lines.map((line, index) => `${paint.dim((index === 0 ? label : "").padEnd(7))} ${line}`);
  return [
    `${paint.red.bold(oneLine(cause.reason))}: ${message}`,
    ...indent([
      ...more,
      ...field(pod ? "pod:" : "in:", where.length > 0 ? [oneLine(where.join(", "))] : []),
      ...field("events:", events.map(oneLine)),
      ...field(
        "log:",
        log.length > 0 && isShown?.(log)
          ? ["see above"]
          : log.flatMap(cleanLines).map((line) => `${paint.dim("│")} ${line}`),
      ),
      ...hintLines(cause.hint, paint, "try:   "),
    ]),
  ];
}

export function failureLines(
  failure: Failure,
  paint: Paint,
  home?: string,
  verdict = "failed",
  isShown?: IsShown,
): string[] {
  const { source, message, causes, timedOut } = failure;
  const place = source ? `  ${paint.dim(oneLine(formatSource(source)))}` : "";
  const repeated = !timedOut && causes.some((cause) => `${cause.reason}: ${cause.message}`.includes(message));
  return [
    `${paint.red("✗")} ${paint.bold(nameOf(failure, home))} ${paint.red(timedOut ? "timed out" : verdict)}${place}`,
    ...indent([
      ...(repeated ? [] : cleanLines(message)),
      ...causes.flatMap((cause) => causeLines(cause, paint, isShown)),
    ]),
  ];
}

/** One block for each failure, but two hundred workloads that fail alike are not told two hundred times. */
export function failureBlocks(failures: Failure[], paint: Paint, home?: string, isShown?: IsShown): string[][] {
  const likeness = ({ message, causes }: Failure) =>
    JSON.stringify([message, causes.map((cause) => [cause.reason, cause.message, cause.log?.at(-1)])]);
  return groupBy(failures, likeness).flatMap((group) => {
    if (group.length <= ALIKE_IN_FULL)
      return group.map((failure) => failureLines(failure, paint, home, "failed", isShown));
    const others = group.slice(1).map((failure) => nameOf(failure, home));
    return [
      [
        ...failureLines(group[0], paint, home, "failed", isShown),
        `  The same for ${count(others.length, "other")}: ${someOf(others, 20)}`,
      ],
    ];
  });
}

export function outputLines(outputs: Record<string, unknown>): string[] {
  return Object.entries(outputs).flatMap(([name, value]) => fieldLines(oneLine(name), value));
}

/** `Deployed in 4.2s`, and `2 created, 1 failed`. */
export function verdictOf({ status, counts, seconds }: Result, command: Command): { title: string; counts: string } {
  const changed = ACTION_ORDER.some((action) => action !== "same" && counts[action] > 0);
  const success = {
    destroy: changed ? "Destroyed" : "Done",
    rollback: "Rolled back",
    up: changed ? "Deployed" : "Ready",
    preview: "",
  };
  const titles: Record<Result["status"], string> = {
    succeeded: `${success[command]} in ${duration(seconds)}`,
    failed: `Failed after ${duration(seconds)}`,
    "timed-out": `Timed out after ${duration(seconds)}`,
    interrupted: `Interrupted after ${duration(seconds)}`,
    declined: "Cancelled",
  };
  const parts = [
    ...ACTION_ORDER.map((action) => [counts[action], ACTIONS[action].past] as const),
    [counts.failed, "failed"] as const,
    [counts.skipped, status === "interrupted" ? "unfinished" : "skipped"] as const,
  ].flatMap(([number, word]) => (number > 0 ? [`${number} ${word}`] : []));
  return {
    title: titles[status],
    counts: status === "declined" || parts.length === 0 ? "nothing was changed" : parts.join(", "),
  };
}

export function formatResult(
  result: Result,
  command: Command,
  paint: Paint,
  home?: string,
  width = Infinity,
  isShown?: IsShown,
): string {
  const { title, counts } = verdictOf(result, command);
  const { status, revision } = result;
  const colour =
    status === "succeeded" ? "green" : status === "declined" || status === "interrupted" ? "yellow" : "red";
  const outputs = status === "succeeded" ? outputLines(result.outputs) : [];
  const verdict = [
    `${paint.bold[colour](title)}: ${counts}${revision ? paint.dim(` (revision ${revision})`) : ""}`,
    ...(status === "interrupted" && command !== "rollback" ? [`The next ${command} goes on from here.`] : []),
  ];
  return paragraphs(
    ...[...failureBlocks(result.failures, paint, home, isShown), ...(result.notes ?? []).map(cleanLines), verdict].map(
      (lines) => wrap(lines, width),
    ),
    outputs.length > 0 ? [paint.bold("Outputs:"), ...indent(outputs)] : [],
  );
}
