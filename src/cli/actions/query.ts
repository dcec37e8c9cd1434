import { Console } from "node:console";
import { setMaxListeners } from "node:events";
import { NEVER_SETTLES, Program } from "../../load/program/import.js";
import { configure } from "../../query/connection.js";
import { isPlain } from "../../query/keys.js";
import { isEndless } from "../../query/query.js";
import { isSequence, plainData } from "../../query/rows.js";
import { ExitCode, KdeployError } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { stringifyJson } from "../../resource/json.js";
import { textAt } from "../../resource/path.js";
import { checkNamespace } from "../../stack/selection.js";
import { formatProblems } from "../../ui/problems.js";
import { formatTable, runningTable } from "../../ui/table.js";
import { escapeControls } from "../../ui/text.js";
import { connectionOutput } from "../connection-output.js";
import type { ClusterFlags } from "../flags.js";
import { report } from "../report.js";

export type QueryFlags = ClusterFlags & { output: "text" | "json" };

/** How long the code after a watch's loop may run once it is interrupted. */
const GRACE_MS = 3000;

/** A Kubernetes object within a row shows as its name. */
function brief(value: unknown, depth = 0): unknown {
  if (Array.isArray(value)) return value.map((item) => brief(item, depth + 1));
  if (!isPlain(value)) return value;
  const [kind, name] = [textAt(value, "kind"), textAt(value, "metadata", "name")];
  if (kind && name)
    return depth === 0 ? value : refOf({ kind, name, namespace: textAt(value, "metadata", "namespace") });
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, brief(item, depth + 1)]));
}

const jsonOf = (data: unknown, indent?: number) => `${escapeControls(stringifyJson(data ?? null, indent))}\n`;

async function print(exported: unknown, format: QueryFlags["output"]): Promise<void> {
  const result: unknown = await (typeof exported === "function" ? exported() : exported);
  if (result === undefined) return;
  if (isEndless(result) && isSequence(result)) {
    const lineOf = runningTable();
    for await (const item of result) {
      const row = await plainData(item);
      process.stdout.write(format === "json" ? jsonOf(row) : lineOf(brief(row)));
    }
  } else if (format === "json") process.stdout.write(jsonOf(await plainData(result), 2));
  else {
    const rows: unknown[] = [];
    const items = result instanceof Map ? [...result].map(([key, value]) => ({ key, value })) : result;
    for await (const item of isSequence(items) ? items : [items]) rows.push(brief(await plainData(item)));
    process.stdout.write(formatTable(rows));
    if (rows.length === 0 && process.stdout.isTTY) process.stderr.write("No results.\n");
  }
}

/** A query that is exported under a name would never be read, and its silence would pass for "none found". */
function resultOf(exports: Record<string, unknown>): unknown {
  const unread = Object.keys(exports).find((name) => isSequence(exports[name]) && !Array.isArray(exports[name]));
  if (exports.default === undefined && unread) {
    const warning = {
      message: `only the default export is printed, and ${unread} is not it`,
      hint: `Write: export default ${unread};`,
    };
    process.stderr.write(formatProblems([warning], "warning"));
  }
  return exports.default;
}

/** Exits once what has been printed is out, whatever the program still has open. */
function exit(code: number): void {
  process.exitCode = code;
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}

/** The process lasts as long as the program has work, awaited or not, and exits with the code that the program sets. */
export async function query(file: string, { output, ...flags }: QueryFlags): Promise<void> {
  if (flags.namespace) checkNamespace(flags.namespace);
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  configure({ ...flags, ...connectionOutput(flags), signal: stopping.signal });
  let program: Program;
  try {
    program = await Program.compile(file, process.cwd());
  } catch (error) {
    return exit(report(error, { format: output }));
  }

  let failed = false;
  const fail = (error: unknown) => {
    if (failed) return;
    failed = true;
    const interrupted = stopping.signal.aborted;
    exit(interrupted ? ExitCode.interrupted : report(program.explain(error), { format: output }));
  };
  const interrupt = () => {
    if (stopping.signal.aborted) process.exit(ExitCode.interrupted);
    process.exitCode = ExitCode.interrupted;
    stopping.abort();
    setTimeout(exit, GRACE_MS, ExitCode.interrupted).unref();
  };
  process.on("unhandledRejection", fail).on("uncaughtException", fail).on("SIGINT", interrupt).on("SIGTERM", interrupt);
  // As after `| head`: nobody is left to read a watch.
  process.stdout.on("error", () => process.exit());
  if (output === "json") globalThis.console = new Console(process.stderr);
  const stuck = () => fail(new KdeployError(NEVER_SETTLES));
  process.on("beforeExit", stuck);
  await program
    .run()
    .then((exports) => print(resultOf(exports), output))
    .catch(fail);
  process.off("beforeExit", stuck);
}
