import { SourceMap } from "node:module";
import { relative, resolve } from "node:path";
import { inspect } from "node:util";
import {
  formatSource,
  isKdeployError,
  KdeployError,
  messageOf,
  type Problem,
  type Source,
} from "../../resource/errors.js";
import { type Bundle, bundle } from "./bundle.js";

/** What stack frames call the bundle. */
const SCRIPT = "kdeploy-program.js";

/** Node exits with 0 once nothing is left that could settle a promise, even one that is awaited. */
export const NEVER_SETTLES = "the program waits for a promise that nothing will ever settle";

const isLibrary = ({ file }: Source) => /(^|\/)node_modules\//.test(file);

/** A compiled program, and the way back from places in its bundle to the user's files. A process runs one. */
export class Program {
  readonly #bundle: Bundle;
  readonly #entry: Source;
  #map: SourceMap | undefined;

  private constructor(bundled: Bundle, file: string) {
    this.#bundle = bundled;
    this.#entry = { file };
  }

  static async compile(file: string, cwd: string): Promise<Program> {
    return new Program(await bundle(file, cwd), relative(cwd, resolve(cwd, file)));
  }

  get warnings(): Problem[] {
    return this.#bundle.warnings;
  }

  get files(): string[] {
    return this.#bundle.files;
  }

  async run(): Promise<Record<string, unknown>> {
    const code = `${this.#bundle.code}\n//# sourceURL=${SCRIPT}`;
    // Node's ten frames often end before the user's line.
    Error.stackTraceLimit = 30;
    try {
      const exports = await import(
        /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`
      );
      if (!this.#bundle.commonJs) return { ...exports };
      return typeof exports.default === "function" ? { default: exports.default } : { ...exports.default };
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** The innermost line of the user's, or else of a library's, among the `depth` frames that led to this call. No stack text is built. */
  caller(depth = 16): Source | undefined {
    const { prepareStackTrace, stackTraceLimit } = Error;
    const holder: { stack?: NodeJS.CallSite[] } = {};
    Error.prepareStackTrace = (_, frames) => frames;
    Error.stackTraceLimit = depth;
    Error.captureStackTrace(holder, this.caller);
    const frames = holder.stack?.filter((site) => site.getScriptNameOrSourceURL() === SCRIPT) ?? [];
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
    let library: Source | undefined;
    for (const frame of frames) {
      const source = this.#sourceAt(frame.getLineNumber() ?? 1, frame.getColumnNumber() ?? 1);
      if (source && !isLibrary(source)) return source;
      library ??= source;
    }
    return library;
  }

  explain(error: unknown, fallback: Source = this.#entry): KdeployError {
    const stack = error instanceof Error ? (error.stack ?? "") : "";
    const frames = [...stack.matchAll(new RegExp(`${SCRIPT}:(\\d+):(\\d+)`, "g"))];
    const sources = frames.flatMap(([, line, column]) => this.#sourceAt(Number(line), Number(column)) ?? []);
    const own = sources.filter((one) => !isLibrary(one));
    const [source = sources[0] ?? fallback, ...callers] = own;
    if (isKdeployError(error)) {
      const problems = error.problems.map((problem) => ({ ...problem, source: problem.source ?? source }));
      return new KdeployError(problems, error.exitCode);
    }
    const unexported = /^The requested module '(.*)' does not provide an export named '(.*)'/.exec(messageOf(error));
    if (unexported) return this.#explainImport(unexported[1] ?? "", unexported[2] ?? "");
    const name = error instanceof Error && error.name !== "Error" ? `${error.name}: ` : "";
    const hint =
      callers.length > 0 ? `Called from ${callers.slice(0, 5).map(formatSource).join(", from ")}.` : undefined;
    const thrown = typeof error === "object" && !(error instanceof Error);
    const message = thrown
      ? `the program threw ${inspect(error, { compact: true, maxStringLength: null })}`
      : name + messageOf(error);
    return new KdeployError({ message, source, hint });
  }

  /** A module fails to link before any of it runs, so there is no frame to go by. */
  #explainImport(url: string, name: string): KdeployError {
    const { code } = this.#bundle;
    const statement = [...code.matchAll(/^import [^;]*;/gm)].find(
      ([text]) => text.includes(url) && text.includes(name),
    );
    const line = statement && code.slice(0, statement.index).split("\n").length;
    const source = (line && this.#sourceAt(line, 1)) || this.#entry;
    return new KdeployError({ message: `the module imported here has no export named "${name}"`, source });
  }

  #sourceAt(line: number, column: number): Source | undefined {
    this.#map ??= new SourceMap(JSON.parse(this.#bundle.map));
    const found = this.#map.findEntry(line - 1, column - 1);
    if (!("originalSource" in found) || found.generatedLine !== line - 1) return undefined;
    if (/^(installed|sdk):/.test(found.originalSource)) return undefined;
    return { file: decodeURI(found.originalSource), line: found.originalLine + 1, column: found.originalColumn + 1 };
  }
}
