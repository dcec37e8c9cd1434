import { setTimeout as sleep, setImmediate as tick } from "node:timers/promises";
import { promiseHooks } from "node:v8";
import { KdeployError, type Source } from "../../resource/errors.js";
import { trackCallbacks } from "./callbacks.js";
import { NEVER_SETTLES } from "./escapes.js";
import type { Program } from "./import.js";

const PATIENCE_MS = 120_000;
const CALLBACK_PATIENCE_MS = 10_000;

/**
 * Runs `body`, and then waits for the promises that the user's code made and nobody awaits, as in `main();`.
 * Stopping early would take the resources that they go on to create for removed, and prune them.
 * For the same reason it then calls `seal`, and waits for timers and callbacks: they must fail before the first write.
 */
export async function withPendingWork<T>(program: Program, body: () => Promise<T>, seal: () => void): Promise<T> {
  const pending = new Map<Promise<unknown>, Source>();
  let idle = () => {};
  let fail: (error: unknown) => void = () => {};
  const failed = new Promise<never>((_, reject) => {
    fail = (error) => reject(program.explain(error));
  });
  const stop = promiseHooks.createHook({
    init(promise) {
      // This hook, perhaps a built-in such as `then`, and the maker.
      const source = program.caller(3);
      if (source) pending.set(promise, source);
    },
    settled(promise) {
      if (pending.delete(promise) && pending.size === 0) idle();
    },
  });
  const callbacks = trackCallbacks(program);
  const stuck = () => fail(new KdeployError({ message: NEVER_SETTLES, source: [...pending.values()].at(-1) }));
  process.on("unhandledRejection", fail).on("uncaughtException", fail).on("beforeExit", stuck);
  let ended = false;
  let timer: NodeJS.Timeout | undefined;

  async function drained(): Promise<T> {
    const result = await body();
    timer = setTimeout(() => {
      const message = `the program's body has ended, but this promise is still pending after ${PATIENCE_MS / 1000} s`;
      fail(
        new KdeployError({ message, source: [...pending.values()].at(-1), hint: "If it takes that long, await it." }),
      );
    }, PATIENCE_MS).unref();
    do {
      if (pending.size > 0) await new Promise<void>((resolve) => (idle = resolve));
      // A rejection that nobody handles is announced only after the microtasks have run.
      await tick();
    } while (pending.size > 0);
    seal();
    await outlastCallbacks();
    return result;
  }

  async function outlastCallbacks(): Promise<void> {
    const deadline = Date.now() + CALLBACK_PATIENCE_MS;
    for (let source = callbacks.outstanding(); source && !ended; source = callbacks.outstanding()) {
      if (Date.now() > deadline) {
        throw new KdeployError({
          source,
          message: `the program's body has ended, but this timer or callback is still pending after ${CALLBACK_PATIENCE_MS / 1000} s`,
          hint: "Await it or clear it. If it may be left behind, call .unref() on it.",
        });
      }
      await sleep(10);
    }
  }

  try {
    return await Promise.race([drained(), failed]);
  } finally {
    ended = true;
    stop();
    callbacks.stop();
    clearTimeout(timer);
    process.off("unhandledRejection", fail).off("uncaughtException", fail).off("beforeExit", stuck);
  }
}
