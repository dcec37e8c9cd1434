// Each cluster numbers its own revisions, and a run may reach only some of them. So a revision is named by the first
// cluster's number, and stands for what each other cluster held until the first one moved on. To tell that, each revision
// of a run on several clusters records which revision every cluster was at before that run.
import type { RevisionSummary, StateDocument } from "../state/document.js";

type History = Pick<StateDocument, "lineage" | "history">;

/** What a run on several clusters records. */
export function lastRevisionsOf(documents: History[]): Record<string, number> {
  return Object.fromEntries(documents.map(({ lineage, history }) => [lineage, history.at(-1)?.revision ?? 0]));
}

/** The revisions of another cluster that were made before the first cluster moved on from revision `number`. */
export function madeUntil(first: History, number: number, other: History): RevisionSummary[] {
  const next = first.history.find(({ revision }) => revision > number);
  if (!next) return other.history;
  const seenBy = ({ seen }: RevisionSummary, { lineage }: History) => seen && (seen[lineage] ?? 0);
  const exact = seenBy(next, other);
  if (exact !== undefined) return other.history.filter(({ revision }) => revision <= exact);

  // The first cluster moved on under --context. The runs on all clusters before and after that still give bounds.
  const known = [
    ...first.history.flatMap((one) => {
      const seen = seenBy(one, other);
      return seen === undefined ? [] : one.revision < next.revision ? { before: seen } : { after: seen + 1 };
    }),
    ...other.history.flatMap((one) => {
      const seen = seenBy(one, first);
      return seen === undefined ? [] : seen < next.revision ? { before: one.revision } : { after: one.revision };
    }),
  ];
  const before = Math.max(0, ...known.flatMap((bound) => bound.before ?? []));
  const after = Math.min(...known.flatMap((bound) => bound.after ?? []));
  // Between those, no run has seen both clusters, and the API servers' clocks decide.
  return other.history.filter(({ revision, time }) => revision <= before || (revision < after && time < next.time));
}
