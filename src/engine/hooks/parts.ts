// What the planner needs to know about an object of a Helm release.

import { isFailedHook } from "../../plan/unchanged.js";
import { matchesRef, parseKey, parseRef } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResourceOptions } from "../../resource/options.js";
import { formatPath, type Path } from "../../resource/path.js";
import { deletesHook, type ReleasePart, sentPath, tokenOf } from "../../resource/release.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { redact, secretsOf } from "../../resource/secret-marks.js";
import type { Entry } from "../../state/document.js";

export const partOf = ({ declared }: ResolvedResource): ReleasePart | undefined => declared[0]?.release;

/** Whether this run leaves a hook, or a Job that only an install renders, as it is: also if it has been deleted. */
export function isIdle(object: ResolvedResource, entry: Entry | undefined, live?: KubeObject): boolean {
  if (partOf(object)?.stage !== "idle" || (live && isFailedHook(live))) return false;
  const token = tokenOf(object.manifest);
  if (!entry || !token || token !== tokenOf(entry.manifest)) return true;
  // The chart renders the hook Job as before, but a program's transformation may have changed it.
  const hidden = [object.manifest, entry.manifest].flatMap(secretsOf);
  return deepEqual(redact(entry.manifest, hidden), redact(object.manifest, hidden));
}

/** What the preview says about a hook that this run writes. */
export function hookNotes(object: ResolvedResource): string[] {
  const { stage, release } = partOf(object) ?? {};
  if (stage !== "pre" && stage !== "post") return [];
  const deleted = deletesHook(object.manifest, "hook-succeeded") ? ", deleted once the hooks have succeeded" : "";
  return [`${stage}-${release?.event} hook of release ${release?.name}${deleted}`];
}

/**
 * The secret paths and the options by which a saved plan knows an object. A chart makes up other values in the run
 * that applies the plan, and which of the deployed ones it can read depends on the account.
 */
export function reviewedParts(object: ResolvedResource): { vouched: readonly Path[]; options: ResourceOptions } {
  const { manifest, options } = object;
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
  return needs.filter(({ key }) => key in objects || named(key));
}
