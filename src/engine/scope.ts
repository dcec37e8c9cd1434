// The kind and the reach of a run. It is worked out here, once, and every other rule reads the answers.
import { namesRelease, parseRef } from "../resource/identity.js";
import { releaseInKey } from "../resource/release.js";

export type RunKind =
  | { kind: "up" | "destroy" }
  | { kind: "rollback"; revision: number }
  /** The rollback of a failed run, which nobody confirms. It may delete only the keys that the failed run `created`. */
  | { kind: "undo"; revision: number; created: ReadonlySet<string> };

export interface Scope {
  kind: RunKind["kind"];
  /** As the history names the run. */
  command: string;
  /** The revision that the run goes back to. */
  restores: number | undefined;
  /** The REFs of `--target`. */
  targets: string[];
  /** No `--target` narrows the run. */
  whole: boolean;
  /** Whether the run reaches all that a stored value is about: it is whole, or `--target` reaches the value's release. */
  covers(storedKey: string): boolean;
  /** Whether the run decides on an object that has left the input, though no `--target` names it. */
  sweeps(key: string): boolean;
  /** Set if what has left the input stays in the stack: the hint that says how to delete it. */
  keeps: string | undefined;
  /** What has left the input is deleted, and the stack goes on. */
  prunes: boolean;
  /** After the run the stack holds its input, and nothing else. */
  replacesInput: boolean;
  /** After the run there is no stack. */
  removesStack: boolean;
  mayDelete(key: string): boolean;
  /** Whether a Job may run. Going back must not repeat an old migration on a newer database, unless a person asks. */
  runsJob(targeted: boolean): boolean;
}

export function scopeOf(run: RunKind, reach: { targets?: string[]; keeps?: string } = {}): Scope {
  const { kind } = run;
  const { targets = [] } = reach;
  const restores = "revision" in run ? run.revision : undefined;
  const keeps = kind === "destroy" ? undefined : reach.keeps;
  const whole = targets.length === 0;
  const prunes = kind !== "destroy" && keeps === undefined;
  return {
    kind,
    command: restores ? `rollback to ${restores}` : kind,
    restores,
    targets,
    whole,
    covers: (key) => whole || targets.some((text) => namesRelease(parseRef(text), releaseInKey(key))),
    sweeps: () => whole,
    keeps,
    prunes,
    replacesInput: prunes && whole,
    removesStack: kind === "destroy" && whole,
    mayDelete: (key) => run.kind !== "undo" || run.created.has(key),
    runsJob: (targeted) => kind === "up" || (kind === "rollback" && targeted),
  };
}
