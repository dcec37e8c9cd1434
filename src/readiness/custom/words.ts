// The words that operators use in phases, condition types and reasons. A word belongs under BUSY or BAD only if no
// operator is likely to rest in it while it is healthy.
import { blocks, type Tone } from "./reading.js";

/** The fields that hold the state of the object, or of the component that they are in. */
export const STATE = /^(current|overall|lifecycle)?(phase|state|status|health(status)?)$/i;
/** Fields that tell of the past, of a wish, or of work that goes on beside a healthy object. */
export const ASIDE =
  /^(last(?!operation|reconcil|sync)|prev|old|desired|target|requested|expected|initial)|history|transition|backup|snapshot|event|result|output|spec$|config$|template/i;

const set = (words: string) => new Set(words.trim().split(/\s+/));

const BAD = set(`
  abnormal abort aborted backoff bad blocked broken canceled cancelled cannot conflict conflicted conflicting crash crashed
  crashing crashloop crashloopbackoff critical damaged dead degraded denied disconnected down err errored error errors
  exceeded exception expired fail failed failing failure failures fatal fault faulted faulty forbidden impaired
  incompatible incomplete inconsistent insufficient invalid lost misconfigured mismatch missing notready offline orphan orphaned outofsync
  red refused rejected stalled stuck terminated timedout unable unauthorized unavailable unhealthy unreachable unready
  unrecoverable unresolved unschedulable unsuccessful unsupported unsynced`);

const BUSY = set(`
  activating adding allocating applying attaching awaiting binding booting bootstrapping building cloning configuring
  connecting creating deleting deploying destroying downgrading downloading draining expanding finalising finalizing
  importing init initial initialising initializing inprogress installing issuing joining launching loading migrating
  modifying outdated partial pending planning preparing processing progressing promoting provisioning pulling queued rebalancing
  rebooting reconciling reconfiguring recovering recreating registering removing replacing resizing restarting
  restoring resuming retrying rolling scaling scheduling starting stopping submitted submitting syncing terminating
  uninitialized uninstalling updating upgrading validating verifying wait waiting`);

const PAUSED = set("disabled halted hibernated hibernating inactive paused standby stopped suspended");

/** Words that end the activity that is named before them, as in `ScalingComplete`. */
const FINISHED = set("complete completed done finished passed succeed succeeded success successful successfully");

/** Words for a state that is wanted, so that a condition which ends in one is a problem when it is false. */
export const WANTED = new Set([
  ...FINISHED,
  ...set(`
    accepted admitted applied available bound configured connected created deployed established formed healthy initialised
    initialized installed issued programmed provisioned reachable ready reconciled registered resolved satisfied
    scheduled synced synchronized uptodate valid validated`),
]);

/** Words that are good news in a phase. As conditions, many are false while all is well. */
const GOOD = new Set([
  ...WANTED,
  ...set("active enabled exists green latest normal ok online operational running serving stable started up updated"),
]);

/** Words that an object can rest in, though they do not say that it is ready. */
const RESTING = set(`
  alive automatic built clean compliant consistent current default external fine follower following free good idle
  inuse leader listening live manual master monitoring no none nothing on open pass passing present primary
  replica replicating secondary sent set sleeping steady streaming true use watching working written yes`);

/** Good states that are only a step on the way, if there is a goal among the others. */
const STEP = /^(accepted|admitted|created|initiali[sz]ed|scheduled|validated)$/i;
const GOAL = /^(ready|running|available|active|healthy|succeed(ed)?|success(ful)?|completed?|finished|done)$/i;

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
  [/\b(0|zero) (?=err|fail|warn)/g, "no "],
  [/\bsetting up\b|\bshutting down\b/g, "preparing"],
  [/\bscaled down\b|\bscaled to zero\b|\bshut down\b|\bshutdown\b/g, "stopped"],
  [/\bscal(e|ing) (up|down)\b/g, "scaling"],
  [/\bpartially (ready|available)\b|\b(no|not in) quorum\b/g, "degraded"],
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

/**
 * What a state conveys, given the others that its schema lists. Operators have few words for being done and countless
 * ones for the way there, so an unknown one such as `Bootstrap` means progress, unless it is a result such as `Merged`.
 */
export function toneOfState(state: string, states: string[]): Tone | undefined {
  const tone = toneOf(state);
  const hasGoal = states.some((other) => GOAL.test(other));
  if (tone) return hasGoal && STEP.test(state) ? "busy" : tone;
  const words = wordsOf(state);
  const isOnlyEnd = states.filter((other) => !blocks({ tone: toneOf(other) })).join() === state;
  if (isOnlyEnd || meansUnused(state) || !/[a-z]{3}/i.test(state)) return undefined;
  const rests = words.some((word) => RESTING.has(word) || (!hasGoal && /^(?!un).*ed$/.test(word)));
  return rests && !words.includes("not") ? undefined : "busy";
}

/** Whether a reason says that a feature is switched off or was not asked for. */
export function meansUnused(reason: string): boolean {
  const words = wordsOf(reason);
  const negated = words.some((word) => NEGATIONS.has(word));
  return words.some(
    (word) => PAUSED.has(word) || /^(skipped|unmanaged|unused)$/.test(word) || (negated && OPTIONAL.has(word)),
  );
}

/** Whether a state or a reason says that the work has ended well. */
export const saysFinished = (text: string): boolean =>
  toneOf(text) === "good" && FINISHED.has(wordsOf(text).at(-1) ?? "");

/** Whether a text says that only a person's approval is missing. */
export const needsApproval = (text: string): boolean =>
  /\b(requires?|needs?|awaiting|pending|waiting for( \w+)?|manual(ly)?) (approv|confirm)/.test(wordsOf(text).join(" "));
