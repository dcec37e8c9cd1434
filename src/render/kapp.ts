import type { Node } from "../graph/node.js";
import { shortHash } from "./file-names.js";
import type { Annotations } from "./options.js";
import { type Needs, waitsOf } from "./waits.js";

/** A qualified name, as kapp requires. */
function groupName({ id, key }: Node): string {
  const words = `${id.kind}-${id.name}`.toLowerCase().match(/[a-z\d]+/g) ?? ["object"];
  return `kdeploy.dev/${words.join("-").slice(0, 50)}-${shortHash(key)}`;
}

/** A change group for each object that is waited for, and a rule for each wait. The suffixes spare the user's own. */
export function changeRules(needs: Needs): (node: Node) => Annotations {
  const awaited = new Set([...needs.keys()].flatMap((node) => waitsOf(node, needs)));
  return (node) => {
    const annotations: Annotations = awaited.has(node) ? { "kapp.k14s.io/change-group.kdeploy": groupName(node) } : {};
    for (const [index, target] of waitsOf(node, needs).entries())
      annotations[`kapp.k14s.io/change-rule.kdeploy-${index + 1}`] = `upsert after upserting ${groupName(target)}`;
    return annotations;
  };
}
