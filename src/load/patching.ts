// The three ways in which an override edits a manifest. Each gives a copy that keeps the secret marks, and none puts a
// value into an error. A part that is UNKNOWN stays so, since the manifest is patched again once that part is known.
import { applyOperation, type Operation, unescapePathComponent } from "fast-json-patch";
import { KdeployError } from "../resource/errors.js";
import { groupOf } from "../resource/identity.js";
import { getOwn, isObject, type JsonObject, setOwn, stringifyJson } from "../resource/json.js";
import { placesToSet } from "../resource/jsonpath.js";
import { isBuiltInGroup } from "../resource/kinds.js";
import { hasUnknown, type KubeObject, UNKNOWN } from "../resource/object.js";
import { at, formatPath, leavesOf, objectsAt, type Path, withValue } from "../resource/path.js";
import { isSecretObject, markSecret, secretsOf } from "../resource/secret-marks.js";
import { BOOLEANS, NUMBERS } from "../sdk/kubernetes/generated/scalars.js";
import type { Host } from "../sdk/runtime.js";
import { mustBeString } from "./mistakes.js";

export type ConfigEntry = Host["config"][string];

/** Whoever knows kustomize expects containers to be merged by name, and would lose what the patch leaves out. */
function refuseLostContainers(before: unknown, after: unknown, path: Path): void {
  if (!/^(initC|c)ontainers$/.test(String(path.at(-1))) || objectsAt(after).length === 0) return;
  for (const [index, old] of objectsAt(before).entries()) {
    const next = objectsAt(after).find(({ name }) => name === old.name);
    const field = next && Object.keys(old).find((key) => old[key] !== null && !(key in next));
    if (next && !field) continue;
    throw new KdeployError({
      message: `a merge patch replaces a list whole, so ${formatPath([...path, index, ...(field ? [field] : [])])} would be lost`,
      hint: `Write a JSON Patch, such as [{op: add, path: /${path.join("/")}/${next ? `${index}/FIELD` : "-"}, value: …}].`,
    });
  }
}

/** RFC 7386. */
export function mergePatch(target: unknown, patch: unknown, path: Path = []): unknown {
  refuseLostContainers(target, patch, path);
  if (!isObject(patch)) return patch;
  if (target === UNKNOWN) return target;
  const result = isObject(target) ? { ...target } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete result[key];
    else setOwn(result, key, mergePatch(getOwn(result, key), value, [...path, key]));
  }
  return result;
}

/** A deep copy that keeps the secret marks. */
function copyOf<T>(value: T, convert: (leaf: unknown) => unknown): T {
  if (Array.isArray(value)) return value.map((item) => copyOf(item, convert)) as T;
  if (!isObject(value)) return convert(value) as T;
  const copy: JsonObject = { ...value };
  for (const key of Object.keys(copy)) setOwn(copy, key, copyOf(copy[key], convert));
  return copy as T;
}

// The library calls `JSON.stringify`, which throws at a large integer. So it gets those as text.
const LARGE = "kdeploy-integer-7b0e4f2a:";
const packed = (leaf: unknown) => (typeof leaf === "bigint" ? LARGE + leaf : leaf);
const unpacked = (leaf: unknown) => (String(leaf).startsWith(LARGE) ? BigInt(String(leaf).slice(LARGE.length)) : leaf);

function leadsIntoUnknown(root: unknown, pointer: string): boolean {
  let value = root;
  for (const step of pointer.split("/").slice(1)) {
    if (value === UNKNOWN) return true;
    value = at(value, Array.isArray(value) ? Number(step) : unescapePathComponent(step));
  }
  return false;
}

/** What a pointer names, the map or list that holds it, and the pointer without negative indexes. */
function follow(root: unknown, pointer: string, inserts = false) {
  const steps = pointer.split("/");
  let [parent, value]: unknown[] = [undefined, root];
  for (let depth = 1; depth < steps.length; depth++) {
    parent = value;
    let key = unescapePathComponent(steps[depth] ?? "");
    if (Array.isArray(parent) && /^-\d+$/.test(key)) {
      key = String(parent.length + Number(key) + Number(inserts && depth === steps.length - 1));
      steps[depth] = key;
    }
    value = at(parent, Array.isArray(parent) ? Number(key) : key);
  }
  return { parent, value, pointer: steps.join("/") };
}

/** kubectl takes more than the RFC: a negative index, and a map's missing key in `replace` or in a `test` for null. */
function asForKubectl(root: unknown, operation: Operation): Operation[] {
  const { parent, value, pointer: path } = follow(root, operation.path, /^(add|move|copy)$/.test(operation.op));
  const isMissing = isObject(parent) && value === undefined;
  if (isMissing && operation.op === "replace") return [{ ...operation, op: "add", path }];
  if (isMissing && operation.op === "test" && operation.value === null) return [];
  return [
    "from" in operation ? { ...operation, path, from: follow(root, operation.from).pointer } : { ...operation, path },
  ];
}

function hintFor(root: unknown, pointers: string[]): string {
  const { parent } = pointers.map((one) => follow(root, one)).find(({ value }) => value === undefined) ?? {};
  if (Array.isArray(parent)) return `That list's length is ${parent.length}. To append an item, add it at the index -.`;
  return isObject(parent)
    ? "The manifest has no such key. A merge patch with null removes a key only if it is there."
    : "A path's parent must exist, and a / within a key is written ~1. A merge patch adds missing maps.";
}

/** RFC 6902. */
export function jsonPatch(manifest: KubeObject, operations: Operation[]): KubeObject {
  let result = copyOf(manifest, packed);
  for (const [index, operation] of operations.entries()) {
    const pointers = [...("from" in operation ? [operation.from] : []), operation.path];
    const tested = operation.op === "test" ? [`${operation.path}/`] : [];
    if ([...pointers, ...tested].some((pointer) => leadsIntoUnknown(result, pointer))) continue;
    try {
      for (const one of asForKubectl(result, operation))
        result = applyOperation(result, copyOf(one, packed), true).newDocument;
    } catch (error) {
      // The library's message goes on to print the whole object.
      const reason = (error as Error).message.replace(/\n.*/s, "").replace(/^./, (first) => first.toLowerCase());
      throw new KdeployError({
        message: `operation ${index + 1} (${operation.op} ${pointers.join(" to ")}) fails: ${reason}`,
        hint: operation.op === "test" ? undefined : hintFor(result, pointers),
      });
    }
  }
  result = copyOf(result, unpacked);
  // A secret value may have been moved or copied, or have another index in its list.
  const secrets = new Set(
    secretsOf(manifest).flatMap((path) => leavesOf(at(manifest, ...path)).map(([, leaf]) => leaf)),
  );
  const moved = leavesOf(result).filter(([path, leaf]) => secrets.has(leaf) && leaf !== at(manifest, ...path));
  return markSecret(
    result,
    moved.map(([path]) => path),
  );
}

/** A built-in kind's schema knows a field that the manifest lacks, and a port that it gives by name. */
function typeAt(manifest: KubeObject, path: Path): string {
  const field = [manifest.kind, ...path.filter((step) => typeof step === "string")].slice(-2).join(".");
  const isBuiltIn = isBuiltInGroup(groupOf(manifest.apiVersion));
  if (isBuiltIn && NUMBERS.includes(field)) return "number";
  return isBuiltIn && BOOLEANS.includes(field) ? "boolean" : typeof at(manifest, ...path);
}

/** `--config` and the environment give only text, and YAML makes a number of `8080`. So the field decides the type. */
function typedFor(manifest: KubeObject, path: Path, value: unknown, written?: string): unknown {
  const text = () => (typeof value === "string" ? value : (written ?? stringifyJson(value)));
  if (mustBeString(manifest, path)) return hasUnknown(value) ? UNKNOWN : text();
  if (Array.isArray(value)) return value.map((item, index) => typedFor(manifest, [...path, index], item));
  if (isObject(value))
    return Object.fromEntries(Object.keys(value).map((key) => [key, typedFor(manifest, [...path, key], value[key])]));
  const type = typeAt(manifest, path);
  // As in a manifest, a file's mode such as 0440 is octal.
  if (type === "number" && /^0[0-7]{1,15}$/.test(text())) return Number.parseInt(text(), 8);
  if (type === "number" && /^-?\d{1,15}(\.\d+)?$/.test(text())) return Number(text());
  if (type === "boolean" && /^(true|false)$/.test(text())) return text() === "true";
  return type === "string" && value !== null ? text() : value;
}

/** Sets each place that a JSONPath names. */
export function withConfigValue(manifest: KubeObject, expression: string, config: ConfigEntry): KubeObject {
  const places = placesToSet(expression, manifest);
  if (places?.length === 0) {
    const hint = "Missing maps are added, but a list's item must exist. Add it with patch:, which is applied first.";
    throw new KdeployError({ message: `${expression} names no field`, hint });
  }
  return (places ?? []).reduce((object, path) => {
    if (isSecretObject(object) && path[0] === "data") {
      const hint = `Write ${formatPath(["stringData", ...path.slice(1)])}, which takes the value as it is.`;
      throw new KdeployError({ message: `${expression} holds base64`, hint });
    }
    const value = typedFor(object, path, config.value, config.written);
    const secrets = config.secret ? leavesOf(value, path).map(([place]) => place) : [];
    return markSecret(withValue(object, path, value), secrets);
  }, manifest);
}
