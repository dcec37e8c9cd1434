import { setTimeout as sleep } from "node:timers/promises";
import type { ApiKind } from "../../cluster/discovery.js";
import { expires } from "../../plan/unchanged.js";
import { KdeployError } from "../../resource/errors.js";
import { parseKey, refOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import { podTemplateOf } from "../../resource/pods.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { Releases } from "../hooks/releases.js";
import { holderHint } from "../preview/holders.js";
import type { Planned } from "../preview/proposal.js";
import { ReferenceResolver } from "../reference-resolver.js";
import type { Member, Outcome } from "../wait/contract.js";
import { applyObject, outcomeOfError } from "./apply-object.js";
import { replaceObject } from "./replace.js";
import type { ApplyRun } from "./run.js";
import { Scheduler, type Steps } from "./scheduler.js";
import { StepEnded } from "./step-ended.js";

/** --skip-await spares CRDs: their instances cannot be written before they are established. */
export function memberOf(object: ResolvedResource, skipAwait: boolean | undefined): Member {
  return skipAwait ? { ...object, options: { ...object.options, skipAwait: !definedKind(object.manifest) } } : object;
}

/** Applies and awaits the objects of the input, as the scheduler calls for them. */
export class Rollout implements Steps {
  readonly keys: string[];
  readonly references: ReferenceResolver;
  readonly #run: ApplyRun;
  readonly #scheduler: Scheduler;
  readonly #releases: Releases;
  /** Each gets its late values and its kind when its turn comes. */
  readonly #planned: Map<string, Planned>;
  readonly #outside = new Map<string, Promise<Outcome>>();

  constructor(run: ApplyRun, releases: Releases) {
    const { session, proposal } = run;
    const { objects, graph, liveObjects } = proposal.context;
    this.#run = run;
    this.#releases = releases;
    this.#planned = new Map(proposal.planned);
    // What pods look for as they start goes first.
    const isWorkload = ({ object }: Planned) => Number(podTemplateOf(object.manifest) !== undefined);
    this.keys = [...proposal.planned.values()]
      .sort((a, b) => isWorkload(a) - isWorkload(b))
      .map(({ step }) => step.key);
    this.#scheduler = new Scheduler(this, run.signal);
    const stack = { objects, graph, namespace: proposal.plan.namespace, lookups: session.lookups, preview: false };
    this.references = new ReferenceResolver(stack, async ({ key, id }, when) => {
      const object = (await this.#scheduler.reach(key, when)) ?? liveObjects.get(key);
      if (!object) throw new StepEnded({ state: "abandoned", message: `needs ${refOf(id)}` });
      return { object, complete: true };
    });
  }

  async run(): Promise<void> {
    const { waiter, results } = this.#run;
    await this.#releases.around(this.#scheduler);
    // A workload that passed early may have crashed while the run waited for others.
    while (results.clean) {
      const waits = [...waiter.awaitCrashed()].map(async ([key, outcome]) => {
        results.reopen(this.#get(key).step);
        this.finished(key, await outcome);
      });
      if (waits.length === 0) return;
      await Promise.all(waits);
    }
  }

  edgesOf(key: string) {
    return this.#run.proposal.context.graph.edgesOf(key);
  }

  writes(key: string): boolean {
    return this.#get(key).writes;
  }

  blocked(key: string, on: string): void {
    const { kind, name } = parseKey(on);
    this.#run.results.tell(key, "blocked", `waits for ${kind === "CustomResourceDefinition" ? "CRD" : kind} ${name}`);
  }

  async awaitOutside(member: string, waiting: string): Promise<void> {
    const { proposal, results, waiter } = this.#run;
    for (const { key } of this.#get(member).object.needs) {
      const outside = proposal.outside.get(key);
      if (!outside) continue;
      results.tell(waiting, "blocked", `waits for ${refOf(parseKey(key))}, outside the stack`);
      const ready = this.#outside.get(key) ?? waiter.readyOutside(outside.api, outside.live);
      this.#outside.set(key, ready);
      const outcome = await ready;
      if (outcome.state !== "ready")
        throw new StepEnded({ ...outcome, message: `needs ${refOf(parseKey(key))}: ${outcome.message}` });
    }
  }

  async apply(key: string): Promise<KubeObject> {
    const previewed = this.#get(key);
    if (!previewed.writes) return previewed.live ?? previewed.object.manifest;
    await this.#releases.turn(key);
    let { object } = previewed;
    if (object.evaluate && hasUnknown(object.manifest)) object = await this.references.evaluate(object);
    const input = {
      ...previewed.input,
      manifest: object.manifest,
      revisions: await this.references.revisionsFor(object),
    };
    const planned = { ...previewed, object, input, api: await this.#kindOf(previewed) };
    this.#planned.set(key, planned);
    const { live, step } = planned;
    const { waiter, pendingState, results } = this.#run;
    const current = await waiter.writing(object, planned.api, () =>
      step.action === "replace" && live ? replaceObject(this.#run, planned, live) : applyObject(this.#run, planned),
    );
    pendingState.applied(object, current);
    results.written[step.action]++;
    return current;
  }

  async awaitReady(key: string, current: KubeObject): Promise<Outcome> {
    const { waiter, pendingState, options } = this.#run;
    const { object, api, live, writes, leftAlone } = this.#get(key);
    const outcome: Outcome =
      writes || live
        ? await waiter.ready(memberOf(object, options.skipAwait), api, current)
        : { state: "ready", object: current };
    // Not waiting for a Job that then vanishes must not make it look as if it never ran.
    if (outcome.state === "ready" && expires(object.manifest) && !leftAlone) pendingState.completed(key);
    return outcome;
  }

  outcomeOf(key: string, error: unknown): Promise<Outcome> {
    this.#run.waiter.giveUp(key);
    return outcomeOfError(this.#run, this.#get(key).object, error);
  }

  finished(key: string, outcome: Outcome): void {
    const { results, proposal } = this.#run;
    const { step, object } = this.#get(key);
    if (!("causes" in outcome)) return void results.finish(step, outcome);
    const causes = outcome.causes.map((cause) => ({
      ...cause,
      hint: holderHint(proposal.context, object.manifest, cause.message) ?? cause.hint,
    }));
    results.finish(step, { ...outcome, causes });
  }

  #get(key: string): Planned {
    return this.#planned.get(key) as Planned;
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
}
