import type { RevisionSummary } from "./document.js";

const KEPT = 10;

/** The history with this revision added or brought up to date. The last good one stays, however many fail after it. */
export function withRevision(history: RevisionSummary[], summary: RevisionSummary): RevisionSummary[] {
  const all = [...history.filter(({ revision }) => revision !== summary.revision), summary];
  const good = all.findLast(({ result }) => result === "succeeded");
  const recent = all.slice(-KEPT);
  return !good || recent.includes(good) ? recent : [good, ...recent.slice(1)];
}

export function nextRevisionNumber(history: RevisionSummary[]): number {
  return (history.at(-1)?.revision ?? 0) + 1;
}

/** Where `rollback` goes by default. */
export function lastGoodBeforeCurrent(history: RevisionSummary[]): RevisionSummary | undefined {
  return history.slice(0, -1).findLast(({ result }) => result === "succeeded");
}
