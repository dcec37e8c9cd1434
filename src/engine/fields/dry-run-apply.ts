import { ApiError, hasStatus } from "../../cluster/api-error.js";
import type { ClusterView, Written } from "../../cluster/cluster.js";
import { bodyOf } from "../../plan/body.js";
import { conflictName, type FieldPath, union, valueAt } from "../../plan/fields/field-set.js";
import { allFields, holdsField, isOwn, otherEntries, ownEntry, yieldsToManifest } from "../../plan/fields/managers.js";
import { keysUnderNulls } from "../../plan/fields/nulls.js";
import { differingFields } from "../../plan/fields/walk.js";
import { takeOwnership } from "../../plan/fields.js";
import { simulateApply } from "../../plan/simulate.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, type Path, withValue } from "../../resource/path.js";
import { type ApplyRequest, type Conflict, checkConflicts, conflictsOf } from "../send.js";

/** The JSON patch that turns an object's content into another's. */
function patchBetween(from: KubeObject, to: KubeObject): object[] {
  const fields = Object.keys({ ...from, ...to }).filter(
    (field) => !["apiVersion", "kind", "metadata", "status"].includes(field),
  );
  const paths: Path[] = [
    ...fields.map((field) => [field]),
    ...["labels", "annotations", "finalizers", "ownerReferences"].map((field) => ["metadata", field]),
  ];
  return paths
    .filter((path) => !deepEqual(at(from, ...path), at(to, ...path)))
    .map((path) => ({
      op: at(to, ...path) === undefined ? "remove" : "add",
      path: `/${path.join("/")}`,
      value: at(to, ...path),
    }));
}

function holdersOf(live: KubeObject, keys: FieldPath): (Conflict & { keys: FieldPath })[] {
  return otherEntries(live)
    .filter((entry) => holdsField(entry, keys))
    .map(({ manager }) => ({ manager, field: conflictName(keys), keys }));
}

/** The conflicts that the server would report, from the field sets alone. */
function localConflicts(body: KubeObject, live: KubeObject): (Conflict & { keys: FieldPath })[] {
  return differingFields(body, live, allFields(live))
    .filter(({ value, other }) => !deepEqual(other, value))
    .flatMap(({ keys }) => holdersOf(live, keys));
}

const among = (list: Conflict[], { manager, field }: Conflict) =>
  list.some((other) => other.manager === manager && other.field === field);

/** A dry run's result, with the holds that kdeploy has claimed by the time of the real apply. */
function withClaims(applied: KubeObject, claimed: KubeObject): KubeObject {
  const own = ownEntry(applied);
  const fieldsV1 = union([own?.fieldsV1, ownEntry(claimed)?.fieldsV1]);
  const others = claimed.metadata.managedFields?.filter((entry) => !isOwn(entry)) ?? [];
  return withValue(applied, ["metadata", "managedFields"], [{ ...own, fieldsV1 }, ...others]);
}

/**
 * What a forced apply would make of a live object. Claiming fields and applying are two writes, which no dry run can
 * chain: so their result is worked out here and sent as one patch, for the server to default and to judge.
 */
async function dryRunForced(
  cluster: ClusterView,
  { api, input }: ApplyRequest,
  { body, live, claimed }: Record<"body" | "live" | "claimed", KubeObject>,
  onConflicts: (conflicts: Conflict[]) => void,
): Promise<Written> {
  const apply = () =>
    cluster.dryRun.apply(api, body).catch((error) => {
      const reported = hasStatus(error, 409) ? conflictsOf(error) : [];
      if (reported.length === 0) throw error;
      const [before, after] = [localConflicts(body, live), localConflicts(body, claimed)];
      onConflicts(reported.filter((conflict) => !among(before, conflict) || among(after, conflict)));
      return cluster.dryRun.apply(api, body, { force: true });
    });
  const applied = input.oneVersion
    ? undefined
    : await apply().catch((error) => {
        // The fields that are about to go may be what makes it invalid.
        if (claimed === live || !hasStatus(error, 422)) throw error;
      });
  if (applied && claimed === live) return applied;

  const wanted = applied
    ? simulateApply(withClaims(applied.object, claimed), body)
    : simulateApply(claimed, body, { verbatim: true });
  if (applied && patchBetween(applied.object, wanted).length === 0) return applied;
  return cluster.dryRun.patch(api, live.metadata, patchBetween(live, wanted));
}

/** The result of a dry run, and the input with which a write does the same. Throws conflicts that may not be overruled. */
export async function dryRunApply(cluster: ClusterView, request: ApplyRequest, live: KubeObject) {
  const { input } = request;
  const body = bodyOf(input, live);
  const claimed = takeOwnership(live, body, input);
  let reported: Conflict[] = input.oneVersion ? localConflicts(body, claimed) : [];
  const { object, warnings } = await dryRunForced(cluster, request, { body, live, claimed }, (conflicts) => {
    reported = conflicts;
  }).catch((error) => {
    if (error instanceof ApiError) checkConflicts(reported, request, live);
    throw error;
  });
  // The server looks for conflicts before defaults and admission, which may lead back to the very value that is live.
  const apparent = (reported.length > 0 ? localConflicts(body, claimed) : []).filter(
    (conflict) =>
      among(reported, conflict) &&
      !yieldsToManifest(conflict.manager, live) &&
      deepEqual(valueAt(object, ...conflict.keys), valueAt(live, ...conflict.keys)),
  );
  const unreported = keysUnderNulls(body, live).flatMap((keys) => holdersOf(live, keys));
  const conflicts = [...reported.filter((conflict) => !among(apparent, conflict)), ...unreported];
  checkConflicts(conflicts, request, live);
  const settled = apparent.length > 0 ? { ...input, uncontested: apparent.map(({ keys }) => keys) } : input;
  return { object, warnings, conflicts, input: settled };
}
