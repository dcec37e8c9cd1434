import { Graph } from "../../graph/graph.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import type { Step } from "../../plan/plan.js";
import { nameAt, summarize } from "../../plan/summary.js";
import { KdeployError, type Problem, RefusedError } from "../../resource/errors.js";
import type { ReleaseName } from "../../resource/helm-record.js";
import { matchesRef, parseKey, parseRef } from "../../resource/identity.js";
import { UNKNOWN } from "../../resource/object.js";
import { targetKey } from "../../resource/patch.js";
import { recordsIn } from "../../resource/release.js";
import { isOfFile, renderedKeys } from "../../resource/rendered-files.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { type Entry, entriesOf } from "../../state/document.js";
import type { Baseline } from "../baseline.js";
import { runPlanChecks } from "../checks/checks.js";
import { readHelmRevisions } from "../helm-release.js";
import { withKeptImages } from "../kept-images.js";
import { LiveObjects } from "../live-objects.js";
import { evaluateOutputs, outputChanges } from "../outputs.js";
import type { Desired, Request } from "../request.js";
import type { StackView } from "../session.js";
import { tasksOf } from "../tasks/tasks.js";
import { cachedLister, type PlanContext } from "./context.js";
import { leftByControllers, returnServicesLast } from "./delegation.js";
import { findPhases, isHandedOver, planHooks, storedOf } from "./hooks.js";
import { journalOf } from "./journal.js";
import { decideLeavingPatches } from "./leaving-patches.js";
import { withManifests } from "./manifests.js";
import { findOutside } from "./outside.js";
import { Planner } from "./planner.js";
import type { Decided, Proposal } from "./proposal.js";
import { decidePruning, findPruneCandidates } from "./prune.js";
import { releaseFinder, withNeededReleases } from "./release-parts.js";
import { Reruns } from "./rerun.js";
import { makeSteps } from "./steps.js";
import { traceSteps } from "./trace.js";

/**
 * `reached`: the keys that the REFs name. `targeted` lacks the objects that stay and that only `Release/NAME` names,
 * since a release's name is no consent to stop a workload's pods or to run a Job again.
 */
function findTargets(
  targets: string[],
  staying: string[],
  leaving: string[],
  releaseOf: (key: string) => ReleaseName | undefined,
) {
  const [targeted, reached] = [new Set<string>(), new Set<string>()];
  for (const text of targets) {
    const ref = parseRef(text);
    const found = [...staying, ...leaving].filter((key) => matchesRef(ref, parseKey(key), releaseOf(key)));
    if (found.length === 0) throw new KdeployError(`--target ${text} names no object of the stack`);
    for (const key of found) {
      reached.add(key);
      if (matchesRef(ref, parseKey(key)) || leaving.includes(key)) targeted.add(key);
    }
  }
  return { targeted, reached };
}

/** Builds the graph, and reads what the cluster holds of the stack. */
async function observe(view: StackView, baseline: Baseline, desired: Desired, request: Request, rendered: Set<string>) {
  const { cluster, address, lookups, observer, signal, peers } = view;
  const { objects, patches = [], generated = [] } = desired;
  const { snapshot, stackNamespace } = baseline;
  const { document } = snapshot;
  const recorded = Object.values(document.objects);
  for (const { manifest } of [...objects, ...patches, ...Object.values(entriesOf(document))])
    lookups.secrets.addFrom(manifest);
  observer.emit({ type: "activity", message: "comparing with the cluster" });

  const graph = new Graph([...objects, ...patches]);
  const scope = withNeededReleases(request.scope, graph, desired, document);
  const manifestsOf = (holders: Pick<Entry, "manifest">[]) => holders.map(({ manifest }) => manifest);
  const [discovery, helmRevisions, liveObjects] = await Promise.all([
    cluster.discovery(),
    readHelmRevisions(view, document.stored, desired.stored),
    LiveObjects.take(
      view,
      manifestsOf(objects),
      [...manifestsOf(recorded), ...(document.journal?.hooks ?? [])],
      baseline.early,
    ),
  ]);
  const namespaceMissing = !stackNamespace && scope.kind !== "destroy";
  if (
    namespaceMissing &&
    !request.createNamespace &&
    !peers?.changedFirst.has(namespaceKey(document.namespace)) &&
    !objects.some(({ key }) => key === namespaceKey(document.namespace))
  ) {
    throw new KdeployError({
      message: `namespace ${document.namespace} does not exist`,
      hint: "Add --create-namespace, or put the Namespace in the input.",
    });
  }
  // Only the file remembers the stack, and none of its objects is left: it was destroyed from another folder.
  const vanished = snapshot.unshared && [...liveObjects.entries()].length === 0;
  const found = {
    cluster,
    address,
    lookups,
    observer,
    signal,
    peers,
    request,
    scope,
    desired,
    snapshot,
    document,
    objects,
    discovery,
    liveObjects,
    helmRevisions,
    vanished,
  };
  const phases = findPhases(found);
  const pruneCandidates = findPruneCandidates(found, phases, stackNamespace === "unknown" ? undefined : stackNamespace);
  const patchCandidates = new Map(Object.entries(document.patches ?? {}));
  for (const { key } of patches) patchCandidates.delete(key);
  const { targeted, reached } = findTargets(
    scope.targets,
    [...objects, ...patches].map(({ key }) => key),
    [...pruneCandidates.keys(), ...patchCandidates.keys()],
    releaseFinder(
      [...[...pruneCandidates].map(([key, { options }]) => ({ key, options })), ...objects],
      document.stored,
      desired.stored,
    ),
  );
  const context: PlanContext = {
    ...found,
    patches,
    patchCandidates,
    generated,
    rendered,
    checkout: await request.checkout,
    graph,
    namespaceMissing,
    pruneCandidates,
    list: cachedLister(view, discovery),
    targeted,
  };
  return { context, phases, reached };
}

/** Works out all that a run would do, and in which order. It writes nothing, and throws every error that it finds together. */
export async function propose(
  view: StackView,
  baseline: Baseline,
  input: Desired,
  request: Request,
): Promise<Proposal> {
  // A revision holds its images as they were.
  const whole = request.scope.restores ? input : withKeptImages(input, baseline.snapshot.document);
  const { desired, files } = await withFiles(whole, baseline.snapshot.document.stored, request);
  const {
    context,
    phases: ofCharts,
    reached,
  } = await observe(view, baseline, desired, request, renderedKeys(whole.stored));
  const { objects, patches, document, graph, scope, namespaceMissing } = context;
  const reruns = new Reruns(context);
  const found = [...ofCharts, ...reruns.phases];
  const done = found.flatMap(({ hooks }) =>
    hooks.flatMap(({ member, done, object }) => (member && done ? object.key : [])),
  );
  const planner = new Planner(context, new Set(done), reruns);
  const inScope = (all: ResolvedResource[]) => {
    const implied = [...(namespaceMissing ? [namespaceKey(document.namespace)] : []), ...reruns.keys];
    const onTargets = patches.filter((patch) => reached.has(targetKey(patch))).map(({ key }) => key);
    const keys = !scope.whole && graph.closure([...reached, ...onTargets, ...implied, ...leftByControllers(context)]);
    return keys ? all.filter(({ key }) => keys.has(key)) : all;
  };
  const decideAll = () => Promise.all(inScope(objects).map((object) => planner.plan(object)));
  const patchAll = () => Promise.all(inScope(patches).map((patch) => planner.planPatch(patch)));
  const [leaving] = await Promise.all([decideLeavingPatches(context), decideAll(), patchAll()]);
  // Once more, for the objects that the targets turned out to read.
  const decisions = (await decideAll()).filter((decision) => decision !== undefined);
  const patching = (await patchAll()).filter((planned) => planned !== undefined);
  const errors = [...planner.errors];
  const outside = await findOutside(context, inScope([...objects, ...patches]), errors);
  const refusal = () => new (planner.refused ? RefusedError : KdeployError)(errors.sort(bySource));
  if (errors.length > 0 && view.peers) throw refusal();
  const outputs = errors.length === 0 && scope.whole ? await previewOutputs(context, planner) : document.outputs;
  const releases = [...recordsIn(desired.stored).keys()];
  const pending = desired.outputs.map(({ name }) => [name, { value: UNKNOWN, secret: false }]);
  const moved = await view.peers?.meet({
    decisions,
    releases,
    leaving: [...context.pruneCandidates.keys()],
    outputs: { ...Object.fromEntries(pending), ...outputs },
  });
  const pruning = await decidePruning(context, moved);
  if (errors.push(...pruning.errors) > 0) throw refusal();

  const owed = found.filter((phase) => !isHandedOver(context, phase, pruning.decisions, moved));
  const hooks = owed.flatMap((phase) => phase.hooks.flatMap(({ member, object }) => (member ? [] : object.manifest)));
  const made = await makeSteps(context, decisions, pruning.decisions, hooks, patching, leaving);
  returnServicesLast(context, decisions);
  const stepsOf = (holders: { step?: Step }[]) => holders.flatMap(({ step }) => step ?? []);
  const ofObjects = stepsOf([...made.planned.values(), ...made.removals, ...made.retiring, ...made.kept]);
  const { phases, once } = await planHooks(context, made, owed, new Set(ofObjects.map(({ key }) => key)));
  const ofPatches = stepsOf([...made.plannedPatches.values(), ...made.leavingPatches]);
  const steps = [...ofObjects, ...ofPatches, ...stepsOf(phases.flatMap(({ hooks }) => hooks))];
  const decided: Decided = { ...context, ...made, phases, outside, moved, stored: storedOf(context, made.planned) };
  const unchecked: Proposal = {
    ...decided,
    tasks: tasksOf(decided, files),
    journal: journalOf(decided, [...ofObjects, ...ofPatches], once),
    plan: {
      version: 1,
      stack: document.stack,
      namespace: document.namespace,
      context: view.cluster.context,
      steps,
      released: [...made.removals, ...leaving].flatMap(({ key, orphan, entry }) =>
        orphan ? { ...nameAt(key, entry.manifest), reason: orphan.reason } : [],
      ),
      outputs: [],
      summary: summarize(steps),
      warnings: [],
    },
  };
  traceSteps(unchecked);
  const fromChecks = await runPlanChecks(unchecked);
  const warnings = [...desired.warnings, ...fromChecks, ...pruning.warnings, ...planner.warnings.sort(bySource)];
  const shown = steps.map((step) => {
    const changes = made.planned.get(step.key)?.shownChanges;
    return changes ? { ...step, changes } : step;
  });
  const bare = [...shown, ...files.map(({ step }) => step)];
  const evaluated = [...decisions, ...patching].map(({ object }) => object);
  const all = request.manifests
    ? withManifests(bare, { objects: evaluated, stored: desired.stored }, document, view.lookups.secrets)
    : bare;
  const changes = outputChanges(document.outputs, outputs);
  return { ...unchecked, plan: { ...unchecked.plan, steps: all, summary: summarize(all), outputs: changes, warnings } };
}

/** The steps for rendered files. A run with --target leaves the files as they are, on disk and in the state. */
async function withFiles(
  desired: Desired,
  recorded: Desired["stored"],
  { scope, planFiles }: Pick<Request, "scope" | "planFiles">,
) {
  const hasFiles = Object.keys({ ...desired.stored, ...recorded }).some(isOfFile);
  if (!hasFiles || !planFiles) return { desired, files: [] };
  if (scope.whole) return { desired, files: await planFiles({ desired, recorded, scope }) };
  const only = (stored: Desired["stored"], ofFile: boolean) =>
    Object.entries(stored ?? {}).filter(([key]) => isOfFile(key) === ofFile);
  const stored = Object.fromEntries([...only(desired.stored, false), ...only(recorded, true)]);
  return { desired: { ...desired, stored }, files: [] };
}

async function previewOutputs({ document, scope, desired }: PlanContext, planner: Planner) {
  const { values, errors, unfilled } = await evaluateOutputs(desired.outputs, planner.references.contextFor(), false);
  if (errors.length > 0) throw new KdeployError(errors);
  planner.warnings.push(...unfilled);
  return { ...(scope.keeps ? document.outputs : {}), ...values };
}

function bySource(a: Problem, b: Problem): number {
  return (a.source?.file ?? "").localeCompare(b.source?.file ?? "") || (a.source?.line ?? 0) - (b.source?.line ?? 0);
}
