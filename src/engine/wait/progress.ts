import { isRipe, type RunHistory } from "../../readiness/certainty.js";
import type { Trouble } from "../../readiness/verdict.js";

/** How long a suspect can hold back the verdict on others: the kubelet's longest back-off, and a try. */
export const BENEFIT_MS = 330_000;
/** How long nothing must move before what has not started is taken to be blocked. */
const STANDSTILL_MS = 1000;

interface Troubled {
  suspects: Trouble[];
  since: number;
}

/** Knows whether anything in the run could still mend a suspect trouble. It reads no clock. */
export class Progress {
  readonly #history: RunHistory;
  #writes = 0;
  #movedAt: number;
  readonly #healthy = new Set<string>();
  readonly #troubled = new Map<string, Troubled>();
  /** The answer of `#allTried` at a time, because every suspect asks at each tick. */
  #memo: { now: number; done: boolean } | undefined;

  constructor(startedAt: number) {
    this.#history = { startedAt, changedAt: 0, operatorAt: 0 };
    this.#movedAt = startedAt;
  }

  beginWrite(): void {
    this.#writes++;
  }

  endWrite(now: number): void {
    this.#writes--;
    this.changed(now, false);
  }

  /** An object was written or became ready at this time. Failing helps nobody, so it is no change. */
  changed(at: number, operator: boolean): void {
    const history = this.#history;
    history.changedAt = Math.max(history.changedAt, at);
    if (operator) history.operatorAt = Math.max(history.operatorAt, at);
    this.#movedAt = Math.max(this.#movedAt, at);
    this.#memo = undefined;
  }

  /** Something that others may depend on is waiting, with these troubles. */
  waiting(who: string, troubles: Trouble[], now: number): void {
    const suspects = troubles.filter(({ weight }) => weight !== "passing");
    if (suspects.length === 0) {
      this.#troubled.delete(who);
      this.#healthy.add(who);
      return;
    }
    this.#healthy.delete(who);
    if (!suspects.some((trouble) => isRipe(trouble, this.#history, now))) this.#memo = undefined;
    this.#troubled.set(who, { suspects, since: this.#troubled.get(who)?.since ?? now });
  }

  ended(who: string): void {
    this.#healthy.delete(who);
    this.#troubled.delete(who);
    this.#memo = undefined;
  }

  /** The troubles that end a wait now. `dependents` wait for the troubled object, so they cannot mend it. */
  fatal(troubles: Trouble[], now: number, dependents: string[] = []): Trouble[] {
    const still = () =>
      this.#writes === 0 && this.#healthy.size === dependents.filter((who) => this.#healthy.has(who)).length;
    return troubles.filter(
      (trouble) =>
        trouble.weight === "certain" ||
        (trouble.weight === "suspect" && isRipe(trouble, this.#history, now) && still() && this.#allTried(now)),
    );
  }

  standstill(now: number): boolean {
    return this.#writes === 0 && this.#healthy.size === 0 && now >= this.#movedAt + STANDSTILL_MS;
  }

  /** A suspect that has not had its own next try may yet recover, and be what another one needs. */
  #allTried(now: number): boolean {
    if (this.#memo?.now === now) return this.#memo.done;
    let done = true;
    for (const { suspects, since } of this.#troubled.values()) {
      const spent = now >= Math.max(since, this.#history.changedAt) + BENEFIT_MS;
      done = spent || suspects.some((trouble) => trouble.weight === "certain" || isRipe(trouble, this.#history, now));
      if (!done) break;
    }
    this.#memo = { now, done };
    return done;
  }
}
