import type { ApiKind } from "../../cluster/discovery.js";
import type { Plan, Step } from "../../plan/plan.js";
import type { KubeObject } from "../../resource/object.js";
import type { Observed, ResolvedResource } from "../../resource/resource.js";
import type { Entry } from "../../state/document.js";
import type { Snapshot } from "../../state/state.js";
import type { HookRun } from "../hooks/planned.js";
import type { ApplyRequest } from "../send.js";
import type { Desired } from "../session.js";
import type { PlanContext } from "./context.js";

export const UNREADABLE = "this account may not read it";

/** The part of a step that does not depend on other steps. */
export type Outline = Omit<
  Step,
  "restartsPods" | "downtime" | "staleConsumers" | "alsoDeletes" | "dataLoss" | "outage" | "renamedFrom"
>;

/** How an object is replaced. */
export interface Replacement {
  /** `adopted`: the new object takes the pods over. `retired`: they serve until its own are ready. */
  pods: "adopted" | "retired" | "stopped";
  /** Why the pods cannot stay. */
  downtime?: string;
  /** The manifest itself allows that, as with the strategy Recreate. */
  downtimeAccepted?: boolean;
  /** Why existing claims cannot follow a changed template. */
  claimsStay?: string;
  /** The ReplicaSets that hold the retired pods. */
  replicaSets?: KubeObject[];
  /** The existing claims to expand, each with its new size. */
  expandClaims?: { claim: KubeObject; size: unknown }[];
  notes: string[];
}

/** What is to be done with an object of the input. */
export interface Decision extends ApplyRequest {
  /** With its values evaluated as far as they are known. */
  object: ResolvedResource;
  outline: Outline;
  live?: KubeObject;
  /** The live object as the write would leave it. */
  next?: KubeObject;
  /** What other objects and the outputs read of it. */
  predicted: Observed;
  /** Also true for some `same` steps: the apply then only settles who owns which field. */
  writes: boolean;
  replacement?: Replacement;
  /** The account may not read it. */
  unreadable?: boolean;
  /** A hook or a Job that is not to run: it stays as it is, in the cluster and in the state. */
  leftAlone?: boolean;
  /** The server's warnings that the plan shows. */
  warnings?: string[];
}

/** What the cluster deletes along with an object. */
export interface Cascade {
  /** Why that needs --allow-data-loss. */
  dataLoss?: string;
  /** REFs of the objects from outside the stack. */
  alsoDeletes?: string[];
  /** REFs of those among them that are protected. */
  protects?: string[];
  /** How many pods they run. */
  pods?: number;
}

/** What a step needs consent to. */
export interface Destructive extends Pick<Step, "dataLoss" | "outage" | "notes"> {
  /** How to get by without losing the data. */
  remedy?: string;
  /** The object itself gives consent, so the loss is only in `notes`. */
  disposable?: true;
}

export interface Planned extends Decision, Pick<Destructive, "remedy" | "disposable"> {
  step: Step;
  cascade?: Cascade;
}

/** An object that leaves the stack. Without `live` it has gone already. */
export interface Removal extends Pick<Destructive, "remedy" | "disposable"> {
  key: string;
  api?: ApiKind;
  entry: Entry;
  live?: KubeObject;
  /** Set if it is to be deleted. */
  step?: Step;
  cascade?: Cascade;
  /** Set if it stays in the cluster: why, and whether the stack's marks must come off it. `foreign`: it is somebody else's. */
  orphan?: { reason: string; unmark: boolean; foreign?: true };
}

/**
 * A ReplicaSet that served while its Deployment was replaced, and is deleted once the new Deployment is ready.
 * Or a ReplicaSet or Pod whose owner was never created again, and now leaves the stack.
 */
export interface Retiring {
  ownerKey: string;
  child: KubeObject;
  /** Set if an earlier run left it, so that the plan shows its deletion. */
  step?: Step;
}

/** A plan, with all that carrying it out takes. Unlike the plan, it holds secret values. */
export interface Proposal {
  plan: Plan;
  desired: Desired;
  snapshot: Snapshot;
  planned: Map<string, Planned>;
  removals: Removal[];
  /** The steps of objects that have left the input, and stay in the stack while a workload needs them. */
  inUse: Step[];
  retiring: Retiring[];
  /** The hooks of charts that are no objects of the stack. */
  hooks: HookRun[];
  context: PlanContext;
  /** Objects outside the stack that members depend on. */
  outside: Map<string, { api: ApiKind; live: KubeObject }>;
}

/** Whether carrying the proposal out writes to any object. */
export function writesObjects({ planned, removals, retiring, hooks, context }: Proposal): boolean {
  return (
    context.namespaceMissing ||
    retiring.length + hooks.length > 0 ||
    removals.some(({ step, orphan }) => step || orphan) ||
    [...planned.values()].some(({ writes }) => writes)
  );
}
