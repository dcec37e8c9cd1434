import { KdeployError } from "../resource/errors.js";

/** The size of one file, URL, standard input or tool's output. */
export const MAX_BYTES = 64 * 1024 * 1024;
/** How deep maps and lists may nest. */
export const MAX_DEPTH = 200;
/** How many values the aliases of one file may expand to. Their text counts against MAX_BYTES. */
export const MAX_ALIASED_VALUES = 1_000_000;

export function tooLarge(file: string): KdeployError {
  return new KdeployError({
    source: { file },
    message: `this input is larger than ${MAX_BYTES / 1024 / 1024} MiB`,
    hint: "Split it into several files.",
  });
}

/** Reads a stream to its end, and gives up as soon as it passes the size limit. */
export async function readLimited(stream: AsyncIterable<Buffer>, file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooLarge(file);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
