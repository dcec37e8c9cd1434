// How a workload is replaced with its service up, or why it cannot be.
import { REPLICA_SETS } from "../../../cluster/core-kinds.js";
import { runningPods } from "../../../plan/blast-radius.js";
import { dataHeldBy } from "../../../plan/data-loss.js";
import { exceededQuotas, podOf, quotaUsage } from "../../../plan/quota.js";
import { groupKind } from "../../../resource/identity.js";
import type { KubeObject } from "../../../resource/object.js";
import type { ResourceOptions } from "../../../resource/options.js";
import { at, objectsAt, textAt, textsAt } from "../../../resource/path.js";
import { hostPorts, mountedClaims, podTemplateOf, selectsPodsOf } from "../../../resource/pods.js";
import type { PlanContext } from "../context.js";
import type { Replacement } from "../proposal.js";
import { planClaimExpansion } from "./claim-expansion.js";

type Strategy = (
  context: PlanContext,
  live: KubeObject,
  next: KubeObject,
  options?: ResourceOptions,
) => Promise<Replacement>;

const stopped = (downtime: string): Replacement => ({ pods: "stopped", downtime, notes: [] });

const accepted = (downtime: string): Replacement => ({ ...stopped(downtime), downtimeAccepted: true });

const adopting: Strategy = async (_, live, next) =>
  selectsPodsOf(next, live)
    ? { pods: "adopted", notes: runningPods(live) > 0 ? [`its pods stay, and the new ${live.kind} adopts them`] : [] }
    : stopped("the new selector does not match them");

const statefulSet: Strategy = async (context, live, next) => {
  const templates = (set: KubeObject) =>
    objectsAt(set, "spec", "volumeClaimTemplates").map((template) => textAt(template, "metadata", "name"));
  const added = templates(next).find((name) => !templates(live).includes(name));
  const serviceOf = (set: KubeObject) => textAt(set, "spec", "serviceName") ?? "";
  // The controller neither updates nor replaces an adopted pod for either of these.
  const strategy = added
    ? stopped(`they lack the new volume ${added}`)
    : serviceOf(live) !== serviceOf(next)
      ? stopped("their DNS names change with serviceName")
      : await adopting(context, live, next);
  if (strategy.pods === "stopped" && dataHeldBy(live)) return strategy;
  const claims = await planClaimExpansion(context, live, next);
  return { ...strategy, ...claims, notes: [...strategy.notes, ...claims.notes] };
};

/** Whether a Deployment never runs two pods at once, as is needed where two would write to the same files. */
const isSingleton = ({ spec }: KubeObject) =>
  (at(spec, "replicas") ?? 1) === 1 &&
  Number.parseInt(String(at(spec, "strategy", "rollingUpdate", "maxSurge")), 10) === 0;

const deployment: Strategy = async (context, live, next, options) => {
  const { cluster, list } = context;
  const { namespace = "", uid } = live.metadata;
  if (runningPods(live) === 0) return { pods: "stopped", notes: [] };
  if (selectsPodsOf(next, live)) return adopting(context, live, next);
  if (textAt(next, "spec", "strategy", "type") === "Recreate") return accepted("its strategy is Recreate");
  if (options?.deleteBeforeReplace) return accepted("deleteBeforeReplace is set");
  if (isSingleton(next) && runningPods(live) === 1) return accepted("its maxSurge of 0 allows no second pod");
  const port = hostPorts(next).find((port) => hostPorts(live).includes(port));
  if (port) return stopped(`the new pods need their host port ${port}`);
  const shared = mountedClaims(next).filter((name) => mountedClaims(live).includes(name));
  const claims = shared.length > 0 ? await list("PersistentVolumeClaim", namespace) : [];
  const exclusive = claims?.find(
    (claim) =>
      shared.includes(claim.metadata.name) && textsAt(claim, "spec", "accessModes").includes("ReadWriteOncePod"),
  );
  if (exclusive) return stopped(`only one pod can mount the claim ${exclusive.metadata.name}`);
  const [sets, mayDelete, quotas = []] = await Promise.all([
    list("ReplicaSet.apps", namespace),
    cluster.can("delete", REPLICA_SETS, namespace),
    list("ResourceQuota", namespace),
  ]);
  if (!sets || !mayDelete) {
    const verbs = [...(sets ? [] : ["list"]), ...(mayDelete ? [] : ["delete"])].join(" or ");
    return stopped(`this account may not ${verbs} replicasets in namespace ${namespace}`);
  }
  const replicas = Number(at(next, "spec", "replicas") ?? 1);
  const [full] = exceededQuotas(
    quotas,
    (resource) => replicas * quotaUsage(podOf(podTemplateOf(next)), resource) || undefined,
  );
  if (full) return stopped(`the quota ${full.quota} has no room for the ${full.resource} of the new pods beside them`);
  return {
    pods: "retired",
    replicaSets: sets.filter(({ metadata }) => metadata.ownerReferences?.some((owner) => owner.uid === uid)),
    notes: ["its old pods keep serving until the new pods are ready"],
  };
};

const STRATEGIES = new Map<string, Strategy>([
  ["Deployment.apps", deployment],
  ["StatefulSet.apps", statefulSet],
  [
    "Service",
    async () => ({
      pods: "stopped",
      notes: ["its clients are cut off until it exists again, and its addresses may change"],
    }),
  ],
  // A new DaemonSet counts its generations from 1 again, and would take an adopted pod of that number for up to date.
  ["DaemonSet.apps", async () => stopped("a DaemonSet cannot safely adopt its predecessor's pods")],
]);

export async function planReplacement(
  context: PlanContext,
  live: KubeObject,
  next: KubeObject,
  options?: ResourceOptions,
): Promise<Replacement> {
  return (
    STRATEGIES.get(groupKind(live))?.(context, live, next, options) ?? stopped(`the ${live.kind} is deleted first`)
  );
}
