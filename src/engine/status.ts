import { ignoring } from "../cluster/api-error.js";
import { covers } from "../plan/covers.js";
import { holds, otherEntries } from "../plan/fields/managers.js";
import { heldBy } from "../plan/fields/patches.js";
import { nameAt } from "../plan/summary.js";
import { expires } from "../plan/unchanged.js";
import { groupKind, identityOf, parseKey } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { at } from "../resource/path.js";
import { entriesOf, type StateDocument } from "../state/document.js";
import type { Health } from "./events.js";
import { LiveObjects, readableKind, UNCONVERTIBLE } from "./live-objects.js";
import type { Session } from "./session.js";
import { inspect } from "./wait/inspect.js";

const SUSPEND = ["spec", "suspend"];

/** A CronJob that somebody suspended looks healthy, and never runs. */
function suspension(manifest: KubeObject, live: KubeObject | undefined): string | undefined {
  if (!live || groupKind(live) !== "CronJob.batch" || !at(live, ...SUSPEND) || at(manifest, ...SUSPEND))
    return undefined;
  const writer = otherEntries(live).find((entry) => holds(entry, SUSPEND));
  return writer && `suspended by ${writer.manager}, not by its manifest: it starts no Jobs`;
}

/** How each object of a deployed stack is doing now. */
export async function stackHealth(
  session: Pick<Session, "cluster" | "address" | "lookups">,
  document: StateDocument,
): Promise<Health[]> {
  const { cluster, lookups } = session;
  const entries = Object.entries(entriesOf(document));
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
  const reading = entries.map(async ([key, { manifest, patchManager }]) => {
    lookups.secrets.addFrom(manifest);
    const api = liveObjects.isUnconvertible(key) ? undefined : readableKind(discovery, manifest);
    const object =
      liveObjects.get(key) ??
      (api &&
        (await cluster.get(api, manifest.metadata).catch((error) => void unreadable.add(ignoring(403)(error) ?? key))));
    // A target that was made again, or a patch that was never applied, has none of its fields.
    const lacksPatch = object && patchManager && heldBy(patchManager, object).length === 0 && !covers(object, manifest);
    if (object && !lacksPatch) live.set(key, object);
  });
  await Promise.all(reading);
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
  return entries.map(([key, { manifest, source, completed }]): Health => {
    const name = { ...nameAt(key, manifest), source, causes: [] };
    const verdict = verdicts.get(key);
    if (verdict) return { ...name, ...verdict, message: suspension(manifest, live.get(key)) ?? verdict.message };
    if (liveObjects.isUnconvertible(key)) return { ...name, state: "failed", message: UNCONVERTIBLE };
    if (unreadable.has(key)) return { ...name, state: "ready", message: "not checked: this account may not read it" };
    if (completed && expires(manifest))
      return { ...name, state: "ready", message: "completed, and removed by its TTL" };
    return { ...name, state: "missing", message: "not in the cluster" };
  });
}
