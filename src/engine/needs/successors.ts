// A running workload that has left the input goes only once what takes its place has been seen to serve.

import { succeeds } from "../../plan/successors.js";
import { readStatus } from "../../readiness/custom/read.js";
import { groupKind } from "../../resource/identity.js";
import { repositoryOf } from "../../resource/images.js";
import { isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at, leavesOf } from "../../resource/path.js";
import { isJob, readyPods, rollsPods } from "../../resource/pods.js";
import type { Decision } from "../preview/proposal.js";
import type { PruneDecision } from "../preview/prune.js";
import { type Aftermath, isAwaited, nextOf } from "./aftermath.js";

/** Where everything is renamed at once, a few successors stand for all, so that the state stays small. */
const MAX_SUCCESSORS = 8;

/** Whether a live object serves. After a wait, one available pod shows that: an autoscaler may have asked for more since. */
export function serves(live: KubeObject, awaited: boolean): boolean {
  if (isCustom(live)) return readStatus(live).state === "ready";
  const count = (...path: string[]) => Number(at(live, ...path) ?? 0);
  const available = count("status", "availableReplicas") + count("status", "numberAvailable");
  const wanted = at(live, "spec", "replicas") ?? (count("status", "desiredNumberScheduled") || 1);
  return (awaited && available > 0) || available >= Number(wanted);
}

const imagesOf = ({ spec }: KubeObject) =>
  leavesOf(spec).flatMap(([path, value]) =>
    path.at(-1) === "image" && typeof value === "string" ? repositoryOf(value) : [],
  );

/** Gives the function that finds the keys of the input's objects that take a pruned workload's place. */
export function successorFinder(aftermath: Aftermath): (pruned: PruneDecision) => string[] {
  const all = [...aftermath.decisions.values()];
  const services = all.flatMap((one) =>
    one.live && groupKind(one.live) === "Service" ? { live: one.live, next: nextOf(one) } : [],
  );
  const candidates = all
    .filter(({ object }) => rollsPods(object.manifest) || isCustom(object.manifest))
    .map(({ object: { key, manifest }, outline }) => ({
      key,
      manifest,
      isNew: outline.action === "create",
      images: imagesOf(manifest),
    }));

  return ({ live, cascade, entry }) => {
    if (!live || isJob(live) || !(readyPods(live) > 0 || cascade?.pods)) return [];
    const { name, namespace } = live.metadata;
    const images = imagesOf(live);
    const near = candidates.filter(({ manifest }) => manifest.metadata.namespace === namespace);
    const isNamedAlike = ({ kind, metadata }: KubeObject) =>
      metadata.name.startsWith(name) || name.startsWith(metadata.name) || name.includes(kind.toLowerCase());
    // The best evidence that any object has decides.
    const found = [
      () => candidates.filter(({ manifest, isNew }) => succeeds(manifest, live, isNew ? services : [])),
      () => near.filter((one) => (one.isNew || isCustom(one.manifest)) && one.images.some((i) => images.includes(i))),
      () => near.filter(({ manifest, isNew }) => isNew && groupKind(manifest) === groupKind(live)),
      () => near.filter(({ manifest, isNew }) => isNew && isNamedAlike(manifest)),
    ].reduce((best: typeof near, find) => (best.length > 0 ? best : find()), []);
    const recorded = (entry.successors ?? []).filter((key) => aftermath.decisions.has(key));
    return [...new Set([...recorded, ...found.map(({ key }) => key)])].slice(0, MAX_SUCCESSORS);
  };
}

/** `seen`: the successor needs no more looking at. `later`: the run will show. `never`: this run cannot show it. */
export function whenSeen(aftermath: Aftermath, { object, outline, live }: Decision): "seen" | "later" | "never" {
  const awaited = isAwaited(aftermath.context, object);
  if (awaited && object.options.waitFor?.length) return "seen";
  if (!live || outline.action !== "same") return awaited ? "later" : "never";
  if (serves(live, false)) return "seen";
  // The wait passes an unchanged custom resource at once if its status gives no verdict.
  return awaited && !(isCustom(live) && ["silent", "noted", "paused"].includes(readStatus(live).state))
    ? "later"
    : "never";
}
