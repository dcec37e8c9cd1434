// The tasks of the input's objects: each is written once its edges allow, and then awaited.

import { PODS, REPLICA_SETS } from "../../cluster/core-kinds.js";
import type { Step } from "../../plan/plan.js";
import { nameOf } from "../../plan/summary.js";
import { expires } from "../../plan/unchanged.js";
import { targetKeyOf } from "../../resource/delegation.js";
import { identityOf, keyOf, parseKey, refOf } from "../../resource/identity.js";
import { definedKind, isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { podTemplatesOf } from "../../resource/pods.js";
import { hookEvents, runsToEnd } from "../../resource/release.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { groupName, isGroupKey } from "../../resource/resource.js";
import { onRelease } from "../../state/document.js";
import { changesTemplates } from "../preview/delegation.js";
import {
  allPlanned,
  type Decided,
  type DelegatedRelease,
  type LeavingPatch,
  type Planned,
} from "../preview/proposal.js";
import { partOf } from "../preview/release-parts.js";
import { CLAIMS, expansionOf } from "../preview/replacement/claim-expansion.js";
import type { Change } from "../wait/contract.js";
import type { Operation, Task, TaskList } from "./task.js";
import { milestoneOf } from "./task.js";

/** --skip-await spares CRDs: their instances cannot be written before they are established. As under Helm, a hook is always awaited. */
export function withSkipAwait(object: ResolvedResource, skipAwait: boolean | undefined): ResolvedResource {
  const { manifest, options } = object;
  if (partOf(object) && hookEvents(manifest).length > 0 && runsToEnd(manifest))
    return { ...object, options: { ...options, skipAwait: false } };
  return skipAwait ? { ...object, options: { ...options, skipAwait: !definedKind(manifest) } } : object;
}

/**
 * Turns the graph's edges into those of tasks. An unchanged object or a group writes nothing, and passes its own edges
 * on: what waits for an unchanged Service also waits for the migration that the Service depends on.
 */
class Edges {
  /** The keys whose edges have been passed on, or are about to be. */
  readonly #passing = new Set<string>();
  readonly #planned: ReturnType<typeof allPlanned>;

  constructor(
    private readonly list: TaskList,
    private readonly decided: Decided,
  ) {
    this.#planned = allPlanned(decided);
  }

  /** Readiness takes longest, so those edges come first, and are what a blocked row shows. */
  of(key: string): string[] {
    const edges = [...this.decided.graph.edgesOf(key)];
    edges.sort(([, a], [, b]) => Number(b === "ready") - Number(a === "ready"));
    return edges.flatMap(([to, when]) => {
      const planned = this.#planned.get(to);
      if (planned?.writes) return milestoneOf(to, when);
      if (!planned && !isGroupKey(to)) return [];
      this.#passing.add(to);
      return [...(planned && when === "ready" ? [milestoneOf(to, when)] : []), `edges of ${to}`];
    });
  }

  /** The keys of the objects outside the stack that an object waits for. */
  #outside(key: string): string[] {
    const [{ outside, graph }, planned] = [this.decided, this.#planned];
    const through = new Set(outside.size > 0 ? [key] : []);
    for (const from of through)
      for (const to of graph.edgesOf(from).keys()) if (!planned.get(to)?.writes) through.add(to);
    const needs = [...through].flatMap((one) => planned.get(one)?.object.needs ?? []);
    return [...new Set(needs.map((need) => need.key).filter((one) => outside.has(one)))];
  }

  /** Adds the waits for those objects, after `needs`. Gives what the step's write then needs. */
  afterOutside(step: Step, needs: string[]): string[] {
    return this.#outside(step.key).reduce((before, other) => {
      const found = this.decided.outside.get(other);
      const operation = found && ({ do: "await", until: "ready outside", ...found } as const);
      return [this.list.add({ step, id: `${other} outside, for ${step.key}`, operation, needs: before })];
    }, needs);
  }

  addJoins(): void {
    for (const key of this.#passing) {
      const blocks = isGroupKey(key) ? `waits for ${groupName(key)}` : undefined;
      this.list.add({ id: `edges of ${key}`, needs: this.of(key), blocks });
    }
  }
}

/** A replacement: prove → grow claims → delete → await gone. Gives the id of the last. */
function addMakingWay(list: TaskList, { request }: Decided, write: Planned, live: KubeObject, edges: string[]): string {
  const { step, api, object, replacement } = write;
  const row = { step, timeout: object.options.timeout };
  let needs = edges;
  const next = (id: string, operation: Operation) => {
    needs = [list.add({ ...row, id: `${id} ${step.key}`, operation, needs })];
  };
  if (replacement?.afterItEnds) next("outlast", { do: "await", until: "ended", write });
  // The preview's proof may be minutes old, or could not be made at all.
  if (replacement) next("prove", { do: "apply", write, replaces: live, dryRun: true });
  // First, so that a run that is killed after the deletion leaves no claim behind at its old size.
  for (const { claim, size } of replacement?.expandClaims ?? [])
    next(`grow ${claim.metadata.name} of`, {
      do: "patch",
      api: CLAIMS,
      id: identityOf(claim),
      patch: expansionOf(claim, size),
    });
  next("delete", {
    do: "delete",
    api,
    id: object.id,
    which: "previewed",
    live,
    mayLoseData: Boolean(request.allowDataLoss || write.disposable),
    orphan: replacement !== undefined && replacement.pods !== "stopped",
    successor: write,
  });
  const operation = { do: "await", until: "gone", api, of: `delete ${step.key}`, successor: write } as const;
  return list.add({ ...row, ...whileMissing(step), id: `gone ${step.key}`, operation, needs });
}

/** Once the old object is deleted, a first Ctrl-C no longer stops its replacement at once. */
function whileMissing({ kind }: Step): Pick<Task, "outlastsInterrupt" | "consequence"> {
  const message = `the ${kind} is missing: it was deleted to be replaced, and the new one was not created`;
  return {
    outlastsInterrupt: true,
    consequence: { reason: "Missing", message, hint: "Run again: the next run creates it." },
  };
}

/** What the state must know of a Job that has succeeded, so that no later run repeats the Job. */
function addRecordOfJob(
  list: TaskList,
  { request }: Decided,
  { object, once, leftAlone }: Planned,
  ready: string,
): void {
  // Not waiting for a Job that then vanishes must not make it look as if it never ran.
  const completed = expires(object.manifest) && !leftAlone ? object.key : undefined;
  const operation = { do: "record", progress: { completed }, now: true } as const;
  if (once && !once.done && !request.skipAwait && !object.options.skipAwait)
    list.addJobRecords(onRelease(object.key), ready, completed);
  else if (completed) list.add({ id: `done ${ready}`, operation, needs: [ready], outlastsInterrupt: true });
}

/** `succeeds`: the object takes the place of a running workload that is pruned. */
function changeOf(write: Planned, succeeds: boolean): Change {
  const { live, step } = write;
  const formerTemplates = live && changesTemplates(write) ? podTemplatesOf(live) : undefined;
  // A custom resource need not say how many pods it runs.
  const replacesPods = succeeds || Boolean(step.restartsPods) || (formerTemplates !== undefined && isCustom(step));
  return { before: live, formerTemplates, replacesPods };
}

export function changeByPatch({ live, step }: Pick<LeavingPatch, "live" | "step">): Change {
  const changesPods = step?.restartsPods || step?.changes?.some(({ path }) => path.startsWith("spec.template"));
  const formerTemplates = live && changesPods ? podTemplatesOf(live) : undefined;
  return { before: live, formerTemplates, replacesPods: Boolean(step?.restartsPods) };
}

const changeBy = ({ live, formerTemplates }: DelegatedRelease): Change => ({
  before: live,
  formerTemplates,
  replacesPods: true,
});
const sourcesWritten = ({ sources }: DelegatedRelease, planned: Decided["planned"]) =>
  sources.flatMap((key) => (planned.get(key)?.writes ? milestoneOf(key, "exists") : []));

/**
 * A Rollout or a Canary is awaited once the workload and the config that it rolls out have been written, and the
 * workload is ready only when its controller is. Gives the releases by their controller's key, and by a workload's key
 * the task that has its verdict.
 */
function addDelegatedReleases(list: TaskList, { delegated, planned, objects, request }: Decided) {
  const releases = new Map<string, DelegatedRelease>();
  const verdicts = new Map<string, string>();
  for (const release of request.skipAwait ? [] : delegated) {
    const { key, api, live, sources } = release;
    const [source, target, own] = [planned.get(sources[0] ?? ""), targetKeyOf(live) ?? "", planned.get(key)];
    const options = objects.find((object) => object.key === key)?.options;
    if (!source || source.object.options.skipAwait || options?.skipAwait) continue;
    releases.set(key, release);
    const id = own ? milestoneOf(key, "ready") : `${key} outside, for its release`;
    const operation = { do: "await", until: "ready outside", api, live, change: changeBy(release), options } as const;
    if (!own) list.add({ id, operation, needs: sourcesWritten(release, planned), step: source.step });
    // A controller that depends on its workload is written only once the workload is ready by itself.
    if (sources.includes(target) && !(own?.writes && own.object.needs.length > 0)) verdicts.set(target, id);
  }
  return { releases, verdicts };
}

/** `withGates`: adds to the tasks of an object's edges the others that its write needs. */
export function addRollout(
  list: TaskList,
  decided: Decided,
  withGates: (key: string, edges: string[]) => string[],
): void {
  const { planned, request } = decided;
  const edges = new Edges(list, decided);
  const unblocked = new Set(decided.removals.flatMap(({ precedes = [] }) => precedes));
  const successors = new Set(decided.removals.flatMap(({ awaits = [] }) => awaits));
  const { releases, verdicts } = addDelegatedReleases(list, decided);
  // What pods look for as they start goes first.
  const isWorkload = ({ object }: Planned) => Number(podTemplatesOf(object.manifest).length > 0);

  for (const write of [...planned.values()].sort((a, b) => isWorkload(a) - isWorkload(b))) {
    const { step, object, live, writes } = write;
    const { key, kind, name } = step;
    const row = { step, timeout: object.options.timeout, unmet: `needs ${refOf(step)}` };
    let of: string | undefined;
    if (writes) {
      let needs = edges.afterOutside(step, withGates(key, edges.of(key)));
      const replaces = step.action === "replace" ? live : undefined;
      if (replaces) needs = [addMakingWay(list, decided, write, replaces, needs)];
      const operation = { do: "apply", write, replaces, unblocked: unblocked.has(key) } as const;
      of = list.add({ ...row, ...(replaces && whileMissing(step)), id: milestoneOf(key, "exists"), operation, needs });
    }
    const release = releases.get(key);
    const change = release ? changeBy(release) : writes ? changeOf(write, successors.has(key)) : undefined;
    const ready = list.add({
      ...row,
      id: milestoneOf(key, "ready"),
      operation:
        writes || live ? { do: "await", until: "ready", write, of, skipAwait: request.skipAwait, change } : undefined,
      needs: [of ?? [], release ? sourcesWritten(release, planned) : [], verdicts.get(key) ?? []].flat(),
      blocks: `waits for ${kind === "CustomResourceDefinition" ? "CRD" : kind} ${name}`,
    });
    addRecordOfJob(list, decided, write, ready);
  }
  for (const patch of decided.plannedPatches.values()) {
    const { step, object, live, writes } = patch;
    const row = { step, timeout: object.options.timeout, unmet: `needs ${refOf(step)}` };
    const of = writes ? milestoneOf(step.key, "exists") : undefined;
    const operation = { do: "patch", fields: patch } as const;
    if (of) list.add({ ...row, id: of, operation, needs: edges.afterOutside(step, edges.of(step.key)) });
    list.add({
      ...row,
      id: milestoneOf(step.key, "ready"),
      operation: { do: "await", until: "patched", patch, live, of, change: of ? changeByPatch(patch) : undefined },
      // The run's own write of the target may be what makes it ready.
      needs: of ? [of] : planned.get(keyOf(object.id))?.writes ? [milestoneOf(keyOf(object.id), "exists")] : [],
      blocks: `waits for ${step.kind} ${step.name}`,
    });
  }
  edges.addJoins();
}

/** Deletes the ReplicaSets that served while their Deployments were replaced. After a failure they go on serving. */
export function addRetiring(list: TaskList, { retiring, planned, request }: Decided, start: string): void {
  for (const key of new Set(retiring.map(({ ownerKey }) => ownerKey))) {
    const owner = planned.get(key);
    const awaited = !request.skipAwait && !owner?.object.options.skipAwait;
    const warning = {
      object: refOf(parseKey(key)),
      message: "keeps its old pods until a run finds the new ones ready",
    };
    // A run that succeeded does not show that: the Deployment may be paused, or not awaited.
    const serving = list.add({
      id: `serving ${key}`,
      operation: owner && { do: "await", until: "serving", api: owner.api, id: owner.object.id, awaited },
      needs: [start],
      about: owner?.step,
      unmet: "its pods are still needed",
      maySkip: { warning },
    });
    const gone = retiring
      .filter(({ ownerKey }) => ownerKey === key)
      .map(({ child: live, step }) => {
        const [api, about] = [live.kind === "Pod" ? PODS : REPLICA_SETS, nameOf(live)];
        const operation = {
          do: "delete",
          api,
          id: identityOf(live),
          which: "ownerless",
          live,
          mayLoseData: false,
        } as const;
        return list.addDeletion(
          `${about.key} of ${key}`,
          operation,
          { needs: [serving] },
          { step, about, maySkip: {} },
        );
      });
    const operation = { do: "record", progress: { retired: key } } as const;
    list.add({ id: `record retired ${key}`, operation, needs: gone, outlastsInterrupt: true });
  }
}
