import { hasStatus } from "../../cluster/api-error.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import { dataHeldBy, SYSTEM_NAMESPACES } from "../../plan/data-loss.js";
import { type Guards, guardsOf } from "../../plan/guards.js";
import { isMember, otherOwner } from "../../plan/ownership.js";
import type { Step } from "../../plan/plan.js";
import { nameOf } from "../../plan/summary.js";
import { KdeployError, type Problem, problemsOf } from "../../resource/errors.js";
import { groupKind, parseKey, refOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import type { Entry } from "../../state/document.js";
import { readableKind } from "../live-objects.js";
import { membershipOf } from "../session.js";
import { noteOwnedClaims } from "./claims.js";
import { contentsOf } from "./contents.js";
import { sparingContents } from "./namespaces-and-crds.js";
import type { PlanContext } from "./planner.js";
import { type Removal, UNREADABLE } from "./proposal.js";

/** What the stack holds by its state or by its label, and the input no longer has. */
export function findPruneCandidates(
  { session, objects, document, liveObjects }: Omit<PlanContext, "targeted">,
  home?: KubeObject,
): Map<string, Entry> {
  const departed = new Map(Object.entries(document.objects));
  // The stack's own namespace is made before there is a state that could list it.
  for (const [key, live] of [
    ...liveObjects.entries(),
    ...(home ? [[namespaceKey(home.metadata.name), home] as const] : []),
  ]) {
    if (departed.has(key) || !isMember(live, membershipOf(session))) continue;
    const { name, namespace } = live.metadata;
    departed.set(key, {
      manifest: { apiVersion: live.apiVersion, kind: live.kind, metadata: { name, namespace } },
      partial: true,
    });
  }
  for (const { key } of objects) departed.delete(key);
  return departed;
}

/** Why an object that the stack owns is let go of rather than deleted. */
function reasonToKeep(
  { objects, options, document }: PlanContext,
  live: KubeObject,
  guards: Guards,
): string | undefined {
  const { name } = live.metadata;
  if (guards.retainOnDelete) return "it is marked to be retained";
  if (groupKind(live) === "Namespace") {
    if (SYSTEM_NAMESPACES.has(name)) return "a system namespace is never deleted";
    if (objects.some(({ id }) => id.namespace === name)) return "objects of the stack are still in it";
    if (name === document.namespace && options.departed !== "destroy") return "it is the stack's own namespace";
  }
  const defined = definedKind(live);
  return defined && objects.some(({ id }) => groupKind(id) === defined)
    ? "objects of the stack are still of its kind"
    : undefined;
}

const isProtected = () =>
  new KdeployError({
    message: "is protected, and would be deleted",
    hint: "Deploy it once with `protect` off, or leave it running with `kdeploy stack forget`.",
  });

async function planRemoval(context: PlanContext, key: string, entry: Entry): Promise<Removal> {
  const { session, discovery, liveObjects } = context;
  const id = parseKey(key);
  const api = readableKind(discovery, entry.manifest);
  const step: Step = { action: "delete", ...nameOf(entry.manifest), source: entry.source };
  if (!api && discovery.isBroken(id.group)) {
    throw new KdeployError({
      message: `cannot be deleted while the API ${id.group} does not answer`,
      hint: "Mend that API, or let go of the object with `kdeploy stack forget`.",
    });
  }
  let live: KubeObject | undefined;
  try {
    live = liveObjects.get(key) ?? (api && (await session.cluster.get(api, id)));
  } catch (error) {
    if (!hasStatus(error, 403)) throw error;
    if (entry.options?.retainOnDelete)
      return { key, api, entry, release: { reason: "it is marked to be retained", unmark: true } };
    if (entry.options?.protect) throw isProtected();
    return { key, api, entry, step: { ...step, unchecked: UNREADABLE } };
  }
  const removal = { key, api, entry, live };
  if (!live) return removal;
  const owner = otherOwner(live, membershipOf(session));
  if (owner) {
    const unmark = isMember(live, membershipOf(session));
    return { ...removal, release: { reason: `it now belongs to ${owner.description}`, unmark, foreign: true } };
  }
  // With no stamp its write may never have happened, and the UID is only that of what was to be adopted.
  if (!isMember(live, membershipOf(session)) && !(entry.stamp && entry.uid === live.metadata.uid)) {
    return {
      ...removal,
      release: { reason: "the object of that name is not the one that the stack made", unmark: false, foreign: true },
    };
  }
  const guards = guardsOf(entry, live);
  const reason = reasonToKeep(context, live, guards);
  if (reason) return { ...removal, release: { reason, unmark: true } };
  if (guards.protect) throw isProtected();
  return { ...removal, step: { ...step, dataLoss: dataHeldBy(live) } };
}

/**
 * Plans the removal of those of the `departed` that are `leaving`. One that cannot be removed is left out, with a
 * problem: an error, or under `deletesOnly` a warning.
 */
export async function planRemovals(
  context: PlanContext,
  departed: Map<string, Entry>,
  leaving: (key: string) => boolean,
): Promise<{ removals: Removal[]; problems: Problem[] }> {
  const { deletesOnly } = context.options;
  const problems: Problem[] = [];
  const staying = [...departed.keys()].filter((key) => !leaving(key));
  const keep = (key: string, why: unknown): [] => {
    problems.push(...problemsOf(why, { object: refOf(parseKey(key)), source: departed.get(key)?.source }));
    // An error stops the run, so what holds its object needs none of its own.
    if (deletesOnly) staying.push(key);
    return [];
  };
  const spare = (removal: Removal) => {
    const { key, step } = removal;
    const why = step && deletesOnly && (deletesOnly.has(key) ? step.dataLoss : "the failed run did not create it");
    return why ? keep(key, new KdeployError(`kept, because ${why}`)) : removal;
  };

  const planning = [...departed]
    .filter(([key]) => leaving(key))
    .map(([key, entry]) => planRemoval(context, key, entry).catch((error) => keep(key, error)));
  let removals = (await Promise.all(planning)).flat();
  await noteOwnedClaims(context, removals);
  const retained = removals.filter(({ release }) => release && !release.foreign).map(({ key }) => key);
  removals = removals.flatMap(spare).flatMap((removal) => {
    try {
      return sparingContents(context, removal, { retained, staying });
    } catch (error) {
      return keep(removal.key, error);
    }
  });
  const going = uidsToDelete(removals);
  await Promise.all(removals.map(({ step, live }) => step && live && addContents(context, step, live, going)));
  // Once more, since only its contents show whether a Namespace or CRD holds data.
  return { removals: removals.flatMap(spare), problems };
}

export function uidsToDelete(removals: Removal[]): Set<string> {
  return new Set(removals.flatMap(({ step, live }) => (step && live?.metadata.uid) || []));
}

export async function addContents(
  { session }: PlanContext,
  step: Step,
  live: KubeObject,
  going: Set<string>,
): Promise<void> {
  const contents = await contentsOf(session, live, going);
  if (contents?.dataLoss) Object.assign(step, { dataLoss: contents.dataLoss, alsoDeletes: contents.foreign });
}
