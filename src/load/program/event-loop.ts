// A program has finished when its process has nothing left to do, which Node tells by `beforeExit`. So whatever the
// program has started, awaited or not, ends before its objects are taken for complete and the others are pruned.
import { createHook } from "node:async_hooks";
import { KdeployError, type Problem, type Source } from "../../resource/errors.js";

const NOTICE_MS = 10_000;
const LIMIT_MS = 120_000;

/** Work that kdeploy waits for. */
export interface Job {
  /** How many of its questions kdeploy has yet to answer. Meanwhile other jobs may end. */
  asking: number;
  /** Called if nothing is left that could end the job. */
  stuck(): void;
}

export class EventLoop {
  readonly jobs = new Set<Job>();
  readonly #waiting: (() => void)[] = [];
  readonly #handles = new Map<number, { source: Source; handle: { hasRef(): boolean } }>();
  #held = 0;

  constructor(private readonly notice: (problem: Problem) => void) {
    process.on("beforeExit", () => {
      const stuck = [...this.jobs].flatMap((job) => (job.asking === 0 ? job.stuck : []));
      const due = this.#waiting.length > 0 ? this.#waiting.splice(0) : stuck;
      if (due.length === 0) return void process.channel?.ref();
      setImmediate(() => {
        for (const wake of due) wake();
      });
    });
    process.on("message", () => this.#hold(0));
  }

  /** The loop is not idle until kdeploy has answered. */
  async during<T>(answer: Promise<T>): Promise<T> {
    this.#hold(1);
    return answer.finally(() => this.#hold(-1));
  }

  /** Notes the line that opens each timer, connection and child process, until the function that it gives is called. */
  trace(caller: () => Source | undefined): () => void {
    const hook = createHook({
      init: (id, type, _trigger, handle) => {
        const source = type !== "PROMISE" && type !== "Immediate" && "hasRef" in handle && caller();
        if (source) this.#handles.set(id, { source, handle: handle as { hasRef(): boolean } });
      },
      destroy: (id) => void this.#handles.delete(id),
    }).enable();
    return () => {
      hook.disable();
      this.#handles.clear();
    };
  }

  idle(): Promise<void> {
    return new Promise((resolve, reject) => {
      let waited = 0;
      const timer = setInterval(() => {
        if (this.#held > 0) return;
        waited += NOTICE_MS;
        const problem = {
          source: [...this.#handles.values()].find(({ handle }) => handle.hasRef())?.source,
          message: `the program has not ended: a timer, a connection or a command is still pending after ${waited / 1000} s`,
          hint: "Await it or close it. If it may be left behind, call .unref() on it.",
        };
        if (waited >= LIMIT_MS) reject(new KdeployError(problem));
        else if (waited === NOTICE_MS) this.notice(problem);
      }, NOTICE_MS).unref();
      this.#waiting.push(() => {
        clearInterval(timer);
        resolve();
      });
    });
  }

  #hold(change: number): void {
    this.#held += change;
    process.channel?.[this.#held > 0 ? "ref" : "unref"]();
  }
}
