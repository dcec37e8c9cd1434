import { type ApiError, hasStatus, ignoring } from "../../cluster/api-error.js";
import type { Cluster, Written } from "../../cluster/cluster.js";
import { bodyOf } from "../../plan/body.js";
import { isHousekeeping } from "../../plan/data-loss.js";
import { handedOver } from "../../plan/fields/patches.js";
import { namesOtherVersions } from "../../plan/fields/versions.js";
import { takeOwnership } from "../../plan/fields.js";
import { isMember, newOwner, otherOwner } from "../../plan/ownership.js";
import { declaredFields, patchBody } from "../../plan/patch-body.js";
import { unseenChanges } from "../../plan/unseen-changes.js";
import { KdeployError } from "../../resource/errors.js";
import { deepEqual } from "../../resource/json.js";
import { PART_OF } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { withValue } from "../../resource/path.js";
import { exceedsQuota } from "../retry.js";
import {
  type ApplyRequest,
  checkConflicts,
  conflictsOf,
  inputForOneVersion,
  type PatchRequest,
  refuseContested,
} from "../send.js";
import type { Session } from "../session.js";
import { membershipOf } from "../session.js";
import type { Patch } from "../tasks/task.js";

/** A controller's status writes can get in the way many times in a row, but not for ever. */
const MAX_TRIES = 30;
/** An object whose status never rests is applied without its resourceVersion after this many tries, just after a check. */
const TRIES_WITH_VERSION = 4;

export const changedSincePreview = (how: string) =>
  new KdeployError({ message: `${how} after the preview`, hint: "Run again to see the new plan." });

export function refuseUnseenChanges(fields: string[]): void {
  if (fields.length > 0) throw changedSincePreview(`not applied: somebody changed ${fields.join(", ")}`);
}

/**
 * Creates an object. `anewFrom`: the one that it replaces. An apply would overwrite an object that somebody made
 * after the preview, so it names a resourceVersion that none has: the server ignores it for a new object.
 */
export async function createObject(cluster: Cluster, request: ApplyRequest, anewFrom?: KubeObject): Promise<Written> {
  const { api, input } = request;
  const body = bodyOf(input, anewFrom, { anew: true });
  try {
    return await cluster.apply(api, withValue(body, ["metadata", "resourceVersion"], "1"));
  } catch (error) {
    if (!hasStatus(error, 409)) throw error;
    // It may be this very write, sent again after its answer was lost; or a default that Kubernetes has just made.
    const live = await cluster.get(api, body.metadata);
    const owner = live && otherOwner(live, input.membership);
    if (!live) throw error;
    if (owner || !(isMember(live, input.membership) || isHousekeeping(live)))
      throw changedSincePreview(`was created by ${owner?.description ?? "somebody else"}`);
    return updateObject(cluster, request, live);
  }
}

/**
 * Where the server cannot read an object at a version that its managedFields name, a patch of them succeeds and does
 * something else: Kubernetes 1.37 keeps the old entries, and 1.34 drops them all.
 */
function ignoresMove({ metadata: { managedFields } }: KubeObject, live: KubeObject): boolean {
  return !managedFields || deepEqual(managedFields, live.metadata.managedFields);
}

/** Takes ownership of the fields that must move to kdeploy, then applies; it forces only conflicts that the plan allows. */
export async function updateObject(cluster: Cluster, request: ApplyRequest, previewed: KubeObject): Promise<Written> {
  const { api } = request;
  let { input } = request;
  const { uid } = previewed.metadata;
  let live = previewed;
  let force = false;
  for (let tries = 1; ; tries++) {
    try {
      const body = bodyOf(input, live);
      const { managedFields, resourceVersion } = takeOwnership(live, body, input).metadata;
      if (managedFields !== live.metadata.managedFields) {
        const move = (by: Cluster["dryRun"] | Cluster) =>
          by.patch(api, live.metadata, { metadata: { managedFields, resourceVersion } });
        if (!input.oneVersion && namesOtherVersions(live) && ignoresMove((await move(cluster.dryRun)).object, live)) {
          input = { ...input, oneVersion: true };
          continue;
        }
        live = (await move(cluster)).object;
      }
      // The version keeps the write from overwriting an edit that nobody has seen. Without it, only `force` could.
      const versioned = force || tries <= TRIES_WITH_VERSION;
      const metadata = {
        ...body.metadata,
        uid,
        resourceVersion: versioned ? live.metadata.resourceVersion : undefined,
      };
      return await cluster.apply(api, { ...body, metadata }, { force });
    } catch (error) {
      const oneVersion = inputForOneVersion(error, input, live);
      if (oneVersion) {
        input = oneVersion;
        continue;
      }
      if (!hasStatus(error, 404, 409, 422) || tries === MAX_TRIES) throw error;
      const fresh = await cluster.get(api, live.metadata);
      if (!fresh || fresh.metadata.uid !== uid) throw changedSincePreview("was deleted");
      if (error.code !== 409) throw error;
      const owner = newOwner(fresh, previewed, input.membership);
      if (owner) throw changedSincePreview(`was taken by ${owner.description}`);
      refuseUnseenChanges(unseenChanges(input, previewed, fresh));
      const conflicts = conflictsOf(error);
      // What is sent follows the live object where a field is left to others, so such a conflict is transient.
      const stale = !deepEqual(bodyOf(input, fresh), bodyOf(input, live));
      if (!stale) checkConflicts(conflicts, request, live);
      force = !stale && (force || conflicts.length > 0);
      live = fresh;
    }
  }
}

/** What the server has yet to catch up with just after this run made it: a kind, an account, a quota's status. */
const LAGGING =
  /could not find the requested resource|service ?account .*not found|status unknown for quota|with name \S+ was found|no API token found/;
const LAG_MS = 15_000;

/** How long an object's write is tried: while a webhook cannot be reached or the server lags, never after a refusal. */
export function retryTimeoutFor(
  error: ApiError,
  timeoutMs: number,
  { unchecked = false, refundDue = false, unblocked = false },
): number {
  if (error.webhookDown || (refundDue && exceedsQuota(error))) return timeoutMs;
  if (unblocked || LAGGING.test(error.message) || error.code === 404) return LAG_MS;
  // A changed CRD or policy takes a moment to reach admission, and a dry run could not vouch for this object.
  return unchecked && !/admission webhook/.test(error.message) ? 3000 : 0;
}

/** Applies a patch's fields. Undefined if there is no target, which it never creates. */
export async function applyPatch(cluster: Cluster, request: PatchRequest): Promise<Written | undefined> {
  const { api, object, manager, overrules } = request;
  let force = overrules === "all";
  for (let tries = 1; ; tries++) {
    const found = await cluster.get(api, object.id);
    if (!found) return undefined;
    try {
      const { metadata } = handedOver(found, [{ manager, manifest: declaredFields(object.manifest) }]);
      const { managedFields, resourceVersion } = metadata;
      const move = () => cluster.patch(api, metadata, { metadata: { managedFields, resourceVersion } });
      const live = metadata === found.metadata ? found : (await move()).object;
      return await cluster.apply(api, patchBody(request, live), { force, manager });
    } catch (error) {
      if (!hasStatus(error, 404, 409) || tries === MAX_TRIES) throw error;
      const conflicts = conflictsOf(error);
      refuseContested(conflicts.filter((conflict) => !overrules.includes(conflict.manager)));
      force ||= conflicts.length > 0;
    }
  }
}

export async function patchObject(session: Session, { api, id, patch, ifLabelled }: Patch): Promise<void> {
  const { cluster } = session;
  if (!ifLabelled) return void (await cluster.patch(api, id, patch));
  const live = await cluster.get(api, id);
  if (live?.metadata.labels?.[PART_OF] !== membershipOf(session).id) return;
  await cluster.patch(api, id, withValue(patch, ["metadata", "uid"], live.metadata.uid)).catch(ignoring(404));
}
