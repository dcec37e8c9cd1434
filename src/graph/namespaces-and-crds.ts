import { groupKind, keyOf } from "../resource/identity.js";
import { definedKind } from "../resource/kinds.js";
import { textAt } from "../resource/path.js";
import { podTemplatesOf } from "../resource/pods.js";
import type { Edge, Node } from "./node.js";

export const namespaceKey = (name: string) => keyOf({ group: "", kind: "Namespace", namespace: "", name });

/** What an object lives in: its Namespace and that namespace's limits, and the CRD or APIService behind its kind. */
export function* namespaceAndCrdEdges(nodes: Node[]): Generator<Edge> {
  const definers = new Map<string | undefined, string>();
  const limits = new Map<string, string[]>();
  for (const { key, id, manifest } of nodes) {
    const kind = groupKind(id);
    definers.set(definedKind(manifest), key);
    if (kind === "APIService.apiregistration.k8s.io") {
      definers.set(`${textAt(manifest, "spec", "group")}/${textAt(manifest, "spec", "version")}`, key);
    }
    if (kind === "ResourceQuota" || kind === "LimitRange")
      limits.set(id.namespace, [...(limits.get(id.namespace) ?? []), key]);
  }
  for (const { key: from, id, manifest } of nodes) {
    if (id.namespace) yield { from, to: namespaceKey(id.namespace), kind: "exists" };
    const definer = definers.get(groupKind(id)) ?? definers.get(manifest.apiVersion);
    if (definer) yield { from, to: definer, kind: "ready" };
    if (podTemplatesOf(manifest).length > 0 || groupKind(id) === "PersistentVolumeClaim") {
      for (const to of limits.get(id.namespace) ?? []) yield { from, to, kind: "exists" };
    }
  }
}
