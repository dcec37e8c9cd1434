import { supported } from "../../arguments.js";
import { checkTexts, knownArgs } from "../../known.js";
import { unwrap } from "../../output/unwrap.js";
import type { ResourceOptions } from "../../state.js";
import type { Input, Output } from "../../types.js";
import { GROUP_RULES, Group, type GroupArgs, type GroupKind, membersOf } from "../group.js";

export interface DirectoryArgs extends GroupArgs {
  /** A folder with a kustomization. A path starts at the program's folder. */
  directory: Input<string>;
  /** For objects that name none. */
  namespace?: Input<string>;
}

const DIRECTORY: GroupKind = {
  type: "kubernetes:kustomize/v2:Directory",
  rules: { directory: supported, namespace: supported, ...GROUP_RULES },
  async load(scope, { directory }) {
    const known = await knownArgs<{ directory: string }>(scope, unwrap({ directory }));
    checkTexts({ directory: known.data.directory }, { required: true });
    return membersOf(scope, await scope.run.host.loadKustomization(known.data.directory), known);
  },
};

/** The objects that the user's own `kustomize` or `kubectl` builds from a folder. */
export class Directory extends Group {
  declare readonly directory: Output<string>;
  declare readonly namespace: Output<string | undefined>;

  constructor(name: string, args?: DirectoryArgs, options?: ResourceOptions) {
    super(DIRECTORY, name, args, options);
  }
}
