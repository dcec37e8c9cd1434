// A Secret's password is often repeated in the clear, as in the DATABASE_URL of a container. Such copies are secret too.
// But a Secret also holds host names and plain words, and masking `postgres` must not hide every image and label.

import { isObject } from "./json.js";
import { getOrCreate } from "./maps.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import { at, type Path, textAt, withValue } from "./path.js";
import { markSecret, plainTextAt, SECRET, secretsOf } from "./secret-marks.js";
import { isKeyword, namesCredential, printedForms, secretParts } from "./secrets-parts.js";

/** A word, a number, a quantity, or a part of a version or a zone. */
const PLAIN_WORD = /^([A-Z]?[a-z]{2,20}([A-Z][a-z]{2,20})*|[A-Z]{1,20}|\d{1,8}[a-zA-Z]{0,2}|[a-zA-Z\d]{0,4})$/;

/** Letters, a digit and a symbol, as a password policy demands. */
const CHOSEN_PASSWORD = /^(?=.*[a-zA-Z]{3})(?=.*\d)(?=.*[!#$%^&*~?])[^\s/(){}]{8,64}$/;
/** The places of a password in a command line, in XML and in a login. */
const PASSWORD_PLACES = /(?:pass(?:word|wd)?|pwd|token)\W{1,4}(\w+)|(?<!\w)(\w+)@|(?<!\S)-p ?(\w+)/gi;

/** Whether a text reads as a setting, such as `debug` or `http://api.shop:8080/v2`, and not as a credential. */
export function isPlainSetting(name: string, text: string): boolean {
  if (/^(true|false|)$/i.test(text)) return true;
  const words = text.split(/[^a-zA-Z\d]+/);
  return (
    !namesCredential(name) &&
    words.every((word) => PLAIN_WORD.test(word)) &&
    // As in a licence key.
    words.filter((word) => /\d/.test(word) && /[A-Z]/.test(word)).length < 3 &&
    !CHOSEN_PASSWORD.test(text) &&
    !secretParts(text).some(({ credential }) => credential)
  );
}

/** Whether a variable has a password, by its name or within its text. `$(NAME)` only refers to a password. */
export function holdsPassword(name: string, text: string): boolean {
  const parts = [{ text, credential: namesCredential(name) }, ...secretParts(text)];
  return parts.some(
    (part) => part.credential && !/^\$[({]|^\$[A-Z_]+$/.test(part.text) && !isPlainSetting("", part.text),
  );
}

/** A credential of this length or more is looked for within any text. */
const WINDOW = 6;
/** What names an object or an image shows everywhere, so masking it here would hide nothing. */
const NAMES = new Set<unknown>(["apiVersion", "kind", "name", "generateName", "namespace", "image"]);

/** The key of a value. For an item of `env` that is its name, and for an argument it is the flag before it. */
export function nameAt(root: unknown, path: Path): string {
  const index = path.at(-1);
  const before = typeof index === "number" ? textAt(root, ...path.slice(0, -1), index - 1) : undefined;
  if (before && /^-[\w.-]+$/.test(before)) return before;
  const key = String(path.findLast((step) => typeof step === "string") ?? "");
  return (key === "value" && textAt(root, ...path.slice(0, -1), "name")) || key;
}

/** The passwords, tokens and keys among secret values. */
export class Credentials {
  /** By their first WINDOW characters. */
  readonly #texts = new Map<string, Set<string>>();
  /** Passwords that are short, or a plain word. Each counts only where it stands as a password. */
  readonly #words = new Set<string>();
  /** Added, but not yet taken apart: a run with no change looks for none. */
  readonly #pending: [KubeObject, readonly Path[]][] = [];

  addFrom(object: KubeObject, paths = secretsOf(object)): void {
    if (paths.length > 0) this.#pending.push([object, paths]);
  }

  /** The paths of the texts in a value that hold a credential. `name` is that of the value itself. */
  copiesIn(root: unknown, name = ""): Path[] {
    for (const [object, paths] of this.#pending.splice(0))
      for (const path of paths) this.#add(nameAt(object, path), plainTextAt(object, path)?.trim() ?? "");
    if (this.#texts.size + this.#words.size === 0) return [];
    const found: Path[] = [];
    const path: (string | number)[] = [];
    const visit = (value: unknown): void => {
      if (typeof value === "string") {
        if (NAMES.has(path.at(-1) ?? name) || value === UNKNOWN) return;
        if (this.#holdsText(value) || this.#holdsWord(() => nameAt(root, path) || name, value)) found.push([...path]);
      } else if (Array.isArray(value) || isObject(value)) {
        for (const step of Array.isArray(value) ? value.keys() : Object.keys(value)) {
          path.push(step);
          visit(at(value, step));
          path.pop();
        }
      }
    };
    visit(root);
    return found;
  }

  markCopies(manifest: KubeObject): KubeObject {
    return markSecret(manifest, this.copiesIn(manifest));
  }

  maskCopies(value: unknown, name: string): unknown {
    return this.copiesIn(value, name).reduce((masked, path) => withValue(masked, path, SECRET), value);
  }

  #add(name: string, value: string): void {
    const isPublic = value.includes("BEGIN CERTIFICATE") && !value.includes("PRIVATE KEY");
    const whole = !isPublic && (namesCredential(name) || (value.length >= 8 && !isPlainSetting(name, value)));
    const parts = secretParts(value).flatMap(({ text, credential }) => (credential ? text : []));
    for (const text of whole ? [value, ...parts] : parts) {
      if (text.length < 4 || isKeyword(text)) continue;
      if (text.length < WINDOW || /^([a-z]{1,11}|\d{1,7})$/.test(text)) this.#words.add(text);
      else {
        for (const form of printedForms(text))
          getOrCreate(this.#texts, form.slice(0, WINDOW), () => new Set()).add(form);
      }
    }
  }

  #holdsText(text: string): boolean {
    for (let index = 0; index + WINDOW <= text.length; index++) {
      const forms = this.#texts.get(text.slice(index, index + WINDOW));
      if (forms) for (const form of forms) if (text.startsWith(form, index)) return true;
    }
    return false;
  }

  #holdsWord(name: () => string, text: string): boolean {
    if (this.#words.has(text)) return namesCredential(name());
    if (this.#words.size === 0 || !/[=:@>\s]|^-p/.test(text)) return false;
    return (
      [...text.matchAll(PASSWORD_PLACES)].some(([, ...found]) => found.some((word) => this.#words.has(word))) ||
      secretParts(text).some((part) => part.credential && this.#words.has(part.text))
    );
  }
}
