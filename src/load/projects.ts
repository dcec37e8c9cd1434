// The projects of a repository: which folders a root lists, what each needs, and so their order.

import { realpathSync } from "node:fs";
import { dirname, posix, relative, resolve, sep } from "node:path";
import { KdeployError, type Problem, problemsOf, type Source } from "../resource/errors.js";
import { getOwn } from "../resource/json.js";
import { at, type Path, textAt, textsAt } from "../resource/path.js";
import { isOutputReference } from "./config.js";
import { loadProject, type Project, projectFilesIn } from "./project.js";
import { forStack } from "./stack-settings.js";

/** Another project, whose stack of the same name is ready first. */
export interface NeededProject {
  /** With no symbolic link in it, so that one project has one folder. */
  dir: string;
  /** As kdeploy.yaml spells it. */
  from: string;
  source: Source;
  /** Each config key that is one of its outputs. */
  reads: { key: string; output: string; source: Source }[];
}

export const folderIn = (root: string, dir: string) => relative(root, dir).split(sep).join("/") || ".";

/** A project's problem as it reads at the root, where a file's path starts with the project's folder. */
export function inFolder(folder: string, problem: Problem): Problem {
  const { source } = problem;
  const isPath = source && /^(?![a-z]+:|\/|-|revision |openStack)/i.test(source.file);
  if (isPath) return { ...problem, source: { ...source, file: posix.join(folder, source.file) } };
  return { ...problem, message: problem.message.replace(/$/m, () => ` (project ${folder})`) };
}

/** Runs `read`, whose problems are in another folder than the working one. */
export const readIn = <T>(folder: string, read: () => Promise<T>): Promise<T> =>
  read().catch((error) => Promise.reject(new KdeployError(problemsOf(error).map((one) => inFolder(folder, one)))));

/** The real paths of the folders that `projects:` lists. A glob passes over folders that have no kdeploy.yaml. */
export async function listedFolders({ dir, settings, locate }: Project): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  const { name: _, projects = [], ...others } = settings;
  const [stray] = Object.keys(others).filter((key) => at(others, key) !== undefined);
  if (stray) {
    const hint = "A root only lists projects. Put it in each project's own kdeploy.yaml.";
    throw new KdeployError({ source: locate([stray]), message: `${stray} has no effect beside projects`, hint });
  }
  const ignore = ["**/node_modules", ...projects.filter((one) => one.startsWith("!")).map((one) => one.slice(1))];
  const found = projects.map(async (entry, index) => {
    if (entry.startsWith("!")) return [];
    const matches = glob.isDynamicPattern(entry)
      ? await glob(entry, { cwd: dir, ignore, onlyDirectories: true })
      : [entry];
    const folders = matches.map((one) => resolve(dir, one)).filter((one) => projectFilesIn(one).length > 0);
    if (folders.length > 0) return folders.sort().map((one) => realpathSync(one));
    throw new KdeployError({
      source: locate(["projects", index]),
      message: `${entry} names no folder with a kdeploy.yaml`,
    });
  });
  return [...new Set((await Promise.all(found)).flat())];
}

/** The nearest folder above a project whose kdeploy.yaml lists projects. */
export async function rootAbove(dir: string): Promise<Project | undefined> {
  const parent = dirname(dir);
  if (parent === dir) return undefined;
  const project = await loadProject(parent);
  return project?.settings.projects ? project : rootAbove(parent);
}

/** What `needs` and the config name. A stack's own `needs` replaces the project's, and `--config` replaces an output. */
export function neededProjects(whole: Project, stack: string, flags: string[] = []): NeededProject[] {
  const { settings, locate } = forStack(whole, stack);
  const needed = new Map<string, NeededProject>();
  function need(from: string, source: Source): NeededProject {
    const path = resolve(whole.dir, from);
    if (projectFilesIn(path).length === 0) {
      const hint = "Name the other project's folder, as a path from this one.";
      throw new KdeployError({ source, message: `there is no kdeploy.yaml in ${from}`, hint });
    }
    const dir = realpathSync(path);
    const one = needed.get(dir) ?? { dir, from, source, reads: [] };
    needed.set(dir, one);
    return one;
  }
  const own = (...path: Path): Path =>
    at(settings, "stacks", stack, ...path) === undefined ? path : ["stacks", stack, ...path];
  for (const [index, from] of textsAt(settings, ...own("needs")).entries())
    need(from, locate([...own("needs"), index]));
  for (const key of Object.keys({ ...settings.config, ...settings.stacks?.[stack]?.config })) {
    const entry = at(settings, ...own("config", key));
    if (!isOutputReference(entry) || flags.some((flag) => flag.startsWith(`${key}=`))) continue;
    const [from, output, source] = [textAt(entry, "from"), textAt(entry, "output"), locate(own("config", key))];
    const isWhole = Object.keys(entry ?? {}).length === (typeof getOwn(entry, "secret") === "boolean" ? 3 : 2);
    if (!from || !output || !isWhole) {
      const hint = "Write {from: FOLDER, output: NAME}. A map with those keys of its own goes inside {value: …}.";
      throw new KdeployError({ source, message: `cannot read the config ${key}`, hint });
    }
    need(from, source).reads.push({ key, output, source });
  }
  return [...needed.values()];
}

/** Each project after those that it needs, and otherwise as listed. Throws for a cycle, with its path. */
export function inOrderOfNeeds<T extends { cwd: string; folder?: string; needs: NeededProject[] }>(projects: T[]): T[] {
  const byDir = new Map(projects.map((one) => [one.cwd, one]));
  const ordered = new Set<T>();
  function visit(project: T, path: T[]): void {
    for (const { dir, source } of ordered.has(project) ? [] : project.needs) {
      const [needed, trail] = [byDir.get(dir), [...path, project]];
      if (needed && trail.includes(needed)) {
        const cycle = [...trail.slice(trail.indexOf(needed)), needed].map(({ folder }) => folder).join(" → ");
        const hint = "Move what both need into a project of its own.";
        throw new KdeployError(
          inFolder(project.folder ?? ".", { source, message: `the projects need each other: ${cycle}`, hint }),
        );
      }
      if (needed) visit(needed, trail);
    }
    ordered.add(project);
  }
  for (const project of projects) visit(project, []);
  return [...ordered];
}
