// What becomes of each patch that has left the input. It applies nothing, so the server removes the fields that no other
// manager holds. Its target stays in every case.

import { ApiError, hasStatus } from "../../cluster/api-error.js";
import { type FieldPath, formatFieldPath, valueAt } from "../../plan/fields/field-set.js";
import { heldBy, requiredAmong, withOnly } from "../../plan/fields/patches.js";
import { guardsOf } from "../../plan/guards.js";
import { patchBody, simulatePatch } from "../../plan/patch-body.js";
import type { Step } from "../../plan/plan.js";
import { nameAt } from "../../plan/summary.js";
import { KdeployError, problemsOf } from "../../resource/errors.js";
import { identityOf, parseKey, refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { targetKey } from "../../resource/patch.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { Entry } from "../../state/document.js";
import { readableKind } from "../live-objects.js";
import type { PlanContext } from "./context.js";
import { dryRunSkipReason } from "./dry-run-skip.js";
import { impactOn, patchesOf } from "./patches.js";
import { type LeavingPatch, UNREADABLE } from "./proposal.js";
import { RETAINED } from "./prune.js";

async function decide(context: PlanContext, key: string, entry: Entry): Promise<LeavingPatch> {
  const { cluster, discovery, objects, lookups } = context;
  const { manifest, source, patchManager: manager = "" } = entry;
  if (guardsOf(entry).retainOnDelete) return { key, entry, orphan: { reason: RETAINED, unmark: false } };
  const id = identityOf(manifest);
  const api = readableKind(discovery, manifest);
  if (!api && discovery.isBroken(id.group)) {
    throw new KdeployError({
      message: `cannot give up its fields while the API ${id.group} does not answer`,
      hint: "Fix that API, or remove the patch from the stack with `kdeploy stack forget`.",
    });
  }
  const row = (note: string, more?: Partial<Step>): Step => ({
    action: "delete",
    ...nameAt(key, manifest),
    source,
    notes: [note],
    ...more,
  });
  const stays = `this step removes only its fields from ${id.kind}/${id.name}`;
  const objectWith = (fields: KubeObject): ResolvedResource => {
    const { skipAwait, timeout } = entry.options ?? {};
    const rest = { source: source ?? { file: "the state" }, needs: [], declared: [] };
    return { key, id, manifest: fields, options: { skipAwait, timeout }, patchManager: manager, ...rest };
  };
  const writeOf = (fields: KubeObject) => api && { api, manager, overrules: [], object: objectWith(fields) };
  let found: KubeObject | undefined;
  try {
    found = api && (await cluster.get(api, id));
  } catch (error) {
    if (!hasStatus(error, 403)) throw error;
    return { key, entry, step: row(stays, { unchecked: UNREADABLE }), write: writeOf(withOnly(manifest, [])) };
  }
  const live = found;
  if (!api || !live) return { key, entry, step: row(`${id.kind}/${id.name} has gone already`) };
  lookups.secrets.addFrom(live);

  // By the time that the patch leaves, the run has applied these manifests, and they hold what they share with it.
  const successors = [
    ...patchesOf(context, targetKey(entry)).staying,
    ...objects.filter((object) => object.key === targetKey(entry)),
  ];
  const held = heldBy(manager, live);
  const inherited = held.filter((keys) => successors.some((one) => valueAt(one.manifest, ...keys) !== undefined));
  let next = live;
  let unchecked: string | undefined;
  const isValidWith = async (fields: FieldPath[]) => {
    const object = objectWith(withOnly(live, [...inherited, ...fields]));
    const body = patchBody({ object, manager }, live);
    try {
      next = (await cluster.dryRun.apply(api, body, { manager })).object;
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      unchecked = await dryRunSkipReason(error, object, { objects: [] }, async () => false);
      if (!unchecked && !hasStatus(error, 400, 403, 422)) throw error;
      if (!unchecked) return false;
      next = simulatePatch(live, manager, body);
    }
    return true;
  };
  const own = held.filter((keys) => !inherited.includes(keys));
  const required = own.length > 0 ? await requiredAmong(own, isValidWith) : [];
  const notes = required.map((keys) => `${formatFieldPath(keys)} stays, since the server refuses to remove it`);
  const step = row(stays, { ...impactOn(context, live, next), unchecked, notes: [stays, ...notes] });
  return {
    key,
    entry,
    step,
    live,
    write: required.length < held.length ? writeOf(withOnly(live, required)) : undefined,
  };
}

/** Decides on those that this run covers. */
export function decideLeavingPatches(context: PlanContext): Promise<LeavingPatch[]> {
  const { scope, targeted, patchCandidates } = context;
  const covered = [...patchCandidates].filter(
    ([key, entry]) =>
      !scope.keeps &&
      (scope.whole || targeted.has(key)) &&
      scope.mayDelete(key) &&
      !(scope.kind === "undo" && guardsOf(entry).protect),
  );
  return Promise.all(
    covered.map(([key, entry]) =>
      decide(context, key, entry).catch((error) => {
        throw new KdeployError(problemsOf(error, { object: refOf(parseKey(key)), source: entry.source }));
      }),
    ),
  );
}
