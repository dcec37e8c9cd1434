import { KdeployError } from "../resource/errors.js";
import type { ResourceOptions } from "./state.js";
import type { Inputs } from "./types.js";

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
