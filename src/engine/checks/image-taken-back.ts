import { refOf } from "../../resource/identity.js";
import { repositoryOf } from "../../resource/images.js";
import { UNRECORDED } from "../../resource/resource.js";
import { shellWord } from "../../resource/shell.js";
import { imagesInForce } from "../../state/history.js";
import { type Check, type Finding, firstFew } from "./check.js";

/**
 * Older formats recorded each `--image`, but not the input's own image. So they cannot tell a forgotten flag from a
 * manifest that has changed since, and the user must say which it is.
 */
export const imageTakenBack: Check = ({ plan, desired, document, scope }) => {
  if (scope.restores || !document.stored?.[UNRECORDED.images]) return [];
  const named = [...(desired.images ?? []).map(({ name }) => name), ...(desired.releasedImages ?? [])].map(
    repositoryOf,
  );
  return imagesInForce(document.history).flatMap(({ name, ref, flag, revision }): Finding[] => {
    const steps = plan.steps.filter(
      ({ key, changes }) =>
        !document.objects[key]?.images &&
        changes?.some(({ path, before, after }) => /\bimage$/.test(path) && before === ref && after !== undefined),
    );
    if (steps.length === 0 || named.includes(repositoryOf(name))) return [];
    return [
      {
        message: `this run would revert the image ${ref}, which revision ${revision} set with --image, in ${firstFew(steps.map(refOf))}`,
        hint: `To keep it from now on, add --image ${shellWord(flag)} once. To deploy the input's image, add --image ${shellWord(`${name}-`)}.`,
      },
    ];
  });
};
