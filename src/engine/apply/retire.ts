import { PODS, REPLICA_SETS } from "../../cluster/core-kinds.js";
import { nameOf } from "../../plan/summary.js";
import { problemsOf } from "../../resource/errors.js";
import { parseKey, refOf } from "../../resource/identity.js";
import { at } from "../../resource/path.js";
import type { Retiring } from "../preview/proposal.js";
import type { Outcome } from "../wait/contract.js";
import { deleteObject } from "./delete.js";
import type { ApplyRun } from "./run.js";
import { refused } from "./step-results.js";

/** Whether the new pods serve. A run that succeeded does not show that: the Deployment may be paused, or not awaited. */
async function isReplaced({ session, proposal, options }: ApplyRun, ownerKey: string): Promise<boolean> {
  const planned = proposal.planned.get(ownerKey);
  if (!planned) return true;
  const live = await session.cluster.get(planned.api, planned.object.id);
  const available = Number(at(live, "status", "availableReplicas") ?? 0);
  // An autoscaler may have asked for more pods since the wait ended.
  const awaited = !options.skipAwait && !planned.object.options.skipAwait && available > 0;
  return awaited || available >= Number(at(live, "spec", "replicas") ?? 1);
}

async function retire(run: ApplyRun, { child }: Retiring): Promise<Outcome> {
  const api = child.kind === "Pod" ? PODS : REPLICA_SETS;
  const live = await run.session.cluster.get(api, child.metadata);
  // A new selector that matches it has made it one of the new Deployment's own.
  if (!live || live.metadata.uid !== child.metadata.uid || live.metadata.ownerReferences?.length)
    return { state: "ready", object: child };
  return deleteObject(run, { key: nameOf(live).key, api, live, timeoutMs: run.options.timeoutMs });
}

/** Deletes the ReplicaSets that served while their Deployments were replaced. After a failure they go on serving. */
export async function retireReplicaSets(run: ApplyRun): Promise<void> {
  const { proposal, results, pendingState, session } = run;
  const { clean } = results;
  const retiring = [...new Set(proposal.retiring.map(({ ownerKey }) => ownerKey))].map(async (key) => {
    const sets = proposal.retiring.filter(({ ownerKey }) => ownerKey === key);
    if (!clean || !(await isReplaced(run, key))) {
      const message = "keeps its old pods until a run finds the new ones ready";
      session.observer.emit({ type: "warning", warning: { object: refOf(parseKey(key)), message } });
      for (const { step } of sets) if (step) results.tell(step.key, "skipped", "its pods are still needed");
      return;
    }
    const deleting = sets.map(async (one) => {
      const outcome = await retire(run, one).catch((error) => refused(problemsOf(error)));
      if (one.step || outcome.state !== "ready")
        results.finish(one.step ?? { action: "delete", ...nameOf(one.child) }, outcome);
      return outcome.state === "ready";
    });
    if ((await Promise.all(deleting)).every(Boolean)) pendingState.retired(key);
  });
  await Promise.all(retiring);
}
