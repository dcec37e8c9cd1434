import type { LogLines } from "../engine/logs/container-log.js";
import { KdeployError } from "../resource/errors.js";
import { stringifyJson } from "../resource/json.js";
import type { InContext, Place } from "../stack/reports.js";
import type { RevisionSummary, StackSummary } from "../state/document.js";
import { ACTION_ORDER, ACTIONS, nameOf } from "./actions.js";
import { formatJson, REPORT_VERSION } from "./json.js";
import { outputLines } from "./result.js";
import { headedLines } from "./table.js";
import { paintFor, widthFor } from "./terminal.js";
import { clean, count, oneLine, paragraphs, placeLabel, shellQuoted } from "./text.js";
import { wrap } from "./wrap.js";

type Format = "text" | "json";

const bare = (value: unknown) => (typeof value === "string" ? value : (stringifyJson(value) ?? ""));

/** Variables through which an assignment alone would run code, or change what the shell runs next. */
const SHELL_OWNED =
  /^(?:PATH|path|[CF]PATH|[cf]path|IFS|ENV|HOME|SHELL|SHELLOPTS|ZDOTDIR|R?PS\d|R?PROMPT\w*|BASH\w*|LD_\w+|DYLD_\w+|HIST(?:FILE|CMD|SIZE)|MAIL(?:PATH|CHECK)|S?RANDOM|SECONDS|LINENO|OPTIND|E?[UG]ID|PPID|status|_)$/;

function shellLines(outputs: Record<string, unknown>): string[] {
  const taken = new Map<string, string>();
  return Object.entries(outputs).map(([name, value]) => {
    const word = name.replace(/\W/g, "_");
    const variable = /^\d|^$/.test(word) || SHELL_OWNED.test(word) ? `output_${word}` : word;
    const other = taken.get(variable);
    if (other !== undefined) {
      throw new KdeployError({
        message: `the outputs "${other}" and "${name}" would both set the shell variable ${variable}`,
        hint: "Rename one of them, or read each with `kdeploy stack output NAME`.",
      });
    }
    taken.set(variable, name);
    // No shell variable can hold a NUL.
    return `${variable}=${shellQuoted(bare(value).replaceAll("\0", ""))}`;
  });
}

export function formatOutputs(outputs: Record<string, unknown>, style: Format | "shell"): string {
  if (style === "json") return formatJson(outputs, 2);
  if (style === "text") return paragraphs(outputLines(outputs)) || "The stack has no outputs.\n";
  const text = `${shellLines(outputs).join("\n")}\n`;
  return process.stdout.isTTY ? clean(text) : text;
}

/** A string as it is and anything else as JSON. Only a terminal gets it cleaned. */
export function formatOutputValue(value: unknown): string {
  return `${process.stdout.isTTY ? clean(bare(value)) : bare(value)}\n`;
}

/** Each line after its origin, as in `[eu web-5d8f7-x2x4q/nginx] `. */
export function formatLog(log: InContext<LogLines>, home: string): string {
  const { namespace, pod, container, previous, lines } = log;
  const place = `${namespace === home ? "" : `${namespace}:`}${pod}${container ? `/${container}` : ""}`;
  const origin = oneLine([placeLabel(log), place, previous && "previous"].filter(Boolean).join(" "));
  const label = paintFor(process.stdout).cyan(`[${origin}]`);
  return lines.map((line) => `${label} ${clean(line)}\n`).join("");
}

/** The cells of the columns that only a table about several projects or clusters has. With no row, their headings. */
function placeCells(rows: Place[], row?: Place): string[] {
  const fields = (["project", "context"] as const).filter((field) => rows.some((one) => one[field]));
  return fields.map((field) => (row ? (row[field] ?? "-") : field.toUpperCase()));
}

function changesOf({ counts, result }: RevisionSummary): string {
  if (result === "unfinished") return "unknown";
  const parts = ACTION_ORDER.flatMap((action) =>
    action !== "same" && counts[action] > 0 ? [`${counts[action]} ${ACTIONS[action].past}`] : [],
  );
  return parts.join(", ") || "none";
}

const timeOf = ({ time }: RevisionSummary) => time.replace(/\.\d+Z$/, "Z");

const BRIEF = { failures: 3, logLines: 3 };

/** What the revision's `cause` does not say: the other failures, and the end of each one's log. */
function failureLines({ cause, failures = [], omittedFailures = 0 }: RevisionSummary): string[] {
  const lines = failures.slice(0, BRIEF.failures).flatMap((failure, index) => {
    const told = failure.causes.find(({ log }) => log?.length) ?? failure.causes[0];
    const why = told && !failure.message.includes(told.message) ? [`${told.reason}: ${told.message}`] : [];
    return [
      ...(cause && index === 0 ? [] : [`  ${oneLine(`${nameOf(failure)}: ${failure.message}`)}`]),
      ...why.map((text) => `    ${oneLine(text)}`),
      ...(told?.log ?? []).slice(-BRIEF.logLines).map((line) => `    │ ${oneLine(line)}`),
    ];
  });
  const more = Math.max(0, failures.length - BRIEF.failures) + omittedFailures;
  return more > 0 ? [...lines, `  and ${count(more, "more failure")}`] : lines;
}

export function formatHistory(
  history: InContext<RevisionSummary>[],
  format: Format,
  width = widthFor(process.stdout),
): string {
  if (format === "json") return formatJson({ version: REPORT_VERSION, history }, 2);
  if (history.length === 0) return "The stack has no revisions.\n";
  const roomy = width === Infinity;
  const lines = headedLines(
    [...placeCells(history), "REVISION", "TIME", "USER", "COMMAND", "COMMIT", "CHANGES", "RESULT"],
    history.map((entry) => [
      ...placeCells(history, entry),
      String(entry.revision),
      timeOf(entry),
      entry.user,
      entry.command,
      entry.commit?.replace(/^([\da-f]{8})[\da-f]+/, "$1") ?? "-",
      changesOf(entry),
      entry.cause && roomy
        ? `${entry.result}: ${entry.cause}`
        : entry.health === "broken"
          ? "found broken"
          : entry.result,
    ]),
    width,
    ["COMMIT", "USER", "COMMAND", "CHANGES"],
  );
  // Each --image gets a line of its own, and so does a cause on a terminal.
  return paragraphs(
    lines.flatMap((line, index) => {
      const revision = history[index - 1];
      if (!revision) return line;
      const { images = [], rerun = [], cause } = revision;
      const flags = [...images.map(({ flag }) => `--image ${flag}`), ...rerun.map((ref) => `--rerun ${ref}`)];
      const below = [...flags, ...(cause && !roomy ? [cause] : [])];
      return [line, ...wrap([...below.map((text) => `  ${oneLine(text)}`), ...failureLines(revision)], width)];
    }),
  );
}

export function formatStacks(
  stacks: InContext<StackSummary>[],
  format: Format,
  width = widthFor(process.stdout),
): string {
  if (format === "json") return formatJson({ version: REPORT_VERSION, stacks }, 2);
  if (stacks.length === 0) return "No stacks found.\n";
  const lines = headedLines(
    [...placeCells(stacks), "STACK", "NAMESPACE", "OBJECTS", "REVISION", "TIME", "USER", "RESULT"],
    stacks.map(({ stack, namespace, objects, last, ...place }) => [
      ...placeCells(stacks, place),
      stack,
      namespace,
      String(objects),
      ...(last ? [String(last.revision), timeOf(last), last.user, last.result] : ["-", "-", "-", "-"]),
    ]),
    width,
    ["USER", "OBJECTS", "TIME"],
  );
  return paragraphs(lines);
}
