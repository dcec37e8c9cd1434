import { Graph } from "../../graph/graph.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import type { Plan } from "../../plan/plan.js";
import { nameOf, summarize } from "../../plan/summary.js";
import { KdeployError, type Problem, RefusedError } from "../../resource/errors.js";
import { matchesRef, parseKey, parseRef } from "../../resource/identity.js";
import type { Entry } from "../../state/document.js";
import type { Baseline } from "../baseline.js";
import { runPlanChecks } from "../checks/checks.js";
import { noteFormerSecrets } from "../former-secrets.js";
import { planHooks } from "../hooks/plan.js";
import { withKeptImages } from "../kept-images.js";
import { LiveObjects } from "../live-objects.js";
import { evaluateOutputs, outputChanges } from "../outputs.js";
import type { Desired, PlanOptions, Session } from "../session.js";
import { cachedLister, type PlanContext } from "./context.js";
import { rerunOnRelease } from "./on-release.js";
import { findOutside } from "./outside.js";
import { Planner } from "./planner.js";
import type { Proposal } from "./proposal.js";
import { decidePruning, findPruneCandidates } from "./prune.js";
import { makeSteps } from "./steps.js";
import { traceSteps } from "./trace.js";

function findTargets(targets: string[], keys: string[]): Set<string> {
  return new Set(
    targets.flatMap((text) => {
      const ref = parseRef(text);
      const found = keys.filter((key) => matchesRef(ref, parseKey(key)));
      if (found.length === 0) throw new KdeployError(`--target ${text} names no object of the stack`);
      return found;
    }),
  );
}

/** Builds the graph, and reads what the cluster holds of the stack. */
async function observe(
  session: Session,
  baseline: Baseline,
  { objects, generated = [] }: Desired,
  options: PlanOptions,
): Promise<PlanContext> {
  const { snapshot, stackNamespace } = baseline;
  const { document } = snapshot;
  const recorded = Object.values(document.objects);
  for (const { manifest } of [...objects, ...recorded]) session.lookups.secrets.addFrom(manifest);
  session.observer.emit({ type: "activity", message: "comparing with the cluster" });
  const graph = new Graph(objects);
  const manifestsOf = (holders: Pick<Entry, "manifest">[]) => holders.map(({ manifest }) => manifest);
  const [discovery, liveObjects] = await Promise.all([
    session.cluster.discovery(),
    LiveObjects.take(session, manifestsOf(objects), manifestsOf(recorded), baseline.early),
    noteFormerSecrets(session, document),
  ]);
  const namespaceMissing = !stackNamespace && options.pruning !== "destroy";
  if (
    namespaceMissing &&
    !options.createNamespace &&
    !objects.some(({ key }) => key === namespaceKey(document.namespace))
  ) {
    throw new KdeployError({
      message: `namespace ${document.namespace} does not exist`,
      hint: "Add --create-namespace, or put the Namespace in the input.",
    });
  }
  const found = { session, options, objects, document, liveObjects };
  const pruneCandidates = findPruneCandidates(found, stackNamespace === "unknown" ? undefined : stackNamespace);
  return {
    ...found,
    generated,
    checkout: await options.checkout,
    discovery,
    graph,
    namespaceMissing,
    pruneCandidates,
    targeted: findTargets(options.targets ?? [], [...objects.map(({ key }) => key), ...pruneCandidates.keys()]),
    // Only the file remembers the stack, and none of its objects is left: it was destroyed from another folder.
    vanished: snapshot.unshared && [...liveObjects.entries()].length === 0,
    list: cachedLister(session, discovery),
  };
}

/** Works out what `up` would do. It writes nothing, and throws every error that it finds together. */
export async function propose(
  session: Session,
  baseline: Baseline,
  input: Desired,
  options: PlanOptions,
): Promise<Proposal> {
  // A revision holds its images as they were.
  const desired = options.rollsBackTo ? input : withKeptImages(input, baseline.snapshot.document);
  const context = await observe(session, baseline, desired, options);
  const { objects, document, graph, targeted, namespaceMissing } = context;

  const planner = new Planner(context);
  const inScope = () => {
    const scope =
      targeted.size > 0 && graph.closure(namespaceMissing ? [...targeted, namespaceKey(document.namespace)] : targeted);
    return scope ? objects.filter(({ key }) => scope.has(key)) : objects;
  };
  const decideAll = () => Promise.all(inScope().map((object) => planner.plan(object)));
  const [, pruning] = await Promise.all([decideAll(), decidePruning(context)]);
  // Once more, for the objects that the targets turned out to read.
  const decisions = (await decideAll()).filter((decision) => decision !== undefined);
  const errors = [...planner.errors, ...pruning.errors];
  const outside = await findOutside(context, inScope(), planner.references.byKey, errors);
  if (errors.length > 0) throw new (planner.refused ? RefusedError : KdeployError)(errors.sort(bySource));

  const made = await makeSteps(context, await rerunOnRelease(context, decisions, pruning.decisions), pruning.decisions);
  const steps = [
    ...[...made.planned.values(), ...made.removals, ...made.retiring].flatMap(({ step }) => step ?? []),
    ...made.inUse,
  ];
  const hooks = planHooks(context, desired, made.planned, steps);
  steps.push(...hooks.map(({ step }) => step));
  const unchecked: Proposal = {
    ...made,
    hooks,
    context,
    desired,
    snapshot: baseline.snapshot,
    outside,
    plan: {
      version: 1,
      stack: document.stack,
      namespace: document.namespace,
      context: session.cluster.context,
      steps,
      released: made.removals.flatMap(({ orphan, entry }) =>
        orphan ? { ...nameOf(entry.manifest), reason: orphan.reason } : [],
      ),
      outputs: [],
      summary: summarize(steps),
      warnings: [],
    },
  };
  traceSteps(unchecked);
  const fromChecks = await runPlanChecks(unchecked);
  const outputs = targeted.size > 0 ? [] : await previewOutputs(context, desired, planner);
  const warnings = [...desired.warnings, ...fromChecks, ...pruning.warnings, ...planner.warnings.sort(bySource)];
  return { ...unchecked, plan: { ...unchecked.plan, outputs, warnings } };
}

async function previewOutputs(
  { document, options }: PlanContext,
  desired: Desired,
  planner: Planner,
): Promise<Plan["outputs"]> {
  const { values, errors, unfilled } = await evaluateOutputs(desired.outputs, planner.references.contextFor(), false);
  if (errors.length > 0) throw new KdeployError(errors);
  planner.warnings.push(...unfilled);
  const kept = typeof options.pruning === "object" ? document.outputs : {};
  return outputChanges(document.outputs, { ...kept, ...values });
}

function bySource(a: Problem, b: Problem): number {
  return (a.source?.file ?? "").localeCompare(b.source?.file ?? "") || (a.source?.line ?? 0) - (b.source?.line ?? 0);
}
