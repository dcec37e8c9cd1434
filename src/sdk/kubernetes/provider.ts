import { KdeployError } from "../../resource/errors.js";
import { checkKeys } from "../options.js";
import { STATE } from "../output/data.js";
import { unwrap } from "../output/unwrap.js";
import { Resource } from "../resource.js";
import type { ResourceOptions } from "../state.js";
import type { Input } from "../types.js";

export interface ProviderArgs {
  /** For objects that name none. */
  namespace?: Input<string>;
  /** Accepted from Pulumi programs. Every apply is server-side. */
  enableServerSideApply?: Input<boolean>;
}

const ELSEWHERE: Record<string, string> = {
  kubeconfig: "A stack lives in one cluster: choose it with --kubeconfig.",
  context: "A stack lives in one cluster: choose it with --context, or context in kdeploy.yaml.",
  cluster: "A stack lives in one cluster: choose it with --context, or context in kdeploy.yaml.",
  renderYamlToDirectory: "Run kdeploy render --out DIR.",
};

/** A default namespace, for the resources that are given it as their `provider` option. */
export class Provider extends Resource {
  constructor(name: string, args: ProviderArgs = {}, options?: ResourceOptions) {
    super("kubernetes:Provider", name, options);
    for (const [key, value] of Object.entries(args)) {
      const hint = ELSEWHERE[key];
      // Ignoring it would deploy to a cluster that the program did not mean.
      if (hint && value !== undefined) throw new KdeployError({ message: `a Provider cannot set ${key}`, hint });
    }
    checkKeys(args, ["namespace", "enableServerSideApply"], "an argument of Provider");
    if (args.namespace) this[STATE].namespace = unwrap(args.namespace);
  }
}

/** A group's options, with its `namespace` argument as the default namespace of all that is in it. */
export function withNamespace(options: ResourceOptions | undefined, namespace: Input<string> | undefined) {
  return namespace ? { ...options, provider: new Provider("namespace", { namespace }) } : options;
}
