// What Pulumi's files and `kubernetes:` config say of a stack's name and place.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { KdeployError, type Problem } from "../resource/errors.js";
import { at, textAt } from "../resource/path.js";
import { validName } from "../sdk/stack-name.js";
import { resolveConfig } from "./config.js";
import { isFile, statOf } from "./files.js";
import type { InputFlags, LoadContext, StackChoice } from "./input.js";
import { chooseStack, type Project } from "./project.js";
import type { PulumiProject } from "./pulumi-file.js";
import { forStack, isPattern } from "./stack-settings.js";

export interface Choice {
  project: Project | undefined;
  stack: StackChoice;
}

const PROGRAM = /^(?!https?:|!)[^*]*\.m?[jt]s$/i;

/** The Pulumi.yaml of a program, or of the working folder. */
function projectFileOf(cwd: string, program: string | undefined): string | undefined {
  for (let dir = program ? dirname(resolve(cwd, program)) : cwd; ; dir = dirname(dir)) {
    const path = ["Pulumi.yaml", "Pulumi.yml"].map((name) => join(dir, name)).find((one) => statOf(one));
    if (path || dir === cwd || relative(cwd, dir).startsWith("..")) return path;
  }
}

/** The Pulumi project of the program that `inputs` name or, if they name nothing, of the working folder. */
async function loadPulumiProject(
  cwd: string,
  stackFlag: string | undefined,
  inputs: string[],
): Promise<PulumiProject | undefined> {
  const program = inputs.find((entry) => PROGRAM.test(entry));
  const path = inputs.length > 0 && !program ? undefined : projectFileOf(cwd, program);
  return path ? (await import("./pulumi-file.js")).readPulumiProject(path, cwd, stackFlag) : undefined;
}

/** Whether Pulumi may have deployed a program. Its project may have a kdeploy.yaml by now, beside Pulumi.yaml or instead. */
export function isPulumiProgram(program: string, cwd: string): boolean {
  const path = resolve(cwd, program);
  return (
    projectFileOf(cwd, program) !== undefined || (isFile(path) && /["']@pulumi\//.test(readFileSync(path, "utf8")))
  );
}

/** Another stack of the project, which may be in the same cluster. */
export interface OtherStack {
  name: string;
  namespace?: string;
}

export async function otherStacks(
  project: Project | undefined,
  program: string,
  { cwd, stack, cluster }: LoadContext,
): Promise<OtherStack[]> {
  const inFiles = (await loadPulumiProject(cwd, stack.stack, [program]))?.stacks ?? [];
  const places = inFiles.map(async (name) => {
    const config = (await loadPulumiProject(cwd, name, [program]))?.project.settings.config;
    const [context, namespace] = FIELDS.map((field) => textAt(config, `kubernetes:${field}`, "value"));
    return { name, context, namespace };
  });
  const listed = Object.entries(project?.settings.stacks ?? {}).map(([name, own]) => ({ ...own, name }));
  return [...(await Promise.all(places)), ...listed.filter(({ name }) => !isPattern(name))].filter(
    ({ name, context }) => name !== stack.stack && (!context || [context].flat(2).includes(cluster?.context ?? "")),
  );
}

const FIELDS = ["context", "namespace"] as const;

/** The stack with `kubernetes:context` and `kubernetes:namespace` obeyed. */
function placed(project: Project | undefined, stack: StackChoice, flags: string[]): StackChoice {
  let result = stack;
  for (const field of FIELDS) {
    const key = `kubernetes:${field}`;
    const flag = flags.findLast((one) => one.startsWith(`${key}=`));
    const level = [["stacks", stack.stack], []].find(
      (path) => (at(project?.settings, ...path, "config", key) ?? at(project?.settings, ...path, field)) !== undefined,
    );
    const entry = level && at(project?.settings, ...level, "config", key);
    if (!flag && entry === undefined) continue;
    const only = project && level && { ...project, settings: { config: { [key]: entry } } };
    const found = resolveConfig(flag ? undefined : only, stack.stack, flag ? [flag] : [])[key];
    if (found?.unreadable) throw new KdeployError(found.unreadable);
    const value = found?.written ?? String(found?.value ?? "");
    if (!value) continue;
    const other = level && !flag ? at(project?.settings, ...level, field) : undefined;
    if (level && other !== undefined && other !== value) {
      const message = `${field} is ${other}, but the config ${key} is ${value}`;
      throw new KdeployError({ source: project?.locate([...level, "config", key]), message, hint: "Remove one." });
    }
    result = { ...result, [field]: value, ...(field === "context" && { waves: undefined }) };
  }
  return result;
}

/** Beside a kdeploy.yaml, Pulumi.STACK.yaml is not read. A key that only that file sets would be deployed as its default. */
async function unreadPulumiConfig(project: Project, stack: string, flags: string[]): Promise<Problem[]> {
  const file = `Pulumi.${stack}.yaml`;
  if (!statOf(join(project.dir, file))) return [];
  const { config, stacks, context, namespace } = forStack(project, stack).settings;
  const own = stacks?.[stack];
  const set = new Set([
    ...Object.keys({ ...config, ...own?.config }),
    ...flags.map((flag) => flag.replace(/=.*/s, "")),
    ...((own?.context ?? context) ? ["kubernetes:context"] : []),
    ...((own?.namespace ?? namespace) ? ["kubernetes:namespace"] : []),
  ]);
  const keys = await (await import("./pulumi-file.js")).configKeysIn(join(project.dir, file), project.dir);
  const unread = keys.filter((key) => !set.has(key) && !set.has(key.replace(/^[^:]*:(config:)?/, "")));
  if (unread.length === 0) return [];
  const message = `${file} is not read, since there is a kdeploy.yaml, which does not set ${unread.join(", ")}`;
  return [{ source: { file }, message, hint: "Move that config to kdeploy.yaml, or remove the file." }];
}

/** Before there was a kdeploy.yaml, such a file chose the stack. The default stack would be a second copy of that one. */
function refuseUnchosen({ dir, settings }: Project, { stack }: StackChoice): void {
  const names = readdirSync(dir).flatMap((file) => /^Pulumi\.(.+)\.ya?ml$/.exec(file)?.[1] ?? []);
  if (names.length === 0 || names.includes(stack) || settings.stacks?.[stack]) return;
  throw new KdeployError({
    message: `no stack is chosen, and there are Pulumi files for ${names.join(", ")}`,
    hint: `Choose one with --stack. For the default stack, pass --stack ${stack} or remove those files.`,
  });
}

/** `inputs`: what flags or a script name in place of the project's own. `adjust` adds a script's settings. */
export async function chooseProjectAndStack(
  onDisk: Project | undefined,
  {
    cwd,
    stackFlag,
    inputs,
    config = [],
  }: Pick<InputFlags, "config"> & { cwd: string; stackFlag?: string; inputs: string[] },
  adjust: (project: Project | undefined) => Project | undefined,
): Promise<Choice> {
  const pulumi = onDisk ? undefined : await loadPulumiProject(cwd, stackFlag, inputs);
  const project = adjust(pulumi?.project ?? onDisk);
  let chosen: StackChoice;
  if (pulumi) {
    const { names } = pulumi;
    const own = chooseStack(project, names.stack && validName(names.stack), cwd);
    const renamed = project?.settings.name !== pulumi.project.settings.name;
    chosen = { ...own, project: renamed ? own.project : names.project, stack: names.stack ?? own.stack, named: true };
  } else {
    chosen = chooseStack(project, stackFlag, cwd);
    if (onDisk && project) {
      if (stackFlag === undefined && project.settings.main) refuseUnchosen(project, chosen);
      project.errors = await unreadPulumiConfig(project, chosen.stack, config);
    }
  }
  return { project, stack: placed(project && forStack(project, chosen.stack), chosen, config) };
}
