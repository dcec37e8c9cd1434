import { parseDuration } from "../../../resource/duration.js";
import type { KubeObject } from "../../../resource/object.js";
import { textAt } from "../../../resource/path.js";
import { findCondition } from "../conditions.js";
import { failsWith, type OperatorRule, passesWith, READY, waitsFor } from "../reading.js";

const DEFAULT_INTERVAL_MS = 60_000;
const MIN_INTERVAL_MS = 10_000;

export const readFlagger: OperatorRule = (object) => {
  const phase = textAt(object, "status", "phase");
  if (object.kind !== "Canary" || !phase) return undefined;
  if (phase === "Initialized" || phase === "Succeeded") return READY;
  const message = [`phase is ${phase}`, findCondition(object, "Promoted")?.message].filter(Boolean).join(": ");
  // These two wait for a webhook's confirmation, which is usually a person's.
  if (phase === "Waiting" || phase === "WaitingPromotion") return passesWith(message);
  // `Failed` stays until Flagger notices a new revision of the target, which it looks for once in each interval.
  if (phase === "Failed") return failsWith({ reason: "CanaryFailed", message }, 2 * intervalOf(object));
  return waitsFor({ reason: phase, message });
};

export function intervalOf(object: KubeObject): number {
  try {
    return Math.max(parseDuration(textAt(object, "spec", "analysis", "interval") ?? ""), MIN_INTERVAL_MS);
  } catch {
    return DEFAULT_INTERVAL_MS;
  }
}
