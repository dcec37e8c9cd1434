// A resource, its options and its place in the program. These types refer to each other.
import type { Source } from "../resource/errors.js";
import type { STATE } from "./output/data.js";
import type { Lazy } from "./output/value.js";
import type { DeclaredObject, Run } from "./run.js";
import type { Input, Inputs, Output } from "./types.js";

/** An instance of the class `Resource`. */
export interface Resource {
  readonly [STATE]: State;
  readonly urn: Output<string>;
}

/** A resource's place in the program. */
export interface State {
  run: Run;
  type: string;
  name: string;
  source: Source;
  options: ResourceOptions;
  parent: State | undefined;
  children: State[];
  /** Set on a Kubernetes object of this stack. */
  object?: DeclaredObject;
  /** Set on a group: evaluating it adds the children. */
  load?: Lazy;
  /** Set on a provider. */
  namespace?: Lazy;
  /** What it shows as when the program exports it. */
  exported?: Lazy;
}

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
  /** On prune or destroy, orphan it instead of deleting it. */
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
