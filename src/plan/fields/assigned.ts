import { groupKind } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, type Path, textAt, withValue } from "../../resource/path.js";
import { fieldPathIn, valueAt } from "./field-set.js";
import type { FieldsInput } from "./input.js";
import { allFields, holds, holdsField, ownEntry } from "./managers.js";

export const STORAGE_CLASS: Path = ["spec", "storageClassName"];
const CLUSTER_IP: Path = ["spec", "clusterIP"];
const IP_FAMILY_POLICY: Path = ["spec", "ipFamilyPolicy"];
export const JOB_LABELS = ["controller-uid", "job-name"].flatMap((name) => [name, `batch.kubernetes.io/${name}`]);

/** What the cluster assigns to an object whose manifest leaves it out, and then keeps. */
const ASSIGNED = new Map<string, Path[]>([
  ["PersistentVolumeClaim", [["spec", "volumeName"]]],
  ["PersistentVolume", [["spec", "claimRef"]]],
  ["Pod", [["spec", "nodeName"]]],
  ["Job.batch", [["spec", "selector"], ...JOB_LABELS.map((name) => ["spec", "template", "metadata", "labels", name])]],
]);

/** Whether the previous manifest had a field that this one lacks. */
export function drops({ manifest, previous = [] }: FieldsInput, path: Path): boolean {
  return at(manifest, ...path) === undefined && previous.some((earlier) => at(earlier, ...path) !== undefined);
}

function assignedPaths(input: FieldsInput, live: KubeObject): Path[] {
  const kind = groupKind(live);
  const paths = ASSIGNED.get(kind) ?? [];
  if (kind === "PersistentVolume") return at(live, "spec", "claimRef", "uid") ? paths : [];
  if (kind === "Job.batch") return at(live, "spec", "manualSelector") ? [] : paths;
  if (kind !== "PersistentVolumeClaim") return paths;
  const sameClass = !drops(input, STORAGE_CLASS) || input.defaultClass === at(live, ...STORAGE_CLASS);
  return sameClass ? [...paths, STORAGE_CLASS] : paths;
}

/** The server finds a node port again by the port's name alone, so a renamed port would get another. */
function withNodePorts(body: KubeObject, live: KubeObject, claimed: () => KubeObject): KubeObject {
  const ports = objectsAt(body, "spec", "ports");
  const allocates = at(body, "spec", "allocateLoadBalancerNodePorts") !== false;
  if (!["NodePort", "LoadBalancer"].includes(textAt(body, "spec", "type") ?? "") || !allocates) return body;
  return ports.reduce<KubeObject>((result, port, index) => {
    if (port.nodePort !== undefined) return result;
    const keys = fieldPathIn(allFields(live), body, ["spec", "ports", index]);
    const current = valueAt(live, ...keys);
    const nodePort = at(current, "nodePort");
    const lost = at(current, "name") !== port.name && holdsField(ownEntry(claimed()), [...keys, "f:nodePort"]);
    const free = ports.every((other) => other.nodePort !== nodePort);
    return lost && free ? withValue(result, ["spec", "ports", index, "nodePort"], nodePort) : result;
  }, body);
}

/**
 * The body, with the assigned values that the apply would otherwise remove, and with the default in place of a dropped
 * value that the server would otherwise keep. `claimed` gives the live object as it is just before the apply.
 */
export function withAssignedValues(input: FieldsInput, body: KubeObject, live: KubeObject, claimed: () => KubeObject) {
  let result = body;
  for (const path of assignedPaths(input, live)) {
    if (at(body, ...path) === undefined && holds(ownEntry(claimed()), path))
      result = withValue(result, path, at(live, ...path));
  }
  if (groupKind(live) !== "Service") return result;
  const { type, clusterIP, selector, ipFamilies } = (body.spec ?? {}) as Record<string, unknown>;
  const singleByDefault = type !== "ExternalName" && !(clusterIP === "None" && !selector) && !at(ipFamilies, 1);
  if (drops(input, IP_FAMILY_POLICY) && singleByDefault) result = withValue(result, IP_FAMILY_POLICY, "SingleStack");
  return withNodePorts(result, live, claimed);
}

/** Whether a Service is headless although a new one from this body would get an address. No update can change that. */
export function staysHeadless(body: KubeObject, live: KubeObject): boolean {
  const wantsAddress = !at(body, ...CLUSTER_IP) && at(body, "spec", "type") !== "ExternalName";
  return groupKind(live) === "Service" && at(live, ...CLUSTER_IP) === "None" && wantsAddress;
}

/** Whether it is this manifest that asks a headless Service for an address, so that the Service has to be replaced. */
export function dropsHeadless({ previous = [] }: FieldsInput, body: KubeObject, live: KubeObject): boolean {
  const declared =
    previous.length > 0
      ? previous.some((earlier) => at(earlier, ...CLUSTER_IP) === "None")
      : holds(ownEntry(live), CLUSTER_IP);
  return declared && staysHeadless(body, live);
}
