import { setTimeout as sleep } from "node:timers/promises";
import { ApiError } from "../cluster/api-error.js";
import { KdeployError } from "../resource/errors.js";
import type { RetryPolicy } from "../state/secret-blobs.js";
import { STATE_OF } from "../state/secret-blobs.js";
import type { Session } from "./session.js";

interface Wait {
  /** How long, from the first try, an error is worth waiting out. */
  limitMs(error: ApiError): number;
  signal: AbortSignal;
  tell(message: string): void;
}

const webhookOf = (error: ApiError) => /webhook "([^"]*)"/.exec(error.message)?.[1];

export const exceedsQuota = (error: ApiError): boolean => error.message.includes("exceeded quota");

/** Tries a write again for as long as its error may pass. */
export async function withRetry<T>(write: () => Promise<T>, { limitMs, signal, tell }: Wait): Promise<T> {
  const began = Date.now();
  for (let delay = 100; ; delay = Math.min(2000, delay * 2)) {
    try {
      return await write();
    } catch (error) {
      if (!(error instanceof ApiError) || signal.aborted || Date.now() + delay - began > limitMs(error)) throw error;
      const webhook = webhookOf(error);
      if (error.webhookDown) tell(`waiting for ${webhook ? `webhook "${webhook}"` : "a webhook"} to answer`);
      if (exceedsQuota(error)) tell("waiting for room in the quota");
      await sleep(delay);
    }
  }
}

/** A webhook that covers the state or the lock could not be reached, for as long as it was tried. */
export class StateBlocked extends KdeployError {
  readonly webhook: string | undefined;

  constructor(error: ApiError) {
    super({
      message: `cannot write the stack's state or lock: ${error.message}`,
      hint: `Run again once that webhook answers. Its objectSelector can leave out what has the label ${STATE_OF}.`,
    });
    this.webhook = webhookOf(error);
  }
}

/** For writes to the state and the lock. It waits for any webhook but the `hopeless`, then throws StateBlocked. */
export function stateRetryPolicy(
  { observer, signal }: Session,
  timeoutMs: number,
  hopeless: (webhook: string | undefined) => boolean = () => false,
): RetryPolicy {
  let told: string | undefined;
  const wait: Wait = {
    limitMs: (error) => (error.webhookDown && !hopeless(webhookOf(error)) ? timeoutMs : 0),
    signal,
    tell(message) {
      if (message !== told) observer.emit({ type: "activity", message });
      told = message;
    },
  };
  return (write) =>
    withRetry(write, wait).catch((error) => {
      throw error instanceof ApiError && error.webhookDown ? new StateBlocked(error) : error;
    });
}
