// `stack diff`, in the look of a preview.
import { stringifyJson } from "../resource/json.js";
import type { InContext, StackDiff } from "../stack/reports.js";
import type { RevisionSummary } from "../state/document.js";
import { ACTION_ORDER, ACTIONS } from "./actions.js";
import { formatJson } from "./json.js";
import { type Look, outputChangeLines, stepsLines } from "./preview/text.js";
import { paintFor, widthFor } from "./terminal.js";
import { groupBy, indent, oneLine, paragraphs } from "./text.js";
import { wrap } from "./wrap.js";

function revisionLine(label: string, summary: RevisionSummary | undefined): string {
  if (!summary) return `${label} an empty stack`;
  const { revision, time, user, command, commit, result } = summary;
  const facts = [time.replace(/\.\d+Z$/, "Z"), user, command, commit, result].filter(Boolean);
  return oneLine(`${label} revision ${revision}: ${facts.join(", ")}`);
}

function groupText(group: [InContext<StackDiff>, ...InContext<StackDiff>[]], look: Required<Look>): string {
  const { paint, width } = look;
  const [{ stack, namespace, objects, outputs, notes }] = group;
  const heading = [
    [`Stack ${paint.bold(oneLine(stack))}`, `namespace ${paint.bold(oneLine(namespace))}`].join(paint.dim(" · ")),
    ...group.flatMap(({ context, from, to }) => {
      const lines = [revisionLine("From", from), revisionLine("To", to)];
      return context ? [`Context ${paint.bold(oneLine(context))}`, ...indent(lines)] : lines;
    }),
  ];
  const counts = ACTION_ORDER.flatMap((action) => {
    const { length } = objects.filter((object) => object.action === action);
    return length > 0 ? paint[ACTIONS[action].colour](`${length} ${ACTIONS[action].past}`) : [];
  });
  const summary = counts.join(", ") || (outputs.length > 0 ? "No object differs." : "No differences.");
  return paragraphs(
    wrap(heading, width),
    stepsLines({ steps: objects, released: [], namespace }, look),
    outputChangeLines(outputs, paint),
    wrap([summary, ...notes], width),
  );
}

export function formatDiff(diff: StackDiff, format: "text" | "json", details = false): string {
  if (format === "json") return formatJson(diff, 2);
  const look = { paint: paintFor(process.stdout), details, width: widthFor(process.stdout) };
  const likeness = ({ namespace, objects, outputs }: StackDiff) => stringifyJson([namespace, objects, outputs]);
  return (diff.projects ?? [diff])
    .flatMap((stack) => groupBy(stack.clusters ?? [stack], likeness))
    .map((group) => groupText(group, look))
    .join("\n");
}
