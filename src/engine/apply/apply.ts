// The second of the engine's two calls, which does what a plan has shown.

import { ignoring } from "../../cluster/api-error.js";
import { NAMESPACES } from "../../cluster/core-kinds.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import { changesObjects } from "../../plan/summary.js";
import type { Problem } from "../../resource/errors.js";
import { KdeployError } from "../../resource/errors.js";
import { sameVersion } from "../../state/state.js";
import { untilAborted } from "../abort.js";
import { readBaseline } from "../baseline.js";
import type { Result } from "../events.js";
import { Locking } from "../locking.js";
import { byFileAlone, checkRun, proposeFrom } from "../plan.js";
import type { Proposal } from "../preview/proposal.js";
import { writesObjects } from "../preview/proposal.js";
import type { Session } from "../session.js";
import { changedSinceProposal } from "../stale-proposal.js";
import { requestToUndo } from "../undo.js";
import { execute } from "./execute.js";
import type { SharedByClusters } from "./recorder.js";
import { noCounts } from "./step-results.js";
import { createObject } from "./write.js";

const warn = ({ observer }: Session, warning: Problem) => observer.emit({ type: "warning", warning });

/** The lock and the state need their namespace, so this one write comes before the plan's tasks. */
async function createStackNamespace({ cluster, address }: Session, { planned }: Proposal): Promise<void> {
  const { namespace: name } = address;
  const member = planned.get(namespaceKey(name));
  if (member) await createObject(cluster, member);
  else
    await cluster.create(NAMESPACES, { apiVersion: "v1", kind: "Namespace", metadata: { name } }).catch(ignoring(409));
}

export interface Acceptance extends SharedByClusters {
  /** Time has passed since the preview, for a question or for an earlier wave, so its objects are compared again. */
  waited?: boolean;
}

/** Takes the lock. If the proposal no longer holds by then, it previews and asks again. Undefined if that is declined. */
async function underLock(
  session: Session,
  locking: Locking,
  accepted: Proposal,
  waited: boolean,
): Promise<Proposal | undefined> {
  const { observer, signal } = session;
  const { request } = accepted;
  for (let proposal = accepted; ; ) {
    if (!writesObjects(proposal) && request.scope.kind !== "destroy") return proposal;
    signal.throwIfAborted();
    if (proposal.namespaceMissing) await createStackNamespace(session, proposal);
    await locking.take();
    const baseline = await readBaseline(session, request.timeoutMs);
    // Where nobody waited, the step of a changed object fails instead.
    const change = sameVersion(proposal.document, baseline.snapshot.document)
      ? waited && (await changedSinceProposal(proposal))
      : "another run changed the stack";
    if (!change) return proposal;
    warn(session, { message: `${change} in the meantime, so here is a new preview` });
    proposal = await proposeFrom(session, request, baseline);
    observer.emit({ type: "plan", plan: proposal.plan });
    await checkRun(proposal);
    const question = changesObjects(proposal.plan) ? observer.confirm?.(proposal.plan) : undefined;
    if (question && !(await untilAborted(question, signal))) return undefined;
    waited = question !== undefined;
  }
}

export const emptyResult = (status: Result["status"]): Result => ({
  status,
  counts: noCounts(),
  failures: [],
  outputs: {},
  seconds: 0,
});

/** Restores the last good revision, under the same lock. It was agreed to with the run that failed. */
async function undo(session: Session, locking: Locking, failed: Proposal, shared: SharedByClusters): Promise<void> {
  const baseline = await readBaseline(session, failed.request.timeoutMs);
  const request = await requestToUndo(session, baseline.snapshot.document, failed);
  if (!request) return warn(session, { message: "there is no earlier good revision to roll back to" });
  warn(session, { message: `rolling back to revision ${request.scope.restores}` });
  const proposal = await proposeFrom(session, request, baseline);
  session.observer.emit({ type: "plan", plan: proposal.plan });
  await checkRun(proposal);
  const unasked = { ...session, observer: { ...session.observer, confirm: undefined } };
  const held = await underLock(unasked, locking, proposal, false);
  if (held) session.observer.emit({ type: "result", result: (await execute(session, held, locking, shared)).result });
}

/** Carries out a proposal that has passed `checkRun` and been accepted. */
export async function apply(
  given: Session,
  accepted: Proposal,
  { waited = false, ...shared }: Acceptance = {},
): Promise<Result> {
  const session = accepted.address.mode === given.address.mode ? given : byFileAlone(given);
  const locking = new Locking(session, accepted.request);
  try {
    const proposal = await underLock(session, locking, accepted, waited);
    const { result, errors } = proposal
      ? await execute(session, proposal, locking, shared)
      : { result: emptyResult("declined"), errors: [] };
    session.observer.emit({ type: "result", result });
    if (errors.length > 0) throw new KdeployError(errors);
    if (proposal?.request.rollbackOnFailure && (result.status === "failed" || result.status === "timed-out"))
      await undo(session, locking, proposal, shared);
    return result;
  } finally {
    await locking.release();
  }
}
