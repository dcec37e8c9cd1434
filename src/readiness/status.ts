import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, type Path, textAt } from "../resource/path.js";

export interface Condition {
  type: string;
  status: string;
  reason: string;
  message: string;
  observedGeneration: unknown;
  /** Its last update, or 0. */
  at: number;
}

export function numberAt(value: unknown, ...path: Path): number | undefined {
  const found = at(value, ...path);
  return typeof found === "number" ? found : undefined;
}

export function timeAt(value: unknown, ...path: Path): number | undefined {
  return Date.parse(textAt(value, ...path) ?? "") || undefined;
}

export const createdAt = ({ metadata }: KubeObject): number => timeAt(metadata, "creationTimestamp") ?? 0;

/** A counter in `status`, which Kubernetes leaves out when it is zero. */
export const statusCount = (object: KubeObject, field: string): number => numberAt(object, "status", field) ?? 0;

export function conditionsIn(status: unknown): Condition[] {
  return objectsAt(status, "conditions").map((condition) => ({
    type: textAt(condition, "type") ?? "",
    status: String(condition.status),
    reason: textAt(condition, "reason") ?? "",
    message: textAt(condition, "message") ?? "",
    observedGeneration: condition.observedGeneration,
    at: timeAt(condition, "lastUpdateTime") ?? timeAt(condition, "lastTransitionTime") ?? 0,
  }));
}

export function conditionOf(object: KubeObject, type: string): Condition | undefined {
  return conditionsIn(object.status).find((condition) => condition.type === type);
}

export const isConditionTrue = (object: KubeObject, type: string): boolean =>
  conditionOf(object, type)?.status === "True";

/** Whether a report is about an older generation. One that names none, or names a hash, is taken as current. */
export function lags(object: KubeObject, observed: unknown = at(object, "status", "observedGeneration")): boolean {
  const generation = typeof observed === "string" && /^\d+$/.test(observed) ? Number(observed) : observed;
  return typeof generation === "number" && generation < (object.metadata.generation ?? 0);
}

/** The last time that anyone is known to have written the object, rounded up; 0 if that is not recorded. */
export function lastWriteOf(object: KubeObject): number {
  const times = [
    timeAt(object.metadata, "creationTimestamp"),
    ...(object.metadata.managedFields ?? []).map((entry) => timeAt(entry, "time")),
    ...conditionsIn(object.status).map((condition) => condition.at),
  ];
  return Math.max(0, ...times.map((time) => (time ? time + 999 : 0)));
}

export const plural = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;
