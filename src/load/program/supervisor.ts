// What stands between a program and the process that it runs in.
import type { KdeployError } from "../../resource/errors.js";
import { type Run, setDefaultRun, withRun } from "../../sdk/run.js";
import { redirectPrinting } from "./console.js";
import { guardExit } from "./escapes.js";
import type { Program } from "./import.js";
import { interceptRequire } from "./libraries.js";
import { PendingWork } from "./pending.js";

export interface Supervised {
  program: Program;
  run: Run;
  /** Blanks the stack's secrets. */
  scrub(text: string): string;
}

export interface Supervisor {
  /** Runs the program's body to the end of all work that it starts, seals the run, and then runs `collect`. */
  load<Exports, Result>(body: () => Promise<Exports>, collect: (exports: Exports) => Promise<Result>): Promise<Result>;
  call<T>(callback: () => T | Promise<T>): Promise<T>;
  print(line: string): void;
}

/** For the CLI, which owns its process: whatever goes wrong in the process is the program's doing. */
export function ownProcess({ program, run, scrub }: Supervised, abort: (error: KdeployError) => void): Supervisor {
  return {
    async load(body, collect) {
      redirectPrinting(program, scrub);
      setDefaultRun(run);
      interceptRequire();
      guardExit(program, abort);
      const work = new PendingWork((depth) => program.caller(depth));
      process.on("unhandledRejection", work.fail).on("uncaughtException", work.fail);
      const exports = await work
        .run(
          () => withRun(run, body),
          () => Object.assign(run, { sealed: true }),
        )
        .catch((error) => Promise.reject(run.host.explain(error)))
        .finally(() => {
          work.stop();
          process.off("unhandledRejection", work.fail).off("uncaughtException", work.fail);
        });
      // Its callbacks run all through the apply, and may start work that nothing awaits.
      process.on("uncaughtException", (error) => abort(run.host.explain(error)));
      return collect(exports);
    },
    call: async (callback) => withRun(run, callback),
    print: (line) => console.error("%s", line),
  };
}
