import { setTimeout as sleep, setImmediate as tick } from "node:timers/promises";
import { promiseHooks } from "node:v8";
import { KdeployError, type Source } from "../../resource/errors.js";
import { trackCallbacks } from "./callbacks.js";
import { NEVER_SETTLES } from "./escapes.js";

const PROMISE_TIMEOUT_MS = 120_000;
const CALLBACK_TIMEOUT_MS = 10_000;
const WIND_DOWN_MS = 2000;

/** Follows the promises, timers and callbacks that the user's code makes and nobody awaits, as in `main();`. */
export class PendingWork {
  readonly #promises = new Map<Promise<unknown>, Source>();
  readonly #callbacks: ReturnType<typeof trackCallbacks>;
  readonly #stopHook: () => void;
  readonly #failed: Promise<never>;
  #reject: (error: unknown) => void = () => {};
  #idle = () => {};
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;

  /** `caller` gives the user's line among the innermost `depth` frames. */
  constructor(caller: (depth: number) => Source | undefined) {
    this.#failed = new Promise((_, reject) => {
      this.#reject = reject;
    });
    this.#failed.catch(() => {});
    this.#stopHook = promiseHooks.createHook({
      init: (promise) => {
        // `caller`, this hook, perhaps a built-in such as `then`, and the maker.
        const source = caller(4);
        if (source) this.#promises.set(promise, source);
      },
      settled: (promise) => {
        if (this.#promises.delete(promise) && this.#promises.size === 0) this.#idle();
      },
    }) as () => void;
    this.#callbacks = trackCallbacks(caller);
    process.on("beforeExit", this.#stuck);
  }

  /** Makes `run` reject. */
  readonly fail = (error: unknown): void => this.#reject(error);

  /**
   * Runs `body`, and then waits for its promises. Stopping early would take the resources that they go on to create
   * for removed, and prune them. For the same reason it then calls `seal`, and waits for timers and callbacks: they
   * must fail before the first write.
   */
  run<T>(body: () => T | Promise<T>, seal?: () => void): Promise<T> {
    const drained = async () => {
      const result = await body();
      await this.#awaitPromises();
      seal?.();
      await this.#awaitCallbacks();
      return result;
    };
    return Promise.race([this.#failed, drained()]);
  }

  /** After a failure, gives the work that is under way a moment to end. */
  async windDown(): Promise<void> {
    const deadline = Date.now() + WIND_DOWN_MS;
    do await sleep(10);
    while ((this.#promises.size > 0 || this.#callbacks.outstanding()) && Date.now() < deadline);
  }

  stop(): void {
    this.#stopped = true;
    this.#stopHook();
    this.#callbacks.stop();
    clearTimeout(this.#timer);
    process.off("beforeExit", this.#stuck);
  }

  readonly #stuck = () => this.fail(new KdeployError({ message: NEVER_SETTLES, source: this.#newest() }));

  #newest(): Source | undefined {
    return [...this.#promises.values()].at(-1);
  }

  async #awaitPromises(): Promise<void> {
    if (this.#stopped) return;
    this.#timer = setTimeout(() => {
      const message = `the program's body has ended, but this promise is still pending after ${PROMISE_TIMEOUT_MS / 1000} s`;
      this.fail(new KdeployError({ message, source: this.#newest(), hint: "If it takes that long, await it." }));
    }, PROMISE_TIMEOUT_MS).unref();
    do {
      if (this.#promises.size > 0) await new Promise<void>((resolve) => (this.#idle = resolve));
      // A rejection that nobody handles is announced only after the microtasks have run.
      await tick();
    } while (this.#promises.size > 0);
    clearTimeout(this.#timer);
  }

  async #awaitCallbacks(): Promise<void> {
    const deadline = Date.now() + CALLBACK_TIMEOUT_MS;
    for (let source = this.#callbacks.outstanding(); source && !this.#stopped; source = this.#callbacks.outstanding()) {
      if (Date.now() > deadline) {
        throw new KdeployError({
          source,
          message: `the program's body has ended, but this timer or callback is still pending after ${CALLBACK_TIMEOUT_MS / 1000} s`,
          hint: "Await it or clear it. If it may be left behind, call .unref() on it.",
        });
      }
      await sleep(10);
    }
  }
}
