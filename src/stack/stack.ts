import type { Health, Result } from "../engine/events.js";
import type { Plan } from "../plan/plan.js";
import type { RevisionSummary } from "../state/document.js";
import type { DestroyOptions, PreviewOptions, RollbackOptions, UpOptions } from "./options.js";

export interface StackStatus {
  stack: string;
  namespace: string;
  healthy: boolean;
  objects: Health[];
}

/** One stack. Each call reads the input and the cluster anew, and leaves no connection open. */
export interface Stack {
  /** The document of `preview -o json`. */
  preview(options?: PreviewOptions): Promise<Plan>;
  /** The `result` of `up -o json`. A rollout that fails is a result, not an error. */
  up(options?: UpOptions): Promise<Result>;
  destroy(options?: DestroyOptions): Promise<Result>;
  /** By default, to the last good revision that differs from the present one. */
  rollback(revision?: number, options?: RollbackOptions): Promise<Result>;
  status(): Promise<StackStatus>;
  /** Secret values are `(secret)` without `showSecrets`. */
  outputs(options?: { showSecrets?: boolean }): Promise<Record<string, unknown>>;
  /** Oldest first. */
  history(): Promise<RevisionSummary[]>;
}
