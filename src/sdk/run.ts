// One run of one program, and how the SDK finds the run that its caller belongs to.
import { AsyncLocalStorage } from "node:async_hooks";
import { KdeployError } from "../resource/errors.js";
import type { Resource } from "../resource/resource.js";
import type { Evaluation } from "./output/scope.js";
import type { Lazy, Need } from "./output/value.js";
import type { Host, RunContext } from "./runtime.js";

/** A kind, as its class describes it. */
export interface Definition {
  apiVersion: string;
  kind: string;
  namespaced: boolean;
  /** The top-level fields that are Outputs of the resource. */
  fields: readonly string[];
}

/** A Kubernetes object of this stack. */
export interface DeclaredObject {
  /** Its name in the program. */
  name: string;
  definition: Definition;
  resource: Resource;
  exists: Need;
  ready: Need;
  autoNamed: boolean;
  /** A Namespace that only a Release's `createNamespace` asks for. */
  implicit: boolean;
  manifest: Lazy;
  settle(evaluation: Evaluation): Promise<void>;
}

export interface Run extends RunContext {
  /** Set once the program's body has ended and its Outputs are being evaluated. */
  sealed: boolean;
  objects: DeclaredObject[];
  /** Evaluated before the objects, whether or not anything reads them: groups, providers and random values. */
  eager: Lazy[];
  /** Called once all objects have their manifests. */
  afterwards: (() => void)[];
  /** It called `log.error`. */
  loggedError?: boolean;
  /** Every `.apply()` of the program's body. */
  callbacks: Lazy[];
  /** The config keys that it asked for, set or not. */
  configRead: Set<string>;
}

export function newRun(host: Host): Run {
  return {
    host,
    sealed: false,
    objects: [],
    eager: [],
    afterwards: [],
    callbacks: [],
    warnings: [],
    configRead: new Set(),
    secrets: new Set(),
    generated: [],
    stored: {},
  };
}

// Registered, because an installed package may bring its own copy of the SDK.
const STORAGE = Symbol.for("kdeploy.runs");
const DEFAULT = Symbol.for("kdeploy.run");
const holder = globalThis as { [STORAGE]?: AsyncLocalStorage<Run | undefined>; [DEFAULT]?: Run };

/** Makes `run` the current run of `body` and of all asynchronous work that `body` starts. */
export function withRun<T>(run: Run | undefined, body: () => T): T {
  holder[STORAGE] ??= new AsyncLocalStorage();
  return holder[STORAGE].run(run, body);
}

/** The run of code that has lost its asynchronous context. Only for a process that kdeploy owns. */
export function setDefaultRun(run: Run): void {
  holder[DEFAULT] = run;
}

export const activeRun = (): Run | undefined => holder[STORAGE]?.getStore() ?? holder[DEFAULT];

/** `action` completes "cannot …". */
export function currentRun(action: string): Run {
  const run = activeRun();
  if (run) return run;
  throw new KdeployError({
    message: `cannot ${action} here: no stack is being deployed`,
    hint: "Run this file with kdeploy up, preview or render. A query only reads.",
  });
}
