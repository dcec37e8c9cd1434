import { obstacleOf, requireConditions, trueCondition } from "../conditions.js";
import { type OperatorRule, passesWith, pausedWith, waitsFor } from "../reading.js";

/** `Active=False` only means that there is no load. `Fallback=True` means that a trigger keeps failing. */
export const readKeda: OperatorRule = (object) => {
  if (object.kind !== "ScaledObject" && object.kind !== "ScaledJob") return undefined;
  // Flagger pauses the autoscaler of a Canary's target between releases.
  if (trueCondition(object, "Paused"))
    return trueCondition(object, "Ready") ? passesWith("ready, but it is paused") : pausedWith("it is paused");
  const fallback = trueCondition(object, "Fallback");
  return fallback ? waitsFor({ ...obstacleOf(fallback), error: true }) : requireConditions(object, "Ready");
};
