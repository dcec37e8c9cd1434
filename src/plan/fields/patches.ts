// The fields that a patch holds in a live object.

import { deepEqual, getOwn, isObject, type JsonObject, parseJson } from "../../resource/json.js";
import { type KubeObject, type ManagedFields, UNKNOWN } from "../../resource/object.js";
import { withValue } from "../../resource/path.js";
import { isPulumi } from "../../resource/pulumi.js";
import { type FieldPath, type FieldSet, isLeaf, itemKeyIn, subset, valueAt } from "./field-set.js";
import { isOwn, OWN, ownEntry } from "./managers.js";
import { partsOf } from "./walk.js";

/** A patch, as the object that it is applied to sees it. */
export interface AppliedPatch {
  manager: string;
  manifest: KubeObject;
  forced?: boolean;
}

const IDENTITY: FieldPath[] = [["f:apiVersion"], ["f:kind"], ["f:metadata", "f:name"], ["f:metadata", "f:namespace"]];

const withEntries = (live: KubeObject, entries: ManagedFields[] | undefined) =>
  withValue(live, ["metadata", "managedFields"], entries);

/** The object with a patch's manager in kdeploy's place, so that the rules for kdeploy's own fields work for the patch's. */
export function seenBy(manager: string, live: KubeObject): KubeObject {
  const swap = (entry: ManagedFields) =>
    entry.manager === manager ? { ...entry, manager: OWN } : isOwn(entry) ? { ...entry, manager } : entry;
  return withEntries(live, live.metadata.managedFields?.map(swap));
}

function leavesOf(set: FieldSet | undefined, keys: FieldPath = []): FieldPath[] {
  if (set && isLeaf(set) && keys.length > 0) return [keys];
  return Object.keys(set ?? {}).flatMap((key) => (key === "." ? [] : leavesOf(subset(set, key), [...keys, key])));
}

export const heldBy = (manager: string, live: KubeObject) => leavesOf(ownEntry(seenBy(manager, live))?.fieldsV1);

const setOf = (fields: FieldPath[]) => [...IDENTITY, ...fields].reduce((set, keys) => withValue(set, keys, {}), {});

function pick(value: unknown, set: FieldSet): unknown {
  if (isLeaf(set) || typeof value !== "object") return value;
  const parts = partsOf(value, set).flatMap(({ key, step }) => {
    const inner = subset(set, key);
    const part = inner && pick(typeof step === "string" ? getOwn(value, step) : (value as unknown[])[step], inner);
    const named = key.startsWith("k:") && { ...(parseJson(key.slice(2)) as JsonObject), ...(part as JsonObject) };
    return inner ? [[step, named || part] as const] : [];
  });
  return Array.isArray(value) ? parts.map(([, item]) => item) : Object.fromEntries(parts);
}

/** A manifest with an object's identity and these of its fields. A list item keeps the fields that name it. */
export const withOnly = (object: KubeObject, fields: FieldPath[]) => pick(object, setOf(fields)) as KubeObject;

function isWithin(value: unknown, set: FieldSet | undefined): boolean {
  if (!set || isLeaf(set) || value === UNKNOWN) return set !== undefined;
  if (Array.isArray(value) && value.length > 0 && !itemKeyIn(set, value[0])) return false;
  return partsOf(value, set).every(({ key }) => isWithin(valueAt(value, key), subset(set, key)));
}

/** The fields of a server-side apply of Pulumi's, as kdeploy would send them. None for any other entry. */
function appliedByPulumi({ manager, operation, subresource, fieldsV1 }: ManagedFields): FieldPath[] {
  if (!isPulumi(manager) || operation !== "Apply" || subresource) return [];
  return leavesOf(fieldsV1).map(([first = "", ...rest]) => [first.replace("f:stringData", "f:data"), ...rest]);
}

/** Pulumi's managers have random names. That of a Patch resource holds exactly the patch's fields, with the patch's values. */
function isPulumisFor(entry: ManagedFields, manifest: KubeObject, live: KubeObject): boolean {
  const held = appliedByPulumi(entry);
  const isSame = (keys: FieldPath) =>
    [UNKNOWN, valueAt(live, ...keys)].some((value) => deepEqual(value, valueAt(manifest, ...keys)));
  return held.length > 0 && held.every(isSame) && isWithin(manifest, setOf(held));
}

/** Whether an entry is a Patch of another Pulumi stack: somebody else has the object, and the manifest none of its values. */
export function isOthersPatch(entry: ManagedFields, live: KubeObject, manifest: KubeObject): boolean {
  const namesItem = (keys: FieldPath) => keys.at(-2)?.includes(`"${keys.at(-1)?.slice(2)}":`);
  const values = appliedByPulumi(entry).filter((keys) => !namesItem(keys));
  const isOwner = (one: ManagedFields) => one.manager !== entry.manager && (isOwn(one) || isPulumi(one.manager));
  return (
    values.length > 0 &&
    values.every((keys) => valueAt(manifest, ...keys) === undefined) &&
    Boolean(live.metadata.managedFields?.some(isOwner))
  );
}

/** The object with the fields of Pulumi's Patch resources moved to these patches. It is the same object if none moves. */
export function handedOver(live: KubeObject, patches: AppliedPatch[] = []): KubeObject {
  return patches.reduce((object, { manager, manifest }) => {
    const entries = object.metadata.managedFields ?? [];
    const former = heldBy(manager, object).length === 0 && entries.find((entry) => isPulumisFor(entry, manifest, live));
    if (!former) return object;
    // The server does not track `stringData`, which kdeploy sends as `data`.
    const { "f:stringData": plain, ...rest } = former.fieldsV1 ?? {};
    const fieldsV1 = isObject(plain) ? { ...rest, "f:data": { ...subset(rest, "f:data"), ...plain } } : rest;
    return withEntries(
      object,
      entries.map((entry) => (entry === former ? { ...entry, manager, fieldsV1 } : entry)),
    );
  }, live);
}

/**
 * The fields that must stay when a patch gives up `held`, because the object is not valid without them. It tries to
 * drop all, and where `isValidWith` refuses what is left, each part in turn.
 */
export async function requiredAmong(
  held: FieldPath[],
  isValidWith: (fields: FieldPath[]) => Promise<boolean>,
): Promise<FieldPath[]> {
  let left = held;
  async function drop(fields: FieldPath[], depth: number, refused: boolean): Promise<void> {
    const rest = left.filter((keys) => !fields.includes(keys));
    if (!refused && (await isValidWith(rest))) left = rest;
    else if (fields.length > 1) {
      for (const key of new Set(fields.map((keys) => keys[depth]))) {
        const part = fields.filter((keys) => keys[depth] === key);
        await drop(part, depth + 1, part.length === fields.length);
      }
    }
  }
  await drop(held, 0, false);
  return left;
}
