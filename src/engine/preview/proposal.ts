import type { ApiKind } from "../../cluster/discovery.js";
import type { Plan, Step } from "../../plan/plan.js";
import type { Problem } from "../../resource/errors.js";
import type { JsonObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import type { ReleaseRecord } from "../../resource/release.js";
import type { Observed, OnceOnly, ResolvedResource, StoredValue } from "../../resource/resource.js";
import type { Entry, Journal } from "../../state/document.js";
import type { Owners } from "../peers.js";
import type { ApplyRequest, PatchRequest } from "../send.js";
import type { Task, Write } from "../tasks/task.js";
import { isWrite } from "../tasks/task.js";
import type { PlanContext } from "./context.js";

export const UNREADABLE = "this account may not read it";

/** Begins the `unchecked` of a step whose object has been checked, and whose pods have not. */
export const PODS_UNCHECKED = "for its pods, ";

/** A problem that refuses the plan, unless it is only a warning. Its hint says what to do next. */
export type Finding = Problem & { warning?: true };

/** An object that has left the input, and stands in the way of one that is in it. */
export interface Blocker {
  key: string;
  /** The key of the object that it blocks. */
  blocks: string;
  /** What it holds that the other needs. Without this it refuses the other's write, or `undoes` it. */
  holds?: string;
  undoes?: true;
}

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
  /** A Job that is still running is deleted only once it has ended. */
  afterItEnds?: boolean;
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
  /** In place of the outline's changes, under `hideDiffs`. */
  shownChanges?: Step["changes"];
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
  /** For an on-release Job or a rerun that this run starts or awaits: what the journal is to say until it has succeeded. */
  once?: OnceOnly;
  /** Set under `--rerun`. `only`: the object would not change otherwise. */
  rerun?: "only" | "also";
  /** The server's warnings that the plan shows. */
  warnings?: string[];
  /** The objects to be pruned that made the server refuse the dry run. */
  blockers?: Blocker[];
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

/** An object that leaves the stack. Without `live` it has gone already. With neither `step` nor `orphan`, it is kdeploy's own. */
export interface Removal extends Pick<Destructive, "remedy" | "disposable"> {
  key: string;
  api?: ApiKind;
  entry: Entry;
  live?: KubeObject;
  /** Set if it is to be deleted. */
  step?: Step;
  cascade?: Cascade;
  /** The keys of the objects that cannot be written until it has gone. It is then deleted first, and not last. */
  precedes?: string[];
  /** The keys of its successors. It stays in the stack unless they are seen to serve. */
  awaits?: string[];
  /** It is deleted without its dependents, which the input still has. */
  disowns?: boolean;
  /** Set if it stays in the cluster: why, and whether the stack's marks must come off it. `foreign`: it is somebody else's. */
  orphan?: { reason: string; unmark: boolean; foreign?: true };
}

/** What is to be done with a patch of the input. `live` is its target. */
export interface PlannedPatch
  extends PatchRequest,
    Pick<Planned, "step" | "live" | "predicted" | "writes" | "warnings"> {}

/** The apply of a patch that the plan shows as a change. `live` is its target. */
export type PatchChange = PatchRequest & Pick<Planned, "step" | "live">;

/** A patch that leaves the stack. `live` is its target. */
export interface LeavingPatch extends Pick<Removal, "key" | "entry" | "live" | "step" | "orphan"> {
  /** The apply that gives its fields up. Absent if it holds none that can go. */
  write?: PatchRequest;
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

/** A release that a live Rollout or Canary carries out, once the run has written its sources. */
export interface DelegatedRelease {
  key: string;
  api: ApiKind;
  live: KubeObject;
  /** The keys of the workload and of the tracked config, as far as they change. */
  sources: string[];
  /** Absent if the release is an earlier run's. */
  formerTemplates?: JsonObject[];
}

/** One run of a chart's hook. */
export interface Hook {
  object: ResolvedResource;
  /** It is an object of the stack, and is planned as one. Any other is a delete or rollback hook, or shares its name. */
  member: boolean;
  /** For a Job or a Pod: its name in the journal. */
  subject?: string;
  /** An earlier run has done it for this release. Only its clean-up may be left. */
  done: boolean;
  /** It is done, and its name has gone to a later run of its Job. */
  superseded?: boolean;
  /** The rest is for a hook that is no member. Its row in the plan, unless it is done. */
  step?: Step;
  /** Absent if an object of the stack stands in for it. */
  write?: Write;
  /** The run that was stopped has started it, so it is only awaited. */
  started?: boolean;
  /** It borrows an object of the stack. If that has other content, this write puts the content back. */
  borrows?: { restore?: Write };
}

/** The hooks of one event of one release, in the order in which they run. */
export interface HookSequence {
  /** The key of the release's record. */
  release: string;
  record: ReleaseRecord;
  /** Such as `pre-delete`. */
  event: string;
  hooks: Hook[];
}

/** A plan, with all that carrying it out takes. Unlike the plan, it holds secret values. */
export interface Proposal extends PlanContext {
  planned: Map<string, Planned>;
  removals: Removal[];
  plannedPatches: Map<string, PlannedPatch>;
  leavingPatches: LeavingPatch[];
  /** The objects that have left the input, and stay in the stack for now. */
  kept: { step: Step; entry: Entry }[];
  /** What the plan would break, and the pods that could not start. */
  foreseen: Finding[];
  retiring: Retiring[];
  phases: HookSequence[];
  /** Objects outside the stack that members depend on. */
  outside: Map<string, { api: ApiKind; live: KubeObject }>;
  delegated: DelegatedRelease[];
  /** Among several projects: where what leaves this stack may have gone. */
  moved?: Owners;
  /** The stored values that the run brings. */
  stored: Record<string, StoredValue>;
  plan: Plan;
  tasks: Task[];
  /** What the run records before its first write. */
  journal: Journal;
}

/** What a preview has decided, before it is put in order. */
export type Decided = Omit<Proposal, "plan" | "tasks" | "journal">;

/** The input's objects and patches that the run covers, by key. */
export const allPlanned = ({ planned, plannedPatches }: Decided): Map<string, Planned | PlannedPatch> =>
  plannedPatches.size > 0 ? new Map<string, Planned | PlannedPatch>([...planned, ...plannedPatches]) : planned;

/** Whether carrying the proposal out writes to any object. */
export function writesObjects({ tasks, plan, namespaceMissing, leavingPatches }: Proposal): boolean {
  return namespaceMissing || plan.released.length + leavingPatches.length > 0 || tasks.some(isWrite);
}
