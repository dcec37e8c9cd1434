import { type Container, placeOf, runOf } from "../../readiness/container.js";
import type { ExitWatch } from "../../readiness/facts.js";
import { getOrCreate } from "../../resource/maps.js";
import type { Listen, ReadScope } from "./informer.js";
import { isLogGone, wholeLines } from "./log-lines.js";

/** The time that a request has to reach the kubelet and come back. */
const ANSWER_MS = 1000;

/**
 * Learns of a container's exit before its pod's status shows it, which on a busy node can take most of a minute.
 * The kubelet ends a followed log as soon as the container runtime knows, and that waits for no other pod.
 */
export class ExitWatches {
  readonly #watches = new Map<string, ExitWatch>();

  constructor(private readonly scope: ReadScope) {}

  of(container: Container, until: number, listen: Listen): ExitWatch {
    if (!this.scope.follow) return { until };
    const topic = `exit ${container.pod.metadata.uid} ${container.name} ${runOf(container)}`;
    listen(topic);
    return getOrCreate(this.#watches, topic, () => {
      const watch = { until: Math.max(until, this.scope.cluster.now() + ANSWER_MS) };
      // A log that is forbidden, or that cannot be reached, says nothing. The pod's status then decides alone.
      this.#follow(container, watch, topic).catch(() => {});
      return watch;
    });
  }

  async #follow(container: Container, watch: ExitWatch, topic: string): Promise<void> {
    const { cluster, signal, touch } = this.scope;
    const closing = new AbortController();
    const close = () => closing.abort();
    const timer = setTimeout(close, watch.until - cluster.now());
    signal.addEventListener("abort", close, { signal: closing.signal });
    const { namespace } = container.pod.metadata;
    try {
      let last = "";
      const query = { namespace, ...placeOf(container), tailLines: 0, signal: closing.signal };
      for await (const text of wholeLines(cluster.followLog(query))) last = text;
      if (closing.signal.aborted || isLogGone(last)) return;
      watch.exitedAt = cluster.now();
      touch(topic);
    } finally {
      clearTimeout(timer);
      close();
    }
  }
}
