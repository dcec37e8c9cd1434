// The graph, for tools that know one kind of edge: "wait until that is ready".

import type { Graph } from "../graph/graph.js";
import type { Node } from "../graph/node.js";
import { groupKind } from "../resource/identity.js";
import { isBuiltInGroup } from "../resource/kinds.js";
import { indexBackends, podTemplateOf } from "../resource/pods.js";
import type { EdgeKind } from "../resource/resource.js";
import { groupName } from "../resource/resource.js";

const ACTIVE = new Set([
  "APIService",
  "HorizontalPodAutoscaler",
  "Ingress",
  "PersistentVolumeClaim",
  "PodDisruptionBudget",
  "Service",
]);

/** Whether it turns ready with no help from a pod, so that waiting for it cannot deadlock. */
export function isPassive({ id, manifest }: Node): boolean {
  return isBuiltInGroup(id.group) && !ACTIVE.has(id.kind) && !podTemplateOf(manifest);
}

export type Needs = Map<Node, Map<Node, EdgeKind>>;

function nodeOfGroup(key: string): Node {
  const [kind, name] = ["Group", groupName(key)];
  return {
    key,
    id: { group: "", kind, namespace: "", name },
    manifest: { apiVersion: "v1", kind, metadata: { name } },
    needs: [],
  };
}

/** The edges of each object, and of each group that is waited for. Other tools take a Service for ready at once, so its workload is added. */
export function needsAmong(nodes: Node[], graph: Graph): Needs {
  const groups = [...new Set(nodes.flatMap(({ groups = [] }) => groups))].map(nodeOfGroup);
  const byKey = new Map([...nodes, ...groups].map((node) => [node.key, node]));
  const backendsOf = indexBackends(nodes);
  const needsOf = (node: Node) => {
    const needs = new Map<Node, EdgeKind>();
    for (const [key, kind] of graph.edgesOf(node.key)) {
      const target = byKey.get(key);
      if (!target) continue;
      if (!needs.has(target)) needs.set(target, kind);
      const [backend, another] =
        kind === "ready" && groupKind(target.id) === "Service" ? backendsOf(target.manifest) : [];
      if (backend && !another) needs.set(backend, "ready");
    }
    return needs;
  };
  return new Map([...byKey.values()].map((node) => [node, needsOf(node)]));
}

/** What the object may safely wait for. A claim that binds on first use, say, would wait for its pod in turn. */
export function waitsOf(node: Node, needs: Needs): Node[] {
  return [...(needs.get(node) ?? [])]
    .filter(([target, kind]) => kind === "ready" || isPassive(target))
    .map(([target]) => target)
    .sort((a, b) => (a.key < b.key ? -1 : 1));
}
