// A generated value is fixed text with holes: `db://app:HOLE@host`. This finds the holes, and what a deployed value has in them.
import { diffArrays } from "diff";
import type { ValueOutline } from "../../resource/release.js";

export interface Pattern extends ValueOutline {
  /** One less than `fixed`. */
  holes: string[];
}

const quoted = (text: string) => text.replace(/\W/g, "\\$&");
const hasWord = (text: string) => /[A-Za-z0-9]/.test(text);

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
function shapeOf(hole: string): string {
  if (hole.startsWith("-----BEGIN ")) return "-----BEGIN [^-]+-----[^-]+-----END [^-]+-----";
  return `.{${hole.length}}|[A-Za-z0-9${quoted([...new Set(hole.replace(/[A-Za-z0-9]/g, ""))].join(""))}]+`;
}

/** What a text has between these fixed texts, or undefined if it is not made of them. */
function read(fixed: string[], text: string, holes: string[] = []): string[] | undefined {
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

function commonEnd(a = "", b = ""): number {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}

/** The one stretch of a text that has a hole's shape, and the fixed text before the hole or else that after it. */
function byContext({ fixed, holes }: Pattern, index: number, text: string): string | undefined {
  const [before = "", after = ""] = fixed.slice(index);
  const [start, end = ""] = [before.slice(before.lastIndexOf("\n") + 1), after.split("\n")[0]];
  const [opening, closing] = [start ? quoted(start.slice(-1)) : "^", end ? quoted(end.slice(0, 1)) : "$"];
  const starts = start ? [before.slice(-200), start.slice(-200)].map((one) => [quoted(one), closing]) : [];
  for (const [left, right] of [...starts, ...(end ? [[opening, quoted(end.slice(0, 200))]] : [])]) {
    const [match, another] = text.matchAll(new RegExp(`${left}(${shapeOf(holes[index] ?? "")})${right}`, "gm"));
    if (match && !another) return match[1];
  }
  return undefined;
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
export function locate(pattern: Pattern, deployed: string, outline?: ValueOutline): Located {
  const { fixed, holes } = pattern;
  if (fixed.join("") === "" && holes.length === 1 && (outline?.fixed.join("") ?? "") === "")
    return { former: [deployed], fits: true, isComplete: true };
  const direct = read(fixed, deployed, holes);
  const isShaped = (text: string, index: number) => new RegExp(`^(${shapeOf(holes[index] ?? "")})$`).test(text);
  const isSame = outline?.fixed.join("\0") === fixed.join("\0");
  const known = outline && !isSame ? read(outline.fixed, deployed) : undefined;
  if (direct && !known && (isSame || direct.every(isShaped))) return { former: direct, fits: true, isComplete: true };
  if (!known) {
    const former = holes.map((_, index) => byContext(pattern, index, deployed));
    const lines = new Set(
      fixed
        .map((text, index) => text + (former[index] ?? ""))
        .join("")
        .split("\n"),
    );
    return { former, fits: false, isComplete: deployed.split("\n").every((line) => lines.has(line)) };
  }
  // Each hole takes the former one that has most of the same text before it.
  const pairs = holes.flatMap((_, index) =>
    known.map((_, other) => ({ index, other, score: commonEnd(fixed[index], outline?.fixed[other]) })),
  );
  const [former, taken]: [Located["former"], Set<number>] = [holes.map(() => undefined), new Set()];
  for (const { index, other } of pairs.sort((a, b) => b.score - a.score)) {
    if (former[index] !== undefined || taken.has(other) || !isShaped(known[other] ?? "", index)) continue;
    former[index] = known[other];
    taken.add(other);
  }
  return { former, fits: false, isComplete: taken.size === known.length };
}
