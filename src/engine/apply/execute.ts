import type { Problem } from "../../resource/errors.js";
import type { OutputValue } from "../../resource/resource.js";
import type { RevisionSummary } from "../../state/document.js";
import { firstFew } from "../checks/check.js";
import type { Result } from "../events.js";
import { deleteHelmRecords, writeHelmRecords } from "../helm-release.js";
import type { Locking } from "../locking.js";
import { evaluateOutputs, maskOutputs } from "../outputs.js";
import { changingReleases, coversRelease } from "../preview/hooks.js";
import type { Proposal } from "../preview/proposal.js";
import { writesObjects } from "../preview/proposal.js";
import type { ReferenceResolver } from "../reference-resolver.js";
import type { Session } from "../session.js";
import { Operations } from "./operations.js";
import type { SharedByClusters } from "./recorder.js";
import { Recorder } from "./recorder.js";
import { StepResults } from "./step-results.js";

/** What a person should know about a run that succeeded: each changed release's NOTES.txt, and what was not seen. */
function notesOf(proposal: Proposal, { unprobed }: StepResults): string[] {
  const releases = changingReleases(proposal.objects).filter(
    (release) => release.notes && coversRelease(proposal, release),
  );
  const notes = releases.map(({ name, notes }) => `Notes of release ${name}:\n${notes}`).sort();
  if (unprobed.size === 0) return notes;
  return [
    ...notes,
    `The pods of ${firstFew([...unprobed.values()].sort())} have no readiness probe, so only their start was seen.`,
  ];
}

function statusOf(
  results: StepResults,
  signal: AbortSignal,
  outputsFailed: boolean,
): RevisionSummary["result"] & Result["status"] {
  if (results.clean) return outputsFailed ? "failed" : "succeeded";
  if (signal.aborted) return "interrupted";
  return results.failures.length > 0 && results.failures.every(({ timedOut }) => timedOut) ? "timed-out" : "failed";
}

/** After a failure or under --target, an output that cannot be evaluated keeps its value. */
async function finalOutputs(
  { desired, document, request, scope }: Proposal,
  results: StepResults,
  references: ReferenceResolver,
): Promise<{ values: Record<string, OutputValue>; errors: Problem[] }> {
  const before = document.outputs;
  const awaited = !request.skipAwait && !scope.restores;
  const { values, errors, unfilled } = await evaluateOutputs(desired.outputs, references.contextFor(), awaited);
  if (!results.clean || !scope.whole) return { values: { ...before, ...values }, errors: [] };
  for (const warning of unfilled) results.warn(warning);
  const declared = new Set(desired.outputs.map(({ name }) => name));
  // Objects that are kept though they have left the input keep their outputs too.
  const kept = scope.keeps ? Object.entries(before).filter(([name]) => !declared.has(name)) : [];
  return { values: { ...Object.fromEntries(kept), ...values }, errors };
}

/**
 * Carries out an accepted proposal: the intent, its tasks, the outcome. If it writes objects the lock is held already;
 * otherwise it is taken only if there turns out to be something to record.
 */
export async function execute(
  session: Session,
  proposal: Proposal,
  locking: Locking,
  shared: SharedByClusters,
): Promise<{ result: Result; errors: Problem[] }> {
  const began = Date.now();
  const results = new StepResults(session.observer);
  const recorder = new Recorder(session, proposal, locking, results, shared);
  const operations = new Operations(session, proposal, recorder, results, locking);
  try {
    if (writesObjects(proposal)) await recorder.intent();
    session.observer.emit({ type: "start" });
    await operations.executor.run();
    locking.lost.throwIfAborted();
    const { values, errors: ofOutputs } = await finalOutputs(proposal, results, operations.references);
    const errors = ofOutputs.length > 0 ? ofOutputs : operations.callbackErrors;
    const status = statusOf(results, session.signal, errors.length > 0);
    const { counts, failures } = results;
    const stored = proposal.scope.removesStack && results.clean ? undefined : recorder.stored(results.clean);
    const hasFailed = (key: string) => status === "interrupted" || failures.some((failure) => failure.key === key);
    // In this order, so that the state lists each release that has a record.
    for (const warning of await deleteHelmRecords(session, proposal, stored)) results.warn(warning);
    const revision = await recorder.outcome(status, values);
    const outcome = { stored, objects: recorder.pending.entries().objects, hasFailed };
    for (const warning of await writeHelmRecords(session, proposal, outcome)) results.warn(warning);
    const notes = results.clean ? notesOf(proposal, results) : [];
    const seconds = (Date.now() - began) / 1000;
    const outputs = maskOutputs(values);
    return {
      result: { status, counts, failures, outputs, notes: notes.length > 0 ? notes : undefined, seconds, revision },
      errors,
    };
  } finally {
    operations.close();
  }
}
