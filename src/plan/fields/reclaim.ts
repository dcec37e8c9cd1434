import { deepEqual } from "../../resource/json.js";
import type { KubeObject, ManagedFields } from "../../resource/object.js";
import { type FieldPath, valueAt } from "./field-set.js";
import type { FieldsInput } from "./input.js";
import { allFields, deployToolOf, holdsField, yieldsToManifest } from "./managers.js";
import { meansTheSame } from "./meaning.js";
import { differingFields, droppedFields } from "./walk.js";

/** A controller that updates an object comes to hold a whole list by respelling one value in it. */
const writesBack = ({ manager, operation }: ManagedFields) => operation === "Update" && !deployToolOf(manager);

/**
 * The fields that the manifest changes or drops, and that `others` hold without having a say in them: kubectl, and
 * controllers that only wrote the previous manifest's value back.
 */
export function reclaimedFields(input: FieldsInput, body: KubeObject, live: KubeObject, others: ManagedFields[]) {
  const edited = others.length > 0 ? (input.previous ?? []).filter((one) => !deepEqual(one, input.manifest)) : [];
  const reclaimed: FieldPath[] = [];
  for (const earlier of edited) {
    const set = allFields(live);
    const holdersOf = (keys: FieldPath) => others.filter((entry) => holdsField(entry, keys));
    const wroteBack = (keys: FieldPath) => {
      const path = keys.map((key) => key.slice(2));
      const controllers = holdersOf(keys).filter(({ manager }) => !yieldsToManifest(manager, live));
      return (
        controllers.length > 0 &&
        controllers.every((entry) => writesBack(entry) && !entry.subresource) &&
        path.join(".") !== "spec.replicas" &&
        meansTheSame(live, path, valueAt(live, ...keys), valueAt(earlier, ...keys))
      );
    };
    for (const keys of droppedFields(earlier, input.manifest, set)) {
      const holders = holdersOf(keys);
      if (holders.length === 0 || valueAt(body, ...keys) !== undefined) continue;
      const byHand = holders.every(({ manager, subresource }) => yieldsToManifest(manager, live) && !subresource);
      // A controller that holds the very same value may have set it first, and still want it.
      const respelled = () => wroteBack(keys) && !deepEqual(valueAt(live, ...keys), valueAt(earlier, ...keys));
      if (byHand || (keys.at(-1)?.startsWith("f:") && respelled())) reclaimed.push(keys);
    }
    for (const { keys, value, other } of differingFields(body, live, set)) {
      if (other !== undefined && !deepEqual(value, other) && wroteBack(keys)) reclaimed.push(keys);
    }
  }
  return reclaimed;
}
