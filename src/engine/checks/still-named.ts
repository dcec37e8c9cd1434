import { referenceEdges } from "../../graph/references.js";
import { parseKey } from "../../resource/identity.js";
import { podTemplateOf } from "../../resource/pods.js";
import { about, type Check, deletions, firstFew } from "./check.js";

/** What pods name of these kinds is kept or refused by other checks, unless the pods can do without it. */
const JUDGED_FOR_PODS = ["ConfigMap", "Secret", "ServiceAccount", "PersistentVolumeClaim"];

/** Warns where an object is pruned while the input still names it, as an Ingress names its Service. */
export const stillNamed: Check = (proposal) => {
  const { objects } = proposal;
  const deleted = deletions(proposal);
  if (deleted.length === 0) return [];
  const workloads = new Set(objects.filter(({ manifest }) => podTemplateOf(manifest)).map(({ key }) => key));
  const users = new Map(deleted.map(({ key }) => [key, new Set<string>()]));
  for (const { from, to } of referenceEdges(objects)) {
    if (workloads.has(from) && JUDGED_FOR_PODS.includes(parseKey(to).kind)) continue;
    const { kind, name } = parseKey(from);
    users.get(to)?.add(`${kind}/${name}`);
  }
  return deleted.flatMap(({ key, step }) => {
    const names = [...(users.get(key) ?? [])];
    if (names.length === 0) return [];
    return {
      warning: true,
      ...about(step),
      message: `is deleted, but is still named by ${firstFew(names)}`,
      hint: "Put it back in the input, or remove the reference to it.",
    };
  });
};
