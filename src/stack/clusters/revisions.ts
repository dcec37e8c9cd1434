// Each cluster numbers its own revisions, and a release that stopped early reached only some of them. So a revision is
// named by the first cluster's number, and stands for what each other cluster held until the first one moved on.
import type { RevisionSummary } from "../../state/document.js";

/** The last of `candidates` that was made before the revision after `number` in the first cluster's history. */
export function counterpart(
  first: RevisionSummary[],
  number: number,
  candidates: RevisionSummary[],
): RevisionSummary | undefined {
  const until = first.find(({ revision }) => revision > number)?.time;
  return candidates.findLast(({ time }) => until === undefined || time < until);
}
