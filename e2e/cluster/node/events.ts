// One pod's events, counted and throttled as client-go's recorder does.
import { type Api, type Json, tolerate } from "../api.js";
import { persist } from "./mirror.js";

const BURST = 25;
const REFILL_MS = 300_000;

type Type = "Normal" | "Warning";

let serial = 0;

export class PodEvents {
  private readonly series = new Map<string, { name: string; count: number; firstTimestamp: string }>();
  private readonly written = { Normal: 0, Warning: 0 };
  private readonly began = Date.now();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly api: Api,
    private readonly pod: Json,
  ) {}

  /** `fieldPath` names the container, as in `spec.containers{web}`. */
  record(type: Type, reason: string, message: string, fieldPath?: string): void {
    const { namespace, name, uid } = this.pod.metadata;
    const now = new Date().toISOString();
    const key = [type, reason, message, fieldPath].join("\n");
    const series = this.series.get(key) ?? {
      name: `${name}.${(BigInt(Date.now()) * 1_000_000n + BigInt(serial++ % 1_000_000)).toString(16)}`,
      count: 0,
      firstTimestamp: now,
    };
    this.series.set(key, series);
    const count = ++series.count;
    if (this.written[type] >= BURST + Math.floor((Date.now() - this.began) / REFILL_MS)) return;
    this.written[type]++;

    const events = `/api/v1/namespaces/${namespace}/events`;
    const event = {
      metadata: { name: series.name },
      involvedObject: { apiVersion: "v1", kind: "Pod", namespace, name, uid, fieldPath },
      type,
      reason,
      message,
      count,
      firstTimestamp: series.firstTimestamp,
      lastTimestamp: now,
      source: { component: "kubelet", host: this.pod.spec.nodeName },
      reportingComponent: "kubelet",
      reportingInstance: this.pod.spec.nodeName,
    };
    const repeat = () => this.api.patch(`${events}/${series.name}`, { count, lastTimestamp: now }).catch(tolerate(404));
    const write = async () => (count > 1 && (await repeat())) || this.api.create(events, event);
    // A namespace that is being deleted refuses new events.
    this.queue = this.queue.then(() => persist(write)).catch(tolerate(403, 404, 409));
  }
}
