// Everything that may refuse a plan, or warn about it. To add a check, write a file like these and add a line.

import { type Problem, RefusedError } from "../../resource/errors.js";
import type { Proposal } from "../preview/proposal.js";
import type { Check } from "./check.js";
import { consent } from "./consent.js";
import { creationOptions } from "./creation-options.js";
import { heldMembers } from "./held-members.js";
import { imageTakenBack } from "./image-taken-back.js";
import { needs } from "./needs.js";
import { notPruned } from "./not-pruned.js";
import { ownBinding } from "./own-binding.js";
import { ownRightsPruned } from "./own-rights-pruned.js";
import { otherRepository, partialInput } from "./partial-input.js";
import { patchedTarget } from "./patched-target.js";
import { permissions } from "./permissions.js";
import { protect } from "./protect.js";
import { replacedVolume } from "./replaced-volume.js";
import { reviewedPlan } from "./reviewed-plan.js";
import { stackNamespace } from "./stack-namespace.js";
import { withheldHooks } from "./withheld-hooks.js";

/** For every preview and every run. A refusal takes the place of the plan. */
const PLAN_CHECKS: Check[] = [
  protect,
  creationOptions,
  heldMembers,
  patchedTarget,
  replacedVolume,
  ownBinding,
  ownRightsPruned,
  partialInput,
  otherRepository,
  needs,
  notPruned,
  imageTakenBack,
  stackNamespace,
];

/** For a run alone, once its plan has been shown and before the question. The first to refuse is reported. */
const RUN_CHECKS: Check[] = [reviewedPlan, withheldHooks, consent, permissions];

/** Gives the warnings, and throws the refusals. */
async function run(checks: Check[], proposal: Proposal): Promise<Problem[]> {
  const found = await Promise.all(checks.map((check) => check(proposal)));
  const { trace } = proposal.observer;
  trace?.(`checks: ${checks.map(({ name }, index) => `${name} ${found[index]?.length || "passed"}`).join(", ")}`);
  const refusals = found.flat().filter(({ warning }) => !warning);
  if (refusals.length > 0) throw new RefusedError(refusals);
  return found.flat().map(({ warning: _, ...problem }) => problem);
}

export function runPlanChecks(proposal: Proposal): Promise<Problem[]> {
  return run(PLAN_CHECKS, proposal);
}

export async function runRunChecks(proposal: Proposal): Promise<Problem[]> {
  const warnings: Problem[] = [];
  for (const check of RUN_CHECKS) warnings.push(...(await run([check], proposal)));
  return warnings;
}
