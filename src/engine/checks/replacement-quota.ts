import { runningPods } from "../../plan/blast-radius.js";
import { exceededQuotas, podsUsage, quotaUsage } from "../../plan/quota.js";
import { at } from "../../resource/path.js";
import type { Planned } from "../preview/proposal.js";
import { about, type Check, replacements } from "./check.js";

/** How much more of a resource a step's pods use once it is done. */
function podGrowth({ live, object, next = object.manifest }: Planned, resource: string): number {
  const before = live ? runningPods(live) : 0;
  const after = Number(at(next, "spec", "replicas") ?? before);
  return podsUsage(next, after, resource) - (live ? podsUsage(live, before, resource) : 0);
}

/** A replacement frees its share of a quota before it takes a new one. All of the run's writes must then fit. */
export const replacementQuota: Check = async (proposal) => {
  const { list } = proposal;
  const writes = [...proposal.planned.values()].filter(({ step }) => step.action !== "same");
  const finding = replacements(proposal).map(async (replaced) => {
    const { step, object, next = object.manifest } = replaced;
    const quotas = step.namespace ? ((await list("ResourceQuota", step.namespace)) ?? []) : [];
    // A quota that this run changes is in force by the time that pods and claims are created.
    const inForce = quotas.map((quota) => {
      const changed = writes.find(({ live }) => live?.metadata.uid === quota.metadata.uid);
      return changed ? { ...quota, spec: changed.object.manifest.spec } : quota;
    });
    const nearby = writes.filter((other) => other.step.namespace === step.namespace);
    const ownGrowth = (resource: string) =>
      nearby.reduce(
        (sum, { live, next, object }) =>
          sum + quotaUsage(next ?? object.manifest, resource) - (live ? quotaUsage(live, resource) : 0),
        0,
      );
    const growth = (resource: string) => {
      if (quotaUsage(next, resource) > 0) return ownGrowth(resource);
      // Pods that go down together must be able to come back. Other steps count only for the room that they free.
      const more = step.downtime ? podGrowth(replaced, resource) : 0;
      // Where the old template names no amount, its pods got one from a LimitRange, and what they free is not known.
      if (more <= 0 || podsUsage(replaced.live, 1, resource) === 0) return undefined;
      return nearby.reduce((sum, other) => sum + Math.min(0, podGrowth(other, resource)), more);
    };
    return exceededQuotas(inForce, growth).map(({ quota, resource }) => ({
      ...about(step),
      message: `would be deleted, and the new ${step.kind} would not fit in the ${resource} of the quota ${quota}`,
      hint: "Nothing has been written. Raise the quota, or ask for less.",
    }));
  });
  return (await Promise.all(finding)).flat();
};
