import { runningPods } from "../../plan/blast-radius.js";
import { groupKind } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { howToFree, toBePruned, uniqueThings } from "../preview/holders.js";
import { about, type Check } from "./check.js";

const sameNodes = (a: KubeObject, b: KubeObject) =>
  ["nodeSelector", "affinity"].every((field) =>
    deepEqual(at(a, "spec", "template", "spec", field), at(b, "spec", "template", "spec", field)),
  );

/** Whether the two can never both have the same address or port. No dry run shows that for a cluster IP or a host port. */
function compete(manifest: KubeObject, live: KubeObject): boolean {
  if (groupKind(manifest) !== groupKind(live)) return false;
  return (
    groupKind(live) === "Service" ||
    (groupKind(live) === "DaemonSet.apps" && runningPods(live) > 0 && sameNodes(manifest, live))
  );
}

/** An object that needs what an object to be pruned still holds can never be deployed, since pruning comes last. */
export const heldByPruned: Check = (context) => {
  const { planned, request } = context;
  const candidates = toBePruned(context).filter((live) => uniqueThings(live).length > 0);
  return [...planned.values()].flatMap(({ step, object }) => {
    const things = step.action === "same" || candidates.length === 0 ? [] : uniqueThings(object.manifest);
    for (const live of candidates) {
      const thing = compete(object.manifest, live) && uniqueThings(live).find((held) => things.includes(held));
      if (!thing) continue;
      // A run that does not wait for the DaemonSet goes on to prune its predecessor.
      if (step.kind === "DaemonSet" && (object.options.skipAwait || request.skipAwait)) continue;
      return { ...about(step), message: `needs ${thing}, which is in use`, hint: howToFree(context, [live], thing) };
    }
    return [];
  });
};
