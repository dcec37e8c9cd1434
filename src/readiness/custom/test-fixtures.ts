// Statuses for this folder's tests, and a verdict as one word.
import type { JsonObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { judgeCustom } from "../custom.js";
import { facts, object, stamp } from "../test-fixtures.js";
import type { Verdict } from "../verdict.js";

/** Conditions, each written as `Type=Status/Reason@generation+second: message`, of which `Type=Status` is enough. */
export function when(...conditions: string[]): JsonObject {
  return {
    conditions: conditions.map((text) => {
      const [, type, status, reason, generation, second, message] =
        /^(.+?)=(\w+)(?:\/(\w+))?(?:@(\d+))?(?:\+(\d+))?(?:: (.*))?$/.exec(text) ?? [];
      if (!type) throw new Error(`not a condition: ${text}`);
      const observedGeneration = generation && Number(generation);
      return { type, status, reason, message, observedGeneration, lastTransitionTime: second && stamp(Number(second)) };
    }),
  };
}

/** An object of generation 2, whose type is written as `Kind.group`. */
export function resource(type: string, status?: unknown, spec: JsonObject = {}, metadata?: JsonObject): KubeObject {
  const [kind = "", ...group] = type.split(".");
  return object(`${group.join(".")}/v1`, kind, { spec, status }, metadata);
}

/** `noted`: ready with a note. `suspect`: failed once the run has settled. */
export function outcomeOf({ state, note, issues }: Verdict): string {
  if (state === "ready") return note ? "noted" : "ready";
  return issues.some(({ severity }) => severity === "suspect") ? "suspect" : state;
}

/** The outcome ten seconds after the write. */
export const outcome = (subject: KubeObject): string => outcomeOf(judgeCustom(subject, facts()));
