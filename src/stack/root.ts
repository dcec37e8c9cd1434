// A repository's root: which of its projects a call covers, and what each gets of the call's options.

import { realpathSync } from "node:fs";
import { isProgram } from "../load/files.js";
import { hasStack, loadProject, type Project } from "../load/project.js";
import { folderIn, inOrderOfNeeds, listedFolders, neededProjects, readIn } from "../load/projects.js";
import { isPattern } from "../load/stack-settings.js";
import { KdeployError, problemsOf } from "../resource/errors.js";
import { gitBelow } from "./git.js";
import type { StackOptions } from "./options.js";
import { type CommandLine, contextsOf, refuseAtRoot, type Selection, selectStack } from "./selection.js";

/** Of `--config`, the keys that a project's settings name. A program may read any key. */
function configFor({ settings }: Project, flags: string[]): string[] {
  const layers = [settings, ...Object.values(settings.stacks ?? {})].flatMap((layer) => layer ?? []);
  const keys = layers.flatMap(({ config = {}, charts = [], overrides = [] }) => [
    ...Object.keys(config),
    ...charts.flatMap(({ valuesFromConfig = {} }) => Object.values(valuesFromConfig)),
    ...overrides.flatMap(({ patchFromConfig = {} }) => Object.values(patchFromConfig)),
  ]);
  const hasProgram = layers.some(({ main, files = [] }) => main ?? files.some(isProgram));
  return hasProgram ? flags : flags.filter((flag) => keys.includes(flag.replace(/=.*/s, "")));
}

/** The stack of the options' folder or, at a root, those of its projects. A script's settings go to each project. */
export async function selectStacks(options: StackOptions, cli: CommandLine): Promise<Selection> {
  const root = await selectStack(options, cli);
  const own = root.project;
  if (!own?.settings.projects) return root;
  const written = await loadProject(root.cwd);
  const { projects: _, ...shared } = options;
  const { stackOption, contextOption } = root;
  const dir = realpathSync(root.cwd);
  const folders = await listedFolders({ ...own, settings: { ...written?.settings, projects: own.settings.projects } });

  const gitOf = gitBelow(dir);

  async function select(cwd: string) {
    const project = (await loadProject(cwd)) as Project;
    if (project.settings.projects) {
      const message = "a project that a root lists cannot list projects itself";
      throw new KdeployError({ source: project.locate(["projects"]), message, hint: "List them all at the root." });
    }
    const stacks = Object.keys(project.settings.stacks ?? {});
    if (!hasStack(project, stackOption)) return { stacks };
    const config = configFor(project, cli.config ?? []);
    const one = await selectStack({ ...shared, cwd }, { ...cli, config });
    // --context must not send a project to a cluster that is not its own.
    const contexts = contextsOf(one.stack);
    if (contextOption && contexts.length > 0 && !contexts.includes(contextOption)) return { stacks, elsewhere: true };
    const needs = neededProjects(one.project ?? project, one.stack.stack, config);
    const connection = { ...one.connection, cwd: root.cwd };
    const folder = folderIn(dir, cwd);
    return { stacks, selection: { ...one, connection, folder, needs, git: gitOf(folder) } };
  }
  const ends = await Promise.allSettled(folders.map((cwd) => readIn(folderIn(dir, cwd), () => select(cwd))));
  const errors = ends.flatMap((end) => (end.status === "rejected" ? problemsOf(end.reason) : []));
  if (errors.length > 0) throw new KdeployError(errors);
  const found = ends.flatMap((end) => (end.status === "fulfilled" ? end.value : []));

  // A project that lists no stacks has one of any name, and must not be deployed alone over a mistyped --stack.
  const names = [...new Set(found.flatMap(({ stacks }) => stacks))];
  if (
    names.length > 0 &&
    !found.some(({ stacks, selection, elsewhere }) => stacks.length > 0 && (selection || elsewhere))
  ) {
    throw new KdeployError({
      message: stackOption ? `no project has a stack "${stackOption}"` : "no project has a default stack",
      hint: `Choose one with --stack: ${names.toSorted((a, b) => Number(isPattern(a)) - Number(isPattern(b))).join(", ")}.`,
    });
  }
  const projects = inOrderOfNeeds(found.flatMap(({ selection }) => selection ?? []));
  if (projects.length === 0)
    throw new KdeployError(
      contextOption ? `no project has this stack in context ${contextOption}` : "projects lists no project",
    );
  const selection = { ...root, projects };
  const inputs = [
    cli.filename,
    cli.kustomize,
    cli.values,
    cli.set,
    cli.setString,
    cli.setFile,
    cli.version,
    cli.skipCrds,
  ];
  if ([...inputs, shared.files, shared.kustomize, shared.charts, shared.main].some(Boolean))
    refuseAtRoot(selection, "an input, such as -f,");
  const unread = cli.config?.findIndex((flag) => !projects.some((one) => one.cli.config?.includes(flag))) ?? -1;
  if (unread >= 0) throw new KdeployError(`--config number ${unread + 1} has no effect: no project names its key`);
  return selection;
}
