import { stripVTControlCharacters } from "node:util";
import { Credentials } from "./credentials.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import { at } from "./path.js";
import { plainTextAt, SECRET, secretsOf } from "./secret-marks.js";
import { isKeyword, printedForms, type SecretPart, secretParts } from "./secrets-parts.js";

/** Shorter texts occur everywhere, and blanking each occurrence would itself give them away. */
const MIN_LENGTH = 4;
/** Thousands of objects go through the same few short messages, and each scrub costs as much as there are secrets. */
const MEMO = { textLength: 300, entries: 20_000 };

/**
 * Where a part of a secret is blanked. A file in a Secret also holds host names, ports and plain words, and blanking
 * those in a plan or a message would hide the objects that share them.
 */
function reachOf({ text, credential }: SecretPart): "everywhere" | "logs" | "nowhere" {
  if (text.trim().length < MIN_LENGTH || isKeyword(text)) return "nowhere";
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
  /** Those of the values that are masked within other objects too. */
  readonly credentials = new Credentials();
  readonly #added = new Set<string>();
  readonly #values = new Set<string>();
  /** `#values`, and the parts that are blanked in logs alone. */
  readonly #logValues = new Set<string>();
  /** Added, but not yet taken apart: most runs scrub little or nothing. */
  readonly #pending: string[] = [];
  readonly #memo = new Map<string, string>();

  /** `ofRun` also gets each value. What one project marks as secret must not depend on which others run with it. */
  constructor(private readonly ofRun?: Secrets) {}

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
      this.ofRun?.add(text);
      this.#added.add(text);
      this.#pending.push(text);
      this.#memo.clear();
    }
  }

  addFrom(object: KubeObject, paths = secretsOf(object)): void {
    for (const path of paths) this.add([at(object, ...path), plainTextAt(object, path)]);
    for (const secrets of [this, this.ofRun]) secrets?.credentials.addFrom(object, paths);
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
    const clean = blank(text, this.#logValues, 0);
    // Colours may interrupt a value, which would be whole again once a view has removed them.
    const plain = stripVTControlCharacters(clean).replace(/[^\P{Cc}\n\t]/gu, "");
    const cleaner = plain === clean ? plain : blank(plain, this.#logValues, 0);
    return cleaner === plain ? clean : cleaner;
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
