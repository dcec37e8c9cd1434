import type { ApiKind } from "../../cluster/discovery.js";
import type { Step } from "../../plan/plan.js";
import type { ResolvedResource } from "../../resource/resource.js";

/** One run of a hook that is no object of the stack. */
export interface HookRun {
  /** The key of its release's record. */
  release: string;
  /** Such as `pre-delete`. */
  event: string;
  /** How many of its phase's hooks that are objects of the stack run before it. */
  position: number;
  object: ResolvedResource;
  /** Undefined if the cluster does not serve its kind yet. */
  api: ApiKind | undefined;
  step: Step;
}
