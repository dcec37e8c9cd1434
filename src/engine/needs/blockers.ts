// Pruning comes last, unless the pruned object stands in the way of a write. Then it is deleted first.

import { touches } from "../../graph/backends.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import { holdingsOf, scaleTargetOf, WEBHOOKS } from "../../graph/needs.js";
import { runningPods } from "../../plan/blast-radius.js";
import { isDenial } from "../../plan/immutable.js";
import { podOf, quotaUsage } from "../../plan/quota.js";
import { groupKind, identityOf, keyFor } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, textsAt } from "../../resource/path.js";
import { matchesSelector, podsWanted, podTemplateOf, readyPods, rollsPods } from "../../resource/pods.js";
import { amountsOverQuota } from "../../resource/quantity.js";
import type { PlanContext } from "../preview/context.js";
import { isConsulted } from "../preview/dry-run-skip.js";
import type { Blocker, Decision } from "../preview/proposal.js";
import { type Aftermath, nextOf } from "./aftermath.js";
import { commandFor, nameIn } from "./wording.js";

/** The live objects that have left the input of a run that prunes. */
function toBePruned({ scope, pruneCandidates, liveObjects }: PlanContext): KubeObject[] {
  return scope.prunes ? [...pruneCandidates.keys()].flatMap((key) => liveObjects.get(key) ?? []) : [];
}

export function sharedHoldings(wanting: KubeObject, holder: KubeObject) {
  const held = holdingsOf(holder);
  return holdingsOf(wanting).filter((one) => held.some((other) => deepEqual(one, other)));
}

const sameNodes = (a: KubeObject, b: KubeObject) =>
  [a, b].every((one) => groupKind(one) === "DaemonSet.apps") &&
  ["nodeSelector", "affinity"].every((field) =>
    deepEqual(at(podTemplateOf(a), "spec", field), at(podTemplateOf(b), "spec", field)),
  );

/** What a pruned object holds that `next` cannot get beside it, whatever the nodes and the policies are. */
async function contested({ list }: PlanContext, next: KubeObject, live: KubeObject): Promise<string | undefined> {
  const hasPods = runningPods(live) > 0 && podsWanted(next) > 0;
  for (const { thing, namespace = "", sure } of sharedHoldings(next, live)) {
    if (sure || (hasPods && thing.startsWith("the host port ") && sameNodes(next, live))) return thing;
    const claims = hasPods && thing.startsWith("the claim ") ? await list("PersistentVolumeClaim", namespace) : [];
    const claim = claims?.find(({ metadata }) => thing === `the claim ${metadata.name}`);
    if (textsAt(claim, "spec", "accessModes").includes("ReadWriteOncePod")) return thing;
  }
  return undefined;
}

/** A pruned autoscaler would undo a write's `replicas`, and a pruned mutating webhook would change what it sends. */
function undoes(aftermath: Aftermath, live: KubeObject, { object, writes }: Decision): boolean {
  if (!writes) return false;
  if (groupKind(live) !== WEBHOOKS[1]) return scaleTargetOf(live).includes(object.key);
  // Under another name the webhook is meant to go on, with no gap.
  const isRenamed = aftermath.changes.some((one) => !one.live && groupKind(one.object.id) === groupKind(live));
  const plural = aftermath.decisions.get(object.key)?.api.plural;
  const namespace = aftermath.before.get(namespaceKey(object.id.namespace));
  return (
    !isRenamed &&
    objectsAt(live, "webhooks").some((webhook) => touches(webhook, object.manifest, plural, namespace?.metadata.labels))
  );
}

/** The blockers that the objects themselves show. */
export async function findBlockers(aftermath: Aftermath): Promise<Blocker[]> {
  const { context, decisions } = aftermath;
  const candidates = toBePruned(context).filter(
    (live) => holdingsOf(live).length + scaleTargetOf(live).length > 0 || groupKind(live) === WEBHOOKS[1],
  );
  // An unchanged workload may be waiting since an earlier run. Other holders show no such sign, and cost nothing to ask.
  const wanting = [...(candidates.length > 0 ? decisions.values() : [])].filter(
    ({ outline, live }) => outline.action !== "same" || (live && readyPods(live) === 0),
  );
  const blockers: Blocker[] = [];
  for (const live of candidates) {
    for (const decision of wanting) {
      const pair = { key: keyFor(live), blocks: decision.object.key };
      const holds = await contested(context, nextOf(decision), live);
      if (holds) blockers.push({ ...pair, holds });
      else if (aftermath.deletions.has(pair.key) && undoes(aftermath, live, decision))
        blockers.push({ ...pair, undoes: true });
    }
  }
  return blockers;
}

/**
 * The pruned objects that may be the cause of a refusal or a failure. `sure`: the message names them, or what they
 * hold. Nothing is deleted first on a guess.
 */
export function blockersIn(
  context: PlanContext,
  manifest: KubeObject,
  message: string,
): (Blocker & { live: KubeObject; sure: boolean })[] {
  const candidates = toBePruned(context);
  const blocker = (live: KubeObject, sure: boolean, holds?: string) => ({
    key: keyFor(live),
    blocks: keyFor(manifest),
    holds,
    live,
    sure,
  });
  const admission = candidates.filter(
    (live) => groupKind(live) !== "Namespace" && isConsulted(message, live, manifest),
  );
  if (admission.length > 0) return admission.map((live) => blocker(live, true));

  const near = candidates.filter(({ metadata }) => metadata.namespace === manifest.metadata.namespace);
  const amounts = amountsOverQuota(message);
  if (amounts.length > 0) {
    const podsUse = (live: KubeObject, resource: string) =>
      runningPods(live) > 0 && quotaUsage(podOf(podTemplateOf(live)), resource) > 0;
    const holders = near.filter((live) =>
      amounts.some(({ resource }) => quotaUsage(live, resource) > 0 || podsUse(live, resource)),
    );
    const freed = (resource: string) => holders.reduce((sum, live) => sum + quotaUsage(live, resource), 0);
    const fits = amounts.every(
      ({ resource, requested, used, limited }) => used - freed(resource) + requested <= limited,
    );
    const thing = `some of the quota for ${amounts.map(({ resource }) => resource).join(" and ")}`;
    return holders.map((live) => blocker(live, fits, thing));
  }

  if (/anti-affinity/.test(message)) {
    const repels = (one: KubeObject, other: KubeObject) =>
      objectsAt(
        podTemplateOf(one),
        "spec",
        "affinity",
        "podAntiAffinity",
        "requiredDuringSchedulingIgnoredDuringExecution",
      ).some(({ labelSelector }) => matchesSelector(labelSelector, at(podTemplateOf(other), "metadata", "labels")));
    const rivals = near.filter((live) => rollsPods(live) && (repels(manifest, live) || repels(live, manifest)));
    return rivals.map((live) => blocker(live, false, "the nodes that the new pods may not share"));
  }

  const speaksOf = (thing: string) => {
    if (thing.startsWith("the claim ")) return /ReadWriteOncePod|Multi-Attach/.test(message);
    // A policy may deny for any reason, so its message must speak of a host.
    if (isDenial(message)) return /host/i.test(message) || message.includes(thing.replace(/.* /, ""));
    return /already allocated|free ports/.test(message);
  };
  return candidates.flatMap((live) => {
    const held = sharedHoldings(manifest, live).find(({ thing }) => speaksOf(thing));
    const isNamed = message.includes(`${live.metadata.namespace}/${live.metadata.name}`);
    return held ? blocker(live, held.sure || isNamed, held.thing) : [];
  });
}

/** The hint that gives the command which deletes these first. */
export function howToFree(context: PlanContext, blockers: (Blocker & { live: KubeObject })[]): string {
  const names = blockers.map(({ key }) => nameIn(context.document.namespace, key)).join(" and ");
  const [plural, thing] = [blockers.length > 1, blockers[0]?.holds];
  const what = thing ? `still ${plural ? "hold" : "holds"} ${thing}` : `${plural ? "are" : "is"} in the way`;
  const command = commandFor(
    context,
    blockers.map(({ live }) => identityOf(live)),
  );
  return `${names} ${what}, and this run would prune only after it has applied. Delete first, then run again:\n${command}`;
}

/** If a pruned object may be the cause of what `message` reports: what to do. */
export function blockerHint(context: PlanContext, manifest: KubeObject, message: string): string | undefined {
  const blockers = blockersIn(context, manifest, message);
  return blockers.length > 0 ? howToFree(context, blockers) : undefined;
}
