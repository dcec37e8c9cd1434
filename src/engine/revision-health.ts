import type { RevisionSummary, StateDocument } from "../state/document.js";
import { isGood } from "../state/history.js";
import type { Session } from "./session.js";

/** The history, with the last revision's `health` changed. */
export function withLastHealth(history: RevisionSummary[], health: RevisionSummary["health"]): RevisionSummary[] {
  return history.map((summary) => (summary === history.at(-1) ? { ...summary, health } : summary));
}

/** Judges a revision whose run did not see the whole stack ready, by the stack as it is before the next run writes. */
export async function judgeLastRevision(
  session: Session,
  document: StateDocument,
  timeoutMs: number,
): Promise<RevisionSummary[]> {
  const { history } = document;
  const [last, previous] = [history.at(-1), history.at(-2)];
  if (last?.health !== "unverified") return history;
  const health = await (await import("./status.js")).stackHealth(session, document);
  const waiting = health.filter(({ state }) => state === "waiting");
  // An object that is not ready may still be starting, unless it has had its time, or is what failed the run before.
  const overdue = session.cluster.client.now() - Date.parse(last.time) > timeoutMs;
  const failedBefore = previous !== undefined && !isGood(previous);
  const broken =
    health.some(({ state }) => state === "failed") ||
    (waiting.length > 0 && (overdue || (failedBefore && last.targeted)));
  session.observer.trace?.(
    `revision ${last.revision} was unverified, and is found ${broken ? "broken" : waiting.length > 0 ? "starting" : "ready"}`,
  );
  return withLastHealth(history, broken ? "broken" : waiting.length > 0 ? "unverified" : undefined);
}
