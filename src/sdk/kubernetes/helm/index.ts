// `k8s.helm`. Pulumi's `v2.Chart` takes what its `v3.Chart` takes.
export * as v2 from "./v3.js";
export * as v3 from "./v3.js";
export * as v4 from "./v4.js";
