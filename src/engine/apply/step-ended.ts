import { KdeployError } from "../../resource/errors.js";
import type { Outcome } from "../wait/contract.js";

/** Ends a step early, with this outcome. */
export class StepEnded extends KdeployError {
  readonly outcome: Exclude<Outcome, { state: "ready" }>;

  constructor(outcome: Exclude<Outcome, { state: "ready" }>) {
    super(outcome.message);
    this.outcome = outcome;
  }
}

export const interrupted = () => new StepEnded({ state: "abandoned", message: "interrupted" });
