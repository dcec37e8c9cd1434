// What an object needs of others, with a line for each relation. The order of applying and of deleting comes from this
// table, and `engine/needs/` evaluates it on the cluster as a plan would leave it. `selectors.ts` has the two needs
// that name no object: a Service's pods and a DaemonSet's nodes.

import { targetKeyOf } from "../resource/delegation.js";
import { canonicalGroup, groupKind, groupOf, keyOf } from "../resource/identity.js";
import { isObject } from "../resource/json.js";
import { CRD, isBuiltInNamespaced } from "../resource/kinds.js";
import { getOrCreate } from "../resource/maps.js";
import { type KubeObject, UNKNOWN } from "../resource/object.js";
import { at, objectsAt, textAt, textsAt } from "../resource/path.js";
import {
  configUses,
  embeddedPods,
  hostPorts,
  indexBackends,
  ingressBackends,
  mountedClaims,
  podTemplateOf,
  podTemplatesOf,
  serviceAccountOf,
  WORKLOAD_KINDS,
} from "../resource/pods.js";
import type { Edge, Node } from "./node.js";

/** `start`: no pod starts without the object. `work`: the user does not work without it. `order`: it only comes first. */
type Strength = "start" | "work" | "order";

export interface Need {
  /** The key of the object that is needed. */
  key: string;
  strength: Strength;
  /** What that object must have, as `partsOf` writes it. */
  part?: string;
}

/** A reference. What it leaves out is that of its line, or the user's namespace. */
interface Named extends Partial<Omit<Need, "key">> {
  name: string | undefined;
  namespace?: string;
}

interface Relation {
  users: string[];
  needs: string;
  strength: Strength;
  named(user: KubeObject): (Named | string | undefined)[];
  /** Which objects from outside the input count as users, if not all. `deployed` leaves out what operators and people make. */
  outsiders?: "none" | "deployed";
}

const RBAC = "rbac.authorization.k8s.io";
const ADMISSION = "admissionregistration.k8s.io";
const GATEWAY_API = "gateway.networking.k8s.io";
const CLAIM = "PersistentVolumeClaim";
const STORAGE_CLASS = "StorageClass.storage.k8s.io";
const PODS = WORKLOAD_KINDS;
const SETS = ["StatefulSet.apps"];
const INGRESSES = ["Ingress.networking.k8s.io"];
const GATEWAYS = [`Gateway.${GATEWAY_API}`];
const ROUTES = ["HTTP", "GRPC", "TCP", "TLS", "UDP"].map((protocol) => `${protocol}Route.${GATEWAY_API}`);
const BINDINGS = [`RoleBinding.${RBAC}`, `ClusterRoleBinding.${RBAC}`];
const AUTOSCALERS = ["HorizontalPodAutoscaler.autoscaling", "ScaledObject.keda.sh"];
export const WEBHOOKS = ["Validating", "Mutating"].map((type) => `${type}WebhookConfiguration.${ADMISSION}`);

const field =
  (...path: string[]) =>
  (user: unknown) => [textAt(user, ...path)];
const podField = (name: string) => (user: KubeObject) => [textAt(podTemplateOf(user), "spec", name)];

const config = (kind: string) => (user: KubeObject) =>
  configUses(user).flatMap((use): Named[] => {
    if (use.kind !== kind) return [];
    const strength = use.optional ? "order" : use.how === "pull" || use.unmounted ? "work" : "start";
    const parts = use.keys.length > 0 ? use.keys.map((key) => `key ${key}`) : [undefined];
    return parts.map((part) => ({ name: use.name, part, strength }));
  });

/** Kubernetes creates the default account again. */
const account = (user: KubeObject): Named[] => {
  const name = serviceAccountOf(user);
  return [{ name, strength: name === "default" ? "order" : "start" }];
};

const templatesOf = (set: KubeObject) => objectsAt(set, "spec", "volumeClaimTemplates");

/** More replicas than this are taken to have claims that their controller made. */
const MAX_ORDINAL = 1000;

/** Somebody may have made these ahead, to choose their volumes. */
const templateClaims = (set: KubeObject) =>
  templatesOf(set).flatMap((template) =>
    Array.from(
      { length: Math.min(Number(at(set, "spec", "replicas") ?? 1), MAX_ORDINAL) },
      (_, ordinal) => `${textAt(template, "metadata", "name")}-${set.metadata.name}-${ordinal}`,
    ),
  );

const portPart = (port: unknown) => (port === undefined ? undefined : `port ${port}`);

/** With the port `use-annotation`, a backend is an action of AWS's load balancer controller. */
const ingressServices = (ingress: KubeObject): Named[] =>
  ingressBackends(ingress)
    .map((service) => ({ service, port: at(service, "port", "number") ?? at(service, "port", "name") }))
    .filter(({ port }) => port !== "use-annotation")
    .map(({ service, port }) => ({ name: textAt(service, "name"), part: portPart(port) }));

/** References as the Gateway API and the API server's clients write them. With no kind, they are of `kind`. */
const references = (kind: string, found: unknown[], withPort = false): Named[] =>
  found
    .filter((reference) => (textAt(reference, "kind") ?? kind) === kind)
    .map((reference) => ({
      name: textAt(reference, "name"),
      namespace: textAt(reference, "namespace"),
      part: withPort ? portPart(at(reference, "port")) : undefined,
    }));

const inEach = (user: KubeObject, list: string, ...path: string[]) =>
  objectsAt(user, "spec", list).flatMap((item) => objectsAt(item, ...path));

const calledServices = (user: KubeObject) =>
  references(
    "Service",
    [
      ...objectsAt(user, "webhooks").map((webhook) => at(webhook, "clientConfig", "service")),
      at(user, "spec", "conversion", "webhook", "clientConfig", "service"),
      at(user, "spec", "service"),
    ],
    true,
  );

const role = (kind: string) => (binding: KubeObject) => references(kind, [binding.roleRef]);

// biome-ignore format: a line for each relation
const RELATIONS: Relation[] = [
  { users: PODS, needs: "ConfigMap", strength: "start", named: config("ConfigMap") },
  { users: PODS, needs: "Secret", strength: "start", named: config("Secret") },
  { users: PODS, needs: CLAIM, strength: "start", named: mountedClaims },
  { users: PODS, needs: "ServiceAccount", strength: "start", named: account },
  { users: PODS, needs: "PriorityClass.scheduling.k8s.io", strength: "start", named: podField("priorityClassName") },
  { users: PODS, needs: "RuntimeClass.node.k8s.io", strength: "start", named: podField("runtimeClassName") },
  { users: SETS, needs: "Service", strength: "work", named: field("spec", "serviceName") },
  { users: SETS, needs: CLAIM, strength: "work", named: templateClaims },
  { users: SETS, needs: STORAGE_CLASS, strength: "work", named: (set) => templatesOf(set).flatMap(field("spec", "storageClassName")) },
  { users: [CLAIM], needs: "PersistentVolume", strength: "work", named: field("spec", "volumeName") },
  { users: [CLAIM], needs: STORAGE_CLASS, strength: "work", named: field("spec", "storageClassName"), outsiders: "none" },
  { users: ["PersistentVolume"], needs: STORAGE_CLASS, strength: "order", named: field("spec", "storageClassName") },
  { users: INGRESSES, needs: "Service", strength: "work", named: ingressServices },
  { users: INGRESSES, needs: "Secret", strength: "work", named: (user) => objectsAt(user, "spec", "tls").flatMap(field("secretName")) },
  { users: INGRESSES, needs: "IngressClass.networking.k8s.io", strength: "work", named: field("spec", "ingressClassName") },
  { users: ROUTES, needs: "Service", strength: "work", named: (user) => references("Service", inEach(user, "rules", "backendRefs"), true) },
  { users: ROUTES, needs: `Gateway.${GATEWAY_API}`, strength: "work", named: (user) => references("Gateway", objectsAt(user, "spec", "parentRefs")) },
  { users: ["Route.route.openshift.io"], needs: "Service", strength: "work", named: field("spec", "to", "name") },
  { users: GATEWAYS, needs: "Secret", strength: "work", named: (user) => references("Secret", inEach(user, "listeners", "tls", "certificateRefs")) },
  { users: GATEWAYS, needs: `GatewayClass.${GATEWAY_API}`, strength: "work", named: field("spec", "gatewayClassName") },
  { users: [...WEBHOOKS, "APIService.apiregistration.k8s.io"], needs: "Service", strength: "work", named: calledServices, outsiders: "deployed" },
  { users: [CRD], needs: "Service", strength: "work", named: calledServices, outsiders: "none" },
  { users: BINDINGS, needs: `Role.${RBAC}`, strength: "work", named: role("Role"), outsiders: "deployed" },
  { users: BINDINGS, needs: `ClusterRole.${RBAC}`, strength: "work", named: role("ClusterRole"), outsiders: "deployed" },
  { users: ["Secret"], needs: "ServiceAccount", strength: "work", named: field("metadata", "annotations", "kubernetes.io/service-account.name"), outsiders: "none" },
  { users: [`ValidatingAdmissionPolicyBinding.${ADMISSION}`], needs: `ValidatingAdmissionPolicy.${ADMISSION}`, strength: "work", named: field("spec", "policyName") },
  { users: [`MutatingAdmissionPolicyBinding.${ADMISSION}`], needs: `MutatingAdmissionPolicy.${ADMISSION}`, strength: "work", named: field("spec", "policyName") },
];

const BY_USER = new Map<string, Relation[]>();
for (const relation of RELATIONS)
  for (const user of relation.users) getOrCreate(BY_USER, user, () => []).push(relation);

/** The kinds whose objects outside the input may need an object of this kind. */
export const userKindsOf = (kind: string): string[] =>
  RELATIONS.flatMap(({ users, needs, strength, outsiders }) =>
    needs === kind && strength !== "order" && outsiders !== "none" ? users : [],
  );

/** The workload that a HorizontalPodAutoscaler or a KEDA ScaledObject scales. */
export function scaleTargetOf(object: KubeObject): string[] {
  const target = AUTOSCALERS.includes(groupKind(object)) ? at(object, "spec", "scaleTargetRef") : undefined;
  const [kind = "Deployment", name] = [textAt(target, "kind"), textAt(target, "name")];
  const group = canonicalGroup(groupOf(textAt(target, "apiVersion") ?? "apps/v1"), kind);
  return name ? [keyOf({ group, kind, namespace: object.metadata.namespace ?? "", name })] : [];
}

const isDeployed = (object: KubeObject) =>
  objectsAt(object, "metadata", "managedFields").some(({ manager }) =>
    /^(kdeploy|helm|argocd|kustomize|kubectl($|.*apply))/.test(String(manager)),
  );

/** What an object names. `outside`: the object is not of the input. */
export function needsOf(object: KubeObject, outside = false): Need[] {
  const targets = outside ? [] : [...scaleTargetOf(object), targetKeyOf(object) ?? []].flat();
  const needs = targets.map((key): Need => ({ key, strength: "work" }));
  for (const user of [object, ...embeddedPods(object)]) {
    for (const relation of BY_USER.get(groupKind(user)) ?? []) {
      const counts = !outside || !relation.outsiders || (relation.outsiders === "deployed" && isDeployed(object));
      for (const reference of counts ? relation.named(user) : []) {
        const named: Named = typeof reference === "object" ? reference : { name: reference };
        const { name, part, strength = relation.strength } = named;
        if (!name || name === UNKNOWN) continue;
        const [kind = "", ...labels] = relation.needs.split(".");
        const group = labels.join(".");
        const namespaced = isBuiltInNamespaced(group, kind) ?? kind !== "GatewayClass";
        const namespace = (namespaced && (named.namespace ?? user.metadata.namespace)) || "";
        needs.push({ key: keyOf({ group, kind, namespace, name }), strength, part });
      }
    }
  }
  return needs;
}

/** What others may need of an object: a ConfigMap's or a Secret's keys, a Service's ports. Undefined if that is not known. */
export function partsOf(object: KubeObject): string[] | undefined {
  if (groupKind(object) === "Service") {
    if (at(object, "spec", "type") === "ExternalName") return undefined;
    const ports = objectsAt(object, "spec", "ports").flatMap(({ port, name }) => [port, name]);
    return ports.includes(UNKNOWN) ? undefined : ports.flatMap((port) => portPart(port) ?? []);
  }
  if (!["ConfigMap", "Secret"].includes(groupKind(object))) return [];
  const maps = [object.data, object.binaryData, object.stringData];
  if (maps.includes(UNKNOWN) || object.type === "kubernetes.io/service-account-token") return undefined;
  return maps.flatMap((map) => Object.keys(isObject(map) ? map : {})).map((key) => `key ${key}`);
}

/** The name of the Secret that an operator writes for a custom resource. */
export function secretWrittenFor(object: KubeObject): string | undefined {
  const kind = groupKind(object);
  if (kind === "Certificate.cert-manager.io") return textAt(object, "spec", "secretName");
  if (kind === "SealedSecret.bitnami.com") return object.metadata.name;
  if (kind !== "ExternalSecret.external-secrets.io") return undefined;
  const policy = textAt(object, "spec", "target", "creationPolicy") ?? "Owner";
  return policy === "Owner" ? (textAt(object, "spec", "target", "name") ?? object.metadata.name) : undefined;
}

/**
 * What has one holder at a time, as messages name it. `sure` is false where that depends on the nodes, the claim or
 * the cluster's policies.
 */
export function holdingsOf(object: KubeObject): { thing: string; namespace?: string; sure: boolean }[] {
  const { spec, metadata } = object;
  const things = (what: string, values: unknown[], sure: boolean, namespace?: string) =>
    values.flatMap((value) =>
      value && value !== "None" && value !== UNKNOWN ? { thing: `the ${what} ${value}`, namespace, sure } : [],
    );
  if (groupKind(object) === "Service") {
    const ports = [...objectsAt(spec, "ports").map(({ nodePort }) => nodePort), at(spec, "healthCheckNodePort")];
    const addresses = [textAt(spec, "clusterIP"), ...textsAt(spec, "clusterIPs")];
    return [...things("node port", ports, true), ...things("cluster IP", addresses, true)];
  }
  const hosts = [...objectsAt(spec, "rules").map(({ host }) => host), ...textsAt(spec, "hostnames"), at(spec, "host")];
  return [
    ...things("Secret", [secretWrittenFor(object)], true, metadata.namespace),
    ...things("host", hosts, false),
    ...things("host port", hostPorts(object), false),
    ...things("claim", mountedClaims(object), false, metadata.namespace),
  ];
}

/** By a ServiceAccount's key, the bindings among these objects that name it. */
export function bindingsByAccount<T extends { manifest: KubeObject }>(objects: T[]): Map<string, T[]> {
  const bindings = new Map<string, T[]>();
  for (const object of objects.filter(({ manifest }) => BINDINGS.includes(groupKind(manifest)))) {
    const { manifest } = object;
    for (const { kind, name, namespace = manifest.metadata.namespace } of objectsAt(manifest, "subjects")) {
      const key = keyOf({ group: "", kind: "ServiceAccount", namespace: String(namespace), name: String(name) });
      if (kind === "ServiceAccount") getOrCreate(bindings, key, () => []).push(object);
    }
  }
  return bindings;
}

/** What an object needs must exist before it, and so must the roles of its pods' account. */
export function* needEdges(nodes: Node[]): Generator<Edge> {
  const bindings = bindingsByAccount(nodes);
  const backendsOf = indexBackends(nodes);
  for (const { key: from, id, manifest } of nodes) {
    for (const { key: to } of needsOf(manifest)) {
      yield { from, to, kind: "exists" };
      for (const { key } of (podTemplatesOf(manifest).length > 0 && bindings.get(to)) || [])
        yield { from, to: key, kind: "exists" };
    }
    // A pod gets a Service's address in its environment only if the Service was there first.
    if (groupKind(id) === "Service")
      for (const backend of backendsOf(manifest)) yield { from: backend.key, to: from, kind: "exists" };
  }
}
