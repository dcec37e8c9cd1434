import { conditionsIn } from "../../status.js";
import { obstacleOf } from "../conditions.js";
import { type OperatorRule, READY, waitsFor } from "../reading.js";

/** A ClusterExternalSecret of older versions appends `Ready`, `PartiallyReady` or `NotReady`, and the last one holds. */
export const readExternalSecrets: OperatorRule = (object) => {
  if (object.kind !== "ClusterExternalSecret") return undefined;
  const last = conditionsIn(object.status).findLast(({ type, status }) => status === "True" || type === "Ready");
  if (!last) return undefined;
  return last.type === "Ready" && last.status === "True" ? READY : waitsFor(obstacleOf(last));
};
