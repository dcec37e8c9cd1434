import { groupKind, groupOf } from "../resource/identity.js";
import { isBuiltInGroup } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, type Path, textAt } from "../resource/path.js";
import { isClientSideApply } from "./fields/managers.js";
import { holds, ownEntry } from "./fields.js";
import { isConfig } from "./restart.js";

export const SYSTEM_NAMESPACES = new Set(["default", "kube-system", "kube-public", "kube-node-lease"]);

/** The data that goes with an object itself, if it is deleted. */
export function dataHeldBy(live: KubeObject): string | undefined {
  const kind = groupKind(live);
  if (kind === "PersistentVolumeClaim" || kind === "PersistentVolume")
    return "the data on its volume may be deleted with it";
  const dropsClaims = textAt(live, "spec", "persistentVolumeClaimRetentionPolicy", "whenDeleted") === "Delete";
  if (kind === "StatefulSet.apps" && dropsClaims && objectsAt(live, "spec", "volumeClaimTemplates").length > 0) {
    return "its volume claims are deleted with it";
  }
  return undefined;
}

/** The data that a replacement loses, beyond what deleting the object always does. */
export function dataLostByReplacement(live: KubeObject, next: KubeObject): string | undefined {
  if (isConfig(live)) {
    const lost = ["data", "binaryData"].flatMap((field) =>
      Object.keys(live[field] ?? {}).filter(
        (key) => at(next, field, key) === undefined && isSetByOthers(live, [field, key]),
      ),
    );
    return lost.length > 0 ? `the values that others wrote into it are lost (${lost.join(", ")})` : undefined;
  }
  // Deleting a custom resource that has a finalizer is its operator's order to destroy what the resource stands for.
  const finalizers =
    live.metadata.finalizers?.filter((name) => name !== "foregroundDeletion" && name !== "orphan") ?? [];
  return finalizers.length > 0 && !isBuiltInGroup(groupOf(live.apiVersion))
    ? `its controller may destroy what it stands for (finalizer ${finalizers.join(", ")})`
    : undefined;
}

function isSetByOthers(live: KubeObject, path: Path): boolean {
  const owners = live.metadata.managedFields?.filter((entry) => holds(entry, path)) ?? [];
  return owners.length > 0 && !owners.some((entry) => entry === ownEntry(live) || isClientSideApply(entry));
}

/** The data that goes when a live object becomes `next`. */
export function dataLostByUpdate(live: KubeObject, next: KubeObject): string | undefined {
  if (groupKind(live) === "PersistentVolume") {
    const reclaims = (volume: KubeObject) => textAt(volume, "spec", "persistentVolumeReclaimPolicy") !== "Retain";
    const released = textAt(live, "status", "phase") === "Released";
    return released && reclaims(next) && !reclaims(live)
      ? "it has no claim, so its new reclaim policy deletes its data at once"
      : undefined;
  }
  if (groupKind(live) !== "StatefulSet.apps" || objectsAt(live, "spec", "volumeClaimTemplates").length === 0)
    return undefined;
  const dropsClaims = textAt(next, "spec", "persistentVolumeClaimRetentionPolicy", "whenScaled") === "Delete";
  const start = (set: KubeObject) => Number(at(set, "spec", "ordinals", "start") ?? 0);
  const end = (set: KubeObject) => start(set) + Number(at(set, "spec", "replicas"));
  const losesPods = end(live) > start(live) && (start(next) > start(live) || end(next) < end(live));
  return dropsClaims && losesPods ? "the volume claims of the pods that it loses are deleted" : undefined;
}

/** What Kubernetes puts in a namespace by itself, or keeps there only for a while. */
export function isHousekeeping(object: KubeObject): boolean {
  const kind = groupKind(object);
  const { name, annotations = {}, labels = {} } = object.metadata;
  if (kind === "Event" || kind === "Lease.coordination.k8s.io") return true;
  if (kind === "ServiceAccount") return name === "default";
  if (kind === "ConfigMap") return name === "kube-root-ca.crt";
  if (kind === "Endpoints") return labels["endpoints.kubernetes.io/managed-by"] !== undefined;
  return kind === "Secret" && annotations["kubernetes.io/service-account.name"] === "default";
}
