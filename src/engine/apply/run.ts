import type { Proposal } from "../preview/proposal.js";
import type { RunOptions, Session } from "../session.js";
import type { Waiter } from "../wait/contract.js";
import type { PendingState } from "./pending-state.js";
import type { StepResults } from "./step-results.js";

/** What the parts of one run share. */
export interface Run {
  session: Session;
  options: RunOptions;
  proposal: Proposal;
  waiter: Waiter;
  pendingState: PendingState;
  results: StepResults;
  /** Aborted on Ctrl-C, and when the lock is lost: nothing new is started. */
  signal: AbortSignal;
  /** Queues a write here rather than in the client, so that one that has not started can still be called off. */
  inTurn<T>(write: () => Promise<T>): Promise<T>;
}
