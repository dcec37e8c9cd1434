// While a program's code runs in somebody else's process, the process's globals tell the program's calls from the host's.
import { syncBuiltinESMExports } from "node:module";
import { KdeployError } from "../../resource/errors.js";
import { activeRun, type Run } from "../../sdk/run.js";
import type { Printer } from "./console.js";
import { exited } from "./escapes.js";
import type { Program } from "./import.js";
import { interceptRequire } from "./libraries.js";
import { intercept, shared, type Undo } from "./patch.js";

export type Listener = (...args: unknown[]) => unknown;

/** A program in the host's process. */
export interface Guest {
  program: Program;
  printer: Printer;
  /** Takes an error that nothing caught. */
  fail(error: unknown): void;
  /** Starts a timer of the program's own, with a callback that may outlive the run. */
  startTimer(callback: Listener, start: (callback: Listener) => NodeJS.Timeout): NodeJS.Timeout;
  /** Hears of a listener that the program adds to `process`. */
  listens(event: string, listener: Listener): void;
}

const guests = new Map<Run | undefined, { guest: Guest; holds: number }>();
const current = () => guests.get(activeRun())?.guest;
/** Enough frames to get from an interceptor to the code that called the intercepted function. */
const DIRECT = 6;

/** Sends a call to `handler` if a program makes it. */
function divert(target: object, key: string, handler: (guest: Guest, args: unknown[]) => unknown): Undo {
  return intercept(target, key, (args, original) => {
    const guest = current();
    return guest ? handler(guest, args) : original(args);
  });
}

function refuseExit(guest: Guest): never {
  const error = exited(guest.program.caller());
  guest.fail(error);
  throw error;
}

function refuseChdir(): never {
  throw new KdeployError({
    message: "a program cannot change the working folder of the process that deploys it",
    hint: "Build paths from __dirname or import.meta.url.",
  });
}

/** A listener would not do: it would hide the host's errors from Node, and show the program's to the host's listeners. */
function emit(args: unknown[], original: (args: unknown[]) => unknown): unknown {
  const [event, subject, listener] = args;
  if (event === "newListener" && current()?.program.caller(DIRECT + 2))
    current()?.listens(subject as string, listener as Listener);
  if (event !== "uncaughtException" && event !== "uncaughtExceptionMonitor" && event !== "unhandledRejection")
    return original(args);
  // Node does not keep the asynchronous context for every uncaught exception.
  const guest = current() ?? [...guests.values()].find(({ guest }) => guest.program.threw(subject))?.guest;
  if (!guest) return original(args);
  if (event !== "uncaughtExceptionMonitor") guest.fail(subject);
  return true;
}

function timer(args: unknown[], original: (args: unknown[]) => unknown): unknown {
  const [callback, ...rest] = args;
  const guest = current();
  if (typeof callback !== "function" || !guest?.program.caller(DIRECT)) return original(args);
  return guest.startTimer(callback as Listener, (wrapped) => original([wrapped, ...rest]) as NodeJS.Timeout);
}

const holdGlobals = shared(() => {
  const methods = Object.keys(console).filter(
    (key) => /^[a-z]/.test(key) && typeof Reflect.get(console, key) === "function",
  );
  const undos = [
    ...methods.map((key) => divert(console, key, ({ printer }, args) => Reflect.get(printer.console, key)?.(...args))),
    ...[process.stdout, process.stderr].map((stream) =>
      divert(stream, "write", ({ printer }, args) => printer.write(args)),
    ),
    divert(process, "exit", refuseExit),
    divert(process, "abort", refuseExit),
    divert(process, "chdir", refuseChdir),
    interceptRequire(),
    intercept(process, "emit", emit),
    intercept(globalThis, "setTimeout", timer),
    intercept(globalThis, "setInterval", timer),
  ];
  // For `import { exit } from "node:process"`.
  syncBuiltinESMExports();
  return () => {
    for (const undo of undos) undo();
    syncBuiltinESMExports();
  };
});

/** Until it is undone, what the code of `run` prints, throws or does to the process goes to `guest`. */
export function admit(run: Run, guest: Guest): Undo {
  const entry = guests.get(run) ?? { guest, holds: 0 };
  guests.set(run, entry);
  entry.holds++;
  const release = holdGlobals();
  return () => {
    if (--entry.holds === 0) guests.delete(run);
    release();
  };
}
