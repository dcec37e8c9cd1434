import { createHash } from "node:crypto";
import { basename, join } from "node:path";
import { KdeployError, type Problem, type Source } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";
import { readText, statOf } from "./files.js";
import type { ConfigValue, StackChoice } from "./input.js";
import type { ParsedProject } from "./project-file.js";
import { forStack, isPattern, stackKey } from "./stack-settings.js";

/** A checked kdeploy.yaml. */
export interface Project extends ParsedProject {
  dir: string;
  /** A script has named inputs in place of those that the file lists. */
  inputReplaced?: boolean;
  /** What forbids loading its input. The commands that only read the state still work. */
  errors?: Problem[];
  /** An error only for a run that takes objects from Pulumi. */
  ifMoving?: Problem;
  /** By key, the config that other stacks' outputs give. */
  fromOutputs?: Record<string, ConfigValue>;
}

export const DEFAULT_STACK = "default";
const MAX_NAME = 63;
const NAME = /^[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/;

export const projectFilesIn = (dir: string) =>
  ["kdeploy.yaml", "kdeploy.yml"].filter((name) => statOf(join(dir, name)));

export async function loadProject(cwd: string): Promise<Project | undefined> {
  const [file, other] = projectFilesIn(cwd);
  if (!file) return undefined;
  if (other) throw new KdeployError({ message: `this folder has both ${file} and ${other}`, hint: "Remove one." });
  const { parseProjectFile } = await import("./project-file.js");
  return { dir: cwd, ...parseProjectFile(await readText(join(cwd, file), file), file) };
}

/** `stack ls` prints `shop.prod` for the stack `prod` of the project `shop`, and `shop` for its default stack. */
function shortName({ settings, dir }: Project, fullName: string | undefined): string | undefined {
  if (fullName !== undefined && Object.hasOwn(settings.stacks ?? {}, fullName)) return undefined;
  const projectName = settings.name ?? validName(basename(dir));
  if (fullName === projectName) return DEFAULT_STACK;
  return fullName?.startsWith(`${projectName}.`) ? fullName.slice(projectName.length + 1) : undefined;
}

export function chooseStack(project: Project | undefined, flag: string | undefined, cwd: string): StackChoice {
  const stackFlag = (project && shortName(project, flag)) ?? flag;
  const dir = project?.dir ?? cwd;
  const stack = stackFlag ?? DEFAULT_STACK;
  const { name: given, stacks, ...shared } = project ? forStack(project, stack).settings : {};
  if (project) checkListed(project, stackFlag);
  if (given) checkName("project", given, project?.locate(["name"]));
  checkName("stack", stack);
  const projectName = given ?? validName(basename(dir));
  const name = project
    ? stack === DEFAULT_STACK
      ? projectName
      : `${projectName}.${stack}`
    : (stackFlag ?? projectName);
  checkName("stack", name);
  const own = stacks && Object.hasOwn(stacks, stack) ? stacks[stack] : undefined;
  const context = own?.context ?? shared.context;
  const waves = Array.isArray(context) ? context.map((wave) => [wave].flat()) : [];
  const owner = own?.ownNamespace === undefined ? [] : ["stacks", stackKey(project?.settings ?? {}, stack) ?? stack];
  return {
    name,
    project: projectName,
    stack,
    named: given !== undefined || stackFlag !== undefined,
    dir,
    ...(waves.flat().length > 1 ? { waves } : { context: [context].flat(2)[0] }),
    ownNamespace: (own?.ownNamespace ?? shared.ownNamespace) ? project?.locate([...owner, "ownNamespace"]) : undefined,
    namespace: own?.namespace ?? shared.namespace,
  };
}

/** A project that lists no stacks has a stack of any name. */
export function hasStack({ settings }: Project, stackFlag: string | undefined): boolean {
  const listed = Object.keys(settings.stacks ?? {});
  if (listed.length === 0 || listed.includes(stackFlag ?? DEFAULT_STACK)) return true;
  return stackFlag !== undefined && stackKey(settings, stackFlag) !== undefined;
}

function checkListed(project: Project, stackFlag: string | undefined): void {
  if (hasStack(project, stackFlag)) return;
  const { settings, locate } = project;
  const listed = Object.keys(settings.stacks ?? {});
  const { file } = locate([]);
  const meant =
    stackFlag &&
    nearest(
      stackFlag,
      listed.filter((key) => !isPattern(key)),
    );
  throw new KdeployError({
    message: stackFlag === undefined ? `${file} has no default stack` : `${file} has no stack "${stackFlag}"`,
    hint: meant ? `Did you mean --stack ${meant}?` : `Choose one with --stack: ${listed.join(", ")}.`,
  });
}

function checkName(what: string, name: string, source?: Source): void {
  if (NAME.test(name) && name.length <= MAX_NAME) return;
  throw new KdeployError({
    source,
    message: `"${name}" cannot name a ${what}`,
    hint: `Use at most ${MAX_NAME} lower-case letters, digits, dashes and dots, such as ${validName(name)}.`,
  });
}

/** Where letters are lost, a digest keeps two folders from sharing a stack. */
export function validName(text: string): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const name = plain.replace(/[^a-z\d]+/g, "-").replace(/^-|-$/g, "");
  if (name && name.length <= MAX_NAME && !/(?![a-z])\p{L}/u.test(plain)) return name;
  const digest = createHash("sha256").update(plain).digest("hex").slice(0, 6);
  return `${name.slice(0, 32).replace(/-$/, "") || "stack"}-${digest}`;
}
