import type { KubeObject } from "../resource/object.js";
import type { RevisionSummary } from "../state/document.js";
import type { DestroyOptions, ManifestsOptions, PreviewOptions, RollbackOptions, UpOptions } from "./options.js";
import type { InContext, StackDiff, StackPlan, StackResult, StackStatus } from "./reports.js";

/** One stack. Each call reads the input and the cluster anew, and leaves no connection open. */
export interface Stack {
  /** The document of `preview -o json`. */
  preview(options?: PreviewOptions): Promise<StackPlan>;
  /** The `result` of `up -o json`. A rollout that fails is a result, not an error. */
  up(options?: UpOptions): Promise<StackResult>;
  destroy(options?: DestroyOptions): Promise<StackResult>;
  /** By default, to the last good revision that differs from the present one. */
  rollback(revision?: number, options?: RollbackOptions): Promise<StackResult>;
  /** The objects of the input, with no cluster: for a unit test. A value that only a cluster gives is `(known after apply)`. */
  manifests(options?: ManifestsOptions): Promise<KubeObject[]>;
  status(): Promise<StackStatus>;
  /** Secret values are `(secret)` without `showSecrets`. With several clusters, each output is a map by context. */
  outputs(options?: { showSecrets?: boolean }): Promise<Record<string, unknown>>;
  /** Oldest first. */
  history(): Promise<InContext<RevisionSummary>[]>;
  /** What changed between two revisions. `to` is by default the last, and `from` the one before it. */
  diff(from?: number, to?: number): Promise<StackDiff>;
}
