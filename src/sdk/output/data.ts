// The plain data that Outputs are made from and evaluate to.
import { KdeployError } from "../../resource/errors.js";
import { type JsonObject, setOwn } from "../../resource/json.js";
import { UNKNOWN } from "../../resource/object.js";
import type { Path } from "../../resource/path.js";
import type { Lazy } from "./value.js";

// Registered, because an installed package may bring its own copy of the SDK.
export const LAZY = Symbol.for("kdeploy.output");
export const STATE: unique symbol = Symbol.for("kdeploy.resource");
/** Gives the data behind a callback's watched argument, and the open places in it. */
export const WATCHED = Symbol.for("kdeploy.watched");

export function lazyOf(value: unknown): Lazy | undefined {
  return typeof value === "object" && value !== null ? (value as { [LAZY]?: Lazy })[LAZY] : undefined;
}

export const isResource = (value: unknown): boolean => typeof value === "object" && value !== null && STATE in value;

/** A list, or an object that is only its fields: not an Output, a resource, a promise, a date and so on. */
export function isContainer(value: unknown): value is JsonObject {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || Array.isArray(value)) return true;
  if (lazyOf(value) || isResource(value)) return false;
  return prototype === null || Object.prototype.toString.call(value) === "[object Object]";
}

const KEYS = Symbol("keys");

/** Lets a list's items also be read by key, which is how some of Pulumi's groups give their resources. */
export function withKeys<T>(list: T[], keys: JsonObject): T[] {
  for (const [key, value] of Object.entries(keys))
    Object.defineProperty(list, key, { value, configurable: true, writable: true });
  return Object.defineProperty(list, KEYS, { value: keys });
}

const MAX_DEPTH = 200;

/** A deep copy. `leaf` sees, and may replace, every object that is not a container. `onOpen` hears of open data. */
export function copy(
  root: unknown,
  leaf?: (value: object, path: Path) => unknown,
  onOpen?: (path: Path) => void,
): unknown {
  const path: (string | number)[] = [];
  function child(step: string | number, value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (path.push(step) > MAX_DEPTH)
      throw new KdeployError(`the value at ${path.slice(0, 6).join(".")}… contains itself`);
    const result = visit(value);
    path.pop();
    return result;
  }
  function visit(given: object): unknown {
    if (!isContainer(given)) return leaf ? leaf(given, [...path]) : given;
    const watched = (given as { [WATCHED]?: { data: JsonObject; open: Path[] } })[WATCHED];
    for (const place of watched?.open ?? []) onOpen?.([...path, ...place]);
    const value = watched?.data ?? given;
    if (Array.isArray(value)) {
      const list = value.map((item, index) => child(index, item));
      return KEYS in value ? withKeys(list, value[KEYS] as JsonObject) : list;
    }
    const prototype = Object.getPrototypeOf(value);
    const result: JsonObject = prototype === Object.prototype || !prototype ? {} : Object.create(prototype);
    for (const key of Object.keys(value)) setOwn(result, key, child(key, value[key]));
    return result;
  }
  return typeof root === "object" && root !== null ? visit(root) : root;
}

/** Sets a place in data that the caller owns. Gives the root, which the empty path replaces. */
export function put(root: unknown, path: Path, value: unknown): unknown {
  if (path.length === 0) return value;
  const parent = path.slice(0, -1).reduce((data, step) => (data as JsonObject)[step], root);
  setOwn(parent as JsonObject, String(path.at(-1)), value);
  return root;
}

export function holdsUnknown(value: unknown): boolean {
  if (!isContainer(value)) return value === UNKNOWN;
  for (const key in value) if (holdsUnknown(value[key])) return true;
  return false;
}

export function sameData(a: unknown, b: unknown): boolean {
  if (!isContainer(a) || !isContainer(b)) return Object.is(a, b);
  const keys = Object.keys(a);
  if (Array.isArray(a) !== Array.isArray(b) || keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => Object.hasOwn(b, key) && sameData(a[key], b[key]));
}

/** The path and value of everything in `value` that is not a container. */
export function leaves(value: unknown, path: Path = []): [Path, unknown][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leaves(item, [...path, index]));
  if (!isContainer(value)) return value === undefined ? [] : [[path, value]];
  return Object.keys(value).flatMap((key) => leaves(value[key], [...path, key]));
}
