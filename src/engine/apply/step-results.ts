import type { ObjectName, Step } from "../../plan/plan.js";
import type { Cause } from "../../readiness/cause.js";
import { formatSource, KdeployError, type Problem } from "../../resource/errors.js";
import type { KubeObject } from "../../resource/object.js";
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

type Unsuccessful = Exclude<Outcome, { state: "ready" }>;

/** How a task ended. A task that succeeded may give an object. */
export type Ending = Unsuccessful | { state: "ready"; object?: KubeObject; note?: string; unprobed?: true };

/** Ends a task early, with this outcome. */
export class TaskEnded extends KdeployError {
  constructor(readonly outcome: Unsuccessful) {
    super(outcome.message);
  }
}

export const interrupted = () => new TaskEnded({ state: "abandoned", message: "interrupted" });

/** Tells the observer how each step goes, and keeps the count. */
export class StepResults {
  /** The steps that were carried out to the end. */
  readonly counts = noCounts();
  /** The writes that were made, whether or not their objects became ready. */
  readonly written = noCounts();
  /** By key, the REFs of the changed workloads of which only the start was seen. */
  readonly unprobed = new Map<string, string>();
  readonly failures: Failure[] = [];
  #cutShort = false;

  constructor(private readonly observer: Pick<Observer, "emit">) {}

  get clean(): boolean {
    return this.counts.failed + this.counts.skipped === 0 && !this.#cutShort;
  }

  /** Some work was left undone, though it may have no row. */
  cutShort(): void {
    this.#cutShort = true;
  }

  tell(key: string, phase: Phase, message?: string): void {
    this.observer.emit({ type: "step", key, phase, message });
  }

  warn(warning: Problem): void {
    this.observer.emit({ type: "warning", warning });
  }

  /** Takes back the success of a step whose object had to be awaited again. */
  finishAgain(step: Step, ending: Ending): void {
    this.counts[step.action]--;
    this.finish(step, ending);
  }

  finish(step: Step, ending: Ending): void {
    if (ending.state === "abandoned") {
      this.counts.skipped++;
      this.tell(step.key, "skipped", ending.message);
    } else if (ending.state === "ready") {
      this.counts[step.action]++;
      if (step.action === "delete") this.written.delete++;
      if (ending.unprobed) this.unprobed.set(step.key, `${step.kind}/${step.name}`);
      this.tell(step.key, "done", ending.note);
    } else this.fail(step, ending);
  }

  fail(
    object: ObjectName & Pick<Step, "source">,
    { state, message, causes }: Extract<Outcome, { causes: Cause[] }>,
  ): void {
    const { key, apiVersion, kind, namespace, name, source } = object;
    const failure = {
      key,
      apiVersion,
      kind,
      namespace,
      name,
      source,
      message,
      timedOut: state === "timed-out",
      causes,
    };
    this.counts.failed++;
    this.failures.push(failure);
    this.tell(key, "failed", message);
    this.observer.emit({ type: "failure", failure });
  }
}

/** A write that was refused, as the end of a step. */
export function refused(problems: Problem[], timedOut = false): Unsuccessful {
  const causes = problems.map(({ message, source, hint }) => ({
    reason: "Refused",
    message: source?.column ? `${formatSource(source)}: ${message}` : message,
    hint: hint ?? "Fix this, then run again: the next run goes on from here.",
  }));
  return { state: timedOut ? "timed-out" : "failed", message: problems[0]?.message ?? "refused", causes };
}
