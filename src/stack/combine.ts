// The reports of several clusters as one report of the same shape.

import { noCounts } from "../engine/apply/step-results.js";
import type { Plan } from "../plan/plan.js";
import { summarize } from "../plan/summary.js";
import type { Problem } from "../resource/errors.js";
import { ExitCode, isKdeployError, KdeployError } from "../resource/errors.js";
import { canonicalJson } from "../resource/json.js";
import { getOrCreate } from "../resource/maps.js";
import type { Call } from "./call.js";
import { ClustersError, publicError } from "./call.js";
import type { ClusterResult, InContext, StackPlan, StackResult } from "./reports.js";

/** One cluster's answer. `context` is set only where a call is about several clusters. */
export interface Part<T> {
  context?: string;
  value: T;
}

/** The answer of a stack's one cluster as it is, or those of several as `combine` joins them. */
export function combined<T, R>(parts: Part<T>[], combine: (reports: [InContext<T>, ...InContext<T>[]]) => R): T | R {
  const [first, ...others] = parts.map(({ context, value }) => Object.assign({ context }, value, { context }));
  if (!first || !parts[0]) throw new Error("a call is about at least one cluster");
  return parts[0].context === undefined ? parts[0].value : combine([first, ...others]);
}

/** The items of each cluster's list, each with its context. */
export function marked<R, T>(reports: InContext<R>[], list: (report: R) => T[]): InContext<T>[] {
  return reports.flatMap((report) => list(report).map((item) => ({ ...item, context: report.context })));
}

export function combinePlans(waves: string[][] | undefined, parts: Part<Plan>[]): StackPlan {
  return combined(parts, (clusters) => {
    const steps = marked(clusters, (plan) => plan.steps);
    return {
      version: 1 as const,
      stack: clusters[0].stack,
      namespace: clusters[0].namespace,
      waves,
      steps,
      released: marked(clusters, (plan) => plan.released),
      outputs: marked(clusters, (plan) => plan.outputs),
      summary: summarize(steps),
      warnings: marked(clusters, (plan) => plan.warnings),
      clusters,
    };
  });
}

/** Each output as a map from context to value. */
export function combineOutputs(parts: Part<Record<string, unknown>>[]): Record<string, unknown> {
  if (parts[0] && parts[0].context === undefined) return parts[0].value;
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

/** The clusters' errors as one. A problem names its contexts, unless all have it, as with a mistake in the input. */
export function combinedError(errors: Part<unknown>[], clusters: number, { secrets }: Call): unknown {
  const asItIs = errors.find(({ context, value }) => context === undefined || !isKdeployError(value));
  if (asItIs) return asItIs.value;
  const known = errors.map(({ context, value }) => ({ context, error: publicError(value, secrets) as KdeployError }));
  const groups = new Map<string, { problem: Problem; contexts: Set<string | undefined> }>();
  for (const { context, error } of known)
    for (const problem of error.problems)
      getOrCreate(groups, canonicalJson(problem), () => ({
        problem,
        contexts: new Set<string | undefined>(),
      })).contexts.add(context);
  const problems = [...groups.values()].map(({ problem, contexts }) =>
    contexts.size === clusters
      ? problem
      : { ...problem, message: problem.message.replace(/$/m, () => ` (context ${[...contexts].join(", ")})`) },
  );
  // Exit code 4 says that waiting will help.
  const { error: first = new KdeployError([]) } =
    known.find(({ error }) => error.exitCode !== ExitCode.locked) ?? known[0] ?? {};
  const Kind = first.name === "KdeployError" ? ClustersError : (first.constructor as typeof KdeployError);
  return new Kind(problems, first.exitCode);
}
