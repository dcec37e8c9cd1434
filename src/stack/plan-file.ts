import { readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import writeAtomically from "write-file-atomic";
import { statOf } from "../load/files.js";
import type { InputFlags } from "../load/input.js";
import type { Basis, Plan } from "../plan/plan.js";
import { KdeployError, messageOf } from "../resource/errors.js";
import { isObject, parseJson, stringifyJson } from "../resource/json.js";
import { at } from "../resource/path.js";
import type { Part } from "./combine.js";
import { writeToNamedPipe } from "./named-pipe.js";
import type { PlanningOptions, StackOptions, UpOptions } from "./options.js";
import { holdsCredentials } from "./request.js";
import type { Selection } from "./selection.js";

type Replayed = Omit<InputFlags, "config" | "set" | "setString"> &
  Pick<StackOptions, "stack" | "state" | "namespace"> &
  Omit<PlanningOptions, "parallel"> &
  Pick<UpOptions, "rerun">;

/** What `preview --out` writes: the plan, how it was asked for, and what it was made from. */
export interface PlanFile extends Plan {
  /** Without `--config`, `--set` and `--set-string`, whose values may be secret, and without URLs that hold credentials. */
  flags: Replayed;
  basis: Basis;
}

/** The saved plan of a stack with several clusters. */
export interface ClustersPlanFile extends Pick<PlanFile, "version" | "stack" | "flags"> {
  waves: string[][];
  clusters: PlanFile[];
}

/** The saved plan of a repository's projects. */
interface ProjectsPlanFile extends Pick<PlanFile, "version" | "stack" | "flags"> {
  projects: ((PlanFile | ClustersPlanFile) & { project: string })[];
}

export type SavedPlan = PlanFile | ClustersPlanFile | ProjectsPlanFile;

/** One file for the plans of all of a call's stacks. */
export function savedPlanOf(selection: Selection, parts: Part<PlanFile>[]): SavedPlan {
  function ofProject({ folder, waves }: Selection): PlanFile | ClustersPlanFile {
    const clusters = parts.flatMap(({ project, value }) => (project === folder ? value : []));
    const first = clusters[0] as PlanFile;
    return waves ? { version: 1, stack: first.stack, waves, flags: first.flags, clusters } : first;
  }
  const projects = selection.projects?.map((one) => ({ project: one.folder ?? "", ...ofProject(one) }));
  return projects?.[0]
    ? { version: 1, stack: selection.stack.stack, flags: projects[0].flags, projects }
    : ofProject(selection);
}

/** Throws if saving a plan there would destroy a file that is not an earlier plan. */
export function checkPlanDestination(path: string, file: string): void {
  const stats = statOf(path);
  if (!stats?.isFile() || stats.size === 0) return;
  try {
    readPlanFile(path, file);
  } catch {
    throw new KdeployError({
      message: `${file} exists, and is not a saved plan`,
      hint: "Choose another file for --out, or remove this one.",
    });
  }
}

export function planFileOf(plan: Plan, basis: Basis, given: Replayed): PlanFile {
  const { recursive, kustomize, stack, state, namespace, target, prune, takeOver, forceConflicts, createNamespace } =
    given;
  const filename = given.filename?.filter((entry) => !holdsCredentials(entry));
  const flags = {
    filename,
    values: given.values?.filter((entry) => !holdsCredentials(entry)),
    setFile: given.setFile,
    version: given.version,
    skipCrds: given.skipCrds,
    hooks: given.hooks,
    image: given.image,
    promoted: given.promoted,
    rerun: given.rerun,
    recursive,
    kustomize,
    stack,
    state,
    namespace,
    target,
    prune,
    takeOver,
    forceConflicts,
    createNamespace,
  };
  return { ...plan, flags, basis };
}

export async function writePlanFile(path: string, file: string, saved: SavedPlan, signal: AbortSignal): Promise<void> {
  const text = `${stringifyJson(saved, 1)}\n`;
  checkPlanDestination(path, file);
  try {
    // An atomic write would put a regular file in the place of a pipe, a device, or the file behind /dev/stdout.
    const [stats, isOpen] = [statOf(path), /^\/(dev\/(std|fd\/)|proc\/)/.test(path)];
    if (stats?.isFIFO() && !isOpen) await writeToNamedPipe(path, text, signal);
    else if (isOpen || stats?.isFile() === false) await writeFile(path, text);
    else await writeAtomically(path, text);
  } catch (error) {
    signal.throwIfAborted();
    throw new KdeployError(
      `cannot write the plan to ${file}: ${(error as NodeJS.ErrnoException).code ?? messageOf(error)}`,
    );
  }
}

export function readPlanFile(path: string, file = path): SavedPlan {
  const refuse = (message: string, hint = "Make one with `kdeploy preview --out FILE`.") =>
    new KdeployError({ source: { file }, message, hint });
  let saved: unknown;
  try {
    saved = parseJson(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw refuse(`cannot read this plan: ${error instanceof SyntaxError ? "it is not JSON" : messageOf(error)}`);
  }
  const version = at(saved, "version");
  if (typeof version === "number" && version > 1)
    throw refuse(`this plan was written by a newer kdeploy (format ${version})`, "Upgrade kdeploy.");
  if (version !== 1 || !isPlanFile(saved)) throw refuse("this is not a saved plan");
  return saved as SavedPlan;
}

function isPlanFile(saved: unknown): boolean {
  const parts = at(saved, "projects") ?? at(saved, "clusters");
  if (Array.isArray(parts)) {
    const isOrdered = parts.every((part) => at(part, "project")) || Array.isArray(at(saved, "waves"));
    return parts.length > 0 && parts.every(isPlanFile) && isObject(at(saved, "flags")) && isOrdered;
  }
  const maps = [["flags"], ["basis", "input"], ["basis", "secrets"], ["basis", "live"]];
  return (
    maps.every((path) => isObject(at(saved, ...path))) &&
    ["steps", "released"].every((key) => Array.isArray(at(saved, key)))
  );
}

/** The part of a saved plan that is for one project and one context. */
export function planFor(whole: SavedPlan, folder: string | undefined, context: string | undefined): PlanFile {
  const saved = "projects" in whole ? whole.projects.find(({ project }) => project === folder) : whole;
  if (!saved) throw new KdeployError(`the plan was not made for the project ${folder}`);
  if (!("clusters" in saved)) return saved;
  const part = saved.clusters.find((plan) => plan.context === context);
  if (part) return part;
  throw new KdeployError({
    message: `the plan was made for the contexts ${saved.waves.flat().join(", ")}${context ? `, not for ${context}` : ""}`,
    hint: "Nothing has been written. Make a new plan with `kdeploy preview --out`.",
  });
}

/** The flags of the preview, under those that are given now. */
export function replayFlags<T extends Replayed>(saved: SavedPlan, given: T): T {
  const input =
    given.filename || given.kustomize
      ? {
          filename: undefined,
          kustomize: undefined,
          values: undefined,
          setFile: undefined,
          version: undefined,
          skipCrds: undefined,
        }
      : {};
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  // An older plan has one kustomization, not a list.
  const kustomize = saved.flags.kustomize && [saved.flags.kustomize].flat();
  return { ...saved.flags, kustomize, ...input, ...defined } as T;
}
