import { parseKey, refOf } from "../../resource/identity.js";
import { type Check, firstFew } from "./check.js";

/** Warns of the objects that have left the input of a run that does not prune. */
export const notPruned: Check = ({ pruneCandidates, patchCandidates, scope }) => {
  const keys = [...pruneCandidates.keys(), ...patchCandidates.keys()];
  if (!scope.keeps || keys.length === 0 || !scope.whole) return [];
  const names = firstFew(keys.map((key) => refOf(parseKey(key))));
  return [{ warning: true, message: `kept, though not in this input: ${names}`, hint: scope.keeps }];
};
