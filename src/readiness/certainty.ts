import type { Issue } from "./verdict.js";

/** What the rest of the run has done that could fix an issue. */
export interface RunHistory {
  startedAt: number;
  /** The last time that an object was written or became ready, also before this run. */
  changedAt: number;
  /** The last time that a possible operator was written or became ready. 0 if there is none. */
  operatorAt: number;
}

/** How long a controller gets to follow a change that it watches: to update slices or a quota, or to revise a status. */
export const REACT_MS = 2000;
/** How long it gets for a first verdict on a new spec, or to take back the failure of the last. */
export const GRACE_MS = 5000;
/** How long it gets for work that it retries on a timer, or that calls another server, such as creating a Secret. */
export const OPERATOR_MS = 30_000;
/** How long a rerun waits for a new try, in case the user has fixed something outside the stack. */
export const RERUN_MS = 12_000;

/** Whether a suspect issue has happened again since everything that could have fixed it. */
export function isConclusive(issue: Issue, run: RunHistory, now: number): boolean {
  const { triedAt, settleMs = 0, creatable } = issue;
  if (triedAt === undefined || triedAt < run.changedAt + settleMs) return false;
  if (creatable && run.operatorAt > 0 && triedAt < run.operatorAt + OPERATOR_MS) return false;
  return triedAt >= run.startedAt || now >= run.startedAt + RERUN_MS;
}
