// A replacement deletes before it creates, so the server must first show that it is needed, and that it will succeed.

import { ApiError, hasStatus } from "../../../cluster/api-error.js";
import { type ClusterView, FIELD_MANAGER } from "../../../cluster/cluster.js";
import { bodyOf } from "../../../plan/body.js";
import { immutableFields, isDenial } from "../../../plan/immutable.js";
import { quotaUsage, ROUNDING } from "../../../plan/quota.js";
import { deepEqual, isObject } from "../../../resource/json.js";
import type { KubeObject } from "../../../resource/object.js";
import { at, objectsAt, type Path, withValue } from "../../../resource/path.js";
import { amountsOverQuota } from "../../../resource/quantity.js";
import { predictReplacement } from "../../fields/replacement.js";
import type { ApplyRequest } from "../../send.js";
import { keptByServer, type Prediction, predictUpdate } from "../dry-run.js";

/** Whether a quota's refusal goes away once `live` no longer counts. */
function fitsWithout(live: KubeObject, message: string): boolean {
  const amounts = amountsOverQuota(message);
  return (
    amounts.length > 0 &&
    amounts.every(
      ({ resource, requested, used, limited }) => used - quotaUsage(live, resource) + requested <= limited + ROUNDING,
    )
  );
}

/** Throws unless the server will accept the new object once `live` has gone. */
export async function proveCreatable(
  cluster: ClusterView,
  { api, input }: ApplyRequest,
  live: KubeObject,
): Promise<void> {
  const nodePorts = objectsAt(live, "spec", "ports").map((port) => port.nodePort);
  const held = [at(live, "spec", "clusterIP"), at(live, "spec", "healthCheckNodePort"), ...nodePorts].filter(Boolean);
  const heldByLive = ({ message }: { message: string }) =>
    /already allocated/.test(message) &&
    message.match(/[\da-f.:]+\d/g)?.some((word) => held.map(String).includes(word));
  try {
    await cluster.dryRun.create(api, bodyOf(input, live, { anew: true }));
  } catch (error) {
    if (!(error instanceof ApiError) || isDenial(error.message)) throw error;
    // Under a name in use, 409 is the answer only for an object that passed validation and admission.
    if (error.code === 409 || fitsWithout(live, error.message)) return;
    if (error.code !== 422 || error.causes.length === 0 || !error.causes.every(heldByLive)) throw error;
    // Addresses are allocated before validation and admission, which have therefore not seen the object yet.
    const unaddressed = withoutAddresses(input.manifest);
    if (!deepEqual(unaddressed, input.manifest))
      await proveCreatable(cluster, { api, input: { ...input, manifest: unaddressed }, overrules: [] }, live);
  }
}

function withoutAddresses(service: KubeObject): KubeObject {
  const fields = at(service, "spec", "clusterIP") === "None" ? [] : ["clusterIP", "clusterIPs"];
  const paths: Path[] = [
    ...[...fields, "healthCheckNodePort"].map((field) => ["spec", field]),
    ...objectsAt(service, "spec", "ports").map((_, index) => ["spec", "ports", index, "nodePort"]),
  ];
  return paths.reduce((rest, path) => withValue(rest, path, undefined), service);
}

/** Whether the server takes the update with these fields left as they are. Throws a denial. */
async function acceptsWithout(cluster: ClusterView, { api, input }: ApplyRequest, live: KubeObject, fields: string[]) {
  const paths: Path[] = fields.map((field) => field.replace(/\[.*/, "").split(".").slice(0, 2));
  // The labels of the pods must match the selector.
  if (fields.includes("spec.selector")) paths.push(["spec", "template", "metadata", "labels"]);
  const body = paths.reduce((rest, path) => withValue(rest, path, at(live, ...path)), bodyOf(input, live));
  try {
    await cluster.dryRun.apply(api, body, { force: true });
    return true;
  } catch (error) {
    if (!(error instanceof ApiError) || isDenial(error.message)) throw error;
    return false;
  }
}

/** Where the server names the whole `spec`, as for a StatefulSet before 1.37, each changed field is tried alone. */
async function immutableInSpec(cluster: ClusterView, request: ApplyRequest, live: KubeObject, next: KubeObject) {
  const keys = new Set([live, next].flatMap(({ spec }) => Object.keys(isObject(spec) ? spec : {})));
  const changed = [...keys]
    .filter((key) => !deepEqual(at(live, "spec", key), at(next, "spec", key)))
    .map((key) => `spec.${key}`);
  const isMutable = (field: string) =>
    acceptsWithout(
      cluster,
      request,
      live,
      changed.filter((other) => other !== field),
    )
      // Admission sees only what has passed validation.
      .catch((error) => (error instanceof ApiError ? true : Promise.reject(error)));
  const mutable = await Promise.all(changed.map(isMutable));
  const fields = changed.filter((_, index) => !mutable[index]);
  return fields.length > 0 ? fields : ["spec"];
}

/** Kubernetes' own controllers write their fields into the new object too. */
const CONTROL_PLANE = ["kube-apiserver", "kube-controller-manager", "kube-scheduler"];

/** The new object has only what the manifest says, so the fields that other managers set go with the old one. */
function withoutOthersFields(request: ApplyRequest, live: KubeObject): ApplyRequest {
  const managers = live.metadata.managedFields?.map(({ manager }) => manager) ?? [];
  const formerManagers = managers.filter((manager) => manager !== FIELD_MANAGER && !CONTROL_PLANE.includes(manager));
  return { ...request, input: { ...request.input, formerManagers } };
}

/** The server's word on changing a live object. Throws its refusal. */
export async function predict(cluster: ClusterView, request: ApplyRequest, live: KubeObject): Promise<Prediction> {
  let immutable = keptByServer(request.input, live);
  try {
    if (!immutable) return await predictUpdate(cluster, request, live);
  } catch (error) {
    immutable = hasStatus(error, 422) && !isDenial(error.message) ? immutableFields(error.causes) : [];
    if (immutable.length === 0) throw error;
  }
  const [object] = await Promise.all([
    predictReplacement(cluster, withoutOthersFields(request, live), live),
    proveCreatable(cluster, request, live),
  ]);
  if (immutable.includes("spec"))
    immutable = [
      ...immutable.filter((field) => field !== "spec"),
      ...(await immutableInSpec(cluster, request, live, object)),
    ];
  // Validation comes before admission, so an immutable field hides a policy that forbids the rest of the update.
  await acceptsWithout(cluster, request, live, immutable);
  return { object, warnings: [], conflicts: [], immutable };
}
