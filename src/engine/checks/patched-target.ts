import { parseKey, refOf } from "../../resource/identity.js";
import { contains, isNamespaceOrCrd } from "../../resource/kinds.js";
import { targetKey } from "../../resource/patch.js";
import { about, type Check, deletions } from "./check.js";

/** An object is not pruned from under a patch that stays: every later run would miss the patch's target. */
export const patchedTarget: Check = (proposal) =>
  deletions(proposal).flatMap(({ key, live, step }) => {
    const patch = proposal.patches.find(
      (one) => targetKey(one) === key || (live && isNamespaceOrCrd(live) && contains(live, one.id)),
    );
    if (!patch) return [];
    return {
      ...about(step),
      message: `would be deleted, but ${refOf(parseKey(patch.key))} still needs it`,
      hint: "Remove the patch too, or leave the object in the cluster with `kdeploy stack forget`.",
    };
  });
