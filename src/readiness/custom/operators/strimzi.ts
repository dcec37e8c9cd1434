import { obstacleOf, requireConditions, trueCondition } from "../conditions.js";
import { type OperatorRule, pausedWith, waitsFor } from "../reading.js";

/** Strimzi has one condition at a time for its state, beside any number of `Warning`s. */
export const readStrimzi: OperatorRule = (object) => {
  if (trueCondition(object, "ReconciliationPaused"))
    return pausedWith("it is paused by strimzi.io/pause-reconciliation");
  const notReady = trueCondition(object, "NotReady");
  if (notReady) return waitsFor(obstacleOf(notReady));
  // A node pool has no conditions of its own, and a rebalance stops at a proposal until somebody approves it.
  if (object.kind === "KafkaNodePool" || object.kind === "KafkaRebalance") return undefined;
  if (trueCondition(object, "Unmanaged")) return pausedWith("it is not managed, by strimzi.io/managed");
  return requireConditions(object, "Ready");
};
