import { longRefOf, parseKey } from "../resource/identity.js";
import { entriesOf, type StateDocument } from "../state/document.js";
import { endsWithGood, isGood } from "../state/history.js";
import type { Proposal } from "./preview/proposal.js";
import { allPlanned, writesObjects } from "./preview/proposal.js";
import { objectsAndPatches, type Request } from "./request.js";
import { desiredFromRevision } from "./rollback.js";
import { scopeOf } from "./scope.js";
import type { Session } from "./session.js";

/**
 * What `--rollback-on-failure` deploys, or undefined if there is nothing to go back to. Nobody confirms it, so it
 * reaches no further than the failed run did, with those that it resumed: it deletes only what they created, and keeps
 * to their targets.
 */
export async function requestToUndo(
  session: Session,
  document: StateDocument,
  failed: Proposal,
): Promise<Request | undefined> {
  const { document: before, scope, journal } = failed;
  const [planned, earlier, present] = [allPlanned(failed), entriesOf(before), entriesOf(document)];
  const good = document.history.findLast(isGood);
  const { fromGood, written } = journal.undo ?? { fromGood: endsWithGood(before.history), written: {} };
  if (!good || (endsWithGood(before.history) && !writesObjects(failed))) return undefined;

  const stored = await desiredFromRevision(session, document, good.revision);
  const strangers = new Set(failed.removals.filter(({ orphan }) => orphan?.foreign).map(({ key }) => key));
  // `stack forget` makes no revision.
  const forgotten = (key: string) => fromGood && !(key in earlier) && !planned.has(key) && !(key in written);
  const objects = [...stored.objects, ...(stored.patches ?? [])].filter(
    ({ key }) => !strangers.has(key) && !forgotten(key),
  );
  const wanted = new Set(objects.map(({ key }) => key));
  const keys = Object.keys(written);
  const changed = keys.filter((key) => wanted.has(key) || key in present).map((key) => longRefOf(parseKey(key)));
  // A run that changed none of its targets failed on what was there already: those go back.
  const targets = scope.whole || changed.length === 0 ? scope.targets : changed;
  const created = new Set(keys.filter((key) => written[key] === "created"));
  return {
    ...failed.request,
    scope: scopeOf({ kind: "undo", revision: good.revision, created }, { targets, keeps: scope.keeps }),
    desired: async () => ({ ...stored, ...objectsAndPatches(objects) }),
    reviewed: undefined,
    allowDataLoss: false,
  };
}
