import { groupKind } from "../resource/identity.js";
import { isBuiltInGroup } from "../resource/kinds.js";
import { Graph } from "./graph.js";
import type { Node } from "./node.js";

export interface RemovalOrder {
  /** One after the other: custom resources while their operators still run, then the rest, then Namespaces. */
  waves: string[][];
  /** For each object, those that must be gone before it. They are in its own wave or an earlier one. */
  after: Map<string, string[]>;
}

export function removalOrder(nodes: Node[]): RemovalOrder {
  const graph = new Graph(nodes, { lenient: true });
  const after = new Map<string, string[]>(nodes.map(({ key }) => [key, []]));
  for (const { key } of nodes) for (const need of graph.edgesOf(key).keys()) after.get(need)?.push(key);

  const left = new Set(after.keys());
  const take = (wanted: (node: Node) => boolean) => {
    const wave = new Set(nodes.filter(wanted).map(({ key }) => key));
    for (const key of wave) for (const dependent of after.get(key) ?? []) wave.add(dependent);
    return [...wave].filter((key) => left.delete(key));
  };
  return {
    after,
    waves: [
      take(({ id }) => !isBuiltInGroup(id.group)),
      take(({ id }) => groupKind(id) !== "Namespace"),
      take(() => true),
    ],
  };
}
