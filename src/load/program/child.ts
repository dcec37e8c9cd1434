// The process that a program runs in. It holds the SDK and the program's callbacks, and asks kdeploy for all else.
import { dirname } from "node:path";
import { inspect } from "node:util";
import { isKdeployError, KdeployError, type Source } from "../../resource/errors.js";
import { getOrCreate } from "../../resource/maps.js";
import type { AwaitedGroup, EvaluationContext, Resource } from "../../resource/resource.js";
import { type Collected, collect } from "../../sdk/collect.js";
import { configureDefaultProvider } from "../../sdk/kubernetes/provider.js";
import { isEvaluating } from "../../sdk/output/callback.js";
import { isContainer } from "../../sdk/output/data.js";
import { type Run, startRun } from "../../sdk/run.js";
import type { Host, World as Reader } from "../../sdk/runtime.js";
import { Channel } from "./channel.js";
import { EventLoop, type Job } from "./event-loop.js";
import { NEVER_SETTLES, Program } from "./import.js";
import { redirectRequire } from "./libraries.js";
import { placeIn } from "./loaders.js";
import type { KdeploySide, Late, Loaders, Loading, NumberedGroup, ProgramSide, Start, World } from "./protocol.js";

let program: Program | undefined;
let run: Run | undefined;
let started: Start;
let collected: Collected;
const numbers = new Map<Resource, number>();

// A library that finds `process.send` takes it for its own parent's.
const send = process.send?.bind(process);
process.send = undefined;

const kdeploy = new Channel<KdeploySide>((message) => process.connected && send?.(message), {
  load: (start) => asJob(() => load(start)),
  manifest: (index, world) =>
    late(world, (reader) => collected.resources[index]?.evaluate?.(reader as EvaluationContext)),
  output: (index, world) => late(world, (reader) => collected.outputs[index]?.evaluate(reader)),
} satisfies ProgramSide);
const loop = new EventLoop();

/** Ends once all that `work` has started has ended too, so that a stray callback fails the step that started it. */
async function asJob<T>(work: (job: Job) => Promise<T>): Promise<T> {
  const job: Job = { asking: 0, stuck: () => fail(neverSettles()) };
  loop.jobs.add(job);
  try {
    const result = await work(job);
    await loop.idle();
    if (process.exitCode) throw explain(new KdeployError(`the program has set its exit code to ${process.exitCode}`));
    return result;
  } finally {
    loop.jobs.delete(job);
  }
}

function neverSettles(): unknown {
  const failed = run?.callbacks.find(({ error }) => error);
  const waiting = run?.callbacks.findLast(({ called }) => !called);
  const hint =
    waiting &&
    "An .apply() callback on a value that only the cluster can give runs after the program has ended. Pass on the Output instead of awaiting its value.";
  return failed?.error ?? new KdeployError({ message: NEVER_SETTLES, source: loop.pending ?? waiting?.source, hint });
}

function fail(error: unknown): void {
  kdeploy.notify("fail", explain(error).problems);
}

const explain = (error: unknown, fallback?: Source) =>
  program?.explain(error, fallback) ?? (isKdeployError(error) ? error : new KdeployError(String(error)));

function lookups(world: number | undefined, track: <T>(answer: Promise<T>) => Promise<T>): Host["lookups"] {
  const functions = started.lookups.map((name) => [
    name,
    (...args: unknown[]) => track(kdeploy.call("lookUp", world, name, args)),
  ]);
  return Object.fromEntries(functions);
}

function hostOf({ file, cluster, ...settings }: Start, compiled: Program): Host {
  const loader = <Name extends keyof Loaders>(name: Name) =>
    ((...args: unknown[]) => loop.during(kdeploy.call("load", name, args))) as Loaders[Name];
  // Reading the stack is slow, and the SDK makes many promises.
  const stopTracing = loop.trace((depth) => (isEvaluating() ? undefined : compiled.caller(depth)));
  let deployed: ReturnType<Host["deployed"]> | undefined;
  return {
    ...settings,
    lookups: lookups(undefined, (answer) => loop.during(answer)),
    cluster: cluster && { ...cluster, resolve: (...args) => loop.during(kdeploy.call("resolveCluster", ...args)) },
    deployed: () => (deployed ??= loop.during(kdeploy.call("deployed"))),
    noteSecret: (text) => kdeploy.notify("noteSecret", text),
    caller: () => compiled.caller() ?? { file },
    explain,
    fail,
    async idle() {
      await loop.idle();
      // What follows that promise, such as the rest of a `main()` that nothing awaits, may create resources.
      if (loop.pending) throw neverSettles();
      stopTracing();
    },
    print: (line) => kdeploy.notify("print", `${line}\n`),
    resolvePath: placeIn(dirname(file), process.cwd()),
    readFile: loader("readFile"),
    loadFiles: loader("loadFiles"),
    parseYaml: loader("parseYaml"),
    loadKustomization: loader("loadKustomization"),
    loadChart: loader("loadChart"),
  };
}

async function load(start: Start): Promise<Loading> {
  started = start;
  const compiled = await Program.compile(start.file, process.cwd());
  program = compiled;
  run = startRun(hostOf(start, compiled));
  run.warnings.push(...compiled.warnings);
  const exports = await configureDefaultProvider(run)
    .then(() => compiled.run())
    .then(stackOutputs)
    .catch((error) => Promise.reject(explain(error)));
  collected = await collect(run, exports);

  for (const [index, resource] of collected.resources.entries()) numbers.set(resource, index);
  const numbered = (resources: Resource[]) => resources.flatMap((resource) => numbers.get(resource) ?? []);
  const groups = new Map<AwaitedGroup, NumberedGroup>();
  const resources = collected.resources.map(({ needs = [], evaluate, ...data }) => ({
    ...data,
    late: evaluate !== undefined,
    needs: needs.flatMap(({ on, kind }) => {
      const group = "members" in on && getOrCreate(groups, on, () => ({ ...on, members: numbered(on.members) }));
      return (group ? [group] : numbered([on as Resource])).map((target) => ({ on: target, kind }));
    }),
  }));
  const outputs = collected.outputs.map(({ name }) => name);
  return { ...collected, resources, outputs, configRead: run.configRead, compiled: compiled.files };
}

/** A default export that is a function is the program's body, and one that is an object lists the outputs. */
async function stackOutputs({ default: main, ...named }: Record<string, unknown>): Promise<Record<string, unknown>> {
  const result = typeof main === "function" ? await main() : main;
  return isContainer(result) && !Array.isArray(result) ? { ...result, ...named } : { default: result, ...named };
}

function late<T>({ id, preview }: World, evaluate: (reader: Reader) => Promise<T> | undefined): Promise<Late<T>> {
  return asJob(async (job) => {
    function ask<Answer>(answer: Promise<Answer>): Promise<Answer> {
      job.asking++;
      return answer.finally(() => job.asking--);
    }
    const read: Reader["read"] = (resource, when) => ask(kdeploy.call("read", id, numbers.get(resource) ?? -1, when));
    return { value: (await evaluate({ ...lookups(id, ask), preview, read })) as T, generated: collected.generated };
  });
}

// Text shares the channel with the secrets, so that kdeploy knows each secret before the text that holds it.
for (const stream of [process.stdout, process.stderr]) {
  stream._writev = undefined;
  stream._write = (chunk, _encoding, done) => {
    kdeploy.notify("print", String(chunk));
    done();
  };
}
// A secret that is cut short or broken into lines would not be recognized.
Object.assign(inspect.defaultOptions, { compact: true, maxStringLength: null });
redirectRequire();

process
  .on("message", (message) => kdeploy.receive(message))
  .on("uncaughtException", fail)
  .on("unhandledRejection", fail)
  .on("disconnect", () => process.exit())
  .on("exit", () => {
    const message = "the program made the process exit before kdeploy's work was done";
    const hint = "Let the program run to its end, or throw an error to stop the command.";
    fail(new KdeployError({ source: program?.caller(), message, hint }));
  });
// A terminal signals the whole process group, and kdeploy needs the callbacks until it has stopped.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
