// `k8s.kustomize`. Pulumi's older class is the `v2` one.
export * as v2 from "./v2.js";
export { Directory } from "./v2.js";
