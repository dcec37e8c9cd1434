// The words that operators use in phases, condition types and reasons. A word that is not here says nothing, so a
// word belongs under BUSY or BAD only if no operator is likely to rest in it while it is healthy.
import type { Tone } from "./reading.js";

const set = (words: string) => new Set(words.trim().split(/\s+/));

const BAD = set(`
  abort aborted backoff blocked broken canceled cancelled cannot conflict conflicted conflicting crash crashed
  crashing crashloop crashloopbackoff critical damaged dead degraded denied disconnected down err errored error errors
  exceeded exception expired fail failed failing failure failures fatal fault faulted faulty forbidden impaired
  incompatible incomplete insufficient invalid lost misconfigured mismatch missing notready offline orphan orphaned outofsync
  red refused rejected stalled stuck timedout unable unauthorized unavailable unhealthy unreachable unready
  unrecoverable unresolved unschedulable unsuccessful unsupported unsynced`);

const BUSY = set(`
  activating adding allocating applying attaching awaiting binding booting bootstrapping building cloning configuring
  connecting creating deleting deploying destroying downgrading downloading draining expanding finalising finalizing
  importing init initial initialising initializing inprogress installing issuing joining launching loading migrating
  modifying pending planning preparing processing progressing promoting provisioning pulling queued rebalancing
  rebooting reconciling reconfiguring recovering recreating registering removing replacing resizing restarting
  restoring resuming retrying rolling scaling scheduling starting stopping submitted submitting syncing terminating
  uninitialized uninstalling updating upgrading validating verifying waiting`);

const PAUSED = set("disabled halted hibernated hibernating inactive paused standby stopped suspended");

/** Words that end the activity that is named before them, as in `ScalingComplete`. */
const FINISHED = set("complete completed done finished succeeded success successful successfully");

/** Words for a state that is wanted, so that a condition which ends in one is a problem when it is false. */
export const WANTED = new Set([
  ...FINISHED,
  ...set(`
    accepted admitted applied available bound configured connected created deployed established healthy initialised
    initialized installed issued programmed provisioned reachable ready reconciled registered resolved satisfied
    scheduled synced synchronized uptodate valid validated`),
]);

/** Words that are good news in a phase. As conditions, many are false while all is well. */
const GOOD = new Set([
  ...WANTED,
  ...set("active enabled exists green latest normal ok online operational running serving stable started up updated"),
]);

const WARNING = set("warn warning warnings yellow");
const NEGATIONS = set("no non not without");
/** After a negation, these words say that a feature is not in use. */
const OPTIONAL = set("applicable enabled managed needed requested required specified supported used");

/** Phrases that mean something else than their words do. */
const PHRASES: [RegExp, string][] = [
  [/\bin progress\b/g, "inprogress"],
  [/\bup to date\b|\bin sync\b/g, "uptodate"],
  [/\bout of (sync|date)\b/g, "outofsync"],
  [/\btimed? out\b|\btimeout\b/g, "timedout"],
  [/\blimit reached\b/g, "exceeded"],
  [/\balready exists\b/g, "conflict"],
  [/\brolling out\b/g, "updating"],
  [/\bback off\b/g, "backoff"],
  [/\bsetting up\b|\bshutting down\b/g, "preparing"],
  [/\bscaled down\b|\bscaled to zero\b|\bshut down\b|\bshutdown\b/g, "stopped"],
  [/\bscal(e|ing) (up|down)\b/g, "scaling"],
  [/\bpartially (ready|available)\b/g, "degraded"],
  // A volume that is provisioned only when a pod mounts it.
  [/\b(wait|waiting) for first consumer\b|\bpending population\b/g, "paused"],
];

/** The lower-case words of a sentence or an identifier. */
export function wordsOf(text: string): string[] {
  const spaced = text
    .slice(0, 200)
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ");
  return PHRASES.reduce((joined, [phrase, word]) => joined.replace(phrase, word), spaced)
    .split(" ")
    .filter(Boolean);
}

/** What a phase or a reason conveys; undefined if its words are not known. */
export function toneOf(text: string): Tone | undefined {
  const words = wordsOf(text);
  const negation = words.findIndex((word) => NEGATIONS.has(word));
  const affirmed = negation < 0 ? words : words.slice(0, negation);
  const denied = negation < 0 ? [] : words.slice(negation + 1);
  const has = (vocabulary: Set<string>) => affirmed.some((word) => vocabulary.has(word));
  if (has(BAD)) return "bad";
  if (denied.some((word) => BAD.has(word))) return has(GOOD) ? "good" : undefined;
  if (denied.some((word) => word === "found" || word === "allowed")) return "bad";
  if (denied.some((word) => GOOD.has(word) && !OPTIONAL.has(word))) return "busy";
  if (has(PAUSED)) return "paused";
  if (has(BUSY) && !FINISHED.has(affirmed.at(-1) ?? "")) return "busy";
  if (has(WARNING)) return "warning";
  return has(GOOD) ? "good" : undefined;
}

/** Whether a reason says that a feature is switched off or was not asked for. */
export function meansUnused(reason: string): boolean {
  const words = wordsOf(reason);
  const negated = words.some((word) => NEGATIONS.has(word));
  return words.some(
    (word) => PAUSED.has(word) || /^(skipped|unmanaged|unused)$/.test(word) || (negated && OPTIONAL.has(word)),
  );
}

/** Whether a text says that only a person's approval is missing. */
export const needsApproval = (text: string): boolean =>
  /\b(requires?|needs?|awaiting|pending|waiting for( \w+)?|manual(ly)?) (approv|confirm)/.test(wordsOf(text).join(" "));
