// What a stack's methods give. With several clusters each report keeps its shape, covers them all, and gains `clusters`.
import type { EngineEvent, Failure, Health, Result } from "../engine/events.js";
import type { Change, ObjectName, Plan, Step } from "../plan/plan.js";
import type { RevisionSummary } from "../state/document.js";

/** `context` is set only where a call is about several clusters. */
export type InContext<T> = T & { context?: string };

export interface StackPlan extends Plan {
  steps: InContext<Step>[];
  /** The contexts of each wave. */
  waves?: string[][];
  clusters?: Plan[];
}

/** `skipped`: the run stopped before this cluster's wave, and wrote nothing there. */
export interface ClusterResult extends Omit<Result, "status"> {
  context: string;
  status: Result["status"] | "skipped";
}

export interface StackResult extends Result {
  failures: InContext<Failure>[];
  clusters?: ClusterResult[];
}

/** With several clusters, the first `plan` and the last `result` are about them all, and have no `context`. */
export type StackEvent = InContext<
  | Exclude<EngineEvent, { type: "plan" | "result" }>
  | { type: "plan"; plan: StackPlan }
  | { type: "result"; result: StackResult }
>;

/** An image that `--image` has set, and that stays in later runs. */
export interface KeptImage {
  ref: string;
  /** The input's own image. */
  replaces: string;
  /** The REFs of the objects that have it. */
  objects: string[];
}

export interface StackStatus {
  stack: string;
  namespace: string;
  /** The last one. With several clusters, each has its own, and its own `undo`. */
  revision?: number;
  healthy: boolean;
  drifted: boolean;
  /** The command that undoes the drift. */
  undo?: string;
  objects: InContext<Health>[];
  images: InContext<KeptImage>[];
  clusters?: InContext<StackStatus>[];
}

/** One object that differs between two revisions. Secret values are masked, as in a plan. */
export interface ObjectDiff extends ObjectName {
  action: "create" | "update" | "delete";
  /** Set for a rendered file. */
  file?: string;
  changes?: Change[];
  /** For create. */
  manifest?: Step["manifest"];
}

export interface StackDiff {
  version: 1;
  stack: string;
  namespace: string;
  /** Absent where `to` is the first revision. */
  from?: RevisionSummary;
  to: RevisionSummary;
  objects: InContext<ObjectDiff>[];
  outputs: InContext<Change>[];
  /** What could not be compared. */
  notes: string[];
  clusters?: InContext<StackDiff>[];
}
