import { isJob, jobHas } from "../../plan/unchanged.js";
import { groupKind, identityOf, keyOf, parseKey, refOf } from "../../resource/identity.js";
import { contains } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at, textAt } from "../../resource/path.js";
import { configUses, podTemplateOf, serviceAccountOf } from "../../resource/pods.js";
import type { PlanContext } from "./context.js";
import type { Decision } from "./proposal.js";
import type { PruneDecision } from "./prune.js";

const NEEDED_KINDS = ["ConfigMap", "Secret", "ServiceAccount"];
const WORKLOAD_KINDS =
  "Deployment.apps StatefulSet.apps DaemonSet.apps ReplicaSet.apps ReplicationController Job.batch CronJob.batch Pod".split(
    " ",
  );

/** The keys of what a workload's pods cannot start without. */
function requirementsOf(workload: KubeObject): string[] {
  const required = configUses(workload).filter(({ optional }) => !optional);
  // Kubernetes creates the default account again.
  const account = serviceAccountOf(workload);
  return [...required, ...(account === "default" ? [] : [{ kind: "ServiceAccount", name: account }])].map(
    ({ kind, name }) => keyOf({ group: "", kind, namespace: workload.metadata.namespace ?? "", name }),
  );
}

/** Whether a live workload may still start pods from its own template. A controller speaks for its pods. */
function startsPods(live: KubeObject): boolean {
  const owner = live.metadata.ownerReferences?.find(({ controller }) => controller);
  const phase = textAt(live, "status", "phase");
  if (live.metadata.deletionTimestamp || jobHas("Complete", live) || jobHas("Failed", live)) return false;
  if (live.kind === "Pod")
    return phase !== "Succeeded" && phase !== "Failed" && !(owner && WORKLOAD_KINDS.includes(groupKind(owner)));
  return live.kind !== "ReplicaSet" || (owner?.kind !== "Deployment" && at(live, "spec", "replicas") !== 0);
}

/** For each ConfigMap, Secret and ServiceAccount to be deleted, by key, the workloads that will need it after this run. */
export async function findUsers(
  { list, liveObjects }: PlanContext,
  decisions: Decision[],
  pruned: PruneDecision[],
  retiring: KubeObject[],
): Promise<Map<string, string[]>> {
  const deleted = pruned.filter(({ deletes }) => deletes);
  const deletedNamespaces = deleted
    .map(({ entry }) => entry.manifest)
    .filter((manifest) => groupKind(manifest) === "Namespace");
  const candidates = deleted
    .map(({ key }) => parseKey(key))
    .filter(
      (id) => NEEDED_KINDS.includes(groupKind(id)) && !deletedNamespaces.some((namespace) => contains(namespace, id)),
    );
  const users = new Map<string, string[]>(candidates.map((id) => [keyOf(id), []]));
  if (users.size === 0) return users;

  const namespaces = [...new Set(candidates.map(({ namespace }) => namespace))];
  const lists = await Promise.all(
    namespaces.flatMap((namespace) => WORKLOAD_KINDS.map((kind) => list(kind, namespace))),
  );
  const own = [...liveObjects.entries()].map(([, live]) => live).filter(podTemplateOf);
  const workloads = new Map(
    [...own, ...lists.flatMap((items) => items ?? [])].map((live) => [keyOf(identityOf(live)), live]),
  );
  const gone = new Set([...deleted.flatMap(({ live }) => live ?? []), ...retiring].map(({ metadata }) => metadata.uid));
  for (const [key, live] of workloads) {
    const { uid, ownerReferences = [] } = live.metadata;
    if (gone.has(uid) || ownerReferences.some((owner) => gone.has(owner.uid)) || !startsPods(live))
      workloads.delete(key);
  }
  for (const { object, next, writes, outline } of decisions) {
    if (!writes || outline.action === "same" || !podTemplateOf(object.manifest)) continue;
    // The run waits for its own Jobs before it prunes.
    if (isJob(object.manifest) && !object.options.skipAwait) workloads.delete(object.key);
    else workloads.set(object.key, next ?? object.manifest);
  }
  for (const workload of workloads.values()) {
    for (const key of new Set(requirementsOf(workload))) users.get(key)?.push(refOf(identityOf(workload)));
  }
  return new Map([...users].filter(([, refs]) => refs.length > 0).map(([key, refs]) => [key, refs.sort()]));
}
