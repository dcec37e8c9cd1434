// Runs a graph of tasks: each starts as soon as its edges allow. It knows nothing of Kubernetes, Helm or pruning.

import type { Step } from "../../plan/plan.js";
import { getOrCreate } from "../../resource/maps.js";
import type { Operation, Task } from "../tasks/task.js";
import type { Ending, StepResults } from "./step-results.js";
import { interrupted } from "./step-results.js";

/** Does a task's operation. It gives a failure as an ending, and throws only what no step can be blamed for. */
type Perform = (task: Task, operation: Operation) => Promise<Ending>;

interface Slot {
  task: Task;
  promise: Promise<Ending>;
  settle(ending: Ending): void;
  ending?: Ending;
  /** What the rows that need the task say, once it has not succeeded. */
  unmet?: string;
}

export class Executor {
  readonly #slots = new Map<string, Slot>();
  /** For each row that has not ended: how many of its tasks are left, and what the others have reported. */
  readonly #rows = new Map<Step, { left: number; ending: Ending }>();
  readonly #errors: unknown[] = [];

  /** Once `signal` aborts, no write is started, unless its task outlasts an interrupt. */
  constructor(
    tasks: Task[],
    private readonly perform: Perform,
    private readonly results: StepResults,
    private readonly signal: AbortSignal,
  ) {
    for (const task of tasks) {
      let settle!: Slot["settle"];
      const promise = new Promise<Ending>((resolve) => {
        settle = resolve;
      });
      this.#slots.set(task.id, { task, promise, settle });
      if (task.step)
        getOrCreate(this.#rows, task.step, () => ({ left: 0, ending: { state: "ready" as const } })).left++;
    }
  }

  /** Resolves when every task has ended. An error in one is thrown only then, so that no write outlasts the run. */
  async run(): Promise<void> {
    await Promise.all([...this.#slots.values()].map((slot) => this.#run(slot)));
    if (this.#errors.length > 0) throw this.#errors[0];
  }

  /** How a task ends. Undefined if there is no such task. */
  endingOf(id: string): Promise<Ending> | undefined {
    return this.#slots.get(id)?.promise;
  }

  async #run(slot: Slot): Promise<void> {
    const { task } = slot;
    let ending: Ending;
    try {
      const unmet = await this.#awaitEdges(task);
      ending =
        unmet === undefined
          ? await this.#start(task)
          : { state: "abandoned", message: this.signal.aborted ? "interrupted" : unmet };
      this.#report(task, ending);
    } catch (error) {
      this.#errors.push(error);
      this.results.cutShort();
      ending = { state: "abandoned", message: "not started, because of the failure" };
    }
    slot.ending = ending;
    slot.unmet = ending.state === "ready" ? undefined : (task.unmet ?? ending.message);
    slot.settle(ending);
  }

  #slot(id: string): Slot {
    const slot = this.#slots.get(id);
    if (!slot) throw new Error(`no task is called ${id}`);
    return slot;
  }

  /** Gives why the task is skipped, if it is. */
  async #awaitEdges(task: Task): Promise<string | undefined> {
    const { after = [], needs = [], onFailureOf, unlessFailureOf = [], ifClean, step } = task;
    for (const id of [...after, ...(onFailureOf ?? []), ...unlessFailureOf]) await this.#slot(id).promise;
    const hasFailed = (id: string) => "causes" in (this.#slot(id).ending ?? {});
    if (onFailureOf && !onFailureOf.some(hasFailed)) return "not needed";
    if (unlessFailureOf.some(hasFailed) || (ifClean && !this.results.clean))
      return "not started, because of the failure";
    return this.#awaitNeeds(needs, step);
  }

  /** Tells the row what it is waiting for, which may lie behind a task that only joins edges. */
  async #awaitNeeds(needs: string[], row: Step | undefined): Promise<string | undefined> {
    for (const id of needs) {
      const slot = this.#slot(id);
      const { blocks, operation, step, needs: behind = [] } = slot.task;
      if (!slot.ending && row && step !== row && this.#rows.has(row)) {
        if (blocks) this.results.tell(row.key, "blocked", blocks);
        else if (!operation) await this.#awaitNeeds(behind, row);
      }
      if ((slot.ending ?? (await slot.promise)).state !== "ready") return slot.unmet;
    }
    return undefined;
  }

  async #start(task: Task): Promise<Ending> {
    const { operation, outlastsInterrupt } = task;
    if (!operation) return { state: "ready" };
    // A wait ends by itself.
    const stopped = this.signal.aborted && !outlastsInterrupt && operation.do !== "await";
    const ending = stopped ? interrupted().outcome : await this.perform(task, operation);
    if (ending.state === "abandoned" && this.signal.aborted) this.results.cutShort();
    if (ending.state === "ready" || !task.consequence) return ending;
    if (ending.state !== "abandoned") return { ...ending, causes: [...ending.causes, task.consequence] };
    return outlastsInterrupt
      ? { state: "failed", message: task.consequence.message, causes: [task.consequence] }
      : ending;
  }

  /** A row ends with its first task that does not succeed, or else with its last. */
  #report({ step, about, warns, maySkip }: Task, ending: Ending): void {
    const { results } = this;
    if (ending.state === "ready" && warns) results.warn(warns);
    if (ending.state === "abandoned" && maySkip?.warning) results.warn(maySkip.warning);
    if ("causes" in ending && about && !step) results.fail(about, ending);

    const row = step && this.#rows.get(step);
    if (!step || !row) return;
    row.ending = ending.state === "ready" ? { ...row.ending, ...ending } : ending;
    if (ending.state === "ready" && --row.left > 0) return;
    this.#rows.delete(step);
    if (ending.state === "abandoned" && maySkip) results.tell(step.key, "skipped", ending.message);
    else results.finish(step, row.ending);
  }
}
