import { randomUUID } from "node:crypto";
import { hasStatus, ignoring } from "../cluster/api-error.js";
import type { Cluster } from "../cluster/cluster.js";
import { LEASES } from "../cluster/core-kinds.js";
import type { KdeployError } from "../resource/errors.js";
import type { KubeObject } from "../resource/object.js";
import { at, textAt } from "../resource/path.js";
import { inventoryName } from "./inventory.js";
import { describeThisRun, type Holder, isDead, type Lock, lockLost, processTag } from "./lock.js";
import { STATE_OF } from "./secret-blobs.js";

const DURATION_S = 24;
const RENEW_MS = 4000;
/** Writes pause this long after the last renewal, well before anyone else may take the Lease. */
const TRUST_MS = 16_000;
/** A request that hangs is tried again on a new connection while the Lease still holds. */
const IDLE_MS = 4000;
/** Trying for longer would gain little over waiting for the Lease to expire. */
const RELEASE_MS = 20_000;
const RUN = "kdeploy.dev/run";
const PROCESS = "kdeploy.dev/process";

/** The lock as a Lease. Its times go by the API server's clock, so the runners' clocks need not agree. */
export class LeaseLock implements Lock {
  readonly #cluster: Cluster;
  readonly #address: { namespace: string; name: string };
  readonly #stack: string;
  readonly run = randomUUID();
  #abandoned: KubeObject | undefined;
  #held: KubeObject | undefined;
  #renewedAt = 0;
  /** How long the last write took. An admission webhook can make every write slower than IDLE_MS. */
  #writeMs = 0;
  #renewal: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #onLost: ((error: KdeployError) => void) | undefined;

  constructor(cluster: Cluster, namespace: string, stack: string) {
    this.#cluster = cluster;
    this.#stack = stack;
    this.#address = { namespace, name: inventoryName(stack) };
  }

  async holder(): Promise<Holder | undefined> {
    const lease = await this.#read();
    const holder = this.#holderOf(lease);
    this.#abandoned = holder ? undefined : lease;
    return holder;
  }

  async lastRun(): Promise<string | undefined> {
    return (await this.#read())?.metadata.annotations?.[RUN];
  }

  async clearAbandoned(): Promise<void> {
    // If somebody has taken it since, its version differs, and it stays.
    if (this.#abandoned && !this.#held) await this.#delete(this.#abandoned).catch(ignoring(403));
  }

  async tryAcquire(onLost: (error: KdeployError) => void): Promise<Holder | undefined> {
    let current: KubeObject | undefined;
    while (!(await this.#write(current))) {
      current = await this.#read();
      const holder = this.#holderOf(current);
      if (holder) return holder;
    }
    this.#onLost = onLost;
    // A renewal that fails is tried again; until one succeeds, guard() holds the writes back.
    this.#timer = setInterval(() => this.#renew().catch(() => {}), RENEW_MS).unref();
    return undefined;
  }

  async guard(): Promise<void> {
    while (this.#held && Date.now() - this.#renewedAt > TRUST_MS) await this.#renew();
    if (!this.#held) throw lockLost();
  }

  async release(): Promise<void> {
    clearInterval(this.#timer);
    this.#onLost = undefined;
    await this.#renewal?.catch(() => {});
    const held = this.#held;
    this.#held = undefined;
    // If this fails, the Lease expires by itself.
    if (held) await this.#delete(held).catch(() => {});
  }

  async force(): Promise<void> {
    await this.#cluster.delete(LEASES, this.#address);
  }

  get #tuning() {
    return { urgent: true, firstIdleMs: IDLE_MS + Math.min(this.#writeMs, TRUST_MS) };
  }

  #read(): Promise<KubeObject | undefined> {
    return this.#cluster.get(LEASES, this.#address, this.#tuning);
  }

  async #delete({ metadata }: KubeObject): Promise<void> {
    const tuning = { ...this.#tuning, retryTimeoutMs: RELEASE_MS };
    try {
      await this.#cluster.delete(LEASES, metadata, { ...tuning, resourceVersion: metadata.resourceVersion });
    } catch (error) {
      if (!hasStatus(error, 409)) throw error;
      // The conflict may be with this run's own renewal, which arrived late or whose answer was lost.
      const current = await this.#cluster.get(LEASES, this.#address, tuning);
      if (this.#isMine(current)) await this.#delete(current);
    }
  }

  #isMine(lease: KubeObject | undefined): lease is KubeObject {
    return lease?.metadata.annotations?.[RUN] === this.run;
  }

  #holderOf(lease: KubeObject | undefined): Holder | undefined {
    const description = textAt(lease, "spec", "holderIdentity");
    const expiry =
      Date.parse(textAt(lease, "spec", "renewTime") ?? "") + Number(at(lease, "spec", "leaseDurationSeconds")) * 1000;
    if (!description || !(expiry > this.#cluster.client.now()) || isDead(lease?.metadata.annotations?.[PROCESS]))
      return undefined;
    return lease?.metadata.annotations?.[RUN] === this.run
      ? undefined
      : { description, since: textAt(lease, "spec", "acquireTime") };
  }

  /** Replaces exactly this version of the Lease, or creates it. False if somebody got in first. */
  async #write(current: KubeObject | undefined): Promise<boolean> {
    const began = Date.now();
    const now = new Date(this.#cluster.client.now()).toISOString().replace("Z", "000Z");
    const lease: KubeObject = {
      apiVersion: LEASES.apiVersion,
      kind: LEASES.kind,
      metadata: {
        ...this.#address,
        uid: current?.metadata.uid,
        resourceVersion: current?.metadata.resourceVersion,
        labels: { [STATE_OF]: this.#stack },
        annotations: { [RUN]: this.run, [PROCESS]: processTag() },
      },
      spec: {
        holderIdentity: describeThisRun(),
        leaseDurationSeconds: DURATION_S,
        acquireTime: textAt(this.#held, "spec", "acquireTime") ?? now,
        renewTime: now,
      },
    };
    const writing = current
      ? this.#cluster.update(LEASES, lease, this.#tuning)
      : this.#cluster.create(LEASES, lease, { urgent: true });
    const written = await writing.catch(current ? ignoring(404, 409) : ignoring(409));
    if (!written) return false;
    this.#held = written.object;
    this.#renewedAt = began;
    this.#writeMs = Date.now() - began;
    return true;
  }

  #renew(): Promise<void> {
    this.#renewal ??= (async () => {
      let current = this.#held;
      // A conflict may be with this run's own renewal, whose answer was lost.
      while (this.#isMine(current)) {
        if (await this.#write(current)) return;
        current = await this.#read();
      }
      clearInterval(this.#timer);
      this.#held = undefined;
      this.#onLost?.(lockLost());
    })().finally(() => {
      this.#renewal = undefined;
    });
    return this.#renewal;
  }
}
