import { deepEqual, isObject } from "../../resource/json.js";
import { at, formatPath, type Path } from "../../resource/path.js";

/** The deepest places at which `a` is not as `b`. */
export function differences(a: unknown, b: unknown, path: Path = []): Path[] {
  const lists = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  const keys = lists ? [...a.keys()] : isObject(a) && isObject(b) ? Object.keys(a) : undefined;
  if (!keys) return deepEqual(a, b) ? [] : [path];
  return keys.flatMap((key) => differences(at(a, key), at(b, key), [...path, key]));
}

export const isName = (path: Path) => path.length === 2 && path[0] === "metadata" && path[1] === "name";

export const uniquePaths = (paths: Path[]) => [...new Map(paths.map((path) => [formatPath(path), path])).values()];

export const hasPath = (paths: Path[] | undefined, path: Path) => paths?.some((one) => deepEqual(one, path)) ?? false;
