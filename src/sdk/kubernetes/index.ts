// The `kdeploy/kubernetes` module.
import * as charts from "./helm.js";
import * as olderCharts from "./helm-v3.js";
import * as kustomizations from "./kustomize.js";
import * as manifests from "./yaml.js";

export * as apiextensions from "./apiextensions.js";
export * from "./generated/kinds.js";
export { Provider, type ProviderArgs } from "./provider.js";
export { TypedResource } from "./typed-resource.js";
export * as types from "./types.js";

export namespace yaml {
  export import v2 = manifests;
  export import ConfigFile = manifests.ConfigFile;
  export import ConfigGroup = manifests.ConfigGroup;
}

export namespace kustomize {
  export import v2 = kustomizations;
  export import Directory = kustomizations.Directory;
}

export namespace helm {
  export import v3 = olderCharts;
  export import v4 = charts;
}
