import { KdeployError } from "../resource/errors.js";
import { findRef, type Identity, parseKey } from "../resource/identity.js";
import { crdsOf } from "../resource/release.js";
import { entriesOf, splitPatches } from "../state/document.js";
import { patchObject } from "./apply/write.js";
import { readableKind } from "./live-objects.js";
import { Locking } from "./locking.js";
import { withoutHook } from "./preview/hooks.js";
import { stateRetryPolicy } from "./retry.js";
import { membershipOf, type Session } from "./session.js";
import { unmarking } from "./tasks/removal.js";

const WEBHOOK_TIMEOUT_MS = 60_000;

/** Takes an object out of the stack and leaves it in the cluster. A patch's fields stay likewise. */
export async function forget(session: Session, ref: string, lockTimeoutMs: number): Promise<Identity> {
  const { cluster, state } = session;
  const locking = new Locking(session, { lockTimeoutMs, timeoutMs: WEBHOOK_TIMEOUT_MS });
  const retry = stateRetryPolicy(session, WEBHOOK_TIMEOUT_MS);
  try {
    await locking.take();
    const read = (await state.read()).document;
    const hook = withoutHook(read, ref);
    const document = hook ? await state.write(hook.document, retry) : read;
    const found = findRef(
      ref,
      Object.entries(entriesOf(document)).map(([key, entry]) => ({ key, entry, id: parseKey(key) })),
      document.namespace,
    );
    if (!found && hook) return hook.id;
    if (!found)
      throw new KdeployError({
        message: `${ref} is not in stack ${document.stack}`,
        hint: "`kdeploy stack status` lists its objects.",
      });
    const without = (state: typeof document) => {
      const { [found.key]: _, ...rest } = entriesOf(state);
      return { ...state, ...splitPatches(rest) };
    };
    if (found.entry.patchManager) {
      await state.write(without(document), retry);
      return found.id;
    }
    const api = readableKind(await cluster.discovery(), found.entry.manifest);
    // With neither a stamp nor the label, a run that is killed after this cannot prune it.
    const doubted = await state.write(
      {
        ...document,
        objects: { ...document.objects, [found.key]: { ...found.entry, stamp: undefined } },
      },
      retry,
    );
    if (api) await patchObject(session, unmarking(api, found.id));
    await state.write(without(doubted), retry);
    return found.id;
  } finally {
    await locking.release();
  }
}

/** Leaves every object running without the stack's marks, and removes the stack. Helm's records and marks stay. */
export async function forgetAll(session: Session, lockTimeoutMs: number): Promise<Identity[]> {
  const { cluster, state } = session;
  const locking = new Locking(session, { lockTimeoutMs, timeoutMs: WEBHOOK_TIMEOUT_MS });
  try {
    await locking.take();
    const [{ document }, discovery] = await Promise.all([state.read(), cluster.discovery()]);
    const crds = crdsOf(document.stored);
    const unmarked = Object.entries(document.objects).map(async ([key, { manifest }]) => {
      const [api, id] = [readableKind(discovery, manifest), parseKey(key)];
      if (api) await patchObject(session, unmarking(api, id, crds.has(key) ? membershipOf(session).name : undefined));
      return id;
    });
    const ids = await Promise.all(unmarked);
    await state.remove({ inCluster: true }, stateRetryPolicy(session, WEBHOOK_TIMEOUT_MS));
    return [...ids, ...Object.keys(document.patches ?? {}).map(parseKey)];
  } finally {
    await locking.release();
  }
}
