import { Graph } from "../../graph/graph.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import type { Plan } from "../../plan/plan.js";
import { nameOf, summarize } from "../../plan/summary.js";
import { KdeployError, type Problem } from "../../resource/errors.js";
import { matchesRef, parseKey, parseRef, refOf } from "../../resource/identity.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { Baseline } from "../baseline.js";
import { LiveObjects } from "../live-objects.js";
import { evaluateOutputs, outputChanges } from "../outputs.js";
import type { Desired, PlanOptions, Session } from "../session.js";
import { noteRenames, noteStaleConsumers, sparePodsKept } from "./annotate.js";
import { noteOwnedClaims } from "./claims.js";
import { type PlanContext, Planner } from "./planner.js";
import type { Proposal } from "./proposal.js";
import { addContents, findPruneCandidates, planRemovals } from "./removals.js";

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

async function findOutside(
  { session, discovery }: PlanContext,
  objects: ResolvedResource[],
  inside: Map<string, ResolvedResource>,
  errors: Problem[],
): Promise<Proposal["outside"]> {
  const outside: Proposal["outside"] = new Map();
  const wanted = new Map(
    objects.flatMap((object) => object.needs.filter(({ key }) => !inside.has(key)).map(({ key }) => [key, object])),
  );
  const finding = [...wanted].map(async ([key, object]) => {
    const id = parseKey(key);
    const api = discovery.preferred(id.group, id.kind);
    const live = api && api.namespaced === (id.namespace !== "") && (await session.cluster.get(api, id));
    if (live) outside.set(key, { api, live });
    else {
      const hint = "Name it as Kind/name, GROUP/namespaces/NS/KIND/NAME or GROUP/KIND/NAME.";
      errors.push({
        object: refOf(object.id),
        source: object.source,
        message: `depends on ${refOf(id)}, which is neither in the stack nor in the cluster`,
        hint,
      });
    }
  });
  await Promise.all(finding);
  return outside;
}

/** Works out what `up` would do. It writes nothing, and throws every error that it finds together. */
export async function propose(
  session: Session,
  { snapshot, home }: Baseline,
  desired: Desired,
  options: PlanOptions,
): Promise<Proposal> {
  const { cluster, lookups } = session;
  const { document } = snapshot;
  const { objects } = desired;
  for (const { manifest, secretPaths } of [...objects, ...Object.values(document.objects)])
    lookups.secrets.addFrom(manifest, secretPaths ?? []);
  session.observer.emit({ type: "activity", message: "comparing with the cluster" });
  const recorded = Object.values(document.objects).map(({ manifest }) => manifest);
  const graph = new Graph(objects);
  const [discovery, liveObjects] = await Promise.all([
    cluster.discovery(),
    LiveObjects.take(
      session,
      objects.map(({ manifest }) => manifest),
      recorded,
    ),
  ]);
  const namespaceMissing = !home && options.departed !== "destroy";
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

  // Only the file remembers the stack, and none of its objects is left: it was destroyed from another folder.
  const vanished = snapshot.unshared && [...liveObjects.entries()].length === 0;
  const base = { session, options, objects, document, discovery, liveObjects, graph, namespaceMissing, vanished };
  const departed = findPruneCandidates(base, home === "unknown" ? undefined : home);
  const targeted = findTargets(options.targets ?? [], [...objects.map(({ key }) => key), ...departed.keys()]);
  const context: PlanContext = { ...base, targeted };
  const warnings = [...desired.warnings];
  const { elsewhere } = snapshot;
  if (elsewhere && objects.length > 0) {
    warnings.push({
      message: `this is a new stack: the stack ${document.stack} in namespace ${elsewhere} is another, and stays as it is`,
      hint: `If this one takes its place, remove it with \`kdeploy destroy -n ${elsewhere}\`.`,
    });
  }
  const keeping = typeof options.departed === "object" ? options.departed : undefined;
  if (keeping?.keep && departed.size > 0 && targeted.size === 0) {
    const names = [...departed.keys()]
      .slice(0, 3)
      .map((key) => refOf(parseKey(key)))
      .join(", ");
    warnings.push({
      message: `kept, though not in this input: ${names}${departed.size > 3 ? ` and ${departed.size - 3} more` : ""}`,
      hint: keeping.keep,
    });
  }
  const leaving = (key: string) => !keeping && (targeted.size === 0 || targeted.has(key));

  const planner = new Planner(context);
  const inScope = () => {
    const scope =
      targeted.size > 0 && graph.closure(namespaceMissing ? [...targeted, namespaceKey(document.namespace)] : targeted);
    return scope ? objects.filter(({ key }) => scope.has(key)) : objects;
  };
  const planAll = () => Promise.all(inScope().map((object) => planner.plan(object)));
  const [, { removals, problems }] = await Promise.all([planAll(), planRemovals(context, departed, leaving)]);
  // Once more, for what the targets turned out to read.
  const planned = (await planAll()).filter((one) => one !== undefined);
  const errors = [...planner.errors];
  (options.deletesOnly ? warnings : errors).push(...problems);
  const outside = await findOutside(context, inScope(), planner.references.byKey, errors);
  if (errors.length > 0) throw new KdeployError(errors.sort(bySource));

  await Promise.all([
    noteStaleConsumers(context, planned),
    sparePodsKept(context, planned),
    noteOwnedClaims(
      context,
      planned.filter(({ step }) => step.immutable),
    ),
    ...planned.map(({ step, live }) => step.immutable && live && addContents(context, step, live, new Set())),
  ]);
  noteRenames(context, planned, removals);

  const steps = [...planned, ...removals].flatMap(({ step }) => step ?? []);
  const plan: Plan = {
    version: 1,
    stack: document.stack,
    namespace: document.namespace,
    context: cluster.context,
    steps,
    released: removals.flatMap(({ release, entry }) =>
      release ? { ...nameOf(entry.manifest), reason: release.reason } : [],
    ),
    outputs: targeted.size > 0 ? [] : await previewOutputs(context, desired, planner),
    summary: summarize(steps),
    warnings: [...warnings, ...planner.warnings.sort(bySource)],
  };
  if (namespaceMissing && !planner.references.byKey.has(namespaceKey(document.namespace))) {
    plan.warnings.push({
      message: `namespace ${document.namespace} will be created; it is no part of the stack, so destroy leaves it`,
    });
  }
  return {
    plan,
    desired,
    snapshot,
    liveObjects,
    graph,
    planned: new Map(planned.map((one) => [one.step.key, one])),
    removals,
    outside,
    namespaceMissing,
  };
}

async function previewOutputs(
  { document, options }: PlanContext,
  desired: Desired,
  planner: Planner,
): Promise<Plan["outputs"]> {
  const { values, errors, unfilled } = await evaluateOutputs(desired.outputs, planner.references.contextFor());
  if (errors.length > 0) throw new KdeployError(errors);
  planner.warnings.push(...unfilled);
  const kept = typeof options.departed === "object" ? document.outputs : {};
  return outputChanges(document.outputs, { ...kept, ...values });
}

function bySource(a: Problem, b: Problem): number {
  return (a.source?.file ?? "").localeCompare(b.source?.file ?? "") || (a.source?.line ?? 0) - (b.source?.line ?? 0);
}
