const TICK_MS = 250;
/** Silence after which the server is asked for a sign of life, since a quiet watch or a slow write gives none. */
const PROBE_AFTER_MS = 5000;
/** Later than a dead connection is replaced, so that a fault which heals by itself goes unmentioned. */
const LOST_AFTER_MS = 11_000;
const PROBE_TIMEOUT_MS = 4000;
/** The same limits once the run is being stopped. A CI runner kills it 10 s after SIGTERM. */
const STOPPING = { probeAfterMs: 1000, probeTimeoutMs: 2000, giveUpAfterMs: 6000, giveUpIfLostMs: 2000 };

export interface HeartbeatHandler {
  /** Sends one cheap request. An answer to it is reported through `heard`, like any other. */
  probe(timeoutMs: number): Promise<unknown>;
  lost(): void;
  restored(): void;
  /** The run is being stopped, and the server is silent. */
  giveUp(): void;
}

/** Measures how long the server has been silent while an answer was expected. */
export class Heartbeat {
  readonly #handler: HeartbeatHandler;
  readonly #stopping: AbortSignal | undefined;
  #expected = 0;
  #silentMs = 0;
  #silentSinceStopMs = 0;
  #lost = false;
  #probing = false;
  #probedAt = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(handler: HeartbeatHandler, stopping?: AbortSignal) {
    this.#handler = handler;
    this.#stopping = stopping;
  }

  get silentMs(): number {
    return this.#silentMs;
  }

  /** Marks a request or a stream as under way, until the function that it returns is called. */
  expect(): () => void {
    this.#expected++;
    if (!this.#timer) {
      let last = performance.now();
      this.#timer = setInterval(() => {
        // A long gap is this process being busy or suspended, and says nothing of the server.
        this.#tick(Math.min(1000, performance.now() - last));
        last = performance.now();
      }, TICK_MS).unref();
    }
    return () => void this.#expected--;
  }

  readonly heard = (): void => {
    this.#silentMs = this.#silentSinceStopMs = 0;
    if (!this.#lost) return;
    this.#lost = false;
    this.#handler.restored();
  };

  close(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #tick(elapsedMs: number): void {
    if (this.#expected === 0) {
      this.close();
      return;
    }
    const stopping = this.#stopping?.aborted;
    this.#silentMs += elapsedMs;
    if (stopping) this.#silentSinceStopMs += elapsedMs;
    if (this.#silentSinceStopMs >= (this.#lost ? STOPPING.giveUpIfLostMs : STOPPING.giveUpAfterMs)) {
      this.#handler.giveUp();
      return;
    }
    if (this.#silentMs >= LOST_AFTER_MS && !this.#lost) {
      this.#lost = true;
      this.#handler.lost();
    }
    const due = this.#silentMs >= (stopping ? STOPPING.probeAfterMs : PROBE_AFTER_MS);
    if (!due || this.#probing || Date.now() - this.#probedAt < 1000) return;
    [this.#probing, this.#probedAt] = [true, Date.now()];
    const done = () => {
      this.#probing = false;
    };
    this.#handler.probe(stopping ? STOPPING.probeTimeoutMs : PROBE_TIMEOUT_MS).then(done, done);
  }
}
