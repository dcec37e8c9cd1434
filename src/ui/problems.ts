import { formatSource, type Problem, type Source } from "../resource/errors.js";
import { formatJson, REPORT_VERSION } from "./json.js";
import { fenced, within } from "./markdown/syntax.js";
import { NO_PAINT, type Paint, paintFor, widthFor } from "./terminal.js";
import { clean, cleanLines, groupBy, indent, oneLine } from "./text.js";
import { wrap } from "./wrap.js";

type Severity = "error" | "warning";

/** How many places are listed under a message that many problems share. */
const PLACES = 10;
/** A message whose subject is the place that would stand before it. */
const PREDICATE = /^(?:is|has|belongs|depends|needs|keeps|would) /;
const EXCERPT_WIDTH = 100;
/** An error may follow a full report, and the two must fit in one comment. */
const ERROR_BYTES = 8000;

function excerptLines({ line, column, excerpt }: Source, paint: Paint): string[] {
  if (!excerpt) return [];
  const show = (text: string) => clean(text).replace(/[\t\n]/g, " ");
  // A minified JSON file is one line: show the part around the column.
  const at = Math.max(0, (column ?? 1) - 1);
  const from = at < EXCERPT_WIDTH ? 0 : at - EXCERPT_WIDTH / 2;
  const lead = from > 0 ? "…" : "";
  const rest = excerpt.length > from + EXCERPT_WIDTH ? "…" : "";
  const number = String(line ?? "");
  const lines = [`${paint.dim(`${number} │`)} ${lead}${show(excerpt.slice(from, from + EXCERPT_WIDTH))}${rest}`];
  if (!column) return lines;
  const gap = " ".repeat(lead.length + show(excerpt.slice(from, at)).length);
  return [...lines, `${paint.dim(`${" ".repeat(number.length)} │`)} ${gap}${paint.red.bold("^")}`];
}

function placeOf({ source, object }: Problem, paint: Paint): string {
  return [source && paint.cyan(oneLine(formatSource(source))), object && paint.bold(oneLine(object))]
    .filter(Boolean)
    .join(" ");
}

/** Names the problem's object as the plan does: without its namespace, where that is the stack's own. */
export function atHome(problem: Problem, home: string | undefined): Problem {
  const { object } = problem;
  return home && object?.startsWith(`${home}/`) ? { ...problem, object: object.slice(home.length + 1) } : problem;
}

export function hintLines(hint: string | undefined, paint: Paint, label = "hint:"): string[] {
  if (!hint) return [];
  const [first, ...rest] = cleanLines(hint);
  return [`${paint.cyan(label)} ${first}`, ...indent(rest, label.length + 1)];
}

export function problemLines(problems: Problem[], severity: Severity, paint: Paint): string[] {
  const label = paint.bold[severity === "error" ? "red" : "yellow"](`${severity}:`);
  return groupBy(problems, ({ message, hint }) => `${message}\0${hint}`).flatMap((group) => {
    const [{ message, hint, source }] = group;
    const [first, ...rest] = cleanLines(message);
    const places = [...new Set(group.map((problem) => placeOf(problem, paint)).filter(Boolean))];
    const many = places.length > 1;
    const listed =
      places.length > PLACES + 1 ? [...places.slice(0, PLACES), `and ${places.length - PLACES} more`] : places;
    const subject = many
      ? PREDICATE.test(message)
        ? "each of these "
        : ""
      : places.map((place) => `${place}: `).join("");
    return [
      `${label} ${subject}${first}`,
      ...indent([...rest, ...(many ? listed : source ? excerptLines(source, paint) : []), ...hintLines(hint, paint)]),
    ];
  });
}

/** For stderr. Problems that share a message are printed once, with their places. */
export function formatProblems(problems: Problem[], severity: Severity): string {
  return wrap(problemLines(problems, severity, paintFor(process.stderr)), widthFor(process.stderr))
    .map((line) => `${line}\n`)
    .join("");
}

/** For stdout, so that whatever reads a report also gets one when the command could not run. */
export function formatErrorReport(problems: Problem[], format: "json" | "markdown"): string {
  if (format === "markdown") {
    return `### ❌ kdeploy stopped\n\n${fenced(within(problemLines(problems, "error", NO_PAINT), ERROR_BYTES))}\n`;
  }
  return formatJson({ version: REPORT_VERSION, time: new Date().toISOString(), type: "error", errors: problems });
}
