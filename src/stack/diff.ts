// `stack diff`.

import { outputChanges } from "../engine/outputs.js";
import { HISTORY_HINT, revisionIn, storedRevision } from "../engine/rollback.js";
import { diffObjects } from "../plan/diff.js";
import { nameAt } from "../plan/summary.js";
import { KdeployError } from "../resource/errors.js";
import { type FileRecord, fileKey, filesIn } from "../resource/rendered-files.js";
import { redact, withheldIn } from "../resource/secret-marks.js";
import {
  type Entry,
  entriesOf,
  formsOf,
  type Revision,
  type RevisionSummary,
  type StateDocument,
} from "../state/document.js";
import type { Call } from "./call.js";
import { combined, marked, placeOf } from "./combine.js";
import type { InContext, ObjectDiff, StackDiff } from "./reports.js";
import { madeUntil } from "./revisions.js";
import { refuseAtRoot, type Selection } from "./selection.js";
import type { Target } from "./target.js";
import { inEach, readDeployed, whereFound, withTargets } from "./target.js";

interface Span {
  /** Undefined for the empty stack before the first revision. */
  from?: RevisionSummary;
  to: RevisionSummary;
}

/** A run that did not finish has stored no revision, so the defaults pass over it. */
function spanOf(document: StateDocument, from: number | undefined, to: number | undefined): Span {
  const finished = document.history.filter(({ result }) => result !== "unfinished");
  const last = to === undefined ? finished.at(-1) : revisionIn(document, to);
  if (!last)
    throw new KdeployError({ message: `stack ${document.stack} has no finished revision`, hint: HISTORY_HINT });
  const before = finished.findLast(({ revision }) => revision < last.revision);
  return { from: from === undefined ? before : revisionIn(document, from), to: last };
}

/** What another cluster held over the first cluster's span. */
function spanIn(other: InContext<StateDocument>, first: InContext<StateDocument>, lead: Span): Span {
  const [before, after] = [lead.from, lead.to].map(
    (one) => one && madeUntil(first, one.revision, other).findLast(({ result }) => result !== "unfinished"),
  );
  // With no revision that old, the cluster was empty then, unless its history has been cut.
  if (after && (before || !lead.from || other.history[0]?.revision === 1)) return { from: before, to: after };
  throw new KdeployError({
    message: `the history does not reach back to revision ${(after ? lead.from : lead.to)?.revision} of ${first.context}`,
    hint: "Compare one cluster's revisions with --context.",
  });
}

/** An entry with no UID was never created. */
const created = (revision: Revision) => new Map(Object.entries(entriesOf(revision)).filter(([, { uid }]) => uid));

function compareFiles(before: Revision, after: Revision): ObjectDiff[] {
  const [old, now] = [filesIn(before.stored), filesIn(after.stored)];
  const entryOf = (record: FileRecord | undefined) => record?.manifest && { manifest: record.manifest };
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((file) =>
    compare((now.get(file) ?? old.get(file))?.key ?? file, entryOf(old.get(file)), entryOf(now.get(file))).map(
      (diff) => ({
        ...diff,
        key: fileKey(file),
        file,
      }),
    ),
  );
}

function compare(key: string, before: Entry | undefined, after: Entry | undefined): ObjectDiff[] {
  if (!after) return before ? [{ action: "delete", ...nameAt(key, before.manifest) }] : [];
  const name = nameAt(key, after.manifest);
  if (!before) return [{ action: "create", ...name, manifest: redact(after.manifest) }];
  const changes =
    before.partial || after.partial
      ? []
      : diffObjects(before.manifest, after.manifest, [before, after].flatMap(formsOf));
  return changes.length > 0 ? [{ action: "update", ...name, changes }] : [];
}

async function diffIn(target: Target, document: StateDocument, { from, to }: Span): Promise<StackDiff> {
  const [before, after] = await Promise.all([
    from ? storedRevision(target, document, from.revision) : { objects: {}, outputs: {} },
    storedRevision(target, document, to.revision),
  ]);
  const [old, now] = [created(before), created(after)];
  const keys = [...new Set([...now.keys(), ...old.keys()])];
  const entries = [...old.values(), ...now.values()];
  const withheld = entries.some(({ manifest }) => withheldIn(manifest).length > 0);
  const notes = [
    withheld && "A state file holds no secret values, so changes to them do not show.",
    entries.some(({ partial }) => partial) &&
      "Some objects were recorded by name alone, so changes to them do not show.",
  ];
  return {
    version: 1,
    stack: document.stack,
    namespace: document.namespace,
    from,
    to,
    objects: [...keys.flatMap((key) => compare(key, old.get(key), now.get(key))), ...compareFiles(before, after)],
    outputs: outputChanges(before.outputs, after.outputs),
    notes: from ? notes.filter((note) => typeof note === "string") : [],
  };
}

export function diff(selection: Selection, call: Call, from?: number, to?: number): Promise<StackDiff> {
  if (from !== undefined || to !== undefined) refuseAtRoot(selection, "a revision's number");
  return withTargets(selection, call, { existing: "reads" }, async (targets) => {
    const read = await whereFound(targets, call, async (target) => ({
      target,
      ...placeOf(target),
      ...(await readDeployed(target)),
    }));
    const documents = read.map(({ value }) => value);
    const parts = await inEach(documents, call, async (document) => {
      const first = documents.find(({ project }) => project === document.project) ?? document;
      const lead = spanOf(first, from, to);
      return call.report(
        await diffIn(document.target, document, document === first ? lead : spanIn(document, first, lead)),
      );
    });
    return combined(selection, parts, (diffs) => {
      const { version, stack, namespace, from, to } = diffs[0];
      return {
        ...{ version, stack, namespace, from, to },
        objects: marked(diffs, (one) => one.objects),
        outputs: marked(diffs, (one) => one.outputs),
        notes: [...new Set(diffs.flatMap(({ notes }) => notes))],
      };
    });
  });
}
