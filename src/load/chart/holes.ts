// A generated value is fixed text with holes: `db://app:HOLE@host`. This finds the holes, and what a deployed value has in them.
import { diffArrays } from "diff";
import { deepEqual } from "../../resource/json.js";
import type { ValueOutline } from "../../resource/release.js";
import { isPem } from "./lookup.js";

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
  if (isPem(hole)) return "-----BEGIN [^-]+-----[^-]+-----END [^-]+-----";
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

/** How much two holes have in common. The same start of a line counts most, then the lines, and then their records. */
function likeness(a: string[][], b: string[][]): number {
  const [left = 0, before = 0, right = 0, after = 0] = a.map((tokens, side) =>
    [...tokens, undefined].findIndex((token, place) => token === undefined || token !== b[side]?.[place]),
  );
  const [sameStart, sameEnd] = [0, 2].map((side) => deepEqual(a[side], b[side]));
  return Number(sameStart) * 1e12 + (left + right) * 1e8 + (sameStart && sameEnd ? before * 1e4 + after : 0);
}

/** The stretches of a text that have a hole's shape, and what the hole's line has before it or else after it. */
function spansFor(pattern: Pattern, index: number, text: string): RegExpExecArray[] {
  const [before = [], , after = []] = contextOf(pattern.fixed, index).map((tokens) => tokens.slice(0, 50).map(quoted));
  const [left, right, shape] = [before.toReversed().join(""), after.join(""), shapeOf(pattern, index)];
  // Between all of its line, a password that somebody has chosen may have any character.
  const tries = [
    left && `(?<=${left})(?:${shape})(?=${after[0] ?? "$"})`,
    left && right && `(?<=${left})\\S+?(?=${right})`,
  ];
  tries.push(right && `(?<=${before[0] ?? "^"})(?:${shape})(?=${right})`);
  return tries.map((one) => (one ? [...text.matchAll(new RegExp(one, "gm"))] : [])).find(({ length }) => length) ?? [];
}

/** What each hole's line, or its record within that line, has before it. */
const startsOf = (fixed: string[]) =>
  fixed.slice(0, -1).map((text) => text.split(RECORD).at(-1)?.split("\n").at(-1) ?? "");
const hasLine = (text: string, start: string) => hasWord(start) && `\n${text}`.includes(`\n${start}`);

/**
 * The fixed texts of a deployed value. Its holes are those of its outline, but for any that the input now gives a value,
 * and whatever stands where a hole is new.
 */
function fixedIn(deployed: string, pattern: Pattern, outline: string[] = []): string[] {
  const [now, then, holes] = [startsOf(pattern.fixed), startsOf(outline), read(outline, deployed) ?? []];
  const isGiven = (start = "") => !now.includes(start) && pattern.fixed.some((text) => hasLine(text, start));
  const isNew = (start: string) => holes.length === 0 || (!then.includes(start) && hasLine(deployed, start));
  const spans = [
    ...holes.flatMap((hole, place) =>
      isGiven(then[place]) ? [] : { index: filled(outline.slice(0, place + 1), holes.slice(0, place)).length, 0: hole },
    ),
    ...now.flatMap((start, index) => (isNew(start) ? spansFor(pattern, index, deployed) : [])),
  ];
  const fixed: string[] = [];
  let position = 0;
  for (const { index, 0: hole } of spans.sort((a, b) => a.index - b.index)) {
    if (index < position) continue;
    fixed.push(deployed.slice(position, index));
    position = index + hole.length;
  }
  return [...fixed, deployed.slice(position)];
}

/** For each hole, the place of the former hole to which it is nearer than either is to any third, or -1. Equals go in order. */
function pair({ fixed, holes }: Pattern, around: string[], known: string[]): number[] {
  const [contexts, others] = [
    holes.map((_, index) => contextOf(fixed, index)),
    known.map((_, place) => contextOf(around, place)),
  ];
  const scoreOf = (index: number, place: number) =>
    isPem(holes[index] ?? "") === isPem(known[place] ?? "") ? likeness(contexts[index] ?? [], others[place] ?? []) : -1;
  const isNearest = (index: number, place: number) =>
    scoreOf(index, place) >= 0 &&
    known.every((_, other) => other === place || scoreOf(index, other) < scoreOf(index, place)) &&
    holes.every((_, other) => other === index || scoreOf(other, place) < scoreOf(index, place));
  const places: number[] = [];
  for (const [index, context] of contexts.entries()) {
    const same = others.findIndex((other, place) => !places.includes(place) && deepEqual(other, context));
    places.push(same >= 0 ? same : known.findIndex((_, place) => !places.includes(place) && isNearest(index, place)));
  }
  return places;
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
  const outlined = outline && read(outline.fixed, deployed) ? outline.fixed : undefined;
  const isWhole = fixed.join("") === "" && holes.length === 1;
  if (direct && (outlined ? deepEqual(outlined, fixed) : isWhole || direct.every(isShaped)))
    return { former: direct, fits: true, isComplete: true };

  const around = fixedIn(deployed, pattern, outlined);
  const known = read(around, deployed) ?? [];
  const places = pair(pattern, around, known);
  const former = places.map((place) => known[place]);
  // A line that begins like that of a new hole, and of no former one, holds something that could not be read.
  const unread = startsOf(fixed).filter(
    (start, index) => !former[index] && hasLine(deployed, start) && !startsOf(around).includes(start),
  );
  const lines = new Set(filled(fixed, former).split("\n"));
  const isComplete = outlined
    ? unread.length === 0 && known.every((_, place) => places.includes(place))
    : deployed.split("\n").every((line) => lines.has(line));
  return { former, fits: false, isComplete };
}
