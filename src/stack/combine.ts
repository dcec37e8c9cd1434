// The reports of several clusters, or of several projects, as one report of the same shape.

import { noCounts } from "../engine/apply/step-results.js";
import { firstFew } from "../engine/checks/check.js";
import { inFolder } from "../load/projects.js";
import type { Plan } from "../plan/plan.js";
import { summarize } from "../plan/summary.js";
import type { Problem } from "../resource/errors.js";
import { ExitCode, isKdeployError, KdeployError } from "../resource/errors.js";
import { canonicalJson } from "../resource/json.js";
import { getOrCreate } from "../resource/maps.js";
import type { Call } from "./call.js";
import { ClustersError, publicError } from "./call.js";
import type { ClusterResult, InContext, Place, StackPlan, StackResult } from "./reports.js";
import type { Selection } from "./selection.js";

/** The answer of one project in one cluster. */
export interface Part<T> extends Place {
  value: T;
}

export const placeOf = ({ project, context }: Place): Place => ({
  ...(project !== undefined && { project }),
  ...(context !== undefined && { context }),
});

type Reports<T> = [InContext<T>, ...InContext<T>[]];

function byProject<P extends Place>(parts: P[]): [P, ...P[]][] {
  const groups = new Map<string | undefined, [P, ...P[]]>();
  for (const part of parts) if (!groups.get(part.project)?.push(part)) groups.set(part.project, [part]);
  return [...groups.values()];
}

/**
 * The answer of one cluster as it is. `join` makes one report of those of a stack's clusters, and then of those of a
 * root's projects. The joined reports stay in it, as `clusters` and `projects`.
 */
export function combined<T extends object>(
  { stack }: Selection,
  parts: Part<T>[],
  join: (reports: Reports<T>, by: keyof Place) => T,
): T {
  const stacks = byProject(parts).map(([first, ...others]): InContext<T> => {
    const inCluster = ({ context, value }: Part<T>) => Object.assign({ context }, value, { context });
    const clusters: Reports<T> = [inCluster(first), ...others.map(inCluster)];
    const report = first.context === undefined ? first.value : { ...join(clusters, "context"), clusters };
    return { ...placeOf({ project: first.project }), ...report };
  });
  const [first, ...others] = stacks;
  if (!first) throw new Error("a call is about at least one cluster");
  if (first.project === undefined) return first;
  const joined = join([first, ...others], "project");
  return { ...joined, ...("stack" in joined && { stack: stack.stack, namespace: "" }), projects: stacks };
}

/** The items of each report's list, each with its context or its project. */
export function marked<R, T>(reports: InContext<R>[], list: (report: R) => T[]): InContext<T>[] {
  return reports.flatMap((report) => {
    // A plan names its context even where that is the stack's only one.
    const place = report.project === undefined ? { context: report.context } : { project: report.project };
    return list(report).map((item) => ({ ...item, ...place }));
  });
}

export function combinePlans(selection: Selection, parts: Part<Plan>[]): StackPlan {
  const plan = combined<StackPlan>(selection, parts, (plans) => {
    const steps = marked(plans, (plan) => plan.steps);
    return {
      version: 1,
      stack: plans[0].stack,
      namespace: plans[0].namespace,
      steps,
      released: marked(plans, (plan) => plan.released),
      outputs: marked(plans, (plan) => plan.outputs),
      summary: summarize(steps),
      warnings: marked(plans, (plan) => plan.warnings),
    };
  });
  const { projects: selected = [], waves } = selection;
  const projects = plan.projects?.map((one) => {
    const { needs = [], waves } = selected.find(({ folder }) => folder === one.project) ?? {};
    const folders = needs.flatMap(({ dir }) => selected.find(({ cwd }) => cwd === dir)?.folder ?? []);
    return { ...one, needs: folders, ...(waves && { waves }) };
  });
  return projects ? { ...plan, projects } : waves ? { ...plan, waves } : plan;
}

/** Each output as a map from context, or from project, to value. */
function joinOutputs(reports: InContext<{ outputs: Record<string, unknown> }>[], by: keyof Place) {
  const names = new Set(reports.flatMap(({ outputs }) => Object.keys(outputs)));
  const byPlace = (name: string) =>
    Object.fromEntries(
      reports.flatMap((one) => (Object.hasOwn(one.outputs, name) ? [[one[by], one.outputs[name]]] : [])),
    );
  return Object.fromEntries([...names].map((name) => [name, byPlace(name)]));
}

export function combineOutputs(selection: Selection, parts: Part<Record<string, unknown>>[]): Record<string, unknown> {
  const reports = parts.map((part) => ({ ...part, value: { outputs: part.value } }));
  return combined(selection, reports, (all, by) => ({ outputs: joinOutputs(all, by) })).outputs;
}

const WORST_FIRST = ["interrupted", "failed", "timed-out", "declined"] as const;

export type Outcome = Omit<ClusterResult, "context">;

/** `whenSkipped` is the status of a run that skipped stacks although none failed. */
export function combineResults(
  selection: Selection,
  parts: Part<Outcome>[],
  seconds: number,
  whenSkipped: StackResult["status"],
): StackResult {
  const { status, ...result } = combined(selection, parts, (results, by) => {
    const has = (wanted: Outcome["status"]) => results.some(({ status }) => status === wanted);
    const counts = noCounts();
    for (const one of results)
      for (const key of Object.keys(counts) as (keyof typeof counts)[]) counts[key] += one.counts[key];
    const notes = [...new Set(results.flatMap(({ notes = [] }) => notes))];
    const isPartial = has("skipped") && has("succeeded");
    return {
      status: WORST_FIRST.find(has) ?? (isPartial ? whenSkipped : results[0].status),
      counts,
      failures: marked(results, (one) => one.failures),
      outputs: joinOutputs(results, by),
      notes: notes.length > 0 ? notes : undefined,
      seconds: results.reduce((sum, one) => sum + one.seconds, 0),
    };
  });
  return { status: status === "skipped" ? whenSkipped : status, ...result, seconds };
}

/**
 * The stacks' errors as one. A problem names its project, and its contexts unless all of that project's have it, as with
 * a mistake in the input.
 */
export function combinedError(errors: Part<unknown>[], asked: Place[], { secrets }: Call): unknown {
  const asItIs = errors.find(
    ({ value, ...place }) => (place.project ?? place.context) === undefined || !isKdeployError(value),
  );
  if (asItIs) return asItIs.value;
  const known = errors
    .map((part) => ({ ...part, error: publicError(part.value, secrets) as KdeployError }))
    .filter(({ error }) => error.problems.length > 0);
  const groups = new Map<string, { problem: Problem; places: Set<Place> }>();
  for (const { error, ...place } of known) {
    for (const problem of error.problems) {
      const own = place.project !== undefined && problem.source ? inFolder(place.project, problem) : problem;
      getOrCreate(groups, canonicalJson(own), () => ({ problem: own, places: new Set<Place>() })).places.add(place);
    }
  }
  const problems = [...groups.values()].map(({ problem, places }) => {
    const named = (field: keyof Place) => [...new Set([...places].flatMap((place) => place[field] ?? []))];
    const [projects, contexts] = [named("project"), named("context")];
    const isInAll = places.size >= asked.filter(({ project }) => !project || projects.includes(project)).length;
    const isOfRun = places.size === asked.length && projects.length > 1;
    const where = [
      ...(projects.length > 0 && !problem.source && !isOfRun ? [`project ${firstFew(projects)}`] : []),
      ...(isInAll ? [] : [`context ${contexts.join(", ")}`]),
    ];
    return where.length > 0
      ? { ...problem, message: problem.message.replace(/$/m, () => ` (${where.join(", ")})`) }
      : problem;
  });
  // Exit code 4 says that waiting will help.
  const { error: first = new KdeployError([]) } =
    known.find(({ error }) => error.exitCode !== ExitCode.locked) ?? known[0] ?? {};
  const Kind = first.name === "KdeployError" ? ClustersError : (first.constructor as typeof KdeployError);
  return new Kind(problems, first.exitCode);
}
