// Starts each step as soon as its edges allow. It knows nothing of Kubernetes: `Steps` does the work.
import { parseKey, refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import type { EdgeKind } from "../../resource/resource.js";
import type { Outcome } from "../wait/contract.js";
import { interrupted, StepEnded } from "./step-ended.js";

export interface Steps {
  /** In the order in which they should queue their requests. */
  keys: string[];
  edgesOf(key: string): ReadonlyMap<string, EdgeKind>;
  writes(key: string): boolean;
  /** Waits, on behalf of the step `waiting`, for the objects outside the stack that `key` depends on. */
  awaitOutside(key: string, waiting: string): Promise<void>;
  /** Writes the object if the step writes, and gives the object as it then is. */
  apply(key: string): Promise<KubeObject>;
  awaitReady(key: string, object: KubeObject): Promise<Outcome>;
  blocked(key: string, on: string): void;
  /** The outcome of a step that threw. A bug is thrown again. */
  outcomeOf(key: string, error: unknown): Promise<Outcome>;
  /** Called once for each step. */
  finished(key: string, outcome: Outcome): void;
}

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

export class Scheduler {
  readonly #steps: Steps;
  readonly #signal: AbortSignal;
  readonly #milestones = new Map<string, Record<EdgeKind, Milestone>>();

  /** Once `signal` aborts, no write is started. */
  constructor(steps: Steps, signal: AbortSignal) {
    this.#steps = steps;
    this.#signal = signal;
    for (const key of steps.keys) this.#milestones.set(key, { exists: new Milestone(), ready: new Milestone() });
  }

  /** Resolves when every step has finished. A bug in one step is thrown only then, so that no write outlasts the run. */
  async run(): Promise<void> {
    const ends = await Promise.allSettled(this.#steps.keys.map((key) => this.#runStep(key)));
    for (const end of ends) if (end.status === "rejected") throw end.reason;
  }

  /** A step's object once it exists or is ready. Undefined for a key that is no step of this run. */
  async reach(key: string, when: EdgeKind): Promise<KubeObject | undefined> {
    const milestone = this.#milestones.get(key)?.[when];
    const object = await milestone?.promise;
    if (object || !milestone) return object;
    throw new StepEnded({
      state: "abandoned",
      message: this.#signal.aborted ? "interrupted" : `needs ${refOf(parseKey(key))}`,
    });
  }

  async #runStep(key: string): Promise<void> {
    const steps = this.#steps;
    const milestones = this.#milestones.get(key);
    let outcome: Outcome | undefined;
    try {
      try {
        if (steps.writes(key)) await this.#awaitNeeds(key);
        const object = await steps.apply(key);
        milestones?.exists.settle(object);
        outcome = await steps.awaitReady(key, object);
      } catch (error) {
        outcome = await steps.outcomeOf(key, error);
      }
      steps.finished(key, outcome);
    } finally {
      milestones?.exists.settle(undefined);
      milestones?.ready.settle(outcome?.state === "ready" ? outcome.object : undefined);
    }
  }

  /** An unchanged object passes its own edges on: a step that waits for it also waits for what it would wait for. */
  async #awaitNeeds(key: string): Promise<void> {
    const steps = this.#steps;
    const through = new Set([key]);
    const needs = new Map<string, EdgeKind>();
    for (const from of through) {
      for (const [to, kind] of steps.edgesOf(from)) {
        if (needs.get(to) !== "ready") needs.set(to, kind);
        if (this.#milestones.has(to) && !steps.writes(to)) through.add(to);
      }
    }
    // Readiness takes longest, so those edges are the ones to show.
    for (const [to, when] of [...needs].sort(([, a], [, b]) => Number(b === "ready") - Number(a === "ready"))) {
      if (when === "ready" && this.#milestones.get(to)?.ready.reached === false) steps.blocked(key, to);
      await this.reach(to, when);
    }
    for (const from of through) await steps.awaitOutside(from, key);
    if (this.#signal.aborted) throw interrupted();
  }
}
