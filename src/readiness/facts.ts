import type { ObjectRef } from "../resource/delegation.js";
import type { JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import type { Container } from "./container.js";
import type { PodView } from "./pod-view.js";
import { createdAt } from "./status.js";

/** `loading`: asked for, and not here yet. `forbidden`: the account may not read it. */
export type Seen<T> = T | "loading" | "forbidden";

export const known = <T>(seen: Seen<T>): T | undefined =>
  seen === "loading" || seen === "forbidden" ? undefined : seen;

/** A Kubernetes Event of type Warning. */
export interface Warning {
  reason: string;
  message: string;
  container?: string;
  /** Its last occurrence. */
  at: number;
  firstAt?: number;
}

export interface EndpointCounts {
  ready: number;
  total: number;
  /** The names of the Service's ports that reach a ready endpoint. */
  ports?: string[];
}

/** What a node says of one run of a container, apart from its pod's status. */
export interface ExitWatch {
  /** When the watch ends. */
  until: number;
  exitedAt?: number;
}

export interface ConfigRef {
  kind: "ConfigMap" | "Secret";
  name: string;
  key?: string;
}

/**
 * How the stack's workloads behind a Service, or those that mount a claim, are doing.
 * `none`: there are none. `idle`: none will run a pod that is worth waiting for.
 */
export type BackendState = "none" | "idle" | "coming" | "ready" | "failed";

/**
 * What a verdict may depend on, besides the object. Times are milliseconds by the server's clock.
 * The functions are lazy: what no verdict asks for is never fetched, so ask only when it matters.
 */
export interface Facts {
  now: number;
  /** When the wait began. */
  since: number;
  /** When the wait times out. */
  deadline?: number;
  /** The object as the input declares it. */
  manifest?: KubeObject;
  /** Whether this run wrote the object just before `since`, or else the workload or config that it rolls out. */
  written: boolean;
  /** The object itself is as it was, so its status need not change. */
  onlyTargetWritten?: boolean;
  /** No run has seen the object ready as it is now, so its status alone is not trusted. */
  unverified?: boolean;
  /** Set if this run has changed what an existing workload's pods run: its pod templates as they were. */
  formerTemplates?: JsonObject[];
  /** Its new pods take the place of running ones. */
  replacesPods?: boolean;
  /** When the object was last seen to change; `since` if it has not. */
  changedAt: number;
  /** The object as it was before this run wrote it, if that is known. */
  beforeWrite(): KubeObject | undefined;
  /** Its own pod templates, or those of the workload that it rolls out. */
  templates(): JsonObject[];
  /** A workload's pods of every revision; for a Pod, itself; for a custom resource, those that it owns at any depth. */
  pods(): Seen<PodView[]>;
  /** Those of its pods that a node refused or evicted, also if their controller has deleted them since. */
  failedPods(): PodView[];
  /** When one of those pods was last seen to go. */
  podLeftAt(): number;
  /** Watches a running container until this time, or for long enough to hear from its node. */
  watchExit(container: Container, until: number): ExitWatch;
  /** The ReplicaSet that has a Deployment's present template. */
  newReplicaSet(): Seen<KubeObject | undefined>;
  /** Oldest first. */
  warnings(uid: string | undefined): Seen<Warning[]>;
  /** Whether a ConfigMap, a Secret or its key was absent, at a time not long ago. */
  absent(ref: ConfigRef): Seen<{ absent: boolean; at: number }>;
  /** A Service's endpoints; undefined before its first EndpointSlice. */
  endpoints(): Seen<EndpointCounts | undefined>;
  backendState(): BackendState;
  /** The pod templates of the stack's workloads behind a Service. */
  backendTemplates(): JsonObject[];
  /** When the last of the servers with no probe that a workload may call became ready in this run; else 0. */
  serversReadyAt(): number;
  /** When the stack's operators of a custom resource can first act on it: Infinity until they are ready, 0 with none. */
  operatorsActAt(onlyNew?: boolean): number;
  /** Some of the cluster's other objects of a custom resource's kind. */
  othersOfKind(): Seen<KubeObject[]>;
  /** The custom resources that it owns, at any depth. */
  owned(): KubeObject[];
  /** The Deployments, StatefulSets and DaemonSets that it owns itself. */
  ownedWorkloads(): Seen<KubeObject[]>;
  /** The facts of this wait, for one of those. */
  about(owned: KubeObject): Facts;
  /** Another object, in its namespace or in none, as it was not long ago. */
  lookUp(ref: ObjectRef): Seen<KubeObject | undefined>;
  /** The entry of `spec.versions` in a custom resource's CRD. */
  definition(): Seen<JsonObject | undefined>;
  /** Whether a custom resource's kind has a status for a controller to write. */
  hasStatus(): Seen<boolean>;
}

/** How long something may take before it is worth reading its events. */
const SLOW_MS = 1500;

/** An object's warnings, once the wait has gone on for long enough to look wrong. */
export function lateWarnings(facts: Facts, uid: string | undefined): Warning[] {
  return facts.now < facts.since + SLOW_MS ? [] : (known(facts.warnings(uid)) ?? []);
}

/** When `lateWarnings` starts to answer, if that is still to come. */
export function slowAt(facts: Facts): number | undefined {
  return facts.now < facts.since + SLOW_MS ? facts.since + SLOW_MS : undefined;
}

/** An object can be a moment older than the answer to the write that caused it, and its time is cut to whole seconds. */
export const isMadeSinceWrite = (object: KubeObject, { since }: Facts): boolean => createdAt(object) >= since - 2000;
