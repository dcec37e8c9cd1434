import { ignoring } from "../cluster/api-error.js";
import { carry } from "../plan/mask.js";
import { sameManifest } from "../plan/unchanged.js";
import { declaredOutput } from "../resource/declared-output.js";
import { KdeployError, RefusedError } from "../resource/errors.js";
import { releaseId } from "../resource/helm-record.js";
import { identityOf, parseKey, refOf } from "../resource/identity.js";
import { deepEqual } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, withValue } from "../resource/path.js";
import { helmReleasesIn, isMarker } from "../resource/release.js";
import { isOfFile } from "../resource/rendered-files.js";
import type { ResolvedResource, StackOutput } from "../resource/resource.js";
import { markSecret, withheldIn } from "../resource/secret-marks.js";
import { type Entry, entriesOf, type Revision, type RevisionSummary, type StateDocument } from "../state/document.js";
import { isGood, lastGoodBeforeCurrent, restoredBy } from "../state/history.js";
import { lastingNeeds } from "./preview/release-parts.js";
import { type Desired, objectsAndPatches } from "./request.js";
import type { Session } from "./session.js";

export const HISTORY_HINT = "`kdeploy stack history` lists the revisions.";

/** A revision in a file has no secret values. The live ones serve, unless a later run has overwritten them. */
async function withLiveSecrets({ lookups }: Session, entry: Entry, present: Entry | undefined): Promise<KubeObject> {
  const { manifest } = entry;
  const withheld = withheldIn(manifest);
  if (withheld.length === 0) return manifest;
  const { name, namespace } = manifest.metadata;
  const unchanged = entry.secretsVersion === present?.secretsVersion;
  const live = unchanged ? await lookups.get(manifest.apiVersion, manifest.kind, name, namespace) : undefined;
  const filled = withheld.reduce((filled, path) => {
    const [place, another] = live ? carry(path, manifest, live) : [];
    if (place && !another) return withValue(filled, path, at(live, ...place));
    throw new RefusedError({
      object: refOf({ kind: manifest.kind, name, namespace }),
      message: "had secret values that are neither in the state file nor in the cluster",
      hint: "Nothing has been written. Deploy that revision's input with `up`.",
    });
  }, manifest);
  return markSecret(filled, withheld);
}

export function sameObjects(a: Revision, b: Revision): boolean {
  const [these, those] = [entriesOf(a), entriesOf(b)];
  const keys = new Set([...Object.keys(these), ...Object.keys(those)]);
  const files = ({ stored }: Revision) =>
    Object.fromEntries(Object.entries(stored ?? {}).filter(([key]) => isOfFile(key)));
  if (!deepEqual(files(a), files(b))) return false;
  return [...keys].every((key) => {
    const [one, other] = [these[key], those[key]];
    // Either copy may lack its secret values.
    if (!one || !other || one.secretsVersion !== other.secretsVersion) return false;
    return sameManifest(one, other.manifest) || sameManifest(other, one.manifest);
  });
}

/**
 * The target of the last run, if that was a rollback and did not get to its end. One that was killed after it had
 * recorded its success has left its lock behind.
 */
export async function unfinishedRollback({ state }: Session, { history }: StateDocument): Promise<number | undefined> {
  const last = history.at(-1);
  const target = restoredBy(last);
  if (!target || !last) return undefined;
  // A rollback that failed on a revision that never worked was a mistake, and there is no point in going on with it.
  const wasMistake =
    /failed|timed-out/.test(last.result) && !history.some((one) => one.revision === target && isGood(one));
  if (last.result !== "succeeded") return wasMistake ? undefined : target;
  return last.run && last.run === (await state.lock.lastRun().catch(ignoring(403))) ? target : undefined;
}

/** Where `rollback` goes by default: on with a stopped rollback, or to the last good revision that differs from the present one. */
export async function defaultRollbackRevision(session: Session, document: StateDocument): Promise<number> {
  const { state } = session;
  const resumed = await unfinishedRollback(session, document);
  if (resumed) return resumed;
  // An incomplete run wanted other objects than the state holds, so the revision before it differs from it.
  const differs = document.history.at(-1)?.incomplete;
  const { history } = document;
  for (
    let good = lastGoodBeforeCurrent(history);
    good;
    good = lastGoodBeforeCurrent(history.slice(0, history.indexOf(good) + 1))
  ) {
    const stored = differs ? undefined : await state.readRevision(good.revision);
    if (!stored || !sameObjects(stored, document)) return good.revision;
  }
  throw new KdeployError({
    message: "there is no good revision before the current one that differs from it",
    hint: HISTORY_HINT,
  });
}

export function revisionIn({ stack, history }: StateDocument, number: number): RevisionSummary {
  const found = history.find(({ revision }) => revision === number);
  if (!found) throw new KdeployError({ message: `stack ${stack} has no revision ${number}`, hint: HISTORY_HINT });
  return found;
}

export async function storedRevision({ state }: Session, document: StateDocument, number: number): Promise<Revision> {
  const { result } = revisionIn(document, number);
  const stored = await state.readRevision(number);
  if (stored) return stored;
  const message =
    result === "unfinished"
      ? `revision ${number} was not stored: its run did not finish`
      : `revision ${number} is no longer stored, as where a quota on Secrets leaves no room`;
  throw new KdeployError({ message, hint: HISTORY_HINT });
}

/** What an earlier revision held, as something to deploy. */
export async function desiredFromRevision(session: Session, document: StateDocument, number: number): Promise<Desired> {
  const { history } = document;
  const stored = await storedRevision(session, document, number);
  const [recorded, present] = [entriesOf(stored), entriesOf(document)];
  const source = { file: `revision ${number}` };
  // An entry with no UID was never created, and a partial one has no manifest to go back to.
  const entries = Object.entries(recorded).filter(
    ([, entry]) => entry.uid && !entry.partial && !isMarker(entry.manifest),
  );
  // Format 2 has no marks, and going back to it must not take them off.
  const releases = helmReleasesIn(stored.stored);
  const marksFor = (key: string) => {
    const [, record] = releases.find(([, one]) => key in one.objects && !one.crds?.includes(key)) ?? [];
    return record && { helmRelease: releaseId(record) };
  };
  const objects = await Promise.all(
    entries.map(
      async ([key, entry]): Promise<ResolvedResource> => ({
        key,
        id: entry.patchManager ? identityOf(entry.manifest) : parseKey(key),
        patchManager: entry.patchManager,
        manifest: await withLiveSecrets(session, entry, present[key]),
        source,
        images: entry.images,
        options: { ...marksFor(key), ...entry.options },
        needs: lastingNeeds(entry, recorded),
        groups: entry.groups,
        declared: [],
      }),
    ),
  );
  const outputs = Object.entries(stored.outputs).map(
    ([name, output]): StackOutput =>
      output.declared
        ? declaredOutput(name, { ...output.declared, secret: output.secret }, source)
        : { name, evaluate: async () => output },
  );
  return {
    ...objectsAndPatches(objects),
    outputs,
    warnings: [],
    stored: stored.stored,
    recorded,
    images: history.find(({ revision }) => revision === number)?.images,
  };
}
