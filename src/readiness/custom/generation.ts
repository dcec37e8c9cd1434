import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { lags } from "../status.js";
import { conditionSignals } from "./condition-signals.js";
import { isCurrent, isStale, latestConditions, summaryOf, trueCondition } from "./conditions.js";

/** Whether the status is about an older spec, so that neither its success nor its failure counts. */
export function isOutdated(object: KubeObject): boolean {
  const summary = summaryOf(object);
  const leading = [summary, trueCondition(object, "Stalled"), trueCondition(object, "Reconciling")];
  if (leading.some((condition) => condition && isStale(object, condition))) return true;
  // Flux moves status.observedGeneration only on success, and keeps its conditions current while it fails.
  if (leading.some((condition) => isCurrent(object, condition))) return false;
  if (at(object, "status", "observedGeneration") !== undefined) return lags(object);

  const dated = latestConditions(object.status).filter(({ observedGeneration }) => observedGeneration !== undefined);
  if (dated.some((condition) => isCurrent(object, condition))) return false;
  return conditionSignals(dated, undefined).some(({ scope }) => scope === "whole" || !summary);
}

/** Whether the status names the generation that it is about. */
export function namesGeneration({ status }: KubeObject, reports: unknown[]): boolean {
  const conditions = [status, ...reports].flatMap(latestConditions);
  return [status, ...conditions].some((each) => at(each, "observedGeneration") !== undefined);
}
