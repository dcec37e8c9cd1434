import { unseenChanges } from "../plan/unseen-changes.js";
import { refOf } from "../resource/identity.js";
import { LiveObjects } from "./live-objects.js";
import type { Proposal } from "./preview/proposal.js";

/** Says which object somebody has changed while the question was open, if the run would overwrite that change. */
export async function changedSinceProposal(proposal: Proposal): Promise<string | undefined> {
  const { planned, cluster } = proposal;
  const updates = [...planned.values()].filter(
    ({ writes, live }) => writes && live && !live.metadata.deletionTimestamp,
  );
  const listed = await LiveObjects.take(
    proposal,
    updates.map(({ object }) => object.manifest),
    [],
  );
  const changed = updates.map(async ({ step, api, input, live }) => {
    if (!live || live.apiVersion !== api.apiVersion) return undefined;
    // An object that is being adopted does not have the stack's label yet.
    const fresh = listed.get(step.key) ?? (await cluster.get(api, live.metadata));
    if (fresh?.metadata.uid !== live.metadata.uid || !fresh) return `somebody deleted ${refOf(step)}`;
    return unseenChanges(input, live, fresh).length > 0 ? `somebody changed ${refOf(step)}` : undefined;
  });
  return (await Promise.all(changed)).find(Boolean);
}
