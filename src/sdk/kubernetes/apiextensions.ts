import * as kinds from "./generated/kinds.js";
import { missing } from "./missing.js";

export {
  CustomResource,
  type CustomResourceArgs,
  CustomResourcePatch,
  type CustomResourcePatchArgs,
} from "./custom-resource.js";
export import v1 = kinds.apiextensions.v1;
export const v1beta1 = missing("apiextensions", "v1beta1");
