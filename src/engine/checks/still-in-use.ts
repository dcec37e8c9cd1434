import { about, type Check, firstFew } from "./check.js";

/** Warns of a ConfigMap, Secret or ServiceAccount that leaves the input while a workload needs it. */
export const stillInUse: Check = ({ plan }) =>
  plan.steps.flatMap((step) => {
    if (!step.usedBy) return [];
    const users = firstFew(step.usedBy.map((ref) => ref.slice(step.namespace.length + 1)));
    return {
      warning: true,
      ...about(step),
      ...(step.action === "same"
        ? {
            message: `has left the input, but is kept: it is still used by ${users}`,
            hint: "A later run prunes it once nothing needs it. If it should stay, put it back in the input.",
          }
        : { message: `is still used by ${users}, whose next pods will not start without it` }),
    };
  });
