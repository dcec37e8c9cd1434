import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { isKdeployError, KdeployError, messageOf } from "../resource/errors.js";
import { isObject, parseJson, stringifyJson } from "../resource/json.js";
import { at, textAt, textsAt } from "../resource/path.js";
import { ApiError } from "./api-error.js";
import { type Credential, Credentials } from "./credentials.js";
import type { ConnectionFlags, Target } from "./kubeconfig.js";
import type { ClientOptions } from "./options.js";
import { Throttle } from "./throttle.js";
import { type Incoming, Transport } from "./transport.js";

export interface Request {
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  path: string;
  query?: Record<string, string | number | boolean | undefined>;
  body?: unknown;
  contentType?: string;
  accept?: string;
  signal?: AbortSignal;
  /** How long to keep trying through passing faults. */
  retryTimeoutMs?: number;
  idleMs?: number;
  /** Skips the queue and the write guard. For the lock, which both depend on. */
  urgent?: boolean;
}

export interface Answer {
  status: number;
  /** Parsed if it is JSON, else text. */
  body: unknown;
  warnings: string[];
}

export type { ClientOptions };

export const DEFAULT_PARALLEL = 64;
/** Long enough for an API server to restart. */
const PATIENCE_MS = 90_000;
/** A server that answers, but with an error, gets fewer tries than one that is away. */
const MAX_SERVER_ERRORS = 8;
/** The server itself ends a request after 60 s. */
const IDLE_MS = 70_000;

/** The server could not be reached, for as long as it was tried. */
export class Unreachable extends KdeployError {}

/** Authenticated requests to one API server, bounded in number and retried through passing faults. */
export class Client {
  /** Awaited before each try of each write. It throws to stop the write. */
  writeGuard: (() => Promise<void>) | undefined;
  readonly #target: Target;
  readonly #options: ClientOptions;
  readonly #credentials: Credentials;
  readonly #throttle: Throttle;
  readonly #headers: Record<string, string | string[]>;
  readonly #transports = new Map<string, Transport>();
  #reached = false;
  #closed = false;
  #clockOffset = 0;

  constructor(target: Target, options: ClientOptions) {
    this.#target = target;
    this.#options = options;
    this.#credentials = new Credentials(target, options);
    this.#throttle = new Throttle(options.parallel ?? DEFAULT_PARALLEL);
    this.#headers = { "user-agent": "kdeploy/1", ...impersonation(target, options) };
  }

  /** The time by the server's clock, to within a second or so. */
  now(): number {
    return Date.now() + this.#clockOffset;
  }

  request(request: Request): Promise<Answer> {
    return this.#retrying(request, true, async (incoming) => ({
      status: incoming.status,
      body: await readBody(incoming),
      warnings: [...String(incoming.headers.warning ?? "").matchAll(/299 \S+ "((?:[^"\\]|\\.)*)"/g)].map(
        ([, text = ""]) => text.replace(/\\(.)/g, "$1"),
      ),
    }));
  }

  /** The body of a long answer, such as a watch or a log. Once open, it does not count as in flight. */
  stream(request: Request): Promise<Readable> {
    return this.#retrying(request, false, async (incoming) => incoming.body);
  }

  close(): void {
    this.#closed = true;
    for (const transport of this.#transports.values()) transport.close();
  }

  async #retrying<T>(request: Request, compress: boolean, read: (incoming: Incoming) => Promise<T>): Promise<T> {
    const writes = (request.method ?? "GET") !== "GET";
    if (writes && this.#options.readOnly) throw new KdeployError("this connection is read-only");
    let deadline: number | undefined;
    let [refusals, serverErrors] = [0, 0];
    for (let tries = 1; ; tries++) {
      const release = request.urgent ? undefined : await this.#throttle.acquire();
      let failure: unknown;
      let delay = Math.min(3000, 50 * 2 ** tries) * (0.5 + Math.random() / 2);
      try {
        request.signal?.throwIfAborted();
        if (this.#closed) throw new KdeployError("the connection has been closed");
        const credential = await this.#credentials.get();
        if (writes && !request.urgent) await this.writeGuard?.();
        const incoming = await this.#send(request, credential, compress);
        if (incoming.status < 300) return await read(incoming);
        if (incoming.status === 401) this.#credentials.refused(credential);
        delay = Number(incoming.headers["retry-after"]) * 1000 || delay;
        failure = new ApiError(incoming.status, await readBody(incoming));
      } catch (error) {
        if (request.signal?.aborted || isKdeployError(error)) throw error;
        failure = error;
      } finally {
        release?.(failure instanceof ApiError && failure.code === 429);
      }
      deadline ??= Date.now() + (request.retryTimeoutMs ?? PATIENCE_MS);
      const late = Date.now() + delay > deadline || (this.#options.signal?.aborted === true && tries > 5);
      if (!(failure instanceof ApiError)) {
        // A server that has never answered is more likely the wrong one than a restarting one.
        const hopeless = !this.#reached && (tries > 4 || !/ECONNRESET|EPIPE|EAI_AGAIN|ERR_HTTP2/.test(codeOf(failure)));
        if (late || hopeless) throw this.#unreachable(failure);
      } else if (failure.code === 401) {
        if (++refusals > 2) throw failure;
      } else if (!failure.transient || late || (failure.code !== 429 && ++serverErrors > MAX_SERVER_ERRORS))
        throw failure;
      await sleep(delay, undefined, { signal: request.signal });
    }
  }

  async #send(request: Request, credential: Credential, compress: boolean): Promise<Incoming> {
    const identity = String(credential.cert ?? "");
    const transport = this.#transports.get(identity) ?? new Transport(this.#target, credential);
    this.#transports.set(identity, transport);
    const headers: Record<string, string | string[]> = {
      ...this.#headers,
      accept: request.accept ?? "application/json",
    };
    if (credential.authorization) headers.authorization = credential.authorization;
    if (compress && !this.#target.cluster.fields["disable-compression"]) headers["accept-encoding"] = "gzip";
    const body = request.body === undefined ? undefined : stringifyJson(request.body);
    if (body !== undefined) {
      headers["content-type"] = request.contentType ?? "application/json";
      // HTTP/2 does not need it, but a gateway that speaks HTTP/1.1 onwards may not frame a DELETE's body without it.
      headers["content-length"] = String(Buffer.byteLength(body));
    }
    const query = Object.entries(request.query ?? {})
      .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encodeURIComponent(value)}`))
      .join("&");
    const began = Date.now();
    const trace = (outcome: string | number) =>
      this.#options.trace?.(
        `${request.method ?? "GET"} ${request.path}${query && `?${query}`} ${outcome} in ${Date.now() - began} ms`,
      );
    const incoming = await transport
      .send({
        method: request.method ?? "GET",
        path: `${this.#target.server.pathname.replace(/\/+$/, "")}${request.path}${query && `?${query}`}`,
        headers,
        body,
        idleMs: request.idleMs ?? IDLE_MS,
        signal: request.signal,
      })
      .catch((error) => {
        trace(`failed (${messageOf(error)})`);
        throw error;
      });
    trace(incoming.status);
    if (!this.#reached) {
      // The header is cut to whole seconds, so a small difference says nothing.
      const offset = Date.parse(incoming.headers.date ?? "") - Date.now();
      if (Math.abs(offset) > 2000) this.#clockOffset = offset;
    }
    this.#reached = true;
    return incoming;
  }

  #unreachable(failure: unknown): Unreachable {
    const { server, context } = this.#target;
    return new Unreachable({
      message: `cannot reach the cluster at ${server.origin} (context ${context}): ${messageOf(failure) || codeOf(failure)}`,
      hint: /CERT|SIGNATURE|ALTNAME/.test(codeOf(failure))
        ? "Check the kubeconfig's certificate-authority and tls-server-name."
        : "Check that it is running, and that this is the context you mean.",
    });
  }
}

const codeOf = (error: unknown) => String((error as NodeJS.ErrnoException).code);

function impersonation({ user }: Target, flags: ConnectionFlags): Record<string, string | string[]> {
  const name = flags.as ?? textAt(user.fields, "as");
  const groups = flags.asGroup?.length ? flags.asGroup : textsAt(user.fields, "as-groups");
  if (!name && groups.length > 0) throw new KdeployError("--as-group needs --as");
  if (!name) return {};
  const headers: Record<string, string | string[]> = { "impersonate-user": name };
  if (groups.length > 0) headers["impersonate-group"] = groups;
  if (user.fields["as-uid"]) headers["impersonate-uid"] = String(user.fields["as-uid"]);
  const extra = at(user.fields, "as-user-extra");
  for (const key of Object.keys(isObject(extra) ? extra : {}))
    headers[`impersonate-extra-${encodeURIComponent(key)}`] = textsAt(extra, key);
  return headers;
}

/** Throws a plain error on a body that was cut short, so that the request is tried again. */
async function readBody({ body, headers }: Incoming): Promise<unknown> {
  const bytes = await new Promise<Buffer>((resolve, reject) => {
    const chunks: Buffer[] = [];
    body.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
    body.once("end", () => resolve(Buffer.concat(chunks)));
    body.once("close", () => body.readableEnded || reject(new Error("the answer was cut short")));
    if (body.destroyed) reject(new Error("the answer was cut short"));
  });
  const text = (headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes).toString();
  return headers["content-type"]?.includes("json") ? parseJson(text) : text;
}
