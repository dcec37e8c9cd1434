import { isObject, type JsonObject } from "../../resource/json.js";
import { at, textAt } from "../../resource/path.js";
import { latestConditions, obstacleOf } from "./conditions.js";
import type { Signal, Tone } from "./reading.js";
import { needsApproval, toneOf, wordsOf } from "./words.js";

/** The fields that hold the state of the object, or of the component that they are in. */
const STATE = /^(current|overall|lifecycle)?(phase|state|status|health(status)?)$/i;
/** Fields such as `certificateStatus` and `lastOperation`, which hold the state of one aspect. */
const ASPECT = /(phase|state|status|health|operation)$/i;
/** An aspect that tells how the last change of the spec went. */
const OPERATION = /operation|reconcil|sync|update|upgrade|rollout/i;
/** Fields that tell of the past, of a wish, or of work that goes on beside a healthy object. */
const ASIDE =
  /^(last(?!operation|reconcil|sync)|prev|old|desired|target|requested|expected|initial)|history|transition|backup|snapshot|event|result|output|spec$|config$|template/i;
const ERROR = /^(errors?|errorMessage|errorMsg|errorDescription|failureMessage|failureReason)$/;
const FLAGS = ["ready", "isReady", "readyToUse", "healthy", "available", "valid", "applied", "synced", "reconciled"];
const DETAILS = ["message", "reason", "phaseReason", "errorMessage", "errorDescription", "error", "description"];
/** How far down the status is searched for the states of components. */
const MAX_DEPTH = 3;

/** What `phase`, `state`, `health` and their like say, at the top of a status. */
export function fieldSignals(status: unknown): Signal[] {
  if (typeof status === "string") return stateSignal("status", status, undefined, "whole");
  if (!isObject(status)) return [];
  return Object.entries(status).flatMap(([field, value]): Signal[] => {
    if (!ASPECT.test(field) || ASIDE.test(field)) return [];
    const scope = STATE.test(field) ? "whole" : "part";
    if (typeof value === "string") return stateSignal(field, value, status, scope);
    return isObject(value) ? statesIn(field, value, scope) : [];
  });
}

/** Whether a signal of a part tells how the last change went, rather than of something that is optional. */
export const isAboutOperation = ({ source }: Signal): boolean => OPERATION.test(source);

/** What the lists and maps further down say, such as a state for each member or each cluster. */
export function nestedSignals(value: unknown, path = "", depth = 0): Signal[] {
  if (depth > MAX_DEPTH) return [];
  if (Array.isArray(value)) return value.flatMap((item, index) => nestedSignals(item, `${path}[${index}]`, depth + 1));
  if (!isObject(value)) return [];
  const below = Object.entries(value).flatMap(([field, child]) =>
    field === "conditions" || ASIDE.test(field)
      ? []
      : nestedSignals(child, path ? `${path}.${field}` : field, depth + 1),
  );
  if (depth === 0) return below;
  const summaries = latestConditions(value)
    .filter(({ type }) => /^(Ready|Available|Accepted)$/.test(type))
    .map((condition): Signal => {
      const obstacle = obstacleOf(condition);
      const tone = condition.status === "True" ? "good" : obstacle.error ? "bad" : "busy";
      return { ...obstacle, message: `${path}: ${obstacle.message}`, tone, scope: "part", source: path };
    });
  return [...statesIn(path, value, "part"), ...summaries, ...below];
}

/** The error that a status records in a field of its own. */
export function errorSignals(status: unknown): Signal[] {
  return Object.entries(isObject(status) ? status : {}).flatMap(([field, value]): Signal[] => {
    const first: unknown = Array.isArray(value) ? value[0] : value;
    const text = typeof first === "string" ? first : textAt(first, "message");
    if (!ERROR.test(field) || !text || /^(none|null|nil|<nil>|false|no errors?)$/i.test(text)) return [];
    return [{ tone: "bad", scope: "part", source: field, reason: "Error", message: `${field}: ${text}`, error: true }];
  });
}

function statesIn(path: string, holder: JsonObject, scope: Signal["scope"]): Signal[] {
  return Object.entries(holder).flatMap(([field, value]) =>
    STATE.test(field) && typeof value === "string" ? stateSignal(`${path}.${field}`, value, holder, scope) : [],
  );
}

function stateSignal(path: string, value: string, holder: unknown, scope: Signal["scope"]): Signal[] {
  const tone = stateTone(path, value, scope);
  if (!tone) return [];
  const reason = /^\w+$/.test(value) ? value : "NotReady";
  const message = explained(`${path} is ${value}`, holder);
  const held = tone !== "bad" && tone !== "good" && needsApproval(message);
  return [{ tone: held ? "paused" : tone, scope, source: path, reason, message, error: tone === "bad" }];
}

function stateTone(path: string, value: string, scope: Signal["scope"]): Tone | undefined {
  if (/^unknown$/i.test(value)) return scope === "whole" ? "busy" : undefined;
  // Of a part, such as an upgrade or an add-on, this is as likely to mean that nobody asked for it.
  if (scope === "part" && /^not.?(started|configured|installed|created|scheduled|active)$/i.test(value))
    return undefined;
  if (needsApproval(value)) return "paused";
  const tone = toneOf(value);
  if (tone !== "warning") return tone;
  // Yellow health can last for good, as with a single node. The state `Warning` means that a part of the spec was refused.
  return /health/i.test(path) || wordsOf(value).join() !== "warning" ? "warning" : "bad";
}

/** What `ready: true` and its like say. */
export function flagSignals(status: unknown): Signal[] {
  return FLAGS.flatMap((source): Signal[] => {
    const value = at(status, source);
    if (typeof value !== "boolean") return [];
    const message = explained(`${source} is ${value}`, status);
    return [{ tone: value ? "good" : "busy", scope: "whole", source, reason: "NotReady", message }];
  });
}

/** A statement with the explanation that the controller wrote beside it. */
export function explained(statement: string, holder: unknown): string {
  const detail = DETAILS.map((field) => at(holder, field))
    .map((value) => (Array.isArray(value) ? value[0] : (textAt(value, "message") ?? value)))
    .find((value) => typeof value === "string" && value !== "");
  return detail ? `${statement}: ${detail}` : statement;
}
