import type { Node } from "../graph/node.js";
import { getOrCreate } from "../resource/maps.js";
import { isGroupKey } from "../resource/resource.js";
import { shortHash } from "./file-names.js";
import type { Annotations } from "./options.js";
import { type Needs, waitsOf } from "./waits.js";

/** A qualified name, as kapp requires. */
function changeGroupOf({ id, key }: Node): string {
  const words = `${id.kind}-${id.name}`.toLowerCase().match(/[a-z\d]+/g) ?? ["object"];
  return `kdeploy.dev/${words.join("-").slice(0, 50)}-${shortHash(key)}`;
}

/** A change group for each object or group that is waited for, and a rule for each wait. The suffixes spare the user's own. */
export function changeRules(needs: Needs): (node: Node) => Annotations {
  const awaited = new Set([...needs.keys()].flatMap((node) => (isGroupKey(node.key) ? [] : waitsOf(node, needs))));
  const groups = new Map<Node, Node[]>();
  for (const group of [...needs.keys()].filter(({ key }) => isGroupKey(key)))
    for (const member of waitsOf(group, needs)) getOrCreate(groups, member, () => []).push(group);
  return (node) => {
    const annotations: Annotations = awaited.has(node)
      ? { "kapp.k14s.io/change-group.kdeploy": changeGroupOf(node) }
      : {};
    for (const [index, group] of (groups.get(node) ?? []).entries())
      annotations[`kapp.k14s.io/change-group.kdeploy-${index + 1}`] = changeGroupOf(group);
    for (const [index, target] of waitsOf(node, needs).entries())
      annotations[`kapp.k14s.io/change-rule.kdeploy-${index + 1}`] = `upsert after upserting ${changeGroupOf(target)}`;
    return annotations;
  };
}
