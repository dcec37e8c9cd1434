import type { KubeObject } from "../../resource/object.js";

/** What a custom resource's status says, before time and the rest of the run are taken into account. */
export type Reading =
  | { state: "ready" }
  /** The object passes, and the user is told why that proves little. */
  | { state: "noted"; note: string }
  /** Its controller leaves it alone. `field`: the one in its spec that says so. `wasReady`: by the rest of its status. */
  | { state: "paused"; note: string; field?: string; wasReady?: boolean }
  /** The status gives no verdict, perhaps only for now. */
  | { state: "silent"; note: string }
  /** The status is about an older generation. */
  | { state: "stale" }
  | ({ state: "waiting" } & Obstacle)
  /** Without `settleMs` the failure is certain. With it, the controller gets that long after the run's last change. */
  | ({ state: "failed"; settleMs?: number } & Obstacle);

export interface Obstacle {
  reason: string;
  message: string;
  /** The status speaks of an error rather than of work in progress. */
  error?: boolean;
}

/** The rule for one operator. It returns undefined to leave the object to the general rule. */
export type OperatorRule = (object: KubeObject) => Reading | undefined;

export const READY: Reading = { state: "ready" };
export const STALE: Reading = { state: "stale" };
export const UNREPORTED: Reading = { state: "silent", note: "no controller has reported on it" };
export const NO_VERDICT: Reading = { state: "silent", note: "its status does not say whether it is ready" };

export const passesWith = (note: string): Reading => ({ state: "noted", note });

export const pausedWith = (note: string, wasReady = false): Reading => ({ state: "paused", note, wasReady });

export const waitsFor = ({ reason, message, error }: Obstacle): Reading => ({
  state: "waiting",
  reason,
  message,
  error,
});

export const failsWith = ({ reason, message }: Obstacle, settleMs?: number): Reading => ({
  state: "failed",
  reason,
  message,
  settleMs,
});

/** One statement of a status, as the general rule understands it. */
export interface Signal extends Obstacle {
  tone: Tone;
  /** `whole`: about the object itself. `part`: about one of its components or steps. */
  scope: "whole" | "part";
  /** The condition's type, or the field's path. */
  source: string;
}

/** `warning`: it works, with a reservation. `paused`: somebody has to act before it goes on. */
export type Tone = "good" | "warning" | "paused" | "busy" | "bad";

export const blocks = ({ tone }: { tone?: Tone }): boolean => tone === "bad" || tone === "busy";
