import { setMaxListeners } from "node:events";
import { ApiError } from "../cluster/api-error.js";
import { Unreachable } from "../cluster/client.js";
import type { Observer } from "../engine/events.js";
import { StateBlocked } from "../engine/retry.js";
import { scrubbed } from "../engine/scrub.js";
import { ExitCode, InputError, isKdeployError, KdeployError, LockedError, RefusedError } from "../resource/errors.js";
import { parseJson, stringifyJson } from "../resource/json.js";
import { KNOWN_LATER, UNKNOWN } from "../resource/object.js";
import { Secrets } from "../resource/secrets.js";
import type { StackOptions } from "./options.js";
import type { StackEvent } from "./reports.js";
import type { CommandLine } from "./selection.js";

/** One call of a stack's method. Whatever leaves the engine during the call goes through here, and is scrubbed. */
export interface Call {
  observer: Observer & { emit(event: StackEvent): void };
  signal: AbortSignal;
  secrets: Secrets;
  /** Takes what a program or a credential plugin prints. */
  print(text: string): void;
  /** Takes what has to stop before the call returns, such as a program's process. */
  atEnd(stop: () => Promise<void>): void;
  /** A plan, a result or a status, as the caller may see it. */
  report<T>(value: T): T;
}

/** What several clusters answered, where that is no fault of the input. */
export class ClustersError extends KdeployError {}

/** The error as one of the public classes, without secret values. */
export function publicError(error: unknown, secrets: Secrets): unknown {
  if (!isKdeployError(error)) {
    // An abort's reason belongs to the caller, and its message cannot be set.
    if (error instanceof Error && Object.hasOwn(error, "message")) {
      const [message, stack] = [secrets.scrub(error.message), error.stack && secrets.scrub(error.stack)];
      if (message !== error.message) Object.assign(error, { message, stack });
    }
    return error;
  }
  const problems = scrubbed(error.problems, secrets);
  const ofCluster = [ApiError, Unreachable, StateBlocked, ClustersError].some((kind) => error instanceof kind);
  const typed =
    error.exitCode === ExitCode.locked
      ? new LockedError(problems)
      : error.name === "RefusedError"
        ? new RefusedError(problems)
        : ofCluster || error.exitCode !== ExitCode.failure
          ? new KdeployError(problems, error.exitCode)
          : new InputError(problems);
  return Object.assign(typed, { stack: secrets.scrub(error.stack ?? "") });
}

export async function runCall<T>(
  options: StackOptions,
  cli: CommandLine,
  work: (call: Call) => Promise<T>,
): Promise<T> {
  const { onEvent, confirm } = options;
  const secrets = new Secrets();
  const listenerFailed = new AbortController();
  const signal = AbortSignal.any([listenerFailed.signal, ...(options.signal ? [options.signal] : [])]);
  setMaxListeners(0, signal);

  function report<V>(value: V): V {
    const clean = scrubbed(value, secrets);
    // The CLI's views need the marker itself. A script gets its own copy, as `-o json` would print it.
    return cli.print ? clean : (parseJson(stringifyJson(clean).replaceAll(UNKNOWN, KNOWN_LATER)) as V);
  }
  const observer: Observer = {
    emit(event) {
      try {
        onEvent?.(report(event));
      } catch (error) {
        // Thrown into the engine, it would cut a write or the state's record short.
        listenerFailed.abort(error);
      }
    },
    confirm: confirm && (async (plan) => (await confirm(report(plan))) === true),
    trace: cli.trace && ((line) => cli.trace?.(secrets.scrub(line))),
  };
  const print = (text: string) =>
    cli.print
      ? cli.print(secrets.scrub(text))
      : observer.emit({ type: "log", lines: secrets.scrub(text).replace(/\n$/, "").split("\n") });
  let stops: (() => Promise<void>)[] | undefined = [];
  // A load that was interrupted may go on after its call has ended.
  const atEnd: Call["atEnd"] = (stop) => void (stops ? stops.push(stop) : stop());

  const result = await work({ observer, signal, secrets, print, atEnd, report })
    .catch((error) => {
      listenerFailed.signal.throwIfAborted();
      throw publicError(error, secrets);
    })
    .finally(() => {
      const stopping = stops?.map((stop) => stop()) ?? [];
      stops = undefined;
      return Promise.all(stopping);
    });
  listenerFailed.signal.throwIfAborted();
  return result;
}
