// The reports of several clusters as one report of the same shape.
import { noCounts } from "../../engine/apply/step-results.js";
import type { Plan } from "../../plan/plan.js";
import { summarize } from "../../plan/summary.js";
import type { ClusterResult, InContext, StackPlan, StackResult } from "../reports.js";
import type { Part } from "./each.js";

/** The items of each cluster's list, each with its context. */
export function marked<R, T>(reports: InContext<R>[], list: (report: R) => T[]): InContext<T>[] {
  return reports.flatMap((report) => list(report).map((item) => ({ ...item, context: report.context })));
}

export function combinePlans(waves: string[][], clusters: Plan[]): StackPlan {
  const steps = marked(clusters, (plan) => plan.steps);
  return {
    version: 1,
    stack: clusters[0]?.stack ?? "",
    namespace: clusters[0]?.namespace ?? "",
    waves,
    steps,
    released: marked(clusters, (plan) => plan.released),
    outputs: marked(clusters, (plan) => plan.outputs),
    summary: summarize(steps),
    warnings: marked(clusters, (plan) => plan.warnings),
    clusters,
  };
}

/** Each output as a map from context to value. */
export function combineOutputs(parts: Part<Record<string, unknown>>[]): Record<string, unknown> {
  const names = new Set(parts.flatMap(({ value }) => Object.keys(value)));
  const byContext = (name: string) =>
    Object.fromEntries(
      parts.flatMap(({ context, value }) => (Object.hasOwn(value, name) ? [[context, value[name]]] : [])),
    );
  return Object.fromEntries([...names].map((name) => [name, byContext(name)]));
}

const WORST_FIRST = ["interrupted", "failed", "timed-out", "declined"] as const;

/** `whenSkipped` is the status of a run that skipped clusters although none failed. */
export function combineResults(
  clusters: ClusterResult[],
  seconds: number,
  whenSkipped: StackResult["status"],
): StackResult {
  const has = (wanted: ClusterResult["status"]) => clusters.some(({ status }) => status === wanted);
  const counts = noCounts();
  for (const cluster of clusters)
    for (const key of Object.keys(counts) as (keyof typeof counts)[]) counts[key] += cluster.counts[key];
  const notes = [...new Set(clusters.flatMap(({ notes = [] }) => notes))];
  return {
    status: WORST_FIRST.find(has) ?? (has("skipped") ? whenSkipped : "succeeded"),
    counts,
    failures: marked(clusters, (cluster) => cluster.failures),
    outputs: combineOutputs(clusters.map(({ context, outputs }) => ({ context, value: outputs }))),
    notes: notes.length > 0 ? notes : undefined,
    seconds,
    clusters,
  };
}
