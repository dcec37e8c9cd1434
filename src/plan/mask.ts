import { holdsPassword, isPlainSetting, nameAt } from "../resource/credentials.js";
import { deepEqual, isObject, type JsonObject } from "../resource/json.js";
import { type KubeObject, UNKNOWN } from "../resource/object.js";
import { at, leavesOf, objectsAt, type Path, withValue } from "../resource/path.js";
import { isSecretObject, redact, SECRET, secretsOf } from "../resource/secret-marks.js";
import { Secrets } from "../resource/secrets.js";
import { namesCredential } from "../resource/secrets-parts.js";

/** Stands for a secret that is about to change, so that it differs from SECRET until the diff is made. */
export const FORMER_SECRET = "kdeploy-former-secret-1f6a";

/**
 * Where a manifest's path lies in another form of the object, whose lists may be in another order. Where an item
 * cannot be told by its name, each item counts that the manifest does not show in the clear.
 */
export function carry(path: Path, manifest: KubeObject, target: unknown, depth = 0): Path[] {
  const step = path[depth];
  if (target === undefined) return [];
  if (step === undefined) return [[]];
  let steps = [step];
  if (typeof step === "number" && Array.isArray(target)) {
    const list = at(manifest, ...path.slice(0, depth));
    const name = at(list, step, "name");
    const isSecret = (index: number) =>
      secretsOf(manifest).some((other) => deepEqual(other.slice(0, depth + 1), [...path.slice(0, depth), index]));
    const inTheClear = (item: unknown) =>
      Array.isArray(list) && list.some((known, index) => !isSecret(index) && deepEqual(known, item));
    const named = typeof name === "string" && path[depth + 1] !== "name";
    steps = [...target.keys()].filter((index) =>
      named ? at(target, index, "name") === name : !inTheClear(target[index]),
    );
  }
  return steps.flatMap((next) => carry(path, manifest, at(target, next), depth + 1).map((rest) => [next, ...rest]));
}

/** The annotations of a Secret that quote one of its values. */
function copiesIn(object: KubeObject): Path[] {
  if (!isSecretObject(object)) return [];
  const values = new Secrets();
  values.addFrom(object);
  return Object.entries(object.metadata.annotations ?? {})
    .filter(([, text]) => values.scrub(String(text)) !== String(text))
    .map(([name]) => ["metadata", "annotations", name]);
}

/** Each item of an `env` list, at any depth, since a custom resource keeps its pod templates where it likes. */
export function envItems(value: unknown, path: Path = []): { path: Path; item: JsonObject }[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => envItems(item, [...path, index]));
  if (!isObject(value)) return [];
  return Object.keys(value).flatMap((key) =>
    key === "env"
      ? objectsAt(value, key).map((item, index) => ({ path: [...path, key, index], item }))
      : envItems(value[key], [...path, key]),
  );
}

/**
 * An `env` value that no manifest has was set by hand, as in an incident, and shows only if it is a plain setting. One
 * that a manifest has shows unless its name or its place in a URL says that it is a password.
 */
function secretsInEnv({ spec }: KubeObject, manifests: KubeObject[]): Path[] {
  const live = envItems(spec, ["spec"]);
  const declared = live.length > 0 ? manifests.flatMap((manifest) => envItems(manifest.spec)) : [];
  return live.flatMap(({ path, item: { name, value } }) => {
    const namesakes = declared.map(({ item }) => item).filter((item) => item.name === name);
    if (typeof value !== "string") return [];
    const isSecret = namesakes.some((item) => item.value === value)
      ? holdsPassword(String(name), value)
      : namesakes.some((item) => at(item, "valueFrom", "secretKeyRef")) || !isPlainSetting(String(name), value);
    return isSecret ? [[...path, "value"]] : [];
  });
}

/** The passwords that no manifest has, such as an argument, an annotation or a ConfigMap's key that was added by hand. */
function undeclaredPasswords(object: KubeObject, manifests: KubeObject[]): Path[] {
  const declared = new Set(manifests.flatMap((manifest) => leavesOf(manifest).map(([, value]) => value)));
  const { metadata, status: _, ...content } = object;
  return leavesOf({ ...content, metadata: { annotations: metadata.annotations } }).flatMap(([path, text]) => {
    if (typeof text !== "string" || declared.has(text)) return [];
    const name = nameAt(object, path);
    // As for a variable, the name of a ConfigMap's key is enough.
    const isNamed = /^(data|binaryData)$/.test(String(path[0])) && namesCredential(name) && !isPlainSetting(name, text);
    return isNamed || holdsPassword(name, text) ? [path] : [];
  });
}

/** The places of secret values in a live object or a dry run's result. */
function secretsInLive(object: KubeObject, manifests: KubeObject[]): Path[] {
  return [
    ...secretsOf(object),
    ...manifests.flatMap((manifest) => secretsOf(manifest).flatMap((path) => carry(path, manifest, object))),
    ...secretsInEnv(object, manifests),
    ...undeclaredPasswords(object, manifests),
  ];
}

/** A manifest without the values that a diff from its `earlier` forms would mask. */
export function maskedManifest(manifest: KubeObject, earlier: KubeObject[]): KubeObject {
  return redact(manifest, [...secretsInLive(manifest, [manifest, ...earlier]), ...copiesIn(manifest)]);
}

/** Both sides with their secrets masked, in such a way that they still differ wherever they did. */
export function maskPair(before: KubeObject, after: KubeObject, manifests: KubeObject[]): [KubeObject, KubeObject] {
  let [left, right] = [before, after];
  const copies = [...copiesIn(before), ...copiesIn(after)];
  const pathsIn = (object: KubeObject) => [
    ...secretsInLive(object, manifests),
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
