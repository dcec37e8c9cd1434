// The ways in which a program could end kdeploy's process behind its back.
import { KdeployError, type Source } from "../../resource/errors.js";
import type { Program } from "./import.js";

export function exited(source: Source | undefined): KdeployError {
  const hint = "Let the program run to its end, or throw an error to stop the command.";
  return new KdeployError({
    source,
    message: "the program made the process exit before kdeploy's work was done",
    hint,
  });
}

/** Exit 0 says that the stack is deployed, so the program may not give it. */
export function guardExit(program: Program, abort: (error: KdeployError) => void): void {
  process.on("exit", (code) => {
    const source = code ? undefined : program.caller();
    if (source) abort(exited(source));
  });
}

/** Node exits with 0 once nothing is left that could settle a promise, even one that is awaited. */
export const NEVER_SETTLES = "the program waits for a promise that nothing will ever settle";
