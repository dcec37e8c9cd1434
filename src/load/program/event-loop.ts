// A program has finished when its process has nothing left to do, which Node tells by `beforeExit`. So whatever the
// program has started, awaited or not, ends before its objects are taken for complete and the others are pruned.
import { createHook } from "node:async_hooks";
import { promiseHooks } from "node:v8";
import { KdeployError, type Source } from "../../resource/errors.js";

/** How long the loop may stay busy once the body has ended: with a promise of the program's pending, and without. */
const PROMISE_MS = 120_000;
const CALLBACK_MS = 10_000;
/** Enough frames to get from the hook to the code that makes a promise, and to the code that opens a handle. */
const DEPTH = { promise: 4, handle: 16 };

/** Work that kdeploy waits for. */
export interface Job {
  /** How many of its questions kdeploy has yet to answer. Meanwhile other jobs may end. */
  asking: number;
  /** Called if nothing is left that could end the job. */
  stuck(): void;
}

/** A timer that has fired still has its ref. */
type Handle = { hasRef(): boolean; _destroyed?: boolean };

export class EventLoop {
  readonly jobs = new Set<Job>();
  readonly #waiting: (() => void)[] = [];
  readonly #promises = new Map<Promise<unknown>, Source>();
  readonly #handles = new Map<number, { source: Source; handle: Handle }>();
  #held = 0;

  constructor() {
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

  /** The line of the newest promise of the program's that is not settled. */
  get pending(): Source | undefined {
    return [...this.#promises.values()].at(-1);
  }

  /** The loop is not idle until kdeploy has answered. */
  during<T>(answer: Promise<T>): Promise<T> {
    this.#hold(1);
    return answer.finally(() => this.#hold(-1));
  }

  /** Notes the program's line that makes each promise, timer and connection, until the function that it gives is called. */
  trace(caller: (depth: number) => Source | undefined): () => void {
    const stopPromises = promiseHooks.createHook({
      init: (promise) => {
        const source = caller(DEPTH.promise);
        if (source) this.#promises.set(promise, source);
      },
      settled: (promise) => void this.#promises.delete(promise),
    });
    const hook = createHook({
      init: (id, _type, _trigger, handle) => {
        const source = "hasRef" in handle && caller(DEPTH.handle);
        if (source) this.#handles.set(id, { source, handle: handle as Handle });
      },
    }).enable();
    return () => {
      stopPromises();
      hook.disable();
      this.#promises.clear();
      this.#handles.clear();
    };
  }

  idle(): Promise<void> {
    return new Promise((resolve, reject) => {
      let [waited, withoutPromise] = [0, 0];
      const timer = setInterval(() => {
        if (this.#held > 0) return;
        waited += 1000;
        const open = [...this.#handles.values()].find(({ handle }) => !handle._destroyed && handle.hasRef())?.source;
        withoutPromise = open && !this.pending ? withoutPromise + 1000 : 0;
        if (waited < PROMISE_MS && withoutPromise < CALLBACK_MS) return;
        const what = this.pending ? "a promise" : "a timer, a connection or a command";
        const message = `the program's body has ended, but ${what} is still pending after ${waited / 1000} s`;
        const hint = "Await it, or close it. If it may be left behind, call .unref() on it.";
        reject(new KdeployError({ source: this.pending ?? open, message, hint }));
      }, 1000).unref();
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
