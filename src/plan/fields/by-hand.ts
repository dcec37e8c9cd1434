// The fields that a person has added to a live object. An apply leaves them, since kdeploy never held them. Only the
// name of a field manager tells a person's client from a controller, so an unknown name counts as a controller's.

import { compilePath } from "../../resource/jsonpath.js";
import type { KubeObject, ManagedFields } from "../../resource/object.js";
import { OPTION_ANNOTATIONS } from "../../resource/options.js";
import { at } from "../../resource/path.js";
import { type FieldPath, fieldPathIn, isLeaf, subset, union, valueAt } from "./field-set.js";
import type { FieldsInput } from "./input.js";
import { allFields } from "./managers.js";
import { partsOf } from "./walk.js";

/** A manager is by default the start of the User-Agent: `Mozilla` for a web console, `node-fetch` for Lens. */
const CLIENTS = /^(kubectl(-.*)?|oc|k9s|dashboard|headlamp|Mozilla|node-fetch|curl)$/;

/** What `kubectl create` holds is as old as the object. */
export const isByHand = ({ manager }: ManagedFields) => CLIENTS.test(manager) && manager !== "kubectl-create";

/** What kubectl writes in the course of ordinary work. A chart's Job may set a `caBundle` with it. */
const ORDINARY =
  /^f:(caBundle|kubectl\.kubernetes\.io\/(restartedAt|last-applied-configuration)|deployment\.kubernetes\.io\/revision)$/;

/** Whether a field that the manifest lacks is no drift, whoever has set it. */
export function mayStay(keys: FieldPath, value: unknown): boolean {
  const [path, last = ""] = [keys.join(" "), keys.at(-1)];
  return (
    ORDINARY.test(last) ||
    // A manifest with no count leaves it to others, and removing the field would leave one pod.
    path === "f:spec f:replicas" ||
    // Resuming by hand leaves the default behind.
    (path === "f:spec f:suspend" && value === false) ||
    // These decide what a deletion does, and no flag takes a guard off.
    /^f:metadata f:(finalizers|ownerReferences)/.test(path) ||
    (keys[0] === "f:metadata" && OPTION_ANNOTATIONS.has(last.slice(2)))
  );
}

/** The largest parts of a live object that `body` lacks, and that nobody but people holds. */
export function addedByHand(live: KubeObject, body: KubeObject, { patches, options }: FieldsInput): FieldPath[] {
  const entries = live.metadata.managedFields ?? [];
  const byHand = entries.filter(
    (entry) => isByHand(entry) && !entry.subresource && !patches?.some(({ manager }) => manager === entry.manager),
  );
  if (byHand.length === 0) return [];
  const theirs = union(byHand.map(({ fieldsV1 }) => fieldsV1));
  const others = union(entries.map((entry) => (byHand.includes(entry) ? undefined : entry.fieldsV1)));
  const ignored = (options?.ignoreChanges ?? [])
    .flatMap((expression) => compilePath(expression)(live))
    .map(({ path }) => fieldPathIn(allFields(live), live, path).join(" "));

  /** `whole`: nothing within the value has to stay. */
  function visit(value: unknown, keys: FieldPath): { found: FieldPath[]; whole: boolean } {
    const held = subset(theirs, ...keys);
    if (!held) return { found: [], whole: true };
    if (mayStay(keys, value) || ignored.includes(keys.join(" "))) return { found: [], whole: false };
    const parts = partsOf(value, held).map(({ key, step }) => visit(at(value, step), [...keys, key]));
    const whole = parts.every((part) => part.whole) && !subset(others, ...keys) && valueAt(body, ...keys) === undefined;
    if (whole && (isLeaf(held) || "." in held)) return { found: [keys], whole };
    // A list item that stays is not valid without its name and its other fields.
    const isTheirItem = keys.at(-1)?.startsWith("k:") && "." in held && valueAt(body, ...keys) === undefined;
    return { found: isTheirItem ? [] : parts.flatMap(({ found }) => found), whole };
  }
  return visit(live, []).found;
}
