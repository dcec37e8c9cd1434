// Runs a program inside somebody else's process, as under `openStack`.
import { activeRun, withRun } from "../../sdk/run.js";
import { printerTo } from "./console.js";
import { admit, type Guest, type Listener } from "./host-process.js";
import { PendingWork } from "./pending.js";
import type { Supervised, Supervisor } from "./supervisor.js";

/** The process is changed only while the program's code, or work that the code started, is running. */
export function embedded({ program, run, scrub }: Supervised, print: (text: string) => void): Supervisor {
  const running = new Set<PendingWork>();
  const timers = new Set<NodeJS.Timeout>();
  const listeners: [string, Listener][] = [];
  let loading = true;
  const printer = printerTo((text) => withRun(undefined, () => print(scrub(text))));

  const guest: Guest = {
    program,
    printer,
    fail(error) {
      for (const work of running) work.fail(run.host.explain(error));
    },
    listens: (event, listener) => void listeners.push([event, listener]),
    startTimer(callback, start) {
      const timer = start(function (this: unknown, ...args) {
        if (running.size > 0) return callback.apply(this, args);
        // An unref'ed timer has fired between two calls, or after the last one, so there is no call to fail.
        return call(() => callback.apply(this, args)).catch((error) => {
          clearTimeout(timer);
          printer.console.error("error: %s", run.host.explain(error).message);
        });
      });
      timers.add(timer);
      return timer;
    },
  };

  async function contain<T>(body: (work: PendingWork) => Promise<T>): Promise<T> {
    const release = admit(run, guest);
    const work = new PendingWork((depth) => (activeRun() === run ? program.caller(depth) : undefined));
    running.add(work);
    try {
      return await body(work);
    } catch (error) {
      await work.windDown();
      // What is left would keep the host's process alive.
      if (running.size === 1) for (const timer of timers) if (timer.hasRef()) clearTimeout(timer);
      throw error;
    } finally {
      work.stop();
      running.delete(work);
      if (running.size === 0) {
        timers.clear();
        for (const [event, listener] of listeners.splice(0)) process.off(event, listener);
      }
      release();
    }
  }

  async function call<T>(callback: () => T | Promise<T>): Promise<T> {
    if (loading) return withRun(run, callback);
    return withRun(undefined, () => contain((work) => work.run(() => withRun(run, callback))));
  }

  return {
    load: (body, collect) =>
      contain(async (work) => {
        const exports = await work
          .run(
            () => withRun(run, body),
            () => Object.assign(run, { sealed: true }),
          )
          .catch((error) => Promise.reject(run.host.explain(error)));
        return work.run(() => collect(exports));
      }).finally(() => {
        loading = false;
      }),
    call,
    print: (line) => printer.console.error("%s", line),
  };
}
