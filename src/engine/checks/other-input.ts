import { groupKind, parseKey } from "../../resource/identity.js";
import { isOtherRepository } from "../../state/origin.js";
import { type Check, deletions } from "./check.js";

/** A plan that keeps none of the stack's objects, made from another input than the last revision, is a mistake. */
export const otherInput: Check = async (proposal, options) => {
  const { document, objects } = proposal.context;
  const before = document.history.at(-1)?.origin;
  // Two teams that share a namespace may each have it in their input.
  const keepsOne = objects.some(({ key }) => key in document.objects && groupKind(parseKey(key)) !== "Namespace");
  const deleted = options.pruning === "prune" && !options.targets?.length ? deletions(proposal).length : 0;
  if (!before || (keepsOne && deleted === 0) || options.takeOver || options.rollsBackTo) return [];

  const now = await options.origin();
  const otherRepository = isOtherRepository(before.repository, now.repository);
  const deployed = `stack ${document.stack} was last deployed from ${before.repository}, and this is ${now.repository}`;
  if (deleted === 0) {
    const hint = "If these are two applications, give this one a stack of its own with --stack NAME.";
    return otherRepository ? [{ warning: true, message: deployed, hint }] : [];
  }
  if (!otherRepository && !(before.input === "project" && now.input === "flags")) return [];
  const why = otherRepository
    ? deployed
    : "-f or -k takes the place of the files in kdeploy.yaml, from which the last revision came";
  if (keepsOne) {
    const hint = "To deploy this input and keep the rest of the stack, add --no-prune.";
    return [{ warning: true, message: `the plan deletes ${deleted} of the stack's objects: ${why}`, hint }];
  }
  const advice = otherRepository ? "If this is another application, give it another stack name. " : "";
  return [
    {
      message: `the plan keeps none of the stack's objects, and would delete ${deleted}: ${why}`,
      hint: `Nothing has been written. ${advice}To add this input to the stack, add --no-prune. To replace all that the stack holds, add --take-over.`,
    },
  ];
};
