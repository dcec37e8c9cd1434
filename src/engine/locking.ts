import { setTimeout as sleep } from "node:timers/promises";
import { ignoring } from "../cluster/api-error.js";
import { ExitCode, KdeployError } from "../resource/errors.js";
import type { Holder } from "../state/lock.js";
import { stateRetryPolicy } from "./retry.js";
import type { Session } from "./session.js";

/** A dead holder's lock frees itself within this time, so it is always waited for. */
const DEAD_HOLDER_MS = 15_000;

/** A run's hold on its stack's lock. While it is held, each write first makes sure that it still is. */
export class Locking {
  readonly #session: Session;
  readonly #timeoutMs: number;
  readonly #webhookTimeoutMs: number;
  readonly #lost = new AbortController();
  #expectsLoss = false;
  #began: number | undefined;
  #taking: Promise<void> | undefined;

  constructor(session: Session, { lockTimeoutMs, timeoutMs }: { lockTimeoutMs: number; timeoutMs: number }) {
    this.#session = session;
    this.#timeoutMs = lockTimeoutMs;
    this.#webhookTimeoutMs = timeoutMs;
  }

  get held(): boolean {
    return this.#taking !== undefined;
  }

  /** Aborted, with the error as its reason, if the lock is taken away. */
  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  /** Waits until no other run holds the lock. True if one did. An account that cannot see the lock sees it free. */
  untilFree(): Promise<boolean> {
    return this.#until(() => this.#session.state.lock.holder().catch(ignoring(403)));
  }

  take(): Promise<void> {
    const { cluster, state } = this.#session;
    const retry = stateRetryPolicy(this.#session, this.#webhookTimeoutMs);
    this.#taking ??= this.#until(() =>
      retry(() => state.lock.tryAcquire((error) => this.#expectsLoss || this.#lost.abort(error))),
    ).then(() => {
      cluster.client.writeGuard = () => state.lock.guard();
    });
    return this.#taking;
  }

  /** Runs the deletion of the namespace that holds the lock. The writes after that have no lock to make sure of. */
  async deletingNamespace<T>(deletion: () => Promise<T>): Promise<T> {
    this.#expectsLoss = true;
    const deleted = await deletion();
    this.#session.cluster.client.writeGuard = undefined;
    return deleted;
  }

  async release(): Promise<void> {
    if (!this.#taking) return;
    this.#taking = undefined;
    this.#session.cluster.client.writeGuard = undefined;
    await this.#session.state.lock.release();
  }

  async #until(attempt: () => Promise<Holder | undefined>): Promise<boolean> {
    const { observer, signal, state } = this.#session;
    let told: string | undefined;
    for (let holder = await attempt(); holder; holder = await attempt()) {
      this.#began ??= Date.now();
      const by = `${holder.description}${holder.since ? ` since ${holder.since.replace(/\.\d+Z$/, "Z")}` : ""}`;
      if (Date.now() - this.#began >= Math.max(this.#timeoutMs, holder.dead ? DEAD_HOLDER_MS : 0)) {
        const hint =
          "Wait for it with --lock-timeout. A killed run's lock frees itself within 30 s; `kdeploy stack unlock` breaks it now.";
        throw new KdeployError({ message: `stack ${state.address.stack} is locked by ${by}`, hint }, ExitCode.locked);
      }
      if (told !== by) observer.emit({ type: "activity", message: `waiting for the lock, held by ${by}` });
      told = by;
      await sleep(500 + Math.random() * 500, undefined, { signal });
    }
    return told !== undefined;
  }
}
