import { homedir } from "node:os";
import { dirname, relative, resolve } from "node:path";
import { KdeployError } from "../../resource/errors.js";
import type { StackOutput } from "../../resource/resource.js";
import { collect } from "../../sdk/collect.js";
import { configureDefaultProvider } from "../../sdk/kubernetes/provider.js";
import { isContainer } from "../../sdk/output/data.js";
import { newRun, type Run, withRun } from "../../sdk/run.js";
import type { Host } from "../../sdk/runtime.js";
import { gather } from "../gather.js";
import type { ConfigValue, LoadContext, Loaded } from "../input.js";
import { embedded } from "./embedded.js";
import { Program } from "./import.js";
import { loaders } from "./loaders.js";
import { ownProcess, type Supervisor } from "./supervisor.js";

export { sdkModule } from "./modules.js";

type Result = Loaded & { outputs: StackOutput[]; configRead: Set<string> };

let previous: Promise<unknown> = Promise.resolve();

/** Runs a program once, and evaluates each manifest as far as it can be without this stack's live objects. */
export function runProgram(file: string, context: LoadContext, config: Record<string, ConfigValue>): Promise<Result> {
  if (!context.abort) return evaluate(file, context, config);
  // In the CLI, any uncaught error is taken for the running program's, so programs take turns.
  const result = previous.then(() => evaluate(file, context, config));
  previous = result.catch(() => {});
  return result;
}

async function evaluate(file: string, context: LoadContext, config: Record<string, ConfigValue>): Promise<Result> {
  const { cwd, stack, namespace, preview, lookups, abort } = context;
  for (const { value, secret } of Object.values(config)) if (secret) lookups.secrets.add(value);
  const program = await Program.compile(file, cwd);
  const entry = { file: relative(cwd, resolve(cwd, file)) };
  const scrub = (text: string) => lookups.secrets.scrub(text);

  function explain(...args: Parameters<Program["explain"]>): KdeployError {
    const { problems, exitCode } = program.explain(...args);
    return new KdeployError(
      problems.map((problem) => ({ ...problem, message: scrub(problem.message) })),
      exitCode,
    );
  }

  let deployed: ReturnType<LoadContext["deployed"]> | undefined;
  const files: Loaded[] = [];
  const run: Run = newRun({
    stack,
    namespace,
    preview,
    config,
    cluster: context.cluster && clusterOf(context.cluster),
    deployed: () => (deployed ??= withRun(undefined, () => context.deployed())),
    connection: context.connection,
    // The program may await these, but the work that they start is the engine's.
    lookups: {
      secrets: lookups.secrets,
      get: (...args) => withRun(undefined, () => lookups.get(...args)),
      stackOutputs: (name) => withRun(undefined, () => lookups.stackOutputs(name)),
    },
    explain,
    caller: () => program.caller() ?? entry,
    call: (callback) => supervisor.call(callback),
    print: (line) => supervisor.print(line),
    ...loaders(dirname(entry.file), context, files),
  });
  run.warnings.push(...program.warnings);
  const supervised = { program, run, scrub };
  const supervisor: Supervisor = abort ? ownProcess(supervised, abort) : embedded(supervised, context.print);
  const { outputs, ...loaded } = await supervisor.load(
    async () => {
      configureDefaultProvider(run);
      return stackOutputs(await program.run());
    },
    (exports) => collect(run, exports),
  );
  const { shallowFolders, excluded, unconfirmed } = await gather(files);
  return {
    ...loaded,
    shallowFolders,
    excluded,
    unconfirmed,
    configRead: run.configRead,
    outputs: outputs.map((output) => ({ ...output, source: entry })),
  };
}

/** A default export that is a function is the program's body, and one that is an object lists the outputs. */
async function stackOutputs({ default: main, ...named }: Record<string, unknown>): Promise<Record<string, unknown>> {
  const result = typeof main === "function" ? await main() : main;
  return isContainer(result) && !Array.isArray(result) ? { ...result, ...named } : { default: result, ...named };
}

/** As in Pulumi, a Provider's kubeconfig is its text or a path. */
function clusterOf(cluster: NonNullable<LoadContext["cluster"]>): Host["cluster"] {
  return {
    context: cluster.context,
    get server() {
      return cluster.server;
    },
    resolve(kubeconfig, context) {
      const source = /^\s*\{|\n|: /.test(kubeconfig ?? "")
        ? { kubeconfigText: kubeconfig }
        : { kubeconfig: kubeconfig?.replace(/^~(?=\/)/, homedir()) };
      const found = cluster.resolve({ ...source, context });
      // A context that names no namespace leaves the stack's in force.
      return { ...found, namespace: found.namespace === "default" ? undefined : found.namespace };
    },
  };
}
