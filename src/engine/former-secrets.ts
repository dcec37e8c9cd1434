import { ignoring } from "../cluster/api-error.js";
import { CONFIG_MAPS, SECRETS } from "../cluster/core-kinds.js";
import { holds, otherEntries, ownEntry } from "../plan/fields/managers.js";
import { keyOf } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import type { Path } from "../resource/path.js";
import { configUses } from "../resource/pods.js";
import { withheldIn } from "../resource/secret-marks.js";
import { type Entry, entriesOf, type RevisionSummary, type StateDocument } from "../state/document.js";
import { isGood } from "../state/history.js";
import type { Session } from "./session.js";

/** A revision's entries, and when its run began. */
type Former = { time: string; entries: Record<string, Entry> };

/** Learns the secret values of these revisions, for the logs of pods that started with them. */
export function noteSecretsOf({ state, lookups }: Session, revisions: RevisionSummary[]): Promise<Former[]> {
  const reading = revisions.map(async ({ revision, time }) => {
    // An account that cannot read a revision cannot learn its values either.
    const stored = await state.readRevision(revision).catch(() => undefined);
    const entries = stored ? entriesOf(stored) : {};
    for (const { manifest } of Object.values(entries)) lookups.secrets.addFrom(manifest);
    return { time, entries };
  });
  return Promise.all(reading);
}

/**
 * A state file has no secret values, so a log is scrubbed of the live ones alone. Gives the REF of a Secret or a
 * ConfigMap that the pod names, and whose secret values may have been overwritten since the pod was made.
 */
export async function overwrittenFor({ cluster, address }: Session, revisions: Former[], pod: KubeObject) {
  const { namespace = "", creationTimestamp: made = "" } = pod.metadata;
  for (const { kind, name, how } of address.mode === "file" ? configUses(pod) : []) {
    const key = keyOf({ group: "", kind, namespace, name });
    const entry = revisions.findLast(({ entries }) => entries[key])?.entries[key];
    const paths = entry && how !== "pull" ? withheldIn(entry.manifest).filter(([field]) => field !== "metadata") : [];
    if (paths.length === 0) continue;
    const live = await cluster
      .get(kind === "Secret" ? SECRETS : CONFIG_MAPS, { namespace, name })
      .catch((error) => ignoring(403)(error) ?? null);
    if (live === null) continue;
    const before = revisions.findLastIndex(
      ({ entries }) => entries[key] && entries[key].secretsVersion !== entry?.secretsVersion,
    );
    // The server's times are whole seconds.
    const byRun = before >= 0 && Date.parse(made) + 1000 <= Date.parse(revisions[before + 1]?.time ?? "");
    // Whoever changes or removes a value takes it out of kdeploy's fields.
    const byOthers = (path: Path) => {
      if (!live) return true;
      const writers = otherEntries(live).filter((one) => holds(one, path));
      return !holds(ownEntry(live), path) && (writers.length === 0 || writers.some(({ time = made }) => time >= made));
    };
    if (byRun || paths.some(byOthers)) return `${kind}/${name}`;
  }
  return undefined;
}

/** After a failed run, old pods still hold the secret values of the last good revision, and their logs may be shown. */
export async function noteFormerSecrets(session: Session, { history }: StateDocument): Promise<void> {
  const good = history.findLast(isGood);
  if (good && good !== history.at(-1)) await noteSecretsOf(session, [good]);
}
