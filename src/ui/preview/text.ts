import type { Plan, Step } from "../../plan/plan.js";
import { formatSource } from "../../resource/errors.js";
import { ACTION_ORDER, ACTIONS, nameOf } from "../actions.js";
import { atHome, problemLines } from "../problems.js";
import type { Paint } from "../terminal.js";
import { count, groupBy, indent, oneLine, paragraphs, someOf } from "../text.js";
import { widthOf, wrap } from "../wrap.js";
import { type Alike, findAlike, ownDiff } from "./alike.js";
import { changeLines, type DiffLine } from "./change.js";
import { hasChanges, planCounts, planRemarks, type Remark, shownSteps, stepDiff, stepRemarks } from "./step.js";

/** With more plain creates than this, they are counted by kind. */
const LISTED_CREATES = 40;
/** The most lines that one object's changes take without details. */
const DIFF_LINES = 60;
/** A longer preview scrolls its cluster and its summary out of sight, so it ends with them again. */
const SCREEN_LINES = 22;

export interface Look {
  paint: Paint;
  /** Leave nothing out: whole manifests, diffs and lists. */
  details: boolean;
  /** Of the terminal, if the text goes to one. */
  width?: number;
}

type Steps = Pick<Plan, "steps" | "released" | "namespace">;

/** What stands before each line of a step. */
const MARGIN = 4;

export function diffLine({ sign, text, swap }: DiffLine, paint: Paint): string {
  if (sign === "~") {
    return `${paint.yellow(sign)} ${text}${swap ? ` ${paint.red(swap[0])} → ${paint.green(swap[1])}` : ""}`;
  }
  return { "+": paint.green, "-": paint.red, " ": paint.dim }[sign](`${sign} ${text}`);
}

/** An old and a new value move below their path if the line has no room for them. */
function diffLines(line: DiffLine, paint: Paint, width: number): string[] {
  const whole = diffLine(line, paint);
  if (!line.swap || widthOf(whole) <= width) return [whole];
  const path = diffLine({ ...line, swap: undefined }, paint);
  const values = `  ${whole.slice(path.length)}`;
  if (widthOf(values) <= width) return [path, values];
  return [path, paint.red(`-   ${line.swap[0]}`), paint.green(`+   ${line.swap[1]}`)];
}

/** The object's place is the first thing to give way: its folders go, then all of it. */
function headingOf(step: Step, plan: Steps, { paint, details, width = Infinity }: Look): string {
  const place = step.source && step.action !== "delete" ? oneLine(formatSource(step.source)) : "";
  const heading = (place: string) =>
    [
      `${verb(step, paint)} ${paint.bold(nameOf(step, plan.namespace))}`,
      place && paint.dim(place),
      step.unchecked && paint.cyan("unchecked"),
    ]
      .filter(Boolean)
      .join("  ");
  if (details || width === Infinity) return heading(place);
  return [place, place.replace(/^.+(?=[/\\])/, "…")].map(heading).find((line) => widthOf(line) <= width) ?? heading("");
}

function tone({ level }: Remark, paint: Paint): Paint {
  return { note: paint.cyan, warning: paint.yellow, danger: paint.red.bold }[level];
}

function verb({ action }: Step, paint: Paint): string {
  const { sign, colour } = ACTIONS[action];
  return paint[colour](`${sign} ${action.padEnd(7)}`);
}

/** Objects that change in the same way are all named, and then share one diff. */
function groupLines(group: Alike, plan: Steps, look: Look): string[] {
  const { paint, details, width = Infinity } = look;
  const { steps, parts } = group;
  const diff = ownDiff(group, details);
  const shown = details || diff.length <= DIFF_LINES + 5 ? diff : diff.slice(0, DIFF_LINES);
  const remarks = (parts ? [] : stepRemarks(steps[0], details ? Infinity : 5)).map((remark) =>
    tone(remark, paint)(`${remark.level === "note" ? "·" : "!"} ${remark.text}`),
  );
  const changes = [
    ...shown.flatMap((line) => diffLines(line, paint, width - MARGIN)),
    ...(shown === diff ? [] : [paint.dim(`… ${diff.length - shown.length} more lines; --details shows them`)]),
  ];
  const body = [...indent(changes, MARGIN), ...wrap(indent(remarks, MARGIN), width)];
  if (parts) {
    // The parts with nothing of their own come last, so that no other part's diff seems to be theirs.
    const blocks = parts.map((part) => ({ part, lines: groupLines(part, plan, look) }));
    const isBare = ({ part, lines }: (typeof blocks)[number]) => Number(lines.length === part.steps.length);
    const above = blocks.sort((a, b) => isBare(a) - isBare(b)).flatMap(({ lines }) => lines);
    return [...above, paint.dim(`    all ${steps.length} above:`), ...body];
  }
  const shared = steps.length > 1 && body.length > 0 ? [paint.dim(`    each of these ${steps.length}:`)] : [];
  return [...steps.map((step) => headingOf(step, plan, look)), ...shared, ...body];
}

/** One line for many new objects of one kind. */
function kindLine(steps: [Step, ...Step[]], plan: Steps, paint: Paint): string {
  const [first] = steps;
  const namespaces = new Set(steps.map((step) => step.namespace));
  const away =
    namespaces.size > 1 ? count(namespaces.size, "namespace") : first.namespace !== plan.namespace && first.namespace;
  const names = steps.map((step) => oneLine(step.name));
  const examples = someOf(names, names.slice(0, 4).join().length > 40 ? 1 : 3);
  const what = `${paint.bold(`${steps.length} × ${oneLine(first.kind)}`)}${away ? ` in ${oneLine(away)}` : ""}`;
  return `${verb(first, paint)} ${what}  ${paint.dim(examples)}`;
}

export function stepsLines(plan: Steps, look: Look): string[] {
  const { paint, details } = look;
  const shown = shownSteps(plan).sort((a, b) => ACTION_ORDER.indexOf(a.action) - ACTION_ORDER.indexOf(b.action));
  const plain = shown.filter(
    (step) =>
      step.action === "create" && !step.file && stepDiff(step, details).length + stepRemarks(step, 0).length === 0,
  );
  const kinds =
    plain.length > LISTED_CREATES ? groupBy(plain, (step) => step.kind).filter((steps) => steps.length > 1) : [];
  const counted = new Set(kinds.flat());
  const rest = shown.filter((step) => !counted.has(step));
  const groups = details ? rest.flatMap((step) => findAlike([step], true)) : findAlike(rest, false);
  const released = plan.released.map((object) => [
    `${paint.cyan("< release")} ${paint.bold(nameOf(object, plan.namespace))}  ${paint.dim(`stays in the cluster: ${oneLine(object.reason)}`)}`,
  ]);
  const all = [
    ...kinds.map((steps) => [kindLine(steps, plan, paint)]),
    ...groups.map((group) => groupLines(group, plan, look)),
    ...released,
  ];
  return all.flatMap((lines, index) => {
    const previous = all[index - 1];
    return previous && (previous.length > 1 || lines.length > 1) ? ["", ...lines] : lines;
  });
}

function uncheckedLines({ steps, namespace }: Plan, { paint, details }: Look): string[] {
  const unchecked = steps.filter((step) => step.unchecked);
  const lines = groupBy(unchecked, (step) => step.unchecked ?? "").flatMap((group) => [
    oneLine(group[0].unchecked ?? ""),
    paint.dim(
      `  ${someOf(
        group.map((step) => nameOf(step, namespace)),
        details ? Infinity : 3,
      )}`,
    ),
  ]);
  return lines.length > 0 ? [paint.bold("Not checked by the server:"), ...indent(lines)] : [];
}

export const unreadCount = ({ steps }: Plan) => steps.filter((step) => step.unread).length;

export function summaryLines(plan: Plan, paint: Paint): string[] {
  if (!hasChanges(plan)) {
    const { same } = plan.summary;
    const unread = unreadCount(plan);
    if (unread > 0)
      return [
        `${paint.bold(`${count(unread, "object")} could not be compared`)}, and may change. ${count(same - unread, "other is", "others are")} up to date.`,
      ];
    return [`${paint.bold("No changes.")}${same ? ` ${count(same, "object is", "objects are")} up to date.` : ""}`];
  }
  const counts = planCounts(plan).map(({ text, colour }) => paint[colour](text));
  const remarks = planRemarks(plan).map((remark) => tone(remark, paint)(remark.text));
  return [`${paint.bold("Plan:")} ${counts.join(", ")}`, ...indent(remarks.length > 0 ? [remarks.join(", ")] : [], 6)];
}

export function outputChangeLines(changes: Plan["outputs"], paint: Paint): string[] {
  const lines = changes.flatMap(changeLines).map((line) => diffLine(line, paint));
  return lines.length > 0 ? [paint.bold("Changes to outputs:"), ...indent(lines)] : [];
}

export function formatPlan(plan: Plan, look: Look): string {
  const { paint, width = Infinity } = look;
  const where = Object.entries({ Stack: plan.stack, namespace: plan.namespace, context: plan.context })
    .flatMap(([label, value]) => (value ? [`${label} ${paint.bold(oneLine(value))}`] : []))
    .join(paint.dim(" · "));
  const summary = wrap([where, ...summaryLines(plan, paint)], width);
  const warnings = plan.warnings.map((warning) => atHome(warning, plan.namespace));
  const body = [
    stepsLines(plan, look),
    outputChangeLines(plan.outputs, paint),
    wrap(uncheckedLines(plan, look), width),
    wrap(problemLines(warnings, "warning", paint), width),
  ];
  return paragraphs(summary, ...body, body.flat().length > SCREEN_LINES ? summary : []);
}
