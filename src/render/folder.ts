// Keeps a folder equal to the rendered files. An index in it lists the files that are kdeploy's; no other is touched,
// and no link is followed.
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { KdeployError, messageOf, type Problem } from "../resource/errors.js";
import { FOLDERS, RENDERED_PATH } from "./file-names.js";
import type { RenderedFile } from "./render.js";

/** With no extension, so that kubectl and GitOps tools pass it by. */
export const INDEX = ".kdeploy-rendered";
const HEADER = "# The files that `kdeploy render` wrote here, and may change or remove. Commit this list with them.";

export interface FileState {
  path: string;
  state: "same" | "missing" | "different" | "obsolete";
}

export const statOf = (path: string) => lstatSync(path, { throwIfNoEntry: false });
const indexText = (paths: Iterable<string>) => `${[HEADER, ...[...new Set(paths)].sort()].join("\n")}\n`;

function readIndex(dir: string): Set<string> {
  const file = join(dir, INDEX);
  const stat = statOf(file);
  if (!stat) return new Set();
  if (!stat.isFile()) throw new KdeployError({ message: `${file} is not a plain file`, hint: "Remove it." });
  const paths = new Set<string>();
  for (const [index, line] of readFileSync(file, "utf8").split(/\r?\n/).entries()) {
    if (RENDERED_PATH.test(line)) paths.add(line);
    else if (line && !line.startsWith("#")) {
      const source = { file, line: index + 1, excerpt: line };
      throw new KdeployError({ source, message: "kdeploy writes no such file", hint: "Remove this line." });
    }
  }
  return paths;
}

/** Gives an error of the file system as one about the folder. */
export function onDisk<T>(dir: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new KdeployError(`cannot use ${dir} as the folder: ${messageOf(error)}`);
  }
}

/** Whether `up`, or Pulumi, keeps the folder: it has no index, and has files with their kind of name. */
export function isKeptByUp(dir: string): boolean {
  const names = FOLDERS.flatMap((name) => (statOf(join(dir, name))?.isDirectory() ? readdirSync(join(dir, name)) : []));
  return !statOf(join(dir, INDEX)) && names.some((name) => /^([a-z][\w.-]*_)?v\d\w*-[a-z\d]+-.*\.yaml$/.test(name));
}

export function checkSubfolders(dir: string): void {
  for (const folder of FOLDERS.map((name) => join(dir, name))) {
    const stat = statOf(folder);
    if (!stat || stat.isDirectory()) continue;
    const what = stat.isSymbolicLink() ? "a symbolic link, which render does not follow" : "not a folder";
    throw new KdeployError({ message: `${folder} is ${what}`, hint: "Move it away, or choose another folder." });
  }
}

/** How the folder stands. Throws, having changed nothing, if something that is not kdeploy's is in the way. */
export function compareFolder(dir: string, files: RenderedFile[]): FileState[] {
  checkSubfolders(dir);
  const owned = readIndex(dir);
  const problems: Problem[] = [];
  const states = files.map(({ path, text }): FileState => {
    const file = join(dir, path);
    const stat = statOf(file);
    if (!stat) return { path, state: "missing" };
    if (stat.isFile() && readFileSync(file).equals(Buffer.from(text))) return { path, state: "same" };
    if (!owned.has(path) || stat.isDirectory()) {
      const hint = `Move it away. If kdeploy did write it, ${INDEX} has been lost: delete the file.`;
      problems.push({ source: { file }, message: "the file is in the way, and kdeploy did not write it", hint });
    }
    return { path, state: "different" };
  });
  if (problems.length > 0) throw new KdeployError(problems);

  const wanted = new Set(files.map(({ path }) => path));
  const indexed = owned.size === wanted.size && [...owned].every((path) => wanted.has(path));
  for (const path of owned) {
    if (!wanted.has(path) && statOf(join(dir, path))?.isDirectory() === false) states.push({ path, state: "obsolete" });
  }
  if (!indexed) states.push({ path: INDEX, state: statOf(join(dir, INDEX)) ? "different" : "missing" });
  return states;
}

/** Replaces the name itself, so that whatever it was linked to stays as it is. */
export function replace(file: string, text: string, mode = 0o666): void {
  const draft = join(dirname(file), `${INDEX}-draft`);
  mkdirSync(dirname(file), { recursive: true });
  rmSync(draft, { force: true });
  writeFileSync(draft, text, { flag: "wx", mode });
  renameSync(draft, file);
}

/** Gives the states from before. The index is widened first and narrowed last, so a killed run orphans no file. */
export function writeFolder(dir: string, files: RenderedFile[]): FileState[] {
  const states = compareFolder(dir, files);
  const stateOf = new Map(states.map(({ path, state }) => [path, state]));
  const wanted = files.map(({ path }) => path);
  const obsolete = states.filter(({ state }) => state === "obsolete").map(({ path }) => path);
  if (stateOf.has(INDEX)) replace(join(dir, INDEX), indexText([...wanted, ...obsolete]));
  for (const { path, text, holdsSecrets } of files) {
    if (stateOf.get(path) !== "same") replace(join(dir, path), text, holdsSecrets ? 0o600 : undefined);
  }
  for (const file of obsolete.map((path) => join(dir, path))) rmSync(file);
  for (const folder of new Set(obsolete.map((path) => join(dir, dirname(path))))) {
    if (readdirSync(folder).length === 0) rmdirSync(folder);
  }
  if (obsolete.length > 0) replace(join(dir, INDEX), indexText(wanted));
  return states.filter(({ path }) => path !== INDEX);
}
