import { resolve } from "node:path";
import type { KubeconfigSource } from "../cluster/kubeconfig-files.js";
import type { InputFlags, StackChoice } from "../load/input.js";
import { loadProject, type Project } from "../load/project.js";
import type { NeededProject } from "../load/projects.js";
import { chooseProjectAndStack } from "../load/pulumi.js";
import { forStack } from "../load/stack-settings.js";
import { emptyFlag, KdeployError } from "../resource/errors.js";
import { shellWord } from "../resource/shell.js";
import type { Git } from "./git.js";
import type { StackOptions } from "./options.js";

/** What only the CLI gives: kubectl's flags, and its terminal. */
export interface CommandLine extends InputFlags {
  namespace?: string;
  context?: string;
  /** `-C`, which the CLI has entered already. */
  folder?: string;
  as?: string;
  asGroup?: string[];
  print?(text: string): void;
  /** Takes the lines of --verbose. */
  trace?(line: string): void;
  /** Stops drawing while a credential plugin runs. Gives the function that resumes. */
  lendTerminal?(): () => void;
}

/** The project and the stack that a caller's options pick, before any cluster is asked. */
export interface Selection {
  cwd: string;
  project: Project | undefined;
  stack: StackChoice;
  /** `--stack`, as it was given. */
  stackOption: string | undefined;
  /** `--context`, as it was given. */
  contextOption: string | undefined;
  /** The namespace, if `-n` or the project names one. */
  namespace: string | undefined;
  mode: "cluster" | "file";
  connection: KubeconfigSource;
  cli: CommandLine;
  /** The contexts of each wave, if the call is about several clusters. */
  waves?: string[][];
  /** The stack has several clusters, though the call may be about one. Each then has its own state file. */
  filePerContext: boolean;
  /** At a repository's root: its projects, each after those that it needs. */
  projects?: Selection[];
  /** For each of those: its folder as a path from the root, what it needs, and what git says of it. */
  folder?: string;
  needs?: NeededProject[];
  git?: Git;
}

/** The contexts that a stack's settings name. */
export const contextsOf = ({ waves, context }: StackChoice) =>
  waves?.flat() ?? (context === undefined ? [] : [context]);

/** Whether -f, -k or a script's settings take the place of the input that kdeploy.yaml names. */
export const replacesInput = ({ cli, project }: Selection) =>
  Boolean(cli.filename?.length || cli.kustomize?.length || project?.inputReplaced);

/** For what only makes sense in one project. */
export function refuseAtRoot({ projects: [first] = [] }: Selection, what: string): void {
  if (!first) return;
  const hint = `Choose the project with -C, as in -C ${shellWord(first.folder ?? "")}.`;
  throw new KdeployError({ message: `${what} is for one project, and this folder is the root of several`, hint });
}

export function checkNamespace(namespace: string): string {
  if (/^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/.test(namespace)) return namespace;
  throw new KdeployError({
    message: `"${namespace}" cannot name a namespace`,
    hint: "Use at most 63 lower-case letters, digits and dashes.",
  });
}

function kubeconfigOf({ kubeConfig }: StackOptions): Pick<KubeconfigSource, "kubeconfig" | "kubeconfigText"> {
  if (kubeConfig === undefined || typeof kubeConfig === "string") return { kubeconfig: kubeConfig };
  if (typeof kubeConfig?.exportConfig === "function") return { kubeconfigText: kubeConfig.exportConfig() };
  throw new KdeployError("kubeConfig must be a path, or a KubeConfig of @kubernetes/client-node");
}

/** The stack of one folder. `root.ts` adds the projects of a root. */
export async function selectStack(options: StackOptions, cli: CommandLine): Promise<Selection> {
  const { cwd: folder, stack: name, state = "cluster", kubeConfig, onEvent, confirm, signal, ...settings } = options;
  if (state !== "cluster" && state !== "file") throw new KdeployError('state must be "cluster" or "file"');
  const cwd = resolve(folder ?? ".");
  const scripted = Object.values(settings).some((value) => value !== undefined);
  const given = scripted ? await import("../load/given-settings.js") : undefined;
  const named = [cli.filename, cli.kustomize, settings.main, settings.files, settings.kustomize, settings.charts];
  const inputs = named.flat().flatMap((entry) => (entry ? [String(entry)] : []));
  const written = await loadProject(cwd);
  const { project, stack } = await chooseProjectAndStack(
    written,
    { cwd, stackFlag: name, inputs, config: cli.config },
    (onDisk) => given?.withSettings(onDisk, settings, cwd) ?? onDisk,
  );
  const namespace = cli.namespace || stack.namespace;
  // A variable that is not set must not send the run to whatever cluster is current.
  const empty =
    kubeConfig === "" ? "--kubeconfig" : cli.context === "" && !stack.context && !stack.waves && "--context";
  if (empty) throw emptyFlag(empty);
  return {
    cwd,
    project,
    stack,
    stackOption: name,
    contextOption: cli.context || undefined,
    namespace: namespace && checkNamespace(namespace),
    mode: state,
    connection: {
      ...kubeconfigOf(options),
      cwd,
      context: cli.context || stack.context,
      as: cli.as,
      asGroup: cli.asGroup,
    },
    cli,
    waves: cli.context ? undefined : stack.waves,
    filePerContext: stack.waves !== undefined || listsContexts(written, stack.stack),
  };
}

/** A script's `context` takes the place of the file's list, as `--context` does. */
function listsContexts(project: Project | undefined, stack: string): boolean {
  const { context, stacks } = project ? forStack(project, stack).settings : {};
  return [stacks?.[stack]?.context ?? context].flat(2).length > 1;
}

/** The selection with `--image`, which a script gives to each call. */
export function withImages(selection: Selection, image: string[] | undefined): Selection {
  if (image === undefined) return selection;
  if (!Array.isArray(image) || image.some((one) => typeof one !== "string"))
    throw new KdeployError('image must be a list, such as ["ghcr.io/acme/web:1.4"]');
  const projects = selection.projects?.map((one) => withImages(one, image));
  return { ...selection, projects, cli: { ...selection.cli, image } };
}
