import { textAt } from "../../../resource/path.js";
import { findCondition, requireConditions, trueCondition } from "../conditions.js";
import { explained } from "../field-signals.js";
import { type OperatorRule, passesWith, pausedWith, READY, waitsFor } from "../reading.js";
import { toneOf } from "../words.js";

const HEALTHY = "Cluster in healthy state";
/** The database serves, and the rest of an update waits for a person or for the operator's schedule. */
const HELD = ["Waiting for user action", "Cluster upgrade delayed"];

/** A Cluster's first status has neither a phase nor a condition. */
export const readCloudNativePg: OperatorRule = (object) => {
  if (object.kind !== "Cluster") return undefined;
  if (trueCondition(object, "cnpg.io/hibernation")) return pausedWith("it is hibernated");
  if (object.metadata.annotations?.["cnpg.io/reconciliationLoop"] === "disabled") {
    return pausedWith("it is paused by cnpg.io/reconciliationLoop");
  }
  const phase = textAt(object, "status", "phase");
  if (!phase) return requireConditions(object, "Ready");
  if (phase === HEALTHY) return findCondition(object, "Ready") ? requireConditions(object, "Ready") : READY;
  const message = explained(`phase is ${phase}`, object.status);
  if (HELD.includes(phase)) return passesWith(message);
  const error = toneOf(phase) === "bad";
  return waitsFor({ reason: "ClusterIsNotReady", message, error });
};
