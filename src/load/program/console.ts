// Sends what a program prints to stderr, without its secrets: stdout is for kdeploy's results.
import { Console } from "node:console";
import { Writable } from "node:stream";
import type { Secrets } from "../../resource/secrets.js";

const NAME = "__kdeployProgram";

/** Redirects the user's own files for good, since their callbacks run while kdeploy prints. */
export const REDIRECTS = { console: `${NAME}.console`, "process.stdout": `${NAME}.stream` };

export function openConsole(secrets: Secrets): { console: Console; stream: Writable } {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      process.stderr.write(secrets.scrub(String(chunk)));
      done();
    },
  });
  const streams = { console: new Console(stream), stream };
  Object.defineProperty(globalThis, NAME, { value: streams, configurable: true });
  return streams;
}

/** Redirects installed packages too, while the program loads. */
export async function withStdout<T>(stream: Writable, action: () => Promise<T>): Promise<T> {
  const { write } = process.stdout;
  process.stdout.write = stream.write.bind(stream);
  try {
    return await action();
  } finally {
    process.stdout.write = write;
  }
}
