import { isCustom } from "../../resource/kinds.js";
import type { KubeObject, ManagedFields } from "../../resource/object.js";
import { type FieldSet, subset, union, valueAt } from "./field-set.js";

/** Whether an object has every field that a set names. */
function fits(set: FieldSet | undefined, value: unknown): boolean {
  return Object.keys(set ?? {}).every((key) => {
    const child = key === "." ? value : valueAt(value, key);
    return child !== undefined && fits(subset(set, key), child);
  });
}

/**
 * Whether a custom resource's entry means the same at the version at which the object was read. The server removes a
 * dropped field at the version of the entry, and cannot once the CRD has lost that version.
 */
export function canMoveToLiveVersion(entry: ManagedFields, live: KubeObject): boolean {
  return entry.apiVersion !== live.apiVersion && isCustom(live) && fits(entry.fieldsV1, live);
}

export function namesOtherVersions(live: KubeObject): boolean {
  return isCustom(live) && (live.metadata.managedFields ?? []).some((entry) => entry.apiVersion !== live.apiVersion);
}

/** Every entry at one version. A manager has an entry for each version that it updated at, and those are merged. */
export function atVersion(entries: ManagedFields[], apiVersion: string): ManagedFields[] {
  const merged = new Map<string, ManagedFields>();
  for (const entry of entries) {
    const id = JSON.stringify([entry.manager, entry.operation, entry.subresource]);
    merged.set(id, { ...entry, apiVersion, fieldsV1: union([merged.get(id)?.fieldsV1, entry.fieldsV1]) });
  }
  return [...merged.values()];
}
