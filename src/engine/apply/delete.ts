import { hasStatus } from "../../cluster/api-error.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { dataHeldBy } from "../../plan/data-loss.js";
import { addedGuards } from "../../plan/guards.js";
import { newOwner } from "../../plan/ownership.js";
import type { KubeObject } from "../../resource/object.js";
import { podTemplateOf } from "../../resource/pods.js";
import { withRetry } from "../retry.js";
import { membershipOf } from "../session.js";
import type { Outcome } from "../wait/contract.js";
import type { Run } from "./run.js";
import { changedSincePreview } from "./write.js";

/** An object whose status never rests is deleted by its UID alone after this many tries. */
const MAX_TRIES = 5;

/** Throws if the object has changed in a way that would have kept its deletion out of the plan. */
function judgeAgain({ session, options }: Run, previewed: KubeObject, fresh: KubeObject): void {
  const owner = newOwner(fresh, previewed, membershipOf(session));
  if (owner) throw changedSincePreview(`not deleted: it was taken by ${owner.description}`);
  const { protect, retainOnDelete } = addedGuards(fresh, previewed);
  if (protect || retainOnDelete)
    throw changedSincePreview(`not deleted: it was marked as ${protect ? "protected" : "retained"}`);
  if (!options.allowDataLoss && dataHeldBy(fresh) && !dataHeldBy(previewed))
    throw changedSincePreview("not deleted: it was set to take its data with it");
}

/** Minutes can pass between a preview and its deletions, so each names the version that was judged. False if gone. */
async function deleteAsJudged(run: Run, api: ApiKind, previewed: KubeObject): Promise<boolean> {
  const { cluster } = run.session;
  const foreground = api.kind !== "Pod" && podTemplateOf(previewed) !== undefined;
  // A second DELETE of a Namespace is refused, and would bring nothing else forward.
  for (let live = previewed, tries = 1; live.metadata.deletionTimestamp === undefined; tries++) {
    const resourceVersion = tries < MAX_TRIES ? live.metadata.resourceVersion : undefined;
    try {
      return await cluster.delete(api, live.metadata, { foreground, resourceVersion });
    } catch (error) {
      if (!hasStatus(error, 409) || tries === MAX_TRIES) throw error;
      const fresh = await cluster.get(api, live.metadata);
      if (!fresh || fresh.metadata.uid !== previewed.metadata.uid) return false;
      judgeAgain(run, previewed, fresh);
      live = fresh;
    }
  }
  return true;
}

/** Deletes exactly this object, and waits until it and its pods are gone. */
export async function deleteObject(
  run: Run,
  { key, api, live }: { key: string; api: ApiKind; live: KubeObject },
  timeoutMs = run.options.timeoutMs,
): Promise<Outcome> {
  const { waiter, results, inTurn, signal } = run;
  results.tell(key, "deleting");
  const lingers = await withRetry(
    () => inTurn(async () => (signal.aborted ? undefined : deleteAsJudged(run, api, live))),
    {
      limitMs: (error) => (error.webhookDown ? timeoutMs : 0),
      signal,
      tell: (message) => results.tell(key, "waiting", message),
    },
  );
  if (lingers === undefined) return { state: "abandoned", message: "interrupted" };
  return lingers ? waiter.gone(api, live, timeoutMs) : { state: "ready", object: live };
}
