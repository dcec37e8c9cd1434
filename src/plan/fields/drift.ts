import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, type Path } from "../../resource/path.js";
import { SECRET } from "../../resource/secret-marks.js";
import { covers, holdsQuantities, isZero } from "../covers.js";
import { sameItemIn } from "../list-keys.js";
import { fieldPathIn, isLeaf, subset } from "./field-set.js";
import { allFields, deployToolOf, holdsField, otherEntries, ownEntry } from "./managers.js";
import { isNestedDefault } from "./meaning.js";

/** Where a change lies in the live object and in the predicted one. A side that lacks the field has no path. */
export interface ChangePlace {
  before?: Path;
  after?: Path;
}

/** Gives the test of whether a change undoes what somebody else did to an object since `applied` was applied. */
export function driftTest(applied: KubeObject, live: KubeObject, next: KubeObject): (place: ChangePlace) => boolean {
  const set = allFields(live);
  const own = ownEntry(live);
  return ({ before, after = [] }) => {
    if (!before && after.length === 0) return false;
    const [object, path] = before ? [live, before] : [next, after];
    const declared = at(applied, ...sameItemIn(applied, object, path));
    const keys = fieldPathIn(set, object, path);
    // Whoever changes or removes a field takes it out of kdeploy's set.
    const node = subset(own?.fieldsV1, ...keys);
    if (node && (isLeaf(node) || !before)) return false;
    if (!before) return declared !== undefined && (!isZero(declared) || deepEqual(declared, at(next, ...after)));
    const value = at(live, ...before);
    const writers = otherEntries(live).filter((entry) => holdsField(entry, keys));
    if (declared === undefined) {
      const byDefault = keys.length < path.length && isNestedDefault(String(path.at(-1)), value);
      // What `kubectl create` holds is as old as the object.
      const added = writers.some(({ manager }) => manager !== "kubectl-create" && !deployToolOf(manager));
      return added && !byDefault;
    }
    const quantities = path.some((step) => holdsQuantities(String(step)));
    if (declared === SECRET) return writers.length > 0;
    return !covers(value, declared, quantities) && (!node || writers.length > 0);
  };
}
