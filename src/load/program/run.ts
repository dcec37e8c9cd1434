import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { KdeployError } from "../../resource/errors.js";
import type { StackOutput } from "../../resource/resource.js";
import { collect } from "../../sdk/collect.js";
import { isContainer } from "../../sdk/output/data.js";
import { type Host, startRun } from "../../sdk/runtime.js";
import type { ConfigValue, LoadContext, Loaded } from "../input.js";
import { redirectPrinting } from "./console.js";
import { guardExit } from "./escapes.js";
import { Program } from "./import.js";
import { withPendingWork } from "./pending.js";

type Result = Loaded & { outputs: StackOutput[]; configRead: Set<string> };

let previous: Promise<unknown> = Promise.resolve();

/** Runs a program once, and evaluates each manifest as far as it can be without this stack's live objects. */
export function runProgram(file: string, context: LoadContext, config: Record<string, ConfigValue>): Promise<Result> {
  // Resources find their run through a global, so programs take turns.
  const result = previous.then(() => runAlone(file, context, config));
  previous = result.catch(() => {});
  return result;
}

async function runAlone(file: string, context: LoadContext, config: Record<string, ConfigValue>): Promise<Result> {
  const { cwd, stack, namespace, preview, lookups, abort } = context;
  for (const { value, secret } of Object.values(config)) if (secret) lookups.secrets.add(value);
  const program = await Program.compile(file, cwd);
  const entry = { file: relative(cwd, resolve(cwd, file)) };
  redirectPrinting(program, lookups.secrets);

  function explain(...args: Parameters<Program["explain"]>): KdeployError {
    const { problems, exitCode } = program.explain(...args);
    return new KdeployError(
      problems.map((problem) => ({ ...problem, message: lookups.secrets.scrub(problem.message) })),
      exitCode,
    );
  }

  const run = startRun({
    stack,
    namespace,
    preview,
    config,
    lookups,
    explain,
    caller: () => program.caller() ?? entry,
    print: (line) => console.error("%s", line),
    ...loaders(dirname(entry.file), context),
  });
  if (abort) guardExit(program, abort);
  const seal = () => {
    run.sealed = true;
  };
  const exports = await withPendingWork(program, async () => stackOutputs(await program.run()), seal).catch((error) => {
    throw explain(error);
  });
  // Its callbacks run all through the apply, and may start work that nothing awaits.
  if (abort) process.on("uncaughtException", (error) => abort(explain(error)));
  const { outputs, ...loaded } = await collect(run, exports);
  return { ...loaded, configRead: run.configRead, outputs: outputs.map((output) => ({ ...output, source: entry })) };
}

/** A default export that is a function is the program's body, and one that is an object lists the outputs. */
async function stackOutputs({ default: main, ...named }: Record<string, unknown>): Promise<Record<string, unknown>> {
  const result = typeof main === "function" ? await main() : main;
  return isContainer(result) && !Array.isArray(result) ? { ...result, ...named } : { default: result, ...named };
}

type Loaders = Pick<Host, "loadFiles" | "parseYaml" | "loadKustomization" | "loadChart">;

/** Paths start at the program's folder, so that a program means the same from wherever it is run. */
function loaders(folder: string, context: LoadContext): Loaders {
  const { cwd } = context;
  const placed = (path: string): string => {
    if (path.startsWith("!")) return `!${placed(path.slice(1))}`;
    return folder === "." || isAbsolute(path) || /^[a-z]+:\/\//i.test(path) ? path : join(folder, path);
  };
  /** A chart or a kustomization may also be named by something that is not a path. */
  const placedIfLocal = (name: string) => (existsSync(resolve(cwd, placed(name))) ? resolve(cwd, placed(name)) : name);
  return {
    loadFiles: async (entries) => (await import("../manifests.js")).loadManifests(entries.map(placed), { cwd }),
    parseYaml: async (text, name) => (await import("../manifests.js")).parseManifests(text, name),
    loadKustomization: async (dir) => (await import("../kustomize.js")).loadKustomization(placedIfLocal(dir), cwd),
    loadChart: async ({ chart, valuesFiles, ...request }) =>
      (await import("../chart.js")).loadChart(
        { ...request, chart: request.repo ? chart : placedIfLocal(chart), valuesFiles: valuesFiles?.map(placed) },
        context,
      ),
  };
}
