import { isObject, type JsonObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, leavesOf } from "../../resource/path.js";
import { isPlaceholder, latestConditions, trueCondition } from "./conditions.js";
import { readByConvention } from "./general.js";
import { isOutdated } from "./generation.js";
import { readByOperator } from "./operators/index.js";
import { failsWith, type Reading, STALE, UNREPORTED } from "./reading.js";

/** The fields of a spec that tell a controller to leave the object alone. */
const PAUSE_FIELDS = ["suspend", "suspended", "paused", "pause"];

/** What a custom resource's status says, by its operator's rule if there is one, and else by the general rule. */
export function readStatus(object: KubeObject, definition?: () => JsonObject | undefined): Reading {
  // A controller may return before it records the generation that suspended the object.
  const field = PAUSE_FIELDS.find((one) => at(object, "spec", one) === true);
  const reading = readReport(object, definition);
  if (!field) return reading;
  const note = `it is ${field.startsWith("pause") ? "paused" : "suspended"} by spec.${field}`;
  return { state: "paused", note, field, wasReady: reading.state === "ready" };
}

/** The names of the fields and annotations with which operators are told to stop, or to wait for a person. */
const PAUSE_NAME = /paus|suspend|hibernat|halt|stop|approv|reconcil|\/managed$/i;

/** Whether a manifest asks for a pause: by this field of its spec if the pause has one, or else by any that may. */
export function asksForPause(manifest: KubeObject, field: string | undefined): boolean {
  if (field) return at(manifest, "spec", field) === true;
  if (at(manifest, "spec", "replicas") === 0) return true;
  return leavesOf([manifest.spec, manifest.metadata.annotations]).some(
    ([path, value]) => value !== false && [...path, value].some((name) => PAUSE_NAME.test(String(name))),
  );
}

function readReport(object: KubeObject, definition?: () => JsonObject | undefined): Reading {
  if (!hasReport(object)) return UNREPORTED;
  if (isOutdated(object)) return STALE;
  const stalled = trueCondition(object, "Stalled");
  if (stalled) {
    const message = `stalled: ${stalled.message || stalled.reason || "its controller has given up"}`;
    return failsWith({ reason: stalled.reason || "Stalled", message });
  }
  return readByOperator(object) ?? readByConvention(object, definition?.());
}

/** Whether the status holds more than what CRDs default: Flux's `observedGeneration: -1`, placeholders, empty lists. */
function hasReport({ status }: KubeObject): boolean {
  if (!isObject(status)) return typeof status === "string" && status !== "";
  if (latestConditions(status).some((condition) => !isPlaceholder(condition))) return true;
  return Object.entries(status).some(
    ([field, value]) => field !== "conditions" && value !== -1 && !(Array.isArray(value) && value.length === 0),
  );
}
