import { isObject, type JsonObject } from "../../resource/json.js";
import { at, mapAt, textAt, textsAt } from "../../resource/path.js";
import { latestConditions, obstacleOf } from "./conditions.js";
import { schemaOf, verdictColumns } from "./definition.js";
import type { Signal, Tone } from "./reading.js";
import { ASIDE, meansUnused, needsApproval, STATE, toneOf, toneOfState, WANTED, wordsOf } from "./words.js";

/** Fields such as `certificateStatus` and `lastOperation`, which hold the state of one aspect. */
const ASPECT = /(phase|stage|state|status|health|operation|progress)$/i;
/** An aspect that tells how the last change of the spec went. */
const OPERATION = /operation|reconcil|sync|update|upgrade|rollout|progress/i;
const ERROR = /^(last|\w*validation|sync|reconcile)?(error|failure|problem)s?(message|msg|description|reason|text)?$/i;
/** Flags about the whole object. */
const FLAG = /^((is)?(ready|healthy|available|valid|applied|synced|reconciled|connected)|readyToUse)$/i;
const DETAILS = ["message", "reason", "phaseReason", "errorMessage", "errorDescription", "error", "description"];
/** How far down the status is searched for the states of components. */
const MAX_DEPTH = 3;

/** What `phase`, `state`, `health` and their like say at the top of a status, and the fields that the CRD shows. */
export function fieldSignals(status: unknown, definition?: JsonObject): Signal[] {
  if (typeof status === "string") return stateSignal("status", { status }, "whole");
  const shown = verdictColumns(definition).map(({ field }) => field);
  const named = Object.entries(mapAt(status)).flatMap(([field, value]) => {
    const inner = Object.keys(mapAt(value)).filter((key) => STATE.test(key));
    return ASPECT.test(field) && !ASIDE.test(field) ? [field, ...inner.map((key) => `${field}.${key}`)] : [];
  });
  return [...new Set([...named, ...shown])].flatMap((source) => {
    const path = source.split(".");
    const scope = shown.includes(source) || STATE.test(path[0] ?? "") ? "whole" : "part";
    const states = textsAt(schemaOf(definition, source), "enum");
    return stateSignal(source, at(status, ...path.slice(0, -1)), scope, states);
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
    .filter(({ type, reason }) => /^(Ready|Available|Accepted)$/.test(type) && !meansUnused(reason))
    .map((condition): Signal => {
      const obstacle = obstacleOf(condition);
      const tone = condition.status === "True" ? "good" : obstacle.error ? "bad" : "busy";
      return { ...obstacle, message: `${path}: ${obstacle.message}`, tone, scope: "part", source: path };
    });
  const states = Object.keys(value).filter((field) => STATE.test(field));
  return [...states.flatMap((field) => stateSignal(`${path}.${field}`, value, "part")), ...summaries, ...below];
}

/** The error that a status records in a field of its own, or in its message. */
export function errorSignals(status: unknown): Signal[] {
  return Object.entries(mapAt(status)).flatMap(([field, value]): Signal[] => {
    const first: unknown = Array.isArray(value) ? value[0] : value;
    const text = typeof first === "string" ? first : textAt(first, "message");
    if (!text || /^(none|null|nil|<nil>|false|no errors?|\d{4}-\S+)$/i.test(text)) return [];
    if (!ERROR.test(field) && !(/^(message|reason)$/.test(field) && toneOf(text) === "bad")) return [];
    return [{ tone: "bad", scope: "part", source: field, reason: "Error", message: `${field}: ${text}`, error: true }];
  });
}

function stateSignal(path: string, holder: unknown, scope: Signal["scope"], states: string[] = []): Signal[] {
  const value = textAt(holder, path.split(".").at(-1) ?? "") ?? "";
  const known = stateTone(path, value, scope);
  const tone = scope === "whole" && (!known || known === "good") ? toneOfState(value, states) : known;
  if (!tone) return [];
  const reason = /^\w+$/.test(value) ? value : "NotReady";
  const message = explained(`${path} is ${value}`, holder);
  const held = tone !== "bad" && tone !== "good" && needsApproval(message);
  // A guess at an unknown word gives way to a good verdict, as the state of a part does.
  const stated = { scope: known ? scope : "part", source: path, reason, message, error: tone === "bad" };
  return [{ ...stated, tone: held ? "paused" : tone }];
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
export function flagSignals(status: unknown, shown: string[]): Signal[] {
  return Object.entries(mapAt(status)).flatMap(([source, value]): Signal[] => {
    if (typeof value === "object" || !/^(true|false)$/i.test(String(value))) return [];
    const flag = /true/i.test(String(value));
    const scope = FLAG.test(source) || shown.includes(source) ? "whole" : "part";
    // A step that is done says nothing of the next one.
    if (scope === "part" && (flag || !(WANTED.has(source) || source.endsWith("Ready")))) return [];
    const message = explained(`${source} is ${value}`, status);
    return [{ tone: flag ? "good" : "busy", scope, source, reason: "NotReady", message }];
  });
}

/** A statement with the explanation that the controller wrote beside it. */
export function explained(statement: string, holder: unknown): string {
  const detail = DETAILS.map((field) => at(holder, field))
    .map((value) => (Array.isArray(value) ? value[0] : (textAt(value, "message") ?? value)))
    .find((value) => typeof value === "string" && value !== "");
  return detail ? `${statement}: ${detail}` : statement;
}
