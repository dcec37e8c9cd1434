import { inspect } from "node:util";
import { isObject } from "./json.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import { at, type Path, withValue } from "./path.js";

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

/** The secret values of a run, to scrub from text that kdeploy did not write: server messages, events and logs. */
export class Secrets {
  readonly #values = new Set<string>();
  #sorted: string[] | undefined;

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
      // Shorter texts occur everywhere, and blanking each occurrence would itself give them away.
      if (text.trim().length < 4) return;
      const quoted = [JSON.stringify(text), inspect(text, { compact: true, maxStringLength: null })];
      // A log shows a key or a configuration file a line at a time. Its shortest lines are only its syntax.
      const lines = text.includes("\n") ? text.split("\n").map((line) => line.trim()) : [];
      for (const form of [
        text.trim(),
        ...lines.filter((line) => line.length >= 8),
        ...quoted.map((form) => form.slice(1, -1)),
        Buffer.from(text).toString("base64"),
      ]) {
        this.#values.add(form);
      }
      this.#sorted = undefined;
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

  scrub(text: string): string {
    this.#sorted ??= [...this.#values].sort((a, b) => b.length - a.length);
    return this.#sorted.reduce(
      (clean, value) => (clean.includes(value) ? clean.replaceAll(value, SECRET) : clean),
      text,
    );
  }
}
