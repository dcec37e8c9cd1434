import { createReadStream, lstatSync, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { KdeployError, messageOf } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";
import { decode } from "./decode.js";
import { MAX_BYTES, readLimited, tooLarge } from "./limits.js";

export const KUSTOMIZATION_FILES = ["kustomization.yaml", "kustomization.yml", "Kustomization"];
const MANIFEST = /\.(ya?ml|json)$/i;
/** What a kdeploy project keeps beside its manifests. These are read only when named one by one. */
const NOT_MANIFEST = /^(\..*|kdeploy\.ya?ml|node_modules|package(-lock)?\.json|pnpm-lock\.yaml|tsconfig.*\.json)$/i;

/** A path as messages show it: from the working folder, unless it lies far outside. */
export function displayPath(path: string, cwd: string): string {
  const near = relative(cwd, path) || ".";
  return isAbsolute(near) || (near.startsWith("..") && near.length > path.length) ? path : near;
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isProgram = (entry: string) => /\.m?[jt]s$/i.test(entry) && !/^https?:\/\/|^!|\*/i.test(entry);

export const isFile = (path: string) => statOf(path)?.isFile() === true;

/**
 * The absolute paths of the files that a path, a folder or a glob stands for. `shallow` takes each folder whose
 * subfolders may have been passed over.
 */
export async function findFiles(entry: string, cwd: string, recursive: boolean, shallow?: string[]): Promise<string[]> {
  const path = resolve(cwd, entry);
  const stats = statOf(path);
  if (stats && !stats.isDirectory()) return [path];
  if (stats) {
    const files = filesIn(path, cwd, recursive);
    if (!recursive) shallow?.push(path);
    if (files.length > 0) return files;
    const hint = recursive ? undefined : "Subfolders are read with -R, or with a glob such as manifests/**/*.yaml.";
    throw new KdeployError({ message: `the folder ${entry} holds no .yaml, .yml or .json file`, hint });
  }
  if (/[*?[{]/.test(entry)) {
    const files = await matches(entry, cwd, recursive);
    if (!entry.includes("**")) shallow?.push(...new Set(files.map(dirname)));
    return files;
  }
  const list = entry.split(",").filter(Boolean);
  if (list.length > 1) return (await Promise.all(list.map((one) => findFiles(one, cwd, recursive, shallow)))).flat();
  const meant = statOf(dirname(path))?.isDirectory() && nearest(basename(path), namesIn(dirname(path), cwd));
  const hint = meant && meant !== basename(path) ? `Did you mean ${join(dirname(entry), meant)}?` : undefined;
  throw new KdeployError({ message: `there is no file or folder ${entry}`, hint });
}

/** The files that these globs match, or that lie in a folder that they match. */
export async function excludedFiles(patterns: string[], cwd: string): Promise<Set<string>> {
  if (patterns.length === 0) return new Set();
  const { default: glob } = await import("fast-glob");
  const all = patterns.flatMap((pattern) => [pattern, `${pattern.replace(/\/$/, "")}/**`]);
  const found = await glob(all, { cwd, ignore: ["**/node_modules/**"], suppressErrors: true });
  return new Set(found.map((name) => resolve(cwd, name)));
}

async function matches(pattern: string, cwd: string, recursive: boolean): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  const portable = process.platform === "win32" ? pattern.replaceAll("\\", "/") : pattern;
  // So that *.yaml also finds APP.YAML.
  const anyCase = portable.replace(/(?<=\*\.)(ya?ml|json)$/i, (ext) =>
    ext.replace(/./g, (c) => `[${c.toLowerCase()}${c.toUpperCase()}]`),
  );
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  const found = await glob(anyCase, { cwd, ignore, onlyFiles: false, followSymbolicLinks: false }).catch((error) => {
    throw new KdeployError(`cannot search for ${pattern}: ${reasonOf(error)}`);
  });
  const files = found.sort().flatMap((name) => {
    const path = resolve(cwd, name);
    if (NOT_MANIFEST.test(basename(path))) return [];
    if (statOf(path)?.isDirectory()) return filesIn(path, cwd, recursive);
    return MANIFEST.test(name) || !pattern.endsWith("*") ? [path] : [];
  });
  if (files.length === 0) throw new KdeployError(`no manifest matches ${pattern}`);
  return files;
}

/** Every file that may be a manifest in the subfolders of a folder. */
export async function filesBelow(folder: string): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  const options = { ignore: ["**/node_modules/**"], followSymbolicLinks: false, suppressErrors: true };
  const found = await glob("*/**/*.{yaml,yml,json}", { ...options, cwd: folder, caseSensitiveMatch: false });
  return found.filter((name) => !NOT_MANIFEST.test(basename(name))).map((name) => resolve(folder, name));
}

function filesIn(folder: string, cwd: string, recursive: boolean): string[] {
  const names = namesIn(folder, cwd);
  const shown = displayPath(folder, cwd);
  if (names.some((name) => KUSTOMIZATION_FILES.includes(name))) {
    const hint = `Use -k ${shown}, or kustomize: in kdeploy.yaml.`;
    throw new KdeployError({ message: `the folder ${shown} holds a kustomization`, hint });
  }
  if (names.includes("Chart.yaml")) {
    const hint = `List it in kdeploy.yaml: charts: [{name: my-release, chart: ${shown}}]`;
    throw new KdeployError({ message: `the folder ${shown} is a Helm chart`, hint });
  }
  return names.flatMap((name) => {
    if (NOT_MANIFEST.test(name)) return [];
    const path = join(folder, name);
    // As with kubectl, a link to a file is followed and a link to a folder is not.
    if (!lstatSync(path).isDirectory()) return MANIFEST.test(name) ? [path] : [];
    return recursive ? filesIn(path, cwd, true) : [];
  });
}

function namesIn(folder: string, cwd: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw new KdeployError(`cannot read the folder ${displayPath(folder, cwd)}: ${reasonOf(error)}`);
  }
}

/** The clusters of a stack load their input at once, and would each get a part of a pipe. */
const pipesBeingRead = new Map<string, Promise<Buffer>>();

function readPipe(path: string, shown: string): Promise<Buffer> {
  const reading =
    pipesBeingRead.get(path) ?? readLimited(createReadStream(path), shown).finally(() => pipesBeingRead.delete(path));
  pipesBeingRead.set(path, reading);
  return reading;
}

/** A file's text. It may also be a pipe, as in `-f <(command)`. */
export async function readText(path: string, shown: string): Promise<string> {
  try {
    const stats = statSync(path);
    if (stats.size > MAX_BYTES) throw tooLarge(shown);
    return decode(stats.isFile() ? readFileSync(path) : await readPipe(path, shown), shown);
  } catch (error) {
    throw error instanceof KdeployError ? error : new KdeployError(`cannot read ${shown}: ${reasonOf(error)}`);
  }
}

function reasonOf(error: unknown): string {
  return messageOf(error).replace(/^E\w+: ([^,]*),.*/s, "$1");
}
