import { ignoring } from "../cluster/api-error.js";
import { covers } from "../plan/covers.js";
import { isByHand } from "../plan/fields/by-hand.js";
import { deployToolOf, holds, otherEntries } from "../plan/fields/managers.js";
import { heldBy } from "../plan/fields/patches.js";
import { carry } from "../plan/mask.js";
import { nameAt } from "../plan/summary.js";
import { expires } from "../plan/unchanged.js";
import { groupKind, identityOf, parseKey } from "../resource/identity.js";
import type { KubeObject, ManagedFields } from "../resource/object.js";
import { at } from "../resource/path.js";
import { secretsOf } from "../resource/secret-marks.js";
import { entriesOf, type StateDocument } from "../state/document.js";
import type { Health } from "./events.js";
import { LiveObjects, readableKind, UNCONVERTIBLE } from "./live-objects.js";
import type { Session } from "./session.js";
import { inspect } from "./wait/inspect.js";

type Reader = Pick<Session, "cluster" | "address" | "lookups">;

/** What the cluster holds of a deployed stack. */
export interface Observed {
  /** By key. For a patch: its target, if that has the patch. */
  live: Map<string, KubeObject>;
  /** The keys of what this account may not read. */
  unreadable: Set<string>;
  liveObjects: LiveObjects;
}

/** Also learns the secret values: the recorded ones, and the live ones, which a person may have changed. */
export async function observeDeployed(session: Reader, document: StateDocument): Promise<Observed> {
  const { cluster, lookups } = session;
  const [discovery, liveObjects] = await Promise.all([
    cluster.discovery(),
    LiveObjects.take(
      session,
      [],
      Object.values(document.objects).map(({ manifest }) => manifest),
    ),
  ]);
  const live = new Map<string, KubeObject>();
  const unreadable = new Set<string>();
  const reading = Object.entries(entriesOf(document)).map(async ([key, { manifest, patchManager }]) => {
    lookups.secrets.addFrom(manifest);
    const api = liveObjects.isUnconvertible(key) ? undefined : readableKind(discovery, manifest);
    const object =
      liveObjects.get(key) ??
      (api &&
        (await cluster.get(api, manifest.metadata).catch((error) => void unreadable.add(ignoring(403)(error) ?? key))));
    if (!object) return;
    const marked = secretsOf(manifest).flatMap((path) => carry(path, manifest, object));
    lookups.secrets.addFrom(object, [...secretsOf(object), ...marked]);
    // A target that was made again, or a patch that was never applied, has none of its fields.
    if (!patchManager || heldBy(patchManager, object).length > 0 || covers(object, manifest)) live.set(key, object);
  });
  await Promise.all(reading);
  return { live, unreadable, liveObjects };
}

const SUSPEND = ["spec", "suspend"];
const POD_SPEC = ["spec", "template", "spec"];

/** A CronJob that somebody suspended looks healthy, and never runs. */
function suspension(manifest: KubeObject, live: KubeObject | undefined): string | undefined {
  if (!live || groupKind(live) !== "CronJob.batch" || !at(live, ...SUSPEND) || at(manifest, ...SUSPEND))
    return undefined;
  const writer = otherEntries(live).find((entry) => holds(entry, SUSPEND));
  return writer && `suspended by ${writer.manager}, not by its manifest: it starts no Jobs`;
}

/** What an unknown manager adds may be a controller's work, and is no drift. In a pod it may still explain an incident. */
function podWriters({ patches = {} }: StateDocument, live: KubeObject | undefined): string[] {
  const isKnown = (entry: ManagedFields) =>
    Object.values(patches).some(({ patchManager }) => patchManager === entry.manager) ||
    isByHand(entry) ||
    deployToolOf(entry.manager) ||
    /^(kubectl-create|before-first-apply)$/.test(entry.manager);
  const writers = live ? otherEntries(live).filter((entry) => holds(entry, POD_SPEC)) : [];
  return writers.flatMap((entry) => (isKnown(entry) ? [] : `${entry.manager} also sets fields of its pods`));
}

/** How each object of a deployed stack is doing now. */
export async function stackHealth(session: Reader, document: StateDocument, observed?: Observed): Promise<Health[]> {
  const { cluster, lookups } = session;
  const entries = Object.entries(entriesOf(document));
  const { live, unreadable, liveObjects } = observed ?? (await observeDeployed(session, document));
  const members = entries.map(
    ([key, { manifest, options = {}, source = { file: "the state" }, partial, patchManager }]) => ({
      key,
      id: patchManager ? identityOf(manifest) : parseKey(key),
      patchManager,
      manifest: ((partial || patchManager) && live.get(key)) || manifest,
      options,
      source,
    }),
  );
  const verdicts = await inspect({ cluster, members, live, secrets: lookups.secrets });
  return entries.map(([key, entry]): Health => {
    const { manifest, source, completed, uid, partial } = entry;
    const name = { ...nameAt(key, manifest), source, causes: [] };
    const verdict = verdicts.get(key);
    if (verdict) {
      const notes = entry.patchManager ? [] : podWriters(document, live.get(key));
      const message = suspension(manifest, live.get(key)) ?? verdict.message;
      return { ...name, ...verdict, message, ...(notes.length > 0 && { notes }) };
    }
    if (liveObjects.isUnconvertible(key)) return { ...name, state: "failed", message: UNCONVERTIBLE };
    if (unreadable.has(key)) return { ...name, state: "ready", message: "not checked: this account may not read it" };
    if (completed && expires(manifest))
      return { ...name, state: "ready", message: "completed, and removed by its TTL" };
    return { ...name, state: "missing", message: "not in the cluster", ...((uid || partial) && { drift: true }) };
  });
}
