// `stack status`.
import type { Health } from "../engine/events.js";
import type { InContext, StackStatus } from "../stack/reports.js";
import { nameOf } from "./actions.js";
import { formatJson, REPORT_VERSION } from "./json.js";
import { changeLines } from "./preview/change.js";
import { diffLine } from "./preview/text.js";
import { failureLines } from "./result.js";
import { columns } from "./table.js";
import { type Paint, paintFor, widthFor } from "./terminal.js";
import { count, groupBy, indent, oneLine, paragraphs, someOf } from "./text.js";
import { wrap } from "./wrap.js";

const STATES = { ready: "green", waiting: "yellow", failed: "red", missing: "red" } as const;
/** The most lines that one field's drift takes. */
const FIELD_LINES = 30;

/** From what was deployed to what is live, so `+` is a field that somebody has added. */
function driftLines(object: Health, home: string, paint: Paint): string[] {
  const name = `${paint.yellow("~")} ${paint.bold(nameOf(object, home))}`;
  if (!object.changes) return [`${name} ${paint.yellow("was deleted")}`];
  return groupBy(object.changes, ({ manager = "" }) => manager).flatMap((changes) => {
    const { manager } = changes[0];
    const lines = changes.flatMap((change) => {
      const all = changeLines(change).map((line) => diffLine(line, paint));
      const more = all.length - FIELD_LINES;
      return more > 1 ? [...all.slice(0, FIELD_LINES), paint.dim(`  … ${more} more lines; -o json has them`)] : all;
    });
    return [`${name} ${paint.yellow(`was changed${manager ? ` by ${oneLine(manager)}` : ""}`)}`, ...indent(lines)];
  });
}

function imageLines({ images, namespace }: StackStatus, paint: Paint): string[] {
  const lines = images.map(({ ref, replaces, objects }) => {
    const names = objects.map((object) => (object.startsWith(`${namespace}/`) ? object.replace(/.*?\//, "") : object));
    return oneLine(`${ref} in place of ${replaces}, in ${someOf(names, 5)}`);
  });
  return lines.length > 0 ? [paint.bold("Images kept from --image:"), ...indent(lines)] : [];
}

function verdictLines(status: InContext<StackStatus>, paint: Paint): string[] {
  const { stack, namespace, context, objects, revision } = status;
  const unwell = objects.filter(({ state }) => state !== "ready").length;
  const drifted = objects.filter(({ drift }) => drift).length;
  const health =
    unwell === 0 && !status.healthy
      ? paint.red.bold("Not deployed")
      : unwell === 0
        ? `${paint.green.bold("Healthy")}: ${count(objects.length, "object")} ready`
        : `${paint.red.bold("Unhealthy")}: ${unwell} of ${count(objects.length, "object")} not ready`;
  const where = paint.dim(oneLine(`(stack ${stack}, namespace ${namespace}${context ? `, context ${context}` : ""})`));
  const unchecked = groupBy(objects, ({ unchecked = "" }) => unchecked).flatMap((group) => {
    const names = someOf(
      group.map((object) => nameOf(object, namespace)),
      3,
    );
    return group[0].unchecked ? `Drift may be hidden in ${names}: ${group[0].unchecked}.` : [];
  });
  const differ = `${count(drifted, "object differs", "objects differ")} from ${revision ? `revision ${revision}` : "the state"}`;
  const how = status.undo?.startsWith("kdeploy up") ? "To undo that, deploy that revision's input" : "To undo that";
  return [
    ...unchecked,
    `${health} ${where}`,
    ...(drifted > 0 ? [`${paint.yellow.bold("Drifted")}: ${differ}. ${how}:`] : []),
  ];
}

function statusText(status: InContext<StackStatus>, width: number): string {
  const { objects, namespace, undo } = status;
  const paint = paintFor(process.stdout);
  const unwell = objects.filter(({ state }) => state !== "ready");
  // What needs attention comes last, where a long list leaves it on the screen.
  const rows = [...objects.filter(({ state }) => state === "ready"), ...unwell];
  const cells = rows.map((row) => {
    const details = [row.message !== row.state && row.message, row.changes && "drifted", ...(row.notes ?? [])];
    return [row.state, nameOf(row, namespace), oneLine(details.filter(Boolean).join("; "))];
  });
  const table = columns([["STATE", "OBJECT", "DETAIL"], ...cells], (cell, index, column) => {
    const row = rows[index - 1];
    return !row ? paint.bold(cell) : column === 0 ? paint[STATES[row.state]](cell) : cell;
  });
  const drift = rows.filter((row) => row.drift).map((row) => driftLines(row, namespace, paint));
  const causes = unwell
    .filter(({ causes }) => causes.length > 0)
    .map((row) =>
      failureLines({ ...row, timedOut: false }, paint, namespace, row.state === "waiting" ? "is not ready" : "failed"),
    );
  const blocks = [rows.length > 0 ? table : [], imageLines(status, paint), ...drift, ...causes];
  // The command is not wrapped, so that it can be copied.
  const end = [...wrap(verdictLines(status, paint), width), ...(undo ? [`  ${oneLine(undo)}`] : [])];
  return paragraphs(...blocks.map((lines) => wrap(lines, width)), end);
}

export function formatStatus(status: StackStatus, format: "text" | "json", width = widthFor(process.stdout)): string {
  if (format === "json") return formatJson({ version: REPORT_VERSION, ...status }, 2);
  const ofStack = (stack: StackStatus) => (stack.clusters ?? [stack]).map((one) => statusText(one, width)).join("\n");
  const { projects } = status;
  if (!projects) return ofStack(status);
  const paint = paintFor(process.stdout);
  const named = (label: string, is: (one: StackStatus) => boolean) =>
    projects.some(is)
      ? [
          `${label}: ${someOf(
            projects.filter(is).map(({ project = "" }) => oneLine(project)),
            20,
          )}`,
        ]
      : [];
  const verdict = [
    ...named(paint.green.bold("Healthy"), ({ healthy }) => healthy),
    ...named(paint.red.bold("Unhealthy"), ({ healthy }) => !healthy),
    ...named(paint.yellow.bold("Drifted"), ({ drifted }) => drifted),
  ];
  const sections = projects.map((one) => `${paint.bold.underline(oneLine(`Project ${one.project}`))}\n${ofStack(one)}`);
  return [
    ...sections,
    paragraphs(wrap([paint.bold.underline(count(projects.length, "project")), ...verdict], width)),
  ].join("\n");
}
