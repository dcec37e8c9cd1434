import { getOwn, isObject, type JsonObject, setOwn } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import type { FieldPath } from "./field-set.js";
import { allFields } from "./managers.js";
import { differingFields } from "./walk.js";

/** Whether a map, at any depth, has a key whose value is `null`. */
export function hasNull(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasNull);
  if (!isObject(value)) return false;
  for (const key in value)
    if (value[key] === null || (typeof value[key] === "object" && hasNull(value[key]))) return true;
  return false;
}

/**
 * A custom resource with only the nulls that its schema gives a meaning: where a field is nullable, or unknown fields
 * are preserved. Server-side apply refuses the others. With no schema at hand, the live object shows which were kept.
 */
export function withMeaningfulNulls(manifest: KubeObject, root: unknown, live: KubeObject | undefined): KubeObject {
  function clean(value: unknown, schema: unknown, current: unknown, preserved: boolean): unknown {
    const open = isObject(schema) ? schema["x-kubernetes-preserve-unknown-fields"] === true : preserved;
    if (Array.isArray(value))
      return value.map((item, index) => clean(item, getOwn(schema, "items"), at(current, index), open));
    if (!isObject(value)) return value;
    const copy: JsonObject = {};
    for (const key in value) {
      const inner = at(schema, "properties", key) ?? getOwn(schema, "additionalProperties");
      const meaningful = isObject(inner) ? inner.nullable === true : open || inner === true;
      if (value[key] !== null) setOwn(copy, key, clean(value[key], inner, getOwn(current, key), open));
      else if (root ? meaningful : getOwn(current, key) === null) setOwn(copy, key, null);
    }
    return copy;
  }
  return hasNull(manifest) ? (clean(manifest, root, live, false) as KubeObject) : manifest;
}

/** The keys of the live maps that the body sets to `null`. An apply takes that `null` for an empty map, and leaves them. */
export function keysUnderNulls(body: KubeObject, live: KubeObject): FieldPath[] {
  if (!hasNull(body)) return [];
  return differingFields(body, live, allFields(live)).flatMap(({ keys, value, other }) =>
    value === null && isObject(other) ? Object.keys(other).map((key) => [...keys, `f:${key}`]) : [],
  );
}
