import { ApiError } from "../../cluster/api-error.js";
import { problemsOf } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { parseDuration, type ResourceOptions } from "../../resource/options.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { explainApiError } from "../explain-api-error.js";
import type { Planned } from "../preview/proposal.js";
import { withRetry } from "../retry.js";
import type { Outcome } from "../wait/contract.js";
import type { ApplyRun } from "./run.js";
import { interrupted, StepEnded } from "./step-ended.js";
import { refused } from "./step-results.js";
import { createObject, retryTimeoutFor, updateObject } from "./write.js";

export const timeoutOf = (run: ApplyRun, { timeout }: ResourceOptions = {}) =>
  timeout === undefined ? run.options.timeoutMs : parseDuration(timeout);

/**
 * Sends one of a step's requests in its turn, and again while a webhook is down or the server lags.
 * `refundDue`: the preview showed that the object fits its quotas, once they no longer count its deleted predecessor.
 */
export function sendWithRetry<T>(
  run: ApplyRun,
  { step, object }: Planned,
  signal: AbortSignal,
  send: () => Promise<T>,
  refundDue = false,
): Promise<T> {
  const timeoutMs = timeoutOf(run, object.options);
  return withRetry(() => run.inTurn(() => (signal.aborted ? Promise.reject(interrupted()) : send())), {
    limitMs: (error) => retryTimeoutFor(error, timeoutMs, { unchecked: step.unchecked !== undefined, refundDue }),
    signal,
    tell: (message) => run.results.tell(step.key, "waiting", message),
  });
}

/** Creates or updates an object. `replaced`: the object that has been deleted to make way for it. */
export async function applyObject(run: ApplyRun, planned: Planned, replaced?: KubeObject): Promise<KubeObject> {
  const { cluster, observer } = run.session;
  const { step, object, api, live } = planned;
  let tries = 0;
  const write = async () => {
    run.pendingState.attempting(object);
    if (tries++ === 0) run.results.tell(step.key, "applying");
    if (!live || replaced) return createObject(cluster, planned, replaced);
    // The preview could read it only at another version.
    const current = live.apiVersion === api.apiVersion ? live : await cluster.get(api, live.metadata);
    return updateObject(cluster, planned, current ?? live);
  };
  const signal = replaced ? run.replacementSignal : run.signal;
  const written = await sendWithRetry(run, planned, signal, write, replaced !== undefined);
  for (const message of written.warnings.filter((warning) => !planned.warnings?.includes(warning)))
    observer.emit({ type: "warning", warning: { object: refOf(step), source: step.source, message } });
  return written.object;
}

export async function outcomeOfError(
  { session }: ApplyRun,
  object: ResolvedResource,
  error: unknown,
): Promise<Exclude<Outcome, { state: "ready" }>> {
  if (error instanceof StepEnded) return error.outcome;
  if (!(error instanceof ApiError)) return refused(problemsOf(error));
  return refused(await explainApiError(session.cluster, object, error, session.lookups.secrets), error.webhookDown);
}
