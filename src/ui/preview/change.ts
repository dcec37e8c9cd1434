import { structuredPatch } from "diff";
import type { Change } from "../../plan/plan.js";
import { deepEqual } from "../../resource/json.js";
import { SECRET } from "../../resource/secret-marks.js";
import { oneLine } from "../text.js";
import { fieldLines, inline, isNested, isText, textLines, valueLines } from "../value.js";

/** One line of a diff, before a terminal or Markdown gives it a look. */
export interface DiffLine {
  sign: "+" | "-" | "~" | " ";
  text: string;
  /** A short value's old and new form, which follow `text`. */
  swap?: [before: string, after: string];
}

const CONTEXT = 2;
/** A line diff costs the square of the number of edits. Beyond this, the text is shown as rewritten. */
const MAX_EDITS = 2000;
const LONG_VALUE = 60;

const signed = (sign: DiffLine["sign"], lines: string[]): DiffLine[] => lines.map((text) => ({ sign, text }));

function lineDiff(before: string[], after: string[]): DiffLine[] {
  const [old, now] = [`${before.join("\n")}\n`, `${after.join("\n")}\n`];
  const patch = structuredPatch("", "", old, now, "", "", { context: CONTEXT, maxEditLength: MAX_EDITS });
  if (!patch) return [...signed("-", before), ...signed("+", after)];
  return patch.hunks.flatMap((hunk): DiffLine[] => [
    ...signed(" ", hunk.newStart > 1 ? [`⋮ line ${hunk.newStart}`] : []),
    ...hunk.lines.map((line) => ({ sign: line[0] as DiffLine["sign"], text: line.slice(1) })),
  ]);
}

/** Cuts what two long values share at each end, so that the difference is in sight. */
function aroundDifference(before: string, after: string): [string, string] {
  const [old, now] = [[...before], [...after]];
  const shortest = Math.min(old.length, now.length);
  let head = 0;
  while (head < shortest && old[head] === now[head]) head++;
  let tail = 0;
  while (tail < shortest - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [from, to] = [head, tail].map((shared) => (shared > 2 * LONG_VALUE ? shared - LONG_VALUE / 2 : 0));
  const cut = (text: string[]) =>
    `${from ? "…" : ""}${text.slice(from, to ? -to : undefined).join("")}${to ? "…" : ""}`;
  return [cut(old), cut(now)];
}

function bodyOf(before: unknown, after: unknown): DiffLine[] {
  if (![before, after].some((value) => isText(value) || isNested(value))) {
    const [old, now] = aroundDifference(inline(before), inline(after));
    return [...signed("-", [old]), ...signed("+", [now])];
  }
  if (typeof before !== "string" || typeof after !== "string") return lineDiff(valueLines(before), valueLines(after));
  const lines = lineDiff(textLines(before), textLines(after));
  if (before.endsWith("\n") === after.endsWith("\n")) return lines;
  return [...lines, { sign: after.endsWith("\n") ? "+" : "-", text: "(newline at the end)" }];
}

export function changeLines({ path, before, after, drift }: Change): DiffLine[] {
  const label = `${drift ? "(drift) " : ""}${oneLine(path)}`;
  if (before === undefined) return signed("+", fieldLines(label, after));
  if (after === undefined) return signed("-", fieldLines(label, before));
  // Only masked values look the same on both sides.
  if (deepEqual(before, after)) return [{ sign: "~", text: `${label}: ${SECRET} changed` }];
  if ([before, after].every((value) => !isText(value) && !isNested(value) && inline(value).length <= LONG_VALUE)) {
    return [{ sign: "~", text: `${label}:`, swap: [inline(before), inline(after)] }];
  }
  return [
    { sign: "~", text: `${label}:` },
    ...bodyOf(before, after).map((line) => ({ ...line, text: `  ${line.text}` })),
  ];
}
