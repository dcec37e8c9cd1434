// A resource, its options and its place in the program. These types refer to each other.
import type { Source } from "../resource/errors.js";
import type { STATE } from "./output/data.js";
import type { Lazy, Value } from "./output/value.js";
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
  /** Automatic names are made from it, so it never changes. */
  type: string;
  name: string;
  /** The name that transforms see, where Pulumi gives it another. */
  pulumiName?: string;
  source: Source;
  /** Final once `inputs` has settled. */
  options: ResourceOptions;
  /** Its arguments, once its own transforms and those of its parents have run. */
  inputs: Promise<unknown>;
  /** Its own, and then its parents'. */
  transforms: Transform[];
  parent: State | undefined;
  children: State[];
  /** Set on a Kubernetes object of this stack. */
  object?: DeclaredObject;
  /** Set on a group: evaluating it adds the children. */
  load?: Lazy;
  /** Set on a provider or a group: the default namespace that it gives, if any. */
  namespace?: Lazy;
  /** Set on a provider: what it gives its objects. */
  settings?: Lazy;
  /** The inputs of the `.apply()` callbacks that created it or a parent. It has their edges and their secrecy. */
  madeFrom: Value[];
  /** The edge that waits for all that is in it, so that those who wait share one group. A new child resets it. */
  readiness?: Lazy;
  /** What a component has given to `registerOutputs`. */
  outputs?: Output<unknown>;
}

export interface TransformArgs {
  resource: Resource;
  /** False for a component or a group. */
  custom: boolean;
  /** Such as `kubernetes:apps/v1:Deployment`. */
  type: string;
  name: string;
  props: Inputs;
  opts: ResourceOptions;
}
export interface TransformResult {
  props: Inputs;
  opts: ResourceOptions;
}
export type Transform = (args: TransformArgs) => TransformResult | undefined | Promise<TransformResult | undefined>;

/** What a resource was called before. What is left out is as it is now. */
export interface Alias {
  name?: Input<string>;
  type?: Input<string>;
  /** `undefined` says that it had no parent. */
  parent?: Resource | Input<string>;
  /** A stack sees only its own state, so these two change nothing. */
  stack?: Input<string>;
  project?: Input<string>;
}

export interface CustomTimeouts {
  create?: string;
  update?: string;
  delete?: string;
  read?: string;
}

/** What is set on a component or a group holds for all that is in it. */
export interface ResourceOptions {
  parent?: Resource;
  /** Wait until these are ready: resources, all that is in a component or a group, or REFs such as `Service/db`. */
  dependsOn?: Input<Resource | string> | Input<readonly Input<Resource | string>[]>;
  /** Applied counts as done. */
  skipAwait?: boolean;
  /** `condition=Type[=Value]` or `jsonpath={…}[=value]`, as in `kubectl wait`. */
  waitFor?: string | string[];
  /** In the syntax of `waitFor`: the object has failed when one of these holds. */
  failOn?: string | string[];
  /** Such as `90s`. */
  timeout?: string;
  /** A changed workload must stay ready for this long, such as `30s`. */
  stabilize?: string;
  /** On a Job: run when its own manifest changes, or whenever the run changes anything. */
  run?: "on-change" | "on-release";
  /** On an object: a change at one of these paths replaces the object. `*` is any change. */
  replaceOnChanges?: string[];
  /** Paths that are set at creation and then left to others. */
  ignoreChanges?: string[];
  /** Refuse to delete or replace. */
  protect?: boolean;
  /** On prune or destroy, orphan it instead of deleting it. */
  retainOnDelete?: boolean;
  /** A step that loses its data, or stops all of its pods, needs no flag. */
  disposable?: boolean;
  /** On a ConfigMap or Secret: a change rolls the workloads that use it. */
  restartConsumers?: boolean;
  /** Top-level fields, such as `status`, whose Outputs are secret. */
  additionalSecretOutputs?: string[];
  /** Each may change the arguments and options of this resource and of those below it. */
  transforms?: Transform[];
  /** Pulumi's older name for `transforms`. */
  transformations?: Transform[];
  /** Pulumi's spelling of `timeout`, for each action. One that is left out is as `create`, or else as `update`. */
  customTimeouts?: CustomTimeouts;
  /** Gives a default namespace. */
  provider?: Resource;
  providers?: Resource[] | Record<string, Resource>;
  /** True: a replaced Deployment's pods stop before the new ones start. False: refuse a replacement that leaves a gap. */
  deleteBeforeReplace?: boolean;
  /** Former places in the program, whose automatic name or random value it keeps. */
  aliases?: Input<string | Alias>[];
  /** The existing object to adopt, as `name` or `namespace/name`; for a random value, the value to keep. */
  import?: Input<string>;
  /** Reads the object with this id instead of deploying one, as `.get` does. */
  id?: Input<string>;
  /** Paths of which a preview shows only that they change. */
  hideDiffs?: string[];
  /** Accepted from Pulumi programs, where they choose a plugin. */
  version?: string;
  pluginDownloadURL?: string;
}
