// biome-ignore-all lint/suspicious/noControlCharactersInRegex: finding them is this file's job
import type { Place } from "../stack/reports.js";

/** A string command (OSC, DCS, SOS, PM, APC) with its payload, a CSI sequence, or a short escape. */
const SEQUENCE =
  /(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x9c\n]*(?:\x07|\x9c|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g;
/** Controls other than tab and newline, line separators, and whatever reorders text. */
const CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** CI runners obey `::name::` at the start of a line of output, and `##[name]` or `##vso[name]` anywhere in it. */
function disarm(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:[a-z][\w-]*(?: |::))/gim, "$1: ").replace(/##(?=(?:vso)?\[)/gi, "## ");
}

/** Text from a log, an event or a manifest, with nothing left that a terminal or a CI runner would act on. */
export function clean(text: string): string {
  return disarm(text.replace(SEQUENCE, "").replace(CONTROL, ""));
}

export function oneLine(text: string): string {
  return disarm(clean(text).replace(/\s+/g, " ").trim());
}

export function cleanLines(text: string): string[] {
  return clean(text).trimEnd().split("\n");
}

/** Controls as JSON would escape them. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL, (control) =>
    control === "\r" ? "\\r" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** As safe as `clean`, for a diff, where a stripped control would hide the very change. */
export function visible(text: string): string {
  return disarm(escapeControls(text));
}

/** `apps/shop eu`: the project and the context that a report names, if it names any. */
export const placeLabel = ({ project, context }: Place) =>
  oneLine([project, context].filter(Boolean).join(" ")) || undefined;

export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
}

export function duration(seconds: number): string {
  if (seconds < 9.95) return `${seconds.toFixed(1)}s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole}s`;
  const two = (number: number) => String(Math.floor(number)).padStart(2, "0");
  return whole < 3600
    ? `${Math.floor(whole / 60)}m${two(whole % 60)}s`
    : `${Math.floor(whole / 3600)}h${two((whole / 60) % 60)}m`;
}

/** `a, b, c and 7 more`. */
export function someOf(names: string[], limit: number): string {
  if (names.length <= limit + 1) return names.join(", ");
  return `${names.slice(0, limit).join(", ")} and ${names.length - limit} more`;
}

export function indent(lines: string[], by = 2): string[] {
  return lines.map((line) => line && " ".repeat(by) + line);
}

/** Blocks of lines as text, with an empty line between blocks and a newline at the end. */
export function paragraphs(...blocks: string[][]): string {
  return blocks
    .filter((block) => block.length > 0)
    .map((block) => `${block.join("\n")}\n`)
    .join("\n");
}

/** Keeps the order in which keys first appear. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

export { shellQuoted, shellWord } from "../resource/shell.js";
