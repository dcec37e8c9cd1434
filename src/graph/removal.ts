import { groupKind } from "../resource/identity.js";
import { isBuiltInGroup } from "../resource/kinds.js";
import { podTemplateOf } from "../resource/pods.js";
import { Graph } from "./graph.js";
import type { Node } from "./node.js";

export interface RemovalOrder {
  /** One after the other. A key may be a group's, which has gone once the objects that wait for the group have. */
  waves: string[][];
  /** For each key, those that must be gone before it. They are in its own wave or an earlier one. */
  after: Map<string, string[]>;
}

type Leaving = Node & { finalizers?: string[] };

/** The finalizers that Kubernetes' own controllers remove, whatever else runs. */
const BUILT_IN =
  /^(orphan|foregroundDeletion|kubernetes|kubernetes\.io\/.*|batch\.kubernetes\.io\/.*|customresourcecleanup\.apiextensions\.k8s\.io)$/;

export const awaitsController = ({ finalizers = [] }: { finalizers?: string[] }) =>
  finalizers.some((name) => !BUILT_IN.test(name));

/**
 * The reverse of the order of applying, except that what needs a controller in order to go, goes while the stack's
 * workloads still run: custom resources, and objects with another controller's finalizer.
 */
export function removalOrder(nodes: Leaving[]): RemovalOrder {
  const graph = new Graph(nodes, { lenient: true });
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const after = new Map<string, string[]>(
    nodes.flatMap(({ key, groups = [] }) => [key, ...groups]).map((key) => [key, []]),
  );
  /** What workloads use, and a controller holds. The controller may be one of those workloads, so they do not go first. */
  const inUse = new Set<string>();
  for (const key of after.keys()) {
    const user = byKey.get(key);
    for (const need of graph.edgesOf(key).keys()) {
      const used = byKey.get(need);
      const mayOutlast =
        user &&
        used &&
        awaitsController(used) &&
        podTemplateOf(user.manifest) &&
        !awaitsController(user) &&
        !user.needs.some(({ key }) => key === need);
      // A claim or a namespace cannot go before the pods that use it.
      if (mayOutlast && !["PersistentVolumeClaim", "Namespace"].includes(groupKind(used.id))) inUse.add(need);
      else after.get(need)?.push(key);
    }
  }

  const left = new Set(after.keys());
  const take = (wanted: (node: Leaving) => boolean) => {
    const wave = new Set(nodes.filter(wanted).map(({ key }) => key));
    for (const key of wave) for (const dependent of after.get(key) ?? []) wave.add(dependent);
    return [...wave].filter((key) => left.delete(key));
  };
  const isNamespace = ({ id }: Leaving) => groupKind(id) === "Namespace";
  const takesWorkloads = (node: Leaving) =>
    isNamespace(node) || groupKind(node.id) === "PersistentVolumeClaim" || podTemplateOf(node.manifest) !== undefined;
  const waves = [
    take(
      (node) =>
        !isBuiltInGroup(node.id.group) || (awaitsController(node) && !inUse.has(node.key) && !takesWorkloads(node)),
    ),
    take((node) => inUse.has(node.key)),
    take((node) => awaitsController(node) && !isNamespace(node)),
    take(awaitsController),
    take((node) => !isNamespace(node)),
    take(() => true),
  ];
  return { after, waves: waves.filter(({ length }) => length > 0) };
}
