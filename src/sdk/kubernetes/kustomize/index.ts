// `k8s.kustomize`. Pulumi's older class differs from the `v2` one only in what transforms see.
import * as v2 from "./v2.js";

export { v2 };

export class Directory extends v2.Directory {
  protected static override readonly olderToken = "kubernetes:kustomize:Directory";
}
