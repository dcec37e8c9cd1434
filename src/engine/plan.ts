// The first of the engine's two calls, which writes nothing. `up`, `rollback` and `destroy` differ only in their request.

import { untilAborted } from "./abort.js";
import type { Baseline } from "./baseline.js";
import { readBaseline, withEarlyLists } from "./baseline.js";
import { runRunChecks } from "./checks/checks.js";
import { noteFormerSecrets } from "./former-secrets.js";
import { Locking } from "./locking.js";
import { propose } from "./preview/preview.js";
import type { Proposal } from "./preview/proposal.js";
import type { Request } from "./request.js";
import type { Session } from "./session.js";

/** A stack whose namespace has gone is known, and locked, by its file alone. */
export function byFileAlone(session: Session): Session {
  const state = session.state.fileOnly();
  return { ...session, state, address: state.address };
}

export async function proposeFrom(session: Session, request: Request, baseline: Baseline): Promise<Proposal> {
  const { snapshot } = baseline;
  const proposing = Promise.all([request.desired(snapshot), noteFormerSecrets(session, snapshot.document)]).then(
    ([desired]) => propose(session, baseline, desired, request),
  );
  return untilAborted(proposing, session.signal);
}

/** What a run would do. With `toApply`, it first waits until no other run holds the lock. */
export async function plan(session: Session, request: Request, { toApply = false } = {}): Promise<Proposal> {
  const { timeoutMs, scope } = request;
  // A saved plan is compared with the cluster's own identity, and not with the recorded one.
  const toUpdate = toApply && !request.reviewed;
  const reading = Promise.all([
    readBaseline(session, timeoutMs, toUpdate),
    toApply && new Locking(session, request).untilFree(),
  ]);
  const [first, waited] = await untilAborted(reading, session.signal);
  const baseline = waited ? await readBaseline(session, timeoutMs, toUpdate) : first;
  const isGone = scope.kind === "destroy" && !baseline.stackNamespace;
  return proposeFrom(isGone ? byFileAlone(session) : session, request, withEarlyLists(session, baseline));
}

/** The checks for a run alone, once its plan has been shown. Throws a refusal. */
export async function checkRun(proposal: Proposal): Promise<void> {
  for (const warning of await runRunChecks(proposal)) proposal.observer.emit({ type: "warning", warning });
}
