// Will what works now still work afterwards, and can the new pods start? This evaluates the table in `graph/needs.ts`
// on the cluster as the plan would leave it, and says what follows for each step.

import { runningPods } from "../../plan/blast-radius.js";
import { guardsOf } from "../../plan/guards.js";
import type { Problem } from "../../resource/errors.js";
import { groupKind, identityOf, keyFor, parseKey, refOf } from "../../resource/identity.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { podTemplateOf, readyPods } from "../../resource/pods.js";
import { shellWord } from "../../resource/shell.js";
import { firstFew } from "../checks/check.js";
import type { PlanContext } from "../preview/context.js";
import { rerunOnRelease } from "../preview/on-release.js";
import type { Blocker, Decision, Finding, PatchChange, Retiring } from "../preview/proposal.js";
import type { PruneDecision } from "../preview/prune.js";
import { Aftermath, isAwaited, nextOf } from "./aftermath.js";
import { findBlockers, howToFree } from "./blockers.js";
import { findBroken } from "./broken.js";
import { addClaimForecast } from "./claims.js";
import { creatorTest } from "./creators.js";
import { Forecaster } from "./forecast.js";
import { decideFates, type Fate, isKept } from "./kept.js";
import { underNewLimits } from "./limits.js";
import { addQuotaForecasts, replacementsOverQuota } from "./quota.js";
import { readServicesAtRisk, switchServicesLast } from "./services.js";
import { commandFor, nameIn, placeOf } from "./wording.js";

export interface Foreseen {
  /** With the Jobs that run again, and with what could not be checked of their pods. */
  decisions: Decision[];
  /** By the key of a deletion. */
  fates: Map<string, Fate>;
  /** By the key of a deletion that comes first, the writes that wait for it. */
  first: Map<string, Blocker[]>;
  findings: Finding[];
}

function tellFate(context: PlanContext, { key, entry, live }: PruneDecision, fate: Fate): Finding[] {
  const id = parseKey(key);
  const place = { object: refOf(id), source: entry.source };
  const names = (keys: string[]) => firstFew(keys.map((other) => nameIn(id.namespace, other)));
  // Only the need of a workload's pods is put aside by naming the workload.
  const anyway = live && podTemplateOf(live) ? ` To delete it now:\n${commandFor(context, [id])}` : "";
  if (fate.usedBy && context.scope.kind === "destroy") {
    const { stack, namespace } = context.document;
    const words = [nameIn(namespace, key), "--stack", stack, "-n", namespace];
    const hint = `Remove what needs it first, or leave it in the cluster with \`kdeploy stack forget ${words.map(shellWord).join(" ")}\`.${anyway}`;
    return [{ ...place, message: `would be deleted, but is still used by ${names(fate.usedBy)}`, hint }];
  }
  if (isKept(fate)) {
    const why = fate.unseen
      ? `${names(fate.unseen)} has not been seen ready`
      : `it is still used by ${names(fate.usedBy ?? [])}`;
    const hint = fate.unseen
      ? `A later run prunes it once its successor is ready.${anyway}`
      : "A later run prunes it once nothing needs it. If it should stay, put it back in the input.";
    return [{ ...place, warning: true, message: `has left the input, but is kept: ${why}`, hint }];
  }
  if (!fate.abandons?.length) return [];
  const held = fate.abandons.filter(({ metadata }) => metadata.finalizers?.length);
  const hint =
    held.length > 0
      ? "Those with a finalizer cannot be deleted until the operator is back. Delete them first."
      : undefined;
  const left = names([...new Set([...held, ...fate.abandons])].map(keyFor));
  return [{ ...place, warning: true, message: `is deleted, which leaves no controller for ${left}`, hint }];
}

/** Deleting a workload ahead of its successor stops its service. That needs the consent that a replacement needs. */
function mayGoFirst(context: PlanContext, { key, entry, live }: PruneDecision, next: KubeObject): boolean {
  // A claim would not go while the pods that mount it run.
  if (!live || groupKind(live) === "PersistentVolumeClaim") return false;
  const recreates = [live, next].some((one) => at(one, "spec", "strategy", "type") === "Recreate");
  const hasConsent = recreates || context.targeted.has(key) || guardsOf(entry, live).disposable;
  return !podTemplateOf(live) || readyPods(live) === 0 || Boolean(hasConsent);
}

/** Puts the blockers of one write first, or says why they cannot go. */
function settle(aftermath: Aftermath, { fates, first }: Foreseen, blocked: Decision, blockers: Blocker[]): Problem[] {
  const { context, deletions, before } = aftermath;
  const distinct = [...new Map(blockers.toReversed().map((one) => [one.key, one])).values()];
  const goes = ({ key }: Blocker) => {
    const pruned = deletions.get(key);
    return pruned && !isKept(fates.get(key)) && mayGoFirst(context, pruned, nextOf(blocked));
  };
  for (const blocker of distinct.filter(goes)) getOrCreate(first, blocker.key, () => []).push(blocker);
  const stuck = distinct.flatMap((one) => {
    const live = before.get(one.key);
    return live && !one.undoes && !goes(one) ? { ...one, live } : [];
  });
  const [one] = stuck;
  if (!one) return [];
  const name = nameIn(blocked.object.id.namespace, one.key);
  const users = fates.get(one.key)?.usedBy?.map((key) => nameIn(identityOf(one.live).namespace, key));
  const isRetained = context.scope.whole && !deletions.has(one.key);
  return [
    {
      ...placeOf(blocked),
      message: one.holds ? `needs ${one.holds}, which is in use` : `would be refused by ${name}`,
      hint: users
        ? `${name} has left the input, but is still used by ${firstFew(users)}. Change that reference too.`
        : isRetained
          ? `${name} leaves the stack and stays in the cluster. Delete it with kubectl, then run again.`
          : howToFree(context, stuck),
    },
  ];
}

/** `hooks`: the manifests of the hooks that this run owes. An unchanged stack costs no request here. */
export async function foresee(
  context: PlanContext,
  planned: {
    decisions: Decision[];
    pruned: PruneDecision[];
    retiring: Retiring[];
    hooks: KubeObject[];
    patches: PatchChange[];
  },
): Promise<Foreseen> {
  const { pruned, retiring, hooks, patches } = planned;
  const { request, scope } = context;
  const isQuiet =
    pruned.length + patches.length === 0 && planned.decisions.every(({ outline }) => outline.action === "same");
  const owed = isQuiet ? await rerunOnRelease(context, planned.decisions, false) : undefined;
  if (owed === planned.decisions) return { decisions: owed, fates: new Map(), first: new Map(), findings: [] };

  const aftermath = new Aftermath(context, planned.decisions, pruned, retiring, patches);
  const [services, holders] = await Promise.all([readServicesAtRisk(aftermath), findBlockers(aftermath)]);
  const { fates, gone } = await decideFates(aftermath, services, new Set(holders.map(({ key }) => key)));
  const deletes = [...fates.values()].some((fate) => !isKept(fate));
  const decisions = owed ?? (await rerunOnRelease(context, planned.decisions, deletes || patches.length > 0));

  const mayBeCreated = creatorTest(aftermath, hooks);
  const waiting = new Set([...fates].flatMap(([key, { unseen, usedBy }]) => (unseen && !usedBy ? key : [])));
  const [forecasts, broken, overQuota] = await Promise.all([
    new Forecaster(aftermath, hooks, mayBeCreated).forecasts(decisions),
    findBroken(aftermath, { services, gone, waiting }, mayBeCreated),
    replacementsOverQuota(aftermath),
  ]);
  await Promise.all(forecasts.map((forecast) => addClaimForecast(aftermath, forecast, mayBeCreated)));
  forecasts.push(...(await underNewLimits(aftermath, forecasts)));
  await addQuotaForecasts(aftermath, forecasts);
  const crowded = forecasts.filter(({ needsFreedRoom }) => needsFreedRoom);
  switchServicesLast(aftermath, new Set(crowded.map(({ decision }) => decision.object.id.namespace)));

  const byKey = new Map(forecasts.map((forecast) => [forecast.decision.object.key, forecast]));
  const foreseen: Foreseen = { decisions: [], fates, first: new Map(), findings: [...broken, ...overQuota] };
  for (const [key, deletion] of aftermath.deletions)
    foreseen.findings.push(...tellFate(context, deletion, fates.get(key) ?? {}));
  for (const decision of decisions) {
    const { object, outline, live, blockers = [] } = decision;
    const { doom = [], unchecked, blockers: ofPods = [] } = byKey.get(object.key) ?? {};
    const certain = [...blockers, ...holders.filter(({ blocks }) => blocks === object.key)];
    const stuck = settle(aftermath, foreseen, decision, certain);
    const forecast = [
      ...doom.map((problem) => ({ ...placeOf(decision), ...problem })),
      ...(stuck.length > 0 || doom.length > 0 ? [] : settle(aftermath, foreseen, decision, ofPods)),
    ];
    const mayFail = !request.failFast || (!isAwaited(context, object) && (!live || runningPods(live) === 0));
    foreseen.findings.push(...stuck, ...forecast.map((one): Finding => (mayFail ? { ...one, warning: true } : one)));
    foreseen.decisions.push(
      unchecked && !outline.unchecked ? { ...decision, outline: { ...outline, unchecked } } : decision,
    );
  }
  // Nobody is there to mend the rollback of a failed run, and stopping it would leave the failure in place.
  if (scope.kind === "undo") foreseen.findings = foreseen.findings.map((one) => ({ ...one, warning: true }));
  return foreseen;
}
