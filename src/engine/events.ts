import type { Action, DriftedField, ObjectName, Plan } from "../plan/plan.js";
import type { Cause } from "../readiness/cause.js";
import type { Problem, Source } from "../resource/errors.js";

// What the engine tells its caller: plain JSON, secrets masked. Text from the cluster may still hold control characters.

export type { Cause };

/** `blocked`: waits for another object. `done`, `failed` and `skipped` are final. */
export type Phase = "blocked" | "applying" | "waiting" | "deleting" | "done" | "failed" | "skipped";

export interface Failure extends ObjectName {
  source?: Source;
  /** One line: what went wrong or, on a timeout, what it was still waiting for. */
  message: string;
  timedOut: boolean;
  /** One for each distinct cause, however many replicas share it. */
  causes: Cause[];
}

export interface Result {
  status: "succeeded" | "failed" | "timed-out" | "interrupted" | "declined";
  /** The steps that were carried out to the end. */
  counts: Record<Action | "failed" | "skipped", number>;
  failures: Failure[];
  /** Secret values are SECRET. */
  outputs: Record<string, unknown>;
  /** What a person should know about a run that succeeded, as paragraphs. */
  notes?: string[];
  seconds: number;
  revision?: number;
}

export type EngineEvent =
  /** What the run as a whole is busy with, such as reading the cluster or waiting for a lock. */
  | { type: "activity"; message: string }
  /** A run may show more than one plan: after another run got in first, and when it rolls back. */
  | { type: "plan"; plan: Plan }
  /** The last plan was accepted. Each of its steps gets `step` events from here on. */
  | { type: "start" }
  | { type: "step"; key: string; phase: Phase; message?: string }
  /** Lines that a running Job has logged or, with no `key`, that a program or a credential plugin has printed. */
  | { type: "log"; key?: string; lines: string[] }
  | { type: "warning"; warning: Problem }
  /** Sent as soon as the failure is certain; the result repeats it. */
  | { type: "failure"; failure: Failure }
  | { type: "result"; result: Result };

/** How the engine tells and asks. */
export interface Observer {
  emit(event: EngineEvent): void;
  /** Asked after a `plan` event that has changes. Absent where the caller has agreed to any plan in advance. */
  confirm?(plan: Plan): Promise<boolean>;
  /** Takes the reason for a decision, under --verbose. */
  trace?(line: string): void;
}

/** How an object differs from what was deployed. One that somebody has deleted has `drift`, and no `changes`. */
export interface Drift {
  drift?: true;
  changes?: DriftedField[];
  /** Why there may be more drift than this. */
  unchecked?: string;
}

/** One object in `stack status`. */
export interface Health extends ObjectName, Drift {
  source?: Source;
  state: "ready" | "waiting" | "failed" | "missing";
  message: string;
  notes?: string[];
  causes: Cause[];
}
