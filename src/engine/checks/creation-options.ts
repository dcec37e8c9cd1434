import { isJob } from "../../resource/pods.js";
import { about, type Check, replacements } from "./check.js";

/** What a program has ruled out for an object's creation: taking an existing object's place, or deleting one first. */
export const creationOptions: Check = (proposal) => {
  const { planned, request, targeted, scope } = proposal;
  if (scope.restores) return [];
  return [
    // What Pulumi has deployed is the program's own.
    ...[...planned.values()]
      .filter(({ object, step }) => object.options.createOnly && step.action !== "update" && !request.takeOver)
      .filter(({ step }) => (step.action === "adopt" || step.adoptedFrom) && step.adoptedFrom !== "Pulumi")
      .map(({ step }) => ({
        ...about(step),
        message: "exists already, and upsertExistingObjects is false",
        hint: "To adopt it, give the resource the import option, or add --take-over.",
      })),
    ...replacements(proposal)
      .filter(
        ({ object, replacement }) => object.options.deleteBeforeReplace === false && replacement.pods === "stopped",
      )
      .filter(({ step, live }) => !targeted.has(step.key) && !isJob(live))
      .map(({ step }) => ({
        ...about(step),
        message: "must be replaced under the same name, which deletes it first, and deleteBeforeReplace is false",
        hint: "Give it a new name, remove that option, or name it with --target.",
      })),
  ];
};
