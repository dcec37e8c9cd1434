import { groupKind, parseKey } from "../../resource/identity.js";
import { isOtherRepository } from "../../state/origin.js";
import { type Check, deletions, type Finding } from "./check.js";

const NOTHING = "Nothing has been written.";

/** An object is pruned because somebody removed it from the input, and not because this run did not read it. */
export const partialInput: Check = async (proposal, options) => {
  const { findUnread } = proposal.desired;
  const pruned = options.targets?.length ? [] : deletions(proposal).map(({ entry }) => entry);
  if (!findUnread || pruned.length === 0) return [];
  return findUnread(pruned, proposal.context.document, await options.origin(), options.takeOver === true);
};

/** Two repositories may give a stack the same name, and neither has the other's objects in its input. */
export const otherRepository: Check = async (proposal, options): Promise<Finding[]> => {
  const { document, objects } = proposal.context;
  const { pruning, unnamed } = options;
  const before = document.history.findLast(({ origin }) => origin)?.origin?.repository;
  // Two teams that share a namespace may each have it in their input.
  const sharesOne = objects.some(({ key }) => key in document.objects && groupKind(parseKey(key)) !== "Namespace");
  const deleted = deletions(proposal).length;
  const isEmpty = Object.keys(document.objects).length === 0;
  if (!before || isEmpty || (sharesOne && deleted === 0) || options.takeOver) return [];
  // A name that somebody has given says which stack is meant, but not that this input is the whole of it.
  if (!unnamed && (pruning !== "prune" || options.targets?.length || options.rollsBackTo)) return [];

  const { repository } = await options.origin();
  if (!isOtherRepository(before, repository)) return [];
  const deployed = `stack ${document.stack} was last deployed from ${before}, and this is ${repository}`;
  if (!unnamed) {
    const hint = `${NOTHING} If this is another application, give it another stack name. To add this input to the stack, add --no-prune. To replace all that the stack holds, add --take-over.`;
    return deleted > 0
      ? [{ message: `the plan would delete ${deleted} of the stack's objects: ${deployed}`, hint }]
      : [];
  }
  const hint =
    pruning === "destroy"
      ? `${NOTHING} The stack has its name from its folder. If you do mean that stack, add --stack ${document.stack}.`
      : `${NOTHING} The stack has its name from its folder. Give this application a stack of its own with --stack NAME.`;
  return [{ message: deployed, hint }];
};
