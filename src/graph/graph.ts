import { KdeployError } from "../resource/errors.js";
import { groupKind, parseKey, refOf } from "../resource/identity.js";
import { getOrCreate } from "../resource/maps.js";
import { indexBackends } from "../resource/pods.js";
import { type EdgeKind, groupName, isGroupKey } from "../resource/resource.js";
import { backendEdges } from "./backends.js";
import { namespaceAndCrdEdges } from "./namespaces-and-crds.js";
import { needEdges } from "./needs.js";
import type { Edge, Node, Rule } from "./node.js";
import { patchEdges } from "./patches.js";

/** Where two inferred edges would make a cycle, that of the earlier rule stays. */
const RULES: Rule[] = [namespaceAndCrdEdges, needEdges, backendEdges];

const NONE: ReadonlyMap<string, EdgeKind> = new Map();

/** The keys that lie on a cycle, or lead to one. */
export function reachingCycles(edges: Map<string, string[]>): Set<string> {
  const open = new Map([...edges].map(([key, targets]) => [key, targets.filter((to) => edges.has(to)).length]));
  const users = new Map<string, string[]>();
  for (const [key, targets] of edges) for (const to of targets) getOrCreate(users, to, () => []).push(key);
  const free = [...open.keys()].filter((key) => open.get(key) === 0);
  for (const key of free) {
    open.delete(key);
    for (const user of users.get(key) ?? []) {
      const left = (open.get(user) ?? 0) - 1;
      open.set(user, left);
      if (left === 0) free.push(user);
    }
  }
  return new Set(open.keys());
}

/** What each object, and each group of objects, waits for. It never holds a cycle. */
export class Graph {
  readonly #nodes: Map<string, Node>;
  readonly #edges = new Map<string, Map<string, EdgeKind>>();
  readonly #groups: Set<string>;
  /** A Service is not ready before its only workload is, though it can exist. */
  readonly #soleBackend = new Map<string, string>();

  /** Throws on a cycle of declared edges, unless `lenient`: what is already deployed must stay deletable. */
  constructor(nodes: Node[], { lenient = false } = {}) {
    this.#nodes = new Map(nodes.map((node) => [node.key, node]));
    const objects = nodes.filter(({ patchManager }) => !patchManager);
    const patches = nodes.filter(({ patchManager }) => patchManager);
    const backendsOf = indexBackends(objects);
    for (const node of objects) {
      const [backend, another] = groupKind(node.id) === "Service" ? backendsOf(node.manifest) : [];
      if (backend && !another) this.#soleBackend.set(node.key, backend.key);
    }
    const members = nodes.flatMap(({ key: to, groups = [] }) =>
      groups.map((from): Edge => ({ from, to, kind: "ready" })),
    );
    this.#groups = new Set(members.map(({ from }) => from));
    const declared = [
      ...members,
      ...nodes.flatMap(({ key: from, needs }) => needs.map(({ key: to, kind }) => ({ from, to, kind }))),
    ];
    const inferred = [...RULES.flatMap((rule) => [...rule(objects)]), ...patchEdges(objects, patches)];

    // Most edges lead to no cycle even among all of them. Searching from each would take time for each pair of objects.
    const targets = new Map<string, string[]>();
    for (const { from, to, kind } of [...declared, ...inferred]) {
      const backend = kind === "ready" && this.#soleBackend.get(to);
      getOrCreate(targets, from, () => []).push(to, ...(backend ? [backend] : []));
    }
    const suspects = reachingCycles(targets);
    const tryAdd = (edge: Edge) => this.#tryAdd(edge, suspects.has(edge.from));
    for (const edge of declared) if (tryAdd(edge) && !lenient) this.add(edge);
    for (const edge of inferred) tryAdd(edge);
  }

  edgesOf(key: string): ReadonlyMap<string, EdgeKind> {
    return this.#edges.get(key) ?? NONE;
  }

  /** Adds a declared edge. A cycle is an error that prints its path. */
  add(edge: Edge): void {
    const cycle = this.#tryAdd(edge);
    if (!cycle) return;
    const names = cycle.map((key) => (isGroupKey(key) ? groupName(key) : refOf(parseKey(key))));
    throw new KdeployError({
      source: this.#nodes.get(edge.from)?.source,
      message: `dependency cycle: ${names.join(" -> ")}`,
      hint: "Each waits for the next. Remove one of these dependencies.",
    });
  }

  /** Makes `from` wait for `to` in place of the inferred edge the other way, unless that would close a cycle. */
  reverse(edge: Edge): void {
    if (this.edgesOf(edge.to).get(edge.from) === "exists") this.#edges.get(edge.to)?.delete(edge.from);
    this.#tryAdd(edge);
  }

  /** These objects and all that they need. */
  closure(keys: Iterable<string>): Set<string> {
    const found = new Set(keys);
    for (const key of found) for (const need of this.edgesOf(key).keys()) found.add(need);
    return found;
  }

  /** Gives the cycle that the edge would close, instead of adding it. */
  #tryAdd({ from, to, kind }: Edge, mayCloseCycle = true): string[] | undefined {
    if (![from, to].every((key) => this.#nodes.has(key) || this.#groups.has(key))) return undefined;
    const edges = this.#edges.get(from) ?? new Map<string, EdgeKind>();
    if (edges.get(to) === kind || edges.get(to) === "ready") return undefined;
    const cycle = mayCloseCycle && this.#pathBack({ from, to, kind });
    if (cycle) return cycle;
    this.#edges.set(from, edges.set(to, kind));
    return undefined;
  }

  #pathBack({ from, to, kind }: Edge): string[] | undefined {
    const cameFrom = new Map<string, string>();
    const reach = (key: string, edge: EdgeKind, via: string) => {
      if (!cameFrom.has(key)) cameFrom.set(key, via);
      const backend = edge === "ready" && this.#soleBackend.get(key);
      if (backend && !cameFrom.has(backend)) cameFrom.set(backend, key);
    };
    reach(to, kind, from);
    for (const key of cameFrom.keys()) {
      if (key !== from) {
        for (const [next, edge] of this.edgesOf(key)) reach(next, edge, key);
        continue;
      }
      const path = [from];
      do path.unshift(cameFrom.get(path[0] ?? from) ?? from);
      while (path[0] !== from);
      return path;
    }
    return undefined;
  }
}
