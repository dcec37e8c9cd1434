import { groupOf } from "../../../resource/identity.js";
import { findCondition, obstacleOf, requireConditions } from "../conditions.js";
import { type OperatorRule, pausedWith, waitsFor } from "../reading.js";

const PACKAGES = ["Provider", "Configuration", "Function"];

export const readCrossplane: OperatorRule = (object) => {
  const group = groupOf(object.apiVersion);
  if (group === "pkg.crossplane.io") {
    if (PACKAGES.includes(object.kind)) return requireConditions(object, "Installed", "Healthy");
    return findCondition(object, "RevisionHealthy") && requireConditions(object, "RevisionHealthy");
  }
  // The rest is about managed resources, whose `Synced` comes before their `Ready`.
  const synced = findCondition(object, "Synced");
  if (!synced || /^(apiextensions|ops)\./.test(group)) return undefined;
  if (synced.reason === "ReconcilePaused") return pausedWith("it is paused by crossplane.io/paused");
  const operation = findCondition(object, "LastAsyncOperation");
  if (synced.status === "True" && operation?.status === "False") return waitsFor(obstacleOf(operation));
  return requireConditions(object, "Synced", "Ready");
};
