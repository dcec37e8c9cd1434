import { ApiError } from "./api-error.js";

/** Long enough for an API server to restart. */
export const RETRY_TIMEOUT_MS = 90_000;
/** A server that answers, but with an error, gets fewer tries than a server that is away. */
const MAX_SERVER_ERRORS = 8;
const MAX_REFUSALS = 2;
/** A server that has never answered is more likely the wrong server than a restarting one. */
const FIRST_CONTACT = { tries: 4, ms: 20_000, codes: /ECONNRESET|EPIPE|ETIMEDOUT|EAI_AGAIN|ERR_HTTP2/ };

export const codeOf = (error: unknown) => String((error as NodeJS.ErrnoException).code);

/** Decides whether one request is tried again, and when. */
export class RetryBudget {
  readonly #timeoutMs: number;
  readonly #serverErrorMs: number;
  readonly #began = Date.now();
  #firstFailureAt: number | undefined;
  #tries = 0;
  #refusals = 0;
  #serverErrors = 0;

  constructor(timeoutMs: number, serverErrorMs = timeoutMs) {
    this.#serverErrorMs = serverErrorMs;
    this.#timeoutMs = timeoutMs;
  }

  /** The pause before the next try, or undefined if this failure is final. */
  next(
    failure: unknown,
    { reached, retryAfterMs, path }: { reached: boolean; retryAfterMs?: number; path: string },
  ): number | undefined {
    const delay = retryAfterMs || Math.min(3000, 50 * 2 ** ++this.#tries) * (0.5 + Math.random() / 2);
    this.#firstFailureAt ??= Date.now();
    const serverError = failure instanceof ApiError ? failure.code >= 500 : codeOf(failure) === "ETIMEDOUT";
    const inTime = Date.now() + delay - this.#firstFailureAt <= (serverError ? this.#serverErrorMs : this.#timeoutMs);
    if (failure instanceof ApiError && failure.quotaConflict)
      return inTime && !/\/namespaces\/[^/]+\/resourcequotas\b/.test(path) ? delay : undefined;
    return this.#isWorthRetrying(failure, reached, inTime) ? delay : undefined;
  }

  #isWorthRetrying(failure: unknown, reached: boolean, inTime: boolean): boolean {
    if (failure instanceof ApiError) {
      if (failure.code === 401) return ++this.#refusals <= MAX_REFUSALS;
      return inTime && failure.transient && (failure.code === 429 || ++this.#serverErrors <= MAX_SERVER_ERRORS);
    }
    const { tries, ms, codes } = FIRST_CONTACT;
    return (
      inTime && (reached || (this.#tries <= tries && Date.now() - this.#began < ms && codes.test(codeOf(failure))))
    );
  }
}
