import type { EdgeKind, ResolvedResource } from "../resource/resource.js";

export type Node = Pick<ResolvedResource, "key" | "id" | "manifest" | "needs" | "groups" | "patchManager"> &
  Partial<Pick<ResolvedResource, "source">>;

/** `from` starts once `to` exists or is ready. An edge to a key outside the graph is ignored. */
export interface Edge {
  from: string;
  to: string;
  kind: EdgeKind;
}

/** One source of inferred edges. */
export type Rule = (nodes: Node[]) => Iterable<Edge>;
