// `stack diff`.
import { outputChanges } from "../engine/outputs.js";
import type { Session } from "../engine/session.js";
import { diffObjects } from "../plan/diff.js";
import { nameOf } from "../plan/summary.js";
import { KdeployError } from "../resource/errors.js";
import { redact, withheldIn } from "../resource/secret-marks.js";
import { type Entry, formsOf, type Revision, type RevisionSummary, type StateDocument } from "../state/document.js";
import type { Call } from "./call.js";
import type { ObjectDiff, StackDiff } from "./reports.js";
import type { Selection } from "./selection.js";
import { inWorkspace, readDeployed } from "./workspace.js";

const hint = "`kdeploy stack history` lists the revisions.";

export interface Span {
  /** Undefined for the empty stack before the first revision. */
  from?: RevisionSummary;
  to: RevisionSummary;
}

export function revisionIn({ stack, history }: StateDocument, number: number): RevisionSummary {
  const found = history.find(({ revision }) => revision === number);
  if (!found) throw new KdeployError({ message: `stack ${stack} has no revision ${number}`, hint });
  return found;
}

/** A run that did not finish has stored no revision, so the defaults pass over it. */
export function spanOf(document: StateDocument, from: number | undefined, to: number | undefined): Span {
  const finished = document.history.filter(({ result }) => result !== "unfinished");
  const last = to === undefined ? finished.at(-1) : revisionIn(document, to);
  if (!last) throw new KdeployError({ message: `stack ${document.stack} has no finished revision`, hint });
  const before = finished.findLast(({ revision }) => revision < last.revision);
  return { from: from === undefined ? before : revisionIn(document, from), to: last };
}

async function stored({ state }: Session, summary: RevisionSummary | undefined): Promise<Revision> {
  const revision = summary ? await state.readRevision(summary.revision) : { objects: {}, outputs: {} };
  if (revision) return revision;
  throw new KdeployError({ message: `revision ${summary?.revision} was not stored: its run did not finish`, hint });
}

/** An entry with no UID was never created. */
const created = ({ objects }: Revision) => new Map(Object.entries(objects).filter(([, { uid }]) => uid));

function compare(before: Entry | undefined, after: Entry | undefined): ObjectDiff[] {
  if (!after) return before ? [{ action: "delete", ...nameOf(before.manifest) }] : [];
  const name = nameOf(after.manifest);
  if (!before) return [{ action: "create", ...name, manifest: redact(after.manifest) }];
  const changes =
    before.partial || after.partial
      ? []
      : diffObjects(before.manifest, after.manifest, [before, after].flatMap(formsOf));
  return changes.length > 0 ? [{ action: "update", ...name, changes }] : [];
}

export function diff(selection: Selection, call: Call, choose: (document: StateDocument) => Span): Promise<StackDiff> {
  return inWorkspace(selection, call, { existing: "reads" }, async ({ session }) => {
    const document = await readDeployed(session);
    const { from, to } = choose(document);
    const [before, after] = await Promise.all([stored(session, from), stored(session, to)]);
    const [old, now] = [created(before), created(after)];
    const keys = [...new Set([...now.keys(), ...old.keys()])];
    const entries = [...old.values(), ...now.values()];
    const withheld = entries.some(({ manifest }) => withheldIn(manifest).length > 0);
    const notes = [
      withheld && "A state file holds no secret values, so changes to them do not show.",
      entries.some(({ partial }) => partial) &&
        "Some objects were recorded by name alone, so changes to them do not show.",
    ];
    return call.report({
      version: 1,
      stack: document.stack,
      namespace: document.namespace,
      from,
      to,
      objects: keys.flatMap((key) => compare(old.get(key), now.get(key))),
      outputs: outputChanges(before.outputs, after.outputs),
      notes: from ? notes.filter((note) => typeof note === "string") : [],
    });
  });
}
