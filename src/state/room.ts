// The history gives way to a quota on Secrets, both to the state and to the stack's own Secrets.

import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { hasStatus } from "../cluster/api-error.js";
import type { Problem } from "../resource/errors.js";
import { amountsOverQuota } from "../resource/quantity.js";
import type { RevisionSummary } from "./document.js";
import { isGood, restoredBy } from "./history.js";
import type { SecretBlobs } from "./secret-blobs.js";

/** A quota's controller takes a moment to count a deletion. If the quota is still full after this, more must go. */
const RECOUNT_MS = 5000;
const GIVE_UP_MS = 30_000;

/** How many Secrets must go before a write fits its quota. Zero if the error is about anything else. */
export function secretsOverQuota(error: unknown): number {
  const amounts = hasStatus(error, 403) ? amountsOverQuota(error.message) : [];
  if (amounts.length === 0 || !amounts.every(({ resource }) => /^(count\/)?secrets$/.test(resource))) return 0;
  return Math.max(1, ...amounts.map(({ requested, used, limited }) => requested + used - limited));
}

/** The revisions that a run may still need: the last good one, and the target of a rollback that has not succeeded. */
export function neededRevisions(history: RevisionSummary[]): (number | undefined)[] {
  const last = history.at(-1);
  return [history.findLast(isGood)?.revision, last?.result === "succeeded" ? undefined : restoredBy(last)];
}

/** The revisions that have a Secret, in the order in which they give way: the oldest first, and the needed ones last. */
export function expendable(history: RevisionSummary[]): RevisionSummary[] {
  const needed = neededRevisions(history);
  return history
    .filter(({ result, unstored }) => result !== "unfinished" && !unstored)
    .sort((a, b) => needed.indexOf(a.revision) - needed.indexOf(b.revision));
}

export const revisionBlob = (number: number) => `revision-${number}`;

/** Frees Secrets for one stack's writes. */
export class Room {
  /** The history as it was last read, or as it is being written. Any other revision is swept. */
  history: RevisionSummary[] = [];
  readonly #unstored = new Set<number>();
  readonly #oneAtATime = pLimit(1);
  #freedAt = 0;

  constructor(
    private readonly blobs: SecretBlobs,
    private readonly warn: (warning: Problem) => void,
  ) {}

  /** The history, with the revisions marked that have given way. */
  get marked(): RevisionSummary[] {
    return this.history.map((one) => (this.#unstored.has(one.revision) ? { ...one, unstored: true } : one));
  }

  /** Deletes the Secrets that the state no longer needs. Gives how many there were. */
  async sweep(): Promise<number> {
    const kept = this.marked.filter(({ unstored }) => !unstored).map(({ revision }) => revisionBlob(revision));
    const count = await this.blobs.keepOnly(["state", ...kept]);
    if (count > 0) this.#freedAt = Date.now();
    return count;
  }

  giveUp(revisions: number[]): void {
    for (const revision of revisions) this.#unstored.add(revision);
    this.warn({
      message: `a quota on Secrets leaves no room for revision ${revisions.join(", ")}, so no rollback can go there`,
      hint: "Raise the quota to keep more of the history.",
    });
  }

  /** Makes a write, and makes room for it if the quota is full. `keeps`: the revisions that must not give way. */
  async makeFor<T>(write: () => Promise<T>, keeps: (number | undefined)[] = []): Promise<T> {
    const began = Date.now();
    let hasFreed = false;
    for (let askedAt = 0; ; await sleep(200)) {
      try {
        return await write();
      } catch (error) {
        const excess = secretsOverQuota(error);
        if (excess === 0 || Date.now() - began > GIVE_UP_MS) throw error;
        if (Date.now() - askedAt < RECOUNT_MS) continue;
        await this.#oneAtATime(() => this.#free(excess, keeps));
        askedAt = Date.now();
        hasFreed ||= this.#freedAt >= began;
        if (!hasFreed && askedAt - this.#freedAt > RECOUNT_MS) throw error;
      }
    }
  }

  async #free(excess: number, keeps: (number | undefined)[]): Promise<void> {
    const missing = excess - (await this.sweep());
    const spare = expendable(this.marked).filter(({ revision }) => !keeps.includes(revision));
    if (missing <= 0 || spare.length < missing) return;
    this.giveUp(spare.slice(0, missing).map(({ revision }) => revision));
    await this.sweep();
  }
}
