import { refOf } from "../../resource/identity.js";
import { shellWord } from "../../resource/shell.js";
import { imagesInForce } from "../../state/history.js";
import { type Check, type Finding, firstFew } from "./check.js";

/** Warns where a run without `--image` would replace the image that an earlier run's `--image` deployed. */
export const imageTakenBack: Check = ({ plan, desired, context }, options) => {
  if (options.rollsBackTo) return [];
  return imagesInForce(context.document.history).flatMap(({ name, ref, flag, revision }): Finding[] => {
    if (desired.images?.some((given) => given.name === name)) return [];
    const steps = plan.steps.filter(({ changes }) =>
      changes?.some(({ path, before, after }) => /\bimage$/.test(path) && before === ref && after !== undefined),
    );
    if (steps.length === 0) return [];
    return [
      {
        warning: true,
        message: `this run reverts the image ${ref}, which revision ${revision} set with --image, in ${firstFew(steps.map(refOf))}`,
        hint: `To keep it, add --image ${shellWord(flag)}.`,
      },
    ];
  });
};
