// Checks a program with the project's own TypeScript, where it has any.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { endsWithProcess } from "../../host/leftovers.js";
import { formatSource, KdeployError, type Source } from "../../resource/errors.js";
import { nearestTsconfig, tsconfigFinder } from "./tsconfig.js";

const FLAGS = "--noEmit --skipLibCheck --listFiles --pretty false --incremental false --composite false".split(" ");
const ALONE = "--target esnext --module preserve --allowImportingTsExtensions --experimentalDecorators".split(" ");
/** The program has run, so these say only that declarations are not installed, such as the SDK's or Node's. */
const UNDECLARED = /^(2307|2580|2591|2792|2882|7016):|^2304:.*'__(dir|file)name'|^2339:.*'ImportMeta'/;

interface Diagnostic {
  /** Absent for an error in the options. */
  source?: Source;
  /** The code, a colon and the message. */
  text: string;
  cause?: string;
}

function compilerFor(entry: string): { tsc: string; version: number } | undefined {
  const require = createRequire(entry);
  try {
    const manifest = require.resolve("typescript/package.json");
    const { bin, version } = require(manifest);
    return { tsc: join(dirname(manifest), bin.tsc), version: Number.parseFloat(version) };
  } catch {
    return undefined;
  }
}

async function report(tsc: string, args: string[], cwd: string): Promise<{ errors: Diagnostic[]; lines: string[] }> {
  const child = spawn(process.execPath, [tsc, ...FLAGS, ...args], { cwd, stdio: ["ignore", "pipe", "pipe"] });
  endsWithProcess(child, { tree: true });
  const [printed, crash, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  const errors = [...printed.matchAll(/^(?:(.+)\((\d+),(\d+)\): )?error TS(\d+: .*)(?:\r?\n {2,}(.*))*/gm)].map(
    ([, file, line, column, text = "", cause]) => ({
      source: file ? { file, line: Number(line), column: Number(column) } : undefined,
      text,
      cause,
    }),
  );
  if (code !== 0 && errors.length === 0) throw unchecked(crash.trim().slice(0, 500));
  return { errors, lines: printed.split(/\r?\n/) };
}

const unchecked = (why: string) =>
  new KdeployError({
    message: `tsc failed, so the program's types are not checked: ${why}`,
    hint: "Run tsc to see why. To deploy with no check, set noCheck in tsconfig.json.",
  });

/** After an error in its options or in any file's syntax, tsc looks at no types. */
const stopsCheck = ({ source, text }: Diagnostic) =>
  !source || source.file.endsWith(".json") || /^1(0|1)\d\d:/.test(text);

/** Without declarations, a callback's parameters have no type, and a subclass lacks what it inherits. */
function withoutUndeclared(errors: Diagnostic[], files: string[]): Diagnostic[] {
  if (!errors.some(({ text }) => UNDECLARED.test(text))) return errors;
  const code = files.map((file) => readFileSync(file, "utf8")).join("\n");
  const subclasses = [...code.matchAll(/\bclass\s+(\w+)[^{]*\bextends\b/g)].map(([, name]) => name);
  const followsFrom = new RegExp(`^(7006|7031):|'(typeof )?(${["this", ...subclasses].join("|")})\\b`);
  return errors.filter(({ text }) => !UNDECLARED.test(text) && !followsFrom.test(text));
}

/** Only the `compiled` files count: the rest of a repository is not the program's concern. Paths start at `cwd`. */
export async function checkTypes(file: string, compiled: string[], cwd: string): Promise<void> {
  const real = (path: string) => (existsSync(resolve(cwd, path)) ? realpathSync(resolve(cwd, path)) : "");
  const entry = real(file);
  const isOff = process.env.PULUMI_NODEJS_TRANSPILE_ONLY === "true" || tsconfigFinder()(dirname(entry))?.noCheck;
  const compiler = /\.m?ts$/.test(file) && !isOff && compilerFor(entry);
  if (!compiler || compiler.version < 5.4) return;
  const own = compiled.flatMap((one) => (!one.includes("node_modules/") && real(one)) || []);
  const inProgram = (errors: Diagnostic[]) =>
    withoutUndeclared(
      errors.filter(({ source }) => source && own.includes(real(source.file))),
      own,
    );

  /** Without the project's options and global declarations, only what is wrong under any of them counts. */
  const alone = async (strict: boolean) => {
    const options = [...ALONE, "--strict", String(strict), ...(compiler.version >= 6 ? ["--ignoreConfig"] : [])];
    const { errors } = await report(compiler.tsc, [...options, entry], cwd);
    const stop = errors.find(({ source }) => !source);
    if (stop) throw unchecked(stop.text);
    return inProgram(errors).filter(({ text }) => !/^(2304|2503|2552|1\d\d\d):/.test(text));
  };

  const project = nearestTsconfig(dirname(entry));
  const whole = project && (await report(compiler.tsc, ["--project", project], cwd));
  const isChecked = whole && !whole.errors.some(stopsCheck) && whole.lines.some((line) => real(line) === entry);
  let errors = isChecked ? inProgram(whole.errors) : await alone(false);
  if (!isChecked && errors.length > 0) {
    const placeOf = ({ source }: Diagnostic) => source && formatSource(source);
    const places = (await alone(true)).map(placeOf);
    errors = errors.filter((error) => places.includes(placeOf(error)));
  }
  if (errors.length > 0)
    throw new KdeployError(
      errors.map(({ source, text, cause }) => ({ source, message: `type error TS${text}`, hint: cause })),
    );
}
