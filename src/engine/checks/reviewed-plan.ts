import type { RunOptions } from "../session.js";
import type { Check } from "./check.js";

/** `up --plan` does what the saved plan showed, or nothing. */
export const reviewedPlan: Check<RunOptions> = async (proposal, { reviewed }) =>
  reviewed ? (await import("../reviewed.js")).differencesFrom(reviewed, reviewed.basis, proposal) : [];
