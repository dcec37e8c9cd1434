import { getOwn, isObject } from "../../resource/json.js";
import type { Path } from "../../resource/path.js";
import { type FieldPath, type FieldSet, isLeaf, itemKeyIn, subset, valueAt } from "./field-set.js";

/** A value that has owners of its own: a scalar, or a list or map that is replaced whole. */
export interface Field {
  keys: FieldPath;
  /** Its place in the object that was walked. */
  path: Path;
  value: unknown;
  /** The value at the same place in the other object. */
  other: unknown;
}

/** A value's parts with their keys in a field set; none for a value that is replaced whole. */
export function partsOf(value: unknown, set: FieldSet | undefined): { key: string; step: string | number }[] {
  if (set && isLeaf(set)) return [];
  if (isObject(value)) return Object.keys(value).map((step) => ({ key: `f:${step}`, step }));
  if (!Array.isArray(value)) return [];
  return value.flatMap((item, step) => {
    const key = itemKeyIn(set, item);
    return key ? [{ key, step }] : [];
  });
}

/**
 * The fields of one object whose values are not identical in another. `set` tells which lists and maps are replaced
 * whole. A list item or map that the other object lacks counts as one field.
 */
export function differingFields(object: unknown, otherObject: unknown, set: FieldSet): Field[] {
  const found: Field[] = [];
  function walk(value: unknown, other: unknown, node: FieldSet | undefined, keys: FieldPath, path: Path): void {
    const parts = typeof other === "object" && other !== null ? partsOf(value, node) : [];
    if (parts.length === 0) found.push({ keys, path, value, other });
    for (const { key, step } of parts) {
      const child = typeof step === "string" ? getOwn(value, step) : (value as unknown[])[step];
      const otherChild = typeof step === "string" ? getOwn(other, step) : valueAt(other, key);
      if (child !== otherChild) walk(child, otherChild, subset(node, key), keys.concat(key), path.concat(step));
    }
  }
  walk(object, otherObject, isLeaf(set) ? undefined : set, [], []);
  return found;
}

/** The fields that an earlier manifest had and a later one lacks or sets to null. A map is dropped key by key, a list item whole. */
export function droppedFields(earlier: unknown, later: unknown, set: FieldSet): FieldPath[] {
  function within(value: unknown, keys: FieldPath): FieldPath[] {
    const parts = keys.at(-1)?.startsWith("f:") ? partsOf(value, subset(set, ...keys)) : [];
    return parts.length === 0 ? [keys] : parts.flatMap(({ key }) => within(valueAt(value, key), [...keys, key]));
  }
  return differingFields(earlier, later, set)
    .filter(({ other }) => other === undefined || other === null)
    .flatMap(({ value, keys }) => within(value, keys));
}
