import { guardsByHand } from "../../plan/guards.js";
import { isProtectedRemoval } from "../preview/prune.js";
import { about, type Check, deletions, firstFew, replacements } from "./check.js";

/** A protected object is never deleted: not by pruning, not by a replacement, and not along with another object. */
export const protect: Check = (proposal) => {
  const [deleted, replaced] = [deletions(proposal), replacements(proposal)];
  return [
    ...deleted.filter(isProtectedRemoval).map(({ step }) => ({
      ...about(step),
      message: "is protected, and would be deleted",
      hint: "Deploy it once with `protect` off, or leave it running with `kdeploy stack forget`.",
    })),
    ...proposal.leavingPatches.flatMap(({ step, entry }) =>
      step && isProtectedRemoval({ entry })
        ? {
            ...about(step),
            message: "is protected, and would give up its fields",
            hint: "Deploy it once with `protect` off, or leave its fields with `kdeploy stack forget`.",
          }
        : [],
    ),
    ...replaced
      .filter(({ object, live }) => object.options.protect || guardsByHand(live, object.manifest).protect)
      .map(({ step, object }) => ({
        ...about(step),
        message: `is protected, but ${step.immutable ? `changing ${step.immutable.join(", ")}` : step.kind === "Job" ? "running it again" : "this change"} would replace it`,
        hint: `Undo the change, or take ${object.options.protect ? "its `protect` option off" : "the annotation kdeploy.dev/protect off the live object"}.`,
      })),
    ...[...deleted, ...replaced].flatMap(({ step, cascade }) =>
      cascade?.protects?.length
        ? {
            ...about(step),
            message: `would take ${firstFew(cascade.protects)} with it, which is protected`,
            hint: "No flag overrides `protect`. Keep this object, or take the annotation kdeploy.dev/protect off the other.",
          }
        : [],
    ),
  ];
};
