import { KdeployError } from "../resource/errors.js";
import type { Resource } from "./resource.js";
import type { Input, Inputs } from "./types.js";

export interface TransformArgs {
  /** Such as `kubernetes:apps/v1:Deployment`. */
  type: string;
  name: string;
  props: Inputs;
  opts: ResourceOptions;
}
export type TransformResult = { props: Inputs; opts: ResourceOptions } | undefined;
export type Transform = (args: TransformArgs) => TransformResult | Promise<TransformResult>;

/** What is set on a component or a group holds for all that is in it. */
export interface ResourceOptions {
  parent?: Resource;
  /** Wait until these are ready: resources, all that is in a component or a group, or REFs such as `Service/db`. */
  dependsOn?: Input<Resource | string> | Input<readonly Input<Resource | string>[]>;
  /** Applied counts as done. */
  skipAwait?: boolean;
  /** `condition=Type[=Value]` or `jsonpath={…}[=value]`, as in `kubectl wait`. */
  waitFor?: string | string[];
  /** Such as `90s`. */
  timeout?: string;
  /** Paths that are set at creation and then left to others. */
  ignoreChanges?: string[];
  /** Refuse to delete or replace. */
  protect?: boolean;
  /** On prune or destroy, let go of it and leave it. */
  retainOnDelete?: boolean;
  /** On a ConfigMap or Secret: a change rolls the workloads that use it. */
  restartConsumers?: boolean;
  /** Top-level fields, such as `status`, whose Outputs are secret. */
  additionalSecretOutputs?: string[];
  /** Each may change the Kubernetes objects at and below this resource. */
  transforms?: Transform[];
  /** Pulumi's older name for `transforms`. */
  transformations?: Transform[];
  /** Pulumi's spelling of `timeout`: `create`, or else `update`, is used. */
  customTimeouts?: { create?: string; update?: string; delete?: string };
  /** Gives a default namespace. */
  provider?: Resource;
  providers?: Resource[] | Record<string, Resource>;
  /** Accepted from Pulumi programs. A replacement always deletes first. */
  deleteBeforeReplace?: boolean;
  /** Accepted from Pulumi programs. An object is known by its kind, namespace and name. */
  aliases?: unknown[];
  /** Accepted from Pulumi programs. An existing object is always adopted. */
  import?: string;
}

const NAMES: Record<keyof ResourceOptions, true> = {
  parent: true,
  dependsOn: true,
  skipAwait: true,
  waitFor: true,
  timeout: true,
  ignoreChanges: true,
  protect: true,
  retainOnDelete: true,
  restartConsumers: true,
  additionalSecretOutputs: true,
  transforms: true,
  transformations: true,
  customTimeouts: true,
  provider: true,
  providers: true,
  deleteBeforeReplace: true,
  aliases: true,
  import: true,
};

export const OPTION_NAMES = Object.keys(NAMES);

/** Programs run without a type check, and a misspelt `protect` must not pass in silence. */
export function checkKeys(given: object, allowed: readonly string[], what: string): void {
  const [stray] = Object.entries(given).find(([key, value]) => value !== undefined && !allowed.includes(key)) ?? [];
  if (stray === undefined) return;
  throw new KdeployError({ message: `"${stray}" is not ${what}`, hint: `There are: ${allowed.join(", ")}.` });
}

/** The second's values win, but dependencies, ignored paths and transforms add up. */
export function mergeOptions(first: ResourceOptions = {}, second: ResourceOptions = {}): ResourceOptions {
  const merged: Inputs = { ...first, ...second };
  for (const name of ["dependsOn", "ignoreChanges", "transforms", "transformations"] as const) {
    if (first[name] && second[name]) merged[name] = [first[name], second[name]].flat();
  }
  return merged;
}
