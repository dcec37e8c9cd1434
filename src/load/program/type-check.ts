// Checks a program with the project's own TypeScript, where it has any.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { endsWithProcess } from "../../host/leftovers.js";
import { KdeployError, type Problem } from "../../resource/errors.js";
import { nearestTsconfig } from "./tsconfig.js";

/** For a program that no tsconfig.json includes: as lenient as the bundler. */
const DEFAULTS =
  "--target esnext --module preserve --strict false --allowImportingTsExtensions --experimentalDecorators".split(" ");
/** The program has run, so these say only that declarations are not installed, such as the SDK's or Node's. */
const UNDECLARED = new Set([2307, 2580, 2591, 2792, 2882, 7016]);
/** Without declarations, a callback's parameters have no type either. */
const IMPLICIT_ANY = new Set([7006, 7031]);

function compilerFor(entry: string): { tsc: string; major: number } | undefined {
  const require = createRequire(entry);
  try {
    const manifest = require.resolve("typescript/package.json");
    const { bin, version } = require(manifest);
    return { tsc: join(dirname(manifest), bin.tsc), major: Number.parseInt(version, 10) };
  } catch {
    return undefined;
  }
}

async function report(tsc: string, args: string[], cwd: string): Promise<string> {
  const flags = ["--noEmit", "--skipLibCheck", "--listFiles", "--pretty", "false"];
  const child = spawn(process.execPath, [tsc, ...flags, ...args], { cwd, stdio: ["ignore", "pipe", "pipe"] });
  endsWithProcess(child, { tree: true });
  const [printed, errors, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  if (code === 0 || /\berror TS\d+:/.test(printed)) return printed;
  throw new KdeployError({
    message: `tsc failed, so the program's types are not checked: ${errors.trim().slice(0, 500)}`,
    hint: "Install typescript again.",
  });
}

/** The errors in tsc's report that lie in one of `files`. The rest of a repository is not the program's concern. */
export function typeErrors(printed: string, isOwn: (file: string) => boolean): Problem[] {
  const found = [...printed.matchAll(/^(.+)\((\d+),(\d+)\): error TS(\d+): (.*(?:\r?\n {2}.*)*)/gm)]
    .map(([, file = "", line, column, code, message = ""]) => ({
      source: { file, line: Number(line), column: Number(column) },
      code: Number(code),
      lines: message.split(/\r?\n\s*/),
    }))
    .filter(({ source }) => isOwn(source.file));
  const undeclared = found.some(({ code }) => UNDECLARED.has(code));
  return found
    .filter(({ code }) => !UNDECLARED.has(code) && !(undeclared && IMPLICIT_ANY.has(code)))
    .map(({ source, code, lines: [first, ...causes] }) => ({
      source,
      message: `type error TS${code}: ${first}`,
      hint: causes.at(-1),
    }));
}

/** `file` and `compiled` start at `cwd`. */
export async function checkTypes(file: string, compiled: string[], cwd: string): Promise<void> {
  const entry = resolve(cwd, file);
  const compiler = /\.m?ts$/.test(file) && process.env.PULUMI_NODEJS_TRANSPILE_ONLY !== "true" && compilerFor(entry);
  if (!compiler) return;
  const project = nearestTsconfig(dirname(entry));
  let printed = project ? await report(compiler.tsc, ["--project", project], cwd) : "";
  if (!printed.split(/\r?\n/).some((line) => resolve(cwd, line) === entry))
    printed = await report(compiler.tsc, [...DEFAULTS, ...(compiler.major > 5 ? ["--ignoreConfig"] : []), entry], cwd);
  const own = new Set(compiled.filter((one) => !one.includes("node_modules/")).map((one) => resolve(cwd, one)));
  const errors = typeErrors(printed, (one) => own.has(resolve(cwd, one)));
  if (errors.length > 0) throw new KdeployError(errors);
}
