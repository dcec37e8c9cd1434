import type { KubeObject } from "../resource/object.js";
import { namesGeneration } from "./custom/generation.js";
import { parentReports } from "./custom/operators/gateway-api.js";
import { readStatus } from "./custom/read.js";
import type { Reading } from "./custom/reading.js";
import type { Facts } from "./facts.js";
import { UNOBSERVED } from "./rollout.js";
import { failed, type Issue, noted, ready, transient, type Verdict, waiting } from "./verdict.js";

/** How long a controller gets to give a verdict on an object that was just written. */
export const GRACE_MS = 5000;
/** How long a controller gets to revise a status that does not say which generation it is about. */
const REVISE_MS = 2000;

const OVERRIDES =
  'If this status is as it should be, say what ready means with kdeploy.dev/wait-for, or set kdeploy.dev/skip-await: "true".';

/** Turns what a custom resource's status says into a verdict, allowing for the time that its controller needs. */
export function judgeCustom(object: KubeObject, facts: Facts): Verdict {
  const reading = readStatus(object);
  if (reading.state === "silent") return afterGrace(object, reading.note, facts);
  const recheckAt = facts.since + REVISE_MS;
  const untouched = facts.written && facts.changedAt <= facts.since && facts.now < recheckAt;
  if (untouched && !namesGeneration(object, parentReports(object))) return unobserved(object, recheckAt);
  if (reading.state === "ready") return ready();
  if (reading.state === "noted") return noted(reading.note);
  return reading.state === "stale" ? unobserved(object) : obstructed(object, reading, facts);
}

function afterGrace(object: KubeObject, note: string, facts: Facts): Verdict {
  const hasStatus = facts.hasStatus();
  if (hasStatus === false) return ready();
  const recheckAt = facts.since + GRACE_MS;
  if (hasStatus === "loading") return waiting(UNOBSERVED, { unsure: true });
  if (facts.written && facts.now < recheckAt) return unobserved(object, recheckAt);
  return noted(note);
}

function unobserved({ kind, metadata }: KubeObject, recheckAt?: number): Verdict {
  const cause = {
    reason: "NotReady",
    message: `${UNOBSERVED} to report on generation ${metadata.generation ?? 1}`,
    hint: `Check that the controller for ${kind} runs, and read its log. ${OVERRIDES}`,
  };
  return waiting(UNOBSERVED, { recheckAt, issues: [{ ...transient(cause, metadata.uid), quiet: true }] });
}

function obstructed(object: KubeObject, reading: Reading & { state: "waiting" | "failed" }, facts: Facts): Verdict {
  const { reason, message } = reading;
  const check = `Check the spec against the message, and the log of the controller for ${object.kind}.`;
  if (reading.state === "failed" && reading.settleMs === undefined) return failed({ reason, message, hint: check });
  const failOn = reading.state === "waiting" && reading.error ? " To fail at once on it, use kdeploy.dev/fail-on." : "";
  const cause = { reason, message, hint: `${check} ${OVERRIDES}${failOn}` };
  const about = object.metadata.uid;
  const issue: Issue =
    reading.state === "failed"
      ? { cause, about, severity: "suspect", triedAt: facts.now, settleMs: reading.settleMs }
      : { ...transient(cause, about), quiet: true };
  return waiting(message, { issues: [issue] });
}
