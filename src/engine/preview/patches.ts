// Plans a patch of the input. `resource/patch.ts` says what a patch is.

import { ApiError, hasStatus } from "../../cluster/api-error.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { downtimeOfUpdate, podsRestarted } from "../../plan/blast-radius.js";
import { covers } from "../../plan/covers.js";
import { diffObjects } from "../../plan/diff.js";
import { conflictName, valueAt } from "../../plan/fields/field-set.js";
import { allFields, OWN } from "../../plan/fields/managers.js";
import { type AppliedPatch, handedOver, heldBy, seenBy, withOnly } from "../../plan/fields/patches.js";
import { differingFields } from "../../plan/fields/walk.js";
import { stampOf } from "../../plan/fields.js";
import { declaredFields, patchBody, simulatePatch } from "../../plan/patch-body.js";
import type { Step } from "../../plan/plan.js";
import { withUnknowns } from "../../plan/predicted.js";
import { nameAt } from "../../plan/summary.js";
import { sameManifest } from "../../plan/unchanged.js";
import { KdeployError } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { hasUnknown, type KubeObject, UNKNOWN } from "../../resource/object.js";
import { targetKey } from "../../resource/patch.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { type Entry, formsOf } from "../../state/document.js";
import { explainUnknownKind } from "../explain-api-error.js";
import { type Conflict, conflictsOf, refuseContested } from "../send.js";
import type { PlanContext } from "./context.js";
import { dryRunSkipReason } from "./dry-run-skip.js";
import type { KindOf } from "./kinds.js";
import { type Decision, type PlannedPatch, UNREADABLE } from "./proposal.js";

type Known = Pick<PlanContext, "patches" | "document" | "scope" | "request">;

const isForced = ({ request }: Known, { options }: Pick<Entry, "options">) =>
  Boolean(request.forceConflicts || options?.forceConflicts);

/** The stack's patches of one object: those that the run leaves on it, and the managers of those that it takes off. */
export function patchesOf(context: Known, key: string) {
  const { patches, document, scope } = context;
  const recorded = Object.values(document.patches ?? {}).filter((entry) => targetKey(entry) === key);
  const declared = patches.filter((patch) => targetKey(patch) === key);
  const left = recorded.filter((entry) => !declared.some(({ patchManager }) => patchManager === entry.patchManager));
  const staying = [...declared, ...(scope.keeps ? left : [])].map(
    (one): AppliedPatch => ({
      manager: one.patchManager ?? "",
      manifest: declaredFields(one.manifest),
      forced: isForced(context, one),
    }),
  );
  return {
    staying,
    leaving: scope.keeps ? [] : left.flatMap(({ patchManager }) => patchManager ?? []),
    managers: recorded.flatMap(({ patchManager }) => patchManager ?? []),
    /** Every manifest that may have put a secret value into the object. */
    forms: [...declared.map(({ manifest }) => manifest), ...recorded.flatMap(formsOf)],
  };
}

/** What a step says of the change from one form of a patch's target to another. */
export function impactOn(context: PlanContext, before: KubeObject, after: KubeObject, applied?: KubeObject) {
  const key = targetKey({ manifest: before });
  const whole = context.objects.filter((object) => object.key === key).map(({ manifest }) => manifest);
  const manifests = [...patchesOf(context, key).forms, ...whole, ...formsOf(context.document.objects[key])];
  const hidden = context.patches.flatMap((patch) => (targetKey(patch) === key ? (patch.options.hideDiffs ?? []) : []));
  const changes = diffObjects(before, after, manifests, applied, hidden);
  const pods = changes.length > 0 ? podsRestarted(before, after, false) : 0;
  return { changes, restartsPods: pods || undefined, downtime: pods > 0 ? downtimeOfUpdate(after) : undefined };
}

/** The values that a patch and another manifest of its target both set, and differently. No live object is needed to see them. */
function disagreements(manifest: KubeObject, other: KubeObject, manager: string): Conflict[] {
  const isPlain = (value: unknown) => value !== undefined && typeof value !== "object" && value !== UNKNOWN;
  return diffObjects(other, manifest, [])
    .filter(({ path, before, after }) => isPlain(before) && isPlain(after) && !/\[\d+\]/.test(path))
    .map(({ path }) => ({ manager, field: path }));
}

/** What the planner knows of a patch's surroundings. */
export interface Surroundings {
  kind: KindOf | undefined;
  /** This run changes the CRD of that kind. */
  changesKind: boolean;
  /** The decision on the target, if that is an object of the stack. */
  target: Decision | undefined;
  /** The REF of something that the patch waits for, and that this run changes. It may make the target. */
  follows: string | undefined;
}

export async function decidePatch(
  context: PlanContext,
  object: ResolvedResource,
  { kind, changesKind, target, follows }: Surroundings,
): Promise<PlannedPatch> {
  const { cluster, discovery, document, lookups } = context;
  const { key, id, manifest, source, patchManager: manager = "" } = object;
  const entry = document.patches?.[key];
  const isRecorded = Boolean(entry?.uid ?? entry?.partial);
  const forced = isForced(context, object);
  const { staying, leaving } = patchesOf(context, targetKey(object));
  const unserved: ApiKind = { apiVersion: manifest.apiVersion, kind: id.kind, plural: "", namespaced: !!id.namespace };
  const write = { object, manager, api: kind?.api ?? unserved, uid: entry?.uid };
  const name = { ...nameAt(key, manifest), source: { file: source.file, line: source.line } };
  if (target && !forced) refuseContested(disagreements(manifest, target.object.manifest, OWN));
  const [rival] = staying.flatMap((other) => disagreements(manifest, other.manifest, other.manager));
  // Forced or not, each run would take the field from one and give it to the other.
  if (rival) {
    const message = `${rival.field} is set to another value by ${rival.manager}, a patch of this stack`;
    throw new KdeployError({ message, hint: "Set the field in only one of them." });
  }

  /** With no target to try it on, the step shows the patch's own fields. */
  const blind = (unchecked: string, more?: Partial<Step>): PlannedPatch => {
    const { changes } = impactOn(context, withOnly(manifest, []), declaredFields(manifest));
    return {
      ...write,
      overrules: forced ? "all" : leaving,
      step: { action: isRecorded ? "update" : "create", ...name, changes, unchecked, ...more },
      predicted: { object: { ...manifest, status: UNKNOWN }, complete: false },
      writes: true,
    };
  };
  const { action } = target?.outline ?? {};
  if (action === "create" || action === "replace") return blind(`this run ${action}s ${refOf(id)} first`);
  let found: KubeObject | undefined;
  try {
    const known = target?.live?.apiVersion === manifest.apiVersion ? target.live : undefined;
    found = known ?? (kind?.served ? await cluster.get(kind.api, id) : undefined);
  } catch (error) {
    if (!hasStatus(error, 403)) throw error;
    const isSame = entry && (entry.partial || sameManifest(entry, manifest));
    return blind(UNREADABLE, { unread: true, ...(isSame && { action: "same", changes: undefined }) });
  }
  if (!found) {
    if (follows) return blind(`${refOf(id)} does not exist yet, and is expected after ${follows}`);
    if (!kind) throw new KdeployError(explainUnknownKind(object, discovery));
    throw new KdeployError({
      message: "does not exist, so it cannot be patched",
      hint: "Correct its name and namespace. If something in this stack creates it, name that in the patch's dependsOn.",
    });
  }

  lookups.secrets.addFrom(found);
  const live = handedOver(found, [{ manager, manifest: declaredFields(manifest) }]);
  const body = patchBody(write, live);
  const isApplied = entry?.stamp !== undefined && entry.uid === live.metadata.uid;
  const isUnchanged = isApplied && sameManifest(entry, manifest);
  const isUntouched = isUnchanged && entry.stamp === stampOf(seenBy(manager, live)) && covers(live, body);
  const changing = target && action !== "same" ? target.next : undefined;
  const afterTarget = `it depends on ${refOf(id)}, which this run changes first`;

  let conflicts: Conflict[] = [];
  let warnings: string[] = [];
  let result = isUntouched ? live : undefined;
  let unchecked = hasUnknown(manifest) ? "it holds values that are not known yet" : undefined;
  const dryRun = (force: boolean) => cluster.dryRun.apply(write.api, body, { force, manager });
  try {
    if (!result && !unchecked)
      ({ object: result, warnings } = await dryRun(false).catch((error) => {
        conflicts = hasStatus(error, 409) ? conflictsOf(error) : [];
        return conflicts.length > 0 ? dryRun(true) : Promise.reject(error);
      }));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const afterCrd = changesKind && hasStatus(error, 400, 422, 500) ? "this run changes its CRD first" : undefined;
    const mayMend = changing && error.code === 422 ? afterTarget : afterCrd;
    unchecked = (await dryRunSkipReason(error, object, { objects: [] }, async () => false)) ?? mayMend;
    if (!unchecked) throw error;
  }

  // A change by hand to a field that the patch has applied is drift.
  const applied = entry?.partial ? manifest : isApplied ? entry.manifest : entry?.applied;
  const drifted = differingFields(body, live, allFields(live))
    .filter(({ keys }) => valueAt(applied, ...keys) !== undefined)
    .map(({ keys }) => conflictName(keys));
  const stillHolds = (other: string, form = live) => form.metadata.managedFields?.some((one) => one.manager === other);
  const contested = conflicts.filter(
    ({ manager: other, field }) =>
      stillHolds(other) &&
      !leaving.includes(other) &&
      !(/^kubectl(-|$)/.test(other) && drifted.includes(field)) &&
      !(changing && (other === OWN || !stillHolds(other, changing))),
  );
  if (!forced) refuseContested(contested);

  const held = heldBy(manager, result ?? live);
  if (changing && result && !deepEqual(withOnly(live, held), withOnly(changing, held))) unchecked = afterTarget;
  const before = (unchecked && changing) || live;
  const next = (!unchecked && result) || simulatePatch(before, manager, body, formsOf(entry));
  const impact = impactOn(context, seenBy(manager, before), next, isApplied ? entry.manifest : undefined);
  const changes = impact.changes.length > 0;
  const step: Step = {
    action: live !== found ? "adopt" : !isRecorded ? "create" : changes ? "update" : "same",
    ...name,
    ...(changes && impact),
    unchecked,
    drift: (changes && !unchecked && (isUnchanged || impact.changes.some(({ drift }) => drift))) || undefined,
    adoptedFrom: live === found ? undefined : "Pulumi",
    notes: contested.length > 0 ? contested.map((one) => `takes ${one.field} from ${one.manager}`) : undefined,
  };
  const others = conflicts.map((one) => one.manager).filter((other) => other !== OWN);
  return {
    ...write,
    overrules: forced ? "all" : [...leaving, ...others],
    live: found,
    step,
    warnings,
    predicted: changes
      ? { object: withUnknowns(next, live, body), complete: !unchecked }
      : (target?.predicted ?? { object: live, complete: true }),
    writes: step.action !== "same" || !isUnchanged || Boolean(unchecked) || !deepEqual(held, heldBy(manager, live)),
  };
}
