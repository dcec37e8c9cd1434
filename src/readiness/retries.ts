import type { Container } from "./container.js";
import { type Facts, known } from "./facts.js";

/** The kubelet tries to create a container again every 10 s, with up to half as much in jitter. */
const SYNC_MS = 16_000;

/**
 * A time after which the kubelet has tried a waiting container again and met the same error. Undefined while the
 * error may have happened only once: a retry changes nothing in the status, and the pod's age says nothing.
 */
export function retriedAt({ pod, history, message }: Container, facts: Facts): number | undefined {
  const events = (known(facts.warnings(pod.metadata.uid)) ?? []).filter((event) => event.message.endsWith(message));
  const firstSeen = Math.min(history.waitingSince ?? facts.since, ...events.map(({ firstAt, at }) => firstAt ?? at));
  const triedAfter = facts.now - SYNC_MS;
  return triedAfter >= firstSeen ? triedAfter : undefined;
}
