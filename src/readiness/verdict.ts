import type { Cause } from "./cause.js";
import type { PodView } from "./pod-view.js";

/** Something that looks wrong while an object is not ready. */
export interface Issue {
  cause: Cause;
  /**
   * `transient`: shown, never fatal. `suspect`: the rest of the run may still fix it, see `isConclusive`.
   * `certain`: nothing but a new manifest will.
   */
  severity: "transient" | "suspect" | "certain";
  /** When the last failed try began. Absent while a suspect issue has not happened often enough to be fatal. */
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
  /** The log that explains it: which run of the container, from 1, and whether the kubelet calls that the previous one. */
  log?: { previous: boolean; run: number };
}

export interface Verdict {
  state: "ready" | "waiting" | "failed";
  message: string;
  issues: Issue[];
  /** It passes, but the user should know why. */
  note?: string;
  /** It passes, but probably not as the user meant. */
  warning?: Pick<Cause, "reason" | "message" | "hint">;
  /** The verdict may change at this time with no event. */
  recheckAt?: number;
  /** It may be ready already: a read that decides is under way. */
  unsure?: boolean;
  /** It only has to stay as it is until this time, which the timeout does not cut short. */
  heldUntil?: number;
  /** It waits for the stack's own operator, so it can fix nothing for others. */
  passive?: boolean;
  /** It is ready with no pod running. */
  idle?: boolean;
  /** For a ready workload: whether a pod is one that its present template has not made. */
  isOld?(pod: PodView): boolean;
  /** For a ready workload: whether an exit is one that the change itself has caused. */
  expects?(issue: Issue): boolean;
  /** Pods that block the rollout until someone deletes them. */
  blockers?: string[];
}

export const ready = (message = "ready", more?: Partial<Verdict>): Verdict => ({
  state: "ready",
  message,
  issues: [],
  ...more,
});

export const noted = (note: string): Verdict => ready(note, { note });

export const waiting = (message: string, more?: Partial<Verdict>): Verdict => ({
  state: "waiting",
  message,
  issues: [],
  ...more,
});

export const failed = (cause: Cause, issues: Issue[] = []): Verdict => ({
  state: "failed",
  message: cause.message,
  issues: [...issues, { cause, severity: "certain" }],
});

export const transient = (cause: Cause, about?: string): Issue => ({ cause, severity: "transient", about });

const SEVERITY_ORDER = { certain: 0, suspect: 1, transient: 2 };

/** One issue for each distinct cause, gravest first, with the number of pods that share it. */
export function distinct(issues: Issue[]): Issue[] {
  const groups = new Map<string, { first: Issue; pods: Set<string> }>();
  const ordered = issues.toSorted(
    (a, b) =>
      SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
      (b.triedAt ?? 0) - (a.triedAt ?? 0) ||
      (b.log?.run ?? 0) - (a.log?.run ?? 0),
  );
  for (const issue of ordered) {
    const group = groups.get(signature(issue.cause)) ?? { first: issue, pods: new Set<string>() };
    groups.set(signature(issue.cause), group);
    if (issue.cause.pod) group.pods.add(issue.cause.pod);
  }
  return [...groups.values()].map(({ first, pods }) =>
    pods.size > 0
      ? { ...first, cause: { ...first.cause, podCount: Math.max(pods.size, first.cause.podCount ?? 0) } }
      : first,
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
