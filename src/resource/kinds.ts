import { groupKind, groupOf, type Identity } from "./identity.js";
import type { KubeObject } from "./object.js";
import { objectsAt, textAt } from "./path.js";

export const CRD = "CustomResourceDefinition.apiextensions.k8s.io";

/** The groups that Kubernetes itself serves, each with its cluster-scoped kinds. */
const BUILT_IN = new Map(
  Object.entries({
    "": "ComponentStatus Namespace Node PersistentVolume",
    "admissionregistration.k8s.io":
      "MutatingAdmissionPolicy MutatingAdmissionPolicyBinding MutatingWebhookConfiguration ValidatingAdmissionPolicy ValidatingAdmissionPolicyBinding ValidatingWebhookConfiguration",
    "apiextensions.k8s.io": "CustomResourceDefinition",
    "apiregistration.k8s.io": "APIService",
    apps: "",
    "authentication.k8s.io": "SelfSubjectReview TokenReview",
    "authorization.k8s.io": "SelfSubjectAccessReview SelfSubjectRulesReview SubjectAccessReview",
    autoscaling: "",
    batch: "",
    "certificates.k8s.io": "CertificateSigningRequest ClusterTrustBundle",
    "coordination.k8s.io": "",
    "discovery.k8s.io": "",
    "events.k8s.io": "",
    extensions: "",
    "flowcontrol.apiserver.k8s.io": "FlowSchema PriorityLevelConfiguration",
    "internal.apiserver.k8s.io": "StorageVersion",
    "networking.k8s.io": "IPAddress IngressClass ServiceCIDR",
    "node.k8s.io": "RuntimeClass",
    policy: "",
    "rbac.authorization.k8s.io": "ClusterRole ClusterRoleBinding",
    "resource.k8s.io": "DeviceClass DeviceTaintRule ResourceSlice",
    "scheduling.k8s.io": "PriorityClass",
    "storage.k8s.io": "CSIDriver CSINode StorageClass VolumeAttachment VolumeAttributesClass",
    "storagemigration.k8s.io": "StorageVersionMigration",
  }).map(([group, kinds]) => [group, new Set(kinds.split(" "))]),
);

export function isBuiltInGroup(group: string): boolean {
  return BUILT_IN.has(group);
}

/** Whether a built-in kind is namespaced; undefined for other groups. With a cluster at hand, discovery decides. */
export function isBuiltInNamespaced(group: string, kind: string): boolean | undefined {
  const clusterScoped = BUILT_IN.get(group);
  return clusterScoped && !clusterScoped.has(kind);
}

/** Whether deleting `container`, if it is a Namespace or a CRD, deletes the object with this identity. */
export function contains(container: KubeObject, id: Identity): boolean {
  return groupKind(container) === "Namespace"
    ? id.namespace === container.metadata.name
    : groupKind(id) === definedKind(container);
}

export const isNamespaceOrCrd = (object: KubeObject) => ["Namespace", CRD].includes(groupKind(object));

/** The group and kind that a CRD defines, as `groupKind` writes it; undefined for any other object. */
export function definedKind(object: KubeObject): string | undefined {
  if (groupKind(object) !== CRD) return undefined;
  return `${textAt(object, "spec", "names", "kind")}.${textAt(object, "spec", "group")}`;
}

export const isCustom = ({ apiVersion }: { apiVersion: string }) => !isBuiltInGroup(groupOf(apiVersion));

/** The entry of a CRD's `spec.versions` for an apiVersion. */
export const versionIn = (crd: KubeObject | undefined, { apiVersion }: { apiVersion: string }) =>
  objectsAt(crd, "spec", "versions").find(({ name }) => apiVersion.endsWith(`/${name}`));

export function isConfig(object: { apiVersion: string; kind: string }): boolean {
  return ["ConfigMap", "Secret"].includes(groupKind(object));
}
