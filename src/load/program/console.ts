import { Console } from "node:console";
import { Writable } from "node:stream";
import type { Program } from "./import.js";

/** What stands in for the process's console and streams. */
export interface Printer {
  console: Console;
  write(args: unknown[]): unknown;
}

export function printerTo(print: (text: string) => void): Printer {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      print(String(chunk));
      done();
    },
  });
  // A secret that is cut short or broken into lines would not be recognized.
  const inspectOptions = { compact: true, maxStringLength: null };
  return {
    console: new Console({ stdout: stream, inspectOptions }),
    write: (args) => Reflect.apply(stream.write, stream, args),
  };
}

/**
 * For the CLI: sends what a program prints to stderr, since stdout is for kdeploy's results. It is never undone,
 * since callbacks run all through the apply. kdeploy itself does not print through `console`.
 */
export function redirectPrinting(program: Program, scrub: (text: string) => string): void {
  const writeError = process.stderr.write.bind(process.stderr);
  const printer = printerTo((text) => writeError(scrub(text)));
  Object.assign(console, printer.console);
  for (const target of [process.stdout, process.stderr]) {
    const { write } = target;
    target.write = (...args: unknown[]) =>
      program.caller() ? Boolean(printer.write(args)) : Reflect.apply(write, target, args);
  }
}
