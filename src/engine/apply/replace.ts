import { unseenChanges } from "../../plan/unseen-changes.js";
import type { KubeObject } from "../../resource/object.js";
import type { Planned } from "../preview/proposal.js";
import { expandClaim } from "../preview/replacement/claim-expansion.js";
import { proveCreatable } from "../preview/replacement/proof.js";
import { applyObject, outcomeOfError, sendWithRetry, timeoutOf } from "./apply-object.js";
import { refuseNewContents, sendDelete } from "./delete.js";
import type { ApplyRun } from "./run.js";
import { interrupted, StepEnded } from "./step-ended.js";
import { refuseUnseenChanges } from "./write.js";

/** Deletes `live` and creates the new object. Once the deletion is sent, a first Ctrl-C no longer stops this at once. */
export async function replaceObject(run: ApplyRun, planned: Planned, live: KubeObject): Promise<KubeObject> {
  const { cluster } = run.session;
  const { step, object, api, input, replacement } = planned;
  const timeoutMs = timeoutOf(run, object.options);
  const send = <T>(request: () => Promise<T>) => sendWithRetry(run, planned, run.signal, request);
  if (replacement) {
    // The preview's proof may be minutes old, or could not be made at all.
    await send(() => proveCreatable(cluster, planned, live));
    await refuseNewContents(run, live);
    // First, so that a run that is killed after the deletion leaves no claim behind at its old size.
    for (const { claim, size } of replacement.expandClaims ?? []) await send(() => expandClaim(cluster, claim, size));
  }
  run.pendingState.attempting(object);
  const deletion = await sendDelete(
    run,
    { key: step.key, api, live, timeoutMs },
    {
      orphan: replacement !== undefined && replacement.pods !== "stopped",
      validate: (fresh) => refuseUnseenChanges(unseenChanges(input, live, fresh)),
    },
  );
  if (deletion === "interrupted") throw interrupted();

  try {
    const gone = deletion === "lingers" ? await run.replacementWaiter().gone(api, live, timeoutMs) : undefined;
    if (gone && gone.state !== "ready") throw new StepEnded(gone);
    return await applyObject(run, planned, live);
  } catch (error) {
    run.results.written.delete++;
    const outcome = await outcomeOfError(run, object, error);
    const message = `the ${step.kind} is missing: it was deleted to be replaced, and the new one was not created`;
    const cause = { reason: "Missing", message, hint: "Run again: the next run creates it." };
    if (outcome.state === "abandoned") throw new StepEnded({ state: "failed", message, causes: [cause] });
    throw new StepEnded({ ...outcome, causes: [...outcome.causes, cause] });
  }
}
