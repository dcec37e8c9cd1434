import { ApiError } from "../../cluster/api-error.js";
import type { ClusterView } from "../../cluster/cluster.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { type ApplyInput, bodyOf, declaredBody } from "../../plan/body.js";
import { diffObjects } from "../../plan/diff.js";
import { dropsHeadless } from "../../plan/fields/assigned.js";
import { valueAt } from "../../plan/fields/field-set.js";
import { respectLiveValues } from "../../plan/fields/live-values.js";
import { allFields, isClientSideApply, ownEntry } from "../../plan/fields/managers.js";
import { droppedFields } from "../../plan/fields/walk.js";
import { takeOwnership } from "../../plan/fields.js";
import { immutableFields } from "../../plan/immutable.js";
import type { Change } from "../../plan/plan.js";
import { simulateApply } from "../../plan/simulate.js";
import { deepEqual } from "../../resource/json.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { withValue } from "../../resource/path.js";
import { dryRunApply } from "../fields/dry-run-apply.js";
import { findLeftovers, leftoverConflicts } from "../fields/leftovers.js";
import { type ApplyRequest, type Conflict, checkConflicts, inputForOneVersion } from "../send.js";

export interface Prediction {
  object: KubeObject;
  warnings: string[];
  conflicts: Conflict[];
  /** What the write must use in place of the request's input, to do what the dry run did. */
  input?: ApplyInput;
  notes?: string[];
  /** Changes that no comparison of the two objects shows. */
  changes?: Change[];
  /** The fields that force a replacement. The new object has been proved valid. */
  immutable?: string[];
}

/** The fields that the manifest drops and that only a replacement removes. An update keeps them, with no error. */
export function keptByServer(input: ApplyInput, live: KubeObject): string[] | undefined {
  return live.kind === "Service" && dropsHeadless(input, declaredBody(input, live), live)
    ? ["spec.clusterIP"]
    : undefined;
}

/** A move to a version whose fields the former one cannot hold. */
function versionChange({ oneVersion, manifest }: ApplyInput, live: KubeObject): Change[] {
  const [before, after] = [ownEntry(live)?.apiVersion, manifest.apiVersion];
  return oneVersion && before && before !== after ? [{ path: "apiVersion", before, after }] : [];
}

/** What an update would make of a live object. Throws the server's refusal. */
export async function predictUpdate(
  cluster: ClusterView,
  request: ApplyRequest,
  live: KubeObject,
): Promise<Prediction> {
  const { input } = request;
  try {
    return { ...(await dryRunApply(cluster, request, live)), changes: versionChange(input, live) };
  } catch (error) {
    if (!(error instanceof ApiError) || error.forbidden || error.webhookDown) throw error;
    const retry = (changed: ApplyInput) => predictUpdate(cluster, { ...request, input: changed }, live);
    const oneVersion = inputForOneVersion(error, input, live);
    if (oneVersion) return retry(oneVersion);
    if (error.code !== 422) throw error;

    const leftovers = input.leftovers
      ? undefined
      : await findLeftovers(request, live, error, (tried) =>
          dryRunApply(cluster, { ...request, input: { ...input, leftovers: tried } }, live),
        );
    if (leftovers) {
      const prediction = await retry({ ...input, leftovers });
      const conflicts = leftoverConflicts(live, leftovers);
      checkConflicts(conflicts, request, live);
      return { ...prediction, conflicts: [...prediction.conflicts, ...conflicts] };
    }

    if (immutableFields(error.causes).length === 0) throw error;
    // Admission may have changed, at creation, a value that cannot be changed back.
    const admitted = { ...input, keepsAdmitted: true };
    if (!deepEqual(bodyOf(admitted, live), bodyOf(input, live))) {
      const { notes } = respectLiveValues(admitted, declaredBody(admitted, live), live);
      if (notes.length > 0) return { ...(await retry(admitted)), notes };
    }
    // Or it changes such a value on every update now. An object that has all that its manifest says needs no update.
    const unchanged = input.previous?.length === 1 && deepEqual(input.previous[0], input.manifest);
    if (!unchanged || diffObjects(live, predictLocally(request, live), []).length > 0) throw error;
    return { object: live, warnings: [], conflicts: [], input };
  }
}

/**
 * Without the server. The client-side apply that created an object holds its defaults too, which would show as removed:
 * so its hold is left out, and only what its own manifest had is dropped.
 */
export function predictLocally(request: ApplyRequest, live: KubeObject): KubeObject {
  const input = { ...request.input, keepsAdmitted: true };
  const body = bodyOf(input, live);
  const adopting = !ownEntry(live);
  const entries = live.metadata.managedFields?.filter((entry) => !(adopting && isClientSideApply(entry)));
  const dropped = (adopting ? (input.previous ?? []) : [])
    .flatMap((earlier) => droppedFields(earlier, body, allFields(live)))
    .filter((keys) => valueAt(live, ...keys) !== undefined);
  const unheld = withValue(live, ["metadata", "managedFields"], entries);
  const claimed = takeOwnership(unheld, body, { ...input, leftovers: dropped });
  const next = simulateApply(claimed, body, { previous: input.previous });
  if (!keptByServer(input, live)) return next;
  return withValue(withValue(next, ["spec", "clusterIP"], UNKNOWN), ["spec", "clusterIPs"], UNKNOWN);
}

/** Validates an object whose namespace does not exist yet in one that does. Only what is wrong anywhere counts. */
export async function validateElsewhere(cluster: ClusterView, api: ApiKind, body: KubeObject): Promise<void> {
  try {
    await cluster.dryRun.create(api, withValue(body, ["metadata", "namespace"], "default"));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const local = /denied|ValidatingAdmissionPolicy|webhook/.test(error.message);
    if (!local && (error.code === 400 || error.code === 422)) throw error;
  }
}
