import { setMaxListeners } from "node:events";
import type { Proposal } from "../preview/proposal.js";
import type { RunOptions, Session } from "../session.js";
import type { Waiter } from "../wait/contract.js";
import type { PendingState } from "./pending-state.js";
import type { StepResults } from "./step-results.js";

/** What the parts of one run share. */
export interface ApplyRun {
  session: Session;
  options: RunOptions;
  proposal: Proposal;
  waiter: Waiter;
  pendingState: PendingState;
  results: StepResults;
  /** Aborted on Ctrl-C, and when the lock is lost: nothing new is started. */
  signal: AbortSignal;
  /** Aborted some time after Ctrl-C, so that a replacement whose object has been deleted can still create the new one. */
  replacementSignal: AbortSignal;
  /** A waiter that stops only on `replacementSignal`. */
  replacementWaiter(): Waiter;
  /** Queues a write here rather than in the client, so that one that has not started can still be called off. */
  inTurn<T>(write: () => Promise<T>): Promise<T>;
}

const REPLACEMENT_GRACE_MS = 60_000;

/** A signal that aborts a while after `stopping`, or at once with `lockLost`. */
export function afterGrace(stopping: AbortSignal, lockLost: AbortSignal): AbortSignal {
  const late = new AbortController();
  stopping.addEventListener("abort", () => setTimeout(() => late.abort(), REPLACEMENT_GRACE_MS).unref(), {
    once: true,
  });
  const signal = AbortSignal.any([late.signal, lockLost]);
  setMaxListeners(0, signal);
  return signal;
}
