import { PART_OF, STACK_ANNOTATION } from "../../resource/normalize.js";
import type { KubeObject, ManagedFields } from "../../resource/object.js";
import type { Path } from "../../resource/path.js";
import { isPulumi } from "../../resource/pulumi.js";
import { type FieldPath, type FieldSet, fieldPath, subset, union } from "./field-set.js";

export const OWN = "kdeploy";

/** A person's changes by hand. What they set and the manifest does not say is drift, and goes. */
const KUBECTL_EDITS = ["kubectl-client-side-apply", "kubectl", "kubectl-edit", "kubectl-set", "kubectl-last-applied"];

/** The deploy tools whose fields --take-over moves, by field manager. */
const DEPLOY_TOOLS = new Map([
  ["kustomize-controller", "Flux"],
  ["helm-controller", "Flux"],
  ["flux", "Flux"],
  ["argocd-controller", "Argo CD"],
  ["argocd-application-controller", "Argo CD"],
  ["kapp", "kapp"],
  ["helm", "Helm"],
]);

export const deployToolOf = (manager: string) => DEPLOY_TOOLS.get(manager);

export const isOwn = (entry: ManagedFields) =>
  entry.manager === OWN && entry.operation === "Apply" && !entry.subresource;

/** A client-side apply holds the server's defaults too. */
export function isClientSideApply({ manager, operation }: ManagedFields): boolean {
  const deploys = isPulumi(manager) || DEPLOY_TOOLS.has(manager);
  return manager === "kubectl-client-side-apply" || (deploys && operation === "Update");
}

/**
 * Managers whose values a manifest overrules without --force-conflicts. One that holds the stack's own label has only
 * copied the object, as a tool does that restores a backup.
 */
export function yieldsToManifest(manager: string, live: KubeObject): boolean {
  if (/^kubectl(-|$)/.test(manager) || isPulumi(manager) || [OWN, "before-first-apply"].includes(manager)) return true;
  const marks = [
    ["metadata", "labels", PART_OF],
    ["metadata", "annotations", STACK_ANNOTATION],
  ];
  return otherEntries(live).some((entry) => entry.manager === manager && marks.every((path) => holds(entry, path)));
}

/** Whether all of an entry's fields move to kdeploy before the next apply. */
export function movesToKdeploy({ manager, subresource }: ManagedFields, formerManagers: string[]): boolean {
  return !subresource && (KUBECTL_EDITS.includes(manager) || isPulumi(manager) || formerManagers.includes(manager));
}

export function ownEntry(live: KubeObject): ManagedFields | undefined {
  return live.metadata.managedFields?.find(isOwn);
}

/** The entries of everybody but kdeploy, without writes to the status. */
export function otherEntries(live: KubeObject): ManagedFields[] {
  return (live.metadata.managedFields ?? []).filter((entry) => !isOwn(entry) && entry.subresource !== "status");
}

export function othersFields(live: KubeObject): FieldSet {
  return union(otherEntries(live).map((entry) => entry.fieldsV1));
}

export function allFields(live: KubeObject): FieldSet {
  return union([ownEntry(live)?.fieldsV1, othersFields(live)]);
}

export function holdsField(entry: ManagedFields | undefined, keys: FieldPath): boolean {
  return subset(entry?.fieldsV1, ...keys) !== undefined;
}

export function holds(entry: ManagedFields | undefined, path: Path): boolean {
  return holdsField(entry, fieldPath(path));
}

/** Of the other managers that hold a field, the one that wrote to the object last. */
export function lastWriterOf(live: KubeObject, keys: FieldPath): string | undefined {
  const holders = otherEntries(live).filter((entry) => holdsField(entry, keys));
  return holders.sort((a, b) => (a.time ?? "").localeCompare(b.time ?? "")).at(-1)?.manager;
}
