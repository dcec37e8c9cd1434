import { ApiError, hasStatus } from "../../cluster/api-error.js";
import type { Cluster } from "../../cluster/cluster.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { bodyOf } from "../../plan/body.js";
import { isClientSideApply, takeOwnership, withFormerHold } from "../../plan/fields.js";
import { immutableFields } from "../../plan/immutable.js";
import { simulateApply } from "../../plan/simulate.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, type Path, withValue } from "../../resource/path.js";
import { type ApplyRequest, type Conflict, dryRunApply } from "../send.js";

export interface Prediction {
  object: KubeObject;
  warnings: string[];
  conflicts: Conflict[];
  /** The fields that force a replacement. The new object has been proved valid. */
  immutable?: string[];
}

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

/**
 * What applying would make of a live object. Claiming fields and applying are two writes, which no dry run can chain:
 * so their result is worked out here and sent as one patch, for the server to default and to judge.
 */
export async function predictUpdate(cluster: Cluster, request: ApplyRequest, live: KubeObject): Promise<Prediction> {
  const { api, input } = request;
  const body = bodyOf(input, live);
  const claims = takeOwnership(live, body, input.formerManagers) !== live;
  const applied = await dryRunApply(cluster, request, live).catch((error) => {
    // The fields that are about to go may be what makes it invalid.
    if (!claims || !hasStatus(error, 422)) throw error;
  });
  if (applied && !claims) return applied;
  const base = applied ? withFormerHold(applied.object, live) : live;
  const wanted = simulateApply(takeOwnership(base, body, input.formerManagers), body);
  if (applied && patchBetween(base, wanted).length === 0) return applied;
  const patched = await cluster.patch(api, live.metadata, patchBetween(live, wanted), { dryRun: true });
  return { ...patched, conflicts: applied?.conflicts ?? [] };
}

/** A dry-run create under a name in use answers 409 only if the object is valid. */
async function proveValid(cluster: Cluster, api: ApiKind, body: KubeObject, live: KubeObject): Promise<void> {
  const held = [at(live, "spec", "clusterIP"), ...objectsAt(live, "spec", "ports").map((port) => port.nodePort)].filter(
    Boolean,
  );
  const heldByLive = ({ message }: { message: string }) =>
    /already allocated/.test(message) && held.some((value) => message.includes(String(value)));
  try {
    await cluster.create(api, body, { dryRun: true });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    // Addresses and quota are counted while the old object still has its share.
    const valid =
      error.code === 409 ||
      (error.code === 422 && error.causes.length > 0 && error.causes.every(heldByLive)) ||
      /exceeded quota/.test(error.message);
    if (!valid) throw error;
  }
}

/** The server's word on changing a live object. Throws its refusal. */
export async function predict(cluster: Cluster, request: ApplyRequest, live: KubeObject): Promise<Prediction> {
  try {
    return await predictUpdate(cluster, request, live);
  } catch (error) {
    const immutable = hasStatus(error, 422) ? immutableFields(error.causes) : [];
    if (immutable.length === 0) throw error;
    const { api, input } = request;
    await proveValid(cluster, api, bodyOf(input, live, { anew: true }), live);
    return { object: predictLocally(request, live), warnings: [], conflicts: [], immutable };
  }
}

/** Without the server. A client-side apply's hold includes defaults, which would show as removed, so it is left out. */
export function predictLocally({ input }: ApplyRequest, live: KubeObject): KubeObject {
  const body = bodyOf(input, live);
  const entries = live.metadata.managedFields?.filter((entry) => !isClientSideApply(entry));
  return simulateApply(
    takeOwnership(withValue(live, ["metadata", "managedFields"], entries), body, input.formerManagers),
    body,
  );
}

/** Validates an object whose namespace does not exist yet in one that does. Only what is wrong anywhere counts. */
export async function validateElsewhere(cluster: Cluster, api: ApiKind, body: KubeObject): Promise<void> {
  try {
    await cluster.create(api, withValue(body, ["metadata", "namespace"], "default"), { dryRun: true });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const local = /denied|ValidatingAdmissionPolicy|webhook/.test(error.message);
    if (!local && (error.code === 400 || error.code === 422)) throw error;
  }
}
