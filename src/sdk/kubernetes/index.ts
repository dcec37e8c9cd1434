// The `kdeploy/kubernetes` module.
import { missing } from "./missing.js";

export * as apiextensions from "./apiextensions.js";
export * from "./generated/kinds.js";
export * as helm from "./helm/index.js";
export * as kustomize from "./kustomize/index.js";
export { Provider, type ProviderArgs } from "./provider.js";
export { TypedResource } from "./typed-resource.js";
export * as types from "./types.js";
export * as utilities from "./utilities.js";
export * as yaml from "./yaml/index.js";

export const auditregistration = missing("auditregistration");
export const extensions = missing("extensions");
export const lifecycle = missing("lifecycle");
export const meta = missing("meta");
export const settings = missing("settings");
