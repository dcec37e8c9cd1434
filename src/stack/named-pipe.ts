// A blocking open() or write() of a pipe would outlast SIGTERM, and wait for ever where there is no reader.
import { constants, openSync } from "node:fs";
import { Socket } from "node:net";
import { finished } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";

const READER_WAIT_MS = 10_000;

async function openForReader(path: string, signal: AbortSignal): Promise<number> {
  const deadline = Date.now() + READER_WAIT_MS;
  for (;;) {
    try {
      return openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENXIO") throw error;
      if (Date.now() > deadline) throw new Error(`no program has opened this pipe in ${READER_WAIT_MS / 1000}s`);
    }
    await sleep(50, undefined, { signal });
  }
}

export async function writeToNamedPipe(path: string, text: string, signal: AbortSignal): Promise<void> {
  const pipe = new Socket({ fd: await openForReader(path, signal), readable: false, signal });
  try {
    await finished(pipe.end(text), { readable: false });
  } finally {
    pipe.destroy();
  }
}
