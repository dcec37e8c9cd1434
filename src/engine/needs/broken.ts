// The needs that are met today and that an update would break. Keeping an object cannot mend those, so they refuse the plan.

import { needsOf, partsOf } from "../../graph/needs.js";
import { runsOn } from "../../graph/selectors.js";
import { readyPods } from "../../plan/blast-radius.js";
import { guardsByHand } from "../../plan/guards.js";
import type { Problem } from "../../resource/errors.js";
import { groupKind, identityOf, parseKey } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { podsWanted, podTemplateOf } from "../../resource/pods.js";
import { firstFew } from "../checks/check.js";
import type { Decision } from "../preview/proposal.js";
import { type Aftermath, type Gone, nextOf } from "./aftermath.js";
import { operatorBehind, unserved } from "./services.js";
import { commandFor, nameIn, placeOf } from "./wording.js";

const isDisposable = ({ object, live }: Decision) =>
  object.options.disposable ?? (live && guardsByHand(live, object.manifest).disposable);

/** The keys and ports that an update takes away. */
function lostParts(decision: Decision): string[] {
  const kept = decision.live && partsOf(nextOf(decision));
  return (decision.live && kept && partsOf(decision.live)?.filter((part) => !kept.includes(part))) || [];
}

/** A ConfigMap or a Secret loses a key, or a Service a port, that another object names. */
async function partsInUse(aftermath: Aftermath, gone: Gone): Promise<Problem[]> {
  const losing = aftermath.changes.filter((one) => lostParts(one).length > 0);
  if (losing.length === 0) return [];
  await aftermath.readUsersOf(losing.map(({ object }) => object.id));
  const users = [...aftermath.standing(gone)]
    .filter(([key, object]) => !aftermath.deletions.has(key) && (!podTemplateOf(object) || podsWanted(object) > 0))
    .flatMap(([key, object]) => {
      const forms = [
        object,
        ...(aftermath.decisions.get(key)?.outline.action === "same" ? aftermath.oldPodsOf(key, object) : []),
      ];
      return forms.flatMap((form) => aftermath.needsOf(key, form)).map((need) => ({ user: key, need }));
    });
  return losing.flatMap((decision) =>
    lostParts(decision).flatMap((part) => {
      const { key, id } = decision.object;
      const harmed = users.filter(({ need }) => need.key === key && need.part === part);
      const names = [...new Set(harmed.map(({ user }) => nameIn(id.namespace, user)))];
      if (names.length === 0) return [];
      return {
        ...placeOf(decision),
        message: `would lose the ${part}, which ${firstFew(names)} still ${names.length > 1 ? "need" : "needs"}`,
        hint: `Keep the ${part.split(" ")[0]}, or change the reference to it as well.`,
      };
    }),
  );
}

/** An Ingress or a route leaves a backend that exists for one that does not. A new backend may well come later. */
async function lostBackends(aftermath: Aftermath, mayBeCreated: (key: string) => boolean): Promise<Problem[]> {
  const backendsOf = (object: KubeObject) =>
    podTemplateOf(object) ? [] : needsOf(object).filter(({ key }) => parseKey(key).kind === "Service");
  const input = new Map(aftermath.context.objects.map(({ key, manifest }) => [key, manifest]));
  const has = (service: KubeObject | "absent" | "unseen", part: string | undefined) =>
    service === "unseen" || (service !== "absent" && (!part || (partsOf(service)?.includes(part) ?? true)));
  const finding = aftermath.changes.map(async (decision) => {
    const [before, after] = decision.live ? [backendsOf(decision.live), backendsOf(nextOf(decision))] : [[], []];
    const notIn = (others: typeof before) => (need: unknown) => !others.some((other) => deepEqual(other, need));
    const [dropped, added] = [before.filter(notIn(after)), after.filter(notIn(before))];
    const problems: Problem[] = [];
    for (const { key, part } of dropped.length > 0 ? added : []) {
      const service = input.get(key) ?? (await aftermath.find(key));
      if (has(service, part) || (service === "absent" && mayBeCreated(key))) continue;
      const met = await Promise.all(dropped.map(async (old) => has(await aftermath.find(old.key), old.part)));
      const [name, lack] = [
        nameIn(decision.object.id.namespace, key),
        service === "absent" ? "does not exist" : `has no ${part}`,
      ];
      const hint = "Correct the reference, or add what it names to the input.";
      if (met.includes(true))
        problems.push({ ...placeOf(decision), message: `would lead to ${name}, which ${lack}`, hint });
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
      hint: `Make the Service and the pod template agree, or remove the Service too. ${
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
  mayBeCreated: (key: string) => boolean,
): Promise<Problem[]> {
  const found = await Promise.all([
    partsInUse(aftermath, gone),
    lostBackends(aftermath, mayBeCreated),
    lostNodes(aftermath),
  ]);
  return [...found.flat(), ...lostPods(aftermath, services, gone, waiting), ...lostOwners(aftermath)];
}
