import * as kinds from "./generated/kinds.js";

export { CustomResource, type CustomResourceArgs } from "./custom-resource.js";
export import v1 = kinds.apiextensions.v1;
