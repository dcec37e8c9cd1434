// `stack status`: each object's health and drift, from the state and the cluster alone.

import { ignoring } from "../cluster/api-error.js";
import { findDrift } from "../engine/fields/drift.js";
import { noteFormerSecrets } from "../engine/former-secrets.js";
import { rollbackSkipReason } from "../engine/preview/release-parts.js";
import { sameObjects } from "../engine/rollback.js";
import { observeDeployed, stackHealth } from "../engine/status.js";
import { parseKey, refOf } from "../resource/identity.js";
import { getOrCreate } from "../resource/maps.js";
import { crdsOf, hookEvents, recordsIn } from "../resource/release.js";
import { hasSecrets } from "../resource/secret-marks.js";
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
  for (const [key, { images = {} }] of Object.entries(entriesOf(document)))
    for (const [replaces, ref] of Object.entries(images))
      getOrCreate(kept, `${ref} ${replaces}`, () => ({ ref, replaces, objects: [] })).objects.push(
        refOf(parseKey(key)),
      );
  return [...kept.values()];
}

/** A rollback to the present revision needs no source. `up` is named where that would not restore these objects. */
async function undoCommand({ selection, state }: Target, document: StateDocument, keys: string[]): Promise<string> {
  const last = document.history.at(-1);
  const entries = Object.entries(entriesOf(document));
  const crds = crdsOf(document.stored);
  const isLeft = ([key, { manifest }]: (typeof entries)[number]) =>
    keys.includes(key) &&
    (crds.has(key) || rollbackSkipReason(manifest) || (state.address.mode === "file" && hasSecrets(manifest)));
  // `stack forget` changes the state, and makes no revision. An account that has only the outline cannot tell.
  const isPresent = async (number: number) => {
    if (entries.some(([, { partial }]) => partial)) return true;
    const stored = await state.readRevision(number).catch(ignoring(403));
    return stored !== undefined && sameObjects(stored, document);
  };
  const restores = last && isGood(last) && !entries.some(isLeft) && (await isPresent(last.revision));
  // A chart's rollback hook may take a migration back.
  const hasHooks = [...recordsIn(document.stored)].some(([, { hooks = [] }]) =>
    hooks.some(({ manifest }) => hookEvents(manifest).join().includes("rollback")),
  );
  const command = restores ? `rollback ${last.revision}${hasHooks ? " --no-hooks" : ""}` : "up";
  return `kdeploy ${command} --force-conflicts ${selectingFlags(selection)}`.trim();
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
  const drifted = objects.flatMap(({ key, drift }) => (drift ? key : []));
  return {
    stack: document.stack,
    namespace: document.namespace,
    revision: document.history.at(-1)?.revision,
    healthy: document.serial > 0 && objects.every(({ state }) => state === "ready"),
    drifted: drifted.length > 0,
    undo: drifted.length > 0 ? await undoCommand(target, document, drifted) : undefined,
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
