// What the planner needs to know about an object of a Helm release.

import type { Graph } from "../../graph/graph.js";
import type { Owner } from "../../plan/ownership.js";
import { isFailedHook } from "../../plan/unchanged.js";
import { type ReleaseName, releaseId, releaseOf } from "../../resource/helm-record.js";
import { matchesRef, parseKey, parseRef } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResourceOptions } from "../../resource/options.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import { isJob } from "../../resource/pods.js";
import {
  deletesHook,
  hookEvents,
  markedRelease,
  type ReleasePart,
  recordsIn,
  releaseInKey,
  sentPath,
  tokenOf,
} from "../../resource/release.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { groupKey, isGroupKey } from "../../resource/resource.js";
import { redact, secretsOf } from "../../resource/secret-marks.js";
import type { Entry, StateDocument } from "../../state/document.js";
import type { Desired } from "../request.js";
import type { Scope } from "../scope.js";

export const partOf = ({ declared }: ResolvedResource): ReleasePart | undefined => declared[0]?.release;

/** Gives the release of an object by its key. One that comes from the state has only its marks, and a hook not even those. */
export function releaseFinder(
  objects: Iterable<
    Pick<Entry, "options"> & Pick<ResolvedResource, "key"> & Partial<Pick<ResolvedResource, "declared">>
  >,
  ...stored: StateDocument["stored"][]
): (key: string) => ReleaseName | undefined {
  const found = new Map<string, ReleaseName>();
  for (const record of stored.flatMap((one) => [...recordsIn(one).values()]))
    for (const id of [...Object.keys(record.objects), ...(record.leftovers ?? [])])
      found.set(id.replace(/^hook:/, ""), record);
  for (const { key, options, declared } of objects) {
    const release = declared?.[0]?.release?.release ?? markedRelease(options);
    if (release) found.set(key, release);
  }
  return (key) => found.get(key);
}

/**
 * A target that depends on `Release/NAME` brings all of that release along. So the run covers that release as a whole
 * run would: with its hooks, and with the pruning of what the chart has dropped.
 */
export function withNeededReleases(
  scope: Scope,
  graph: Graph,
  { objects, stored }: Desired,
  document: StateDocument,
): Scope {
  if (scope.whole || scope.kind === "undo") return scope;
  const recorded = Object.entries(document.objects).map(([key, { options }]) => ({ key, options }));
  const releaseOfKey = releaseFinder([...recorded, ...objects], document.stored, stored);
  const refs = scope.targets.map((text) => parseRef(text));
  const named = objects.filter(({ key, id }) => refs.some((ref) => matchesRef(ref, id, releaseOfKey(key))));
  const reached = graph.closure(named.map(({ key }) => key));
  const isNeeded = (group: string) => reached.has(group) && group.startsWith(groupKey("Release/"));
  const members = objects.filter(({ groups }) => groups?.some(isNeeded));
  const needed = new Set(members.flatMap(({ key }) => releaseOfKey(key) ?? []).map(releaseId));
  const has = (release?: ReleaseName) => release !== undefined && needed.has(releaseId(release));
  return {
    ...scope,
    covers: (key) => scope.covers(key) || has(releaseInKey(key)),
    sweeps: (key) => has(releaseOfKey(key)),
  };
}

/** Whether the object's release takes it from Helm without --take-over. */
export function takesFromHelm(object: ResolvedResource, live: KubeObject, { managers }: Owner): boolean {
  const takes = managers.includes("helm") && partOf(object)?.release.takes;
  return takes === "any" || (takes === "own" && releaseOf(live) === object.options.helmRelease);
}

/** Whether this run leaves a hook, or a Job that only an install renders, as it is: also if it has been deleted. */
export function isIdle(object: ResolvedResource, entry: Entry | undefined, live?: KubeObject): boolean {
  if (partOf(object)?.stage !== "idle" || (live && isFailedHook(live))) return false;
  const token = tokenOf(object.manifest);
  if (!entry || !token || token !== tokenOf(entry.manifest)) return true;
  // The chart renders the hook Job as before, but a program's transformation may have changed it.
  const hidden = [object.manifest, entry.manifest].flatMap(secretsOf);
  return deepEqual(redact(entry.manifest, hidden), redact(object.manifest, hidden));
}

/** Why a rollback leaves an object alone: going back must not repeat an old migration on a newer database. */
export function rollbackSkipReason(manifest: KubeObject): string | undefined {
  const events = hookEvents(manifest).join();
  // A chart's rollback hook runs from its release's record.
  if (events)
    return events.includes("rollback") && !tokenOf(manifest) ? undefined : "a rollback runs no install or upgrade hook";
  // A suspended Job does not run when it is created.
  return isJob(manifest) && at(manifest, "spec", "suspend") !== true
    ? "a rollback does not run a Job again, unless --target names it"
    : undefined;
}

export function hookNote(manifest: KubeObject, event: string, release: string): string {
  const deleted = deletesHook(manifest, "hook-succeeded") ? ", deleted once the hooks have succeeded" : "";
  return `${event} hook of release ${release}${deleted}`;
}

/** What the preview says about an object of the stack that this run writes, if it is a hook. */
export function hookNotes(object: ResolvedResource): string[] {
  const { stage, release } = partOf(object) ?? {};
  return release && (stage === "pre" || stage === "post")
    ? [hookNote(object.manifest, `${stage}-${release.event}`, release.name)]
    : [];
}

/**
 * The secret paths and the options by which a saved plan knows an object. A chart makes up other values in the run
 * that applies the plan, and which of the deployed ones it can read depends on the account.
 */
export function reviewedParts(object: ResolvedResource): { vouched: readonly Path[]; options: ResourceOptions } {
  const { manifest } = object;
  const { helmRelease: _, ...options } = object.options;
  const generated = partOf(object)?.generated?.map(sentPath) ?? [];
  if (generated.length === 0) return { vouched: secretsOf(manifest), options };
  return {
    vouched: secretsOf(manifest).filter((path) => !generated.includes(formatPath(path))),
    options: { ...options, ignoreChanges: [...new Set([...generated, ...(options.ignoreChanges ?? [])])] },
  };
}

/** An entry's edges in a stored revision, without those to hooks that their policies deleted. */
export function lastingNeeds(
  { needs = [], options }: Entry,
  objects: Record<string, Entry>,
): ResolvedResource["needs"] {
  // Only `dependsOn` can name an object outside the stack.
  const named = (key: string) => options?.dependsOn?.some((text) => matchesRef(parseRef(text), parseKey(key)));
  return needs.filter(({ key }) => key in objects || isGroupKey(key) || named(key));
}
