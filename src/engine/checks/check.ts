import type { Step } from "../../plan/plan.js";
import type { Problem } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import type { Finding, Planned, Proposal, Removal } from "../preview/proposal.js";

export type { Finding };

/** Reads a proposal's finished steps, and changes nothing. */
export type Check = (proposal: Proposal) => Finding[] | Promise<Finding[]>;

/** Where a finding about a step belongs. */
export const about = (step: Step): Pick<Problem, "object" | "source"> => ({ object: refOf(step), source: step.source });

/** The replacements of objects that are not being deleted already. */
export function replacements({ planned }: Proposal): (Planned & Required<Pick<Planned, "live" | "replacement">>)[] {
  return [...planned.values()].flatMap((one) =>
    one.live && one.replacement ? { ...one, live: one.live, replacement: one.replacement } : [],
  );
}

export function deletions({ removals }: Proposal): (Removal & { step: Step })[] {
  return removals.flatMap(({ step, ...rest }) => (step ? { ...rest, step } : []));
}

/** The first few of a list of names. */
export function firstFew(names: string[]): string {
  return `${names.slice(0, 3).join(", ")}${names.length > 3 ? ` and ${names.length - 3} more` : ""}`;
}
