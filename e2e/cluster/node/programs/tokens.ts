// Splits a shell script into operators and words.

/** Thrown for a script that needs more of the shell than the node has. */
export class Unsupported extends Error {}

export type Part = { text: string } | { variable: string; fallback: string };

export interface Token {
  /** The token as it was written, so that a quoted `"done"` is no keyword. */
  source: string;
  /** Absent for an operator. */
  parts?: Part[];
}

const BLANK = /^(?:[ \t]|\\\n|#[^\n]*)+/;
const OPERATOR = /^(?:&&|\|\||[12]?>&[12]|[12]?>>?|[;&()\n])/;
const WORD = /^(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|\$\{[^}]*\}|[^\s;&|()<>'"\\])+/s;
const VARIABLE = /^\$(?:(\w+|\?)|\{(\w+)(?::?-([^}$]*))?\})/;

export function tokenize(script: string): Token[] {
  const tokens: Token[] = [];
  for (let rest = script.replace(BLANK, ""); rest; ) {
    const operator = OPERATOR.exec(rest)?.[0];
    const source = operator ?? WORD.exec(rest)?.[0];
    if (!source || (source.endsWith("$") && rest[source.length] === "(")) throw new Unsupported(rest.slice(0, 30));
    tokens.push(operator ? { source } : { source, parts: partsOf(source) });
    rest = rest.slice(source.length).replace(BLANK, "");
  }
  return tokens;
}

function partsOf(word: string): Part[] {
  const parts: Part[] = [];
  let quote = "";
  for (let at = 0; at < word.length; at++) {
    const character = word.charAt(at);
    const variable = character === "$" && VARIABLE.exec(word.slice(at));
    if (character === quote) quote = "";
    else if (quote === "'") parts.push({ text: character });
    else if (!quote && `'"`.includes(character)) quote = character;
    else if (character === "\\" && (!quote || '$`"\\'.includes(word.charAt(at + 1)))) {
      parts.push({ text: word.charAt(++at) });
    } else if (variable) {
      parts.push({ variable: variable[1] ?? variable[2] ?? "", fallback: variable[3] ?? "" });
      at += variable[0].length - 1;
    } else if (/^(`|\$[({])/.test(word.slice(at))) throw new Unsupported(word);
    else parts.push({ text: character });
  }
  return parts;
}
