import { groupKind, groupOf, keyOf } from "../resource/identity.js";
import type { JsonObject } from "../resource/json.js";
import { pluralOf } from "../resource/kind-names.js";
import { definedKind, isBuiltInGroup } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt, textsAt } from "../resource/path.js";
import { indexBackends, matchesSelector, podTemplatesOf } from "../resource/pods.js";
import { namespaceKey } from "./namespaces-and-crds.js";
import type { Edge, Node } from "./node.js";

function intercepts(webhook: JsonObject, object: KubeObject, plural: string, namespaceLabels?: object): boolean {
  const lists = (rule: JsonObject, field: string, ...wanted: string[]) =>
    textsAt(rule, field).some((item) => item === "*" || item === "*/*" || wanted.includes(item));
  const covers = (rule: JsonObject) =>
    lists(rule, "apiGroups", groupOf(object.apiVersion)) &&
    lists(rule, "resources", plural) &&
    lists(rule, "operations", "CREATE", "UPDATE");
  if (!objectsAt(webhook, "rules").some(covers) || !matchesSelector(webhook.objectSelector, object.metadata.labels))
    return false;
  const { namespace } = object.metadata;
  const labels = { ...namespaceLabels, "kubernetes.io/metadata.name": namespace };
  return !namespace || matchesSelector(webhook.namespaceSelector, labels);
}

/** Whether a webhook sees an object's write, or the pods that the object makes. */
export function touches(webhook: JsonObject, manifest: KubeObject, plural?: string, namespaceLabels?: object): boolean {
  const pods = podTemplatesOf(manifest).map((template) => {
    const labels = at(template, "metadata", "labels") as Record<string, string>;
    return { apiVersion: "v1", kind: "Pod", metadata: { ...manifest.metadata, labels } };
  });
  return (
    intercepts(webhook, manifest, plural || pluralOf(manifest.kind), namespaceLabels) ||
    pods.some((pod) => intercepts(webhook, pod, "pods", namespaceLabels))
  );
}

/** What the API server calls, a webhook or an aggregated API, must run before the objects that make it call. */
export function* backendEdges(nodes: Node[]): Generator<Edge> {
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const plurals = new Map(
    nodes.map(({ manifest }) => [definedKind(manifest), textAt(manifest, "spec", "names", "plural")]),
  );
  const workloadsOf = indexBackends(nodes);

  /** A Service reference's Service and workloads, as far as they are in the stack. */
  function backend(reference: unknown): Node[] {
    const [namespace = "", name = ""] = [textAt(reference, "namespace"), textAt(reference, "name")];
    const service = byKey.get(keyOf({ group: "", kind: "Service", namespace, name }));
    return service ? [service, ...workloadsOf(service.manifest)] : [];
  }

  function* webhookEdges(configuration: Node, webhook: JsonObject): Generator<Edge> {
    const servers = backend(at(webhook, "clientConfig", "service"));
    // The backend may need these in ways that no manifest shows, as with a Job that makes its certificate.
    const maySupport = ({ id }: Node) =>
      isBuiltInGroup(id.group) &&
      id.kind !== "Ingress" &&
      servers.length > 0 &&
      (!id.namespace || id.namespace === servers[0]?.id.namespace);
    const touched = nodes.filter(({ id, manifest }) => {
      const labels = byKey.get(namespaceKey(id.namespace))?.manifest.metadata.labels;
      return (
        id.group !== "admissionregistration.k8s.io" && touches(webhook, manifest, plurals.get(groupKind(id)), labels)
      );
    });
    // Backends often patch their own configuration before they turn ready, so it waits only if it would block them.
    const blocks = webhook.failurePolicy !== "Ignore" && touched.some(maySupport);
    for (const { key } of servers) yield { from: configuration.key, to: key, kind: blocks ? "ready" : "exists" };
    for (const node of touched.filter((other) => !maySupport(other))) {
      yield { from: node.key, to: configuration.key, kind: "exists" };
      for (const { key } of servers) yield { from: node.key, to: key, kind: "ready" };
    }
  }

  for (const node of nodes) {
    if (node.id.group === "admissionregistration.k8s.io") {
      for (const webhook of objectsAt(node.manifest, "webhooks")) yield* webhookEdges(node, webhook);
    }
    if (node.id.group === "apiregistration.k8s.io") {
      for (const { key } of backend(at(node.manifest, "spec", "service")))
        yield { from: node.key, to: key, kind: "exists" };
    }
    const defined = definedKind(node.manifest);
    const converters = defined
      ? backend(at(node.manifest, "spec", "conversion", "webhook", "clientConfig", "service"))
      : [];
    for (const { key } of converters) {
      for (const instance of nodes)
        if (groupKind(instance.id) === defined) yield { from: instance.key, to: key, kind: "ready" };
    }
  }
}
