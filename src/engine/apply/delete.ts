// The one function that deletes an object of a stack, whether it is pruned, replaced, or a hook.

import { hasStatus } from "../../cluster/api-error.js";
import { dataHeldBy } from "../../plan/data-loss.js";
import { ownEntry } from "../../plan/fields/managers.js";
import { addedGuards, isProtectedLive } from "../../plan/guards.js";
import type { Membership } from "../../plan/ownership.js";
import { isMember, newOwner, otherOwner } from "../../plan/ownership.js";
import { unseenChanges } from "../../plan/unseen-changes.js";
import { optionText } from "../../resource/annotations.js";
import { RefusedError } from "../../resource/errors.js";
import type { KubeObject } from "../../resource/object.js";
import { PROPAGATION } from "../../resource/options.js";
import { podTemplateOf } from "../../resource/pods.js";
import { hookEvents } from "../../resource/release.js";
import { contentsOf } from "../preview/contents.js";
import type { Session } from "../session.js";
import { membershipOf } from "../session.js";
import type { Delete } from "../tasks/task.js";
import type { Ending } from "./step-results.js";
import { changedSincePreview, refuseUnseenChanges } from "./write.js";

/** An object whose status never rests is deleted by its UID alone after this many tries. */
const MAX_TRIES = 5;

/** Whether the stack has written this object. A hook that has run no longer has the stack's label. */
export function isOwnWrite(live: KubeObject, previewed: KubeObject | undefined, membership: Membership): boolean {
  if (live.metadata.uid === previewed?.metadata.uid) return !newOwner(live, previewed ?? live, membership);
  return (
    !otherOwner(live, membership) &&
    (isMember(live, membership) || (ownEntry(live) !== undefined && hookEvents(live).length > 0))
  );
}

/** Throws if the object is in a state that would have kept its deletion out of the plan. */
function judge(
  { which, live: previewed, mayLoseData, successor }: Delete,
  live: KubeObject,
  membership: Membership,
): void {
  if (which === "own" || !previewed) {
    if (isProtectedLive(live)) throw new RefusedError("it is protected");
    const loss = !mayLoseData && dataHeldBy(live);
    if (loss) throw new RefusedError({ message: loss, hint: "If that is what you want, add --allow-data-loss." });
    return;
  }
  const owner = newOwner(live, previewed, membership);
  if (owner) throw changedSincePreview(`not deleted: it was taken by ${owner.description}`);
  const { protect, retainOnDelete } = addedGuards(live, previewed);
  if (protect || retainOnDelete)
    throw changedSincePreview(`not deleted: it was marked as ${protect ? "protected" : "retained"}`);
  if (dataHeldBy(live) && !dataHeldBy(previewed) && !mayLoseData)
    throw changedSincePreview("not deleted: it was changed so that deleting it would delete data");
  if (successor) refuseUnseenChanges(unseenChanges(successor.input, previewed, live));
}

/** Throws if a Namespace or a CRD has come to hold what would have kept its deletion out of the plan. */
async function judgeContents(session: Session, { mayLoseData }: Delete, live: KubeObject, toDelete: Set<string>) {
  const { protects = [], dataLoss } = (await contentsOf(session, live, toDelete)) ?? {};
  if (protects.length > 0) throw new RefusedError(`not deleted: by now it holds ${protects[0]}, which is protected`);
  if (!dataLoss || mayLoseData) return;
  throw new RefusedError({
    message: `not deleted: by now ${dataLoss}`,
    hint: "Run again to see them; add --allow-data-loss to delete them too.",
  });
}

/**
 * Asks for a deletion. Minutes can pass between a preview and its deletions, so the request names the version that was
 * judged. The ending has an object while that lingers, for its finalizers or its pods.
 * `toDelete`: what goes with this run's deletions anyway.
 */
export async function deleteObject(session: Session, deletion: Delete, toDelete: Set<string>): Promise<Ending> {
  const { cluster } = session;
  const { api, id, which, live: previewed, orphan } = deletion;
  const membership = membershipOf(session);
  let live = which === "previewed" ? previewed : await cluster.get(api, id);
  for (let tries = 1; live; tries++) {
    const { uid, ownerReferences = [], deletionTimestamp, resourceVersion } = live.metadata;
    if (which === "own" && !isOwnWrite(live, previewed, membership))
      return { state: "ready", note: "left alone: it is not the stack's" };
    // A new selector that matches a ReplicaSet has made it one of the new Deployment's own.
    if (which !== "own" && (uid !== previewed?.metadata.uid || (which === "ownerless" && ownerReferences.length > 0)))
      break;
    // A second DELETE of a Namespace is refused, and would bring nothing else forward.
    if (deletionTimestamp) return { state: "ready", object: live };
    if (live !== previewed) judge(deletion, live, membership);
    if (tries === 1) await judgeContents(session, deletion, live, toDelete);
    try {
      const policy = optionText(live, PROPAGATION)?.toLowerCase();
      const options = {
        foreground: policy ? policy === "foreground" : api.kind !== "Pod" && podTemplateOf(live) !== undefined,
        orphan: orphan || policy === "orphan",
        resourceVersion: tries < MAX_TRIES ? resourceVersion : undefined,
      };
      return { state: "ready", object: (await cluster.delete(api, live.metadata, options)) ? live : undefined };
    } catch (error) {
      if (!hasStatus(error, 409) || tries === MAX_TRIES) throw error;
      live = await cluster.get(api, id);
    }
  }
  return { state: "ready" };
}
