import type { Step } from "../../plan/plan.js";
import { formatSource, type Problem } from "../../resource/errors.js";
import type { Failure, Observer, Phase, Result } from "../events.js";
import type { Outcome } from "../wait/contract.js";

export const noCounts = (): Result["counts"] => ({
  create: 0,
  update: 0,
  replace: 0,
  delete: 0,
  adopt: 0,
  same: 0,
  failed: 0,
  skipped: 0,
});

/** Tells the observer how each step goes, and keeps the count. */
export class StepResults {
  /** The steps that were carried out to the end. */
  readonly counts = noCounts();
  /** The writes that were made, whether or not their objects became ready. */
  readonly written = noCounts();
  /** By key, the REFs of the changed workloads of which only the start was seen. */
  readonly unprobed = new Map<string, string>();
  readonly failures: Failure[] = [];
  readonly #observer: Observer;

  constructor(observer: Observer) {
    this.#observer = observer;
  }

  get clean(): boolean {
    return this.counts.failed + this.counts.skipped === 0;
  }

  tell(key: string, phase: Phase, message?: string): void {
    this.#observer.emit({ type: "step", key, phase, message });
  }

  skip({ key }: Step, message: string): void {
    this.counts.skipped++;
    this.tell(key, "skipped", message);
  }

  /** Ends the step of an object that is neither written nor awaited. */
  keep({ key }: Step): void {
    this.counts.same++;
    this.tell(key, "done");
  }

  /** Takes back the success of a step whose object is awaited again. */
  reopen({ action }: Step): void {
    this.counts[action]--;
  }

  /** Ends a step as its wait ended. True if it succeeded. */
  finish(step: Step, outcome: Outcome): boolean {
    if (outcome.state === "abandoned") this.skip(step, outcome.message);
    else if (outcome.state === "ready") {
      this.counts[step.action]++;
      if (step.action === "delete") this.written.delete++;
      if (outcome.unprobed) this.unprobed.set(step.key, `${step.kind}/${step.name}`);
      this.tell(step.key, "done", outcome.note);
    } else {
      const { key, apiVersion, kind, namespace, name, source } = step;
      const { message, causes } = outcome;
      const failure = {
        key,
        apiVersion,
        kind,
        namespace,
        name,
        source,
        message,
        timedOut: outcome.state === "timed-out",
        causes,
      };
      this.counts.failed++;
      this.failures.push(failure);
      this.tell(key, "failed", message);
      this.#observer.emit({ type: "failure", failure });
    }
    return outcome.state === "ready";
  }
}

/** A write that was refused, as the end of a step. */
export function refused(problems: Problem[], timedOut = false): Exclude<Outcome, { state: "ready" }> {
  const causes = problems.map(({ message, source, hint }) => ({
    reason: "Refused",
    message: source?.column ? `${formatSource(source)}: ${message}` : message,
    hint: hint ?? "Fix this, then run again: the next run goes on from here.",
  }));
  return { state: timedOut ? "timed-out" : "failed", message: problems[0]?.message ?? "refused", causes };
}
