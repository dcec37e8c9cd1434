import { ignoring } from "../cluster/api-error.js";
import { NAMESPACES } from "../cluster/core-kinds.js";
import { namespaceKey } from "../graph/namespaces-and-crds.js";
import { changesObjects } from "../plan/summary.js";
import { KdeployError, type Problem } from "../resource/errors.js";
import { refOf } from "../resource/identity.js";
import type { StateDocument } from "../state/document.js";
import { sameVersion } from "../state/state.js";
import { execute, writesObjects } from "./apply/execute.js";
import { checkPermissions } from "./apply/permissions.js";
import { createObject } from "./apply/write.js";
import { type Baseline, readBaseline } from "./baseline.js";
import type { Result } from "./events.js";
import { Locking } from "./locking.js";
import { propose } from "./preview/preview.js";
import type { Proposal } from "./preview/proposal.js";
import type { Desired, RunOptions, Session } from "./session.js";
import { undoing } from "./undo.js";

export interface Job {
  /** Asked again if another run changes the state first. */
  desired(document: StateDocument): Promise<Desired>;
  options: RunOptions;
  /** Throws if the proposal must not be carried out. */
  vet?(proposal: Proposal): void;
}

function refuseDataLoss({ plan }: Proposal): void {
  const hint = "Nothing has been written. If that is what you want, add --allow-data-loss.";
  const problems = plan.steps.flatMap((step) =>
    step.dataLoss
      ? {
          object: refOf(step),
          source: step.source,
          message: `would be ${step.action.replace(/e?$/, "ed")}, and ${step.dataLoss}`,
          hint,
        }
      : [],
  );
  if (problems.length > 0) throw new KdeployError(problems);
}

async function createHome({ cluster, state }: Session, { planned }: Proposal): Promise<void> {
  const { namespace: name } = state.address;
  const member = planned.get(namespaceKey(name));
  if (member) await createObject(cluster, member);
  else
    await cluster.create(NAMESPACES, { apiVersion: "v1", kind: "Namespace", metadata: { name } }).catch(ignoring(409));
}

/** Previews and asks until a proposal is accepted that still holds under the lock. Undefined if it is declined. */
async function agree(session: Session, job: Job, locking: Locking, first: Baseline): Promise<Proposal | undefined> {
  const { observer, signal } = session;
  const { options } = job;
  for (let baseline = first; ; ) {
    const { document } = baseline.snapshot;
    const proposal = await propose(session, baseline, await job.desired(document), options);
    job.vet?.(proposal);
    observer.emit({ type: "plan", plan: proposal.plan });
    if (!options.allowDataLoss) refuseDataLoss(proposal);
    if (!writesObjects(proposal) && options.departed !== "destroy") return proposal;
    await checkPermissions(session, proposal);
    if (changesObjects(proposal.plan) && !(await observer.confirm(proposal.plan))) return undefined;
    signal.throwIfAborted();
    if (proposal.namespaceMissing) await createHome(session, proposal);
    await locking.take();
    baseline = await readBaseline(session, options.timeoutMs);
    if (sameVersion(document, baseline.snapshot.document)) return proposal;
    observer.emit({
      type: "warning",
      warning: { message: "another run changed the stack in the meantime, so here is a new preview" },
    });
  }
}

const DECLINED: Result = {
  status: "declined",
  counts: { create: 0, update: 0, replace: 0, delete: 0, adopt: 0, same: 0, failed: 0, skipped: 0 },
  failures: [],
  outputs: {},
  seconds: 0,
};

async function round(
  session: Session,
  job: Job,
  locking: Locking,
  baseline: Baseline,
): Promise<{ result: Result; errors: Problem[]; proposal?: Proposal }> {
  const proposal = await agree(session, job, locking, baseline);
  const ending = proposal ? await execute(session, proposal, job.options, locking) : { result: DECLINED, errors: [] };
  session.observer.emit({ type: "result", result: ending.result });
  return { ...ending, proposal };
}

/** Restores the last good revision, under the same lock. It was agreed to with the run that failed. */
async function restore(session: Session, job: Job, locking: Locking, failed: Proposal): Promise<void> {
  const warn = (warning: Problem) => session.observer.emit({ type: "warning", warning });
  const baseline = await readBaseline(session, job.options.timeoutMs);
  const undo = await undoing(session, baseline.snapshot.document, failed, job.options);
  if (!undo) return warn({ message: "there is no earlier good revision to roll back to" });
  warn({ message: `rolling back to revision ${undo.revision}` });
  const observer = { emit: session.observer.emit.bind(session.observer), confirm: async () => true };
  await round(
    { ...session, observer },
    { options: undo.options, desired: async () => undo.desired },
    locking,
    baseline,
  );
}

/** `up`, `rollback` and `destroy`: they differ only in what is desired. */
export async function deploy(given: Session, job: Job, { rollbackOnFailure = false } = {}): Promise<Result> {
  const { timeoutMs, departed } = job.options;
  let session = given;
  let locking = new Locking(session, job.options);
  let [baseline, waited] = await Promise.all([readBaseline(session, timeoutMs), locking.untilFree()]);
  if (waited) baseline = await readBaseline(session, timeoutMs);
  if (departed === "destroy" && !baseline.home) {
    session = { ...session, state: session.state.fileOnly() };
    locking = new Locking(session, job.options);
  }
  try {
    const { result, errors, proposal } = await round(session, job, locking, baseline);
    if (errors.length > 0) throw new KdeployError(errors);
    if (rollbackOnFailure && proposal && (result.status === "failed" || result.status === "timed-out"))
      await restore(session, job, locking, proposal);
    return result;
  } finally {
    await locking.release();
  }
}
