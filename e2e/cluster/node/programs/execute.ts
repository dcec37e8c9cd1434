// Decides what a command line does.
import { basename } from "node:path/posix";
import type { Json } from "../../api.js";
import { basics } from "./basics.js";
import { clientFor } from "./clients.js";
import { network } from "./network.js";
import { type Process, pass } from "./process.js";
import { Shell } from "./shell.js";
import { parse, type Statement } from "./syntax.js";
import { Unsupported } from "./tokens.js";

const COMMANDS = new Map(Object.entries({ ...basics, ...network }));
const SHELLS = ["sh", "bash", "ash", "dash"];
const TASK_SECONDS = 0.3;

/** Images whose program is a default that `args` replaces, rather than an entrypoint that `args` follows. */
const DEFAULT_COMMANDS = new Map(
  Object.entries({
    busybox: "sh",
    alpine: "sh",
    debian: "bash",
    ubuntu: "bash",
    nginx: "nginx",
    httpd: "httpd",
    redis: "redis-server",
  }),
);

export const isAbsent = (program: string) => /does-not-exist|no-such|nonexistent/.test(program);

export function commandLine({ image, command, args = [] }: Json): string[] {
  if (command?.length) return [...command, ...args];
  const name = basename(image.split("@")[0]).replace(/:.*/, "");
  const program = DEFAULT_COMMANDS.get(name);
  return program && args.length && !args[0].startsWith("-") ? args : [program ?? name, ...args];
}

export async function execute([program = "", ...args]: string[], process: Process): Promise<number> {
  const name = basename(program);
  if (isAbsent(program)) {
    process.stderr(`sh: ${program}: not found\n`);
    return 127;
  }
  if (SHELLS.includes(name)) return shell(args, process);
  const command = COMMANDS.get(name) ?? clientFor(name, args);
  return command ? command(args, process) : unknownProgram(process);
}

function shell(args: string[], process: Process): Promise<number> {
  const hasFlag = (letter: string) => args.some((arg) => /^-[a-z]+$/.test(arg) && arg.includes(letter));
  const operand = args.find((arg) => !arg.startsWith("-") && arg !== "pipefail");
  if (operand === undefined) return pass(process.container.stdin ? Infinity : 0, process);
  const source = hasFlag("c") ? operand : process.files.read(operand);
  if (source === undefined) return unknownProgram(process);
  let script: Statement;
  try {
    script = parse(source);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    process.stderr(`simulated node: taking this script to work, as it cannot interpret: ${error.message}\n`);
    return unknownProgram(process);
  }
  return new Shell(execute, hasFlag("e")).run(script, process);
}

async function unknownProgram(process: Process): Promise<number> {
  if (process.role === "check") return 0;
  if (process.role === "task") return pass(TASK_SECONDS, process);
  process.listeners.set("any", () => true);
  return pass(Infinity, process);
}
