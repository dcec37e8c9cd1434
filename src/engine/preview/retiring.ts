// A Deployment with a new selector is replaced under its ReplicaSets, which go on serving until the new pods are ready.
import { nameOf } from "../../plan/summary.js";
import { groupKind } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { matchesSelector, podTemplateOf } from "../../resource/pods.js";
import type { PlanContext } from "./context.js";
import type { Decision, Retiring } from "./proposal.js";
import type { PruneDecision } from "./prune.js";

/** The ReplicaSets that this run's replacements orphan, and those that earlier runs orphaned and did not delete. */
export async function findRetiring(
  context: PlanContext,
  decisions: Decision[],
  pruned: PruneDecision[],
): Promise<Retiring[]> {
  const covered = [
    ...decisions.map(({ object }) => object.key),
    ...pruned.filter(({ orphan }) => !orphan).map(({ key }) => key),
  ];
  const earlier = covered.flatMap((deploymentKey) => {
    const { retiring, manifest } = context.document.objects[deploymentKey] ?? {};
    if (!retiring || !manifest) return [];
    return context.list("ReplicaSet.apps", manifest.metadata.namespace ?? "").then((sets = []) =>
      sets
        .filter(({ metadata }) => retiring.includes(metadata.uid ?? "") && !metadata.ownerReferences?.length)
        .map((replicaSet): Retiring => {
          const notes = [`it ran the pods of Deployment/${manifest.metadata.name} before that was replaced`];
          // A Deployment that goes back to its former selector adopts the ReplicaSet, and decides what becomes of it.
          const next = decisions.find(({ object }) => object.key === deploymentKey)?.object.manifest;
          const adopted = next && matchesSelector(at(next, "spec", "selector"), replicaSet.metadata.labels);
          return {
            deploymentKey,
            replicaSet,
            step: adopted ? undefined : { action: "delete", ...nameOf(replicaSet), notes },
          };
        }),
    );
  });
  const now = decisions.flatMap(
    ({ object, replacement }) =>
      replacement?.replicaSets?.map((replicaSet) => ({ deploymentKey: object.key, replicaSet })) ?? [],
  );
  return [...(await Promise.all(earlier)).flat(), ...now];
}

/** A Service that would stop selecting the old pods is updated only once the new pods are ready. */
export function switchServicesLast({ graph }: PlanContext, decisions: Decision[], retiring: Retiring[]): void {
  if (retiring.length === 0) return;
  const selects = (service: KubeObject, set: KubeObject) =>
    service.metadata.namespace === set.metadata.namespace &&
    at(service, "spec", "selector") !== undefined &&
    matchesSelector({ matchLabels: at(service, "spec", "selector") }, at(podTemplateOf(set), "metadata", "labels"));
  for (const { object, live, next } of decisions) {
    if (!live || !next || groupKind(live) !== "Service") continue;
    for (const { deploymentKey, replicaSet } of retiring) {
      if (selects(live, replicaSet) && !selects(next, replicaSet))
        graph.reverse({ from: object.key, to: deploymentKey, kind: "ready" });
    }
  }
}
