import { basename, dirname, resolve } from "node:path";
import { KdeployError } from "../resource/errors.js";
import { decode } from "./decode.js";
import { displayPath, excludedFiles, findFiles, KUSTOMIZATION_FILES, readText, statOf } from "./files.js";
import { gather } from "./gather.js";
import type { Loaded } from "./input.js";
import { readLimited } from "./limits.js";
import { type Collected, collectObjects } from "./objects.js";
import { mayHoldSecret } from "./secrecy.js";
import { mayBeEncrypted } from "./sops/ciphertext.js";
import { runAtOnce, runInSlices } from "./time-slices.js";
import { readDocuments } from "./yaml/documents.js";

/** Pauses after each document, and ends with the text's objects. Throws all of its errors together. */
function* parsing(text: string, fileName: string, lastKeyWins: boolean): Generator<void, Loaded> {
  const all: Collected = { resources: [], warnings: [], errors: [] };
  const quotable = (piece: string) => !mayHoldSecret(piece);
  for (const document of readDocuments(text, fileName, { ...all, quotable, lastKeyWins }))
    yield collectObjects(document, all);
  if (all.errors.length > 0) throw new KdeployError(all.errors);
  return { resources: all.resources, warnings: all.warnings };
}

/** The objects in a YAML or JSON text. Throws all of its errors together. */
export function parseManifests(text: string, fileName: string, { lastKeyWins = false } = {}): Loaded {
  return runAtOnce(parsing(text, fileName, lastKeyWins));
}

async function decryptAndParse(text: string, file: string, cwd: string): Promise<Loaded> {
  if (!mayBeEncrypted(text)) return runInSlices(parsing(text, file, false));
  return (await import("./sops/manifests.js")).decryptManifests(text, file, cwd);
}

/** Standard input can be read only once, and a run may load its input again. */
let stdin: Promise<Buffer> | undefined;

/** A pipe does not say that the command before it failed, and the stack would prune what that command should give. */
function nonEmpty(loaded: Loaded, file: string): Loaded {
  if (loaded.resources.length > 0) return loaded;
  const hint = "Nothing has been written. Check the command or the server that supplies it, which may have failed.";
  throw new KdeployError({ source: { file }, message: "this input is empty: it has no objects", hint });
}

/**
 * Loads what `-f` takes: files, folders, globs, URLs, and `-` for standard input. `!glob` leaves files out, and a file
 * is read only once.
 */
export async function loadManifests(
  entries: string[],
  { cwd, recursive = false }: { cwd: string; recursive?: boolean },
): Promise<Loaded> {
  const excluding = (entry: string) => entry.startsWith("!");
  const done = await excludedFiles(
    entries.filter(excluding).map((entry) => entry.slice(1)),
    cwd,
  );
  const excluded = [...done];
  const loadEntry = async (entry: string): Promise<Loaded> => {
    if (entry === "-") {
      stdin ??= readLimited(process.stdin, "stdin");
      return nonEmpty(await decryptAndParse(decode(await stdin, "stdin"), "stdin", cwd), "stdin");
    }
    if (/^https?:\/\//i.test(entry)) {
      const { download } = await import("./url.js");
      const { bytes, shown, endConfirmed } = await download(entry);
      return {
        ...nonEmpty(await decryptAndParse(decode(bytes, shown), shown, cwd), shown),
        unconfirmed: endConfirmed ? [] : [shown],
      };
    }
    const shallowFolders: string[] = [];
    const found = await findFiles(entry, cwd, recursive, shallowFolders);
    const files = found.filter((path) => !done.has(path) && done.add(path));
    const loaded = await gather(files.map((path) => loadFile(path, cwd, path === resolve(cwd, entry))));
    return { ...loaded, shallowFolders };
  };
  const loaded = await gather([...new Set(entries)].filter((entry) => !excluding(entry)).map(loadEntry));
  return excluded.length > 0 ? { ...loaded, excluded } : loaded;
}

/** How a saved plan and an exported state begin. */
const OWN_DOCUMENT = /^\{\s*"version": ?\d+,\s*"stack":/;

async function loadFile(path: string, cwd: string, named: boolean): Promise<Loaded> {
  const file = displayPath(path, cwd);
  const text = await readText(path, file);
  // With an apiVersion it speaks for itself, and may be an object such as Flux's Kustomization.
  if (KUSTOMIZATION_FILES.includes(basename(path)) && !/^apiVersion:/m.test(text)) {
    const hint = `Use -k ${dirname(file)}, or kustomize: in kdeploy.yaml.`;
    throw new KdeployError({ source: { file }, message: "this is a kustomization, not a manifest", hint });
  }
  if (OWN_DOCUMENT.test(text)) {
    if (!named) return { resources: [], warnings: [] };
    const hint = `A saved plan is applied with: kdeploy up --plan ${file}`;
    throw new KdeployError({ source: { file }, message: "this is kdeploy's own plan or state, not a manifest", hint });
  }
  if (statOf(path)?.isFIFO()) return nonEmpty(await decryptAndParse(text, file, cwd), file);
  return decryptAndParse(text, file, cwd);
}
