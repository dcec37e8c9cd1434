import type { ImageFlag, RevisionSummary, StateDocument } from "./document.js";

const KEPT = 10;

/** Whether a rollback may go to a revision without being told to. */
export const isGood = ({ result, health }: RevisionSummary) => result === "succeeded" && health !== "broken";

/**
 * The history with this revision added or brought up to date. The last good one stays, however many fail after it.
 * So does the last one that was seen ready, since an unverified revision may yet be found broken.
 */
export function withRevision(history: RevisionSummary[], summary: RevisionSummary): RevisionSummary[] {
  const all = [...history.filter(({ revision }) => revision !== summary.revision), summary];
  const kept = new Set([all.findLast(isGood), all.findLast((one) => isGood(one) && !one.health)].filter(Boolean));
  // A rollback that is stopped needs its target again, and in several clusters the revision that followed the target.
  const target = all.findIndex(({ revision }) => revision === restoredBy(summary));
  for (const one of target < 0 ? [] : all.slice(target, target + 2)) kept.add(one);
  for (const one of all.toReversed()) if (kept.size < KEPT) kept.add(one);
  return all.filter((one) => kept.has(one));
}

export function nextRevisionNumber(history: RevisionSummary[]): number {
  return (history.at(-1)?.revision ?? 0) + 1;
}

export function lastGoodBeforeCurrent(history: RevisionSummary[]): RevisionSummary | undefined {
  return history.slice(0, -1).findLast(isGood);
}

/** The `--image` flags that may still decide what runs: those since the last run that deployed the whole stack. */
export function imagesInForce(history: RevisionSummary[]): (ImageFlag & { revision: number })[] {
  const whole = history.findLastIndex(({ result, targeted }) => result === "succeeded" && !targeted);
  const all = history
    .slice(Math.max(0, whole))
    .flatMap(({ images = [], revision }) => images.map((image) => ({ ...image, revision })));
  return [...new Map(all.map((image) => [image.ref, image])).values()];
}

export function endsWithGood(history: RevisionSummary[]): boolean {
  return history.slice(-1).some(isGood);
}

/** The revision that a rollback went back to. */
export function restoredBy(summary: RevisionSummary | undefined): number | undefined {
  return Number(/^rollback to (\d+)$/.exec(summary?.command ?? "")?.[1]) || undefined;
}

/** The last revision whose changes no run has seen ready. A run with --target has seen its own. */
export function neverSeenReady(history: RevisionSummary[]): RevisionSummary | undefined {
  const verified = history.findLastIndex((one) => isGood(one) && !one.health);
  return history.slice(verified + 1).findLast((one) => !isGood(one) || one.unawaited || !one.targeted);
}

/** Whether the last run did not see the whole stack ready. */
export function isUnverified({ history }: StateDocument): boolean {
  const last = history.at(-1);
  return last !== undefined && (last.result !== "succeeded" || last.health !== undefined);
}
