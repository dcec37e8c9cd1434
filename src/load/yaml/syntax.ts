import { TEMPLATE_HINT } from "../../resource/hints.js";
import { MAX_DEPTH } from "../limits.js";
import { Fault } from "./fault.js";

export const templateFault = (offset: number) =>
  new Fault(offset, "this is an unrendered {{ }} template", TEMPLATE_HINT);

export const depthFault = (offset: number) =>
  new Fault(
    offset,
    `maps and lists nest more than ${MAX_DEPTH} deep here`,
    "Flatten the data, or keep it in a string.",
  );

export const spaceFault = (offset: number) =>
  new Fault(
    offset,
    "this is a no-break or invisible space, as pasted from a web page",
    "Replace it with a plain space.",
  );

export const unclosedFault = (offset: number) =>
  new Fault(offset, "a quote or bracket opened here is not closed where it should be", "Close it, or quote the value.");

export const ODD_SPACE = /[\u00A0\u2000-\u200B\u202F\u3000]/;

const QUOTE_IT = "Put the value in quotes.";
const HINTS: [RegExp, message: string, hint: string][] = [
  [/escape|hexadecimal/, "this backslash starts no known escape", "Double it, or use single quotes."],
  [/non-printable|null byte|valid JSON char/, "this is a control character", 'Remove it, or escape it: "\\x1b".'],
  [/missed comma/, "a comma or a closing bracket is missing before this", "Add it, or quote the whole value."],
  [/\btag\b|anchor|alias/, "YAML gives a leading !, & or * a meaning of its own", QUOTE_IT],
  [
    /expected ':'|whitespace character is expected/,
    "this line is not a key: value pair",
    "Write a colon and a space after the key.",
  ],
];

/** Turns the parser's complaint into the mistake that was most likely made. */
export function explainSyntax(text: string, position: number, reason: string): Fault {
  if (reason.includes("maxDepth")) return depthFault(position);
  const offset = Math.min(position, text.trimEnd().length);
  const start = lineStart(text, offset);
  const line = lineFrom(text, start);
  // The parser often notices a line later than the mistake.
  const before = lineStart(text, text.slice(0, start).trimEnd().length);
  const find = (pattern: RegExp, starts = [start, before]) => {
    const from = starts.find((at) => pattern.test(lineFrom(text, at)));
    return from === undefined ? undefined : from + lineFrom(text, from).search(pattern);
  };

  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) return new Fault(conflict, "this is an unresolved merge conflict", "Resolve it.");
  const fence = find(/^```/);
  if (fence !== undefined) return new Fault(fence, "this is a Markdown fence, not YAML", "Remove the line.");
  // A comment above the document turns all that follows into text, so the parser may stop far below it.
  const comment = find(/(?<=^\s*|[,{[] +)\/[/*]/, [start, before, 0]);
  if (comment !== undefined) return new Fault(comment, "this is no comment in YAML or JSON", "Start it with #.");
  const dashes = find(/(?<=^ +)-{3,} *$|^(--|-{4,}|[–—]+-*) *$/);
  if (dashes !== undefined)
    return new Fault(dashes, "this line does not separate documents", "Write three dashes at the margin: ---");
  const tab = find(/(?<=^ *)\t/, [start]);
  if (tab !== undefined) return new Fault(tab, "this line is indented with a tab", "YAML indents with spaces only.");
  const template = find(/(?<=^\s*|^\s*- +|^\s*(?:- +)?[^\s#]+: +)\{[{%]/);
  if (template !== undefined) return templateFault(template);
  const space = find(ODD_SPACE);
  if (space !== undefined) return spaceFault(space);
  const known = HINTS.find(([pattern]) => pattern.test(reason));
  if (known) return new Fault(offset, known[1], known[2]);
  if (reason.startsWith("unexpected end")) return unclosedFault(offset);
  const bare = find(/(?<=^ *)[\w./][\w./-]*([:=]\S.*| [^:]*)?$/, [before]);
  if (bare !== undefined && before < start && lineFrom(text, before).search(/\S/) === line.search(/\S/))
    return new Fault(bare, "this line is not a key: value pair", "Write a colon and a space after the key.");
  const lead = text.slice(start, offset);
  if (/\S: /.test(lead)) return new Fault(offset, "YAML cannot read this value as it is written", QUOTE_IT);
  if (/indentation|multiline key|separator is expected/.test(reason)) {
    const first = start + Math.max(0, line.search(/\S/));
    return new Fault(
      first,
      "this line does not fit the indentation above it",
      "Line it up with the keys or items beside it.",
    );
  }
  return new Fault(offset, `this is not valid YAML: ${reason.replace(/ ".*/s, "")}`);
}

export function lineStart(text: string, offset: number): number {
  return offset <= 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** No more of a line than a person would have written, so that patterns stay quick on minified input. */
function lineFrom(text: string, start: number): string {
  return text.slice(start, start + 500).split("\n", 1)[0] ?? "";
}
