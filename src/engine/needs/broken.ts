// The needs that are met today and that an update would break. Keeping an object cannot mend those, so they refuse the plan.

import { type Need, needsOf, partsOf } from "../../graph/needs.js";
import { runsOn } from "../../graph/selectors.js";
import { guardsByHand } from "../../plan/guards.js";
import type { Problem } from "../../resource/errors.js";
import { groupKind, identityOf, parseKey, refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import { targetKey } from "../../resource/patch.js";
import { at } from "../../resource/path.js";
import { isJob, keepsOldPods, podsWanted, podTemplateOf, readyPods, WORKLOAD_KINDS } from "../../resource/pods.js";
import { firstFew } from "../checks/check.js";
import type { Decision } from "../preview/proposal.js";
import { type Aftermath, type Gone, nextOf } from "./aftermath.js";
import type { MayBeCreated } from "./creators.js";
import { operatorBehind, unserved } from "./services.js";
import { commandFor, nameIn, placeOf } from "./wording.js";

const isDisposable = ({ object, live }: Decision) =>
  object.options.disposable ?? (live && guardsByHand(live, object.manifest).disposable);

/** The keys and ports that each update or patch takes away. */
function lostParts(aftermath: Aftermath) {
  const { changes, patches, decisions } = aftermath;
  const changed = new Map([...patches, ...changes].map((one) => [targetKey(one.object), one]));
  return [...changed].flatMap(([key, { object, live }]) => {
    const decision = decisions.get(key);
    const kept = live && partsOf(aftermath.patched(decision ? nextOf(decision) : live));
    const parts = (live && kept && partsOf(live)?.filter((part) => !kept.includes(part))) || [];
    return parts.length > 0 ? { key, id: object.id, source: object.source, parts } : [];
  });
}

/** A ConfigMap or a Secret loses a key, or a Service a port, that another object names. */
async function partsInUse(aftermath: Aftermath, gone: Gone, waiting: Set<string>): Promise<Problem[]> {
  const losing = lostParts(aftermath);
  if (losing.length === 0) return [];
  await aftermath.readUsersOf(losing.map(({ id }) => id));
  const { context, decisions } = aftermath;
  // A hook that runs before the write still finds the key.
  const jobs = aftermath.changes
    .filter(
      ({ object }) => isJob(object.manifest) && losing.some((one) => context.graph.edgesOf(object.key).has(one.key)),
    )
    .map((one) => [one.object.key, nextOf(one)] as const);
  const users = [...aftermath.standing(gone), ...jobs]
    .filter(([key, object]) => !waiting.has(key) && (!podTemplateOf(object) || podsWanted(object) > 0))
    // A CronJob speaks for the Job that it has started.
    .filter(([, { metadata }]) => !metadata.ownerReferences?.some(({ kind }) => kind === "CronJob"))
    .flatMap(([key, object]) => {
      // A paused or partitioned rollout makes the pods of its former template again.
      const remakes = keepsOldPods(object) && at(object, "spec", "updateStrategy", "type") !== "OnDelete";
      const old = remakes || decisions.get(key)?.outline.action === "same" ? aftermath.oldPodsOf(key, object) : [];
      return [object, ...old].flatMap((form) =>
        aftermath.needsOf(key, form).map((need) => ({ user: key, need, isOld: form !== object })),
      );
    });
  return losing.flatMap(({ key, id, source, parts }) =>
    parts.flatMap((part) => {
      const harmed = users.filter(({ need }) => need.key === key && need.part === part);
      const names = [...new Set(harmed.map(({ user }) => nameIn(id.namespace, user)))];
      if (names.length === 0) return [];
      const remedy = harmed.every(({ isOld }) => isOld)
        ? " until the pods of the former template have gone"
        : `, or change the reference to it ${context.scope.whole ? "as well" : "and name that object with --target too"}`;
      return {
        object: refOf(id),
        source,
        message: `would lose the ${part}, which ${firstFew(names)} still ${names.length > 1 ? "need" : "needs"}`,
        hint: `Keep the ${part.split(" ")[0]}${remedy}.`,
      };
    }),
  );
}

/**
 * An object turns from what meets its need to what does not, as an Ingress to a misspelt Service. A need that is only
 * added may well be met later. A workload's pods have their forecast.
 */
async function turnedAway(aftermath: Aftermath, gone: Gone, mayBeCreated: MayBeCreated): Promise<Problem[]> {
  const input = new Map(aftermath.context.objects.map(({ key, manifest }) => [key, manifest]));
  const has = (object: KubeObject | "absent" | "unseen", part: string | undefined) =>
    object === "unseen" || (object !== "absent" && (!part || (partsOf(object)?.includes(part) ?? true)));

  async function lackOf({ key, part }: Need, former: Need): Promise<string | undefined> {
    const object = input.get(key) ?? (await aftermath.find(key));
    if (!has(object, part)) {
      if (!input.has(key) && (await mayBeCreated(key))) return undefined;
      return object === "absent" ? "does not exist" : `has no ${part}`;
    }
    const { kind, namespace } = parseKey(key);
    if (kind !== "Service" || key === former.key || !input.has(key) || (await mayBeCreated(key))) return undefined;
    await aftermath.read(WORKLOAD_KINDS, namespace);
    const [lost] = unserved(aftermath, [key], gone, former.key);
    return lost && `would find ${lost.lacks}`;
  }

  const finding = aftermath.changes.map(async (decision) => {
    if (!decision.live || podTemplateOf(decision.live)) return [];
    const [before = [], after = []] = [decision.live, nextOf(decision)].map((object) =>
      // A class's name may only be the label of volumes that somebody has made.
      needsOf(object).filter(({ key, strength }) => strength !== "order" && parseKey(key).kind !== "StorageClass"),
    );
    const notIn = (others: Need[]) => (need: Need) => !others.some((other) => deepEqual(other, need));
    const problems: Problem[] = [];
    for (const need of after.filter(notIn(before))) {
      const dropped = before.filter(notIn(after)).filter(({ key }) => parseKey(key).kind === parseKey(need.key).kind);
      const met = await Promise.all(dropped.map(async (old) => has(await aftermath.find(old.key), old.part)));
      const former = dropped[met.indexOf(true)];
      const lack = former && (await lackOf(need, former));
      const message = `would lead to ${nameIn(decision.object.id.namespace, need.key)}, which ${lack}`;
      const hint = "Correct the reference, or add what it names to the input.";
      if (lack) problems.push({ ...placeOf(decision), message, hint });
    }
    return problems;
  });
  return (await Promise.all(finding)).flat();
}

function lostPods(aftermath: Aftermath, services: string[], gone: Gone, kept: Set<string>): Problem[] {
  const { context, decisions, deletions } = aftermath;
  // A predecessor that only waits for its successor to be ready is as good as gone.
  const inTheEnd = new Map([...gone, ...aftermath.goneWith(kept)]);
  return unserved(aftermath, services, inTheEnd).flatMap(({ key, backends, lacks }) => {
    const service = decisions.get(key);
    const pruned = [...new Set(backends.flatMap((backend) => inTheEnd.get(backend) ?? []))];
    const isAsked = pruned.length > 0 && pruned.every((root) => context.targeted.has(root));
    if (isAsked || context.scope.kind === "destroy" || operatorBehind(aftermath, key)) return [];
    if (service && isDisposable(service)) return [];
    const { namespace } = parseKey(key);
    const cause = service?.writes ? service : (backends.flatMap((one) => decisions.get(one) ?? [])[0] ?? service);
    const deleting = pruned.flatMap((root) => deletions.get(root)?.live ?? []).map(identityOf);
    const place = cause ? placeOf(cause) : { object: nameIn("", key) };
    return {
      ...place,
      message: `${nameIn(namespace, key)} is served by ${firstFew(backends.map((one) => nameIn(namespace, one)))}, and would find ${lacks}`,
      hint: `Make the Service and the pod template agree${context.scope.whole ? "" : ", and name both with --target"}, or remove the Service too. ${
        deleting.length > 0
          ? `To leave the Service without pods:\n${commandFor(context, deleting)}`
          : "To leave the Service without pods, mark the Service as disposable."
      }`,
    };
  });
}

async function lostNodes(aftermath: Aftermath): Promise<Problem[]> {
  const { list, targeted } = aftermath.context;
  const placing = (daemonSet: KubeObject) =>
    ["nodeSelector", "nodeName", "affinity", "tolerations"].map((field) => at(podTemplateOf(daemonSet), "spec", field));
  const finding = aftermath.changes.map(async (decision) => {
    const [{ live, object }, next] = [decision, nextOf(decision)];
    if (!live || groupKind(live) !== "DaemonSet.apps" || readyPods(live) === 0) return [];
    if (deepEqual(placing(live), placing(next)) || hasUnknown(placing(next))) return [];
    if (targeted.has(object.key) || isDisposable(decision)) return [];
    const nodes = (await list("Node", "")) ?? [];
    const now = nodes.filter((node) => runsOn(live, node)).map(({ metadata }) => `Node/${metadata.name}`);
    if (now.length === 0 || nodes.some((node) => runsOn(next, node))) return [];
    return {
      ...placeOf(decision),
      message: `runs on ${firstFew(now)}, and would match no node`,
      hint: `Check its nodeSelector, affinity and tolerations. To stop all of its pods:\n${commandFor(aftermath.context, [object.id])}`,
    };
  });
  return (await Promise.all(finding)).flat();
}

/** An object of the input is collected with an owner that is replaced. */
function lostOwners(aftermath: Aftermath): Problem[] {
  const replaced = aftermath.changes.filter(({ replacement }) => replacement?.pods === "stopped");
  if (replaced.length === 0) return [];
  const gone = aftermath.goneWith(replaced.map(({ object }) => object.key));
  return [...aftermath.decisions].flatMap(([key, { live, object, outline }]) => {
    const owner = gone.get(key) === key ? undefined : aftermath.decisions.get(gone.get(key) ?? "");
    if (!owner || !live?.metadata.ownerReferences?.length || outline.action === "replace") return [];
    return {
      ...placeOf(owner),
      message: `would be replaced, and would take ${nameIn(owner.object.id.namespace, key)} with it, which it owns`,
      hint: `Undo the change, or first remove the owner reference from ${object.id.kind}/${object.id.name}.`,
    };
  });
}

/** `services`: the keys of the Services at risk. `waiting`: the keys of the predecessors that are kept for now. */
export async function findBroken(
  aftermath: Aftermath,
  { services, gone, waiting }: { services: string[]; gone: Gone; waiting: Set<string> },
  mayBeCreated: MayBeCreated,
): Promise<Problem[]> {
  const found = await Promise.all([
    partsInUse(aftermath, gone, waiting),
    turnedAway(aftermath, gone, mayBeCreated),
    lostNodes(aftermath),
  ]);
  return [...found.flat(), ...lostPods(aftermath, services, gone, waiting), ...lostOwners(aftermath)];
}
