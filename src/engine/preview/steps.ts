// Makes each step, once: from its own decision, and from what can be known only when all are decided.

import { downtimeOfUpdate, isMidRollout, podsKept, podsRestarted, runningPods } from "../../plan/blast-radius.js";
import type { Step } from "../../plan/plan.js";
import { nameOf } from "../../plan/summary.js";
import { parseKey, refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { podTemplateOf } from "../../resource/pods.js";
import { firstFew } from "../checks/check.js";
import { foresee } from "../needs/foresee.js";
import { isKept } from "../needs/kept.js";
import { nameIn } from "../needs/wording.js";
import { cascadeOf } from "./cascade.js";
import { findRenames, findStaleConsumers } from "./config-changes.js";
import { accountedFor } from "./contents.js";
import type { PlanContext } from "./context.js";
import { delegatedPods, findDelegatedReleases } from "./delegation.js";
import { DestructiveSteps } from "./destructive.js";
import type {
  Blocker,
  Cascade,
  Decided,
  Decision,
  LeavingPatch,
  PatchChange,
  Planned,
  PlannedPatch,
  Removal,
} from "./proposal.js";
import type { PruneDecision } from "./prune.js";
import { hookNotes } from "./release-parts.js";
import { findRetiring } from "./retiring.js";

type Impact = Pick<Step, "restartsPods" | "downtime" | "alsoDeletes"> & { cascade?: Cascade };

/** What a write does to the object's pods, and what goes with an object that is replaced. */
async function impactOf(
  context: PlanContext,
  { live, next, replacement, outline }: Decision,
  toDelete: Set<string>,
): Promise<Impact> {
  if (!live || !next || outline.action === "same") return {};
  if (live.metadata.deletionTimestamp) return { restartsPods: runningPods(live) || undefined };
  if (replacement?.pods === "stopped") {
    const cascade = await cascadeOf(context, live, toDelete, next);
    const pods = cascade.pods ?? runningPods(live);
    return {
      cascade,
      restartsPods: pods || undefined,
      downtime: pods > 0 ? replacement.downtime : undefined,
      alsoDeletes: cascade.alsoDeletes,
    };
  }
  let pods = podsRestarted(live, next, replacement?.pods === "retired");
  if (pods > 0 && !replacement && isMidRollout(live)) {
    // In a stuck rollout most pods still have the former template. Going back to that template leaves them running.
    pods -= podsKept(live, next, (await context.list("ReplicaSet.apps", outline.namespace)) ?? []);
  }
  return {
    restartsPods: pods > 0 ? pods : undefined,
    downtime: pods > 0 ? downtimeOfUpdate(next) : undefined,
  };
}

export const goingAnyway = (removals: Removal[]) => accountedFor(removals, ({ step }) => step);

/** What a deletion that comes first says of that. A workload's pods then stop before their successors start. */
function goingFirst(
  { live, key }: PruneDecision,
  [blocker]: Blocker[],
): Pick<Step, "notes" | "downtime" | "restartsPods"> {
  if (!blocker) return {};
  const other = nameIn(parseKey(key).namespace, blocker.blocks);
  const why = blocker.holds
    ? `${other} needs ${blocker.holds}`
    : `it would ${blocker.undoes ? "alter" : "refuse"} ${other}`;
  const pods = live && podTemplateOf(live) ? runningPods(live) : 0;
  return {
    notes: [`deleted first, because ${why}`],
    ...(pods > 0 && { restartsPods: pods, downtime: "it is deleted first" }),
  };
}

/** `hooks`: the manifests of the hooks that this run owes. */
export async function makeSteps(
  context: PlanContext,
  decided: Decision[],
  pruned: PruneDecision[],
  hooks: KubeObject[],
  patching: PlannedPatch[],
  leaving: LeavingPatch[],
): Promise<Omit<Decided, keyof PlanContext | "phases" | "outside" | "stored" | "moved">> {
  // Those that leave come first, since the others may go on setting their fields.
  const patches: PatchChange[] = [
    ...leaving.flatMap(({ write, step, live }) => (write && step ? { ...write, step, live } : [])),
    ...patching.filter(({ step }) => step.action !== "same"),
  ];
  const retiring = await findRetiring(context, decided, pruned);
  const { decisions, fates, first, findings } = await foresee(context, {
    decisions: decided,
    pruned,
    retiring,
    hooks,
    patches,
  });
  const destructive = new DestructiveSteps(context, decisions, pruned);
  const kept: Decided["kept"] = [];
  const removals: Removal[] = [];
  for (const decision of pruned) {
    const { deletes, ...removal } = decision;
    const { key, cascade } = removal;
    const fate = fates.get(key) ?? {};
    const entry = { ...removal.entry, successors: fate.successors };
    const refs = (keys?: string[]) => keys?.map((other) => refOf(parseKey(other)));
    const name = { ...nameOf(entry.manifest), source: entry.source, usedBy: refs(fate.usedBy) };
    const names = (keys: string[]) => firstFew(keys.map((other) => nameIn(name.namespace, other)));
    if (!deletes) removals.push(removal);
    else if (isKept(fate) && context.scope.kind !== "destroy") {
      const notes = fate.unseen && [`it keeps running until ${names(fate.unseen)} has been seen ready`];
      kept.push({ entry, step: { action: "same", ...name, notes } });
    } else {
      const { dataLoss, notes: losses = [], ...consent } = await destructive.ofDeletion(decision);
      const blocked = first.get(key) ?? [];
      const { notes: order = [], ...downtime } = goingFirst(decision, blocked);
      const notes = [...order, ...losses, ...(fate.disowns ? [`${names(fate.disowns)}, which it owns, stays`] : [])];
      const step: Step = {
        action: "delete",
        ...name,
        ...deletes,
        ...downtime,
        dataLoss,
        notes: notes.length > 0 ? notes : undefined,
        alsoDeletes: cascade?.alsoDeletes,
      };
      const precedes = blocked.length > 0 ? blocked.map(({ blocks }) => blocks) : undefined;
      const awaits = precedes ? undefined : fate.awaits;
      removals.push({ ...removal, ...consent, entry, step, precedes, awaits, disowns: fate.disowns !== undefined });
    }
  }

  const toDelete = goingAnyway(removals);
  const impacts = await Promise.all(decisions.map((decision) => impactOf(context, decision, toDelete)));
  const restarting = new Set(
    decisions.filter((_, index) => impacts[index]?.restartsPods).map(({ outline }) => refOf(outline)),
  );
  for (const { step, object } of patches) if (step.restartsPods) restarting.add(refOf(object.id));
  const outlines = [
    ...decisions.map(({ outline }) => outline),
    ...patches.flatMap(({ step, object, live }) => (live ? { ...step, ...object.id } : [])),
  ];
  const staleConsumers = await findStaleConsumers(context, outlines, decisions, restarting);
  const withStale = (step: Step) => ({ ...step, staleConsumers: staleConsumers.get(step.key) });
  const delegated = await findDelegatedReleases(context, decisions);
  const behind = await delegatedPods(context, delegated);
  const renames = findRenames(context, decisions);
  const judged = await Promise.all(decisions.map((one, index) => destructive.ofWrite(one, impacts[index]?.cascade)));
  const planned = decisions.map((decision, index): [string, Planned] => {
    const { outline, replacement } = decision;
    const { cascade, ...impact } = impacts[index] ?? {};
    const { remedy, disposable, ...losses } = judged[index] ?? {};
    const notes = [
      ...(decision.writes ? hookNotes(decision.object) : []),
      ...(outline.notes ?? []),
      ...(losses.notes ?? []),
      ...(replacement?.notes ?? []),
    ];
    const step = {
      ...outline,
      ...impact,
      ...losses,
      ...renames.get(outline.key),
      restartsPods: (impact.restartsPods ?? 0) + (behind.get(outline.key) ?? 0) || undefined,
      staleConsumers: staleConsumers.get(outline.key),
      notes: notes.length > 0 ? notes : undefined,
    };
    return [step.key, { ...decision, step, cascade, remedy, disposable }];
  });
  return {
    planned: new Map(planned),
    removals,
    kept,
    retiring,
    foreseen: findings,
    delegated,
    plannedPatches: new Map(patching.map((one) => [one.step.key, { ...one, step: withStale(one.step) }])),
    leavingPatches: leaving.map((one) => ({ ...one, step: one.step && withStale(one.step) })),
  };
}
