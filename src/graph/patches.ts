import { keyOf } from "../resource/identity.js";
import { namespaceAndCrdEdges } from "./namespaces-and-crds.js";
import { needsOf } from "./needs.js";
import type { Edge, Node } from "./node.js";

/** A patch follows its target's namespace and CRD, and what its fields name. What needs its target follows the patch. */
export function* patchEdges(objects: Node[], patches: Node[]): Generator<Edge> {
  if (patches.length === 0) return;
  const keys = new Set(patches.map(({ key }) => key));
  for (const edge of namespaceAndCrdEdges([...patches, ...objects])) if (keys.has(edge.from)) yield edge;
  for (const { key: from, manifest } of [...patches, ...objects]) {
    for (const { key: needed } of needsOf(manifest)) {
      if (keys.has(from)) yield { from, to: needed, kind: "exists" };
      for (const { key: to, id } of patches) if (keyOf(id) === needed) yield { from, to, kind: "exists" };
    }
  }
}
