// `stack status`: each object's health and drift, from the state and the cluster alone.

import { ignoring } from "../cluster/api-error.js";
import type { Health } from "../engine/events.js";
import { findDrift } from "../engine/fields/drift.js";
import { noteFormerSecrets } from "../engine/former-secrets.js";
import { readHelmRevisions } from "../engine/helm-release.js";
import { imageUses } from "../engine/kept-images.js";
import { rollbackSkipReason } from "../engine/preview/release-parts.js";
import { sameObjects } from "../engine/rollback.js";
import { membershipOf } from "../engine/session.js";
import { type Observed, observeDeployed, stackHealth } from "../engine/status.js";
import { otherOwner } from "../plan/ownership.js";
import { othersRevision } from "../resource/helm-record.js";
import { parseKey, refOf } from "../resource/identity.js";
import { stringifyJson } from "../resource/json.js";
import { getOrCreate } from "../resource/maps.js";
import type { KubeObject } from "../resource/object.js";
import { crdsOf, hookEvents, recordsIn } from "../resource/release.js";
import { hasSecrets, SECRET } from "../resource/secret-marks.js";
import { shellWord } from "../resource/shell.js";
import { entriesOf, type StateDocument } from "../state/document.js";
import { isGood } from "../state/history.js";
import type { Call } from "./call.js";
import { combined, marked } from "./combine.js";
import type { KeptImage, StackStatus } from "./reports.js";
import { selectingFlags } from "./request.js";
import type { Selection } from "./selection.js";
import { inEachTarget, readDeployed, type Target } from "./target.js";

function keptImages(document: StateDocument): KeptImage[] {
  const kept = new Map<string, KeptImage>();
  for (const { own, ref, object } of imageUses(document))
    if (ref) getOrCreate(kept, `${ref} ${own}`, () => ({ ref, replaces: own, objects: [] })).objects.push(object);
  return [...kept.values()];
}

/** Whether an object, or its release, has gone to Helm or to another stack. */
async function hasOtherOwner(target: Target, { objects, stored }: StateDocument, { live }: Observed) {
  const membership = membershipOf(target);
  const revisions = await readHelmRevisions(target, stored);
  const isTaken = ([key, object]: [string, KubeObject]) =>
    key in objects && otherOwner(object, { ...membership, release: objects[key]?.options?.helmRelease });
  return (
    [...live].some(isTaken) ||
    [...recordsIn(stored)].some(([key, record]) => {
      const last = othersRevision(revisions.get(key), membership.name, record);
      return last && !last.stack;
    })
  );
}

/** The words of a rollback to the present revision, which needs no source. Undefined if none restores these objects. */
async function rollbackWords({ state }: Target, document: StateDocument, drifted: Health[]) {
  const last = document.history.at(-1);
  const entries = entriesOf(document);
  const needsSecret = ({ key, changes }: Health) =>
    changes
      ? stringifyJson(changes.map(({ before }) => before ?? null)).includes(SECRET)
      : entries[key] && hasSecrets(entries[key].manifest);
  if (!last || !isGood(last) || (state.address.mode === "file" && drifted.some(needsSecret))) return undefined;
  // An account that has only the outline cannot tell what the revision holds.
  const isOutline = Object.values(entries).some(({ partial }) => partial);
  const stored = isOutline ? document : await state.readRevision(last.revision).catch(ignoring(403));
  if (!stored) return undefined;
  const crds = crdsOf(document.stored);
  const isSkipped = ({ key }: Health) => crds.has(key) || (entries[key] && rollbackSkipReason(entries[key].manifest));
  // `stack forget` changes the state and makes no revision, so a whole rollback would adopt that object again.
  const targets = drifted.some(isSkipped) || !sameObjects(stored, document) ? drifted : [];
  // A chart's rollback hook may take a migration back.
  const hasHooks = [...recordsIn(document.stored)].some(([, { hooks = [] }]) =>
    hooks.some(({ manifest }) => hookEvents(manifest).join().includes("rollback")),
  );
  return [
    `rollback ${last.revision}`,
    ...(hasHooks ? ["--no-hooks"] : []),
    ...targets.map(({ key }) => `--target ${shellWord(refOf(parseKey(key)))}`),
  ];
}

async function undoCommand(target: Target, document: StateDocument, observed: Observed, drifted: Health[]) {
  const [rollback, taken] = await Promise.all([
    rollbackWords(target, document, drifted),
    hasOtherOwner(target, document, observed),
  ]);
  // The state does not say which -f or -k it was.
  const input = document.history.at(-1)?.origin?.input === "flags" ? "up -f INPUT" : "up";
  const words = [...(rollback ?? [input]), "--force-conflicts", ...(taken ? ["--take-over"] : [])];
  return `kdeploy ${words.join(" ")} ${selectingFlags(target.selection)}`.trim();
}

async function statusOf(target: Target): Promise<StackStatus> {
  // Among several projects, one that was never deployed is not left out: it is unhealthy.
  const document = target.project === undefined ? await readDeployed(target) : (await target.state.read()).document;
  const [observed] = await Promise.all([observeDeployed(target, document), noteFormerSecrets(target, document)]);
  const [health, drift] = await Promise.all([
    stackHealth(target, document, observed),
    findDrift(target, document, observed),
  ]);
  const objects = health.map((object) => ({ ...object, ...drift.get(object.key) }));
  const drifted = objects.filter(({ drift }) => drift);
  return {
    stack: document.stack,
    namespace: document.namespace,
    revision: document.history.at(-1)?.revision,
    healthy: document.serial > 0 && objects.every(({ state }) => state === "ready"),
    drifted: drifted.length > 0,
    undo: drifted.length > 0 ? await undoCommand(target, document, observed, drifted) : undefined,
    objects,
    images: keptImages(document),
  };
}

export async function status(selection: Selection, call: Call): Promise<StackStatus> {
  const read = async (target: Target) => call.report(await statusOf(target));
  return combined(selection, await inEachTarget(selection, call, { existing: "reads" }, read), (clusters) => ({
    stack: clusters[0].stack,
    namespace: clusters[0].namespace,
    healthy: clusters.every(({ healthy }) => healthy),
    drifted: clusters.some(({ drifted }) => drifted),
    objects: marked(clusters, (cluster) => cluster.objects),
    images: marked(clusters, (cluster) => cluster.images),
  }));
}
