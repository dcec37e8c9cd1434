import { isObject, type JsonObject } from "../resource/json.js";
import { LAST_APPLIED } from "../resource/normalize.js";
import type { KubeObject, ManagedFields } from "../resource/object.js";
import { at, type Path, textAt, withValue } from "../resource/path.js";
import { podTemplateOf } from "../resource/pods.js";
import { withoutDropped } from "./dropped.js";

/** A FieldsV1 tree: `f:name` for a field, `k:{…}` for a list item, `v:…` for a set member, `.` for the node itself. */
export type FieldSet = JsonObject;

const OWN = "kdeploy";
/** A person's changes by hand. What they set and the manifest does not say is drift, and goes. */
const KUBECTL_EDITS = ["kubectl-client-side-apply", "kubectl", "kubectl-edit", "kubectl-set", "kubectl-last-applied"];

const isOwn = (entry: ManagedFields) => entry.manager === OWN && entry.operation === "Apply" && !entry.subresource;

/** Pulumi's provider. Under server-side apply, each resource's manager has a suffix of its own. */
export const isPulumi = (manager: string) => /^pulumi-(resource-)?kubernetes/.test(manager);

/** A client-side apply holds the server's defaults too. */
export function isClientSideApply({ manager, operation }: ManagedFields): boolean {
  return manager === "kubectl-client-side-apply" || (isPulumi(manager) && operation === "Update");
}

/** Managers whose values a manifest overrules without --force-conflicts. */
export function yieldsToManifest(manager: string): boolean {
  return /^kubectl(-|$)/.test(manager) || isPulumi(manager) || [OWN, "before-first-apply"].includes(manager);
}

export function union(sets: (FieldSet | undefined)[]): FieldSet {
  const all: FieldSet = {};
  for (const set of sets) {
    for (const [key, child] of Object.entries(set ?? {})) {
      all[key] = key in all ? union([all[key] as FieldSet, child as FieldSet]) : child;
    }
  }
  return all;
}

export function ownEntry(live: KubeObject): ManagedFields | undefined {
  return live.metadata.managedFields?.find(isOwn);
}

/** A dry run's result, with kdeploy still holding what it held before: the real claim comes before the apply. */
export function withFormerHold(applied: KubeObject, live: KubeObject): KubeObject {
  const former = ownEntry(live);
  const entries = applied.metadata.managedFields?.map((entry) =>
    isOwn(entry) && entry.apiVersion === former?.apiVersion
      ? { ...entry, fieldsV1: union([entry.fieldsV1, former?.fieldsV1]) }
      : entry,
  );
  return withValue(applied, ["metadata", "managedFields"], entries);
}

export function othersFields(live: KubeObject): FieldSet {
  return union((live.metadata.managedFields ?? []).filter((entry) => !isOwn(entry)).map((entry) => entry.fieldsV1));
}

export function holds(entry: ManagedFields | undefined, path: Path): boolean {
  return at(entry?.fieldsV1, ...path.map((key) => `f:${key}`)) !== undefined;
}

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

/** Fields that the server filled in, that nobody holds, and that contradict the manifest while they stay. */
function staleDefaults(live: KubeObject, body: KubeObject): FieldSet[] {
  const sets: FieldSet[] = [];
  const claim = (path: Path, set: FieldSet) =>
    sets.push(
      withValue(
        {},
        path.map((key) => `f:${key}`),
        set,
      ),
    );
  for (const field of live.apiVersion.startsWith("apps/") ? ["strategy", "updateStrategy"] : []) {
    const type = textAt(body, "spec", field, "type") ?? "RollingUpdate";
    const rolling = at(live, "spec", field, "rollingUpdate");
    if (type === "RollingUpdate" || !isObject(rolling) || live.kind === "DaemonSet") continue;
    claim(
      ["spec", field, "rollingUpdate"],
      Object.fromEntries([".", ...Object.keys(rolling).map((key) => `f:${key}`)].map((key) => [key, {}])),
    );
  }
  // The deprecated twin of serviceAccountName would put a dropped name back.
  const pod =
    live.kind === "CronJob" ? ["spec", "jobTemplate", "spec", "template", "spec"] : ["spec", "template", "spec"];
  const named = at(body, ...pod, "serviceAccountName") ?? at(body, ...pod, "serviceAccount");
  if (podTemplateOf(live) && named === undefined && holds(ownEntry(live), [...pod, "serviceAccountName"])) {
    claim([...pod, "serviceAccount"], {});
  }
  return sets;
}

function without(set: FieldSet, key: string): FieldSet {
  return Object.fromEntries(
    Object.entries(set).flatMap(([name, child]) => (name === key ? [] : [[name, without(child as FieldSet, key)]])),
  );
}

/** The other entries, less what `kubectl create`, `patch` and the like share with kdeploy and the manifest drops. */
function yielding(entries: ManagedFields[], own: ManagedFields | undefined, body: KubeObject): ManagedFields[] {
  return entries.flatMap((entry) => {
    const { manager, subresource, apiVersion, fieldsV1: held } = entry;
    if (!held || subresource || apiVersion !== own?.apiVersion || !yieldsToManifest(manager)) return entry;
    const fieldsV1 = withoutDropped(held, own?.fieldsV1, body);
    return fieldsV1 === held ? entry : Object.keys(fieldsV1).length > 0 ? { ...entry, fieldsV1 } : [];
  });
}

/**
 * The object with kubectl's and Pulumi's fields, those of `formerManagers` and stale defaults moved to kdeploy, so that
 * the next apply removes whichever of them the manifest does not have. It is the same object if nothing moves.
 */
export function takeOwnership(live: KubeObject, body: KubeObject, formerManagers: string[] = []): KubeObject {
  const entries = live.metadata.managedFields ?? [];
  const taken = entries.filter(
    (e) =>
      !e.subresource &&
      (KUBECTL_EDITS.includes(e.manager) || isPulumi(e.manager) || formerManagers.includes(e.manager)),
  );
  const stale = staleDefaults(live, body);
  const own = ownEntry(live);
  const others = entries.filter((entry) => entry !== own && !taken.includes(entry));
  const left = yielding(others, own, body);
  if (taken.length === 0 && stale.length === 0 && others.every((entry, index) => entry === left[index])) return live;

  const apiVersion = (own ?? taken[0] ?? live).apiVersion;
  // This default follows the image's tag, so defaulting it anew could restart the pods.
  const keepsPolicy = live.metadata.annotations?.[LAST_APPLIED]?.includes('"imagePullPolicy"') === false;
  const sets = taken
    .filter((entry) => entry.apiVersion === apiVersion)
    .map((entry) =>
      keepsPolicy && isClientSideApply(entry) ? without(entry.fieldsV1 ?? {}, "f:imagePullPolicy") : entry.fieldsV1,
    );
  const fieldsV1 = union([own?.fieldsV1, ...sets, ...stale]);
  const merged: ManagedFields = {
    manager: OWN,
    operation: "Apply",
    apiVersion,
    time: (own ?? taken[0])?.time,
    fieldsType: "FieldsV1",
    fieldsV1,
  };
  return withValue(live, ["metadata", "managedFields"], [merged, ...left]);
}
