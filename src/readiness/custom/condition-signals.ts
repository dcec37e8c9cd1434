import { type Condition, conditionsIn } from "../status.js";
import { latestConditions, obstacleOf } from "./conditions.js";
import { blocks, type Signal, type Tone } from "./reading.js";
import { meansUnused, needsApproval, saysFinished, toneOf, WANTED, wordsOf } from "./words.js";

/** False in any of these means that the spec is not in effect, even beside `Ready=True`. */
const IN_EFFECT = /^(Synced|Reconciled|Reconcile(Success|Succeeded|Complete)|Healthy|Installed|Valid|Accepted)$/i;
/** True in any of these is a verdict on the whole object. */
const ACHIEVED = /^(Succeed(ed)?|Success(ful)?|Completed?|Deployed|Applied|Admitted|Established|Programmed)$/i;
/** True in any of these is a problem of the whole object. */
const TROUBLED =
  /^(Not(Ready|Available)|Degraded|Failed|Failure|Failing|Error|Errored|Invalid(Spec)?|Unhealthy|Reconciling|(Reconcile|Reconciliation|Sync|Update|Upgrade)(Error|Failed))$/i;
/** True in any of these means that a change is still being made, though the object may serve meanwhile. */
const CHANGING = /(Updating|Upgrading|Rolling(Out|Restart)|Scaling(Up|Down)|(Update|Upgrade|Rollout)InProgress)$/;
const PAUSED = /^((Reconcile|Reconciliation)?Paused|Suspended|Hibernated)$/i;
/** The reasons of a Deployment's `Progressing` condition while it rolls, which operators copy. */
const ROLLING = /^(ReplicaSetUpdated|NewReplicaSetCreated|FoundNewReplicaSet)$/;

/** What each condition says by its type's polarity. `summary` is `Ready` or `Available`, if there is one. */
export function conditionSignals(conditions: Condition[], summary: Condition | undefined): Signal[] {
  return conditions.flatMap((condition) => {
    const tone = condition === summary ? summaryTone(condition) : conditionTone(condition, summary);
    if (!tone) return [];
    const scope = condition === summary || isAboutWhole(condition, tone) ? "whole" : "part";
    return [{ ...obstacleOf(condition), tone, scope, source: condition.type }];
  });
}

/** The latest conditions, without those that a later success has outdated in a list that is kept as a log. */
export function standingConditions(status: unknown): Condition[] {
  const conditions = latestConditions(status);
  const isLog = conditions.length < conditionsIn(status).length || conditions.every((each) => each.status !== "False");
  if (!isLog) return conditions;
  const isSuccess = ({ type, status }: Condition) =>
    status === "True" && (/^(Ready|Running)$/i.test(type) || ACHIEVED.test(type));
  const succeededAt = Math.max(0, ...conditions.filter(isSuccess).map(({ at }) => at));
  // Reconciling is removed when it ends, so it is never history.
  const isHistory = (entry: Condition) =>
    entry.status === "True" && entry.at > 0 && entry.at < succeededAt && entry.type !== "Reconciling";
  return conditions.filter((entry) => !isHistory(entry) || !blocks({ tone: toneOf(entry.type) }));
}

function summaryTone({ status, reason }: Condition): Tone | undefined {
  if (status === "True") return "good";
  if (/(Paused|Suspended|Hibernated|ScaledToZero)$/.test(reason) && toneOf(reason) === "paused") return "paused";
  // What has run to its end serves no longer.
  if (/^(Pod|Job)?(Completed|Finished)$/.test(reason)) return undefined;
  return toneOf(reason) === "bad" ? "bad" : "busy";
}

function isAboutWhole({ type, status }: Condition, tone: Tone): boolean {
  if (tone === "paused" || type === "Progressing") return true;
  if (tone === "good") return IN_EFFECT.test(type) || ACHIEVED.test(type);
  return status === "True" ? TROUBLED.test(type) || CHANGING.test(type) : status === "False" && IN_EFFECT.test(type);
}

function conditionTone(condition: Condition, summary: Condition | undefined): Tone | undefined {
  const { type, status, reason, message } = condition;
  if (PAUSED.test(type)) return status === "True" ? "paused" : undefined;
  if (type === "Progressing") return progressTone(condition, summary);
  const words = wordsOf(type);
  // A backup that failed last night says nothing of this rollout.
  if (words.includes("backup") || words.includes("backups")) return undefined;
  // The last word decides: `FailureDomainsReady` is no failure.
  const isWanted = WANTED.has(words.at(-1) ?? "") && !words.some((word) => /^(no|not|wait|waiting)$/.test(word));
  const typeTone = isWanted ? "good" : toneOf(type);
  const reasonTone = toneOf(reason);

  if (typeTone === "bad" || (typeTone === "busy" && (namesActivity(words) || CHANGING.test(type)))) {
    if (status !== "True" || (typeTone === "busy" && saysFinished(reason))) return undefined;
    return typeTone === "busy" && needsApproval(`${reason} ${message}`) ? "paused" : typeTone;
  }
  // Operators built on Ansible hold Running true from the start, and say in its message that they are at work.
  if (type === "Running" && status === "True") return /^Running reconciliation/.test(message) ? "busy" : "good";
  // Whatever its type means, a condition that is false because of an error is not as it should be.
  const isUnmet = status === "False" && (reasonTone === "bad" || reason === "Pending");
  if (!isWanted) return isUnmet && !summary && typeTone !== "warning" ? "busy" : undefined;
  // `UpdateAvailable` is an offer, and is false when there is nothing newer.
  if (/(Update|Upgrade|Version)s?Available$/.test(type)) return undefined;
  if (status === "True") return /(Failed|Error)$/.test(reason) ? "bad" : "good";
  if (status !== "False" && status !== "Unknown") return undefined;
  if (meansUnused(reason)) return IN_EFFECT.test(type) && reasonTone === "paused" ? "paused" : undefined;
  // Some operators leave a part's condition Unknown for good, or use it only to carry a message.
  const isOfWhole = IN_EFFECT.test(type) || ACHIEVED.test(type);
  if (status === "Unknown" && !isOfWhole && !blocks({ tone: reasonTone })) return undefined;
  return reasonTone === "bad" ? "bad" : "busy";
}

/** `Upgrading`, `RestartPending` and `NotReady` name what goes on. `ScalingActive` and `ScalingLimited` do not. */
const namesActivity = (words: string[]): boolean => words.includes("not") || toneOf(words.at(-1) ?? "") === "busy";

/** `Progressing=True` means "still at work" to some operators, and "not stuck" to those that follow Deployments. */
function progressTone({ status, reason }: Condition, summary: Condition | undefined): Tone | undefined {
  const tone = ROLLING.test(reason) ? "busy" : toneOf(reason);
  if (status === "False") return reason === "ProgressDeadlineExceeded" ? "bad" : undefined;
  if (status !== "True" || tone === "good") return undefined;
  if (tone === "paused") return "paused";
  // Beside a summary that is true, only a reason can tell the two meanings apart.
  return summary?.status !== "True" || tone === "busy" || tone === "bad" ? "busy" : undefined;
}
