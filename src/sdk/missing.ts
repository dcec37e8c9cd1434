// The exports of `@pulumi/pulumi` that kdeploy refuses by name.
import type { Resource } from "./resource.js";
import { unsupported } from "./unsupported.js";

export const OTHER_PROVIDER =
  "kdeploy deploys Kubernetes objects only. Manage the rest elsewhere, and pass its values in as config.";
export const INTERNAL = "It belongs to Pulumi's engine, which kdeploy does not run.";
const HOOK = "Run the work as a Job, and order it with dependsOn.";
const INSPECT = "An Output has no value until the program has ended. Read it with .apply(value => …).";

export const dynamic = unsupported(
  "dynamic",
  "kdeploy runs no dynamic provider. Do the work in a Job, or before the deploy, and pass its result in as config.",
);
export const automation = unsupported("automation", 'Use openStack from "kdeploy/engine".');
export const iterable = unsupported("iterable", "Write output(list).apply(items => …).");
export const recover = unsupported("recover", "Catch the error inside the .apply() callback.");
export const Stash = unsupported("Stash", "Keep the value in a ConfigMap or a Secret with ignoreChanges.");
export const provider = unsupported("provider", OTHER_PROVIDER);
export const ProviderResource = unsupported("ProviderResource", OTHER_PROVIDER);
export type ProviderResource = Resource;
export const ResourceHook = unsupported("ResourceHook", HOOK);
export const ErrorHook = unsupported("ErrorHook", HOOK);
export const isSecret = unsupported("isSecret", INSPECT);
export const isSecretOutput = unsupported("isSecretOutput", INSPECT);
export const isUnknown = unsupported("isUnknown", INSPECT);
export const containsUnknowns = unsupported("containsUnknowns", INSPECT);
export const unknown = unsupported("unknown", INSPECT);
export const getAllResources = unsupported("getAllResources", INSPECT);
export const allAliases = unsupported("allAliases", INTERNAL);
export const DependencyProviderResource = unsupported("DependencyProviderResource", INTERNAL);
export const DependencyResource = unsupported("DependencyResource", INTERNAL);
export const deploymentOnlyModule = unsupported("deploymentOnlyModule", INTERNAL);
export const expandProviders = unsupported("expandProviders", INTERNAL);
export const InputPropertiesError = unsupported("InputPropertiesError", INTERNAL);
export const InputPropertyError = unsupported("InputPropertyError", INTERNAL);
export const isGrpcError = unsupported("isGrpcError", INTERNAL);
export const merge = unsupported("merge", INTERNAL);
export const OutputToStringError = unsupported("OutputToStringError", INTERNAL);
export const parseResourceReference = unsupported("parseResourceReference", INTERNAL);
export const pkgFromType = unsupported("pkgFromType", INTERNAL);
export const testingOptions = unsupported("testingOptions", INTERNAL);
export const utils = unsupported("utils", INTERNAL);
