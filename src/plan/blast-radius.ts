import { groupKind, identityOf, refOf } from "../resource/identity.js";
import { deepEqual } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, textAt } from "../resource/path.js";
import { configUses, rollingTemplates, unhashedTemplate } from "../resource/pods.js";

export function runningPods(live: KubeObject): number {
  if (groupKind(live) === "Pod") return textAt(live, "status", "phase") === "Running" ? 1 : 0;
  return (
    Number(
      at(live, "status", "replicas") ??
        at(live, "status", "currentNumberScheduled") ??
        at(live, "status", "active") ??
        0,
    ) || 0
  );
}

/** How many pods restart when a live object becomes `next`. */
export function podsRestarted(live: KubeObject, next: KubeObject, replaced: boolean): number {
  if (replaced) return runningPods(live);
  if (groupKind(live) === "Pod")
    return deepEqual(at(live, "spec", "containers"), at(next, "spec", "containers")) ? 0 : runningPods(live);
  if (rollingTemplates(live).every((path) => deepEqual(at(live, ...path), at(next, ...path)))) return 0;
  if (at(next, "spec", "paused") === true || textAt(next, "spec", "updateStrategy", "type") === "OnDelete") return 0;
  return Math.max(0, runningPods(live) - Number(at(next, "spec", "updateStrategy", "rollingUpdate", "partition") ?? 0));
}

/** Why an update stops all of a workload's pods before it starts any. */
export function downtimeOfUpdate(next: KubeObject): string | undefined {
  return textAt(next, "spec", "strategy", "type") === "Recreate" ? "its strategy is Recreate" : undefined;
}

/** Whether a Deployment has pods of an earlier template, as after a rollout that failed. */
export function isMidRollout(live: KubeObject): boolean {
  return (
    groupKind(live) === "Deployment.apps" && Number(at(live, "status", "updatedReplicas") ?? 0) < runningPods(live)
  );
}

/** How many of a Deployment's pods have the template of `next` already, and so stay. */
export function podsKept(live: KubeObject, next: KubeObject, replicaSets: KubeObject[]): number {
  return replicaSets
    .filter((set) => set.metadata.ownerReferences?.some(({ uid }) => uid === live.metadata.uid))
    .filter((set) => deepEqual(unhashedTemplate(set), at(next, "spec", "template")))
    .reduce((sum, set) => sum + runningPods(set), 0);
}

/** For each ConfigMap and Secret, by REF, the REFs of these workloads that have pods running with it. */
export function runningConsumers(workloads: KubeObject[]): Map<string, Set<string>> {
  const consumers = new Map<string, Set<string>>();
  for (const workload of workloads.filter((object) => runningPods(object) > 0)) {
    for (const { kind, name } of configUses(workload).filter(({ how }) => how !== "pull")) {
      const config = refOf({ kind, name, namespace: workload.metadata.namespace });
      consumers.set(config, (consumers.get(config) ?? new Set()).add(refOf(identityOf(workload))));
    }
  }
  return consumers;
}
