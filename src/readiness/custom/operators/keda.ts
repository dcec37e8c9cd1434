import { obstacleOf, requireConditions, trueCondition } from "../conditions.js";
import { type OperatorRule, passesWith, waitsFor } from "../reading.js";

/** `Active=False` only means that there is no load. `Fallback=True` means that a trigger keeps failing. */
export const readKeda: OperatorRule = (object) => {
  if (object.kind !== "ScaledObject" && object.kind !== "ScaledJob") return undefined;
  if (trueCondition(object, "Paused")) return passesWith("it is paused");
  const fallback = trueCondition(object, "Fallback");
  return fallback ? waitsFor({ ...obstacleOf(fallback), error: true }) : requireConditions(object, "Ready");
};
