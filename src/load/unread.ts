import { basename, dirname, join, resolve, sep } from "node:path";
import { isKdeployError, type Problem, type Source } from "../resource/errors.js";
import { groupKind, identityOf, refOf } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { at, textAt, textsAt } from "../resource/path.js";
import { displayPath, filesBelow, KUSTOMIZATION_FILES, readText, statOf } from "./files.js";
import type { Input } from "./input.js";
import { readDocuments } from "./yaml/documents.js";

interface Pruned {
  manifest: KubeObject;
  source?: Source;
}

/** What the last revision and this run were told to read. */
export interface Reading {
  /** Both read what kdeploy.yaml lists, so a file that is left out has been taken off that list. */
  byProject: boolean;
  /** The last revision read what kdeploy.yaml lists, and this run reads its flags instead. */
  replacesProject: boolean;
  /** The last revision may have had -R. */
  wasRecursive: boolean;
  /** The stack has a release that this run does not render. */
  dropsRelease: boolean;
  /** For each object that stays: the file that it came from, and the file that it now comes from. */
  moves: { from: string | undefined; to: string }[];
  /** `--take-over`: this input is meant to replace the last. */
  takeOver: boolean;
}

const DELETE = "To delete such an object, name it with --target.";
const isBelow = (folder: string, path: string) => path.startsWith(folder + sep);
const isFile = (path: string) => statOf(path)?.isFile() === true;
const chartOf = (file: string) => /^(.*?)[/\\]?(charts[/\\].*[/\\])?(?<![^/\\])(templates|crds)[/\\]/.exec(file)?.[1];

/** The sort of a source that is never on disk, so that its absence there says nothing. */
const streamOf = (file: string) =>
  /^https?:/i.test(file)
    ? "download"
    : /^stdin$|(^|\/)(dev|proc\/\w+)\/(fd\/\d+|stdin)$/.test(file)
      ? "pipe"
      : undefined;

/** The documents of a file, or undefined if it cannot be read as YAML. */
async function documentsIn(path: string): Promise<unknown[] | undefined> {
  const options = { errors: [], warnings: [], quotable: () => false };
  const text = await readText(path, path).catch((error) => (isKdeployError(error) ? undefined : Promise.reject(error)));
  const documents = text === undefined ? undefined : [...readDocuments(text, path, options)];
  return options.errors.length > 0 ? undefined : documents?.map(({ value }) => value);
}

async function objectsIn(path: string): Promise<unknown[] | undefined> {
  return (await documentsIn(path))?.flatMap((value) => {
    const items = at(value, "items");
    return textAt(value, "kind")?.endsWith("List") && items !== undefined ? (items ?? []) : [value];
  });
}

/** A file with no objects among the resources of a kustomization, at any depth. */
async function emptyResource(kustomization: string, seen = new Set<string>()): Promise<string | undefined> {
  if (seen.has(kustomization)) return undefined;
  seen.add(kustomization);
  const [settings] = (await documentsIn(kustomization)) ?? [];
  for (const entry of ["resources", "bases", "components"].flatMap((field) => textsAt(settings, field))) {
    const path = resolve(dirname(kustomization), entry);
    const inner = KUSTOMIZATION_FILES.map((name) => join(path, name)).find(isFile);
    const empty = inner
      ? await emptyResource(inner, seen)
      : isFile(path) && (await objectsIn(path))?.length === 0 && path;
    if (empty) return empty;
  }
  return undefined;
}

function declares(document: unknown, { apiVersion, kind, metadata }: KubeObject): boolean {
  const written = { apiVersion: textAt(document, "apiVersion") ?? "", kind: textAt(document, "kind") ?? "" };
  return (
    groupKind(written) === groupKind({ apiVersion, kind }) &&
    textAt(document, "metadata", "name") === metadata.name &&
    (textAt(document, "metadata", "namespace") || metadata.namespace) === metadata.namespace
  );
}

const withParents = (folder: string): string[] =>
  folder === dirname(folder) ? [folder] : [folder, ...withParents(dirname(folder))];

/** Where a recorded file is. Its run may have had another working folder, so it also counts beside any file that is read. */
function locate(file: string, cwd: string, readFolders: Set<string>): string {
  const elsewhere = [...readFolders]
    .flatMap(withParents)
    .map((base) => resolve(base, file))
    .filter((path) => readFolders.has(dirname(path)));
  return [resolve(cwd, file), ...elsewhere].find(isFile) ?? resolve(cwd, file);
}

export async function findUnread(input: Input, cwd: string, pruned: Pruned[], reading: Reading): Promise<Problem[]> {
  const files = new Set(input.resources.map(({ source }) => source.file));
  const read = new Set([...files].map((file) => resolve(cwd, file)));
  const readFolders = new Set([...read].map(dirname));
  const charts = new Set(
    input.resources.flatMap(({ source, release }) => (release ? (chartOf(source.file) ?? []) : [])),
  );
  const passedOver = new Set((await Promise.all([...new Set(input.shallowFolders)].map(filesBelow))).flat());
  for (const path of [...read, ...(input.excluded ?? [])]) passedOver.delete(path);

  async function inSubfolder(path: string, objects: Pruned[]): Promise<Problem | undefined> {
    for (const other of passedOver) {
      const counts = other === path ? reading.wasRecursive || !reading.byProject : isBelow(dirname(path), other);
      const documents = counts ? ((await objectsIn(other)) ?? []) : [];
      const moved = objects.filter(({ manifest }) => documents.some((document) => declares(document, manifest)));
      if (moved.length === 0) continue;
      const hint = `Add -R, or name the input with a glob such as ${displayPath(dirname(other), cwd)}/*.yaml. ${DELETE}`;
      return problem(other, moved, "this file is in a subfolder that is not read", hint);
    }
    return undefined;
  }

  function problem(path: string, objects: Pruned[], why: string, hint: string): Problem {
    const [first, ...others] = objects.map(({ manifest }) => refOf(identityOf(manifest)));
    const names = others.length > 0 ? `${first} and ${others.length} more` : first;
    const source = { file: displayPath(path, cwd) };
    return { source, message: `${why}, so the plan would delete ${names}`, hint: `Nothing has been written. ${hint}` };
  }

  async function explain(file: string, objects: Pruned[]): Promise<Problem | undefined> {
    // A chart or a program that has run has decided for itself what it declares.
    const chart = chartOf(file);
    if ((chart !== undefined && charts.has(chart)) || (input.hasProgram && /\.[cm]?[jt]sx?$/i.test(file)))
      return undefined;
    const path = files.has(file) ? resolve(cwd, file) : locate(file, cwd, readFolders);
    const isRead = read.has(path);
    const isKustomization = KUSTOMIZATION_FILES.includes(basename(path));
    const empty = isKustomization
      ? await emptyResource(path)
      : !isRead && isFile(path) && (await objectsIn(path))?.length === 0 && path;
    if (empty) {
      const hint =
        "Check the command that writes the file, which may have failed. If the objects are to go, remove the file.";
      return problem(empty, objects, "this file holds no objects", hint);
    }
    const moved = await inSubfolder(path, objects);
    if (moved || isRead || reading.byProject || reading.takeOver) return moved;
    const stream = streamOf(file);
    const isRemoved = stream
      ? reading.moves.some(({ from, to }) => from === file && streamOf(to) === stream)
      : !isFile(path) &&
        !(chart !== undefined && reading.dropsRelease) &&
        (!reading.replacesProject || readFolders.has(dirname(path)));
    if (isRemoved) return undefined;
    const hint =
      "To deploy this input and keep the rest of the stack, add --no-prune. If this input replaces the last, add --take-over.";
    return {
      ...problem(path, objects, `this run does not read this ${stream ?? "file"}`, hint),
      ...(stream && { source: { file } }),
    };
  }

  const byFile = new Map<string, Pruned[]>();
  for (const one of pruned) if (one.source) byFile.set(one.source.file, [...(byFile.get(one.source.file) ?? []), one]);
  const explained = await Promise.all([...byFile].map(([file, objects]) => explain(file, objects)));
  // A download with no length cannot be told from one that broke off.
  const downloads = (input.unconfirmed ?? []).map((file) => ({
    source: { file },
    message: "the server does not say where this download ends, so it may be cut short, and the plan would prune",
    hint: "Download the file and pass it to -f, or add --no-prune.",
  }));
  return [...downloads, ...explained.filter((one) => one !== undefined)];
}
