// A Deployment with a new selector is replaced under its ReplicaSets, which go on serving until the new pods are ready.
import { nameOf } from "../../plan/summary.js";
import { at } from "../../resource/path.js";
import { matchesSelector } from "../../resource/pods.js";
import type { PlanContext } from "./context.js";
import type { Decision, Retiring } from "./proposal.js";
import type { PruneDecision } from "./prune.js";

/** What a workload has left running, if a run was killed while replacing it and it now leaves the stack. */
async function findAbandoned({ list }: PlanContext, { key, entry, live, orphan }: PruneDecision): Promise<Retiring[]> {
  const { kind, metadata } = entry.manifest;
  const { replacing, retiring = [] } = entry;
  if (live || orphan || !replacing?.selector) return [];
  const children = await list(kind === "Deployment" ? "ReplicaSet.apps" : "Pod", metadata.namespace ?? "");
  const notes = [`it belonged to ${kind}/${metadata.name}, whose replacement was cut short`];
  return (children ?? [])
    .filter(
      ({ metadata: { uid = "", name, labels, ownerReferences } }) =>
        !ownerReferences?.length &&
        !retiring.includes(uid) &&
        name.startsWith(`${metadata.name}-`) &&
        matchesSelector(replacing.selector, labels),
    )
    .map((child) => ({ ownerKey: key, child, step: { action: "delete", ...nameOf(child), notes } }));
}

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
  const earlier = covered.flatMap((ownerKey) => {
    const { retiring, manifest } = context.document.objects[ownerKey] ?? {};
    if (!retiring || !manifest) return [];
    return context.list("ReplicaSet.apps", manifest.metadata.namespace ?? "").then((sets = []) =>
      sets
        .filter(({ metadata }) => retiring.includes(metadata.uid ?? "") && !metadata.ownerReferences?.length)
        .map((child): Retiring => {
          const notes = [`it ran the pods of Deployment/${manifest.metadata.name} before that was replaced`];
          // A Deployment that goes back to its former selector adopts the ReplicaSet, and decides what becomes of it.
          const next = decisions.find(({ object }) => object.key === ownerKey)?.object.manifest;
          const adopted = next && matchesSelector(at(next, "spec", "selector"), child.metadata.labels);
          return {
            ownerKey,
            child,
            step: adopted ? undefined : { action: "delete", ...nameOf(child), notes },
          };
        }),
    );
  });
  const now = decisions.flatMap(
    ({ object, replacement }) => replacement?.replicaSets?.map((child) => ({ ownerKey: object.key, child })) ?? [],
  );
  const abandoned = pruned.map((decision) => findAbandoned(context, decision));
  return [...(await Promise.all([...earlier, ...abandoned])).flat(), ...now];
}
