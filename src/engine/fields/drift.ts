// How the live objects differ from what the state says was applied. It needs no input, and only reads: each recorded
// manifest is applied locally under the rules of a preview, so what a run would leave to a controller is no drift.

import { type ApplyInput, bodyOf } from "../../plan/body.js";
import { driftBetween } from "../../plan/diff.js";
import { OWN } from "../../plan/fields/managers.js";
import { heldBy, seenBy, withOnly } from "../../plan/fields/patches.js";
import { takeOwnership } from "../../plan/fields.js";
import { declaredFields, patchBody, simulatePatch } from "../../plan/patch-body.js";
import { simulateApply } from "../../plan/simulate.js";
import { identityOf, parseKey } from "../../resource/identity.js";
import { PART_OF } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { targetKey } from "../../resource/patch.js";
import { formatPath } from "../../resource/path.js";
import { hookEvents, runsToEnd } from "../../resource/release.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { type Entry, entriesOf, formsOf, type StateDocument } from "../../state/document.js";
import type { Drift } from "../events.js";
import { readableKind } from "../live-objects.js";
import { cachedLister } from "../preview/context.js";
import { UNREADABLE } from "../preview/proposal.js";
import { scopeOf } from "../scope.js";
import { membershipOf, type StackView } from "../session.js";
import type { Observed } from "../status.js";
import { OtherWriters } from "./other-writers.js";

function resourceOf(key: string, { manifest, options = {}, patchManager }: Entry): ResolvedResource {
  const id = patchManager ? identityOf(manifest) : parseKey(key);
  return { key, id, manifest, options, patchManager, source: { file: "the state" }, needs: [], declared: [] };
}

function whyUnknown({ partial, stamp }: Entry): string | undefined {
  if (partial) return "this account may not read the recorded manifest";
  return stamp ? undefined : "its last write has not finished";
}

/** By key, for each object that has drifted or could not be compared. */
export async function findDrift(
  view: Pick<StackView, "cluster" | "address">,
  document: StateDocument,
  { live, unreadable, liveObjects }: Observed,
): Promise<Map<string, Drift>> {
  const { cluster } = view;
  const discovery = await cluster.discovery();
  const membership = membershipOf(view);
  const entries = Object.entries(entriesOf(document));
  const allPatches = Object.values(document.patches ?? {});
  const context = {
    cluster,
    liveObjects,
    list: cachedLister({ cluster }, discovery),
    objects: Object.entries(document.objects).map(([key, entry]) => resourceOf(key, entry)),
    // A count of replicas that no autoscaler has set is drift, though only a forced run overrules it.
    request: { forceConflicts: true },
    scope: scopeOf({ kind: "up" }),
    pruneCandidates: new Map(),
    targeted: new Set<string>(),
  };
  const writers = new OtherWriters(context, () => false);

  async function changesOf(key: string, entry: Entry, object: KubeObject) {
    const { patchManager: manager, options = {} } = entry;
    const target = manager ? targetKey(entry) : key;
    const patches = allPatches.filter((patch) => targetKey(patch) === target);
    const forms = [document.objects[target], ...patches].flatMap(formsOf);
    // Without the manifest, what kdeploy still holds stands for it. That shows what people have changed or added.
    const manifest = whyUnknown(entry) ? withOnly(object, heldBy(manager ?? OWN, object)) : entry.manifest;
    if (manager) {
      const body = patchBody({ object: { manifest, options }, manager, uid: entry.uid }, object);
      const restored = simulatePatch(object, manager, body, [manifest]);
      return driftBetween(seenBy(manager, object), restored, forms, declaredFields(manifest), options.hideDiffs);
    }
    const declared: ApplyInput = {
      manifest,
      options,
      patches: patches.map((one) => ({ manager: one.patchManager ?? "", manifest: one.manifest, forced: true })),
      membership: { ...membership, release: options.helmRelease },
      formerManagers: [],
      autoscaled: false,
      revisions: new Map(),
    };
    const api = readableKind(discovery, object) ?? { ...object, plural: "", namespaced: true };
    const subject = { api, input: declared, overrules: [], object: { ...resourceOf(key, entry), manifest }, entry };
    const { input } = await writers.forUpdate(subject, object, undefined);
    // Unforced, since an empty value that a controller has filled in is no drift.
    const body = bodyOf({ ...input, force: false, keepsAdmitted: true }, object);
    const restored = simulateApply(takeOwnership(object, body, input), body, { previous: [manifest] });
    const changes = driftBetween(object, restored, forms, manifest, options.hideDiffs);
    // A diff leaves out the stack's own marks.
    const label = object.metadata.labels?.[PART_OF];
    const path = formatPath(["metadata", "labels", PART_OF]);
    return label === membership.id ? changes : [{ path, before: membership.id, after: label }, ...changes];
  }

  const found = entries.map(async ([key, entry]): Promise<[string, Drift]> => {
    const object = live.get(key);
    if (unreadable.has(key)) return [key, { unchecked: UNREADABLE }];
    // A hook's Job is what its last run has left, which may be a rollback's. No run keeps it in shape.
    if (!object || (runsToEnd(object) && hookEvents(object).length > 0)) return [key, {}];
    const changes = await changesOf(key, entry, object);
    return [key, { ...(changes.length > 0 && { drift: true, changes }), unchecked: whyUnknown(entry) }];
  });
  return new Map(await Promise.all(found));
}
