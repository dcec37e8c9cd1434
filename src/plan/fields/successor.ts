import { groupKind } from "../../resource/identity.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { at, objectsAt, type Path, withValue } from "../../resource/path.js";
import { JOB_LABELS } from "./assigned.js";
import { holds } from "./managers.js";

/** What Kubernetes' own controllers write to any new object, which is no change to show. */
function systemPaths(live: KubeObject): Path[] {
  const system = live.metadata.managedFields?.filter(({ manager }) => manager.startsWith("kube-")) ?? [];
  const annotations = Object.keys(live.metadata.annotations ?? {}).map((name) => ["metadata", "annotations", name]);
  return [...annotations, ["metadata", "finalizers"]].filter((path) => system.some((entry) => holds(entry, path)));
}

function jobIdentity(live: KubeObject): Path[] {
  if (groupKind(live) !== "Job.batch") return [];
  const labels = JOB_LABELS.flatMap((name) => [
    ["metadata", "labels", name],
    ["spec", "template", "metadata", "labels", name],
  ]);
  return [["spec", "selector"], ...labels];
}

function serviceAddresses(service: KubeObject): Path[] {
  if (groupKind(service) !== "Service") return [];
  const fields = at(service, "spec", "clusterIP") === "None" ? [] : ["clusterIP", "clusterIPs"];
  return [
    ...[...fields, "healthCheckNodePort"].map((field) => ["spec", field]),
    ...objectsAt(service, "spec", "ports").map((_, index) => ["spec", "ports", index, "nodePort"]),
  ];
}

/** A dry run of `body` under another name, as the object that takes the place of `live`. */
export function asSuccessor(created: KubeObject, body: KubeObject, live: KubeObject): KubeObject {
  let result = withValue(created, ["metadata", "name"], live.metadata.name);
  for (const path of [...systemPaths(live), ...jobIdentity(live).filter((one) => at(created, ...one))])
    if (!at(body, ...path)) result = withValue(result, path, at(live, ...path));
  for (const path of serviceAddresses(created))
    if (!at(body, ...path) && at(created, ...path)) result = withValue(result, path, UNKNOWN);
  return result;
}
