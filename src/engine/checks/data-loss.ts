import type { RunOptions } from "../session.js";
import { about, type Check } from "./check.js";

/** Data is deleted only with --allow-data-loss. */
export const dataLoss: Check<RunOptions> = ({ plan }, { allowDataLoss }) =>
  plan.steps
    .filter((step) => step.dataLoss && !allowDataLoss)
    .map((step) => ({
      ...about(step),
      message: `would be ${step.action.replace(/e?$/, "ed")}, and ${step.dataLoss}`,
      hint: "Nothing has been written. If that is what you want, add --allow-data-loss.",
    }));
