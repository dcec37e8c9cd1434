import { accepted, checkKeys, checkValues, type Rule, refused, supported } from "./arguments.js";
import type { ResourceOptions } from "./state.js";
import type { Inputs } from "./types.js";

const OPTIONS: Record<keyof ResourceOptions, Rule> & Record<string, Rule> = {
  parent: supported,
  dependsOn: supported,
  skipAwait: supported,
  waitFor: supported,
  failOn: supported,
  timeout: supported,
  stabilize: supported,
  run: supported,
  ignoreChanges: supported,
  replaceOnChanges: supported,
  protect: supported,
  retainOnDelete: supported,
  disposable: supported,
  restartConsumers: supported,
  additionalSecretOutputs: supported,
  transforms: supported,
  transformations: supported,
  customTimeouts: supported,
  provider: supported,
  providers: supported,
  aliases: supported,
  import: supported,
  id: supported,
  deleteBeforeReplace: supported,
  hideDiffs: supported,
  version: accepted,
  pluginDownloadURL: accepted,
  deletedWith: refused("Remove it: kdeploy deletes each object in order. To leave one in place, set retainOnDelete."),
  replaceWith: refused("Put a value of the other resource in an annotation, and name that in replaceOnChanges."),
  replacementTrigger: refused("Put the value in an annotation, and name that in replaceOnChanges."),
  hooks: refused("Run the work as a Job, and order it with dependsOn."),
  urn: refused("Read the object with .get(name, id)."),
  envVarMappings: refused("Set the variables in the environment that kdeploy runs in."),
};

const TIMEOUTS = { create: supported, update: supported, delete: supported, read: accepted };

export function checkOptions(options: ResourceOptions): void {
  checkKeys(options, OPTIONS, "a resource option");
  checkKeys(options.customTimeouts ?? {}, TIMEOUTS, "a field of customTimeouts");
  checkValues(options, OPTIONS, (key) => `the resource option ${key}`);
}

const LISTS = [
  "dependsOn",
  "ignoreChanges",
  "replaceOnChanges",
  "hideDiffs",
  "aliases",
  "additionalSecretOutputs",
  "transforms",
  "transformations",
] as const;

/** The second's values win, but lists such as dependencies, ignored paths, aliases and transforms add up. */
export function mergeOptions(first?: ResourceOptions, second?: ResourceOptions): ResourceOptions {
  const merged: Inputs = { ...first, ...second };
  for (const name of LISTS) {
    if (first?.[name]) merged[name] = second?.[name] ? [first[name], second[name]].flat() : first[name];
  }
  if (first?.providers) merged.providers = [first, second].flatMap((one) => Object.values(one?.providers ?? []));
  return merged;
}
