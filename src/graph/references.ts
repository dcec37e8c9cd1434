import { canonicalGroup, groupKind, groupOf, keyOf } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";
import {
  configUses,
  indexBackends,
  ingressServices,
  mountedClaims,
  podTemplateOf,
  serviceAccountOf,
} from "../resource/pods.js";
import type { Edge, Node } from "./node.js";

const RBAC = "rbac.authorization.k8s.io";

const keys = (group: string, kind: string, namespace: string | undefined, ...names: (string | undefined)[]) =>
  names.flatMap((name) => (name ? keyOf({ group, kind, namespace: namespace ?? "", name }) : []));

const storageClass = (claim: unknown) =>
  keys("storage.k8s.io", "StorageClass", "", textAt(claim, "spec", "storageClassName"));

function roleOf(binding: KubeObject): string[] {
  const kind = textAt(binding, "roleRef", "kind") ?? "";
  return keys(RBAC, kind, kind === "Role" ? binding.metadata.namespace : "", textAt(binding, "roleRef", "name"));
}

/** The workload that a HorizontalPodAutoscaler or a KEDA ScaledObject scales. */
export function scaleTargetOf(object: KubeObject): string[] {
  if (!["HorizontalPodAutoscaler.autoscaling", "ScaledObject.keda.sh"].includes(groupKind(object))) return [];
  const target = at(object, "spec", "scaleTargetRef");
  const kind = textAt(target, "kind") ?? "Deployment";
  const group = canonicalGroup(groupOf(textAt(target, "apiVersion") ?? "apps/v1"), kind);
  return keys(group, kind, object.metadata.namespace, textAt(target, "name"));
}

const BY_KIND = new Map<string, (object: KubeObject, namespace?: string) => string[]>([
  [`RoleBinding.${RBAC}`, roleOf],
  [`ClusterRoleBinding.${RBAC}`, roleOf],
  [
    "Secret",
    (o, ns) =>
      keys("", "ServiceAccount", ns, textAt(o, "metadata", "annotations", "kubernetes.io/service-account.name")),
  ],
  ["PersistentVolume", storageClass],
  [
    "PersistentVolumeClaim",
    (o) => [...storageClass(o), ...keys("", "PersistentVolume", "", textAt(o, "spec", "volumeName"))],
  ],
  [
    "StatefulSet.apps",
    (o, ns) => [
      ...keys("", "Service", ns, textAt(o, "spec", "serviceName")),
      ...objectsAt(o, "spec", "volumeClaimTemplates").flatMap(storageClass),
    ],
  ],
  [
    "Ingress.networking.k8s.io",
    (o, ns) => [
      ...keys("networking.k8s.io", "IngressClass", "", textAt(o, "spec", "ingressClassName")),
      ...keys("", "Secret", ns, ...objectsAt(o, "spec", "tls").map((tls) => textAt(tls, "secretName"))),
      ...keys("", "Service", ns, ...ingressServices(o)),
    ],
  ],
  [
    "Gateway.gateway.networking.k8s.io",
    (o) => keys("gateway.networking.k8s.io", "GatewayClass", "", textAt(o, "spec", "gatewayClassName")),
  ],
  ...["ValidatingAdmissionPolicy", "MutatingAdmissionPolicy"].map(
    (policy) =>
      [
        `${policy}Binding.admissionregistration.k8s.io`,
        (o: KubeObject) => keys("admissionregistration.k8s.io", policy, "", textAt(o, "spec", "policyName")),
      ] as const,
  ),
]);

function podReferences(object: KubeObject, spec: unknown, bindings: Map<string, string[]>): string[] {
  const { namespace } = object.metadata;
  return [
    ...keys("", "ServiceAccount", namespace, serviceAccountOf(object)).flatMap((account) => [
      account,
      ...(bindings.get(account) ?? []),
    ]),
    ...configUses(object).flatMap(({ kind, name }) => keys("", kind, namespace, name)),
    ...keys("", "PersistentVolumeClaim", namespace, ...mountedClaims(object)),
    ...keys("scheduling.k8s.io", "PriorityClass", "", textAt(spec, "priorityClassName")),
    ...keys("node.k8s.io", "RuntimeClass", "", textAt(spec, "runtimeClassName")),
  ];
}

/** Whatever a manifest names must exist before it. */
export function* referenceEdges(nodes: Node[]): Generator<Edge> {
  const bindings = new Map<string, string[]>();
  for (const { key, id, manifest } of nodes) {
    if (id.group !== RBAC) continue;
    for (const subject of objectsAt(manifest, "subjects").filter(({ kind }) => kind === "ServiceAccount")) {
      for (const account of keys(
        "",
        "ServiceAccount",
        textAt(subject, "namespace") ?? id.namespace,
        textAt(subject, "name"),
      )) {
        if (!bindings.get(account)?.push(key)) bindings.set(account, [key]);
      }
    }
  }
  const backendsOf = indexBackends(nodes);
  for (const { key, id, manifest } of nodes) {
    const pod = podTemplateOf(manifest);
    const named = [
      ...(pod ? podReferences(manifest, pod.spec, bindings) : []),
      ...(BY_KIND.get(groupKind(id))?.(manifest, id.namespace) ?? []),
      ...scaleTargetOf(manifest),
    ];
    for (const to of named) yield { from: key, to, kind: "exists" };
    // A pod gets a Service's address in its environment only if the Service was there first.
    if (groupKind(id) === "Service")
      for (const backend of backendsOf(manifest)) yield { from: backend.key, to: key, kind: "exists" };
  }
}
