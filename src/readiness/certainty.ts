import type { Issue } from "./verdict.js";

/** What the rest of the run has done that could fix an issue. */
export interface RunHistory {
  startedAt: number;
  /** The last time that an object was written or became ready, also before this run. */
  changedAt: number;
  /** The last time that a possible operator was written or became ready. 0 if there is none. */
  operatorAt: number;
}

/** How long a ready operator gets to create a Secret or a ConfigMap, or to give the verdict that its CRD promises. */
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
