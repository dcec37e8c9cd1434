import { runningPods } from "../../plan/blast-radius.js";
import { dataHeldBy, mayStandForData } from "../../plan/data-loss.js";
import { isProtectedLive } from "../../plan/guards.js";
import { groupKind, groupOf, identityOf, refOf } from "../../resource/identity.js";
import { isBuiltInGroup } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { contentsOf } from "./contents.js";
import type { PlanContext } from "./context.js";
import type { Cascade } from "./proposal.js";

const CLAIM = "PersistentVolumeClaim";
/** The kinds through which an operator's custom resource owns pods and data. */
const DEPENDENT_KINDS = [CLAIM, "StatefulSet.apps", "Deployment.apps", "DaemonSet.apps", "Pod"];
/** The same for one that has no namespace, such as a tenant. Listing a whole cluster's pods would cost too much. */
const CLUSTER_DEPENDENT_KINDS = [CLAIM, "PersistentVolume", "Namespace", "StatefulSet.apps"];

type ByOwner = Map<string | undefined, KubeObject[]>;

/** Kept for each list, because every deletion of a run asks about the same lists. */
const indexes = new WeakMap<object, ByOwner>();

function byOwner(source: object, objects: () => KubeObject[]): ByOwner {
  let index = indexes.get(source);
  if (index) return index;
  index = new Map();
  for (const object of objects()) {
    for (const { uid } of object.metadata.ownerReferences ?? []) {
      const owned = index.get(uid) ?? [];
      owned.push(object);
      index.set(uid, owned);
    }
  }
  indexes.set(source, index);
  return index;
}

/** The objects of these kinds that the garbage collector deletes after `owner`, directly or through each other. */
async function dependentsOf(
  { list, liveObjects }: PlanContext,
  owner: KubeObject,
  kinds: string[],
): Promise<KubeObject[]> {
  const lists = await Promise.all(kinds.map((kind) => list(kind, owner.metadata.namespace ?? "")));
  const listed = lists.flatMap((items) => (items ? byOwner(items, () => items) : []));
  const members = byOwner(liveObjects, () =>
    [...liveObjects.entries()].map(([, live]) => live).filter(isProtectedLive),
  );
  const found = new Set([owner]);
  for (const { metadata } of found) {
    for (const index of listed) for (const other of index.get(metadata.uid) ?? []) found.add(other);
    for (const other of members.get(metadata.uid) ?? []) if (!kinds.includes(groupKind(other))) found.add(other);
  }
  return [...found].slice(1);
}

/** A guard that cannot look refuses. */
async function unseenDependents({ list }: PlanContext, live: KubeObject): Promise<string | undefined> {
  if (!mayStandForData(live) || live.metadata.deletionTimestamp) return undefined;
  const { namespace = "" } = live.metadata;
  for (const kind of namespace ? [CLAIM] : [CLAIM, "PersistentVolume", "Namespace"]) {
    if (await list(kind, namespace)) continue;
    const right = `list ${kind.toLowerCase()}s ${namespace ? `in namespace ${namespace}` : "in the whole cluster"}`;
    return `it may own data that is deleted with it: this account may not ${right}`;
  }
  return undefined;
}

/**
 * What deleting a live object takes with it, whether it is pruned or replaced.
 * `toDelete`: what goes with this run's deletions anyway. `next`: the object that replaces it.
 */
export async function cascadeOf(
  context: PlanContext,
  live: KubeObject,
  toDelete: Set<string>,
  next?: KubeObject,
): Promise<Cascade> {
  const contents = await contentsOf(context, live, toDelete);
  if (contents) return contents;
  const custom = !isBuiltInGroup(groupOf(live.apiVersion));
  const held = dataHeldBy(live, next);
  // The claim of a pod's ephemeral volume is meant to go with it.
  const builtIn = groupKind(live) === "Pod" ? [] : [CLAIM];
  const kinds = custom ? (live.metadata.namespace ? DEPENDENT_KINDS : CLUSTER_DEPENDENT_KINDS) : builtIn;
  const dependents = await dependentsOf(context, live, kinds);
  const namespaces = dependents.filter((one) => groupKind(one) === "Namespace");
  const inside = await Promise.all(namespaces.map((one) => contentsOf(context, one, toDelete)));
  const full = namespaces.find((_, index) => inside[index]?.dataLoss);
  const refs = (objects: KubeObject[]) => objects.map((object) => refOf(identityOf(object))).sort();
  const ownsClaims = dependents.some(({ kind }) => kind === CLAIM || kind === "PersistentVolume");
  const direct = dependents.filter(({ metadata }) =>
    metadata.ownerReferences?.some(({ uid }) => uid === live.metadata.uid),
  );
  return {
    dataLoss:
      held ??
      (ownsClaims
        ? "the volume claims that it owns are deleted with it"
        : full && `the namespace ${full.metadata.name}, which it owns, is deleted with all that it holds`) ??
      (await unseenDependents(context, live)),
    alsoDeletes:
      !held && dependents.length > 0
        ? refs(dependents.filter((one) => one.kind === CLAIM || direct.includes(one)))
        : undefined,
    protects: [...refs(dependents.filter(isProtectedLive)), ...inside.flatMap((one) => one?.protects ?? [])],
    pods: custom ? direct.reduce((sum, workload) => sum + runningPods(workload), 0) : undefined,
  };
}
