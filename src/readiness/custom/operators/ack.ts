import { at } from "../../../resource/path.js";
import { OPERATOR_MS } from "../../certainty.js";
import { findCondition, obstacleOf, requireConditions, trueCondition } from "../conditions.js";
import { failsWith, type OperatorRule, waitsFor } from "../reading.js";

/** AWS Controllers for Kubernetes. */
export const readAck: OperatorRule = (object) => {
  const terminal = trueCondition(object, "ACK.Terminal");
  // ACK's conditions name no generation, so a terminal error may be about the spec that this run has replaced.
  if (terminal) return failsWith({ ...obstacleOf(terminal), reason: "Terminal" }, OPERATOR_MS);
  const recoverable = trueCondition(object, "ACK.Recoverable");
  if (recoverable) return waitsFor({ ...obstacleOf(recoverable), reason: "Recoverable", error: true });
  const mirrorsAws = at(object, "status", "ackResourceMetadata") ?? findCondition(object, "ACK.ResourceSynced");
  if (!mirrorsAws) return undefined;
  return requireConditions(object, findCondition(object, "Ready") ? "Ready" : "ACK.ResourceSynced");
};
