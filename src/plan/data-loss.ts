import { groupKind, groupOf } from "../resource/identity.js";
import { isBuiltInGroup, isNamespaceOrCrd } from "../resource/kinds.js";
import type { KubeObject, ManagedFields } from "../resource/object.js";
import { at, objectsAt, type Path, textAt } from "../resource/path.js";
import { firstOrdinal } from "../resource/pods.js";
import { isClientSideApply } from "./fields/managers.js";
import { holds, ownEntry } from "./fields.js";

export const SYSTEM_NAMESPACES = new Set(["default", "kube-system", "kube-public", "kube-node-lease"]);

/** Custom resources whose finalizer only undoes configuration, by group or by kind. */
const HOLD_NO_DATA = new Set([
  "flagger.app",
  "keda.sh",
  "http.keda.sh",
  "monitoring.coreos.com/ServiceMonitor",
  "monitoring.coreos.com/PodMonitor",
  "monitoring.coreos.com/PrometheusRule",
  "networking.istio.io",
  "security.istio.io",
  "gateway.networking.k8s.io/GatewayClass",
  "gateway.networking.k8s.io/HTTPRoute",
  "gateway.networking.k8s.io/GRPCRoute",
  "elbv2.k8s.aws/TargetGroupBinding",
  "external-secrets.io/ExternalSecret",
  "external-secrets.io/SecretStore",
  "external-secrets.io/ClusterSecretStore",
  "cert-manager.io",
  "acme.cert-manager.io",
  "source.toolkit.fluxcd.io",
  "notification.toolkit.fluxcd.io",
]);

/** Whether an object is a custom resource that may stand for a database, a bucket or a volume. */
export function mayStandForData({ apiVersion, kind }: KubeObject): boolean {
  const group = groupOf(apiVersion);
  return !isBuiltInGroup(group) && !HOLD_NO_DATA.has(group) && !HOLD_NO_DATA.has(`${group}/${kind}`);
}

/** Whether it takes a look at the live object to know that deleting it loses nothing. */
export const mayHoldData = (object: KubeObject): boolean =>
  mayStandForData(object) ||
  isNamespaceOrCrd(object) ||
  ["PersistentVolumeClaim", "PersistentVolume", "StatefulSet.apps", "Secret"].includes(groupKind(object));

/** The data that goes with an object itself, if it is deleted. `next` is the object that replaces it, if one does. */
export function dataHeldBy(live: KubeObject, next?: KubeObject): string | undefined {
  const kind = groupKind(live);
  if (kind === "PersistentVolumeClaim" || kind === "PersistentVolume")
    return "the data on its volume may be deleted with it";
  const dropsClaims = textAt(live, "spec", "persistentVolumeClaimRetentionPolicy", "whenDeleted") === "Delete";
  if (kind === "StatefulSet.apps" && dropsClaims && objectsAt(live, "spec", "volumeClaimTemplates").length > 0) {
    return "its volume claims are deleted with it";
  }
  // What controllers write into a ConfigMap, such as a CA bundle or a leader's name, is of no use once it is pruned.
  if ((kind === "Secret" && live.type !== "kubernetes.io/service-account-token") || (kind === "ConfigMap" && next)) {
    const lost = ["data", "binaryData"].flatMap((field) =>
      Object.keys(live[field] ?? {}).filter(
        (key) => at(live, field, key) && at(next, field, key) === undefined && isSetByOthers(live, [field, key]),
      ),
    );
    return lost.length > 0 ? `the values that others wrote into it are lost (${lost.join(", ")})` : undefined;
  }
  // Deleting a custom resource that has a finalizer is its operator's order to destroy what the resource stands for.
  const { finalizers = [], deletionTimestamp } = live.metadata;
  const others = finalizers.filter((name) => name !== "foregroundDeletion" && name !== "orphan");
  return others.length > 0 && !deletionTimestamp && mayStandForData(live)
    ? `its controller may destroy what it stands for (finalizer ${others.join(", ")})`
    : undefined;
}

/** The address that a cloud takes back when a Service is deleted. One that the manifest pins stays reserved. */
export function addressOf(service: KubeObject): string | undefined {
  const isBalancer = groupKind(service) === "Service" && at(service, "spec", "type") === "LoadBalancer";
  const [ingress] = isBalancer ? objectsAt(service, "status", "loadBalancer", "ingress") : [];
  const address = textAt(ingress, "ip") ?? textAt(ingress, "hostname");
  return address === textAt(service, "spec", "loadBalancerIP") ? undefined : address;
}

function isSetByOthers(live: KubeObject, path: Path): boolean {
  const owners = live.metadata.managedFields?.filter((entry) => holds(entry, path)) ?? [];
  // Until an object is adopted, `kubectl apply` stands for its input. So does Helm, once it has had the release.
  const isInput = (entry: ManagedFields) =>
    ownEntry(live) ? entry === ownEntry(live) || entry.manager === "helm" : isClientSideApply(entry);
  return owners.length > 0 && !owners.some(isInput);
}

/** The data that goes when a live object becomes `next`. */
export function dataLostByUpdate(live: KubeObject, next: KubeObject): string | undefined {
  if (groupKind(live) === "Secret" && ownEntry(live)) return dataHeldBy(live, next);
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
  const end = (set: KubeObject) => firstOrdinal(set) + Number(at(set, "spec", "replicas"));
  const losesPods =
    end(live) > firstOrdinal(live) && (firstOrdinal(next) > firstOrdinal(live) || end(next) < end(live));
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

export const mayHoldVolume = ({ kind }: { kind: string }): boolean =>
  /^(PersistentVolume(Claim)?|StatefulSet)$/.test(kind);
