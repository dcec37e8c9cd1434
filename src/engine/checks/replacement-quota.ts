import { exceededQuotas, quotaUsage } from "../../plan/quota.js";
import { about, type Check, replacements } from "./check.js";

/** A replacement frees its share of a quota before it takes a new one. All of the run's writes must then fit. */
export const replacementQuota: Check = async (proposal) => {
  const { list } = proposal.context;
  const writes = [...proposal.planned.values()].filter(({ step }) => step.action !== "same");
  const finding = replacements(proposal).map(async ({ step, object, next = object.manifest }) => {
    const quotas = step.namespace ? ((await list("ResourceQuota", step.namespace)) ?? []) : [];
    // A quota that this run changes is in force by the time that pods and claims are created.
    const inForce = quotas.map((quota) => {
      const changed = writes.find(({ live }) => live?.metadata.uid === quota.metadata.uid);
      return changed ? { ...quota, spec: changed.object.manifest.spec } : quota;
    });
    const growth = (resource: string) =>
      writes
        .filter((other) => other.step.namespace === step.namespace)
        .reduce(
          (sum, { live, next, object }) =>
            sum + quotaUsage(next ?? object.manifest, resource) - (live ? quotaUsage(live, resource) : 0),
          0,
        );
    return exceededQuotas(inForce, (resource) => (quotaUsage(next, resource) > 0 ? growth(resource) : undefined)).map(
      ({ quota, resource }) => ({
        ...about(step),
        message: `would be deleted, and the new ${step.kind} would not fit in the ${resource} of the quota ${quota}`,
        hint: "Nothing has been written. Raise the quota, or ask for less.",
      }),
    );
  });
  return (await Promise.all(finding)).flat();
};
