import { setMaxListeners } from "node:events";
import pLimit from "p-limit";
import { PODS } from "../../cluster/core-kinds.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import type { Problem } from "../../resource/errors.js";
import type { OutputValue } from "../../resource/resource.js";
import { firstFew } from "../checks/check.js";
import type { Result } from "../events.js";
import { Releases } from "../hooks/releases.js";
import { selectorOf } from "../live-objects.js";
import type { Locking } from "../locking.js";
import { evaluateOutputs, maskOutputs } from "../outputs.js";
import { type Proposal, writesObjects } from "../preview/proposal.js";
import { stateRetryPolicy } from "../retry.js";
import type { RunOptions, Session } from "../session.js";
import type { WaitContext, Waiter } from "../wait/contract.js";
import { createWaiter } from "../wait/waiter.js";
import { PendingState } from "./pending-state.js";
import { prune, skipRemoval } from "./prune.js";
import { Recorder } from "./recorder.js";
import { retireReplicaSets } from "./retire.js";
import { memberOf, Rollout } from "./rollout.js";
import { type ApplyRun, afterGrace } from "./run.js";
import { StepResults } from "./step-results.js";

function openRun(
  session: Session,
  proposal: Proposal,
  options: RunOptions,
  locking: Locking,
): ApplyRun & { close(): void } {
  const { cluster, observer, lookups } = session;
  const signal = AbortSignal.any([session.signal, locking.lost]);
  setMaxListeners(0, signal);
  const results = new StepResults(observer);
  const planned = [...proposal.planned.values()];
  const last = proposal.snapshot.document.history.at(-1);
  const context: WaitContext = {
    cluster,
    selector: selectorOf(session),
    members: planned.map(({ object }) => memberOf(object, options.skipAwait)),
    changing: new Set(planned.filter(({ writes }) => writes).map(({ step }) => step.key)),
    listings: proposal.context.liveObjects.listings,
    timeoutMs: options.timeoutMs,
    failFast: options.failFast,
    stabilizeMs: options.stabilizeMs,
    unverified: last !== undefined && (last.result !== "succeeded" || last.health !== undefined),
    secrets: lookups.secrets,
    signal,
    progress: (key, message) => results.tell(key, "waiting", message),
    warn: (warning) => observer.emit({ type: "warning", warning }),
    log: (key, lines) => observer.emit({ type: "log", key, lines }),
    deletePod: async (pod) => {
      await locking.take();
      await cluster.delete(PODS, pod.metadata);
    },
  };
  const waiter = createWaiter(context);
  const replacementSignal = afterGrace(session.signal, locking.lost);
  let replacementWaiter: Waiter | undefined;
  return {
    session,
    options,
    proposal,
    waiter,
    results,
    signal,
    replacementSignal,
    replacementWaiter() {
      replacementWaiter ??= createWaiter({ ...context, members: [], signal: replacementSignal });
      return replacementWaiter;
    },
    pendingState: new PendingState(proposal),
    inTurn: pLimit(options.parallel),
    close() {
      waiter.close();
      replacementWaiter?.close();
    },
  };
}

/** What a person should know about a run that succeeded. */
function notesOf({ results }: ApplyRun): string[] {
  const unprobed = [...results.unprobed.values()];
  if (unprobed.length === 0) return [];
  return [`The pods of ${firstFew(unprobed.sort())} have no readiness probe, so only their start was seen.`];
}

function statusOf({ results, session }: ApplyRun, outputsFailed: boolean): Exclude<Result["status"], "declined"> {
  if (results.clean) return outputsFailed ? "failed" : "succeeded";
  if (session.signal.aborted) return "interrupted";
  return results.failures.length > 0 && results.failures.every(({ timedOut }) => timedOut) ? "timed-out" : "failed";
}

/** After a failure or under --target, an output that cannot be evaluated keeps its value. */
async function finalOutputs(
  run: ApplyRun,
  rollout: Rollout,
): Promise<{ values: Record<string, OutputValue>; errors: Problem[] }> {
  const { proposal, options, results, session } = run;
  const before = proposal.snapshot.document.outputs;
  const { values, errors, unfilled } = await evaluateOutputs(
    proposal.desired.outputs,
    rollout.references.contextFor(),
    !options.skipAwait && !options.rollsBackTo,
  );
  if (!results.clean || options.targets?.length) return { values: { ...before, ...values }, errors: [] };
  for (const warning of unfilled) session.observer.emit({ type: "warning", warning });
  const declared = new Set(proposal.desired.outputs.map(({ name }) => name));
  // Objects that are kept though they have left the input keep their outputs too.
  const kept =
    typeof options.pruning === "object" ? Object.entries(before).filter(([name]) => !declared.has(name)) : [];
  return { values: { ...Object.fromEntries(kept), ...values }, errors };
}

/**
 * Carries out an accepted proposal: intent, apply and wait, prune, record. If it writes objects the lock is held
 * already; otherwise it is taken only if there turns out to be something to record.
 */
export async function execute(
  session: Session,
  proposal: Proposal,
  options: RunOptions,
  locking: Locking,
): Promise<{ result: Result; errors: Problem[] }> {
  const began = Date.now();
  const { state, observer } = session;
  const run = openRun(session, proposal, options, locking);
  const { results } = run;
  const releases = new Releases(run, proposal.hooks);
  const recorder = new Recorder(run, locking, releases);
  try {
    if (writesObjects(proposal)) await recorder.intent();
    observer.emit({ type: "start" });
    const rollout = new Rollout(run, releases);
    await rollout.run();
    for (const step of proposal.inUse) results.keep(step);
    await retireReplicaSets(run);

    const ownNamespace = proposal.removals.find(
      ({ key, step }) => step && key === namespaceKey(state.address.namespace),
    );
    const removals = proposal.removals.filter((removal) => removal !== ownNamespace);
    await releases.beforePrune();
    if (results.clean) await prune(run, removals);
    else for (const removal of removals) skipRemoval(run, removal);
    await releases.afterPrune();
    if (!results.clean) skipRemoval(run, ownNamespace);
    locking.lost.throwIfAborted();

    const { values, errors } = await finalOutputs(run, rollout);
    let revision: number | undefined;
    if (options.pruning !== "destroy" || options.targets?.length || !results.clean) {
      revision = await recorder.outcome(statusOf(run, errors.length > 0), values);
    } else {
      // The stack's own namespace takes the state and the lock with it, so nothing can be recorded after it.
      if (ownNamespace) {
        locking.expectLoss();
        await prune(run, [ownNamespace]);
      }
      if (results.clean) await state.remove({ inCluster: !ownNamespace }, stateRetryPolicy(session, options.timeoutMs));
    }
    const { counts, failures } = results;
    const notes = results.clean ? [...releases.notes, ...notesOf(run)] : [];
    const seconds = (Date.now() - began) / 1000;
    return {
      result: {
        status: statusOf(run, errors.length > 0),
        counts,
        failures,
        outputs: maskOutputs(values),
        notes: notes.length > 0 ? notes : undefined,
        seconds,
        revision,
      },
      errors,
    };
  } finally {
    run.close();
  }
}
