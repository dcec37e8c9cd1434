import { longRefOf, parseKey } from "../resource/identity.js";
import type { StateDocument } from "../state/document.js";
import { isGood } from "../state/history.js";
import { type Proposal, writesObjects } from "./preview/proposal.js";
import { desiredFromRevision } from "./rollback.js";
import type { Desired, RunOptions, Session } from "./session.js";

/**
 * What `--rollback-on-failure` deploys, or undefined if there is nothing to go back to. Nobody confirms it, so it
 * reaches no further than the failed run did: it deletes only what that created, and keeps to its targets.
 */
export async function planUndo(
  session: Session,
  document: StateDocument,
  failed: Proposal,
  given: RunOptions,
): Promise<{ revision: number; desired: Desired; options: RunOptions } | undefined> {
  const before = failed.snapshot.document;
  const good = document.history.findLast(isGood);
  const wasCurrent = good?.revision === before.history.at(-1)?.revision;
  if (!good || (wasCurrent && !writesObjects(failed))) return undefined;

  const stored = await desiredFromRevision(session, document, good.revision);
  const strangers = new Set(failed.removals.filter(({ orphan }) => orphan?.foreign).map(({ key }) => key));
  // `stack forget` makes no revision.
  const forgotten = (key: string) => wasCurrent && !(key in before.objects) && !failed.planned.has(key);
  const objects = stored.objects.filter(({ key }) => !strangers.has(key) && !forgotten(key));

  const steps = failed.plan.steps.filter(({ action }) => action !== "same");
  const wanted = new Set(objects.map(({ key }) => key));
  const targets = given.targets?.length
    ? steps.filter(({ key }) => wanted.has(key) || key in document.objects).map(({ key }) => longRefOf(parseKey(key)))
    : undefined;
  // A run that changed none of its targets failed on what was there already: those go back.
  if (targets?.length === 0) targets.push(...(given.targets ?? []));
  return {
    revision: good.revision,
    desired: { ...stored, objects },
    options: {
      ...given,
      command: `rollback to ${good.revision}`,
      rollsBackTo: good.revision,
      reviewed: undefined,
      rerunsNothing: true,
      targets,
      deletesOnly: new Set(steps.filter(({ action }) => action === "create").map(({ key }) => key)),
      allowDataLoss: false,
    },
  };
}
