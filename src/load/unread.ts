import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { Problem, Source } from "../resource/errors.js";
import { groupKind, type Identity, identityOf, refOf } from "../resource/identity.js";
import { getOrCreate } from "../resource/maps.js";
import type { KubeObject } from "../resource/object.js";
import { textAt } from "../resource/path.js";
import { displayPath, filesBelow, isFile, KUSTOMIZATION_FILES } from "./files.js";
import type { Input } from "./input.js";
import { emptyResources, filesOf, objectsIn } from "./passed-on.js";

interface Pruned {
  manifest: KubeObject;
  source?: Source;
  checkout?: { folder?: string };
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
  sharesObject: boolean;
  /** The working folder, in the form in which a checkout has it. */
  folder: string;
  /** By the key of its stored value, whether the last run found a kustomization's resource empty too. */
  wasEmpty(key: string): boolean;
  /** `--take-over`: this input is meant to replace the last. */
  takeOver: boolean;
}

/** `ids`: the objects that the problem is about. */
type Unread = Problem & { ids?: Identity[] };

const isBelow = (folder: string, path: string) => path.startsWith(folder + sep);
const chartOf = (file: string) => /^(.*?)[/\\]?(charts[/\\].*[/\\])?(?<![^/\\])(templates|crds)[/\\]/.exec(file)?.[1];

/** The sort of a source that is never on disk, so that its absence there says nothing. */
const streamOf = (file: string) =>
  /^(\w[\w+]*:\/\/|git@|git::|github\.com\/)/.test(file)
    ? "download"
    : /^stdin$|(^|\/)(dev|proc\/\w+)\/(fd\/\d+|stdin)$/.test(file)
      ? "pipe"
      : undefined;

function declares(document: unknown, { apiVersion, kind, metadata }: KubeObject): boolean {
  const written = { apiVersion: textAt(document, "apiVersion") ?? "", kind: textAt(document, "kind") ?? "" };
  return (
    groupKind(written) === groupKind({ apiVersion, kind }) &&
    textAt(document, "metadata", "name") === metadata.name &&
    (textAt(document, "metadata", "namespace") || metadata.namespace) === metadata.namespace
  );
}

export async function findUnread(input: Input, cwd: string, pruned: Pruned[], reading: Reading): Promise<Unread[]> {
  const read = new Set(input.resources.map(({ source }) => resolve(cwd, source.file)));
  const readFolders = new Set([...read].map(dirname));
  const charts = new Set(
    input.resources.flatMap(({ source, release }) => (release ? (chartOf(source.file) ?? []) : [])),
  );
  const passedOver = new Set((await Promise.all([...new Set(input.shallowFolders)].map(filesBelow))).flat());
  for (const path of [...read, ...(input.excluded ?? [])]) passedOver.delete(path);

  const parsed = new Map<string, ReturnType<typeof objectsIn>>();
  async function declaredIn(path: string, objects: Pruned[]): Promise<Pruned[]> {
    const documents = (await getOrCreate(parsed, path, () => objectsIn(path))) ?? [];
    return objects.filter(({ manifest }) => documents.some((document) => declares(document, manifest)));
  }

  /** Where a recorded file is now. Its run may have had another working folder. */
  function locate(file: string, folder = reading.folder): string {
    const inGit = !isAbsolute(folder) && !isAbsolute(reading.folder);
    const base = inGit ? resolve(cwd, relative(`/${reading.folder}`, `/${folder}`)) : isAbsolute(folder) ? folder : cwd;
    // Outside git, only its objects tell another copy of the input from another part of it.
    const isCopy = !inGit && reading.sharesObject && ![...read].some((path) => isBelow(base, path));
    return !isCopy && isFile(resolve(base, file)) ? resolve(base, file) : resolve(cwd, file);
  }

  async function inSubfolder(path: string, objects: Pruned[]): Promise<Unread | undefined> {
    const isGone = !isFile(path);
    // The shell expands a glob, so the files that -f names may stand for their folder.
    const below = isGone && !reading.byProject && readFolders.has(dirname(path)) ? await filesBelow(dirname(path)) : [];
    const namesakes = below.filter((other) => basename(other) === basename(path) && !read.has(other));
    for (const other of new Set([...passedOver, ...namesakes])) {
      const counts =
        other === path ? reading.wasRecursive || !reading.byProject : isGone || isBelow(dirname(path), other);
      const moved = counts ? await declaredIn(other, objects) : [];
      if (moved.length === 0) continue;
      const hint = `Add -R, or name the input with a glob such as ${displayPath(dirname(other), cwd)}/*.yaml.`;
      return problem(other, moved, "this file is in a subfolder that is not read", hint);
    }
    return undefined;
  }

  /** A glob for `.yaml` passes over a file that has been renamed to `.yml`. */
  async function underOtherExtension(path: string, objects: Pruned[]): Promise<Unread | undefined> {
    const others = isFile(path) ? [] : [".yaml", ".yml", ".json"].map((ending) => path.replace(/\.\w+$/, ending));
    for (const other of others.filter((one) => isFile(one) && !read.has(one) && !input.excluded?.includes(one))) {
      const moved = await declaredIn(other, objects);
      if (moved.length > 0)
        return problem(other, moved, "this run does not read this file", "Add the file to the input.");
    }
    return undefined;
  }

  function problem(path: string, objects: Pruned[], why: string, hint: string): Unread {
    const ids = objects.map(({ manifest }) => identityOf(manifest));
    const [first, ...others] = ids.map((id) => refOf(id));
    const names = others.length > 0 ? `${first} and ${others.length} more` : first;
    const source = { file: displayPath(path, cwd) };
    return {
      ids,
      source,
      message: `${why}, so the plan would delete ${names}`,
      hint: `Nothing has been written. ${hint}`,
    };
  }

  async function explain(file: string, path: string, objects: Pruned[]): Promise<Unread | undefined> {
    // A chart or a program that has run has decided for itself what it declares.
    const chart = chartOf(file);
    if ((chart !== undefined && charts.has(chart)) || (input.hasProgram && /\.[cm]?[jt]sx?$/i.test(file)))
      return undefined;
    const isRead = read.has(path);
    const isKustomization = KUSTOMIZATION_FILES.includes(basename(path));
    const empty = isKustomization
      ? isRead &&
        (await emptyResources(path, (await filesOf(path)).resources)).find(({ key }) => !reading.wasEmpty(key))?.path
      : !isRead && isFile(path) && (await objectsIn(path))?.length === 0 && path;
    if (empty) {
      const hint =
        "Check the command that writes the file, which may have failed. If the objects are to go, remove the file.";
      return problem(empty, objects, "this file holds no objects", hint);
    }
    const moved = (await inSubfolder(path, objects)) ?? (await underOtherExtension(path, objects));
    if (moved || isRead || reading.byProject || reading.takeOver) return moved;
    const stream = chart === undefined ? streamOf(file) : undefined;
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

  const byPath = new Map<string, { file: string; objects: Pruned[] }>();
  for (const one of pruned) {
    if (!one.source) continue;
    const { file } = one.source;
    getOrCreate(byPath, locate(file, one.checkout?.folder), () => ({ file, objects: [] })).objects.push(one);
  }
  const explained = await Promise.all([...byPath].map(([path, { file, objects }]) => explain(file, path, objects)));
  // A download with no length cannot be told from one that broke off.
  const downloads = (input.unconfirmed ?? []).map((file) => ({
    source: { file },
    message: "the server does not say where this download ends, so it may be cut short, and the plan would prune",
    hint: "Download the file and pass it to -f, or add --no-prune.",
  }));
  return [...downloads, ...explained.filter((one) => one !== undefined)];
}
