// What becomes of each object that has left the input: it is deleted, orphaned, or kept in the stack.

import { hasStatus } from "../../cluster/api-error.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import { SYSTEM_NAMESPACES } from "../../plan/data-loss.js";
import { guardsOf, overriddenGuards } from "../../plan/guards.js";
import { isMember, isRestored, otherOwner } from "../../plan/ownership.js";
import { nameOf } from "../../plan/summary.js";
import { KdeployError, type Problem, problemsOf } from "../../resource/errors.js";
import { groupKind, identityOf, parseKey, refOf } from "../../resource/identity.js";
import { contains, isNamespaceOrCrd } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { matchesSelector } from "../../resource/pods.js";
import { isMarker } from "../../resource/release.js";
import { NOW_RENDERED } from "../../resource/rendered-files.js";
import type { Entry } from "../../state/document.js";
import { helmAsOwner } from "../helm-release.js";
import { readableKind, UNCONVERTIBLE } from "../live-objects.js";
import { type Owners, removedFirst } from "../peers.js";
import { membershipOf } from "../session.js";
import { cascadeOf } from "./cascade.js";
import { accountedFor } from "./contents.js";
import type { PlanContext } from "./context.js";
import type { HookSequence } from "./proposal.js";
import { type Removal, UNREADABLE } from "./proposal.js";

export interface PruneDecision extends Omit<Removal, "step"> {
  deletes?: { unchecked?: string };
}

/** An object that leaves the stack, for a graph of those. */
export const nodeOf = ({ key, entry, live }: Pick<Removal, "key" | "entry" | "live">) => ({
  key,
  id: entry.patchManager ? identityOf(entry.manifest) : parseKey(key),
  patchManager: entry.patchManager,
  manifest: (entry.partial && live) || entry.manifest,
  needs: entry.needs ?? [],
  groups: entry.groups,
  finalizers: live?.metadata.finalizers,
});

export function findPruneCandidates(
  context: Pick<PlanContext, "address" | "request" | "objects" | "document" | "liveObjects">,
  phases: HookSequence[],
  stackNamespace?: KubeObject,
): Map<string, Entry> {
  const { request, objects, document, liveObjects } = context;
  const candidates = new Map(Object.entries(document.objects));
  // A hook that a stopped run has left with the label is cleaned up as a hook.
  const hooks = new Set(phases.flatMap((phase) => phase.hooks.map(({ object }) => object.key)));
  // The stack's own namespace is created before there is a state that could list it.
  const own = stackNamespace ? [[namespaceKey(stackNamespace.metadata.name), stackNamespace] as const] : [];
  for (const [key, live] of [...liveObjects.entries(), ...own]) {
    if (candidates.has(key) || hooks.has(key) || !isMember(live, membershipOf(context))) continue;
    const { name, namespace } = live.metadata;
    candidates.set(key, {
      manifest: { apiVersion: live.apiVersion, kind: live.kind, metadata: { name, namespace } },
      partial: true,
    });
  }
  for (const { key } of objects) candidates.delete(key);
  for (const [key, entry] of candidates)
    candidates.set(key, { ...entry, options: overriddenGuards(entry, request.overrides) });
  return candidates;
}

export const RETAINED = "it is marked to be retained";

/** Why an object that the stack owns is orphaned rather than deleted. */
function reasonToOrphan(
  { objects, scope, document, rendered }: PlanContext,
  entry: Entry,
  live: KubeObject,
): string | undefined {
  const { name, namespace, labels } = live.metadata;
  if (guardsOf(entry, live).retainOnDelete) return RETAINED;
  if (rendered.has(nameOf(live).key)) return NOW_RENDERED;
  // The new Deployment may run on these very pods, and otherwise scales them down as its own become ready.
  const adopter =
    groupKind(live) === "ReplicaSet.apps" &&
    scope.whole &&
    objects.find(
      ({ id, manifest }) =>
        groupKind(id) === "Deployment.apps" &&
        id.namespace === namespace &&
        matchesSelector(at(manifest, "spec", "selector"), labels),
    );
  if (adopter) return `Deployment/${adopter.id.name} adopts it`;
  const inUse = isNamespaceOrCrd(live) && objects.some(({ id }) => contains(live, id));
  if (groupKind(live) !== "Namespace") return inUse ? "objects of the stack are still of its kind" : undefined;
  if (SYSTEM_NAMESPACES.has(name)) return "a system namespace is never deleted";
  if (inUse) return "objects of the stack are still in it";
  return name === document.namespace && scope.kind !== "destroy" ? "it is the stack's own namespace" : undefined;
}

async function decide(context: PlanContext, key: string, entry: Entry, moved?: Owners): Promise<PruneDecision> {
  const { cluster, discovery, liveObjects } = context;
  const id = parseKey(key);
  const api = readableKind(discovery, entry.manifest);
  const next = moved?.get(key);
  if (next) {
    const live = liveObjects.get(key);
    // The other project's apply changes the stack's marks, unless it is of a hook that is not to run.
    const unmark = next.leftAlone === true && live !== undefined;
    const reason = next.leftAlone
      ? `it is a hook that has run, of a release that moves to the project ${next.project}`
      : `it moves to the project ${next.project}`;
    return { key, api, entry, live, orphan: { reason, unmark, foreign: true } };
  }
  if (!api && discovery.isBroken(id.group)) {
    throw new KdeployError({
      message: `cannot be deleted while the API ${id.group} does not answer`,
      hint: "Fix that API, or remove the object from the stack with `kdeploy stack forget`.",
    });
  }
  if (liveObjects.isUnconvertible(key)) {
    const hint =
      "Run again once that webhook answers, or remove the object from the stack with `kdeploy stack forget`.";
    throw new KdeployError({ message: `is not deleted: ${UNCONVERTIBLE}`, hint });
  }
  let live: KubeObject | undefined;
  try {
    live = liveObjects.get(key) ?? (api && (await cluster.get(api, id)));
  } catch (error) {
    if (!hasStatus(error, 403)) throw error;
    if (guardsOf(entry).retainOnDelete) return { key, api, entry, orphan: { reason: RETAINED, unmark: true } };
    if (context.rendered.has(key)) return { key, api, entry, orphan: { reason: NOW_RENDERED, unmark: true } };
    return { key, api, entry, deletes: { unchecked: UNREADABLE } };
  }
  const found = { key, api, entry, live };
  if (!live) return found;
  const labelled = isMember(live, membershipOf(context)) || isRestored(live, entry, membershipOf(context));
  const owner = otherOwner(live, membershipOf(context)) ?? helmAsOwner(context, entry.options?.helmRelease);
  if (owner)
    return { ...found, orphan: { reason: `it now belongs to ${owner.description}`, unmark: labelled, foreign: true } };
  // With no stamp the write may never have happened, and the UID is only that of the object that was to be adopted.
  if (!labelled && !(entry.stamp && entry.uid === live.metadata.uid)) {
    const reason = "the object of that name is not the one that the stack made";
    return { ...found, orphan: { reason, unmark: false, foreign: true } };
  }
  if (isMarker(live) && at(live, "data", "digest")) return found;
  const reason = reasonToOrphan(context, entry, live);
  return reason ? { ...found, orphan: { reason, unmark: true } } : { ...found, deletes: {} };
}

/** Deleting a Namespace or a CRD would take a retained object with it, which no flag allows. */
function orphanIfHolding(decision: PruneDecision, retained: string[]): PruneDecision {
  const { deletes, live } = decision;
  const held = deletes && live && isNamespaceOrCrd(live) && retained.map(parseKey).find((id) => contains(live, id));
  if (!held) return decision;
  return {
    ...decision,
    deletes: undefined,
    orphan: { reason: `it holds ${refOf(held)}, which is retained`, unmark: true },
  };
}

/** A Namespace or a CRD stays in the stack while another project of the run has objects in it, or has yet to prune them. */
function holdsPeer({ peers, scope }: PlanContext, { key, entry, live, deletes }: PruneDecision, warnings: Problem[]) {
  if (!peers || !deletes || !live || !isNamespaceOrCrd(live) || scope.kind === "destroy") return false;
  const [held, project] = [...peers.objects()].find(([other]) => contains(live, parseKey(other))) ?? [];
  if (!held) return false;
  warnings.push({
    object: refOf(parseKey(key)),
    source: entry.source,
    message: `has left the input, but is kept: it holds ${refOf(parseKey(held))} of the project ${project}`,
    hint: "A later run prunes it once no project needs it. If it should stay, put it back in the input.",
  });
  return true;
}

export const isProtectedRemoval = ({ entry, live }: Pick<Removal, "entry" | "live">) =>
  Boolean(guardsOf(entry, live).protect);

/** Nobody confirms the rollback of a failed run, so it keeps what a check would refuse to delete. */
function keepUnconfirmed({ pruneCandidates, scope }: PlanContext, decisions: PruneDecision[], warnings: Problem[]) {
  const kept = new Set(
    [...pruneCandidates.keys()].filter((key) => !decisions.some((decision) => decision.key === key)),
  );
  function reasonToKeep(decision: PruneDecision): string | undefined {
    const { key, live, cascade } = decision;
    if (!scope.mayDelete(key)) return "the failed run did not create it";
    if (isProtectedRemoval(decision) || cascade?.protects?.length) return "it is protected";
    const held = live && isNamespaceOrCrd(live) && [...kept].map(parseKey).find((id) => contains(live, id));
    const dataLoss = guardsOf(decision.entry, live).disposable ? undefined : cascade?.dataLoss;
    return dataLoss ?? (held ? `it holds ${refOf(held)}` : undefined);
  }
  const holdsOthers = ({ entry }: PruneDecision) => Number(isNamespaceOrCrd(entry.manifest));
  for (const decision of decisions.toSorted((a, b) => holdsOthers(a) - holdsOthers(b))) {
    const reason = decision.deletes && reasonToKeep(decision);
    if (!reason) continue;
    kept.add(decision.key);
    warnings.push({
      object: refOf(parseKey(decision.key)),
      source: decision.entry.source,
      message: `kept, because ${reason}`,
    });
  }
  return decisions.filter(({ key }) => !kept.has(key));
}

/** Decides on the candidates that this run covers. One that cannot be decided on is left out, with a problem. */
export async function decidePruning(
  context: PlanContext,
  moved?: Owners,
): Promise<{ decisions: PruneDecision[]; errors: Problem[]; warnings: Problem[] }> {
  const { scope, targeted, pruneCandidates } = context;
  const [errors, warnings]: [Problem[], Problem[]] = [[], []];
  const covered = [...pruneCandidates].filter(([key]) => !scope.keeps || moved?.has(key));
  const deciding = covered
    .filter(([key]) => scope.sweeps(key) || targeted.has(key))
    .map(([key, entry]) =>
      decide(context, key, entry, moved).catch((error) => {
        const problems = problemsOf(error, { object: refOf(parseKey(key)), source: entry.source });
        // The run may be the fix that the webhook needs. The object stays in the stack, and a later run prunes it.
        const mayWait =
          scope.kind === "undo" || (scope.prunes && !targeted.has(key) && context.liveObjects.isUnconvertible(key));
        (mayWait ? warnings : errors).push(...problems);
        return [];
      }),
    );
  const each = (await Promise.all(deciding)).flat().filter((one) => !holdsPeer(context, one, warnings));
  const retained = each
    .filter(({ key, orphan }) => orphan && (!orphan.foreign || moved?.has(key)))
    .map(({ key }) => key);
  const spared = each.map((decision) => orphanIfHolding(decision, retained));
  const goingFirst = removedFirst(context.peers).map((one) => ({ ...one, deletes: one.step }));
  const toDelete = accountedFor([...spared, ...goingFirst], ({ deletes }) => deletes);
  const decisions = await Promise.all(
    spared.map(async (one) =>
      one.deletes && one.live ? { ...one, cascade: await cascadeOf(context, one.live, toDelete) } : one,
    ),
  );
  return {
    decisions: scope.kind === "undo" ? keepUnconfirmed(context, decisions, warnings) : decisions,
    errors,
    warnings,
  };
}
