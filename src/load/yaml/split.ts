export interface Piece {
  /** Its offset in the file. */
  start: number;
  text: string;
}

const SEPARATOR = /(?<=^|\n)---[ \t]*(?:#[^\n]*)?\n/g;
const CONTENT = /(?:^|\n)(?!%)[ \t]*[^\s#]/;
const JSON_TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\}\s*(?=\{)|[{}]/g;

/**
 * Cuts a file at each `---` and between JSON objects in a row, as kubectl does before it parses. One broken document
 * then hides no other, and only one document's events are in memory at a time.
 */
export function* split(text: string): Generator<Piece> {
  let start = 0;
  for (const separator of [...text.matchAll(SEPARATOR), undefined]) {
    const piece = text.slice(start, separator?.index);
    if (/^\s*\{\s*"/.test(piece)) yield* jsonObjects(piece, start);
    else if (CONTENT.test(piece)) yield { start, text: piece };
    if (separator) start = separator.index + separator[0].length;
  }
}

function* jsonObjects(text: string, offset: number): Generator<Piece> {
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    if (token === "{") depth++;
    else if (token.startsWith("}") && --depth === 0 && text[index + token.length] === "{") {
      yield { start: offset + start, text: text.slice(start, index + 1) };
      start = index + token.length;
    }
  }
  yield { start: offset + start, text: text.slice(start) };
}
