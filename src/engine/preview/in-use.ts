import { jobHas } from "../../plan/unchanged.js";
import { groupKind, identityOf, keyOf, parseKey, refOf } from "../../resource/identity.js";
import { contains } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, textAt } from "../../resource/path.js";
import { configUses, isJob, matchesSelector, podTemplateOf, rollsPods, serviceAccountOf } from "../../resource/pods.js";
import type { PlanContext } from "./context.js";
import type { Decision, Retiring } from "./proposal.js";
import type { PruneDecision } from "./prune.js";

const NEEDED_KINDS = ["ConfigMap", "Secret", "ServiceAccount"];
const WORKLOAD_KINDS =
  "Deployment.apps StatefulSet.apps DaemonSet.apps ReplicaSet.apps ReplicationController Job.batch CronJob.batch Pod".split(
    " ",
  );

/** The keys of what a workload's pods cannot start without. */
function requirementsOf(workload: KubeObject, accounts: Map<string, KubeObject>): string[] {
  const required = configUses(workload).filter(({ optional }) => !optional);
  const keyIn = ({ kind, name }: { kind: string; name: string }) =>
    keyOf({ group: "", kind, namespace: workload.metadata.namespace ?? "", name });
  const account = { kind: "ServiceAccount", name: serviceAccountOf(workload) };
  // A pod that names no pull Secret gets those of its account.
  const inherits = objectsAt(podTemplateOf(workload), "spec", "imagePullSecrets").length === 0;
  const pullSecrets = objectsAt(inherits ? accounts.get(keyIn(account)) : undefined, "imagePullSecrets");
  return [
    ...required,
    ...pullSecrets.map(({ name }) => ({ kind: "Secret", name: String(name) })),
    // Kubernetes creates the default account again.
    ...(account.name === "default" ? [] : [account]),
  ].map(keyIn);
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

/** Whether pods of an earlier template go on running after the workload counts as ready. */
function keepsOldPods({ spec }: KubeObject): boolean {
  const partition = Number(at(spec, "updateStrategy", "rollingUpdate", "partition") ?? 0);
  return at(spec, "paused") === true || textAt(spec, "updateStrategy", "type") === "OnDelete" || partition > 0;
}

/** The pods that a workload's update leaves as they are. */
function podsLeft(workload: KubeObject, pods: KubeObject[]): KubeObject[] {
  if (!rollsPods(workload) || !keepsOldPods(workload)) return [];
  return pods.filter(
    ({ metadata }) =>
      metadata.namespace === workload.metadata.namespace &&
      !metadata.deletionTimestamp &&
      matchesSelector(at(workload, "spec", "selector"), metadata.labels),
  );
}

/** For each ConfigMap, Secret and ServiceAccount to be deleted, by key, the workloads that will need it after this run. */
export async function findUsers(
  { document, list, liveObjects, request }: PlanContext,
  decisions: Decision[],
  pruned: PruneDecision[],
  retiring: Retiring[],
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
  const listAll = async (kinds: string[]) =>
    (await Promise.all(namespaces.flatMap((namespace) => kinds.map((kind) => list(kind, namespace))))).flatMap(
      (items) => items ?? [],
    );
  const [listed, liveAccounts] = await Promise.all([
    listAll(WORKLOAD_KINDS),
    listAll(candidates.some(({ kind }) => kind === "Secret") ? ["ServiceAccount"] : []),
  ]);
  const accounts = new Map(liveAccounts.map((live) => [keyOf(identityOf(live)), live]));
  for (const { object, next, live } of decisions)
    if (groupKind(object.id) === "ServiceAccount") accounts.set(object.key, next ?? live ?? object.manifest);
  const pods = listed.filter(({ kind }) => kind === "Pod");
  const own = [...liveObjects.entries()].map(([, live]) => live).filter(podTemplateOf);
  const workloads = new Map([...own, ...listed].map((live) => [keyOf(identityOf(live)), live]));
  const gone = new Set(
    [...deleted.flatMap(({ live }) => live ?? []), ...retiring.map(({ child }) => child)].map(
      ({ metadata }) => metadata.uid,
    ),
  );
  for (const [key, live] of workloads) {
    const { uid, ownerReferences = [] } = live.metadata;
    if (gone.has(uid) || ownerReferences.some((owner) => gone.has(owner.uid)) || !startsPods(live))
      workloads.delete(key);
  }
  // A hook that a stopped run has left is awaited or deleted by this run.
  for (const hook of document.journal?.hooks ?? []) workloads.delete(keyOf(identityOf(hook)));
  for (const { object, next, writes, outline } of decisions) {
    if (!writes || outline.action === "same" || !podTemplateOf(object.manifest)) continue;
    // The run waits for its own Jobs before it prunes.
    if (isJob(object.manifest) && !object.options.skipAwait) workloads.delete(object.key);
    else workloads.set(object.key, next ?? object.manifest);
  }
  for (const { ownerKey, child } of retiring) {
    const { object } = decisions.find((decision) => decision.object.key === ownerKey) ?? {};
    // The old pods go on serving for as long as no run has seen the new ones ready.
    const serves = object && (request.skipAwait || object.options.skipAwait || keepsOldPods(object.manifest));
    if (serves && at(child, "spec", "replicas") !== 0) workloads.set(keyOf(identityOf(child)), child);
  }
  for (const workload of workloads.values()) {
    const required = [workload, ...podsLeft(workload, pods)].flatMap((one) => requirementsOf(one, accounts));
    for (const key of new Set(required)) users.get(key)?.push(refOf(identityOf(workload)));
  }
  return new Map([...users].filter(([, refs]) => refs.length > 0).map(([key, refs]) => [key, refs.sort()]));
}
