import { hasStatus } from "../../cluster/api-error.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { dataHeldBy } from "../../plan/data-loss.js";
import { addedGuards } from "../../plan/guards.js";
import { newOwner } from "../../plan/ownership.js";
import { KdeployError } from "../../resource/errors.js";
import { identityOf, keyOf } from "../../resource/identity.js";
import { isNamespaceOrCrd } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { podTemplateOf } from "../../resource/pods.js";
import { contentsOf } from "../preview/contents.js";
import { uidsToDelete } from "../preview/steps.js";
import { withRetry } from "../retry.js";
import { membershipOf } from "../session.js";
import type { Outcome } from "../wait/contract.js";
import type { ApplyRun } from "./run.js";
import { changedSincePreview } from "./write.js";

interface Deletion {
  key: string;
  api: ApiKind;
  live: KubeObject;
  timeoutMs: number;
}

interface DeleteOptions {
  /** Leave the object's pods running. */
  orphan?: boolean;
  /** Throws if the object, which has changed since the preview, must no longer be deleted. */
  validate?(fresh: KubeObject): void;
}

/** An object whose status never rests is deleted by its UID alone after this many tries. */
const MAX_TRIES = 5;

function mayLoseData({ options, proposal }: ApplyRun, live: KubeObject): boolean {
  const key = keyOf(identityOf(live));
  const judged = proposal.planned.get(key) ?? proposal.removals.find((removal) => removal.key === key);
  return Boolean(options.allowDataLoss || judged?.disposable);
}

/** Throws if the object has changed in a way that would have kept its deletion out of the plan. */
function judgeAgain(run: ApplyRun, previewed: KubeObject, fresh: KubeObject): void {
  const owner = newOwner(fresh, previewed, membershipOf(run.session));
  if (owner) throw changedSincePreview(`not deleted: it was taken by ${owner.description}`);
  const { protect, retainOnDelete } = addedGuards(fresh, previewed);
  if (protect || retainOnDelete)
    throw changedSincePreview(`not deleted: it was marked as ${protect ? "protected" : "retained"}`);
  if (dataHeldBy(fresh) && !dataHeldBy(previewed) && !mayLoseData(run, previewed))
    throw changedSincePreview("not deleted: it was changed so that deleting it would delete data");
}

/** Minutes can pass between a preview and its deletions, so each names the version that was judged. False if gone. */
async function deleteAsJudged(
  run: ApplyRun,
  api: ApiKind,
  previewed: KubeObject,
  { orphan, validate }: DeleteOptions,
): Promise<boolean> {
  const { cluster } = run.session;
  const foreground = api.kind !== "Pod" && podTemplateOf(previewed) !== undefined;
  // A second DELETE of a Namespace is refused, and would bring nothing else forward.
  for (let live = previewed, tries = 1; live.metadata.deletionTimestamp === undefined; tries++) {
    const resourceVersion = tries < MAX_TRIES ? live.metadata.resourceVersion : undefined;
    try {
      return await cluster.delete(api, live.metadata, { foreground, orphan, resourceVersion });
    } catch (error) {
      if (!hasStatus(error, 409) || tries === MAX_TRIES) throw error;
      const fresh = await cluster.get(api, live.metadata);
      if (!fresh || fresh.metadata.uid !== previewed.metadata.uid) return false;
      judgeAgain(run, previewed, fresh);
      validate?.(fresh);
      live = fresh;
    }
  }
  return true;
}

/** Throws if a Namespace or a CRD has come to hold what would have kept its deletion out of the plan. */
export async function refuseNewContents(run: ApplyRun, live: KubeObject): Promise<void> {
  const { session, proposal } = run;
  if (!isNamespaceOrCrd(live) || live.metadata.deletionTimestamp) return;
  const { protects = [], dataLoss } = (await contentsOf(session, live, uidsToDelete(proposal.removals))) ?? {};
  if (protects.length > 0) throw new KdeployError(`not deleted: by now it holds ${protects[0]}, which is protected`);
  if (!dataLoss || mayLoseData(run, live)) return;
  throw new KdeployError({
    message: `not deleted: by now ${dataLoss}`,
    hint: "Run again to see them; add --allow-data-loss to delete them too.",
  });
}

/** Asks for the deletion of exactly this object. `lingers`: it has finalizers or pods, and has not gone yet. */
export function sendDelete(
  run: ApplyRun,
  { key, api, live, timeoutMs }: Deletion,
  options: DeleteOptions = {},
): Promise<"gone" | "lingers" | "interrupted"> {
  const { results, inTurn, signal } = run;
  results.tell(key, "deleting");
  const send = async () =>
    signal.aborted ? "interrupted" : (await deleteAsJudged(run, api, live, options)) ? "lingers" : "gone";
  return withRetry(() => inTurn(send), {
    limitMs: (error) => (error.webhookDown ? timeoutMs : 0),
    signal,
    tell: (message) => results.tell(key, "waiting", message),
  });
}

/** Deletes exactly this object, and waits until it and its pods are gone. */
export async function deleteObject(run: ApplyRun, deletion: Deletion, options?: DeleteOptions): Promise<Outcome> {
  const { api, live, timeoutMs } = deletion;
  const sent = await sendDelete(run, deletion, options);
  if (sent === "interrupted") return { state: "abandoned", message: "interrupted" };
  return sent === "lingers" ? run.waiter.gone(api, live, timeoutMs) : { state: "ready", object: live };
}
