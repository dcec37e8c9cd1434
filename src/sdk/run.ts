// One run of one program. A process has one run.
import { KdeployError, type Source } from "../resource/errors.js";
import type { Resource } from "../resource/resource.js";
import { Evaluation } from "./output/scope.js";
import type { Lazy, Need } from "./output/value.js";
import type { Host, RunContext } from "./runtime.js";

/** A kind, as its class describes it. */
export interface Definition {
  apiVersion: string;
  kind: string;
  namespaced: boolean;
  /** The top-level fields that are Outputs of the resource. */
  fields: readonly string[];
  /** Set for a `…Patch` class. */
  patch?: boolean;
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
  /** Set once the program and its callbacks on known values have ended. */
  sealed: boolean;
  /** Of all that is known at load. */
  evaluation: Evaluation;
  objects: DeclaredObject[];
  /** Evaluated before the objects, whether or not anything reads them: groups, providers and random values. */
  eager: Lazy[];
  /** Called once all objects have their manifests. */
  afterwards: (() => void)[];
  /** It called `log.error`. */
  loggedError?: boolean;
  /** Every `.apply()`. `called`: its callback has returned. `error`: what its evaluation at load threw. */
  callbacks: { lazy: Lazy; source: Source; called: boolean; error?: unknown }[];
  /** Each fails a deferred Output, unless that has been resolved. */
  deferred: (() => void)[];
  /** The config keys that it asked for, set or not. */
  configRead: Set<string>;
}

export function newRun(host: Host): Run {
  const context: RunContext = {
    host,
    warnings: [],
    secrets: new Set(),
    escaped: new Set(),
    stopped: new Map(),
    generated: [],
    stored: {},
  };
  return Object.assign(context, {
    sealed: false,
    evaluation: new Evaluation(context),
    objects: [],
    eager: [],
    afterwards: [],
    callbacks: [],
    deferred: [],
    configRead: new Set<string>(),
  });
}

// Registered, because an installed package may bring its own copy of the SDK.
const RUN = Symbol.for("kdeploy.run");
const holder = globalThis as { [RUN]?: Run };

export function startRun(host: Host): Run {
  holder[RUN] = newRun(host);
  return holder[RUN];
}

export const activeRun = (): Run | undefined => holder[RUN];

/** `action` completes "cannot …". */
export function currentRun(action: string): Run {
  const run = activeRun();
  if (run) return run;
  throw new KdeployError({
    message: `cannot ${action} here: no stack is being deployed`,
    hint: "Run this file with kdeploy up, preview or render. In a test, call manifests() on the stack that openStack gives. A query only reads.",
  });
}
