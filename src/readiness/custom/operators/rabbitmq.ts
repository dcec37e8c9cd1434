import { numberAt } from "../../status.js";
import { requireConditions } from "../conditions.js";
import type { OperatorRule } from "../reading.js";

/** A cluster has no `Ready`, and its `NoWarnings` is false for no more than unequal memory requests and limits. */
export const readRabbitMq: OperatorRule = (object) => {
  if (object.kind !== "RabbitmqCluster") return undefined;
  if (numberAt(object, "spec", "replicas") === 0) return requireConditions(object, "ReconcileSuccess");
  return requireConditions(object, "AllReplicasReady", "ClusterAvailable", "ReconcileSuccess");
};
