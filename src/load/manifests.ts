import { KdeployError } from "../resource/errors.js";
import { decode } from "./decode.js";
import { displayPath, findFiles, readText } from "./files.js";
import { gather } from "./gather.js";
import type { Loaded } from "./input.js";
import { readLimited } from "./limits.js";
import { type Collected, collectObjects } from "./objects.js";
import { mayHoldSecret } from "./secrecy.js";
import { readDocuments } from "./yaml/documents.js";

/** The objects in a YAML or JSON text. Throws all of its errors together. */
export function parseManifests(text: string, fileName: string, { lastKeyWins = false } = {}): Loaded {
  const all: Collected = { resources: [], warnings: [], errors: [] };
  const quotable = (piece: string) => !mayHoldSecret(piece);
  for (const document of readDocuments(text, fileName, { ...all, quotable, lastKeyWins }))
    collectObjects(document, all);
  if (all.errors.length > 0) throw new KdeployError(all.errors);
  return { resources: all.resources, warnings: all.warnings };
}

/** Loads what `-f` takes: files, folders, globs, URLs, and `-` for standard input. A file is read only once. */
export async function loadManifests(
  entries: string[],
  { cwd, recursive = false }: { cwd: string; recursive?: boolean },
): Promise<Loaded> {
  const seen = new Set<string>();
  const loadFile = async (path: string): Promise<Loaded> => {
    const shown = displayPath(path, cwd);
    const text = await readText(path, shown);
    // A failed export leaves such a file, and a named stack would prune what it held.
    if (!/\S/.test(text))
      return { resources: [], warnings: [{ source: { file: shown }, message: "this file is empty" }] };
    return parseManifests(text, shown);
  };
  const loadEntry = async (entry: string): Promise<Loaded> => {
    if (entry === "-") return parseManifests(decode(await readLimited(process.stdin, "stdin"), "stdin"), "stdin");
    if (/^https?:\/\//i.test(entry)) {
      const { download } = await import("./url.js");
      const { bytes, shown } = await download(entry);
      return parseManifests(decode(bytes, shown), shown);
    }
    const files = await findFiles(entry, cwd, recursive);
    return gather(files.filter((path) => !seen.has(path) && seen.add(path)).map(loadFile));
  };
  return gather([...new Set(entries)].map(loadEntry));
}
