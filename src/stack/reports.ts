// What a stack's methods give. With several clusters or projects each report keeps its shape, covers them all, and gains
// `clusters` or `projects`, which hold each one's own report.
import type { EngineEvent, Failure, Health, Result } from "../engine/events.js";
import type { Change, ObjectName, Plan, Step } from "../plan/plan.js";
import type { RevisionSummary } from "../state/document.js";

/** Which of a call's stacks something is about. */
export interface Place {
  /** The project's folder, set only at a repository's root. */
  project?: string;
  /** Set only where the stack has several clusters. */
  context?: string;
}

export type InContext<T> = T & Place;

export interface StackPlan extends Plan {
  steps: InContext<Step>[];
  /** The contexts of each wave. */
  waves?: string[][];
  clusters?: Plan[];
  /** Each after the projects that it `needs`. */
  projects?: (StackPlan & { project: string; needs: string[] })[];
}

/** `skipped`: the run stopped before this cluster's wave, and wrote nothing there. */
export interface ClusterResult extends Omit<Result, "status"> {
  context: string;
  status: Result["status"] | "skipped";
}

export interface ProjectResult extends Omit<StackResult, "status"> {
  project: string;
  status: ClusterResult["status"];
}

export interface StackResult extends Result {
  failures: InContext<Failure>[];
  clusters?: ClusterResult[];
  projects?: ProjectResult[];
}

/** With several clusters or projects, the first `plan` and the last `result` are about them all, and have no place. */
export type StackEvent = InContext<
  | Exclude<EngineEvent, { type: "plan" | "result" }>
  /** `asShown`: a project's plan once those that it needs are ready, if it does no more than the first plan showed. */
  | { type: "plan"; plan: StackPlan; asShown?: true }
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
  projects?: InContext<StackStatus>[];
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
  projects?: InContext<StackDiff>[];
}
