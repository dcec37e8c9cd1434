import { Console } from "node:console";
import { Writable } from "node:stream";
import type { Secrets } from "../../resource/secrets.js";
import type { Program } from "./import.js";

/**
 * Sends what a program prints to stderr, without its secrets: stdout is for kdeploy's results. It is never undone,
 * since callbacks run all through the apply. kdeploy itself does not print through `console`.
 */
export function redirectPrinting(program: Program, secrets: Secrets): void {
  const writeError = process.stderr.write.bind(process.stderr);
  const stream = new Writable({
    write(chunk, _encoding, done) {
      writeError(secrets.scrub(String(chunk)));
      done();
    },
  });
  // A secret that is cut short or broken into lines would not be recognized.
  const inspectOptions = { compact: true, maxStringLength: null };
  Object.assign(console, new Console({ stdout: stream, inspectOptions }));
  for (const target of [process.stdout, process.stderr]) {
    const { write } = target;
    target.write = (...args: unknown[]) =>
      program.caller() ? Reflect.apply(stream.write, stream, args) : Reflect.apply(write, target, args);
  }
}
