import { KdeployError } from "../resource/errors.js";
import { type ReleaseName, releaseId } from "../resource/helm-record.js";
import { findRef, type Identity, namesRelease, parseKey, parseRef, releaseIdentity } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { crdsOf, recordsIn, releaseInKey } from "../resource/release.js";
import { entriesOf, type StateDocument, splitPatches } from "../state/document.js";
import { patchObject } from "./apply/write.js";
import { readableKind } from "./live-objects.js";
import { Locking } from "./locking.js";
import { withoutHook } from "./preview/hooks.js";
import { releaseFinder } from "./preview/release-parts.js";
import { stateRetryPolicy } from "./retry.js";
import { membershipOf, type Session } from "./session.js";
import { unmarking } from "./tasks/removal.js";

const WEBHOOK_TIMEOUT_MS = 60_000;

/** `crds`: the keys of what a release that leaves has in `crds/`. */
async function unmark(session: Session, objects: { key: string; manifest: KubeObject }[], crds: Set<string>) {
  const discovery = await session.cluster.discovery();
  const patching = objects.map(({ key, manifest }) => {
    const [api, madeBy] = [readableKind(discovery, manifest), crds.has(key) ? membershipOf(session).name : undefined];
    return api && patchObject(session, unmarking(api, parseKey(key), madeBy));
  });
  await Promise.all(patching);
}

/** What a REF takes out of the state: one object or patch, or a release's objects and its stored values. */
function findLeaving(ref: string, document: StateDocument) {
  const entries = Object.entries(entriesOf(document)).map(([key, entry]) => ({ ...entry, key, id: parseKey(key) }));
  const one = findRef(ref, entries, document.namespace);
  if (one) return { id: one.id, leaving: [one], stored: document.stored, crds: new Set<string>() };
  const releaseOf = releaseFinder(entries, document.stored);
  const known = [...recordsIn(document.stored).values(), ...entries.flatMap(({ key }) => releaseOf(key) ?? [])];
  const releases = [...new Map(known.map((release) => [releaseId(release), release])).values()]
    .filter((release) => namesRelease(parseRef(ref), release))
    .map((release) => ({ id: releaseIdentity(release) }));
  const { id } = findRef(ref, releases, document.namespace) ?? {};
  if (!id) return undefined;
  const isIts = (release?: ReleaseName) => release !== undefined && releaseId(release) === releaseId(id);
  const others = Object.entries(document.stored ?? {}).filter(([key]) => !isIts(releaseInKey(key)));
  return {
    id,
    leaving: entries.filter(({ key }) => isIts(releaseOf(key))),
    stored: Object.fromEntries(others),
    crds: crdsOf(document.stored),
  };
}

/**
 * Takes an object or a release out of the stack and leaves it in the cluster. A patch's fields stay likewise, and so
 * do Helm's record and marks.
 */
export async function forget(session: Session, ref: string, lockTimeoutMs: number): Promise<Identity> {
  const { state } = session;
  const locking = new Locking(session, { lockTimeoutMs, timeoutMs: WEBHOOK_TIMEOUT_MS });
  const retry = stateRetryPolicy(session, WEBHOOK_TIMEOUT_MS);
  try {
    await locking.take();
    const read = (await state.read()).document;
    const hook = withoutHook(read, ref);
    const document = hook ? await state.write(hook.document, retry) : read;
    const found = findLeaving(ref, document);
    if (!found && hook) return hook.id;
    if (!found)
      throw new KdeployError({
        message: `${ref} is not in stack ${document.stack}`,
        hint: "`kdeploy stack status` lists its objects.",
      });
    const { leaving, stored, crds } = found;
    const objects = leaving.filter(({ key }) => key in document.objects);
    // With neither a stamp nor the label, a run that is killed after this cannot prune an object. Without a release's
    // record, it runs no delete hook.
    const unstamped = Object.entries(document.objects).map(([key, entry]) => [
      key,
      objects.some((one) => one.key === key) ? { ...entry, stamp: undefined } : entry,
    ]);
    const doubted = await state.write({ ...document, stored, objects: Object.fromEntries(unstamped) }, retry);
    await unmark(session, objects, crds);
    const rest = Object.entries(entriesOf(doubted)).filter(([key]) => !leaving.some((one) => one.key === key));
    await state.write({ ...doubted, ...splitPatches(Object.fromEntries(rest)) }, retry);
    return found.id;
  } finally {
    await locking.release();
  }
}

/** Leaves every object running without the stack's marks, and removes the stack. Helm's records and marks stay. */
export async function forgetAll(session: Session, lockTimeoutMs: number): Promise<Identity[]> {
  const { state } = session;
  const locking = new Locking(session, { lockTimeoutMs, timeoutMs: WEBHOOK_TIMEOUT_MS });
  try {
    await locking.take();
    const { document } = await state.read();
    const objects = Object.entries(document.objects).map(([key, { manifest }]) => ({ key, manifest }));
    await unmark(session, objects, crdsOf(document.stored));
    await state.remove({ inCluster: true }, stateRetryPolicy(session, WEBHOOK_TIMEOUT_MS));
    return Object.keys(entriesOf(document)).map(parseKey);
  } finally {
    await locking.release();
  }
}
