import { ApiError, hasStatus } from "../../cluster/api-error.js";
import { Unreachable } from "../../cluster/client.js";
import type { Discovery } from "../../cluster/discovery.js";
import type { Graph } from "../../graph/graph.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import { type ApplyInput, bodyOf } from "../../plan/body.js";
import { otherOwner } from "../../plan/ownership.js";
import { expires, isFailedHook, sameManifest, untouched } from "../../plan/unchanged.js";
import { KdeployError, type Problem, problemsOf } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { secretDataPaths } from "../../resource/secrets.js";
import type { StateDocument } from "../../state/document.js";
import { checkAgainstCrd, explainApiError, explainUnknownKind } from "../explain-api-error.js";
import { type LiveObjects, readableKind } from "../live-objects.js";
import { ReferenceResolver } from "../reference-resolver.js";
import { membershipOf, type PlanOptions, type Session } from "../session.js";
import { Autoscaling } from "./autoscaling.js";
import { type Prediction, predict, predictLocally, validateElsewhere } from "./dry-run.js";
import { dryRunSkipReason } from "./dry-run-skip.js";
import { type KindOf, kindFinder } from "./kinds.js";
import { nameOwner } from "./owner.js";
import { type Planned, UNREADABLE } from "./proposal.js";
import { changeStep, createStep, type Draft, sameStep } from "./steps.js";

export interface PlanContext {
  session: Session;
  options: PlanOptions;
  objects: ResolvedResource[];
  /** The keys that `--target` names. */
  targeted: Set<string>;
  document: StateDocument;
  discovery: Discovery;
  liveObjects: LiveObjects;
  graph: Graph;
  namespaceMissing: boolean;
  /** The recorded objects have all gone, so a Job that completed for them has not run for the new ones. */
  vanished: boolean;
}

/** Thrown at whoever reads an object that could not be planned. Its own problem is the one to report. */
export class Unplanned extends KdeployError {}

/** Plans each object once. One that reads another waits for that one's plan. */
export class Planner {
  readonly references: ReferenceResolver;
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];
  readonly #context: PlanContext;
  readonly #plans = new Map<string, Promise<Planned | undefined>>();
  readonly #kindOf: (object: ResolvedResource) => KindOf | undefined;
  readonly #autoscaling: Autoscaling;

  constructor(context: PlanContext) {
    const { session, objects, graph, document, options } = context;
    this.#context = context;
    this.#kindOf = kindFinder(context.discovery, objects);
    this.references = new ReferenceResolver(
      { objects, graph, namespace: document.namespace, lookups: session.lookups, preview: true },
      async (other) => {
        const planned = await this.plan(other);
        if (!planned) throw new Unplanned(`${refOf(other.id)} cannot be deployed`);
        return planned.predicted;
      },
    );
    const leaving = (key: string) =>
      options.departed === "prune" && key in document.objects && !this.references.byKey.has(key);
    this.#autoscaling = new Autoscaling(session.cluster, objects, leaving);
  }

  /** Undefined if it has errors, which are then in `errors`. */
  plan(object: ResolvedResource): Promise<Planned | undefined> {
    const planning = this.#plans.get(object.key) ?? this.#planOrReport(object);
    this.#plans.set(object.key, planning);
    return planning;
  }

  async #planOrReport(declared: ResolvedResource): Promise<Planned | undefined> {
    const { cluster, lookups, signal } = this.#context.session;
    let object = declared;
    try {
      object = await this.references.evaluate(declared);
      return await this.#plan(object);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof Unreachable || hasStatus(error, 401)) throw error;
      if (error instanceof ApiError)
        this.errors.push(...(await explainApiError(cluster, object, error, lookups.secrets)));
      else if (!(error instanceof Unplanned))
        this.errors.push(...problemsOf(error, { object: refOf(object.id), source: object.source }));
      return undefined;
    }
  }

  async #plan(object: ResolvedResource): Promise<Planned> {
    const { session, options, document, discovery, liveObjects, targeted, vanished } = this.#context;
    const kind = this.#kindOf(object);
    if (!kind) throw new KdeployError(explainUnknownKind(object, discovery));
    const entry = document.objects[object.key];
    const input: ApplyInput = {
      manifest: object.manifest,
      options: object.options,
      membership: membershipOf(session),
      formerManagers: [],
      autoscaled: false,
      revisions: await this.references.revisionsFor(object),
      formerUid: entry?.uid,
    };
    const draft: Draft = {
      object,
      entry,
      api: kind.api,
      input,
      overrules: options.forceConflicts ? "all" : [],
      targeted: targeted.has(object.key),
    };
    const listed = liveObjects.get(object.key);
    if (listed) return this.#planChange(draft, kind, listed);
    const ran = entry?.completed && !vanished && sameManifest(entry, object.manifest);
    if (ran && expires(object.manifest) && !draft.targeted) {
      return sameStep(draft, undefined, "it completed, and its TTL has removed it");
    }
    return this.#planUnlisted(draft, kind);
  }

  /** Most such objects are new, and one dry run both shows that and checks them. */
  async #planUnlisted(draft: Draft, kind: KindOf): Promise<Planned> {
    const { session, discovery, document, namespaceMissing } = this.#context;
    const { object, api, input } = draft;
    const body = bodyOf(input, undefined);
    let unchecked = await this.#obstacle(object, kind);
    const home = this.references.byKey.get(namespaceKey(object.id.namespace));
    const homeless = home
      ? (await this.plan(home))?.step.action === "create"
      : namespaceMissing && object.id.namespace === document.namespace;
    if (homeless) {
      if (!unchecked) await validateElsewhere(session.cluster, api, body);
      return createStep(draft, undefined, unchecked ?? `namespace ${object.id.namespace} does not exist yet`);
    }

    let refusal: ApiError | undefined;
    try {
      const result = unchecked ? undefined : await session.cluster.apply(api, body, { dryRun: true });
      if (result?.created) {
        this.#warn(object, result.warnings);
        return createStep(draft, result.object);
      }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      refusal = error;
    }
    const readable = readableKind(discovery, object.manifest);
    let live: KubeObject | undefined;
    try {
      live = readable && (await session.cluster.get(readable, object.id));
    } catch (error) {
      // A name that cannot be part of a URL is best explained by the dry run's refusal.
      if (!hasStatus(error, 403)) throw refusal ?? error;
      const changed = draft.entry && !draft.entry.partial && !sameManifest(draft.entry, object.manifest);
      const planned = draft.entry ? sameStep(draft, undefined) : createStep(draft, undefined);
      const action = changed ? "update" : planned.step.action;
      return { ...planned, unreadable: true, writes: true, step: { ...planned.step, action, unchecked: UNREADABLE } };
    }
    if (live) return this.#planChange(draft, kind, live);
    if (refusal) unchecked = await this.#excuse(refusal, object);
    return createStep(draft, undefined, unchecked ?? "it was deleted while the preview ran");
  }

  async #planChange(initial: Draft, kind: KindOf, live: KubeObject): Promise<Planned> {
    const { session, options } = this.#context;
    const { object, entry } = initial;
    const owner = otherOwner(live, initial.input.membership);
    if (owner && !options.takeOver) {
      throw new KdeployError({
        message: `belongs to ${await nameOwner(session.cluster, owner, live, this.#context.document.namespace)}`,
        hint: "To move it into this stack, add --take-over.",
      });
    }
    const { autoscaled, overrules } = await this.#autoscaling.of(object, live);
    const input = { ...initial.input, autoscaled, formerManagers: owner?.managers ?? [] };
    const draft = { ...initial, input, owner, overrules: initial.overrules === "all" ? initial.overrules : overrules };
    const settled = !owner && !live.metadata.deletionTimestamp && !draft.targeted && !isFailedHook(live);
    if (settled && untouched(entry, input, live)) return sameStep(draft, live);

    session.lookups.secrets.addFrom(live, secretDataPaths(live));
    let unchecked = await this.#obstacle(object, kind);
    let prediction: Prediction | undefined;
    try {
      if (live.metadata.deletionTimestamp) unchecked ??= "it is being deleted";
      if (!unchecked) prediction = await predict(session.cluster, draft, live);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      unchecked = await this.#excuse(error, object);
    }
    this.#warn(object, prediction?.warnings ?? []);
    return changeStep(
      draft,
      live,
      prediction ?? { object: predictLocally(draft, live), warnings: [], conflicts: [] },
      unchecked,
    );
  }

  /** Why no dry run can be made, as far as is known before trying. */
  async #obstacle(object: ResolvedResource, { provider, served }: KindOf): Promise<string | undefined> {
    if (provider && (!served || (await this.#changesSpec(provider)))) {
      const problems = definedKind(provider.manifest) ? checkAgainstCrd(object, provider.manifest) : [];
      if (problems.length > 0) throw new KdeployError(problems);
      return `this run ${served ? "changes" : "adds"} its ${provider.id.kind} first`;
    }
    return object.evaluate && hasUnknown(object.manifest) ? "it holds values that are not known yet" : undefined;
  }

  async #changesSpec(other: ResolvedResource): Promise<boolean> {
    const step = (await this.plan(other))?.step;
    return step?.changes?.some(({ path }) => path.startsWith("spec")) ?? step?.action !== "same";
  }

  /** Throws the refusal unless this run itself is going to remove its cause. */
  async #excuse(refusal: ApiError, object: ResolvedResource): Promise<string> {
    const { objects, graph } = this.#context;
    const excuse = await dryRunSkipReason(refusal, object, objects, async (other) => {
      if (graph.closure([other.key]).has(object.key)) return false;
      graph.add({ from: object.key, to: other.key, kind: "exists" });
      return (await this.plan(other))?.step.action !== "same";
    });
    if (!excuse) throw refusal;
    return excuse;
  }

  #warn({ id, source }: ResolvedResource, messages: string[]): void {
    const { secrets } = this.#context.session.lookups;
    for (const message of messages) this.warnings.push({ object: refOf(id), source, message: secrets.scrub(message) });
  }
}
