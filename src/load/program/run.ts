// Runs a program in a child process, which lasts until the call that loads it has ended.
import { fork } from "node:child_process";
import { once } from "node:events";
import { homedir } from "node:os";
import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { endsWithProcess } from "../../host/leftovers.js";
import { KdeployError, type Source } from "../../resource/errors.js";
import { getOrCreate } from "../../resource/maps.js";
import type { AwaitedGroup, EvaluationContext, Resource, StackOutput } from "../../resource/resource.js";
import type { ClusterAddress } from "../../sdk/runtime.js";
import { gather } from "../gather.js";
import type { ConfigValue, LoadContext, Loaded } from "../input.js";
import { Channel } from "./channel.js";
import { loaders } from "./loaders.js";
import { DIST } from "./modules.js";
import type { KdeploySide, Late, LookupName, NumberedGroup, ProgramSide, World } from "./protocol.js";
import { checkTypes } from "./type-check.js";

type Result = Loaded & { outputs: StackOutput[]; configRead: Set<string> };

/** How long the program's `exit` listeners may take. */
const EXIT_MS = 2000;

function startProcess(source: Source, { cwd, print, atEnd }: LoadContext, answers: Omit<KdeploySide, "fail">) {
  const child = endsWithProcess(
    fork(fileURLToPath(new URL("program-process.js", DIST)), {
      cwd,
      execArgv: [],
      serialization: "advanced",
      stdio: ["inherit", "pipe", "pipe", "ipc"],
    }),
  );
  const channel = new Channel<ProgramSide>((message) => child.send(message, () => {}), {
    ...answers,
    fail(problems) {
      channel.close(new KdeployError(problems.map((problem) => ({ ...problem, source: problem.source ?? source }))));
      void stop();
    },
  } satisfies KdeploySide);
  child.on("message", (message) => channel.receive(message));
  // What the program's own commands print, and Node's last words.
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding("utf8").on("data", print);
  const ended = Promise.all([once(child, "exit"), once(child, "disconnect")]).then(
    ([[code, signal]]) => `the program's process has ended with ${signal ?? `exit code ${code}`}`,
    (error) => `the program's process could not be started: ${error.message}`,
  );
  void ended.then((message) => channel.close(new KdeployError({ source, message })));

  async function stop(): Promise<void> {
    if (child.connected) child.disconnect();
    const timer = setTimeout(() => child.kill("SIGKILL"), EXIT_MS);
    await ended;
    clearTimeout(timer);
    for (const stream of [child.stdout, child.stderr]) stream?.destroy();
  }
  atEnd(stop);
  return { channel, stop };
}

/** Runs a program once, and evaluates each manifest as far as it can be without this stack's live objects. */
export async function runProgram(
  path: string,
  context: LoadContext,
  config: Record<string, ConfigValue>,
): Promise<Result> {
  const { cwd, stack, namespace, preview, connection, cluster, lookups } = context;
  const source = { file: relative(cwd, resolve(cwd, path)) };
  const files: Loaded[] = [];
  const load = loaders(dirname(source.file), context, files);
  const originals: Resource[] = [];
  const worlds: EvaluationContext[] = [];
  const objects: Resource[] = [];

  const { channel, stop } = startProcess(source, context, {
    deployed: context.deployed,
    resolveCluster: async (kubeconfig, name) => resolveCluster(context, kubeconfig, name),
    async load(loader, args) {
      const result: Awaited<ReturnType<(typeof load)[typeof loader]>> = await Reflect.apply(load[loader], load, args);
      if (typeof result === "string") return result;
      const resources = result.resources.map((resource) => {
        const { locate: _locate, needs: _needs, release: _release, ...data } = resource;
        return { ...data, loaded: originals.push(resource) - 1 };
      });
      return { ...result, resources };
    },
    lookUp: (world, name, args) => Reflect.apply((worlds[world ?? -1] ?? lookups)[name], undefined, args),
    read: (world, index, when) => (worlds[world] as EvaluationContext).read(objects[index] as Resource, when),
    noteSecret: (text) => lookups.secrets.add(text),
    print: context.print,
  });
  const { resources, outputs, compiled, ...loading } = await channel.call("load", {
    ...{ file: source.file, stack, namespace, preview, config, connection },
    cluster: cluster && { context: cluster.context, server: cluster.server },
    lookups: Object.keys(lookups).filter((name) => name !== "secrets") as LookupName[],
  });

  const late =
    <T>(ask: (world: World) => Promise<Late<T>>) =>
    async (world: EvaluationContext): Promise<T> => {
      const { value, generated } = await ask({ id: worlds.push(world) - 1, preview: world.preview });
      for (const [index, one] of loading.generated.entries()) Object.assign(one, generated[index]);
      return value;
    };
  for (const [index, { loaded = -1, needs: _, late: isLate, ...data }] of resources.entries()) {
    const evaluate = isLate ? late((world) => channel.call("manifest", index, world)) : undefined;
    objects.push(Object.assign(originals[loaded] ?? {}, data, { evaluate }));
  }
  const groups = new Map<NumberedGroup, AwaitedGroup>();
  const targetOf = (on: number | NumberedGroup): Resource | AwaitedGroup =>
    typeof on === "number"
      ? (objects[on] as Resource)
      : getOrCreate(groups, on, () => ({ ...on, members: on.members.flatMap((index) => objects[index] ?? []) }));
  for (const [index, object] of objects.entries()) {
    const needs = resources[index]?.needs.map(({ on, kind }) => ({ on: targetOf(on), kind })) ?? [];
    object.needs = [...(object.needs ?? []), ...needs];
  }
  if (outputs.length === 0 && !resources.some((one) => one.late)) void stop();

  const { shallowFolders, excluded, unconfirmed } = await gather(files);
  return {
    ...loading,
    ...{ shallowFolders, excluded, unconfirmed },
    resources: objects,
    outputs: outputs.map((name, index) => ({
      name,
      source,
      evaluate: late((world) => channel.call("output", index, world)),
    })),
    checks: [() => checkTypes(source.file, compiled, cwd)],
  };
}

/** As in Pulumi, a Provider's kubeconfig is its text or a path. */
function resolveCluster({ cluster }: LoadContext, kubeconfig?: string, context?: string): ClusterAddress {
  const source = /^\s*\{|\n|: /.test(kubeconfig ?? "")
    ? { kubeconfigText: kubeconfig }
    : { kubeconfig: kubeconfig?.replace(/^~(?=\/)/, homedir()) };
  const found = (cluster as NonNullable<typeof cluster>).resolve({ ...source, context });
  // A context that names no namespace leaves the stack's in force.
  return { ...found, namespace: found.namespace === "default" ? undefined : found.namespace };
}
