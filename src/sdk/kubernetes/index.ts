// The `kdeploy/kubernetes` module.
import * as charts from "./helm.js";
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

export namespace helm.v4 {
  export import Chart = charts.Chart;
  export type ChartArgs = charts.ChartArgs;
}

export namespace helm.v3 {
  export import Chart = charts.ChartV3;
}
