import type { KubeObject } from "../resource/object.js";
import { REACT_MS } from "./certainty.js";
import { type Facts, known, slowAt } from "./facts.js";
import { failedPodIssues } from "./failed-pods.js";
import { restartIssues } from "./hold.js";
import { podIssues } from "./pod-issues.js";
import { isFinished, isTerminating, type PodView } from "./pod-view.js";
import { refusalIssue } from "./refusals.js";
import { awaitTermination, terminatingSince } from "./terminating-pods.js";
import { type Issue, ready, type Verdict, waiting } from "./verdict.js";

/** How far a workload's controller has come, in terms that every kind shares. */
export interface RolloutState {
  wanted: number;
  available: number;
  /** What the controller's own counts still lack; undefined when they are complete. */
  lacking: string | undefined;
  /** Whether complete counts may hide pods of an old revision that are still terminating. */
  mayLinger: boolean;
  /** Whether a pod is one that the rollout will replace. Undefined while that cannot be told yet. */
  outdated(pods: PodView[]): ((pod: PodView) => boolean) | undefined;
  /** Issues of the workload itself. */
  issues(pods: PodView[]): Issue[];
}

export const readyCount = (available: number, wanted: number) => `${Math.min(available, wanted)}/${wanted} pods ready`;

export const UNOBSERVED = "waiting for its controller";

export function judgeRollout(rollout: RolloutState, facts: Facts): Verdict {
  const { lacking, wanted, available, mayLinger } = rollout;
  const done = ready(wanted === 0 ? "scaled to zero" : readyCount(available, wanted), { idle: wanted === 0 });
  if (!lacking && !mayLinger) return done;

  const seen = facts.pods();
  // A deleted pod counts as finished for its last moments. One that was evicted stays until it is collected.
  const pods = (known(seen) ?? []).filter((pod) => !isFinished(pod) || isTerminating(pod));
  const isOld = seen === "loading" ? undefined : rollout.outdated([...pods, ...facts.failedPods()]);
  const recheckAt = facts.now + 500;
  if (!isOld)
    return waiting(lacking ?? done.message, { recheckAt, heldUntil: lacking ? 0 : facts.changedAt + REACT_MS });
  const [old, current] = [pods.filter(isOld), pods.filter((pod) => !isOld(pod))];

  const issuesOf = (pod: PodView) => (isTerminating(pod) ? [] : podIssues(pod, facts));
  const issues = current.flatMap(issuesOf);
  if (lacking) {
    const failed = facts.failedPods().filter((pod) => !isOld(pod));
    issues.push(
      ...current.flatMap((pod) => (isTerminating(pod) ? [] : restartIssues(pod, facts))),
      ...failedPodIssues(failed, facts),
      ...rollout.issues(pods),
      ...old.flatMap(issuesOf).map(ofOldRevision),
    );
    return waiting(lacking, { issues, recheckAt: slowAt(facts) });
  }
  if (old.length === 0) return done;
  const verdict = awaitTermination(done.message, old.length, Math.max(...old.map(terminatingSince)), facts);
  return verdict.state === "ready" ? { ...verdict, idle: done.idle, isOld } : { ...verdict, issues };
}

export function ofOldRevision({ cause, about, log }: Issue): Issue {
  return {
    cause: { ...cause, message: `old revision: ${cause.message}` },
    severity: "transient",
    old: true,
    about,
    log,
  };
}

/** A controller whose pods are refused may give up before it reports the generation. */
export function unobserved(object: KubeObject, facts: Facts): Verdict {
  return waiting(UNOBSERVED, { issues: [refusalIssue(object, [], facts) ?? []].flat(), recheckAt: slowAt(facts) });
}
