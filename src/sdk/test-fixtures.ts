// For unit tests: runs a function as a program's body, with no bundler and no cluster.
import { setImmediate as tick } from "node:timers/promises";
import { isKdeployError, KdeployError, messageOf } from "../resource/errors.js";
import { identityOf, keyOf } from "../resource/identity.js";
import type { DeployedStack, EdgeKind, EvaluationContext, Observed, Resource } from "../resource/resource.js";
import { Secrets } from "../resource/secrets.js";
import { type Collected, collect } from "./collect.js";
import { startRun } from "./run.js";
import type { Host } from "./runtime.js";

const absent = () => Promise.reject(new KdeployError("this test has no cluster and no files"));
const source = { file: "index.ts" };

export async function runBody(
  body: () => unknown,
  overrides: Partial<Host> = {},
): Promise<Collected & { secrets: Secrets }> {
  const secrets = new Secrets();
  const run = startRun({
    stack: { name: "shop", project: "shop", stack: "default", dir: "/shop" },
    namespace: "home",
    preview: true,
    config: {},
    lookups: { get: absent, stackOutputs: absent },
    noteSecret: (text) => secrets.add(text),
    cluster: {
      context: "own",
      server: "https://own.test/",
      resolve: async (kubeconfig, context = "own") => ({
        context,
        server: `https://${kubeconfig ? "other" : "own"}.test/`,
      }),
    },
    deployed: async () => ({ objects: {}, stored: {}, keepsSecrets: true }),
    resolvePath: (path) => path,
    readFile: absent,
    caller: () => source,
    explain: (error) => (isKdeployError(error) ? error : new KdeployError({ message: messageOf(error), source })),
    async idle() {
      for (let depth = 0; depth < 10; depth++) await tick();
    },
    print: () => {},
    fail: () => {},
    loadFiles: absent,
    parseYaml: absent,
    loadKustomization: absent,
    loadChart: absent,
    ...overrides,
  });
  return { ...(await collect(run, ((await body()) ?? {}) as Record<string, unknown>)), secrets };
}

/** A world in which `observe` says what each object looks like. */
export function worldOf(observe: (resource: Resource, when: EdgeKind) => Observed, preview = false): EvaluationContext {
  const read = async (resource: Resource, when: EdgeKind) => observe(resource, when);
  return { preview, read, readRef: absent, get: absent, stackOutputs: absent, secrets: new Secrets() };
}

/** The value of one Input, in a program that has no resources. */
export async function evaluated(make: () => unknown, overrides?: Partial<Host>) {
  const { outputs } = await runBody(() => ({ value: make() }), overrides);
  return outputs[0]?.evaluate(
    worldOf(() => {
      throw new Error("it read an object");
    }),
  );
}

/** Gives a function that runs a body as the next deploy of one stack, whose state it keeps. */
export function deployments(overrides: Partial<Host> = {}): (body: () => unknown) => ReturnType<typeof runBody> {
  let state: DeployedStack = { objects: {}, stored: {}, keepsSecrets: true };
  return async (body) => {
    const result = await runBody(body, { ...overrides, preview: false, deployed: async () => state });
    const objects = Object.fromEntries(
      result.resources.map(({ manifest }) => [keyOf(identityOf(manifest)), { manifest }]),
    );
    state = { ...state, objects, stored: result.stored };
    return result;
  };
}
