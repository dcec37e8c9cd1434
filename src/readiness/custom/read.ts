import { isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { isPlaceholder, latestConditions, trueCondition } from "./conditions.js";
import { readByConvention } from "./general.js";
import { isOutdated } from "./generation.js";
import { readByOperator } from "./operators/index.js";
import { failsWith, passesWith, type Reading, STALE, UNREPORTED } from "./reading.js";

/** The fields of a spec that tell a controller to leave the object alone. */
const PAUSE_FIELDS = ["suspend", "suspended", "paused", "pause"];

/** What a custom resource's status says, by its operator's rule if there is one, and else by the general rule. */
export function readStatus(object: KubeObject): Reading {
  // A controller may return before it records the generation that suspended the object.
  const pausedBy = PAUSE_FIELDS.find((field) => at(object, "spec", field) === true);
  if (pausedBy) return passesWith(`it is ${pausedBy.startsWith("pause") ? "paused" : "suspended"} by spec.${pausedBy}`);
  if (!hasReport(object)) return UNREPORTED;
  if (isOutdated(object)) return STALE;
  const stalled = trueCondition(object, "Stalled");
  if (stalled) {
    const message = `stalled: ${stalled.message || stalled.reason || "its controller has given up"}`;
    return failsWith({ reason: stalled.reason || "Stalled", message });
  }
  return readByOperator(object) ?? readByConvention(object);
}

/** Whether the status holds more than what CRDs default: Flux's `observedGeneration: -1`, placeholders, empty lists. */
function hasReport({ status }: KubeObject): boolean {
  if (!isObject(status)) return typeof status === "string" && status !== "";
  if (latestConditions(status).some((condition) => !isPlaceholder(condition))) return true;
  return Object.entries(status).some(
    ([field, value]) => field !== "conditions" && value !== -1 && !(Array.isArray(value) && value.length === 0),
  );
}
