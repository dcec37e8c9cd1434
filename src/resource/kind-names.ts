// The names for a kind that kubectl takes besides the kind itself.

const SHORT = new Map(
  Object.entries({
    cj: "CronJob",
    cm: "ConfigMap",
    crd: "CustomResourceDefinition",
    crds: "CustomResourceDefinition",
    deploy: "Deployment",
    ds: "DaemonSet",
    hpa: "HorizontalPodAutoscaler",
    ing: "Ingress",
    limits: "LimitRange",
    netpol: "NetworkPolicy",
    ns: "Namespace",
    pc: "PriorityClass",
    pdb: "PodDisruptionBudget",
    po: "Pod",
    pv: "PersistentVolume",
    pvc: "PersistentVolumeClaim",
    quota: "ResourceQuota",
    rc: "ReplicationController",
    rs: "ReplicaSet",
    sa: "ServiceAccount",
    sc: "StorageClass",
    sts: "StatefulSet",
    svc: "Service",
  }),
);

/** `Service` for `svc`. Any other word stays as it is. */
export const withoutShortName = (word: string): string => SHORT.get(word) ?? word;

/** By the rules of English, which the built-in kinds and nearly all CRDs follow. */
export function pluralOf(kind: string): string {
  if (kind === "Endpoints") return "endpoints";
  return `${kind
    .toLowerCase()
    .replace(/(?<=[^aeiou])y$/, "ie")
    .replace(/(?<=s|x|ch|sh)$/, "e")}s`;
}
