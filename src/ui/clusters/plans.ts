import type { Plan } from "../../plan/plan.js";
import { stringifyJson } from "../../resource/json.js";
import type { InContext, StackPlan } from "../../stack/reports.js";
import { formatPlan, type Look } from "../preview/text.js";
import { groupBy, oneLine } from "../text.js";
import { wrap } from "../wrap.js";
import { formatProjectsPlan } from "./projects.js";

/** Each cluster's own plan, with the place that its events name. */
export function ownPlans(whole: StackPlan): InContext<{ plan: Plan }>[] {
  const stacks: InContext<StackPlan>[] = whole.projects ?? [whole];
  return stacks.flatMap(
    ({ project, ...plan }): InContext<{ plan: Plan }>[] =>
      plan.clusters?.map((one) => ({ plan: one, project, context: one.context })) ?? [{ plan, project }],
  );
}

/** `canary, then eu and us`. */
export function waveOrder(waves: string[][]): string {
  const together = (names: string[]) => [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" and ");
  return oneLine(waves.map(together).join(", then "));
}

/** What two clusters' plans share if they are to be shown once. Hints differ by their `--context`. */
export function likenessOf(plan: Plan): string {
  const warnings = plan.warnings.map(({ hint: _, ...warning }) => warning);
  return stringifyJson({ ...plan, context: undefined, warnings });
}

/** One plan for a group of clusters with equal plans. */
export function sharedPlan([first, ...others]: [Plan, ...Plan[]]): Plan {
  const context = [first, ...others].map((plan) => plan.context).join(", ");
  const warnings = first.warnings.flatMap((warning, index) =>
    [...new Set([warning.hint, ...others.map((plan) => plan.warnings[index]?.hint)])].map((hint) => ({
      ...warning,
      hint,
    })),
  );
  return { ...first, context, warnings };
}

/** A plan of one cluster, of several, or of several projects. */
export function formatStackPlan(plan: StackPlan, look: Look): string {
  if (plan.projects) return formatProjectsPlan(plan, look, (project) => formatStackPlan(project, look));
  const { waves, clusters } = plan;
  if (!waves || !clusters) return formatPlan(plan, look);
  const heading = wrap([`${look.paint.bold("Waves:")} ${waveOrder(waves)}`], look.width ?? Infinity);
  const plans = groupBy(clusters, likenessOf).map((group) => formatPlan(sharedPlan(group), look));
  return [`${heading.join("\n")}\n`, ...plans].join("\n");
}
