import { Console } from "node:console";
import { Writable } from "node:stream";
import type { Secrets } from "../../resource/secrets.js";
import type { Program } from "./import.js";

/**
 * Sends what a program prints to stderr, without its secrets: stdout is for kdeploy's results. It is never undone,
 * since callbacks run all through the apply. kdeploy itself does not print through `console`.
 */
export function redirectPrinting(program: Program, secrets: Secrets): void {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      process.stderr.write(secrets.scrub(String(chunk)));
      done();
    },
  });
  Object.assign(console, new Console(stream));
  const { write } = process.stdout;
  process.stdout.write = (...args: unknown[]) =>
    program.caller() ? Reflect.apply(stream.write, stream, args) : Reflect.apply(write, process.stdout, args);
}
