import type { Container } from "./container.js";
import { timeAt } from "./status.js";

/** An idle node starts a pod whose image it has within this time. */
const PROMPT_START_MS = 2000;
const MAX_LAG_MS = 8000;

/**
 * How much longer than usual a node may take to report an exit, judging by how long it took to start the container.
 * A kubelet that is starting many pods at once goes on calling an exited container ready for several seconds.
 */
export const lagAfter = (startMs: number): number => Math.min(MAX_LAG_MS, Math.max(0, startMs - PROMPT_START_MS));

/** A start's time is cut to whole seconds, so its report always seems up to this late. */
const PROMPT_REPORT_MS = 1000;
/** An exit's report waits for a relist, a sync and a status update, each of which a busy node delays. */
const REPORT_STEPS = 3;

/** A node may become busy only after it has started a container. Then its report of that start is late. */
export function reportingLag({ pod, status, history }: Container): number {
  const [accepted, started] = [timeAt(pod, "status", "startTime"), timeAt(status, "state", "running", "startedAt")];
  if (!accepted || !started) return 0;
  const reportedLate = Math.max(0, (history.readyAt ?? 0) - started - PROMPT_REPORT_MS);
  return Math.min(MAX_LAG_MS, lagAfter(started - accepted) + REPORT_STEPS * reportedLate);
}
