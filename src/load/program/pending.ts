import { setImmediate as tick } from "node:timers/promises";
import { promiseHooks } from "node:v8";
import { KdeployError, type Source } from "../../resource/errors.js";
import type { Program } from "./import.js";

const PATIENCE_MS = 120_000;

/**
 * Runs `body`, and then waits for the promises that the user's code made and nobody awaits, as in `main();`.
 * Stopping early would take the resources that they go on to create for removed, and prune them.
 */
export async function withPendingWork<T>(program: Program, body: () => Promise<T>): Promise<T> {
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
  process.on("unhandledRejection", fail).on("uncaughtException", fail);
  let timer: NodeJS.Timeout | undefined;

  async function drained(): Promise<T> {
    const result = await body();
    timer = setTimeout(() => {
      const message = `the program's body has ended, but this promise is still pending after ${PATIENCE_MS / 1000} s`;
      fail(
        new KdeployError({ message, source: [...pending.values()].at(-1), hint: "If it takes that long, await it." }),
      );
    }, PATIENCE_MS);
    do {
      if (pending.size > 0) await new Promise<void>((resolve) => (idle = resolve));
      // A rejection that nobody handles is announced only after the microtasks have run.
      await tick();
    } while (pending.size > 0);
    return result;
  }

  try {
    return await Promise.race([drained(), failed]);
  } finally {
    stop();
    clearTimeout(timer);
    process.off("unhandledRejection", fail).off("uncaughtException", fail);
  }
}
