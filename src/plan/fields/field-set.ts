import { getOwn, isObject, type JsonObject, parseJson, stringifyJson } from "../../resource/json.js";
import { appendKey, at, type Path, withValue } from "../../resource/path.js";

/** A FieldsV1 tree: `f:name` for a field, `k:{…}` for a list item, `v:…` for a set member, `.` for the node itself. */
export type FieldSet = JsonObject;

/** The keys that lead to one node of a FieldSet. Unlike a Path, it names the same list item in any form of an object. */
export type FieldPath = readonly string[];

export const fieldPath = (path: Path): FieldPath => path.map((key) => `f:${key}`);

/** A leaf stands for a scalar, or for a list or map that is replaced whole. */
export function isLeaf(set: FieldSet): boolean {
  for (const _ in set) return false;
  return true;
}

export const subset = (set: FieldSet | undefined, ...keys: FieldPath) => at(set, ...keys) as FieldSet | undefined;

export function union(sets: (FieldSet | undefined)[]): FieldSet {
  const all: FieldSet = {};
  for (const set of sets) {
    for (const key in set) all[key] = key in all ? union([subset(all, key), subset(set, key)]) : set[key];
  }
  return all;
}

/** The set with the node at a path as a member, so that an apply which lacks the node removes all of it. */
export function withMember(set: FieldSet, keys: FieldPath): FieldSet {
  const node = subset(set, ...keys) ?? {};
  return withValue(set, keys, isLeaf(node) ? node : { ".": {}, ...node });
}

/** The set without a node. A parent that is left empty goes too, since an empty set would stand for the parent itself. */
export function withoutNode(set: FieldSet, [key, ...rest]: FieldPath): FieldSet {
  const child = key === undefined ? undefined : subset(set, key);
  if (key === undefined || !child || !subset(child, ...rest)) return set;
  const left = rest.length > 0 ? withoutNode(child, rest) : {};
  return withValue(set, [key], isLeaf(left) ? undefined : left);
}

/** A port that names no protocol gets TCP from the server, as part of its key. */
const keyField = (item: unknown, field: string) => getOwn(item, field) ?? (field === "protocol" ? "TCP" : undefined);

function isItem(item: unknown, key: string): boolean {
  if (key.startsWith("v:")) return stringifyJson(item) === stringifyJson(parseJson(key.slice(2)));
  // Any other key field that an item leaves out has the default of its schema.
  return Object.entries(JSON.parse(key.slice(2))).every(([field, value]) => (keyField(item, field) ?? value) === value);
}

/** The key that a set has, or would have, for a list item. Undefined for a list that is replaced whole. */
export function itemKeyIn(set: FieldSet | undefined, item: unknown): string | undefined {
  const keys = Object.keys(set ?? {}).filter((key) => /^[kv]:/.test(key));
  const [sample] = keys;
  if (!sample) return undefined;
  const fields = sample.startsWith("k:") ? Object.keys(JSON.parse(sample.slice(2))) : undefined;
  const built = fields
    ? `k:${stringifyJson(Object.fromEntries(fields.map((field) => [field, keyField(item, field)])))}`
    : `v:${stringifyJson(item)}`;
  return subset(set, built) ? built : (keys.find((key) => isItem(item, key)) ?? built);
}

function stepTo(value: unknown, key: string): string | number {
  if (key.startsWith("f:")) return key.slice(2);
  return Array.isArray(value) ? value.findIndex((item) => isItem(item, key)) : -1;
}

/** The part of a value that these keys name. */
export function valueAt(value: unknown, ...keys: FieldPath): unknown {
  return keys.reduce((current, key) => at(current, stepTo(current, key)), value);
}

/** The keys for a path of an object. They end early at a list that is replaced whole. */
export function fieldPathIn(set: FieldSet | undefined, value: unknown, [step, ...rest]: Path): FieldPath {
  if (step === undefined || (set && isLeaf(set))) return [];
  const key = typeof step === "string" ? `f:${step}` : itemKeyIn(set, at(value, step));
  return key ? [key, ...fieldPathIn(subset(set, key), at(value, step), rest)] : [];
}

function itemName(key: string, spell: (value: unknown) => string): string {
  const parsed = parseJson(key.slice(2));
  if (key.startsWith("v:") || !isObject(parsed)) return `[=${spell(parsed)}]`;
  return `[${Object.entries(parsed).map(([field, value]) => `${field}=${spell(value)}`)}]`;
}

/** As a preview writes it: `spec.containers[name=web].image`. */
export function formatFieldPath(keys: FieldPath): string {
  return keys.reduce(
    (text, key) => (key.startsWith("f:") ? appendKey(text, key.slice(2)) : text + itemName(key, String)),
    "",
  );
}

/** As the API server writes it in a conflict: `spec.containers[name="web"].image`. */
export function conflictName(keys: FieldPath): string {
  return keys
    .map((key) => (key.startsWith("f:") ? `.${key.slice(2)}` : itemName(key, (value) => stringifyJson(value))))
    .join("")
    .slice(1);
}
