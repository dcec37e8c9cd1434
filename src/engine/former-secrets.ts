import { entriesOf, type RevisionSummary, type StateDocument } from "../state/document.js";
import { isGood } from "../state/history.js";
import type { Session } from "./session.js";

/** Learns the secret values of these revisions, for the logs of pods that started with them. */
export async function noteSecretsOf({ state, lookups }: Session, revisions: RevisionSummary[]): Promise<void> {
  // An account that cannot read a revision cannot learn its values either.
  const stored = await Promise.all(
    revisions.map(({ revision }) => state.readRevision(revision).catch(() => undefined)),
  );
  for (const revision of stored)
    for (const { manifest } of Object.values(revision ? entriesOf(revision) : {})) lookups.secrets.addFrom(manifest);
}

/** After a failed run, old pods still hold the secret values of the last good revision, and their logs may be shown. */
export async function noteFormerSecrets(session: Session, { history }: StateDocument): Promise<void> {
  const good = history.findLast(isGood);
  if (good && good !== history.at(-1)) await noteSecretsOf(session, [good]);
}
