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

/** Both times are the node's own, so its clock need not be right. */
export function reportingLag({ pod, status }: Container): number {
  const [accepted, started] = [timeAt(pod, "status", "startTime"), timeAt(status, "state", "running", "startedAt")];
  return accepted && started ? lagAfter(started - accepted) : 0;
}
