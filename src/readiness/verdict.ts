import type { Cause } from "./cause.js";

/** Something that looks wrong while an object is not ready. */
export interface Trouble {
  cause: Cause;
  /**
   * `passing`: shown, never fatal. `suspect`: the rest of the run may still mend it, see `ripensAt`.
   * `certain`: nothing but a new manifest will.
   */
  weight: "passing" | "suspect" | "certain";
  /** When the last failed try began. A suspect without it has not failed often enough to be judged. */
  triedAt?: number;
  /** How long after the run's last change a try must come to count. */
  settleMs?: number;
  /** What is missing is of a kind that operators create. */
  creatable?: boolean;
  /** Usual for a while, so it is reported only if the wait ends on it. */
  quiet?: boolean;
  /** It is about a pod that the rollout will replace. */
  old?: boolean;
  /** The UID of the object whose events explain it. */
  about?: string;
  /** Which run of the cause's container has the log that explains it. */
  log?: { previous: boolean; run: number };
}

export interface Verdict {
  state: "ready" | "waiting" | "failed";
  message: string;
  troubles: Trouble[];
  /** It passes, but the user should know why. */
  note?: string;
  /** It passes, but probably not as the user meant. */
  warning?: Pick<Cause, "message" | "hint">;
  /** The verdict may change at this time with no event. */
  recheckAt?: number;
  /** It may be ready already: a read that decides is under way. */
  unsure?: boolean;
  /** Pods that block the rollout until someone deletes them. */
  blockers?: string[];
}

export const ready = (message = "ready", more?: Partial<Verdict>): Verdict => ({
  state: "ready",
  message,
  troubles: [],
  ...more,
});

export const noted = (note: string): Verdict => ready(note, { note });

export const waiting = (message: string, more?: Partial<Verdict>): Verdict => ({
  state: "waiting",
  message,
  troubles: [],
  ...more,
});

export const failed = (cause: Cause, troubles: Trouble[] = []): Verdict => ({
  state: "failed",
  message: cause.message,
  troubles: [...troubles, { cause, weight: "certain" }],
});

export const passing = (cause: Cause, about?: string): Trouble => ({ cause, weight: "passing", about });

const WEIGHTS = { certain: 0, suspect: 1, passing: 2 };

/** One trouble for each distinct cause, gravest first, with the number of pods that share it. */
export function distinct(troubles: Trouble[]): Trouble[] {
  const groups = new Map<string, { first: Trouble; pods: Set<string> }>();
  const ordered = troubles.toSorted(
    (a, b) =>
      WEIGHTS[a.weight] - WEIGHTS[b.weight] ||
      (b.triedAt ?? 0) - (a.triedAt ?? 0) ||
      (b.log?.run ?? 0) - (a.log?.run ?? 0),
  );
  for (const trouble of ordered) {
    const group = groups.get(signature(trouble.cause)) ?? { first: trouble, pods: new Set<string>() };
    groups.set(signature(trouble.cause), group);
    if (trouble.cause.pod) group.pods.add(trouble.cause.pod);
  }
  return [...groups.values()].map(({ first, pods }) =>
    pods.size > 0 ? { ...first, cause: { ...first.cause, podCount: pods.size } } : first,
  );
}

/** The same for every replica that has the same fault, whatever its messages say of names and addresses. */
export function signature({ reason, container, exitCode, pod, message }: Cause): string {
  // One replica may be a crash ahead of another.
  return [
    reason === "Error" ? "CrashLoopBackOff" : reason,
    container,
    exitCode,
    pod && container ? "" : message.replaceAll(pod ?? "\0", ""),
  ].join("\n");
}
