export * as enums from "./enums.js";
export * as input from "./generated/input.js";
export * as output from "./generated/output.js";
export type { Described, PatchOf } from "./shapes.js";
