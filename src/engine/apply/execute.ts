import { setMaxListeners } from "node:events";
import pLimit from "p-limit";
import { PODS } from "../../cluster/core-kinds.js";
import { namespaceKey } from "../../graph/containers.js";
import type { Problem } from "../../resource/errors.js";
import type { OutputValue } from "../../resource/resource.js";
import type { Result } from "../events.js";
import type { Locking } from "../locking.js";
import { evaluateOutputs, maskOutputs } from "../outputs.js";
import { statePatience } from "../patience.js";
import type { Proposal } from "../preview/proposal.js";
import type { RunOptions, Session } from "../session.js";
import { selectorOf } from "../survey.js";
import { createWaiter } from "../wait/waiter.js";
import { Ledger } from "./ledger.js";
import { prune, skipRemoval } from "./prune.js";
import { Recorder } from "./recorder.js";
import { memberOf, Rollout } from "./rollout.js";
import type { Run } from "./run.js";
import { Tally } from "./tally.js";

/** Whether carrying it out writes to any object. */
export function writesObjects({ planned, removals, namespaceMissing }: Proposal): boolean {
  return (
    namespaceMissing ||
    removals.some(({ step, release }) => step || release) ||
    [...planned.values()].some(({ writes }) => writes)
  );
}

function openRun(session: Session, proposal: Proposal, options: RunOptions, locking: Locking): Run {
  const { cluster, observer, lookups } = session;
  const signal = AbortSignal.any([session.signal, locking.lost]);
  setMaxListeners(0, signal);
  const tally = new Tally(observer);
  const planned = [...proposal.planned.values()];
  const waiter = createWaiter({
    cluster,
    selector: selectorOf(session),
    members: planned.map(({ object }) => memberOf(object, options.skipAwait)),
    changing: new Set(planned.filter(({ writes }) => writes).map(({ step }) => step.key)),
    listings: proposal.survey.listings,
    timeoutMs: options.timeoutMs,
    failFast: options.failFast,
    wary: (proposal.snapshot.document.history.at(-1)?.result ?? "succeeded") !== "succeeded",
    secrets: lookups.secrets,
    signal,
    progress: (key, message) => tally.tell(key, "waiting", message),
    warn: (warning) => observer.emit({ type: "warning", warning }),
    evict: async (pod) => {
      await locking.take();
      await cluster.delete(PODS, pod.metadata);
    },
  });
  return {
    session,
    options,
    proposal,
    waiter,
    tally,
    signal,
    ledger: new Ledger(proposal),
    inTurn: pLimit(options.parallel),
  };
}

function statusOf({ tally, session }: Run, outputsFailed: boolean): Exclude<Result["status"], "declined"> {
  if (tally.clean) return outputsFailed ? "failed" : "succeeded";
  if (session.signal.aborted) return "interrupted";
  return tally.failures.length > 0 && tally.failures.every(({ timedOut }) => timedOut) ? "timed-out" : "failed";
}

/** After a failure or under --target, an output that cannot be evaluated keeps its value. */
async function finalOutputs(
  run: Run,
  rollout: Rollout,
): Promise<{ values: Record<string, OutputValue>; errors: Problem[] }> {
  const { proposal, options, tally, session } = run;
  const before = proposal.snapshot.document.outputs;
  const { values, errors, unfilled } = await evaluateOutputs(proposal.desired.outputs, rollout.neighbours.worldFor());
  if (!tally.clean || options.targets?.length) return { values: { ...before, ...values }, errors: [] };
  for (const warning of unfilled) session.observer.emit({ type: "warning", warning });
  const declared = new Set(proposal.desired.outputs.map(({ name }) => name));
  // Objects that are kept though they have left the input keep their outputs too.
  const kept =
    typeof options.departed === "object" ? Object.entries(before).filter(([name]) => !declared.has(name)) : [];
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
  const { tally } = run;
  const recorder = new Recorder(run, locking);
  try {
    if (writesObjects(proposal)) await recorder.intent();
    observer.emit({ type: "start" });
    const rollout = new Rollout(run);
    await rollout.run();

    const home = proposal.removals.find(({ key, step }) => step && key === namespaceKey(state.address.namespace));
    const removals = proposal.removals.filter((removal) => removal !== home);
    if (tally.clean) await prune(run, removals);
    else for (const removal of removals) skipRemoval(run, removal);
    if (!tally.clean) skipRemoval(run, home);
    locking.lost.throwIfAborted();

    const { values, errors } = await finalOutputs(run, rollout);
    let revision: number | undefined;
    if (options.departed !== "destroy" || options.targets?.length || !tally.clean) {
      revision = await recorder.outcome(statusOf(run, errors.length > 0), values);
    } else {
      // The stack's own namespace takes the state and the lock with it, so nothing can be recorded after it.
      if (home) {
        locking.expectLoss();
        await prune(run, [home]);
      }
      if (tally.clean) await state.remove({ inCluster: !home }, statePatience(session, options.timeoutMs));
    }
    const { counts, failures } = tally;
    const seconds = (Date.now() - began) / 1000;
    return {
      result: {
        status: statusOf(run, errors.length > 0),
        counts,
        failures,
        outputs: maskOutputs(values),
        seconds,
        revision,
      },
      errors,
    };
  } finally {
    run.waiter.close();
  }
}
