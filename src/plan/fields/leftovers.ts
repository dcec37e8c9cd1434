import { isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import { type FieldPath, type FieldSet, subset, valueAt } from "./field-set.js";
import { allFields } from "./managers.js";
import { partsOf } from "./walk.js";

/** A field or list item that an apply would leave in an object, though the manifest does not have it. */
interface Leftover {
  keys: FieldPath;
  path: Path;
}

function leftoversIn(value: unknown, wanted: unknown, set: FieldSet | undefined, above: Leftover): Leftover[] {
  return partsOf(value, set).flatMap(({ key, step }) => {
    const here = { keys: [...above.keys, key], path: [...above.path, step] };
    const [child, inner] = [at(value, step), valueAt(wanted, key)];
    if (here.path.length === 1 && ["metadata", "status"].includes(String(step))) return [];
    const inside = () => leftoversIn(child, inner, subset(set, key), here);
    if (inner !== undefined) return inside();
    // Of a list or a map of data, one entry may be enough. A struct goes whole, since a part of it is not valid.
    const divisible = Array.isArray(child) || (isObject(child) && here.path.length === 1);
    return divisible && inside().length > 0 ? inside() : [here];
  });
}

const steps = (field: string) => field.split(/[.[\]"]+/).filter(Boolean);

function sharedSteps(a: string[], b: string[]): number {
  const differing = a.findIndex((step, index) => step !== b[index]);
  return differing < 0 ? a.length : differing;
}

/**
 * What may have made a merged object invalid, in groups: first what lies nearest to the fields that the server named.
 * `merged` must still have its managedFields.
 */
export function suspectedLeftovers(merged: KubeObject, body: KubeObject, invalid: string[]): FieldPath[][] {
  const groups: FieldPath[][] = [];
  for (const { keys, path } of leftoversIn(merged, body, allFields(merged), { keys: [], path: [] })) {
    const nearness = Math.max(...invalid.map((field) => sharedSteps(steps(field), steps(formatPath(path)))));
    groups[nearness] = [...(groups[nearness] ?? []), keys];
  }
  return groups.filter(Boolean).reverse();
}
