import { inspect } from "node:util";
import { isObject } from "./json.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import { at, type Path, withValue } from "./path.js";
import { type SecretPart, secretParts, urlEncodedForms } from "./secrets-parts.js";

/** Stands for a secret value in a plan, a report or the state file. */
export const SECRET = "(secret)";

export function isSecretObject({ apiVersion, kind }: { apiVersion: string; kind: string }): boolean {
  return apiVersion === "v1" && kind === "Secret";
}

/** The paths of a Secret's values; none for any other kind. */
export function secretDataPaths(object: KubeObject): Path[] {
  if (!isSecretObject(object)) return [];
  return ["data", "stringData"].flatMap((field) => {
    const data = object[field];
    return isObject(data) ? Object.keys(data).map((key) => [field, key]) : data === undefined ? [] : [[field]];
  });
}

/** The annotations in which kapp, Fleet and various operators keep the Secret that they applied, plain or packed. */
export function appliedCopyPaths(object: KubeObject): Path[] {
  const names = isSecretObject(object) ? Object.keys(object.metadata.annotations ?? {}) : [];
  return names
    .filter((name) => /(original|applied)(-\w+)?$/.test(name))
    .map((name) => ["metadata", "annotations", name]);
}

export function redact<T>(object: T, paths: readonly Path[]): T {
  return paths.reduce((masked, path) => {
    const value = at(masked, ...path);
    return value === undefined || value === UNKNOWN ? masked : withValue(masked, path, SECRET);
  }, object);
}

/** Shorter texts occur everywhere, and blanking each occurrence would itself give them away. */
const MIN_LENGTH = 4;
/** Thousands of objects go through the same few short messages, and each scrub costs as much as there are secrets. */
const MEMO = { textLength: 300, entries: 20_000 };

/** The ways in which a program may print a text. */
function printedForms(text: string): string[] {
  const quoted = /^[\w+/=.-]*$/.test(text)
    ? []
    : [JSON.stringify(text), inspect(text, { compact: true, maxStringLength: null })];
  return [
    text.trim(),
    ...quoted.map((form) => form.slice(1, -1)),
    Buffer.from(text).toString("base64"),
    ...(text.length <= 4096 ? urlEncodedForms(text) : []),
  ];
}

/**
 * Where a part of a secret is blanked. A file in a Secret also holds host names, ports and plain words, and blanking
 * those in a plan or a message would hide the objects that share them.
 */
function reachOf({ text, credential }: SecretPart): "everywhere" | "logs" | "nowhere" {
  if (text.trim().length < MIN_LENGTH || /^(true|false|null|none)$/i.test(text)) return "nowhere";
  if (credential) return text.length < 8 || /^[a-z]{1,11}$/.test(text) ? "logs" : "everywhere";
  return text.length >= 8 || (text.length >= 6 && /\d/.test(text) && /[a-z]/i.test(text)) ? "logs" : "nowhere";
}

function occurrences(text: string, value: string): [number, number][] {
  const found: [number, number][] = [];
  for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length)) {
    found.push([at, at + value.length]);
  }
  return found;
}

/** Replaces each run of overlapping values with one placeholder, and leaves the placeholders that are there. */
function blank(text: string, values: Iterable<string>, minLength: number): string {
  const ranges: [number, number][] = [];
  for (const value of values) {
    if (value.length < minLength || !text.includes(value)) continue;
    for (const range of occurrences(text, value)) ranges.push(range);
  }
  if (ranges.length === 0) return text;
  let [clean, done] = ["", 0];
  for (const [start, end] of ranges.concat(occurrences(text, SECRET)).sort(([a], [b]) => a - b)) {
    if (start >= done) clean += text.slice(done, start) + SECRET;
    done = Math.max(done, end);
  }
  return clean + text.slice(done);
}

/** The secret values of a run, to scrub from text that kdeploy did not write: server messages, events and logs. */
export class Secrets {
  readonly #added = new Set<string>();
  readonly #values = new Set<string>();
  /** `#values`, and the parts that are blanked in logs alone. */
  readonly #logValues = new Set<string>();
  /** Added, but not yet taken apart: most runs scrub little or nothing. */
  readonly #pending: string[] = [];
  readonly #memo = new Map<string, string>();

  /** Takes a value, or each value within a list or an object. */
  add(value: unknown): void {
    if (typeof value === "object" && value !== null) {
      for (const item of Object.values(value)) this.add(item);
    } else if (
      value !== undefined &&
      value !== null &&
      typeof value !== "boolean" &&
      value !== UNKNOWN &&
      value !== SECRET
    ) {
      const text = String(value);
      if (text.trim().length < MIN_LENGTH || this.#added.has(text)) return;
      this.#added.add(text);
      this.#pending.push(text);
      this.#memo.clear();
    }
  }

  addFrom(object: KubeObject, paths: readonly Path[]): void {
    for (const path of paths) {
      const value = at(object, ...path);
      this.add(value);
      if (
        isSecretObject(object) &&
        path[0] === "data" &&
        typeof value === "string" &&
        value !== UNKNOWN &&
        value !== SECRET
      ) {
        this.add(Buffer.from(value, "base64").toString());
      }
    }
  }

  /** Blanks the values, their lines and the credentials within them, if they have at least `minLength` characters. */
  scrub(text: string, minLength = 0): string {
    this.#index();
    if (text.length > MEMO.textLength) return blank(text, this.#values, minLength);
    const key = `${minLength} ${text}`;
    const clean = this.#memo.get(key) ?? blank(text, this.#values, minLength);
    if (this.#memo.size < MEMO.entries) this.#memo.set(key, clean);
    return clean;
  }

  /** Also blanks the other values that a program may have parsed out of a secret. */
  scrubLog(text: string): string {
    this.#index();
    return blank(text, this.#logValues, 0);
  }

  #index(): void {
    const keep = (forms: string[], everywhere: boolean) => {
      for (const form of forms) {
        this.#logValues.add(form);
        if (everywhere) this.#values.add(form);
      }
    };
    for (const text of this.#pending.splice(0)) {
      // A log shows a key or a configuration file a line at a time. Its shortest lines are only its syntax.
      const lines = text.includes("\n") ? text.split("\n").map((line) => line.trim()) : [];
      keep([...printedForms(text), ...lines.filter((line) => line.length >= 8)], true);
      for (const part of secretParts(text)) {
        const reach = reachOf(part);
        if (reach !== "nowhere") keep(printedForms(part.text), reach === "everywhere");
      }
    }
  }
}
