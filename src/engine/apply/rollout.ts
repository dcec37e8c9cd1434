import { setTimeout as sleep } from "node:timers/promises";
import { ApiError } from "../../cluster/api-error.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { expires } from "../../plan/unchanged.js";
import { KdeployError, problemsOf } from "../../resource/errors.js";
import { parseKey, refOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import { parseDuration } from "../../resource/options.js";
import { podTemplateOf } from "../../resource/pods.js";
import type { EdgeKind, ResolvedResource } from "../../resource/resource.js";
import { explainApiError } from "../explain-api-error.js";
import type { Planned } from "../preview/proposal.js";
import { ReferenceResolver } from "../reference-resolver.js";
import { withRetry } from "../retry.js";
import type { Member, Outcome } from "../wait/contract.js";
import { deleteObject } from "./delete.js";
import type { Run } from "./run.js";
import { refused } from "./step-results.js";
import { createObject, retryTimeoutFor, updateObject } from "./write.js";

/** Settles with the object once it has got that far, or with undefined once it never will. */
class Milestone {
  reached = false;
  settle!: (object: KubeObject | undefined) => void;
  readonly promise = new Promise<KubeObject | undefined>((resolve) => {
    this.settle = (object) => {
      this.reached ||= object !== undefined;
      resolve(object);
    };
  });
}

/** Ends a step early, with this outcome. */
class Stop extends KdeployError {
  readonly outcome: Outcome;

  constructor(outcome: Exclude<Outcome, { state: "ready" }>) {
    super(outcome.message);
    this.outcome = outcome;
  }
}

/** --skip-await spares CRDs: their instances cannot be written before they are established. */
export function memberOf(object: ResolvedResource, skipAwait: boolean | undefined): Member {
  return skipAwait ? { ...object, options: { ...object.options, skipAwait: !definedKind(object.manifest) } } : object;
}

/** Applies and awaits every planned object. Each starts as soon as its own edges allow. */
export class Rollout {
  readonly references: ReferenceResolver;
  readonly #run: Run;
  readonly #milestones = new Map<string, Record<EdgeKind, Milestone>>();
  readonly #outside = new Map<string, Promise<Outcome>>();

  constructor(run: Run) {
    const { session, proposal } = run;
    this.#run = run;
    for (const key of proposal.planned.keys())
      this.#milestones.set(key, { exists: new Milestone(), ready: new Milestone() });
    const stack = {
      objects: proposal.desired.objects,
      graph: proposal.graph,
      namespace: proposal.plan.namespace,
      lookups: session.lookups,
      preview: false,
    };
    this.references = new ReferenceResolver(stack, async ({ key }, when) => ({
      object: await this.#reach(key, when),
      complete: true,
    }));
  }

  async run(): Promise<void> {
    // Requests queue in this order, so what pods look for as they start goes first.
    const all = [...this.#run.proposal.planned.values()];
    const isWorkload = ({ object }: Planned) => podTemplateOf(object.manifest) !== undefined;
    await Promise.all(
      [...all.filter((one) => !isWorkload(one)), ...all.filter(isWorkload)].map((one) => this.#deploy(one)),
    );
  }

  async #reach(key: string, when: EdgeKind): Promise<KubeObject> {
    const milestone = this.#milestones.get(key)?.[when];
    const object = milestone ? await milestone.promise : this.#run.proposal.liveObjects.get(key);
    if (object) return object;
    throw new Stop({
      state: "abandoned",
      message: this.#run.signal.aborted ? "interrupted" : `needs ${refOf(parseKey(key))}`,
    });
  }

  async #deploy(planned: Planned): Promise<void> {
    const { session, waiter, results, pendingState, options } = this.#run;
    const { step } = planned;
    const milestones = this.#milestones.get(step.key);
    let { object } = planned;
    let outcome: Outcome;
    try {
      let { api, live: current } = planned;
      if (planned.writes) {
        await this.#awaitNeeds(planned);
        if (object.evaluate && hasUnknown(object.manifest)) object = await this.references.evaluate(object);
        api = await this.#kindOf(planned);
        current = await this.#write({ ...planned, api, object });
        pendingState.applied(object, current);
      }
      milestones?.exists.settle(current ?? object.manifest);
      outcome = current
        ? await waiter.ready(memberOf(object, options.skipAwait), api, current)
        : { state: "ready", object: object.manifest };
      // Not waiting for a Job that then vanishes must not make it look as if it never ran.
      if (outcome.state === "ready" && expires(object.manifest)) pendingState.completed(step.key);
    } catch (error) {
      if (error instanceof Stop) outcome = error.outcome;
      else if (!(error instanceof ApiError)) outcome = refused(problemsOf(error));
      else
        outcome = refused(
          await explainApiError(session.cluster, object, error, session.lookups.secrets),
          error.webhookDown,
        );
      waiter.giveUp(step.key);
    }
    results.finish(step, outcome);
    milestones?.exists.settle(undefined);
    milestones?.ready.settle(outcome.state === "ready" ? outcome.object : undefined);
  }

  async #awaitNeeds({ step, object }: Planned): Promise<void> {
    const { proposal, results, waiter } = this.#run;
    const edges = [...proposal.graph.edgesOf(step.key)].sort(
      ([, a], [, b]) => Number(b === "ready") - Number(a === "ready"),
    );
    for (const [key, when] of edges) {
      const { kind, name } = parseKey(key);
      if (when === "ready" && !this.#milestones.get(key)?.ready.reached) {
        results.tell(step.key, "blocked", `waits for ${kind === "CustomResourceDefinition" ? "CRD" : kind} ${name}`);
      }
      await this.#reach(key, when);
    }
    for (const { key } of object.needs) {
      const outside = proposal.outside.get(key);
      if (!outside) continue;
      results.tell(step.key, "blocked", `waits for ${refOf(parseKey(key))}, outside the stack`);
      const waiting = this.#outside.get(key) ?? waiter.readyOutside(outside.api, outside.live);
      this.#outside.set(key, waiting);
      const outcome = await waiting;
      if (outcome.state !== "ready")
        throw new Stop({ ...outcome, message: `needs ${refOf(parseKey(key))}: ${outcome.message}` });
    }
  }

  /** An aggregated API names its resources only once it runs. */
  async #kindOf({ api }: Planned): Promise<ApiKind> {
    const { cluster } = this.#run.session;
    for (let tries = 0; !api.plural && tries < 20; tries++) {
      const found = (await cluster.discovery({ refresh: true })).find(api.apiVersion, api.kind);
      if (found) return found;
      await sleep(500);
    }
    if (!api.plural) throw new KdeployError(`${api.apiVersion} is available, but serves no kind ${api.kind}`);
    return api;
  }

  async #write(planned: Planned): Promise<KubeObject> {
    const { session, waiter, results, pendingState, options, signal } = this.#run;
    const { step, object, api, live } = planned;
    const input = {
      ...planned.input,
      manifest: object.manifest,
      revisions: await this.references.revisionsFor(object),
    };
    const request = { ...planned, input };
    const timeoutMs = object.options.timeout === undefined ? options.timeoutMs : parseDuration(object.options.timeout);
    if (signal.aborted) throw new Stop({ state: "abandoned", message: "interrupted" });
    if (step.action === "replace" && live) {
      pendingState.attempting(object);
      const outcome = await waiter.writing(object, api, () =>
        deleteObject(this.#run, { key: step.key, api, live }, timeoutMs),
      );
      if (outcome.state !== "ready") throw new Stop(outcome);
    }
    let tries = 0;
    const send = () =>
      this.#run.inTurn(async () => {
        // There is no stopping between the two halves of a replacement.
        if (signal.aborted && step.action !== "replace") throw new Stop({ state: "abandoned", message: "interrupted" });
        pendingState.attempting(object);
        if (tries++ === 0) results.tell(step.key, "applying");
        if (!live || step.action === "replace") return createObject(session.cluster, request, live);
        // The preview could read it only at another version.
        const current = live.apiVersion === api.apiVersion ? live : await session.cluster.get(api, live.metadata);
        return updateObject(session.cluster, request, current ?? live);
      });
    const tell = (message: string) => results.tell(step.key, "waiting", message);
    const limitMs = (error: ApiError) => retryTimeoutFor(error, timeoutMs, step.unchecked !== undefined);
    return waiter.writing(object, api, () => withRetry(send, { limitMs, signal, tell }));
  }
}
