import { ignoring } from "../../cluster/api-error.js";
import type { Step } from "../../plan/plan.js";
import { groupOf, identityOf, refOf } from "../../resource/identity.js";
import { isBuiltInGroup } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import type { PlanContext } from "./planner.js";

/** Marks as data loss the deletion of a custom resource that owns volume claims, as a database operator's do. */
export async function noteOwnedClaims(
  { session, discovery }: PlanContext,
  deletions: { step?: Step; live?: KubeObject }[],
): Promise<void> {
  const api = discovery.preferred("", "PersistentVolumeClaim");
  const lists = new Map<string, Promise<{ items: KubeObject[] } | undefined>>();
  const noting = deletions.map(async ({ step, live }) => {
    if (!api || !step || !live || isBuiltInGroup(groupOf(live.apiVersion))) return;
    const { namespace } = step;
    if (!lists.has(namespace))
      lists.set(namespace, session.cluster.list(api, { namespace, metadataOnly: true }).catch(ignoring(403)));
    const owned = (await lists.get(namespace))?.items.filter(({ metadata }) =>
      metadata.ownerReferences?.some(({ uid }) => uid === live.metadata.uid),
    );
    if (!owned?.length) return;
    step.dataLoss = "the volume claims that it owns are deleted with it";
    step.alsoDeletes = owned.map((claim) => refOf(identityOf(claim))).sort();
  });
  await Promise.all(noting);
}
