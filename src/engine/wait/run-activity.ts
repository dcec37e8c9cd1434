import { isConclusive, type RunHistory } from "../../readiness/certainty.js";
import type { Issue } from "../../readiness/verdict.js";

/** How long an object with a suspect issue may delay the verdicts on others: the kubelet's longest back-off (5 min), plus a try. */
export const NEXT_TRY_MS = 330_000;
/** How long nothing must move before what has not started is taken to be blocked. */
const STANDSTILL_MS = 1000;

interface Suspects {
  suspects: Issue[];
  since: number;
}

/** Knows whether anything in the run could still fix a suspect issue. It reads no clock. */
export class RunActivity {
  readonly #history: RunHistory;
  #writes = 0;
  /** Undefined until the first write or wait, which can come long after the start. */
  #movedAt: number | undefined;
  readonly #healthy = new Set<string>();
  readonly #withSuspects = new Map<string, Suspects>();
  /** The answer of `#allTried` at a time, because every suspect asks at each tick. */
  #memo: { now: number; done: boolean } | undefined;

  constructor(startedAt: number) {
    this.#history = { startedAt, changedAt: 0, operatorAt: 0 };
  }

  beginWait(now: number): void {
    this.#movedAt ??= now;
  }

  beginWrite(): void {
    this.#writes++;
  }

  endWrite(now: number): void {
    this.#writes--;
    this.changed(now, false);
  }

  /** An object was written or became ready at this time. A failure fixes nothing, so it does not count as a change. */
  changed(at: number, operator: boolean): void {
    const history = this.#history;
    history.changedAt = Math.max(history.changedAt, at);
    if (operator) history.operatorAt = Math.max(history.operatorAt, at);
    this.#movedAt = Math.max(this.#movedAt ?? 0, at);
    this.#memo = undefined;
  }

  /** Something that others may depend on is waiting, with these issues. */
  waiting(who: string, issues: Issue[], now: number): void {
    const suspects = issues.filter(({ severity }) => severity !== "transient");
    if (suspects.length === 0) {
      this.#withSuspects.delete(who);
      this.#healthy.add(who);
      return;
    }
    this.#healthy.delete(who);
    if (!suspects.some((issue) => isConclusive(issue, this.#history, now))) this.#memo = undefined;
    this.#withSuspects.set(who, { suspects, since: this.#withSuspects.get(who)?.since ?? now });
  }

  ended(who: string): void {
    this.#healthy.delete(who);
    this.#withSuspects.delete(who);
    this.#memo = undefined;
  }

  /** The issues that end a wait now. `dependents` wait for the suspect object, so they cannot fix it. */
  fatal(issues: Issue[], now: number, dependents: string[] = []): Issue[] {
    const still = () =>
      this.#writes === 0 && this.#healthy.size === dependents.filter((who) => this.#healthy.has(who)).length;
    return issues.filter(
      (issue) =>
        issue.severity === "certain" ||
        (issue.severity === "suspect" && isConclusive(issue, this.#history, now) && still() && this.#allTried(now)),
    );
  }

  standstill(now: number): boolean {
    return this.#writes === 0 && this.#healthy.size === 0 && now >= (this.#movedAt ?? now) + STANDSTILL_MS;
  }

  /** An object with a suspect issue may recover at its next try, and then be what another object needs. */
  #allTried(now: number): boolean {
    if (this.#memo?.now === now) return this.#memo.done;
    let done = true;
    for (const { suspects, since } of this.#withSuspects.values()) {
      const spent = now >= Math.max(since, this.#history.changedAt) + NEXT_TRY_MS;
      done = spent || suspects.some((issue) => issue.severity === "certain" || isConclusive(issue, this.#history, now));
      if (!done) break;
    }
    this.#memo = { now, done };
    return done;
  }
}
