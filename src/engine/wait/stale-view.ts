import type { Staleness } from "../../cluster/contact.js";
import type { Outcome } from "./contract.js";

/** How a wait ends while the cluster cannot be heard: on that alone, since all else that is known may be stale. */
export function staleOutcome({ problem, permanent }: Staleness, overdue: boolean): Outcome | undefined {
  if (!problem || !(permanent || overdue)) return undefined;
  const { message, hint = "Check the connection to the cluster, then run again." } = problem;
  return { state: permanent ? "failed" : "timed-out", message, causes: [{ reason: "Unreachable", message, hint }] };
}
