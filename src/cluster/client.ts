import { setMaxListeners } from "node:events";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { isKdeployError, KdeployError, messageOf } from "../resource/errors.js";
import { ApiError, hasStatus } from "./api-error.js";
import { Channel } from "./channel.js";
import type { Contact } from "./contact.js";
import { Credentials } from "./credentials.js";
import type { Target } from "./kubeconfig.js";
import { type Answer, type Credential, type Incoming, type Request, readAnswer } from "./message.js";
import type { ClientOptions } from "./options.js";
import { codeOf, RETRY_TIMEOUT_MS, RetryBudget } from "./retry-budget.js";
import { Throttle } from "./throttle.js";
import { Unreachable } from "./unreachable.js";

export type { Answer, ClientOptions, Request };
export { Unreachable };

export const DEFAULT_PARALLEL = 64;
/** The server itself ends a request after 60 s. */
const IDLE_MS = 70_000;
/** A gateway may swallow one request, so a first try gets less. A webhook may take 30 s over a write. */
const FIRST_IDLE_MS = { read: 15_000, write: 35_000 };
/** What a request still gets when the requests before it have waited out the whole retry timeout. */
const LAST_CHANCE_MS = 3000;
/** How long refused credentials are tried again: enough for a new login, or only for a hiccup of the server's. */
const REFUSAL_GRACE_MS = { renewable: 60_000, fixed: 10_000 };

/** Authenticated requests to one API server, bounded in number and retried through transient faults. */
export class Client {
  /** Awaited before each try of each write. It throws to stop the write. */
  writeGuard: (() => Promise<void>) | undefined;
  readonly #target: Target;
  readonly #options: ClientOptions;
  readonly #credentials: Credentials;
  readonly #throttle: Throttle;
  readonly #channel: Channel;
  #accepted = false;

  /** With `shared`, it uses that client's connection and credentials, and only its write guard is its own. */
  constructor(target: Target, options: ClientOptions, shared?: Client) {
    this.#target = target;
    this.#options = options;
    this.#credentials = shared ? shared.#credentials : new Credentials(target, options);
    this.#throttle = shared ? shared.#throttle : new Throttle(options.parallel ?? DEFAULT_PARALLEL);
    this.#channel = shared ? shared.#channel : new Channel(target, options);
    setMaxListeners(0, this.#channel.ended);
  }

  get contact(): Contact {
    return this.#channel.contact;
  }

  /** False over HTTP/1.1, where only a timeout shows that a connection is dead. */
  get canPing(): boolean {
    return this.#channel.canPing;
  }

  /** Aborted, with an error as its reason, once no request will be sent any more. */
  get ended(): AbortSignal {
    return this.#channel.ended;
  }

  /** The time by the server's clock, to within a second or so. */
  now(): number {
    return Date.now() + this.#channel.clockOffset;
  }

  request(request: Request): Promise<Answer> {
    return this.#retrying(request, true, (incoming) => readAnswer(incoming, this.#channel.heartbeat.heard));
  }

  /** The body of a long answer, such as a watch or a log. Once open, it does not count as in flight. */
  stream(request: Request): Promise<Readable> {
    return this.#retrying(request, false, async ({ body }) =>
      body.destroyed ? body : body.once("close", this.#channel.heartbeat.expect()),
    );
  }

  close(): void {
    this.#channel.end(new KdeployError("the connection has been closed"));
  }

  async #retrying<T>(request: Request, compress: boolean, read: (incoming: Incoming) => Promise<T>): Promise<T> {
    const writes = (request.method ?? "GET") !== "GET";
    if (writes && this.#options.readOnly) throw new KdeployError("this connection is read-only");
    const { ended, heartbeat } = this.#channel;
    let idleMs =
      request.idleMs ?? request.firstIdleMs ?? FIRST_IDLE_MS[writes && !request.query?.dryRun ? "write" : "read"];
    let budget: RetryBudget | undefined;
    let settled: (() => void) | undefined;
    try {
      for (;;) {
        const release = request.urgent ? undefined : await this.#throttle.acquire();
        budget ??= new RetryBudget(
          request.retryTimeoutMs ?? Math.max(LAST_CHANCE_MS, RETRY_TIMEOUT_MS - heartbeat.silentMs),
          request.serverErrorMs,
        );
        let failure: unknown;
        let retryAfterMs: number | undefined;
        try {
          request.signal?.throwIfAborted();
          ended.throwIfAborted();
          const credential = await this.#credential();
          if (writes && !request.urgent) await this.writeGuard?.();
          settled ??= heartbeat.expect();
          const incoming = await this.#channel.send(request, credential, { compress, idleMs });
          if (incoming.status < 300) {
            this.#accepted = true;
            this.#credentials.accepted();
            this.contact.accepted();
            return await read(incoming);
          }
          retryAfterMs = Number(incoming.headers["retry-after"]) * 1000;
          const refusal = new ApiError(incoming.status, (await readAnswer(incoming)).body);
          this.#credentials.refused(credential, refusal);
          failure = refusal;
        } catch (error) {
          if (request.signal?.aborted || isKdeployError(error)) throw error;
          ended.throwIfAborted();
          failure = error;
        } finally {
          release?.(hasStatus(failure, 429));
        }
        if (request.idleMs === undefined && codeOf(failure) === "ETIMEDOUT") idleMs = Math.min(IDLE_MS, idleMs * 2);
        const delay = budget.next(failure, { reached: this.#channel.reached, retryAfterMs, path: request.path });
        if (delay === undefined) throw this.#final(failure);
        const cause = failure instanceof ApiError ? failure.code : messageOf(failure);
        this.#options.trace?.(
          `retrying ${request.method ?? "GET"} ${request.path} in ${Math.round(delay)} ms: ${cause}`,
        );
        const signal = request.signal ? AbortSignal.any([request.signal, ended]) : ended;
        // The next try throws the reason.
        await sleep(delay, undefined, { signal }).catch(() => {});
      }
    } finally {
      settled?.();
    }
  }

  async #credential(): Promise<Credential> {
    try {
      return await this.#credentials.get();
    } catch (error) {
      if (isKdeployError(error)) this.#reportRefusal(error.message, error.problems[0]?.hint);
      throw error;
    }
  }

  #final(failure: unknown): KdeployError {
    if (!(failure instanceof ApiError)) return new Unreachable(this.#target, failure);
    if (failure.code === 401) {
      const message = "the cluster refused your credentials, which have expired or been revoked";
      this.#reportRefusal(message, "Log in again, then run again to finish.");
    }
    return failure;
  }

  /** At the start of a run the error says it all. Later the error may reach only a watch or the lock's renewal. */
  #reportRefusal(message: string, hint: string | undefined): void {
    if (!this.#accepted) return;
    this.contact.refused({ message, hint }, REFUSAL_GRACE_MS[this.#credentials.renewable ? "renewable" : "fixed"]);
  }
}
