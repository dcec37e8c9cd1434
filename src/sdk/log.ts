// `log`: lines on stderr.
import { KdeployError } from "../resource/errors.js";
import { currentRun } from "./run.js";

type Logger = (message: string, resource?: unknown, streamId?: number, ephemeral?: boolean) => Promise<void>;

function logger(prefix: string): Logger {
  return (message) => Promise.resolve(currentRun("log").host.print(prefix + message));
}

export const info = logger("");
export const warn = logger("warning: ");
/** Prints nothing, as under Pulumi without `--debug`. */
export const debug: Logger = async () => {};

/** Fails the command, as under Pulumi. The program's body still runs to its end, so that it can report more. */
export const error: Logger = (message) => {
  const run = currentRun("log");
  const failure = run.host.explain(new KdeployError({ message: String(message), source: run.host.caller() }));
  run.loggedError = true;
  if (run.sealed) throw failure;
  run.eager.push(() => Promise.reject(failure));
  return Promise.resolve();
};

export const hasErrors = (): boolean => currentRun("log").loggedError ?? false;
