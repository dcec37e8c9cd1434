import { parseKey, refOf } from "../../resource/identity.js";
import { type Check, firstFew } from "./check.js";

/** Warns of the objects that have left the input of a run that does not prune. */
export const notPruned: Check = ({ context: { pruneCandidates, targeted } }, { pruning }) => {
  if (typeof pruning !== "object" || pruneCandidates.size === 0 || targeted.size > 0) return [];
  const names = firstFew([...pruneCandidates.keys()].map((key) => refOf(parseKey(key))));
  return [{ warning: true, message: `kept, though not in this input: ${names}`, hint: pruning.keep }];
};
