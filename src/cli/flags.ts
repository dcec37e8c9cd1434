import { type Command, InvalidArgumentError, Option } from "commander";
import type { InputFlags } from "../load/input.js";
import { parseDuration } from "../resource/duration.js";
import { emptyFlag } from "../resource/errors.js";

export type Format = "text" | "json" | "markdown";

export interface ClusterFlags {
  namespace?: string;
  context?: string;
  kubeconfig?: string;
  as?: string;
  asGroup?: string[];
  verbose?: boolean;
  C?: string;
}

export interface StackFlags extends ClusterFlags {
  stack?: string;
  state?: "cluster" | "file";
}

export interface PlanFlags {
  target?: string[];
  prune?: boolean;
  takeOver?: boolean;
  forceConflicts?: boolean;
  createNamespace?: boolean;
  hooks?: boolean;
  parallel?: number;
  output: Format;
}

export interface RunFlags {
  yes?: boolean;
  details?: boolean;
  timeout?: number;
  lockTimeout: number;
  allowDataLoss?: boolean;
  skipAwait?: boolean;
  failFast?: boolean;
  stabilize?: number;
}

export type { InputFlags };

export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

function duration(text: string): number {
  try {
    return parseDuration(text);
  } catch {
    throw new InvalidArgumentError("Give a duration with its unit: 90s, 5m or 1h30m.");
  }
}

export function inputFlags(command: Command): Command {
  return command
    .optionsGroup("Input:")
    .option("-f, --filename <path>", "file, folder, glob, URL, chart, .ts program or - for stdin; repeatable", collect)
    .option("-R, --recursive", "read folders given to -f recursively")
    .option("-k, --kustomize <dir>", "a kustomization folder; repeatable", collect)
    .option("--values <file>", "a values file for the chart that -f names; repeatable", collect)
    .option("--set <key=value>", "a value for that chart, as in Helm; repeatable", collect)
    .option("--set-string <key=value>", "the same, always as a string", collect)
    .option("--set-file <key=file>", "the same, with a file's content", collect)
    .option("--version <version>", "the version of that chart")
    .option("--skip-crds", "leave out that chart's crds/")
    .option(
      "--image <[name=]ref>",
      "set the image of this name until the input's own changes; NAME- unsets it; repeatable",
      collect,
    )
    .option("-c, --config <key=value>", "a config value for a program or a chart; repeatable", collect)
    .optionsGroup("Options:");
}

export function clusterFlags(command: Command): Command {
  return command
    .optionsGroup("Cluster:")
    .option("-n, --namespace <name>", "the namespace, instead of the context's")
    .option("--context <name>", "the kubeconfig context; with several clusters, use only this one")
    .option("--kubeconfig <file>", "the kubeconfig file")
    .option("--as <user>", "impersonate a user")
    .option("--as-group <group>", "impersonate a group; repeatable", collect)
    .optionsGroup("Options:");
}

export function stackFlags(command: Command): Command {
  const prunes = command.options.some(({ long }) => long === "--filename");
  return clusterFlags(command)
    .option(
      "-s, --stack <name>",
      `the stack${prunes ? "; a named stack deletes objects that you remove from its input" : " (default: the project's, or the folder's name)"}`,
    )
    .addOption(
      new Option("--state <where>", "where the state and lock are kept, by default in the cluster").choices([
        "cluster",
        "file",
      ]),
    );
}

export function planFlags(command: Command): Command {
  return hooksFlag(command)
    .option("--target <ref>", "only this Kind/name and what it needs; repeatable", collect)
    .addOption(new Option("--prune").hideHelp())
    .option("--no-prune", "keep objects that were removed from the input")
    .option("--take-over", "adopt objects of another stack, ApplySet or Helm release")
    .option("--force-conflicts", "overwrite other managers' fields, and remove those added by hand");
}

/** The flags that `up` and `preview` share, and that `rollback` lacks. */
export function releaseFlags(command: Command): Command {
  return command
    .option("--images-from <stack>", "deploy exactly the images that this other stack of the project keeps")
    .option("--rerun <ref>", "restart this workload, or run this Job again; repeatable", collect);
}

/** Commander would give true where the flag is absent, which would overrule a saved plan. */
export function hooksFlag(command: Command): Command {
  return command.option("--no-hooks", "run no hook of a chart").setOptionValue("hooks", undefined);
}

export function parallelFlag(command: Command): Command {
  return command.option("--parallel <n>", "the maximum number of concurrent requests (default: 64)", positiveInteger);
}

export function lockFlag(command: Command): Command {
  return command.addOption(
    new Option("--lock-timeout <duration>", "how long to wait for another run to end")
      .argParser(duration)
      .default(0, "0s"),
  );
}

export function runFlags(command: Command): Command {
  return parallelFlag(lockFlag(command))
    .option("-y, --yes", "do not ask for confirmation")
    .option("--details", "show new objects and long changes in full")
    .option("--timeout <duration>", "how long to wait for each object; 0 is no limit (default: 10m)", duration)
    .option("--allow-data-loss", "allow steps that may lose data, such as deleting a volume");
}

export function waitFlags(command: Command): Command {
  return command
    .option("--skip-await", "do not wait for objects to become ready")
    .option("--stabilize <duration>", "how long a changed workload must stay ready, with no restart", duration)
    .option("--no-fail-fast", "go on, and wait until the timeout, even when a pod cannot start");
}

export function formatFlag(command: Command, formats: Format[] = ["text", "json", "markdown"]): Command {
  return command.addOption(new Option("-o, --output <format>", "output format").choices(formats).default("text"));
}

/** Gives -C and --verbose to every command. Call it once all commands are registered. */
export function addCommonFlags(command: Command): void {
  if (command.commands.length > 0) command.commands.forEach(addCommonFlags);
  else
    command
      .option("-C <dir>", "run as if started in this folder")
      .option("--verbose", "print each request, each decision's reason and stack traces on stderr");
}

export function examples(command: Command, ...lines: string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}

/** An empty `-n` or `--context` falls back to kdeploy.yaml. */
const MAY_BE_EMPTY = ["--namespace", "--context"];

/** An empty value comes from a variable that is not set, and must not pass for the flag's default. */
export function refuseEmptyFlags(command: Command): void {
  const empty = command.options.find(
    (option) =>
      !MAY_BE_EMPTY.includes(option.long ?? "") && [command.getOptionValue(option.attributeName())].flat().includes(""),
  );
  if (empty) throw emptyFlag(empty.long ?? empty.flags);
}
