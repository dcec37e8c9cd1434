import type { KubeObject } from "../resource/object.js";
import { GRACE_MS, OPERATOR_MS, REACT_MS } from "./certainty.js";
import { summaryOf } from "./custom/conditions.js";
import { promisesVerdict } from "./custom/definition.js";
import { readRelease } from "./custom/delegated.js";
import { namesGeneration } from "./custom/generation.js";
import { parentReports } from "./custom/operators/gateway-api.js";
import { judgeOwnedPods } from "./custom/pods.js";
import { asksForPause, readStatus } from "./custom/read.js";
import { type Reading, UNREPORTED } from "./custom/reading.js";
import { type Facts, isMadeSinceWrite, known } from "./facts.js";
import { podIssues } from "./pod-issues.js";
import { UNOBSERVED } from "./rollout.js";
import { createdAt } from "./status.js";
import { failed, type Issue, noted, ready, transient, type Verdict, waiting } from "./verdict.js";

/** An object that has had no verdict for this long shows that its kind gets none. */
const NEVER_MS = 120_000;

const OVERRIDES =
  'If this status is as it should be, say what ready means with kdeploy.dev/wait-for, or set kdeploy.dev/skip-await: "true".';

const isDated = (object: KubeObject) => namesGeneration(object, parentReports(object));

/** A custom resource is judged by its status, and by its pods if it has pod templates. */
export function judgeCustom(object: KubeObject, facts: Facts): Verdict {
  const status = readWithDefinition(object, facts);
  const reading = status === "loading" ? status : readRelease(object, status, facts);
  if (reading === "loading") return waiting(UNOBSERVED, { unsure: true });
  const verdict = judgeOwnedPods(object, judgeReading(object, reading, facts), facts);
  if (verdict.state === "ready" || verdict.unsure || (reading.state !== "waiting" && reading.state !== "failed"))
    return verdict;
  const issues = ownedIssues(facts);
  const step = verdict.state === "waiting" && issues[0]?.quiet ? `; ${issues[0].cause.message}` : "";
  return { ...verdict, message: verdict.message + step, issues: [...issues, ...verdict.issues] };
}

/** Reading a CRD takes a request, which an unchanged object that passes without its CRD is spared. */
function readWithDefinition(object: KubeObject, facts: Facts): Reading | "loading" {
  const plain = facts.written || facts.unverified ? undefined : readStatus(object);
  if (plain && ["ready", "noted", "silent"].includes(plain.state)) return plain;
  let definition: ReturnType<Facts["definition"]>;
  const reading = readStatus(object, () => {
    definition = facts.definition();
    return known(definition);
  });
  return definition === "loading" ? definition : reading;
}

/** Turns what the status says into a verdict, allowing for the time that its controller needs. */
function judgeReading(object: KubeObject, reading: Reading, facts: Facts): Verdict {
  if (reading.state === "silent") return judgeSilence(object, reading, facts);
  if (reading.state === "paused") return judgePause(object, reading, facts);
  if (facts.written && facts.changedAt <= facts.since && !isDated(object) && !facts.onlyTargetWritten) {
    const awaiting = awaitController(object, facts, REACT_MS, facts.operatorsActAt());
    if (awaiting) return awaiting;
  }
  if (reading.state === "ready") return ready();
  if (reading.state === "noted") return noted(reading.note);
  return reading.state === "stale" ? unobserved(object) : obstructed(object, reading, facts);
}

function judgeSilence(object: KubeObject, reading: Reading & { state: "silent" }, facts: Facts): Verdict {
  const hasStatus = facts.hasStatus();
  if (hasStatus === false) return ready();
  if (hasStatus === "loading") return waiting(UNOBSERVED, { unsure: true });
  if (!facts.written && !facts.unverified) return noted(reading.note);
  const others = facts.othersOfKind();
  const definition = facts.definition();
  if (others === "loading" || definition === "loading") return waiting(UNOBSERVED, { unsure: true });
  // Some kinds report nothing but errors, and a status that kdeploy cannot read may be a good one.
  const speaks = (other: KubeObject) => {
    const theirs = readStatus(other);
    if (theirs.state === "silent" || theirs.state === "paused") return false;
    return summaryOf(other) !== undefined || (reading === UNREPORTED && !("error" in theirs && theirs.error));
  };
  if (known(others)?.some(speaks)) return unobserved(object, { passive: facts.operatorsActAt() === Infinity });
  const before = facts.beforeWrite();
  const wasSilent = before !== undefined && readStatus(before).state === "silent";
  const never =
    !facts.unverified && (wasSilent || known(others)?.some((one) => createdAt(one) < facts.since - NEVER_MS));
  const awaiting = awaitController(object, facts, GRACE_MS, facts.operatorsActAt(never));
  if (awaiting || never || !facts.written || !promisesVerdict(known(definition)))
    return awaiting ?? noted(reading.note);
  // A few kinds have such a column and never fill it, so this wait ends in a pass, at the timeout at the latest.
  const recheckAt = Math.min(Math.max(facts.since, facts.operatorsActAt()) + OPERATOR_MS, facts.deadline ?? Infinity);
  return facts.now < recheckAt ? unobserved(object, { recheckAt }) : noted(reading.note);
}

/** Undefined once the controller has had its time. `actsAt`: when the stack's own operators can first be at work. */
function awaitController(object: KubeObject, facts: Facts, graceMs: number, actsAt: number): Verdict | undefined {
  const recheckAt = Math.max(facts.written ? facts.since : 0, actsAt) + graceMs;
  if (facts.now >= recheckAt) return undefined;
  return unobserved(object, { recheckAt, passive: actsAt === Infinity });
}

/** A controller leaves a paused object alone, so a pause that the manifest does not ask for holds the change back. */
function judgePause(object: KubeObject, reading: Reading & { state: "paused" }, facts: Facts): Verdict {
  const { note, field, wasReady } = reading;
  if (asksForPause(facts.manifest ?? object, field)) return noted(note);
  if (wasReady && (isDated(object) || !(facts.written || facts.unverified))) return noted(`ready, but ${note}`);
  const message = `${note}, which the manifest does not ask for`;
  const hint = "Find out who paused it, and resume it. If it is meant to stay paused, say so in the manifest.";
  return waiting(message, { issues: [transient({ reason: "Paused", message, hint }, object.metadata.uid)] });
}

function unobserved({ kind, metadata }: KubeObject, more?: Partial<Verdict>): Verdict {
  const cause = {
    reason: "NotReady",
    message: `${UNOBSERVED} to report on generation ${metadata.generation ?? 1}`,
    hint: `Check that the controller for ${kind} runs, and read its log. ${OVERRIDES}`,
  };
  return waiting(UNOBSERVED, { ...more, issues: [{ ...transient(cause, metadata.uid), quiet: true }] });
}

function obstructed(object: KubeObject, reading: Reading & { state: "waiting" | "failed" }, facts: Facts): Verdict {
  const { reason, message } = reading;
  const check = `Check the spec against the message, and the log of the controller for ${object.kind}.`;
  const about = object.metadata.uid;
  if (reading.state === "failed" && reading.settleMs === undefined) {
    const cause = { reason, message, hint: check };
    return { ...failed(cause), issues: [{ cause, about, severity: "certain" }] };
  }
  const failOn = reading.state === "waiting" && reading.error ? " To fail at once on it, use kdeploy.dev/fail-on." : "";
  const cause = { reason, message, hint: `${check} ${OVERRIDES}${failOn}` };
  const issue: Issue =
    reading.state === "failed"
      ? { cause, about, severity: "suspect", triedAt: facts.now, settleMs: reading.settleMs }
      : { ...transient(cause, about), quiet: true };
  return waiting(message, { issues: [issue] });
}

/** The cause often stands on what a resource owns: a Certificate's request, a Rollout's analysis, a database's pod. */
function ownedIssues(facts: Facts): Issue[] {
  if (facts.now < facts.since + REACT_MS) return [];
  // Operators keep the objects of earlier attempts, so only the latest of each kind speaks.
  const owned = facts.owned().toSorted((a, b) => createdAt(a) - createdAt(b));
  const issues = [...new Map(owned.map((child) => [child.kind, child])).values()].flatMap((child) => {
    const reading = readStatus(child);
    if (reading.state !== "waiting" && reading.state !== "failed") return [];
    if (reading.state === "failed" && facts.written && !isMadeSinceWrite(child, facts)) return [];
    const message = `${child.kind}/${child.metadata.name}: ${reading.message}`;
    const hint = `Check the spec against the message, and the log of the controller for ${child.kind}.`;
    const quiet = reading.state === "waiting" && !reading.error;
    return { ...transient({ reason: reading.reason, message, hint }, child.metadata.uid), quiet };
  });
  // Without a template, nothing says that a pod is meant to run as it is.
  const pods = facts.templates().length === 0 ? (known(facts.pods()) ?? []) : [];
  const ofPods = pods.flatMap((pod) => podIssues(pod, facts));
  return [...issues.reverse(), ...ofPods.map((issue): Issue => ({ ...issue, severity: "transient" }))];
}
