// What a Rollout or a Canary means for the plan of the workload that it rolls out, and for that workload's Services.

import { type ApplyInput, REPLICAS } from "../../plan/body.js";
import { deployToolOf, holds, otherEntries, yieldsToManifest } from "../../plan/fields/managers.js";
import { guardsOf } from "../../plan/guards.js";
import { isConfig, sameContent } from "../../plan/restart.js";
import {
  CANARY,
  keyBeside,
  ROLLOUT_CONTROLLERS,
  servicesOf,
  targetKeyOf,
  trackedConfigOf,
} from "../../resource/delegation.js";
import { groupKind, identityOf, keyOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import { podTemplatesOf, rollsPods } from "../../resource/pods.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { readableKind } from "../live-objects.js";
import type { PlanContext } from "./context.js";
import type { Decision, DelegatedRelease } from "./proposal.js";

const keyFor = (object: KubeObject) => keyOf(identityOf(object));

/** The keys of the objects to which a controller writes. */
const writtenBy = (controller: KubeObject) =>
  [targetKeyOf(controller) ?? [], servicesOf(controller).map((service) => keyBeside(controller, service))].flat();

function isLeaving({ pruneCandidates, scope, targeted, liveObjects }: PlanContext, key: string): boolean {
  const entry = pruneCandidates.get(key);
  const isPruned = entry && !scope.keeps && scope.mayDelete(key) && (scope.whole || targeted.has(key));
  return Boolean(isPruned && !guardsOf(entry, liveObjects.get(key)).retainOnDelete);
}

/** A namespace's live Rollouts and Canaries. Where they may not be listed, only the stack's are known. */
async function liveControllers({ list, liveObjects }: PlanContext, namespace: string) {
  const lists = await Promise.all(ROLLOUT_CONTROLLERS.map((kind) => list(kind, namespace)));
  const members = lists.includes(undefined) ? [...liveObjects.entries()].map(([, live]) => live) : [];
  const found = [
    ...lists.flatMap((items) => items ?? []),
    ...members.filter((one) => ROLLOUT_CONTROLLERS.includes(groupKind(one))),
  ];
  return { all: [...new Map(found.map((one) => [keyFor(one), one])).values()], complete: !lists.includes(undefined) };
}

/** Under --target: the objects that must be put right before the targeted controllers are pruned. */
export function leftByControllers(context: PlanContext): string[] {
  return [...context.pruneCandidates].flatMap(([key, { manifest }]) =>
    ROLLOUT_CONTROLLERS.includes(groupKind(manifest)) && isLeaving(context, key) ? writtenBy(manifest) : [],
  );
}

/** The fields that these controllers write, by the kind of object. */
const FIELDS = new Map<string, Path[]>([
  ["Deployment.apps", [REPLICAS]],
  ["DaemonSet.apps", [["spec", "template", "spec", "nodeSelector"]]],
  ["Service", ["selector", "ports"].map((field) => ["spec", field])],
]);
const MANAGERS = ["flagger", "rollouts-controller"];

export interface Delegated {
  input: ApplyInput;
  notes: string[];
}

/**
 * Leaves a controller the fields that it has written. Once it has gone, or is about to, they return to the manifest.
 * Undefined if no such controller holds a field of the object.
 */
export async function delegatedFields(
  context: PlanContext,
  { key, id }: ResolvedResource,
  live: KubeObject,
  input: ApplyInput,
): Promise<Delegated | undefined> {
  const others = otherEntries(live).filter(
    ({ manager, subresource }) => !subresource && !yieldsToManifest(manager, live) && !deployToolOf(manager),
  );
  const fields = (FIELDS.get(groupKind(id)) ?? []).filter((path) => others.some((entry) => holds(entry, path)));
  if (fields.length === 0) return undefined;
  const { all, complete } = await liveControllers(context, id.namespace);
  const declared = new Map(context.objects.map((one) => [one.key, one.manifest]));
  const former = all.filter((one) => writtenBy(one).includes(key));
  const holder = former.find(
    (one) => !isLeaving(context, keyFor(one)) && writtenBy(declared.get(keyFor(one)) ?? one).includes(key),
  );
  if (holder) {
    // Argo only adds a key to a selector, which stays as any controller's does.
    const left = fields.filter((path) => path === REPLICAS || (id.kind === "Service" && groupKind(holder) === CANARY));
    const differs = (path: Path) =>
      at(input.manifest, ...path) !== undefined && !deepEqual(at(input.manifest, ...path), at(live, ...path));
    const ignoreChanges = [
      ...(input.options.ignoreChanges ?? []),
      ...left.filter((path) => path !== REPLICAS).map(formatPath),
    ];
    return {
      input: { ...input, autoscaled: left.includes(REPLICAS), options: { ...input.options, ignoreChanges } },
      notes: left.filter(differs).map((path) => `${path.at(-1)} is left to ${holder.kind}/${holder.metadata.name}`),
    };
  }
  const managers = others
    .filter((entry) => fields.some((path) => holds(entry, path)))
    .flatMap(({ manager }) => (former.length > 0 || (complete && MANAGERS.includes(manager)) ? manager : []));
  if (managers.length === 0) return undefined;
  return {
    input: { ...input, formerManagers: [...input.formerManagers, ...managers], takesBack: former.map(keyFor) },
    notes: [`takes ${fields.map((path) => path.at(-1)).join(" and ")} back from ${managers.join(", ")}`],
  };
}

export const changesTemplates = ({ live, next, outline }: Decision): boolean =>
  outline.action !== "same" && live !== undefined && !deepEqual(podTemplatesOf(live), podTemplatesOf(next ?? live));

/** Finds the releases, whether or not their controllers are of the stack. It costs no request where neither kind is served. */
export async function findDelegatedReleases(context: PlanContext, decisions: Decision[]): Promise<DelegatedRelease[]> {
  const changes = (one: Decision) =>
    isConfig(one.object.manifest)
      ? one.outline.action !== "same" && !(one.live && sameContent(one.live, one.next ?? one.live))
      : rollsPods(one.object.manifest) && (changesTemplates(one) || one.outline.action === "create");
  const changing = new Map(decisions.filter(changes).map((one) => [one.object.key, one]));
  const namespaces = new Set([...changing.values()].map(({ object }) => object.id.namespace));
  const found = await Promise.all([...namespaces].map((namespace) => liveControllers(context, namespace)));
  return found
    .flatMap(({ all }) => all)
    .flatMap((live) => {
      const [key, target, api] = [keyFor(live), targetKeyOf(live), readableKind(context.discovery, live)];
      const watched = [target ?? [], trackedConfigOf(live).map((config) => keyBeside(live, config))].flat();
      const sources = watched.filter((one) => changing.has(one));
      if (!api || !target || sources.length === 0 || isLeaving(context, key) || live.metadata.deletionTimestamp)
        return [];
      const former = changing.get(target)?.live;
      return { key, api, live, sources, formerTemplates: former ? podTemplatesOf(former) : [] };
    });
}

/** A Service that returns to its manifest's selector does so once the pods behind that are ready. */
export function returnServicesLast({ graph, liveObjects }: PlanContext, decisions: Decision[]): void {
  for (const { object, input } of decisions.filter(({ object }) => object.id.kind === "Service")) {
    const targets = (input.takesBack ?? []).flatMap((key) => {
      const controller = liveObjects.get(key);
      return (controller && targetKeyOf(controller)) ?? [];
    });
    for (const to of targets) graph.reverse({ from: object.key, to, kind: "ready" });
  }
}
