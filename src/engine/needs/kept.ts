// Which of a plan's deletions wait for a later run, because something still needs the object or what it owns.

import { Graph } from "../../graph/graph.js";
import { bindingsByAccount, userKindsOf } from "../../graph/needs.js";
import { awaitsController } from "../../graph/removal.js";
import { templatesOf } from "../../graph/selectors.js";
import { groupKind, identityOf, keyFor, parseKey } from "../../resource/identity.js";
import { contains, isCustom, isNamespaceOrCrd } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { nodeOf } from "../preview/prune.js";
import type { Aftermath, Gone } from "./aftermath.js";
import { findOperated } from "./operators.js";
import { unserved } from "./services.js";
import { successorFinder, whenSeen } from "./successors.js";

/** What becomes of one deletion. */
export interface Fate {
  /** The keys of what still needs the object. */
  usedBy?: string[];
  /** Its successors' keys: all of them, those that this run cannot see ready, and those that it has yet to see ready. */
  successors?: string[];
  unseen?: string[];
  awaits?: string[];
  /** The keys of the input's objects that it owns. They stay, so it is deleted without its dependents. */
  disowns?: string[];
  /** The custom resources that it leaves with no controller. */
  abandons?: KubeObject[];
}

export const isKept = (fate: Fate | undefined) => Boolean(fate?.usedBy ?? fate?.unseen);

/** The deletions that can leave the input's objects behind: of custom resources that own nothing else in sight. */
function disowning(aftermath: Aftermath, gone: Gone): Map<string, string[]> {
  const owned = new Map<string, string[]>();
  for (const [key, root] of gone) if (key !== root) getOrCreate(owned, root, () => []).push(key);
  const staysByItself = (key: string) =>
    aftermath.claimed.has(key) && !aftermath.decisions.get(key)?.object.manifest.metadata.ownerReferences;
  return new Map(
    [...owned].filter(([root, keys]) => {
      const { live, cascade } = aftermath.deletions.get(root) ?? {};
      return live && isCustom(live) && !cascade?.alsoDeletes && keys.every(staysByItself);
    }),
  );
}

/**
 * `services`: the keys of the Services at risk. `blockers`: the keys of what must go before its successor can come.
 * Gives each deletion's fate, and what is gone in the end.
 */
export async function decideFates(
  aftermath: Aftermath,
  services: string[],
  blockers: Set<string>,
): Promise<{ fates: Map<string, Fate>; gone: Gone }> {
  const { context, deletions, decisions } = aftermath;
  const { targeted, scope, objects } = context;
  const fates = new Map<string, Fate>([...deletions.keys()].map((key) => [key, {}]));
  if (deletions.size === 0) return { fates, gone: new Map() };
  const amend = (key: string, more: Fate) => fates.set(key, { ...fates.get(key), ...more });

  await aftermath.readDependents();
  const taken = [...aftermath.goneWith(deletions.keys()).keys()].map(parseKey);
  const namespaces = new Set(taken.flatMap((id) => (groupKind(id) === "Namespace" ? id.name : [])));
  const mayBeNeeded = taken.filter((id) => userKindsOf(groupKind(id)).length > 0 && !namespaces.has(id.namespace));
  const [operated] = await Promise.all([findOperated(aftermath), aftermath.readUsersOf(mayBeNeeded)]);
  await aftermath.readDependents();

  const successorsIn = (keys: string[] = []) => keys.flatMap((key) => decisions.get(key) ?? []);
  const successorsOf = successorFinder(aftermath);
  for (const [key, pruned] of deletions) {
    const successors = targeted.has(key) || blockers.has(key) ? [] : successorsOf(pruned);
    const seen = (when: string) => {
      const found = successorsIn(successors)
        .filter((one) => whenSeen(aftermath, one) === when)
        .map(({ object }) => object.key);
      return found.length > 0 ? found : undefined;
    };
    if (successors.length > 0) amend(key, { successors, unseen: seen("never"), awaits: seen("later") });
  }

  const input = new Set(objects.map(({ key }) => key));
  const bindings = bindingsByAccount([...deletions.values()].map(nodeOf));
  // The other projects need an operator for as long as they have its custom resources, also to delete those.
  const ofPeers = operated.size > 0 && scope.kind !== "destroy" ? context.peers?.objects() : undefined;
  let graph: Graph | undefined;

  /** By the key of a deletion, the keys of the objects that it would harm. */
  function harmedBy(gone: Gone): Map<string, Set<string>> {
    const harmed = new Map<string, Set<string>>();
    const harms = (root: string | undefined, user: string) =>
      root && root !== user && getOrCreate(harmed, root, () => new Set()).add(user);
    for (const [key, object] of aftermath.standing(gone)) {
      for (const form of [object, ...aftermath.oldPodsOf(key, object)])
        for (const need of aftermath.needsOf(key, form)) harms(gone.get(need.key), key);
      // An object needs its owner. What a Namespace or a CRD holds has a guard of its own.
      const root = input.has(key) ? gone.get(key) : undefined;
      if (root && !isNamespaceOrCrd(aftermath.before.get(root) ?? object)) harms(root, key);
    }
    for (const [root, instances] of operated) {
      const own = instances.filter(
        (one) => (input.has(keyFor(one)) || ofPeers?.has(keyFor(one))) && awaitsController(one.metadata),
      );
      if (gone.has(root) && !targeted.has(root)) for (const one of own) harms(root, keyFor(one));
    }
    const unservedAnyway = new Set(unserved(aftermath, services, new Map()).map(({ key }) => key));
    for (const { key, backends } of unserved(aftermath, services, gone)) {
      const roots = backends.flatMap((backend) => gone.get(backend) ?? []).filter((root) => !targeted.has(root));
      // Keeping the old pods would hide that the Service never reaches their successor, so that plan is refused.
      const hasSuccessor = (root: string) =>
        successorsIn(fates.get(root)?.successors).some(({ object }) => templatesOf(object.manifest).length > 0);
      if (!unservedAnyway.has(key) && (deletions.has(key) || !roots.some(hasSuccessor)))
        for (const root of roots) harms(root, key);
    }
    // What stays goes on running as it does, so all that it was deployed after stays too, such as its account's roles.
    for (const key of [...fates.keys()].filter((one) => isKept(fates.get(one)))) {
      graph ??= new Graph([...deletions.values()].map(nodeOf), { lenient: true });
      for (const to of [key, ...graph.edgesOf(key).keys()])
        if (!["ResourceQuota", "LimitRange"].includes(parseKey(to).kind)) harms(gone.get(to), key);
      for (const binding of bindings.get(key) ?? []) harms(gone.get(binding.key), key);
    }
    return harmed;
  }

  for (;;) {
    const gone = aftermath.goneWith([...fates.keys()].filter((key) => !isKept(fates.get(key))));
    const disowned = disowning(aftermath, gone);
    for (const key of [...disowned.values()].flat()) gone.delete(key);
    const harmed = harmedBy(gone);
    for (const [key, users] of harmed) amend(key, { usedBy: [...users].sort() });
    // A destroy is refused at the first need, so what that object needs in turn does not matter.
    if (harmed.size > 0 && scope.kind !== "destroy") continue;
    for (const [key, keys] of disowned) amend(key, { disowns: keys });
    const containers = [...gone.keys()].flatMap((key) => aftermath.before.get(key) ?? []).filter(isNamespaceOrCrd);
    const goneFirst = aftermath.goneFirst();
    const remains = (one: KubeObject) =>
      !gone.has(keyFor(one)) &&
      !goneFirst.has(keyFor(one)) &&
      !one.metadata.ownerReferences?.length &&
      !containers.some((container) => contains(container, identityOf(one)));
    for (const [key, instances] of operated) if (gone.has(key)) amend(key, { abandons: instances.filter(remains) });
    return { fates, gone };
  }
}
