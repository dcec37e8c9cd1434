// The everyday commands of a small image.
import { type Command, OutOfMemory, optionValues, type Process, pass } from "./process.js";

const operands = (args: string[]) => args.filter((arg) => !arg.startsWith("-"));
const DO_NOTHING = ["true", ":", "mkdir", "cp", "ln", "chmod", "chown", "trap", "cd", "sync"];
const SECONDS: Record<string, number> = { m: 60, h: 3600, d: 86_400 };

export const basics: Record<string, Command> = {
  ...Object.fromEntries(DO_NOTHING.map((name) => [name, () => 0])),
  false: () => 1,
  test,
  "[": (args, process) => test(args.slice(0, -1), process),

  echo(args, { stdout }) {
    const flags = /^-[ne]+$/.test(args[0] ?? "") ? (args[0] as string) : "";
    const text = args.slice(flags ? 1 : 0).join(" ");
    stdout((flags.includes("e") ? decodeEscapes(text) : text) + (flags.includes("n") ? "" : "\n"));
    return 0;
  },

  printf([format = "", ...values], { stdout }) {
    stdout(decodeEscapes(format).replace(/%[sd%]/g, (verb) => (verb === "%%" ? "%" : (values.shift() ?? ""))));
    return 0;
  },

  sleep([time = ""], process) {
    const seconds = time.startsWith("inf") ? Infinity : Number.parseFloat(time) * (SECONDS[time.slice(-1)] ?? 1);
    return Number.isNaN(seconds) ? complain(process, `sleep: invalid number '${time}'`) : pass(seconds, process);
  },

  touch(args, { files }) {
    for (const path of operands(args)) files.write(path, files.read(path) ?? "");
    return 0;
  },

  rm(args, { files }) {
    for (const path of operands(args)) files.remove(path);
    return 0;
  },

  cat(args, process) {
    for (const path of operands(args)) {
      const content = process.files.read(path);
      if (content === undefined) return complain(process, `cat: can't open '${path}': No such file or directory`);
      process.stdout(content);
    }
    return 0;
  },

  grep(args, process) {
    const [pattern = "", path = ""] = operands(args);
    const lines = process.files.read(path)?.split("\n");
    if (!lines) return complain(process, `grep: ${path}: No such file or directory`, 2);
    const found = lines.filter((line) => new RegExp(pattern).test(line));
    if (!args.some((arg) => /^-\w*q/.test(arg))) for (const line of found) process.stdout(`${line}\n`);
    return found.length ? 0 : 1;
  },

  tail(args, process) {
    if (args.includes("/dev/zero")) return allocate(Infinity, process);
    return args.includes("-f") || args.includes("-F") ? pass(Infinity, process) : 0;
  },

  stress(args, process) {
    const size = optionValues(args, "--vm-bytes")[0] ?? "256M";
    return allocate(bytes(size.toUpperCase().replace(/([KMG])B?$/, "$1i")), process);
  },
};

function test(args: string[], process: Process): number {
  const [left = "", operator = "", right = ""] = args;
  if (left === "!") return 1 - test(args.slice(1), process);
  const difference = Number(left) - Number(right);
  const unary = () => ({
    "-f": process.files.read(operator) !== undefined,
    "-e": process.files.read(operator) !== undefined,
    "-s": Boolean(process.files.read(operator)),
    "-z": operator === "",
    "-n": operator !== "",
  });
  const binary = () => ({
    "=": left === right,
    "==": left === right,
    "!=": left !== right,
    "-eq": difference === 0,
    "-ne": difference !== 0,
    "-lt": difference < 0,
    "-le": difference <= 0,
    "-gt": difference > 0,
    "-ge": difference >= 0,
  });
  if (args.length < 2) return left ? 0 : 1;
  const answers: Record<string, boolean> = args.length === 2 ? unary() : binary();
  const answer = args.length > 3 ? undefined : answers[args.length === 2 ? left : operator];
  if (answer === undefined) return complain(process, `simulated node: cannot evaluate test ${args.join(" ")}`, 2);
  return answer ? 0 : 1;
}

function allocate(size: number, process: Process): Promise<number> {
  const limit = process.container.resources?.limits?.memory;
  if (size > (limit ? bytes(limit) : Number.MAX_VALUE)) throw new OutOfMemory();
  return pass(Infinity, process);
}

function bytes(quantity: string): number {
  const [, prefix = "", binary] = /([kKMGT])(i?)$/.exec(quantity) ?? [];
  return Number.parseFloat(quantity) * (binary ? 1024 : 1000) ** " KMGT".indexOf(prefix.toUpperCase());
}

function decodeEscapes(text: string): string {
  const named: Record<string, string> = { n: "\n", t: "\t", r: "\r", a: "\x07", e: "\x1b", "\\": "\\" };
  return text.replace(/\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|([ntrae\\]))/g, (_, octal, hex, name) => {
    return named[name] ?? String.fromCharCode(octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16));
  });
}

function complain({ stderr }: Process, message: string, code = 1): number {
  stderr(`${message}\n`);
  return code;
}
