import { getOwn, isObject, type JsonObject, setOwn } from "./json.js";

/** A place in an object: keys and list indexes. */
export type Path = readonly (string | number)[];

export function at(value: unknown, ...path: Path): unknown {
  let current = value;
  // The most called function of a run, which ends before V8 has optimized an iterator away.
  for (let depth = 0; depth < path.length && current !== undefined; depth++) {
    const step = path[depth] as string | number;
    current = typeof step === "string" ? getOwn(current, step) : Array.isArray(current) ? current[step] : undefined;
  }
  return current;
}

export function textAt(value: unknown, ...path: Path): string | undefined {
  const found = at(value, ...path);
  return typeof found === "string" ? found : undefined;
}

/** The objects in the list at a path. Manifests are read before they are validated, so any shape is allowed. */
export function objectsAt(value: unknown, ...path: Path): JsonObject[] {
  const found = at(value, ...path);
  return Array.isArray(found) ? found.filter(isObject) : [];
}

export function textsAt(value: unknown, ...path: Path): string[] {
  const found = at(value, ...path);
  return Array.isArray(found) ? found.filter((item) => typeof item === "string") : [];
}

/** A copy with the value at a path replaced, or removed if it is undefined. What is off the path is shared. */
export function withValue<T>(root: T, path: Path, value: unknown): T {
  const step = path[0];
  if (step === undefined) return value as T;
  if (value === undefined && at(root, ...path) === undefined) return root;
  const child = withValue(at(root, step), path.slice(1), value);
  if (typeof step === "number") {
    const list: unknown[] = Array.isArray(root) ? [...root] : [];
    list.splice(step, 1, ...(child === undefined ? [] : [child]));
    return list as T;
  }
  const copy: JsonObject = isObject(root) ? { ...root } : {};
  if (child === undefined) delete copy[step];
  else setOwn(copy, step, child);
  return copy as T;
}

/** Each scalar within JSON, with its path. */
export function leavesOf(value: unknown, path: Path = []): [Path, unknown][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leavesOf(item, [...path, index]));
  return isObject(value) ? Object.keys(value).flatMap((key) => leavesOf(value[key], [...path, key])) : [[path, value]];
}

export function appendKey(prefix: string, key: string): string {
  if (!/^[A-Za-z_$][\w$-]*$/.test(key)) return `${prefix}[${JSON.stringify(key)}]`;
  return prefix ? `${prefix}.${key}` : key;
}

export function formatPath(path: Path): string {
  return path.reduce<string>(
    (text, step) => (typeof step === "number" ? `${text}[${step}]` : appendKey(text, step)),
    "",
  );
}

/** The map at a path, or an empty map. */
export function mapAt(value: unknown, ...path: Path): JsonObject {
  const found = at(value, ...path);
  return isObject(found) ? found : {};
}
