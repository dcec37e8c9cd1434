import { KdeployError } from "./errors.js";
import { isObject, stringifyJson } from "./json.js";
import { UNKNOWN } from "./object.js";
import { at, type Path } from "./path.js";

// kubectl's JSONPath differs from RFC 9535 and from the libraries for it: braces, no `$`, and dots escaped as `\.`.

export interface Match {
  path: Path;
  value: unknown;
}
export type Selector = (root: unknown) => Match[];
/** `adds`: a key that a map lacks matches too, with no value. */
type Step = (match: Match, adds?: boolean) => Match[];

function children({ path, value }: Match): Match[] {
  if (Array.isArray(value)) return value.map((item, index) => ({ path: [...path, index], value: item }));
  return isObject(value) ? Object.entries(value).map(([key, item]) => ({ path: [...path, key], value: item })) : [];
}

const descendants = (match: Match): Match[] => [match, ...children(match).flatMap(descendants)];

function child(step: string | number): Step {
  return ({ path, value }, adds) => {
    const key = typeof step === "number" && step < 0 && Array.isArray(value) ? value.length + step : step;
    const found = at(value, key);
    const isAdded = adds && typeof key === "string" && isObject(value ?? {});
    return found === undefined && !isAdded ? [] : [{ path: [...path, key], value: found }];
  };
}

const unquote = (text: string) => text.replace(/^(["'])(.*)\1$/s, "$2");
const unescaped = (text: string) => text.replace(/\\(.)/g, "$1");

const COMPARISONS: Record<string, (left: unknown, right: string) => boolean> = {
  "==": (left, right) => String(left) === right,
  "!=": (left, right) => String(left) !== right,
  "<": (left, right) => Number(left) < Number(right),
  "<=": (left, right) => Number(left) <= Number(right),
  ">": (left, right) => Number(left) > Number(right),
  ">=": (left, right) => Number(left) >= Number(right),
};

function filter(field: string, operator?: string, literal = ""): Step {
  const select = compilePath(field);
  const holds = COMPARISONS[operator ?? ""] ?? (() => true);
  return (match) => children(match).filter((item) => select(item.value).some((m) => holds(m.value, unquote(literal))));
}

const SYNTAX: [RegExp, (...groups: string[]) => Step][] = [
  [/^\.(?=\.)/, () => descendants],
  [/^(?:\.\*|\.?\[\*\])/, () => children],
  [/^\.((?:\\.|[^.[\]\s\\{}=])+)/, (key) => child(unescaped(key))],
  [/^\.?\[("[^"]*"|'[^']*')\]/, (key) => child(unescaped(unquote(key)))],
  [/^\[(-?\d+)\]/, (index) => child(Number(index))],
  [/^\[(-?\d*):(-?\d*)\]/, (from, to) => (match) => children(match).slice(Number(from), to ? Number(to) : undefined)],
  [/^\[\?\(\s*@([^\s=!<>)]*)\s*(?:(==|!=|<=|>=|<|>)\s*("[^"]*"|'[^']*'|[^\s)]+)\s*)?\)\]/, filter],
  // The way a preview names a list item: containers[name=web]
  [/^\[(\w+)=([^\]]*)\]/, (key, value) => filter(key, "==", value)],
];

function stepsOf(expression: string): Step[] {
  let rest = expression
    .trim()
    .replace(/^\{(.*)\}$/s, "$1")
    .trim()
    .replace(/^\$/, "");
  if (rest === ".") rest = "";
  else if (/^[^.[]/.test(rest)) rest = `.${rest}`;
  const steps: Step[] = [];
  while (rest) {
    const text = rest;
    const rule = SYNTAX.find(([pattern]) => pattern.test(text));
    const found = rule?.[0].exec(text);
    if (!rule || !found) {
      throw new KdeployError({
        message: `cannot read the path ${expression} from "${rest}" on`,
        hint: "Write a kubectl JSONPath, such as {.status.loadBalancer.ingress[0].ip}.",
      });
    }
    steps.push(rule[1](...found.slice(1)));
    rest = rest.slice(found[0].length);
  }
  return steps;
}

/** Compiles one path, with or without its braces and leading dot. */
export function compilePath(expression: string): Selector {
  const steps = stepsOf(expression);
  return (root) =>
    steps.reduce<Match[]>((matches, step) => matches.flatMap((one) => step(one)), [{ path: [], value: root }]);
}

/** The places that a path names, with those in maps that are yet to be added. Undefined if it leads only into UNKNOWN. */
export function placesToSet(expression: string, root: unknown): Path[] | undefined {
  let matches: Match[] = [{ path: [], value: root }];
  const steps = stepsOf(expression);
  for (const [index, step] of steps.entries()) {
    // `..image` means the images that there are.
    const next = matches.flatMap((one) => step(one, steps[index - 1] !== descendants));
    if (next.length === 0 && matches.some(({ value }) => value === UNKNOWN)) return undefined;
    matches = next;
  }
  return matches.map(({ path }) => path);
}

/**
 * Compiles a path, or text with paths in braces. A lone path keeps its value's type, and gives a list if it
 * matches more than once. The result is undefined if any path matches nothing.
 */
export function compileTemplate(template: string): (root: unknown) => unknown {
  const parts = template.split(/(\{[^{}]*\})/);
  if (parts.length === 1 || (parts.length === 3 && !parts[0] && !parts[2])) {
    const select = compilePath(template);
    return (root) => {
      const values = select(root).map((match) => match.value);
      return values.length > 1 ? values : values[0];
    };
  }
  const pieces = parts.map((part, index) => (index % 2 ? compilePath(part) : part));
  const show = ({ value }: Match) => (typeof value === "string" ? value : stringifyJson(value));
  return (root) => {
    const texts = pieces.map((piece) => (typeof piece === "string" ? [piece] : piece(root).map(show)));
    return texts.some((text) => text.length === 0) ? undefined : texts.map((text) => text.join(" ")).join("");
  };
}
