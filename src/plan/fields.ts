import { isObject } from "../resource/json.js";
import { isCustom } from "../resource/kinds.js";
import { LAST_APPLIED } from "../resource/normalize.js";
import type { KubeObject, ManagedFields } from "../resource/object.js";
import { withValue } from "../resource/path.js";
import { addedByHand } from "./fields/by-hand.js";
import { withoutDropped } from "./fields/dropped.js";
import {
  type FieldPath,
  type FieldSet,
  fieldPath,
  isLeaf,
  union,
  withMember,
  withoutNode,
} from "./fields/field-set.js";
import type { FieldsInput } from "./fields/input.js";
import { isClientSideApply, OWN, ownEntry, yieldsToManifest } from "./fields/managers.js";
import { keysUnderNulls } from "./fields/nulls.js";
import { reclaimedFields } from "./fields/reclaim.js";
import { staleDefaults } from "./fields/stale-defaults.js";
import { keysOfStringData, splitEntries } from "./fields/take-over.js";
import { atVersion, canMoveToLiveVersion, namesOtherVersions } from "./fields/versions.js";

export { holds, ownEntry, yieldsToManifest } from "./fields/managers.js";

function size(set: unknown): number {
  let count = 1;
  if (isObject(set)) for (const key in set) count += size(set[key]);
  return count;
}

/**
 * Changes whenever a field that kdeploy applied does: another manager's change takes the field out of our set, and
 * our own apply moves the time. Unlike a digest, it says nothing of any value.
 */
export function stampOf(live: KubeObject): string | undefined {
  const own = ownEntry(live);
  return own && `${own.time}/${size(own.fieldsV1)}`;
}

function without(set: FieldSet, key: string): FieldSet {
  return Object.fromEntries(
    Object.entries(set).flatMap(([name, child]) => (name === key ? [] : [[name, without(child as FieldSet, key)]])),
  );
}

/** The other entries, less what `kubectl create`, `patch` and the like share with kdeploy and the manifest drops. */
function yielding(entries: ManagedFields[], live: KubeObject, body: KubeObject): ManagedFields[] {
  const own = ownEntry(live);
  return entries.flatMap((entry) => {
    const { manager, subresource, apiVersion, fieldsV1: held } = entry;
    if (!held || subresource || apiVersion !== own?.apiVersion || !yieldsToManifest(manager, live)) return entry;
    const fieldsV1 = withoutDropped(held, own?.fieldsV1, body);
    return fieldsV1 === held ? entry : Object.keys(fieldsV1).length > 0 ? { ...entry, fieldsV1 } : [];
  });
}

function withoutFields(entries: ManagedFields[], fields: FieldPath[]): ManagedFields[] {
  return entries.flatMap((entry) => {
    const fieldsV1 = entry.fieldsV1 && fields.reduce(withoutNode, entry.fieldsV1);
    return !fieldsV1 || fieldsV1 === entry.fieldsV1 ? entry : isLeaf(fieldsV1) ? [] : { ...entry, fieldsV1 };
  });
}

/**
 * The object with the managedFields that the next apply needs, so that it removes what the manifest does not have and
 * meets no false conflict. It is the same object if nothing moves.
 */
export function takeOwnership(live: KubeObject, body: KubeObject, input: FieldsInput): KubeObject {
  const own = ownEntry(live);
  const { taken, others } = splitEntries(live, input);
  const claimed = [
    ...taken.flatMap(keysOfStringData),
    ...staleDefaults(live, body).map(fieldPath),
    ...reclaimedFields(input, body, live, others),
    ...(isCustom(body) ? keysUnderNulls(body, live) : []),
    ...(input.force ? addedByHand(live, body, input) : []),
    ...(input.leftovers ?? []),
    ...(input.uncontested ?? []),
  ];
  const left = withoutFields(yielding(others, live, body), claimed);
  const movesAll = input.oneVersion && namesOtherVersions(live);
  const movesOwn = own && canMoveToLiveVersion(own, live);
  const same = taken.length + claimed.length === 0 && others.every((entry, index) => entry === left[index]);
  if (same && !movesAll && !movesOwn) return live;

  // This default follows the image's tag, so defaulting it anew could restart the pods.
  const keepsPolicy = live.metadata.annotations?.[LAST_APPLIED]?.includes('"imagePullPolicy"') === false;
  const sets = taken.map((entry) =>
    keepsPolicy && isClientSideApply(entry) ? without(entry.fieldsV1 ?? {}, "f:imagePullPolicy") : entry.fieldsV1,
  );
  const first = own ?? taken[0];
  const merged: ManagedFields = {
    manager: OWN,
    operation: "Apply",
    apiVersion: !first || canMoveToLiveVersion(first, live) ? live.apiVersion : first.apiVersion,
    time: first?.time,
    fieldsType: "FieldsV1",
    fieldsV1: claimed.reduce(withMember, union([own?.fieldsV1, ...sets])),
  };
  const entries = [merged, ...left];
  return withValue(live, ["metadata", "managedFields"], movesAll ? atVersion(entries, live.apiVersion) : entries);
}
