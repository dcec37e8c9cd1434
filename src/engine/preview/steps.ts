// Makes each step, once: from its own decision, and from what can be known only when all are decided.

import { downtimeOfUpdate, isMidRollout, podsKept, podsRestarted, runningPods } from "../../plan/blast-radius.js";
import type { Step } from "../../plan/plan.js";
import { nameOf } from "../../plan/summary.js";
import { refOf } from "../../resource/identity.js";
import { cascadeOf } from "./cascade.js";
import { findRenames, findStaleConsumers } from "./config-changes.js";
import type { PlanContext } from "./context.js";
import { DestructiveSteps } from "./destructive.js";
import { findUsers } from "./in-use.js";
import type { Cascade, Decided, Decision, Planned, Removal } from "./proposal.js";
import type { PruneDecision } from "./prune.js";
import { hookNotes } from "./release-parts.js";
import { findRetiring } from "./retiring.js";
import { switchServicesLast } from "./service-switch.js";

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

export const uidsToDelete = (removals: Removal[]) =>
  new Set(removals.flatMap(({ step, live }) => (step && live?.metadata.uid) || []));

export async function makeSteps(
  context: PlanContext,
  decisions: Decision[],
  pruned: PruneDecision[],
): Promise<Pick<Decided, "planned" | "removals" | "kept" | "retiring">> {
  const retiring = await findRetiring(context, decisions, pruned);
  switchServicesLast(context, decisions, pruned, retiring);
  const users = await findUsers(context, decisions, pruned, retiring);
  const destructive = new DestructiveSteps(context, decisions, pruned);
  const kept: Step[] = [];
  const removals: Removal[] = [];
  for (const decision of pruned) {
    const { deletes, ...removal } = decision;
    const { key, entry, cascade } = removal;
    const name = { ...nameOf(entry.manifest), source: entry.source, usedBy: users.get(key) };
    if (!deletes) removals.push(removal);
    else if (name.usedBy && context.scope.kind !== "destroy") kept.push({ action: "same", ...name });
    else {
      const { dataLoss, notes, ...consent } = await destructive.ofDeletion(decision);
      const step: Step = { action: "delete", ...name, ...deletes, dataLoss, notes, alsoDeletes: cascade?.alsoDeletes };
      removals.push({ ...removal, ...consent, step });
    }
  }

  const toDelete = uidsToDelete(removals);
  const impacts = await Promise.all(decisions.map((decision) => impactOf(context, decision, toDelete)));
  const restarting = new Set(
    decisions.filter((_, index) => impacts[index]?.restartsPods).map(({ outline }) => refOf(outline)),
  );
  const staleConsumers = await findStaleConsumers(context, decisions, restarting);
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
      staleConsumers: staleConsumers.get(outline.key),
      notes: notes.length > 0 ? notes : undefined,
    };
    return [step.key, { ...decision, step, cascade, remedy, disposable }];
  });
  return { planned: new Map(planned), removals, kept, retiring };
}
