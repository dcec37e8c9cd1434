// Argo CD applies a wave once all earlier waves are healthy. So workloads share a wave unless one must be ready before
// another: a pod may need what another's Job makes, in ways that no manifest shows.

import type { Node } from "../graph/node.js";
import { groupKind } from "../resource/identity.js";
import { textAt } from "../resource/path.js";
import { isGroupKey } from "../resource/resource.js";
import type { Annotations } from "./options.js";
import { isPassive, type Needs } from "./waits.js";

const SYNC_WAVE = "argocd.argoproj.io/sync-wave";
/** Each round has four waves for passive objects (Namespace, Role, RoleBinding…) and a last one for the rest. */
const STAGES = 5;
const LAST = STAGES - 1;

const roundOf = (wave: number) => Math.floor(wave / STAGES);

/** Each object after all that it needs. */
function inOrder(needs: Needs): { order: Node[]; users: Map<Node, Node[]> } {
  const users = new Map<Node, Node[]>([...needs.keys()].map((node) => [node, []]));
  const open = new Map([...needs].map(([node, targets]) => [node, targets.size]));
  for (const [node, targets] of needs) for (const target of targets.keys()) users.get(target)?.push(node);
  const order = [...needs.keys()].filter((node) => open.get(node) === 0);
  for (const node of order) {
    for (const user of users.get(node) ?? []) {
      open.set(user, (open.get(user) ?? 0) - 1);
      if (open.get(user) === 0) order.push(user);
    }
  }
  return { order, users };
}

export function syncWaves(needs: Needs): (node: Node) => Annotations {
  const { order, users } = inOrder(needs);
  const waves = new Map<Node, number>();
  const waveOf = (node: Node) => waves.get(node) ?? 0;
  for (const node of order) {
    if (isGroupKey(node.key)) {
      waves.set(
        node,
        [...(needs.get(node)?.keys() ?? [])].reduce((last, member) => Math.max(last, waveOf(member)), -Infinity),
      );
      continue;
    }
    // A wave that was written by hand counts as a round, which keeps its place among the others.
    const written = Number.parseInt(textAt(node.manifest, "metadata", "annotations", SYNC_WAVE) ?? "", 10) || 0;
    let wave = written * STAGES;
    for (const [target, kind] of needs.get(node) ?? []) {
      const last = roundOf(waveOf(target)) * STAGES + LAST;
      wave = Math.max(wave, Math.min(waveOf(target) + 1, kind === "ready" ? Number.POSITIVE_INFINITY : last));
    }
    waves.set(node, isPassive(node) ? wave : roundOf(wave) * STAGES + LAST);
  }
  // A claim that binds on first use is not healthy before its pod is there, so it joins its first user's wave.
  for (const claim of order.filter(({ id }) => groupKind(id) === "PersistentVolumeClaim")) {
    const latest = users
      .get(claim)
      ?.map((user) => waveOf(user) - (needs.get(user)?.get(claim) === "ready" && !isGroupKey(user.key) ? 1 : 0));
    if (latest?.length) waves.set(claim, Math.min(...latest));
  }
  return (node) => ({ [SYNC_WAVE]: String(waveOf(node)) });
}
