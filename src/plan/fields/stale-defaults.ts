import { groupKind } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, type Path, textAt } from "../../resource/path.js";
import { podTemplateOf } from "../../resource/pods.js";
import { holds, otherEntries, ownEntry, yieldsToManifest } from "./managers.js";

function rollingUpdate(live: KubeObject, body: KubeObject): Path[] {
  if (!live.apiVersion.startsWith("apps/") || live.kind === "DaemonSet") return [];
  return ["strategy", "updateStrategy"]
    .filter((field) => (textAt(body, "spec", field, "type") ?? "RollingUpdate") !== "RollingUpdate")
    .map((field) => ["spec", field, "rollingUpdate"]);
}

/** The server copies `serviceAccountName` and its deprecated twin into each other, which would bring an old name back. */
function serviceAccountTwin(live: KubeObject, body: KubeObject): Path[] {
  if (!podTemplateOf(live) || live.kind === "Pod") return [];
  const pod = ["spec", ...(live.kind === "CronJob" ? ["jobTemplate", "spec"] : []), "template", "spec"];
  const twins = ["serviceAccountName", "serviceAccount"].map((field) => [...pod, field]);
  const [name, deprecated] = twins.map((path) => at(body, ...path));
  if (name) return [];
  const stated = name !== undefined || deprecated !== undefined || twins.some((path) => holds(ownEntry(live), path));
  return stated && (deprecated || undefined) !== at(live, ...pod, "serviceAccountName") ? twins : [];
}

/** `policyTypes` is defaulted once, from whether there are egress rules. Left as it is, it ignores or denies all egress. */
function policyTypes(live: KubeObject, body: KubeObject): Path[] {
  if (groupKind(live) !== "NetworkPolicy.networking.k8s.io") return [];
  const path = ["spec", "policyTypes"];
  const hasEgress = (policy: KubeObject) => objectsAt(policy, "spec", "egress").length > 0;
  const defaultOf = (policy: KubeObject) => (hasEgress(policy) ? ["Ingress", "Egress"] : ["Ingress"]);
  const addedByOthers = hasEgress(live) && !hasEgress(body) && !holds(ownEntry(live), ["spec", "egress"]);
  const chosen = otherEntries(live).some((entry) => holds(entry, path) && entry.manager !== "kubectl-create");
  return addedByOthers || chosen || deepEqual(at(live, ...path), defaultOf(body)) ? [] : [path];
}

/** Fields that the server filled in and that contradict the manifest while they stay. */
export function staleDefaults(live: KubeObject, body: KubeObject): Path[] {
  const setByController = (path: Path) =>
    otherEntries(live).some((entry) => !yieldsToManifest(entry.manager, live) && holds(entry, path));
  return [rollingUpdate, serviceAccountTwin, policyTypes]
    .flatMap((find) => find(live, body))
    .filter((path) => at(live, ...path) !== undefined && at(body, ...path) === undefined && !setByController(path));
}
