import type { ApiKind } from "../../cluster/discovery.js";
import type { Graph } from "../../graph/graph.js";
import type { Plan, Step } from "../../plan/plan.js";
import type { KubeObject } from "../../resource/object.js";
import type { Observed, ResolvedResource } from "../../resource/resource.js";
import type { Entry } from "../../state/document.js";
import type { Snapshot } from "../../state/state.js";
import type { LiveObjects } from "../live-objects.js";
import type { ApplyRequest } from "../send.js";
import type { Desired } from "../session.js";

export const UNREADABLE = "this account may not read it";

/** An object of the input, with what the preview found out about it. */
export interface Planned extends ApplyRequest {
  /** With its values evaluated as far as they are known. */
  object: ResolvedResource;
  step: Step;
  live?: KubeObject;
  predicted: Observed;
  /** Also true for some `same` steps: the apply then only settles who holds which field. */
  writes: boolean;
  /** The account may not read it. */
  unreadable?: boolean;
}

/** An object that leaves the stack. Without `live` it has gone already. */
export interface Removal {
  key: string;
  api?: ApiKind;
  entry: Entry;
  live?: KubeObject;
  /** Set if it is to be deleted. */
  step?: Step;
  /** Set if it stays in the cluster: why, and whether the stack's marks must come off it. `foreign`: it is somebody else's. */
  release?: { reason: string; unmark: boolean; foreign?: true };
}

/** A plan, with all that carrying it out takes. Unlike the plan, it holds secret values. */
export interface Proposal {
  plan: Plan;
  desired: Desired;
  snapshot: Snapshot;
  liveObjects: LiveObjects;
  graph: Graph;
  planned: Map<string, Planned>;
  removals: Removal[];
  /** Objects outside the stack that members depend on. */
  outside: Map<string, { api: ApiKind; live: KubeObject }>;
  /** The stack's own namespace has to be created before the state can be stored in it. */
  namespaceMissing: boolean;
}
