// Parses the subset of the POSIX shell that ../README.md lists.
import { type Token, tokenize, Unsupported } from "./tokens.js";

export interface Redirect {
  operator: string;
  target?: Token;
}

export type Statement =
  | { type: "command"; words: Token[] }
  | { type: "list"; statements: Statement[] }
  | { type: "&&" | "||"; left: Statement; right: Statement }
  | { type: "!" | "&" | "subshell"; body: Statement }
  | { type: "redirect"; body: Statement; redirects: Redirect[] }
  | { type: "if"; condition: Statement; body: Statement; otherwise?: Statement }
  | { type: "while" | "until"; condition: Statement; body: Statement }
  | { type: "for"; variable: string; words: Token[]; body: Statement };

const CLOSERS = ["then", "elif", "else", "fi", "do", "done", "}", ")"];

export function parse(script: string): Statement {
  const tokens = tokenize(script);
  const next = () => tokens[0]?.source ?? "";
  const accept = (...sources: string[]) => (sources.includes(next()) ? tokens.shift()?.source : undefined);
  const word = () => (tokens[0]?.parts ? tokens.shift() : undefined);

  function refuse(): never {
    throw new Unsupported(next() || "the end of the script");
  }

  function list(closer?: string): Statement {
    const statements: Statement[] = [];
    for (;;) {
      while (accept(";", "\n"));
      if (!tokens.length || CLOSERS.includes(next())) break;
      const body = chain();
      statements.push(accept("&") ? { type: "&", body } : body);
    }
    if (closer && !accept(closer)) refuse();
    return { type: "list", statements };
  }

  function chain(): Statement {
    let left = redirected();
    for (let type = accept("&&", "||"); type; type = accept("&&", "||")) {
      while (accept("\n"));
      left = { type: type as "&&" | "||", left, right: redirected() };
    }
    return left;
  }

  function redirected(): Statement {
    if (accept("!")) return { type: "!", body: redirected() };
    const words: Token[] = [];
    const redirects: Redirect[] = [];
    const block = compound();
    for (;;) {
      const operator = next();
      if (tokens[0]?.parts && !block) words.push(word() ?? refuse());
      else if (!tokens[0]?.parts && operator.includes(">")) {
        tokens.shift();
        redirects.push({ operator, target: operator.includes("&") ? undefined : (word() ?? refuse()) });
      } else break;
    }
    if (next() === "(" || !(block || words.length || redirects.length)) refuse();
    const body = block ?? { type: "command", words };
    return redirects.length ? { type: "redirect", body, redirects } : body;
  }

  function compound(): Statement | undefined {
    if (next() === "case" || next() === "function") refuse();
    if (accept("{")) return list("}");
    if (accept("(")) return { type: "subshell", body: list(")") };
    if (accept("if")) return conditional();
    if (accept("while")) return { type: "while", condition: list("do"), body: list("done") };
    if (accept("until")) return { type: "until", condition: list("do"), body: list("done") };
    if (!accept("for")) return undefined;
    const variable = word()?.source ?? refuse();
    if (!accept("in")) refuse();
    const words: Token[] = [];
    for (let each = word(); each; each = word()) words.push(each);
    list("do");
    return { type: "for", variable, words, body: list("done") };
  }

  function conditional(): Statement {
    const branch = { type: "if" as const, condition: list("then"), body: list() };
    if (accept("elif")) return { ...branch, otherwise: conditional() };
    if (accept("else")) return { ...branch, otherwise: list("fi") };
    return accept("fi") ? branch : refuse();
  }

  const program = list();
  return tokens.length ? refuse() : program;
}
