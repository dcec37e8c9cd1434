import { deepEqual } from "../resource/json.js";
import { type KubeObject, UNKNOWN } from "../resource/object.js";
import { at, type Path, withValue } from "../resource/path.js";
import { appliedCopyPaths, isSecretObject, SECRET, Secrets, secretDataPaths } from "../resource/secrets.js";

/** A manifest, as it is or as it was, with the places of its secret values. */
export interface Marked {
  manifest: KubeObject;
  secretPaths?: readonly Path[];
}

/** Stands for a secret that is about to change, so that it differs from SECRET until the diff is made. */
export const FORMER_SECRET = "kdeploy-former-secret-1f6a";

/**
 * Where a manifest's path lies in another form of the object, whose lists may be in another order. Where an item
 * cannot be told by its name, each item counts that the manifest does not show in the clear.
 */
export function carry(path: Path, marked: Marked, target: unknown, depth = 0): Path[] {
  const step = path[depth];
  if (target === undefined) return [];
  if (step === undefined) return [[]];
  let steps = [step];
  if (typeof step === "number" && Array.isArray(target)) {
    const list = at(marked.manifest, ...path.slice(0, depth));
    const name = at(list, step, "name");
    const isSecret = (index: number) =>
      marked.secretPaths?.some((other) => deepEqual(other.slice(0, depth + 1), [...path.slice(0, depth), index]));
    const inTheClear = (item: unknown) =>
      Array.isArray(list) && list.some((known, index) => !isSecret(index) && deepEqual(known, item));
    const named = typeof name === "string" && path[depth + 1] !== "name";
    steps = [...target.keys()].filter((index) =>
      named ? at(target, index, "name") === name : !inTheClear(target[index]),
    );
  }
  return steps.flatMap((next) => carry(path, marked, at(target, next), depth + 1).map((rest) => [next, ...rest]));
}

/** The annotations of a Secret that hold a copy of it, or of one of its values. */
function copiesIn(object: KubeObject): Path[] {
  if (!isSecretObject(object)) return [];
  const values = new Secrets();
  values.addFrom(object, secretDataPaths(object));
  const quoting = Object.entries(object.metadata.annotations ?? {})
    .filter(([, text]) => values.scrub(String(text)) !== String(text))
    .map(([name]) => ["metadata", "annotations", name]);
  return [...appliedCopyPaths(object), ...quoting];
}

/** The places of secret values in a live object or a dry run's result. */
export function secretPathsIn(object: KubeObject, marks: Marked[]): Path[] {
  return [
    ...secretDataPaths(object),
    ...marks.flatMap((marked) => (marked.secretPaths ?? []).flatMap((path) => carry(path, marked, object))),
  ];
}

/** Both sides with their secrets masked, in such a way that they still differ wherever they did. */
export function maskPair(before: KubeObject, after: KubeObject, marks: Marked[]): [KubeObject, KubeObject] {
  let [left, right] = [before, after];
  const copies = [...copiesIn(before), ...copiesIn(after)];
  const pathsIn = (object: KubeObject) => [
    ...secretPathsIn(object, marks),
    ...copies.filter((path) => at(object, ...path) !== undefined),
  ];
  const coming = new Map<string, unknown[]>();
  // List positions shift, so values are paired by the fields above them and the names of the items on the way.
  const placeOf = (object: KubeObject, path: Path) =>
    JSON.stringify(
      path.map((step, i) =>
        typeof step === "number" && path[i + 1] !== "name"
          ? (at(object, ...path.slice(0, i + 1), "name") ?? step)
          : step,
      ),
    );
  for (const path of pathsIn(after)) {
    const value = at(after, ...path);
    coming.set(placeOf(after, path), [...(coming.get(placeOf(after, path)) ?? []), value]);
    if (value !== UNKNOWN) right = withValue(right, path, SECRET);
  }
  for (const path of pathsIn(before)) {
    const value = at(before, ...path);
    const stays = coming.get(placeOf(before, path))?.some((next) => value === SECRET || deepEqual(next, value));
    left = withValue(left, path, stays ? SECRET : FORMER_SECRET);
  }
  return [left, right];
}
