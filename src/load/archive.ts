import { once } from "node:events";
import { renameSync, rmSync } from "node:fs";
import { basename, dirname } from "node:path";
import { create } from "tar/create";
import { Parser } from "tar/parse";
import { MAX_BYTES, tooLarge } from "./limits.js";

/** The files of a chart's archive, by their paths below its top folder. No path leads out of that folder. */
export async function unpack(archive: Buffer): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  let size = 0;
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      const steps = entry.path.split(/[/\\]/).slice(1);
      size += entry.size;
      if (size > 2 * MAX_BYTES) return parser.abort(tooLarge("the chart"));
      if (entry.type !== "File" || steps.length === 0 || steps.includes("..")) return void entry.resume();
      const chunks: Buffer[] = [];
      entry
        .on("data", (chunk) => chunks.push(chunk))
        .on("end", () => files.set(steps.join("/"), Buffer.concat(chunks)));
    },
  });
  const ended = once(parser, "end");
  parser.end(archive);
  await ended;
  return files;
}

/** Replaces a folder with an archive of the same name. */
export async function pack(folder: string): Promise<void> {
  await create({ file: `${folder}.new`, cwd: dirname(folder), gzip: { level: 1 } }, [basename(folder)]);
  rmSync(folder, { recursive: true });
  renameSync(`${folder}.new`, folder);
}
