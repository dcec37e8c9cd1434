// A plan, as the executor sees it: a graph of six operations. Replacement, pruning, hooks and the stack's namespace are
// shapes in that graph. For example, a Job that must run again is: delete → await gone → apply → await ready → record.
import type { ApiKind } from "../../cluster/discovery.js";
import type { ObjectName, Step } from "../../plan/plan.js";
import type { Cause } from "../../readiness/cause.js";
import type { Problem } from "../../resource/errors.js";
import type { Identity } from "../../resource/identity.js";
import type { JsonObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResourceOptions } from "../../resource/options.js";
import type { EdgeKind, ResolvedResource, StoredValue } from "../../resource/resource.js";
import type { ApplyRequest, PatchRequest } from "../send.js";
import type { Change } from "../wait/contract.js";

/** One server-side apply, as the preview has settled it. */
export interface Write extends ApplyRequest {
  object: ResolvedResource;
  /** As the preview saw it. */
  live?: KubeObject;
  /** The server's warnings that the plan has shown. */
  warnings?: string[];
}

export interface Apply {
  do: "apply";
  write: Write;
  /** The object that has been deleted to make way. With `dryRun`, it is still there. */
  replaces?: KubeObject;
  /** A pruned object has been deleted to make way, and admission may take a moment to learn of that. */
  unblocked?: boolean;
  /** Only proves that the write will be accepted. */
  dryRun?: true;
  /** It makes no object of the stack: what is there is read first, and the state does not list the result. */
  untracked?: true;
  /** A namespace that has gone is no failure. */
  ifNamespaceExists?: boolean;
}

export interface Patch {
  do: "patch";
  api: ApiKind;
  id: Identity;
  patch: JsonObject;
  /** Does nothing unless the object has the stack's label. */
  ifLabelled?: true;
}

/** Applies a patch's fields to an object that exists, or else waits for the object. */
export interface PatchFields {
  do: "patch";
  fields: PatchRequest & Pick<Write, "warnings">;
  /** The patch leaves the stack, so a target that has gone is no failure. */
  leaves?: true;
}

export interface Delete {
  do: "delete";
  api: ApiKind;
  id: Identity;
  /**
   * `previewed`: exactly `live`, unless a change since the preview would have kept it out of the plan.
   * `ownerless`: exactly `live`, unless a controller has adopted it.
   * `own`: `live`, or whatever the stack has written under that name by then.
   */
  which: "previewed" | "ownerless" | "own";
  live?: KubeObject;
  mayLoseData: boolean;
  /** Leave the object's dependents, such as its pods. */
  orphan?: boolean;
  /** If a guard refuses the deletion, the object stays, and the run goes on with this warning and the guard's reason. */
  ifGuarded?: Problem;
  /** The write that takes its place. */
  successor?: Write;
}

/** `of` is the task that wrote or deleted the object. Without it, the object is as the preview saw it. */
export type Await =
  | { do: "await"; until: "ready"; write: Write; of?: string; skipAwait?: boolean; change?: Change }
  /** The target of a patch. */
  | { do: "await"; until: "patched"; patch: PatchRequest; live?: KubeObject; of?: string; change?: Change }
  | { do: "await"; until: "gone"; api: ApiKind; of: string; successor?: Write }
  /** A Job, whether it then succeeds or fails. */
  | { do: "await"; until: "ended"; write: Write }
  /** An object outside the stack. */
  | { do: "await"; until: "ready outside"; api: ApiKind; live: KubeObject; change?: Change; options?: ResourceOptions }
  /** All that the run has written is judged once more, and awaited again if it is no longer ready. */
  | { do: "await"; until: "still ready" }
  /** One look at whether a workload or a custom resource serves. With `awaited`, any available pod shows that. */
  | { do: "await"; until: "serving"; api: ApiKind; id: Identity; awaited: boolean };

/** What the state learns. */
export interface StateChange {
  /** A Job's entry in the journal, and the task that has awaited the Job. */
  job?: { subject: string; awaitedBy: string };
  /** The key of a Job that has completed. */
  completed?: string;
  /** The keys of objects that have left the stack. */
  left?: readonly string[];
  /** The key of a Deployment whose old ReplicaSets have gone. */
  retired?: string;
  stored?: Record<string, StoredValue>;
}

/** `now`: the next run could not find it out from the cluster, so it is stored at once, and not with the outcome. */
export type Operation =
  | Apply
  | Patch
  | PatchFields
  | Delete
  | Await
  | { do: "file"; carryOut(): void }
  | { do: "record"; progress: StateChange; now?: boolean };

export interface Task {
  id: string;
  /** Without an operation, a task only joins its edges, so that many tasks can wait for many through one edge each. */
  operation?: Operation;
  /** It is skipped unless each of these succeeds. */
  needs?: string[];
  /** These must have ended, however. */
  after?: string[];
  /** It is skipped unless one of these has failed. */
  onFailureOf?: string[];
  /** It is skipped if one of these has failed. They may have been skipped. */
  unlessFailureOf?: string[];
  /** It is skipped if any step of the run has failed or been skipped by then. */
  ifClean?: true;
  /** It starts even after Ctrl-C, as the create that follows a delete does. */
  outlastsInterrupt?: true;
  /** The row that people see. It is done when all of its tasks are. */
  step?: Step;
  /** For a task with no row: the object that its failure is reported for. */
  about?: ObjectName;
  /** The object's own timeout. */
  timeout?: string;
  /** What the rows that wait for this task say. */
  blocks?: string;
  /** What the rows that need this task say, if it does not succeed. */
  unmet?: string;
  /** What its failure means for the cluster or the run. */
  consequence?: Cause;
  /** Told if it succeeds. */
  warns?: Problem;
  /** The run can succeed though this task is skipped, and then gives the warning, if any. */
  maySkip?: { warning?: Problem };
}

export function isWrite({ operation }: Task): boolean {
  return operation !== undefined && operation.do !== "await" && operation.do !== "record";
}

/** The id of the task that gives an object of the stack once it exists, or is ready. */
export const milestoneOf = (key: string, when: EdgeKind) => `${when} ${key}`;

export const edgesOfTask = ({ needs = [], after = [], onFailureOf = [], unlessFailureOf = [] }: Task) => [
  ...needs,
  ...after,
  ...onFailureOf,
  ...unlessFailureOf,
];

/** Collects tasks, in stages. */
export class TaskList {
  readonly tasks: Task[] = [];
  #stageStart = 0;

  /** Gives the task's id. */
  add(task: Task): string {
    this.tasks.push(task);
    return task.id;
  }

  idsFrom(index: number): string[] {
    return this.tasks.slice(index).map(({ id }) => id);
  }

  /** A deletion, and the wait until the object and its pods have gone. `shared` is for both. Gives the wait's id. */
  addDeletion(id: string, operation: Delete, edges: Omit<Task, "id">, shared: Omit<Task, "id">): string {
    const { api, successor } = operation;
    const of = this.add({ ...shared, ...edges, id: `delete ${id}`, operation });
    return this.add({
      ...shared,
      id: `gone ${id}`,
      operation: { do: "await", until: "gone", api, of, successor },
      needs: [of],
    });
  }

  /** Records how a Job that runs once has ended. Gives the id of the task that records its success. */
  addJobRecords(subject: string, awaitedBy: string, completed?: string): string {
    const job = { subject, awaitedBy };
    this.add({
      id: `failed ${awaitedBy}`,
      operation: { do: "record", progress: { job } },
      onFailureOf: [awaitedBy],
      outlastsInterrupt: true,
    });
    return this.add({
      id: `done ${awaitedBy}`,
      operation: { do: "record", progress: { job, completed }, now: true },
      needs: [awaitedBy],
      outlastsInterrupt: true,
    });
  }

  /** Ends a stage, with a task that succeeds once all tasks so far have ended, unless a step has gone wrong. */
  endStage(id: string, unmet = "not deleted, because of the failure"): string {
    const after = this.idsFrom(this.#stageStart);
    this.#stageStart = this.tasks.length;
    return this.add({ id, after, ifClean: true, unmet });
  }
}
