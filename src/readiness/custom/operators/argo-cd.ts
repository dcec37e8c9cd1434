import type { KubeObject } from "../../../resource/object.js";
import { at, objectsAt, textAt } from "../../../resource/path.js";
import { conditionsIn } from "../../status.js";
import { requireConditions } from "../conditions.js";
import { explained } from "../field-signals.js";
import { readByConvention } from "../general.js";
import { NO_VERDICT, type OperatorRule, passesWith, READY, type Reading, waitsFor } from "../reading.js";

export const readArgoCd: OperatorRule = (object) => {
  if (object.kind === "Application") return readApplication(object);
  if (object.kind !== "ApplicationSet") return undefined;
  const reading = readByConvention(object);
  return reading.state === "silent" ? requireConditions(object, "ResourcesUpToDate") : reading;
};

function readApplication(object: KubeObject): Reading {
  const { status } = object;
  // An Application's conditions have no status: each one that is listed holds.
  const error = conditionsIn(status).find(({ type }) => /^(InvalidSpec|Comparison)Error$/.test(type));
  if (error) return waitsFor({ reason: error.type, message: `${error.type}: ${error.message}`, error: true });

  const operation = at(status, "operationState");
  const phase = textAt(operation, "phase");
  const sync = textAt(status, "sync", "status");
  const automated = at(object, "spec", "syncPolicy", "automated");
  const syncsItself = Boolean(automated) && at(automated, "enabled") !== false;
  const syncFailed = syncsItself && sync !== "Synced" && (phase === "Failed" || phase === "Error");
  if (phase === "Running" || syncFailed) {
    return waitsFor({
      reason: `Sync${phase}`,
      message: explained(`its sync is ${phase}`, operation),
      error: syncFailed,
    });
  }

  const health = textAt(status, "health", "status");
  if (!health) return NO_VERDICT;
  if (health === "Suspended") return passesWith("its health is Suspended");
  if (sync === "OutOfSync" && !syncsItself && (health === "Missing" || health === "Healthy")) {
    return passesWith("it is OutOfSync, and is synced only by hand");
  }
  if (health !== "Healthy") {
    const message = explained(`its health is ${health}`, at(status, "health"));
    return waitsFor({ reason: health, message, error: health === "Degraded" });
  }
  // A sync may be about to start, or the Application may differ from Git for good, as with a mutated field.
  return sync === "OutOfSync" ? { state: "silent", note: "it is Healthy but OutOfSync" } : READY;
}

/** GitOps Promoter. A `phase` here is that of a commit's check, and a promotion may wait at a gate for days. */
export const readPromoter: OperatorRule = (object) => {
  const reading = requireConditions(object, "Ready");
  if (reading.state !== "ready") return reading;
  const environments = objectsAt(object, "status", "environments");
  const refused = environments.find(({ phase }) => phase === "failure");
  if (refused) return waitsFor({ reason: "CheckFailed", message: `its check of ${refused.branch} fails`, error: true });
  const underWay = [object.status, ...environments].some(
    (each) => at(each, "proposed", "dry", "sha") !== at(each, "active", "dry", "sha"),
  );
  const gated = environments.some(({ phase }) => phase === "pending");
  return underWay || gated ? passesWith("a promotion is under way, and is not waited for") : READY;
};
