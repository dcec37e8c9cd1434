import type { Cluster, ObjectList } from "../../cluster/cluster.js";
import type { ApiKind } from "../../cluster/discovery.js";
import type { Cause } from "../../readiness/cause.js";
import type { Facts } from "../../readiness/facts.js";
import type { Problem } from "../../resource/errors.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { Secrets } from "../../resource/secrets.js";

export type Member = Pick<ResolvedResource, "key" | "id" | "manifest" | "options" | "source" | "patchManager">;

/** A LIST of the stack's members of one kind in one namespace. A watch can go on from it with no new LIST. */
export interface Listing extends ObjectList {
  api: ApiKind;
  namespace: string;
}

export interface WaitContext {
  cluster: Cluster;
  /** The label selector that every member matches once it is applied. */
  selector: string;
  /** Every object of the stack, also those that this run leaves alone. */
  members: Member[];
  /** The keys that this run is going to write. */
  changing: Set<string>;
  listings: Listing[];
  /** For objects with no `timeout` of their own. */
  timeoutMs: number;
  failFast: boolean;
  /** For changed workloads with no `stabilize` of their own. */
  stabilizeMs?: number;
  /** The last run did not see the whole stack ready, so a workload that looks ready may be between two crashes. */
  unverified: boolean;
  /** For logs, which are cut before they leave. All other text is scrubbed where it leaves the engine. */
  secrets: Secrets;
  /** Ends every wait as `abandoned`. */
  signal: AbortSignal;
  progress(key: string, message: string): void;
  warn(warning: Problem): void;
  /** Deletes an object for the waiter, which makes no write of its own. */
  deletePod(pod: KubeObject): Promise<void>;
  /** Takes the new log lines of a running Job that this run wrote, scrubbed and bounded. */
  log?(key: string, lines: string[]): void;
}

/** What a run's writes mean for the wait of one member. */
export interface Change extends Pick<Facts, "formerTemplates" | "replacesPods"> {
  /** The object as the preview saw it. */
  before?: KubeObject;
}

export type Outcome =
  /** `object` is the latest state seen, also of a Job that its TTL has since removed. */
  | {
      state: "ready";
      object: KubeObject;
      note?: string;
      /** This run changed the workload, and none of its containers has a readiness probe: only its start was seen. */
      unprobed?: true;
    }
  | { state: "failed" | "timed-out"; message: string; causes: Cause[] }
  /** There is no point in waiting on: the run was interrupted, or what it waits on has failed. */
  | { state: "abandoned"; message: string };

export interface Waiter {
  /**
   * Runs a member's write. While it runs, the run counts as making progress; and nothing that happens to the
   * object afterwards is missed, even if it is gone again at once.
   */
  writing<T>(member: Member, api: ApiKind, write: () => Promise<T>): Promise<T>;
  /** Waits for a member. `current` is the answer to its write or, if it was not written, the listed object. */
  ready(member: Member, api: ApiKind, current: KubeObject, change?: Change): Promise<Outcome>;
  /** Judges all that the run has written once more. Gives, by key, the outcomes of those that were no longer ready. */
  lookAgain(): Promise<Map<string, Outcome>>;
  /** Waits for an object outside the stack, which does not match the selector. */
  readyOutside(api: ApiKind, current: KubeObject, change?: Change, options?: Member["options"]): Promise<Outcome>;
  /** Waits until the object with this UID is gone. It may not match the selector. A stuck one names its finalizers. */
  gone(api: ApiKind, object: KubeObject, timeoutMs?: number): Promise<Outcome>;
  /** A member will not become ready in this run, because its write failed or was never started. */
  giveUp(key: string): void;
  close(): void;
}
