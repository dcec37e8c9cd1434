import type { KubeObject } from "../../resource/object.js";
import { type Condition, conditionsIn, lags } from "../status.js";
import { type Obstacle, READY, type Reading, STALE, waitsFor } from "./reading.js";
import { toneOf } from "./words.js";

const SPELLINGS = new Map([
  ["true", "True"],
  ["false", "False"],
  ["unknown", "Unknown"],
]);

/** The latest condition of each type, since some operators append to the list and never replace. */
export function latestConditions(status: unknown): Condition[] {
  const latest = new Map<string, Condition>();
  for (const condition of conditionsIn(status)) {
    if (condition.at < (latest.get(condition.type)?.at ?? 0)) continue;
    const spelled = SPELLINGS.get(condition.status.toLowerCase()) ?? condition.status;
    latest.set(condition.type, { ...condition, status: spelled });
  }
  return [...latest.values()];
}

export function findCondition(object: KubeObject, type: string): Condition | undefined {
  return latestConditions(object.status).find((condition) => condition.type === type);
}

export function trueCondition(object: KubeObject, type: string): Condition | undefined {
  const condition = findCondition(object, type);
  return condition?.status === "True" ? condition : undefined;
}

/** The condition that sums up the others. */
export const summaryOf = (object: KubeObject): Condition | undefined =>
  findCondition(object, "Ready") ?? findCondition(object, "Available");

export const isStale = (object: KubeObject, { observedGeneration }: Condition): boolean =>
  lags(object, observedGeneration ?? null);

/** Whether a condition names its generation, and that is the present one. */
export const isCurrent = (object: KubeObject, condition: Condition | undefined): boolean =>
  condition?.observedGeneration !== undefined && !isStale(object, condition);

/** The Gateway API's CRDs fill in conditions by default, dated 1970. */
export const isPlaceholder = ({ status, reason, at }: Condition): boolean =>
  status === "Unknown" && at === 0 && ["Pending", "NotReconciled", "Waiting"].includes(reason);

export function obstacleOf({ type, status, reason, message }: Condition): Obstacle {
  return {
    reason: reason || (status === "True" ? type : `Not${type}`),
    message: [`${type} is ${status}`, message || reason].filter(Boolean).join(": "),
    error: toneOf(reason) === "bad" || (status === "True" && toneOf(type) === "bad"),
  };
}

/** Ready once each of these conditions is there, true and about the present generation. */
export function requireConditions(object: KubeObject, ...types: string[]): Reading {
  const found = types.flatMap((type) => findCondition(object, type) ?? []);
  if (found.some((condition) => isStale(object, condition))) return STALE;
  const unmet = found.find(({ status }) => status !== "True");
  if (unmet) return waitsFor(obstacleOf(unmet));
  const absent = types.find((type) => !findCondition(object, type));
  return absent ? waitsFor({ reason: `Not${absent}`, message: `it has no ${absent} condition yet` }) : READY;
}
