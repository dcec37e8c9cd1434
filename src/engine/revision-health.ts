import type { Secrets } from "../resource/secrets.js";
import type { RevisionSummary, StateDocument } from "../state/document.js";
import { isGood } from "../state/history.js";
import type { Cause, Failure } from "./events.js";
import { scrubbed } from "./scrub.js";
import type { Session } from "./session.js";

/** In characters. The state holds ten revisions' failures, and is written whole. */
const KEPT = { failures: 20_000, causes: 10_000, text: 1000 };

type Recorded = Pick<RevisionSummary, "failures" | "omittedFailures">;

/** The first items that fit into this much JSON. */
function fitting<T>(items: T[], room: number): T[] {
  let size = 0;
  return items.filter((item) => {
    size += JSON.stringify(item).length;
    return size <= room;
  });
}

/** What the history keeps of failures. It scrubs before it cuts, since a piece of a secret would not be recognised. */
export function recordOf(all: Omit<Failure, "source">[], secrets: Secrets): Recorded {
  const cut = (text: string) => (text.length > KEPT.text ? `${text.slice(0, KEPT.text)}…` : text);
  const cutCause = (cause: Cause): Cause => ({
    ...cause,
    message: cut(cause.message),
    events: cause.events && fitting(cause.events.map(cut), KEPT.causes / 5),
    log: cause.log && fitting(cause.log.map(cut).reverse(), KEPT.causes / 2).reverse(),
  });
  const records = scrubbed(all, secrets).map(({ key, apiVersion, kind, namespace, name, ...failure }) => {
    const causes = fitting(failure.causes.map(cutCause), KEPT.causes);
    return {
      key,
      apiVersion,
      kind,
      namespace,
      name,
      message: cut(failure.message),
      timedOut: failure.timedOut,
      causes,
    };
  });
  const failures = fitting(records, KEPT.failures);
  return all.length > 0 ? { failures, omittedFailures: all.length - failures.length || undefined } : {};
}

/** The history, with the last revision's `health` changed. `found` is kept if that is what makes it broken. */
export function withLastHealth(
  history: RevisionSummary[],
  health: RevisionSummary["health"],
  found: Recorded,
): RevisionSummary[] {
  const last = history.at(-1);
  if (!last || last.health === health) return history;
  const why = health === "broken" ? found : { failures: undefined, omittedFailures: undefined };
  return [...history.slice(0, -1), { ...last, health, ...why }];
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
  const unready = health.filter(({ state }) => state === "failed" || state === "waiting");
  const failures = unready.map((object) => ({ ...object, timedOut: object.state === "waiting" }));
  const verdict = broken ? "broken" : waiting.length > 0 ? "unverified" : undefined;
  return withLastHealth(history, verdict, recordOf(failures, session.lookups.secrets));
}
