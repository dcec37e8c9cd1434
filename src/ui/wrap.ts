import { stripVTControlCharacters } from "node:util";

/** What the rest of a broken line lines up behind: a remark's sign or a field's label, as in `  try:    `. */
const LEAD = /^ +(?:[!·] |(?:hint|try|events|pod|in): +)/;
/** A word, or a command that someone may copy, with the spaces before it. */
const WORD = / *(?:(?<=: )(?:kubectl|kdeploy) .*|(?:`[^`]*`|[^ ])+)/g;
/** A line of a log or of a source file stays as it is. */
const QUOTED = /^[ \d]*(?:log: +)?│/;

/** Latin text and kdeploy's own signs, which take one column for each character. */
const NARROW = /^[\t\n -~\xa0-\xac\xae-\u02ff\u2010-\u2027\u2190-\u21ff\u2500-\u257f✓✗⋮]*$/;

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  const plain = stripVTControlCharacters(text);
  if (NARROW.test(plain)) return plain.length;
  // The library's Unicode tables are slow to set up. The bundler puts that off for a require(), and not for an import.
  const { default: stringWidth }: typeof import("string-width") = require("string-width");
  return stringWidth(plain);
}

/** Pads text with spaces to this many columns. */
export const padToWidth = (text: string, width: number) => text + " ".repeat(Math.max(0, width - widthOf(text)));

function wrapLine(line: string, width: number): string[] {
  const plain = stripVTControlCharacters(line);
  if (widthOf(plain) <= width || QUOTED.test(plain)) return [line];
  const depth = plain.search(/[^ ]|$/);
  const hang = LEAD.exec(plain)?.[0].length ?? depth + 2;
  const lines = [""];
  let used = 0;
  for (const [word] of line.matchAll(WORD)) {
    const bare = word.replace(/^ +/, "");
    const spare = width - widthOf(bare);
    // A word that no line could hold is left to the terminal, which keeps it in one piece for copying.
    if (used > 0 && used + widthOf(word) > width && spare >= 0) {
      lines.push(" ".repeat(Math.min(hang, spare)) + bare);
      used = Math.min(hang, spare) + widthOf(bare);
    } else {
      lines[lines.length - 1] += word;
      used += widthOf(word);
      if (used > width) used = ((used - 1) % width) + 1;
    }
  }
  return lines;
}

/** Breaks prose between words and indents what follows, where a terminal would break it in mid-word. */
export function wrap(lines: string[], width: number): string[] {
  return width === Infinity ? lines : lines.flatMap((line) => wrapLine(line, width));
}
