// The `kdeploy` module.
export * as asset from "./asset.js";
export { Config } from "./config.js";
export { ResourceError, RunError } from "./errors.js";
export { CustomResource } from "./kubernetes/token-resource.js";
export * as log from "./log.js";
export {
  allAliases,
  automation,
  containsUnknowns,
  DependencyProviderResource,
  DependencyResource,
  deploymentOnlyModule,
  dynamic,
  ErrorHook,
  expandProviders,
  getAllResources,
  InputPropertiesError,
  InputPropertyError,
  isGrpcError,
  isSecret,
  isSecretOutput,
  isUnknown,
  iterable,
  merge,
  OutputToStringError,
  ProviderResource,
  parseResourceReference,
  pkgFromType,
  provider,
  ResourceHook,
  recover,
  Stash,
  testingOptions,
  unknown,
  utils,
} from "./missing.js";
export { mergeOptions } from "./options.js";
export { all, deferredOutput, Output, output, secret, unsecret } from "./output/output.js";
export { concat, interpolate, jsonParse, jsonStringify } from "./output/text.js";
export { ComponentResource, createUrn, Resource, resourceName, resourceType } from "./resource.js";
export { getOrganization, getProject, getRootDirectory, getStack, requirePulumiVersion, runtime } from "./stack.js";
export { StackReference, type StackReferenceArgs, type StackReferenceOutputDetails } from "./stack-reference.js";
export type {
  Alias,
  CustomTimeouts,
  ResourceOptions,
  ResourceOptions as ComponentResourceOptions,
  ResourceOptions as CustomResourceOptions,
  Transform as ResourceTransform,
  Transform as ResourceTransformation,
  TransformArgs as ResourceTransformArgs,
  TransformArgs as ResourceTransformationArgs,
  TransformResult as ResourceTransformResult,
  TransformResult as ResourceTransformationResult,
} from "./state.js";
export type {
  ID,
  Input,
  Inputs,
  OutputInstance,
  Unwrap,
  Unwrap as UnwrapSimple,
  UnwrappedArray,
  UnwrappedObject,
  URN,
} from "./types.js";

/** As an alias's `parent`, it says that the resource had none. */
export const rootStackResource = undefined;
