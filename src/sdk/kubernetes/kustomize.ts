import { checkKeys } from "../options.js";
import { unwrap } from "../output/unwrap.js";
import type { ResourceOptions } from "../state.js";
import type { Input } from "../types.js";
import { checkTexts, GROUP_ARGS, Group, type GroupArgs, knownArgs, membersOf } from "./group.js";
import { withNamespace } from "./provider.js";

export interface DirectoryArgs extends GroupArgs {
  /** A folder with a kustomization. A path starts at the program's folder. */
  directory: Input<string>;
  /** For objects that name none. */
  namespace?: Input<string>;
}

/** The objects that the user's own `kustomize` or `kubectl` builds from a folder. */
export class Directory extends Group {
  constructor(name: string, args: DirectoryArgs, options?: ResourceOptions) {
    checkKeys(args, ["directory", "namespace", ...GROUP_ARGS], "an argument of Directory");
    const inputs = unwrap({ directory: args.directory });
    super("kubernetes:kustomize/v2:Directory", name, args, withNamespace(options, args.namespace), async (scope) => {
      const known = await knownArgs<{ directory: string }>(scope, inputs);
      checkTexts({ directory: known.data.directory }, { required: true });
      return membersOf(scope, await scope.run.host.loadKustomization(known.data.directory), known);
    });
  }
}
