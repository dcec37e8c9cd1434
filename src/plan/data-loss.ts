import { groupKind, groupOf } from "../resource/identity.js";
import { isBuiltInGroup } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";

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

/** Deleting a custom resource that has a finalizer is its operator's order to destroy what the resource stands for. */
export function dataLostByReplacement(live: KubeObject): string | undefined {
  const finalizers =
    live.metadata.finalizers?.filter((name) => name !== "foregroundDeletion" && name !== "orphan") ?? [];
  return finalizers.length > 0 && !isBuiltInGroup(groupOf(live.apiVersion))
    ? `its controller may destroy what it stands for (finalizer ${finalizers.join(", ")})`
    : undefined;
}

/** The data that goes when a live object becomes `next`. */
export function dataLostByUpdate(live: KubeObject, next: KubeObject): string | undefined {
  if (groupKind(live) !== "StatefulSet.apps" || objectsAt(live, "spec", "volumeClaimTemplates").length === 0)
    return undefined;
  const dropsClaims = textAt(next, "spec", "persistentVolumeClaimRetentionPolicy", "whenScaled") === "Delete";
  const shrinks = Number(at(next, "spec", "replicas")) < Number(at(live, "spec", "replicas"));
  return dropsClaims && shrinks ? "the volume claims of the pods that it loses are deleted" : undefined;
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
