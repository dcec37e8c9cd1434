// The types of `kdeploy/engine`'s options.
import type { KubeObject } from "../resource/object.js";
import type { ManifestPatches, ResourceOptions } from "../resource/options.js";
import type { StackEvent, StackPlan } from "./reports.js";

export interface ChartSettings {
  name: string;
  chart: string;
  version?: string;
  repo?: string;
  namespace?: string;
  values?: Record<string, unknown>;
  valuesFiles?: string | string[];
  valuesFromConfig?: Record<string, string>;
  skipCrds?: boolean;
  /** REFs, such as `Release/db`, that are ready before any of the chart's objects and hooks. */
  dependsOn?: string | string[];
}

/** The keys of kdeploy.yaml that a stack may set for itself. */
export interface StackSettings {
  /** A list names several clusters, in waves: `["canary", ["eu", "us"]]`. */
  context?: string | (string | string[])[];
  namespace?: string;
  ownNamespace?: boolean;
  /** The folders of the projects whose stack of the same name is ready first. */
  needs?: string | string[];
  images?: Record<string, string>;
  config?: Record<string, unknown>;
  files?: string | string[];
  kustomize?: string | string[];
  charts?: ChartSettings[];
  main?: string;
  overrides?: ({ match: string } & ManifestPatches & Omit<ResourceOptions, "replaceOnChanges" | "helmRelease">)[];
}

/** The keys of kdeploy.yaml. */
export interface ProjectSettings extends StackSettings {
  name?: string;
  /** The folders, or globs of folders, of a repository's projects. */
  projects?: string | string[];
  outputs?: Record<string, { from: string; path: string; secret?: boolean }>;
  stacks?: Record<string, StackSettings | null>;
}

/** A key that is given here wins over the same key in the kdeploy.yaml of `cwd`. */
export interface StackOptions extends ProjectSettings {
  /** The project's folder. By default, the working folder. */
  cwd?: string;
  /** As `--stack`. */
  stack?: string;
  /** As `--state`. */
  state?: "cluster" | "file";
  /** A kubeconfig's path, or a `KubeConfig` of `@kubernetes/client-node`. By default, the one that kubectl would use. */
  kubeConfig?: string | { exportConfig(): string };
  onEvent?(event: StackEvent): void;
  /** Asked before the first write of a plan that has changes. Without it, calling `up()` is the confirmation. */
  confirm?(plan: StackPlan): boolean | Promise<boolean>;
  /** Stops a run as the first Ctrl-C does: writes that are under way end, and are recorded. */
  signal?: AbortSignal;
}

/** Milliseconds, or a text such as `90s`. */
export type Duration = number | string;

/** Each option is the flag of the same name. */
export interface PlanningOptions {
  target?: string[];
  prune?: boolean;
  takeOver?: boolean;
  forceConflicts?: boolean;
  createNamespace?: boolean;
  /** False as `--no-hooks`. */
  hooks?: boolean;
  parallel?: number;
}

export interface PreviewOptions extends PlanningOptions, Pick<RollbackOptions, "skipAwait" | "failFast"> {
  /** Each is `REF` or `NAME=REF`. */
  image?: string[];
  imagesFrom?: string;
  rerun?: string[];
  out?: string;
  offline?: boolean;
}

export interface DestroyOptions extends Pick<PlanningOptions, "target" | "parallel" | "hooks"> {
  allowDataLoss?: boolean;
  timeout?: Duration;
  lockTimeout?: Duration;
}

export interface RollbackOptions extends PlanningOptions, DestroyOptions {
  skipAwait?: boolean;
  failFast?: boolean;
  stabilize?: Duration;
}

export interface UpOptions extends RollbackOptions, Pick<PreviewOptions, "image" | "imagesFrom" | "rerun"> {
  rollbackOnFailure?: boolean;
  /** The path of a plan that `preview({ out })` saved. */
  plan?: string;
}

export interface ManifestsOptions {
  /** Without it, secret values are `(secret)`. */
  showSecrets?: boolean;
  /** The objects that a program's `.get` finds. */
  existing?: KubeObject[];
  /** By stack, the outputs that a program's `StackReference` reads. */
  stackOutputs?: Record<string, Record<string, unknown>>;
}
