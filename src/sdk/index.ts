// The `kdeploy` module.
import { currentRun } from "./run.js";

export { Config } from "./config.js";
export type { KubernetesResource as CustomResource } from "./kubernetes/typed-resource.js";
export { mergeOptions } from "./options.js";
export { all, Output, output, secret, unsecret } from "./output/output.js";
export { concat, interpolate, jsonParse, jsonStringify } from "./output/text.js";
export { ComponentResource, Resource } from "./resource.js";
export { StackReference } from "./stack-reference.js";
export type {
  ResourceOptions,
  ResourceOptions as ComponentResourceOptions,
  ResourceOptions as CustomResourceOptions,
  Transform as ResourceTransform,
  TransformArgs as ResourceTransformArgs,
} from "./state.js";
export type { Input, Inputs, OutputInstance, Unwrap } from "./types.js";

export const getProject = (): string => currentRun("read the project's name").host.stack.project;
export const getStack = (): string => currentRun("read the stack's name").host.stack.stack;

export const runtime = {
  /** True if the command will write nothing, as in `preview` and `render`. */
  isDryRun: (): boolean => currentRun("ask whether this is a dry run").host.preview,
};

const logger = (prefix: string) => (message: string) => currentRun("log").host.print(prefix + message);

/** Lines on stderr. */
export const log = { info: logger(""), warn: logger("warning: ") };
