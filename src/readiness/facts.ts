import type { KubeObject } from "../resource/object.js";
import type { PodView } from "./pod-view.js";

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
  /** Whether this run wrote the object, just before `since`. */
  written: boolean;
  /** Something may be broken though it looks ready, as after a run that failed: the pods are worth a look. */
  lastRunFailed?: boolean;
  /** When the object was last seen to change; `since` if it has not. */
  changedAt: number;
  /** A workload's pods of every revision; for a Pod, itself. */
  pods(): Seen<PodView[]>;
  /** When one of those pods was last seen to go. */
  podLeftAt(): number;
  /** The ReplicaSet that has a Deployment's present template. */
  newReplicaSet(): Seen<KubeObject | undefined>;
  /** Oldest first. */
  warnings(uid: string | undefined): Seen<Warning[]>;
  /** Whether a ConfigMap, a Secret or its key was absent, at a time not long ago. */
  absent(ref: ConfigRef): Seen<{ absent: boolean; at: number }>;
  /** A Service's endpoints; undefined before its first EndpointSlice. */
  endpoints(): Seen<{ ready: number; total: number } | undefined>;
  backendState(): BackendState;
  storageClass(name: string): Seen<KubeObject | undefined>;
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
