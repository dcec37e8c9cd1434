import { ignoring } from "../cluster/api-error.js";
import { NAMESPACES } from "../cluster/core-kinds.js";
import { namespaceKey } from "../graph/namespaces-and-crds.js";
import { changesObjects } from "../plan/summary.js";
import { KdeployError, type Problem } from "../resource/errors.js";
import type { StateDocument } from "../state/document.js";
import { type Snapshot, sameVersion } from "../state/state.js";
import { untilAborted } from "./abort.js";
import { execute } from "./apply/execute.js";
import { noCounts } from "./apply/step-results.js";
import { createObject } from "./apply/write.js";
import { type Baseline, readBaseline, withEarlyLists } from "./baseline.js";
import { runRunChecks } from "./checks/checks.js";
import type { Result } from "./events.js";
import { Locking } from "./locking.js";
import { propose } from "./preview/preview.js";
import { type Proposal, writesObjects } from "./preview/proposal.js";
import type { Desired, RunOptions, Session } from "./session.js";
import { changedSinceProposal } from "./stale-proposal.js";
import { planUndo } from "./undo.js";

export interface DeployRequest {
  /** Asked again if another run changes the state first. */
  desired(document: StateDocument, snapshot: Snapshot): Promise<Desired>;
  options: RunOptions;
}

const warn = ({ observer }: Session, warning: Problem) => observer.emit({ type: "warning", warning });

async function createStackNamespace({ cluster, state }: Session, { planned }: Proposal): Promise<void> {
  const { namespace: name } = state.address;
  const member = planned.get(namespaceKey(name));
  if (member) await createObject(cluster, member);
  else
    await cluster.create(NAMESPACES, { apiVersion: "v1", kind: "Namespace", metadata: { name } }).catch(ignoring(409));
}

/** Previews and asks until a proposal is accepted that still holds under the lock. Undefined if it is declined. */
async function planAndConfirm(
  session: Session,
  request: DeployRequest,
  locking: Locking,
  first: Baseline,
): Promise<Proposal | undefined> {
  const { observer, signal } = session;
  const { options } = request;
  for (let baseline = first; ; ) {
    const { document } = baseline.snapshot;
    const proposing = request
      .desired(document, baseline.snapshot)
      .then((desired) => propose(session, baseline, desired, options));
    const proposal = await untilAborted(proposing, signal);
    observer.emit({ type: "plan", plan: proposal.plan });
    for (const warning of await runRunChecks(proposal, options)) warn(session, warning);
    const turn = baseline === first ? observer.awaitTurn?.(proposal.plan) : undefined;
    if (turn && !(await untilAborted(turn, signal))) return undefined;
    if (!writesObjects(proposal) && options.pruning !== "destroy") return proposal;
    const question = turn ?? (changesObjects(proposal.plan) ? observer.confirm?.(proposal.plan) : undefined);
    if (question && !(await untilAborted(question, signal))) return undefined;
    signal.throwIfAborted();
    if (proposal.context.namespaceMissing) await createStackNamespace(session, proposal);
    await locking.take();
    baseline = await readBaseline(session, options.timeoutMs);
    // Where nobody was asked, the step of a changed object fails instead.
    const change = sameVersion(document, baseline.snapshot.document)
      ? question && (await changedSinceProposal(session, proposal))
      : "another run changed the stack";
    if (!change) return proposal;
    warn(session, { message: `${change} in the meantime, so here is a new preview` });
  }
}

export const emptyResult = (status: Result["status"]): Result => ({
  status,
  counts: noCounts(),
  failures: [],
  outputs: {},
  seconds: 0,
});

async function planAndApply(
  session: Session,
  request: DeployRequest,
  locking: Locking,
  baseline: Baseline,
): Promise<{ result: Result; errors: Problem[]; proposal?: Proposal }> {
  const proposal = await planAndConfirm(session, request, locking, baseline);
  const ending = proposal
    ? await execute(session, proposal, request.options, locking)
    : { result: emptyResult("declined"), errors: [] };
  session.observer.emit({ type: "result", result: ending.result });
  return { ...ending, proposal };
}

/** Restores the last good revision, under the same lock. It was agreed to with the run that failed. */
async function restore(
  session: Session,
  { options }: DeployRequest,
  locking: Locking,
  failed: Proposal,
): Promise<void> {
  const baseline = await readBaseline(session, options.timeoutMs);
  const undo = await planUndo(session, baseline.snapshot.document, failed, options);
  if (!undo) return warn(session, { message: "there is no earlier good revision to roll back to" });
  warn(session, { message: `rolling back to revision ${undo.revision}` });
  const unasked = { ...session, observer: { ...session.observer, confirm: undefined, awaitTurn: undefined } };
  await planAndApply(unasked, { options: undo.options, desired: async () => undo.desired }, locking, baseline);
}

/** `up`, `rollback` and `destroy`: they differ only in what is desired. */
export async function deploy(
  given: Session,
  request: DeployRequest,
  { rollbackOnFailure = false } = {},
): Promise<Result> {
  const { timeoutMs, pruning } = request.options;
  let session = given;
  let locking = new Locking(session, request.options);
  const reading = Promise.all([readBaseline(session, timeoutMs), locking.untilFree()]);
  let [baseline, waited] = await untilAborted(reading, session.signal);
  if (waited) baseline = await readBaseline(session, timeoutMs);
  if (pruning === "destroy" && !baseline.stackNamespace) {
    session = { ...session, state: session.state.fileOnly() };
    locking = new Locking(session, request.options);
  }
  try {
    const { result, errors, proposal } = await planAndApply(
      session,
      request,
      locking,
      withEarlyLists(session, baseline),
    );
    if (errors.length > 0) throw new KdeployError(errors);
    if (rollbackOnFailure && proposal && (result.status === "failed" || result.status === "timed-out"))
      await restore(session, request, locking, proposal);
    return result;
  } finally {
    await locking.release();
  }
}
