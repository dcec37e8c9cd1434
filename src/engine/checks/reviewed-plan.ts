import type { Check } from "./check.js";

/** `up --plan` does what the saved plan showed, or nothing. */
export const reviewedPlan: Check = async (proposal) => {
  const { reviewed } = proposal.request;
  return reviewed ? (await import("../reviewed.js")).differencesFrom(reviewed, reviewed.basis, proposal) : [];
};
