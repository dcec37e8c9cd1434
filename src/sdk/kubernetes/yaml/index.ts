// `k8s.yaml`. Pulumi's older classes differ from the `v2` ones only in what transforms see.
import { unsupported } from "../../unsupported.js";
import type { Group, Manifest } from "../group.js";
import * as v2 from "./v2.js";

export type { ConfigFileArgs as ConfigFileOpts, ConfigGroupArgs as ConfigGroupOpts } from "./v2.js";
export { v2 };

export class ConfigFile extends v2.ConfigFile {
  protected static override readonly olderToken = "kubernetes:yaml:ConfigFile";
}

export class ConfigGroup extends v2.ConfigGroup {
  protected static override readonly olderToken = "kubernetes:yaml:ConfigGroup";
}

/** A transformation: applied counts as done. */
export function skipAwait({ metadata }: Manifest): void {
  metadata.annotations = { ...metadata.annotations, "pulumi.com/skipAwait": "true" };
}

export const CollectionComponentResource = unsupported(
  "k8s.yaml.CollectionComponentResource",
  "Extend k8s.yaml.v2.ConfigGroup.",
);
export type CollectionComponentResource = Group;
export const parse = unsupported("k8s.yaml.parse", "Write new k8s.yaml.v2.ConfigGroup(name, args).resources.");
export const getChildOpts = unsupported(
  "k8s.yaml.getChildOpts",
  "Pass { parent }: a child inherits its parent's options.",
);
export const getInvokeOpts = unsupported("k8s.yaml.getInvokeOpts", "Remove the call: kdeploy invokes no provider.");
