import type { KubeObject, ManagedFields } from "../../resource/object.js";
import { at, type Path } from "../../resource/path.js";
import { type FieldPath, fieldPath, isLeaf, subset, withMember, withoutNode } from "./field-set.js";
import type { FieldsInput } from "./input.js";
import { isOwn, movesToKdeploy } from "./managers.js";
import { handedOver, isOthersPatch } from "./patches.js";

const POD_LABELS: Path = ["spec", "template", "metadata", "labels"];

/** kapp puts labels of its own into a workload's selector and template. Removing them would replace the workload. */
function kappLabels(live: KubeObject, { fieldsV1 }: ManagedFields): FieldPath[] {
  const labels = Object.keys(at(live, ...POD_LABELS) ?? {}).filter((name) => name.startsWith("kapp.k14s.io/"));
  if (labels.length === 0) return [];
  return [["spec", "selector"], ["spec", "volumeClaimTemplates"], ...labels.map((name) => [...POD_LABELS, name])]
    .map(fieldPath)
    .filter((keys) => subset(fieldsV1, ...keys));
}

/** The other managers' entries: those whose fields move to kdeploy, and those that keep theirs. */
export function splitEntries(
  live: KubeObject,
  { manifest, formerManagers, patches }: Pick<FieldsInput, "manifest" | "formerManagers" | "patches">,
) {
  const taken: ManagedFields[] = [];
  const others: ManagedFields[] = [];
  for (const entry of handedOver(live, patches).metadata.managedFields ?? []) {
    if (isOwn(entry)) continue;
    const moves = movesToKdeploy(entry, formerManagers) && !isOthersPatch(entry, live, manifest);
    const staying = moves && entry.manager === "kapp" ? kappLabels(live, entry) : [];
    const moving = staying.reduce(withoutNode, entry.fieldsV1 ?? {});
    if (staying.length === 0) (moves ? taken : others).push(entry);
    else if (isLeaf(moving)) others.push(entry);
    else {
      taken.push({ ...entry, fieldsV1: moving });
      others.push({ ...entry, fieldsV1: staying.reduce(withMember, {}) });
    }
  }
  return { taken, others };
}

/** An apply records a Secret's `stringData` as it was sent, so nobody holds those keys in `data`. */
export function keysOfStringData({ fieldsV1 }: ManagedFields): FieldPath[] {
  return Object.keys(subset(fieldsV1, "f:stringData") ?? {}).flatMap((key) => (key === "." ? [] : [["f:data", key]]));
}
