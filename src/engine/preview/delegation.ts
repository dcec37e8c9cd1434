// What a Rollout or a Canary means for the plan of the workload that it rolls out, and for that workload's Services.

import { ignoring } from "../../cluster/api-error.js";
import { runningPods } from "../../plan/blast-radius.js";
import { type ApplyInput, REPLICAS } from "../../plan/body.js";
import { covers } from "../../plan/covers.js";
import { deployToolOf, holds, otherEntries, yieldsToManifest } from "../../plan/fields/managers.js";
import { guardsOf } from "../../plan/guards.js";
import { sameContent } from "../../plan/restart.js";
import {
  CANARY,
  keyBeside,
  primaryOf,
  ROLLOUT,
  ROLLOUT_CONTROLLERS,
  servicesOf,
  targetKeyOf,
  targetOf,
  trackedConfigOf,
} from "../../resource/delegation.js";
import { RefusedError } from "../../resource/errors.js";
import { groupKind, keyFor, refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { isConfig } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import { podTemplatesOf, rollsPods } from "../../resource/pods.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { isUnverified } from "../../state/history.js";
import { readableKind } from "../live-objects.js";
import { isAwaited } from "../needs/aftermath.js";
import type { FieldsContext, PlanContext } from "./context.js";
import type { Decision, DelegatedRelease } from "./proposal.js";

const nameOf = ({ kind, metadata }: KubeObject) => `${kind}/${metadata.name}`;

/** The keys of the objects to which a controller writes. */
const writtenBy = (controller: KubeObject) =>
  [targetKeyOf(controller) ?? [], servicesOf(controller).map((service) => keyBeside(controller, service))].flat();

function isLeaving({ pruneCandidates, scope, targeted, liveObjects }: FieldsContext, key: string): boolean {
  const entry = pruneCandidates.get(key);
  const isPruned = entry && !scope.keeps && scope.mayDelete(key) && (scope.sweeps(key) || targeted.has(key));
  return Boolean(isPruned && !guardsOf(entry, liveObjects.get(key)).retainOnDelete);
}

/** A namespace's live Rollouts and Canaries. `hidden`: the kinds that may not be listed. */
async function liveControllers({ list }: FieldsContext, namespace: string) {
  const lists = await Promise.all(ROLLOUT_CONTROLLERS.map((kind) => list(kind, namespace)));
  return {
    all: lists.flatMap((items) => items ?? []),
    hidden: ROLLOUT_CONTROLLERS.filter((_, index) => !lists[index]),
  };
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
/** The kind of controller that each field manager acts for. */
const MANAGERS = new Map([
  ["flagger", CANARY],
  ["rollouts-controller", ROLLOUT],
]);

export interface Delegated {
  input: ApplyInput;
  notes: string[];
}

/**
 * Leaves a controller the fields that it has written. Once it has gone, or is about to, they return to the manifest.
 * Undefined if no such controller holds a field of the object.
 */
export async function delegatedFields(
  context: FieldsContext,
  { key, id }: ResolvedResource,
  live: KubeObject,
  input: ApplyInput,
): Promise<Delegated | undefined> {
  const others = otherEntries(live).filter(
    ({ manager, subresource }) => !subresource && !yieldsToManifest(manager, live) && !deployToolOf(manager),
  );
  const fields = (FIELDS.get(groupKind(id)) ?? []).filter((path) => others.some((entry) => holds(entry, path)));
  if (fields.length === 0) return undefined;
  const managers = others.filter((entry) => fields.some((path) => holds(entry, path))).map(({ manager }) => manager);
  const { all, hidden } = await liveControllers(context, id.namespace);
  const former = all.filter((one) => writtenBy(one).includes(key));
  const declared = context.objects.flatMap(({ manifest }) =>
    targetOf(manifest) && writtenBy(manifest).includes(key) ? manifest : [],
  );
  const isInInput = (one: KubeObject) => context.objects.some((object) => object.key === keyFor(one));
  const [holder] = [...declared, ...former.filter((one) => !isInInput(one) && !isLeaving(context, keyFor(one)))];
  const leaving = former.find((one) => isLeaving(context, keyFor(one)));
  if (holder && leaving && [holder, leaving].some((one) => groupKind(one) === CANARY)) {
    throw new RefusedError({
      message: `would pass from ${nameOf(leaving)} to ${nameOf(holder)}, and have no pods in between`,
      hint: `Remove ${nameOf(leaving)} in one run, and add ${nameOf(holder)} in the next.`,
    });
  }
  const holderKind = holder
    ? groupKind(holder)
    : hidden.find((kind) => managers.some((one) => MANAGERS.get(one) === kind));
  if (holderKind) {
    // Argo only adds a key to a selector, which stays as any controller's does.
    const left = fields.filter((path) => path === REPLICAS || (id.kind === "Service" && holderKind === CANARY));
    const differs = (path: Path) => !covers(at(live, ...path), at(input.manifest, ...path) ?? at(live, ...path));
    const ignoreChanges = [
      ...(input.options.ignoreChanges ?? []),
      ...left.filter((path) => path !== REPLICAS).map(formatPath),
    ];
    return {
      input: { ...input, autoscaled: left.includes(REPLICAS), options: { ...input.options, ignoreChanges } },
      notes: left.filter(differs).map((path) => `${path.at(-1)} is left to ${holder ? nameOf(holder) : managers[0]}`),
    };
  }
  const yielding = managers.filter((manager) => former.length > 0 || MANAGERS.has(manager));
  if (yielding.length === 0) return undefined;
  return {
    input: { ...input, formerManagers: [...input.formerManagers, ...yielding], takesBack: former.map(keyFor) },
    notes: [`takes ${fields.map((path) => path.at(-1)).join(" and ")} back from ${yielding.join(", ")}`],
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
  // The release of a run that failed, or did not wait, is still owed its verdict.
  const isOwed = ({ object }: Decision) => isUnverified(context.document) && rollsPods(object.manifest);
  const concerned = new Map(decisions.filter((one) => changes(one) || isOwed(one)).map((one) => [one.object.key, one]));
  const finding = [...new Set([...concerned.values()].map(({ object }) => object.id.namespace))].map(
    async (namespace) => {
      const { all, hidden } = await liveControllers(context, namespace);
      for (const { object, live } of [...concerned.values()].filter(
        ({ object }) => object.id.namespace === namespace,
      )) {
        const kind = hidden.find(
          (one) => live && otherEntries(live).some(({ manager }) => MANAGERS.get(manager) === one),
        );
        if (!kind || !rollsPods(object.manifest) || !isAwaited(context, object)) continue;
        throw new RefusedError({
          object: refOf(object.id),
          source: object.source,
          message: `is rolled out by a ${kind.split(".")[0]}, whose verdict this account may not read`,
          hint: `Let the account list and watch ${kind}, or set kdeploy.dev/skip-await: "true".`,
        });
      }
      return all;
    },
  );
  return (await Promise.all(finding)).flat().flatMap((live) => {
    const [key, target, api] = [keyFor(live), targetKeyOf(live), readableKind(context.discovery, live)];
    const watched = [target ?? [], trackedConfigOf(live).map((config) => keyBeside(live, config))].flat();
    const sources = watched.flatMap((one) => concerned.get(one) ?? []);
    if (!api || !target || sources.length === 0 || isLeaving(context, key) || live.metadata.deletionTimestamp)
      return [];
    const written = sources.filter(changes);
    const formerTemplates =
      written.length > 0 ? written.flatMap((one) => (one.live ? podTemplatesOf(one.live) : [])) : undefined;
    return {
      key,
      api,
      live,
      sources: (formerTemplates ? written : sources).map(({ object }) => object.key),
      formerTemplates,
    };
  });
}

/** The pods that a release restarts are its controller's. Gives them by the key of the step that shows them. */
export async function delegatedPods(
  { cluster, discovery }: PlanContext,
  releases: DelegatedRelease[],
): Promise<Map<string, number>> {
  const counting = releases.map(
    async ({ live, sources: [source = ""], formerTemplates }): Promise<[string, number]> => {
      const target = formerTemplates && targetOf(live);
      const api = target && groupKind(live) === CANARY && discovery.preferred("apps", target.kind);
      const serving = api
        ? await cluster.get(api, { ...primaryOf(target), namespace: live.metadata.namespace }).catch(ignoring(403))
        : live;
      return [source, target && serving ? runningPods(serving) : 0];
    },
  );
  return new Map(await Promise.all(counting));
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
