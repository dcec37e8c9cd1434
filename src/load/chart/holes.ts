// A generated value is fixed text with holes: `db://app:HOLE@host`. This finds the holes, and what a deployed value has in them.
import { diffArrays } from "diff";
import { deepEqual } from "../../resource/json.js";
import type { ValueOutline } from "../../resource/release.js";

export interface Pattern extends Omit<ValueOutline, "value"> {
  /** One less than `fixed`. */
  holes: string[];
  /** By hole, a regular expression for what may stand in its place. */
  shapes?: (string | undefined)[];
}

const quoted = (text: string) => text.replace(/\W/g, "\\$&");
const hasWord = (text: string) => /[A-Za-z0-9]/.test(text);

export const filled = (fixed: string[], holes: (string | undefined)[]) =>
  fixed.map((text, index) => text + (holes[index] ?? "")).join("");

/** Words, times and single characters. Each of the `results` is one token, wherever it stands. */
function tokensOf(text: string, results: string[]): string[] {
  const found = results.filter((result) => text.includes(result)).sort((a, b) => b.length - a.length);
  const pieces = found.length > 0 ? text.split(new RegExp(`(${found.map(quoted).join("|")})`)) : [text];
  return pieces.flatMap((piece, index) =>
    index % 2 ? piece : (piece.match(/\d+(?:[-:./T]\d+)+|[A-Za-z0-9]+|./gs) ?? []),
  );
}

/** A text, with the results of the calls in its rendering. */
type Traced = [text: string, results: string[]];

/** A hole is a call's result, or else a stretch in which the value differs from its rendering with stand-ins. */
export function patternOf([text, results]: Traced, [other, standIns]: Traced): Pattern {
  const [tokens, others] = [tokensOf(text, results), tokensOf(other, standIns)];
  const keys = (list: string[], known: string[]) => list.map((token) => (known.includes(token) ? "" : token));
  const pattern: Pattern = { fixed: [], holes: [], derived: [] };
  let [position, between, extensible] = [0, "", false];
  for (const { added, removed, value } of diffArrays(keys(tokens, results), keys(others, standIns))) {
    if (added) pattern.derived.push(value.join(""));
    for (const key of added ? [] : value) {
      const token = tokens[position++] ?? "";
      if (key && !removed) between += token;
      else if (key && extensible && !hasWord(between)) {
        pattern.holes.push(`${pattern.holes.pop()}${between}${token}`);
        between = "";
      } else {
        pattern.fixed.push(between);
        pattern.holes.push(token);
        [between, extensible] = ["", key !== ""];
      }
    }
  }
  pattern.fixed.push(between);
  // Such as the padding of base64.
  const isBare = pattern.holes.length === 1 && extensible && !pattern.fixed.some(hasWord);
  return isBare ? { ...pattern, fixed: ["", ""], holes: [text] } : pattern;
}

/** What another result of the hole's function may look like. */
function shapeOf({ holes, shapes }: Pattern, index: number): string {
  const hole = holes[index] ?? "";
  if (shapes?.[index]) return shapes[index];
  if (hole.startsWith("-----BEGIN ")) return "-----BEGIN [^-]+-----[^-]+-----END [^-]+-----";
  return `.{${hole.length}}|[A-Za-z0-9${quoted([...new Set(hole.replace(/[A-Za-z0-9]/g, ""))].join(""))}]+`;
}

/** What a text has between these fixed texts, or undefined if it is not made of them. */
export function read(fixed: string[], text: string, holes: string[] = []): string[] | undefined {
  const [head = "", ...rest] = fixed;
  if (!text.startsWith(head)) return undefined;
  const found: string[] = [];
  let position = head.length;
  for (const [index, after] of rest.entries()) {
    const usual = position + (holes[index]?.length ?? 1);
    const next = text.startsWith(after, usual) ? usual : text.indexOf(after, position + 1);
    const end = index === rest.length - 1 ? text.length - after.length : next;
    if (end <= position || !text.startsWith(after, end)) return undefined;
    found.push(text.slice(position, end));
    position = end + after.length;
  }
  return position === text.length ? found : undefined;
}

/** Where a record of a list begins or ends: in JSON, in YAML and in an INI file. */
const RECORD = /[{}]|\n(?= *- |\[|\n)/;

/** The tokens on each side of a hole, the nearest first: within its line, and within its record. */
function contextOf(fixed: string[], index: number): string[][] {
  const [before = "", after = ""] = [fixed[index]?.split(RECORD).at(-1), fixed[index + 1]?.split(RECORD)[0]];
  const lefts = [before.split("\n").at(-1) ?? "", before].map((text) => tokensOf(text, []).reverse());
  return [...lefts, ...[after.split("\n")[0] ?? "", after].map((text) => tokensOf(text, []))];
}

/** How much two holes have in common. Where their own lines are the same, their records count, and most what precedes them. */
function likeness(a: string[][], b: string[][]): number {
  const [left = 0, before = 0, right = 0, after = 0] = a.map((tokens, side) =>
    [...tokens, undefined].findIndex((token, place) => token === undefined || token !== b[side]?.[place]),
  );
  const isSameLine = deepEqual([a[0], a[2]], [b[0], b[2]]);
  return (left + right) * 1e8 + (isSameLine ? before * 1e4 + after : 0);
}

/** With no outline, a deployed hole is a stretch that has a hole's shape, and what its line has before it or else after it. */
function outlineByContext(pattern: Pattern, text: string): string[] {
  const spans = pattern.holes.flatMap((_, index) => {
    const [before = [], , after = []] = contextOf(pattern.fixed, index).map((tokens) =>
      tokens.slice(0, 50).map(quoted),
    );
    const [left, right] = [before.toReversed().join(""), after.join("")];
    const sides = [...(left ? [[left, after[0] ?? "$"]] : []), ...(right ? [[before[0] ?? "^", right]] : [])];
    const found = sides.map(([start, end]) => [
      ...text.matchAll(new RegExp(`(?<=${start})(?:${shapeOf(pattern, index)})(?=${end})`, "gm")),
    ]);
    return found.find((matches) => matches.length > 0) ?? [];
  });
  const fixed: string[] = [];
  let position = 0;
  for (const { index, 0: hole } of spans.sort((a, b) => a.index - b.index)) {
    if (index < position) continue;
    fixed.push(text.slice(position, index));
    position = index + hole.length;
  }
  return [...fixed, text.slice(position)];
}

export interface Located {
  /** For each hole, what the deployed value has in its place. */
  former: (string | undefined)[];
  /** The fixed texts are the same. */
  fits: boolean;
  /** A hole that has no former text is new, and takes the place of nothing. */
  isComplete: boolean;
}

/** `outline`: that of the deployed value, if the state has it. */
export function locate(pattern: Pattern, deployed: string, outline?: Pick<ValueOutline, "fixed">): Located {
  const { fixed, holes } = pattern;
  const direct = read(fixed, deployed, holes);
  const isShaped = (text: string, index: number) => new RegExp(`^(${shapeOf(pattern, index)})$`).test(text);
  const outlined = outline && read(outline.fixed, deployed) && outline.fixed;
  const isWhole = fixed.join("") === "" && holes.length === 1;
  if (direct && (outlined ? deepEqual(outlined, fixed) : isWhole || direct.every(isShaped)))
    return { former: direct, fits: true, isComplete: true };

  const around = outlined || outlineByContext(pattern, deployed);
  const known = read(around, deployed) ?? [];
  const [contexts = [], others = []] = [fixed, around].map((texts) =>
    texts.slice(1).map((_, index) => contextOf(texts, index)),
  );
  const isPem = (text = "") => text.startsWith("-----BEGIN ");
  const scores = contexts.map((one, index) =>
    others.map((other, place) => (isPem(holes[index]) === isPem(known[place]) ? likeness(one, other) : -1)),
  );
  // A hole takes a former one if each is more like the other than like any third. Holes that nothing tells apart go in order.
  const taken = new Set<number>();
  const former = scores.map((row, index) => {
    const rivals = (place: number) => [
      ...row.filter((_, other) => other !== place),
      ...scores.flatMap((one, other) => (other === index ? [] : (one[place] ?? 0))),
    ];
    const same = others.findIndex((other, place) => !taken.has(place) && deepEqual(other, contexts[index]));
    const place =
      same >= 0
        ? same
        : row.findIndex((score, one) => score >= 0 && !taken.has(one) && rivals(one).every((rival) => rival < score));
    if (place >= 0) taken.add(place);
    return known[place];
  });
  const lines = new Set(filled(fixed, former).split("\n"));
  const isComplete = outlined ? taken.size === known.length : deployed.split("\n").every((line) => lines.has(line));
  return { former, fits: false, isComplete };
}
