import { type Command, InvalidArgumentError, Option } from "commander";
import type { InputFlags } from "../load/input.js";

export type Format = "text" | "json" | "markdown";

export interface ClusterFlags {
  namespace?: string;
  context?: string;
  kubeconfig?: string;
  as?: string;
  asGroup?: string[];
}

export interface StackFlags extends ClusterFlags {
  stack?: string;
  state?: "cluster" | "file";
}

export type { InputFlags };

export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

export function inputFlags(command: Command): Command {
  return command
    .optionsGroup("Input:")
    .option("-f, --filename <path>", "file, folder, glob, URL, .ts program or - for stdin; repeatable", collect)
    .option("-R, --recursive", "read folders given to -f recursively")
    .option("-k, --kustomize <dir>", "a kustomization folder")
    .option("-c, --config <key=value>", "a config value for the program; repeatable", collect)
    .optionsGroup("Options:");
}

export function clusterFlags(command: Command): Command {
  return command
    .optionsGroup("Cluster:")
    .option("-n, --namespace <name>", "the namespace, instead of the context's")
    .option("--context <name>", "the kubeconfig context")
    .option("--kubeconfig <file>", "the kubeconfig file")
    .option("--as <user>", "impersonate a user")
    .option("--as-group <group>", "impersonate a group; repeatable", collect)
    .optionsGroup("Options:");
}

export function stackFlags(command: Command): Command {
  return clusterFlags(command)
    .option("-s, --stack <name>", "the stack; a named stack prunes what leaves its input")
    .addOption(
      new Option("--state <where>", "where the state and lock are kept (default: cluster)").choices([
        "cluster",
        "file",
      ]),
    );
}

export function formatFlag(command: Command, formats: Format[] = ["text", "json", "markdown"]): Command {
  return command.addOption(new Option("-o, --output <format>", "output format").choices(formats).default("text"));
}

export function examples(command: Command, ...lines: string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}
