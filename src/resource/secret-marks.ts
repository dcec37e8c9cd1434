// A secret value's mark lies on the map that holds the value, under a symbol. So the mark goes wherever that map goes:
// through a spread copy, `withValue`, or a list that is reordered. JSON, YAML and `deepEqual` do not see it.
// For example, the mark of `env[2].value` is on the item `env[2]`, and still holds once `env[0]` has been dropped.
// Two kinds of value need no mark: a Secret's data, and SECRET itself, which stands for a value that was withheld.
import { isObject } from "./json.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import { at, formatPath, type Path, withValue } from "./path.js";

/** Stands for a secret value in a plan, a report or the state file. */
export const SECRET = "(secret)";

// Registered, because a program may load a second copy of the package.
const MARKS = Symbol.for("kdeploy.secret");

/** The marks are relative to the map: a key, followed by indexes for an item of a list. */
type Holder = { [MARKS]?: ReadonlySet<string> };

export function isSecretObject({ apiVersion, kind }: { apiVersion: string; kind: string }): boolean {
  return apiVersion === "v1" && kind === "Secret";
}

/** A copy in which the values at these paths are secret. */
export function markSecret<T extends object>(root: T, paths: readonly Path[]): T {
  return paths.reduce((marked, path) => {
    const depth = path.findLastIndex((step) => typeof step === "string");
    const holder = depth >= 0 && at(marked, ...path.slice(0, depth));
    if (!isObject(holder)) return marked;
    const marks = new Set((holder as Holder)[MARKS]).add(formatPath(path.slice(depth)));
    return withValue(marked, path.slice(0, depth), { ...holder, [MARKS]: marks });
  }, root);
}

/** The marks within a value, which a structured clone would drop. A clone of both keeps them together. */
export type Marks = [holder: object, marks: ReadonlySet<string>][];

export function marksIn(value: unknown, found: Marks = [], seen = new Set<object>()): Marks {
  if (typeof value !== "object" || value === null || seen.has(value)) return found;
  seen.add(value);
  const marks = (value as Holder)[MARKS];
  if (marks) found.push([value, marks]);
  for (const item of Object.values(value)) marksIn(item, found, seen);
  return found;
}

export function restoreMarks(marks: Marks): void {
  for (const [holder, own] of marks) (holder as Holder)[MARKS] = own;
}

export const isMarked = (map: object, key: string): boolean => (map as Holder)[MARKS]?.has(formatPath([key])) === true;

/** A Secret's values, and the annotations in which kapp, Fleet and various operators keep a copy of them. */
function secretByKind(object: KubeObject): Path[] {
  if (!isSecretObject(object)) return [];
  const values = ["data", "stringData"].flatMap((field) => {
    const data = object[field];
    return isObject(data) ? Object.keys(data).map((key) => [field, key]) : data === undefined ? [] : [[field]];
  });
  const copies = Object.keys(object.metadata?.annotations ?? {}).filter((name) =>
    /(original|applied)(-\w+)?$/.test(name),
  );
  return [...values, ...copies.map((name) => ["metadata", "annotations", name])];
}

const found = new WeakMap<object, readonly Path[]>();

/** Where an object has secret values. */
export function secretsOf(object: KubeObject): readonly Path[] {
  const known = found.get(object);
  if (known) return known;
  const paths = new Map(secretByKind(object).map((path) => [formatPath(path), path]));
  const path: (string | number)[] = [];
  function visit(step: string | number, value: unknown, marks: Holder[typeof MARKS], depth: number): void {
    path.push(step);
    if (value === SECRET || marks?.has(formatPath(path.slice(depth)))) paths.set(formatPath(path), [...path]);
    else if (Array.isArray(value)) for (let i = 0; i < value.length; i++) visit(i, value[i], marks, depth);
    else if (isObject(value)) visitMap(value);
    path.pop();
  }
  function visitMap(map: Record<string, unknown>): void {
    for (const key in map) visit(key, map[key], (map as Holder)[MARKS], path.length);
  }
  visitMap(object);
  found.set(object, [...paths.values()]);
  return secretsOf(object);
}

export const hasSecrets = (object: KubeObject): boolean => secretsOf(object).length > 0;

/** Where a stored copy of a manifest lacks its secret values. */
export const withheldIn = (object: KubeObject): Path[] =>
  secretsOf(object).filter((path) => at(object, ...path) === SECRET);

/** A copy with SECRET at these paths, which by default are those of the object's own secret values. */
export function redact(object: KubeObject, paths = secretsOf(object)): KubeObject {
  return paths.reduce((masked, path) => {
    const value = at(masked, ...path);
    return value === undefined || value === UNKNOWN ? masked : withValue(masked, path, SECRET);
  }, object);
}

/** The text of a secret value. That of a Secret's `data` is decoded. Undefined if it is no text, or is not known. */
export function plainTextAt(object: KubeObject, path: Path): string | undefined {
  const value = at(object, ...path);
  if (typeof value !== "string" || value === UNKNOWN || value === SECRET) return undefined;
  return isSecretObject(object) && path[0] === "data" ? Buffer.from(value, "base64").toString() : value;
}

/** A value that may be secret: wholly, or only at `secretPaths`. */
type MaybeSecret = { value: unknown; secret?: boolean; secretPaths?: readonly Path[] };

const secretPlaces = ({ secret, secretPaths = [[]] }: MaybeSecret) => (secret ? secretPaths : []);
export const secretValuesOf = (held: MaybeSecret): unknown[] =>
  secretPlaces(held).map((path) => at(held.value, ...path));
export const isWithheld = (held: MaybeSecret): boolean => secretValuesOf(held).includes(SECRET);
export const maskedValue = (held: MaybeSecret): unknown =>
  secretPlaces(held).reduce((masked, path) => withValue(masked, path, SECRET), held.value);
