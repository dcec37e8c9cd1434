// What a simulated program can see and do.
import { setTimeout as sleep } from "node:timers/promises";
import type { Json } from "../../api.js";
import type { Files } from "../files.js";
import type { World } from "../world.js";

export interface Process {
  world: World;
  pod: Json;
  container: Json;
  /** What a program that the node does not know is taken to do: run until stopped, finish soon, or succeed at once. */
  role: "server" | "task" | "check";
  env: Record<string, string>;
  files: Files;
  /** For each open port, whether an HTTP path exists there. `any` stands for every port. */
  listeners: Map<number | "any", (path: string) => boolean>;
  signal: AbortSignal;
  stdout(text: string): void;
  stderr(text: string): void;
}

/** Takes the arguments after the command's name, and gives the exit code. */
export type Command = (args: string[], process: Process) => number | Promise<number>;

/** Thrown to end the shell. */
export class Exit {
  constructor(readonly code: number) {}
}

/** Thrown to end the whole container. */
export class OutOfMemory {}

/** Rejects when the process is killed. */
export async function pass(seconds: number, { signal }: Pick<Process, "signal">): Promise<number> {
  if (seconds * 1000 < 2 ** 31) return sleep(seconds * 1000, 0, { signal });
  signal.throwIfAborted();
  return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
}

/** The values of an option, written as `--name=value` or `--name value`. */
export function optionValues(args: string[], name: string): string[] {
  return args.flatMap((arg, index) => {
    if (arg === name) return args.slice(index + 1, index + 2);
    return arg.startsWith(`${name}=`) ? [arg.slice(name.length + 1)] : [];
  });
}

export function splitPair(pair: string): [string, string] {
  const [key = "", ...rest] = pair.split("=");
  return [key, rest.join("=")];
}
