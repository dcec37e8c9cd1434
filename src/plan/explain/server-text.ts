// Reads the API server's own words for a refusal, and cuts out the dumps that they may quote.
import { nearest, TEMPLATE_HINT } from "../../resource/hints.js";
import { getOwn, isObject } from "../../resource/json.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import type { Finding } from "./finding.js";

/**
 * Follows a field as the server writes it (`data[tls.crt]`, `spec.m.a.b`, `.containers[name="web"]`) through an
 * object, as far as the object goes. Only the object can say which dots are part of a key.
 */
export function resolveField(object: unknown, field: string): Path {
  const path: (string | number)[] = [];
  let rest = field;
  for (;;) {
    const value = at(object, ...path);
    const [bracket, inner = ""] = /^\.?\[((?:"(?:[^"\\]|\\.)*"|[^\]])*)\]/.exec(rest) ?? [];
    const dotted = rest.replace(/^\./, "");
    const step = Array.isArray(value)
      ? itemNamed(value, inner)
      : bracket
        ? inner
        : Object.keys(isObject(value) ? value : {})
            .filter((key) => key && dotted.startsWith(key) && /^($|[.[])/.test(dotted.slice(key.length)))
            .sort((a, b) => b.length - a.length)[0];
    if (step === undefined || at(value, step) === undefined) return path;
    path.push(step);
    rest = bracket ? rest.slice(bracket.length) : dotted.slice(String(step).length);
  }
}

/** By index, or the last item with these keys. A key that an item lacks may have been defaulted. */
function itemNamed(list: unknown[], selector: string): number | undefined {
  if (/^\d+$/.test(selector)) return Number(selector);
  const keys = [...selector.matchAll(/(\w+)=(?:"((?:[^"\\]|\\.)*)"|([^,]*))/g)];
  const fits = (item: unknown) =>
    keys.every(([, key = "", text, bare], index) => {
      const value = getOwn(item, key);
      return value === undefined ? index > 0 : String(value) === (text ?? bare);
    });
  return keys.length > 0 ? list.findLastIndex(fits) : undefined;
}

/** One line of `failed to create typed patch object`. */
export function typedPatchFindings(object: unknown, message: string): Finding[] {
  const lines = message.matchAll(
    /(?<=^ {2}|\): )(\.\S.*?): (field not declared|expected \w+|duplicate entries for key \[.*\]|element \d+: .*)/gm,
  );
  return [...lines].map(([, field = "", complaint = ""]) => {
    const key = /^duplicate entries for key (.*)/.exec(complaint)?.[1];
    const element = /^element (\d+): /.exec(complaint);
    const path = resolveField(object, field + (key ?? (element ? `[${element[1]}]` : "")));
    const name = formatPath(path);
    if (key)
      return { path, message: `${formatPath(path.slice(0, -1))} has two items ${key}`, hint: "Remove or change one." };
    if (element) return { path, message: `${name}: ${complaint.slice(element[0].length).replace(/,? got .*/, "")}` };
    if (complaint.startsWith("field"))
      return { path, message: `unknown field ${name}`, hint: "Check its spelling and indentation." };
    const type = complaint.slice("expected ".length).replace("numeric", "number");
    return { path, message: `${name} must be a ${type}`, needsQuotes: type === "string" };
  });
}

/** One cause of a 422. With `isSecret`, the value at its path is not repeated. */
export function causeFinding(
  object: unknown,
  cause: { field: string; message: string },
  isSecret: (path: Path) => boolean,
): Finding {
  const field = cause.field === "<nil>" ? "" : cause.field;
  const { what, value, why } = splitCause(cause.message);
  const text = /^".*"$/s.test(value) ? value.slice(1, -1) : undefined;
  let path = resolveField(object, field);
  // A bad label or annotation is reported against the whole map.
  const map = at(object, ...path);
  const entry = isObject(map) && text ? Object.keys(map).find((key) => key === text || map[key] === text) : undefined;
  if (entry !== undefined) path = [...path, entry];

  const shown =
    value.length <= 100 && !/^([[{&]|[\w.]+[({]|""$|null$|"(object|array|string)"$)/.test(value) && !isSecret(path)
      ? value
      : "";
  const reason = why
    .split("\n", 1)[0]
    ?.replace(/,? regex used for validation is '.*?'(?=\)|$)/g, "")
    .replace(`${field} in body `, "");
  const lead =
    what === "Required value" ? `${field} is required` : `${field}${field && ": "}${what.toLowerCase()} ${shown}`;
  const meant = shown && text && what === "Unsupported value" && nearest(text, why.match(/(?<=[ :]")[^"]+/g) ?? []);
  const hint = meant
    ? `Did you mean ${meant}?`
    : text?.includes("{{")
      ? TEMPLATE_HINT
      : /^\$\{?\w+\}?$/.test(text ?? "")
        ? "Variables in manifests are not substituted."
        : undefined;
  return { path, message: [lead.trim(), reason].filter(Boolean).join(": "), hint };
}

/** Splits `Invalid value: VALUE: why`, where the value may be a whole pod template. */
function splitCause(message: string): { what: string; value: string; why: string } {
  const [, what = "invalid", rest = message] = /^([A-Z][a-z]+(?: [a-z]+)?)(?:: |$)(.*)/s.exec(message) ?? [];
  const valued = /^(Invalid value|Unsupported value|Duplicate value|Not found|Too many)$/.test(what);
  if (!valued || !/^(["[{&]|[\w.]+[({]|-?[\d.]+(:|$)|(null|true|false):)/.test(rest))
    return { what, value: "", why: rest };
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}()]|: /g)) {
    if (token === ": " && depth === 0) return { what, value: rest.slice(0, index), why: rest.slice(index + 2) };
    if ("[{(".includes(token)) depth++;
    else if ("]})".includes(token)) depth--;
  }
  return { what, value: rest, why: "" };
}

/** Any other refusal: an admission denial, a quota, a missing right, a body that could not be decoded. */
export function plainFinding(message: string): Finding {
  const [, webhook, said] = /admission webhook "([^"]+)" denied the request:?\s*(.*)/s.exec(message) ?? [];
  const text = webhook
    ? `refused by the admission webhook ${webhook}${said && `: ${said}`}`
    : message
        .replace(/^\S+ "[^"]*" is (forbidden|invalid): /, "")
        .replace(/^failed to convert new object .*Kind=\w+: /s, "")
        .replace(/, got &.*/s, "");
  const hint = /^namespaces "[^"]+" not found/.test(text)
    ? "Add the Namespace to the input, or pass --create-namespace."
    : /too large|larger than max/i.test(text)
      ? "Kubernetes stores about 1 MiB an object. Split it."
      : undefined;
  return { path: [], message: text.length > 2000 ? `${text.slice(0, 2000)}…` : text.trim(), hint };
}
