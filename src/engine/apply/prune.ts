import { ignoring } from "../../cluster/api-error.js";
import type { Cluster } from "../../cluster/cluster.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { removalOrder } from "../../graph/removal.js";
import { isMember, type Membership } from "../../plan/ownership.js";
import { problemsOf } from "../../resource/errors.js";
import { parseKey, refOf } from "../../resource/identity.js";
import { PART_OF, STACK_ANNOTATION } from "../../resource/normalize.js";
import type { Removal } from "../preview/proposal.js";
import { membershipOf } from "../session.js";
import type { Outcome } from "../wait/contract.js";
import { timeoutOf } from "./apply-object.js";
import { deleteObject, refuseNewContents } from "./delete.js";
import type { ApplyRun } from "./run.js";
import { refused } from "./step-results.js";

/** Takes the stack's marks off an object, if it still has them. */
export async function unmark(
  cluster: Cluster,
  api: ApiKind,
  address: { namespace?: string; name: string },
  membership: Membership,
): Promise<void> {
  const live = await cluster.get(api, address);
  if (live?.metadata.labels?.[PART_OF] !== membership.id) return;
  const metadata = { uid: live.metadata.uid, labels: { [PART_OF]: null }, annotations: { [STACK_ANNOTATION]: null } };
  await cluster.patch(api, address, { metadata }).catch(ignoring(404));
}

async function remove(run: ApplyRun, { api, live: previewed, entry, key }: Removal): Promise<Outcome> {
  const { session } = run;
  const live = previewed ?? (api && (await session.cluster.get(api, parseKey(key))));
  if (!api || !live) return { state: "ready", object: entry.manifest };
  if (!previewed && !isMember(live, membershipOf(session)))
    return { state: "ready", object: live, note: "left alone: it is not the stack's" };
  await refuseNewContents(run, live);
  const orphan = live.metadata.annotations?.["pulumi.com/deletionPropagationPolicy"]?.toLowerCase() === "orphan";
  return deleteObject(run, { key, api, live, timeoutMs: timeoutOf(run, entry.options) }, { orphan });
}

/** Deletes in reverse order, and orphans what stays. An object leaves the state only once it is gone. */
export async function prune(run: ApplyRun, removals: Removal[]): Promise<void> {
  const { session, pendingState, results } = run;
  const orphaning = removals
    .filter(({ step }) => !step)
    .map(async ({ key, api, orphan }) => {
      if (api && orphan?.unmark) await unmark(session.cluster, api, parseKey(key), membershipOf(session));
      pendingState.removed(key);
    });
  await Promise.all(orphaning);

  const toDelete = new Map(removals.filter(({ step }) => step).map((removal) => [removal.key, removal]));
  const nodes = [...toDelete.values()].map(({ key, entry, live }) => ({
    key,
    id: parseKey(key),
    manifest: (entry.partial && live) || entry.manifest,
    needs: entry.needs ?? [],
  }));
  const { waves, after } = removalOrder(nodes);
  const started = new Map<string, Promise<boolean>>();

  async function removeInOrder(removal: Removal): Promise<Outcome> {
    const dependents = after.get(removal.key) ?? [];
    const gone = await Promise.all(dependents.map(start));
    const stuck = dependents[gone.indexOf(false)];
    if (stuck) return { state: "abandoned", message: `${refOf(parseKey(stuck))} is still there` };
    return remove(run, removal).catch((error) => refused(problemsOf(error)));
  }

  function start(key: string): Promise<boolean> {
    const removal = toDelete.get(key);
    const step = removal?.step;
    if (!step) return Promise.resolve(true);
    const removing =
      started.get(key) ??
      removeInOrder(removal).then((outcome) => {
        if (outcome.state === "ready") pendingState.removed(key);
        return results.finish(step, outcome);
      });
    started.set(key, removing);
    return removing;
  }

  for (const wave of waves) {
    // A custom resource that is stuck needs its operator, which a later wave would delete.
    if (results.clean) await Promise.all(wave.map(start));
    else for (const key of wave) skipRemoval(run, toDelete.get(key));
  }
}

export function skipRemoval({ results, signal }: ApplyRun, removal: Removal | undefined): void {
  if (removal?.step) results.skip(removal.step, signal.aborted ? "interrupted" : "not deleted, because of the failure");
}
