import type { Facts } from "../../readiness/facts.js";
import { isWorkload, judge } from "../../readiness/judge.js";
import { Stabilization } from "../../readiness/stabilize.js";
import { isUnprobed } from "../../readiness/startup-window.js";
import type { Verdict } from "../../readiness/verdict.js";
import { parseDuration } from "../../resource/duration.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResourceOptions } from "../../resource/options.js";
import { parseFailOn, parseWaitFor, type WaitFor } from "../../resource/wait-for.js";
import { stageWhenReady } from "./backend-workloads.js";

/** Whether a ready object has pods that are meant to keep running. */
export const runsPods = (object: KubeObject): boolean =>
  isWorkload(object) && object.kind !== "Job" && stageWhenReady(object) === "running";

/** Judges one object through its wait, by its kind's rule and its options `wait-for`, `fail-on` and `stabilize`. */
export class ObjectJudge {
  readonly #waitFor: WaitFor[];
  readonly #failOn: WaitFor[];
  readonly #stabilizeMs: number;
  #stabilization: Stabilization | undefined;

  constructor({ waitFor = [], failOn = [], stabilize }: ResourceOptions, defaultStabilizeMs = 0) {
    this.#waitFor = waitFor.map(parseWaitFor);
    this.#failOn = failOn.map(parseFailOn);
    this.#stabilizeMs = stabilize === undefined ? defaultStabilizeMs : parseDuration(stabilize);
  }

  /** Whether the object has been ready, and is now only watched for `stabilize`. */
  get stabilizing(): boolean {
    return this.#stabilization !== undefined;
  }

  /** The time to add to the timeout, which is for becoming ready and not for staying so. */
  get extraMs(): number {
    return this.stabilizing ? this.#stabilizeMs : 0;
  }

  judge(object: KubeObject, facts: Facts): Verdict {
    const verdict = judge(object, facts, this.#waitFor, this.#failOn);
    // After an unverified run, an unchanged workload may be the one that did not stabilize: a retry must not pass it.
    const due = this.#stabilizeMs > 0 && (facts.written || facts.mayBeCrashing);
    if (due && verdict.state === "ready" && runsPods(object)) {
      this.#stabilization ??= new Stabilization(facts.now, this.#stabilizeMs);
    }
    return this.#stabilization?.judge(verdict, facts) ?? verdict;
  }

  /** Whether nothing but the start of a ready workload's containers has been seen. */
  sawOnlyStart(object: KubeObject): boolean {
    return runsPods(object) && isUnprobed(object) && !this.stabilizing;
  }
}
