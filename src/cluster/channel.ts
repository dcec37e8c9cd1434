import { messageOf } from "../resource/errors.js";
import { Contact } from "./contact.js";
import { Heartbeat } from "./heartbeat.js";
import { isTrue, type Target } from "./kubeconfig.js";
import type { Credential } from "./message.js";
import {
  encode,
  type HeaderFields,
  type Incoming,
  impersonation,
  pathWithQuery,
  type Request,
  readAnswer,
} from "./message.js";
import type { ClientOptions } from "./options.js";
import { codeOf } from "./retry-budget.js";
import { Transport } from "./transport.js";
import { describeCluster, Unreachable } from "./unreachable.js";

/** What a load balancer answers in place of an API server that it cannot reach. */
const GATEWAY_ERRORS = [502, 503, 504];

/** Sends single tries of requests, traces them, and notices from their fate when contact is lost. */
export class Channel {
  readonly contact: Contact;
  readonly heartbeat: Heartbeat;
  /** Whether the server has ever answered. */
  reached = false;
  clockOffset = 0;
  readonly #target: Target;
  readonly #options: ClientOptions;
  readonly #impersonation: HeaderFields;
  /** By client certificate. */
  readonly #transports = new Map<string, Transport>();
  readonly #ended = new AbortController();
  #lastCredential: Credential = {};
  /** Since the server was last heard. */
  #lastFailure: unknown;
  #announcement: NodeJS.Timeout | "made" | undefined;

  constructor(target: Target, options: ClientOptions) {
    this.#target = target;
    this.#options = options;
    this.#impersonation = impersonation(target, options);
    this.contact = new Contact({
      warn: (problem) => options.warn?.(problem),
      ping: async () => (await Promise.all([...this.#transports.values()].map((each) => each.ping()))).every(Boolean),
    });
    this.heartbeat = new Heartbeat(
      {
        // With the last credential, because a probe must not start a login. A 401 is a sign of life too.
        probe: (idleMs) => this.send({ path: "/version" }, this.#lastCredential, { idleMs }).then(readAnswer),
        lost: () => this.#lost(),
        restored: () => this.#restored(),
        giveUp: () => this.end(Unreachable.whileStopping(target)),
      },
      options.signal,
    );
  }

  get ended(): AbortSignal {
    return this.#ended.signal;
  }

  get canPing(): boolean {
    return [...this.#transports.values()].every((transport) => transport.canPing);
  }

  async send(request: Request, credential: Credential, how: { compress?: boolean; idleMs: number }): Promise<Incoming> {
    this.ended.throwIfAborted();
    const { server, cluster } = this.#target;
    const identity = String(credential.cert ?? "");
    const transport = this.#transports.get(identity) ?? new Transport(this.#target, credential, this.#options);
    this.#transports.set(identity, transport);
    this.#lastCredential = credential;

    const { method, headers, body } = encode(request);
    Object.assign(headers, this.#impersonation);
    if (credential.authorization) headers.authorization = credential.authorization;
    if (how.compress && !isTrue(cluster.fields["disable-compression"])) headers["accept-encoding"] = "gzip";
    const path = pathWithQuery(request);
    const began = performance.now();
    const trace = (outcome: string | number) =>
      this.#options.trace?.(
        `${method} ${path.replace(/([?&]continue=)[^&]*/, "$1...")} ${outcome} in ${Math.round(performance.now() - began)} ms`,
      );
    try {
      const prefix = server.pathname.replace(/\/+$/, "");
      const { signal } = request;
      const incoming = await transport.send({ method, path: prefix + path, headers, body, idleMs: how.idleMs, signal });
      trace(incoming.status);
      this.#answered(incoming);
      return incoming;
    } catch (error) {
      const cancelled = request.signal?.aborted || this.ended.aborted;
      trace(cancelled ? "cancelled" : `failed (${messageOf(error)})`);
      if (!cancelled) this.#lastFailure = error;
      throw error;
    }
  }

  /** Fails every request, now and later. */
  end(reason: Error): void {
    this.#ended.abort(reason);
    this.heartbeat.close();
    if (this.#announcement !== "made") clearTimeout(this.#announcement);
    for (const transport of this.#transports.values()) transport.close(reason);
  }

  #answered({ status, headers }: Incoming): void {
    if (!this.reached) {
      // The header is cut to whole seconds, so a small difference says nothing.
      const offset = Date.parse(headers.date ?? "") - Date.now();
      if (Math.abs(offset) > 2000) this.clockOffset = offset;
    }
    this.reached = true;
    this.#lastFailure = GATEWAY_ERRORS.includes(status) ? `the answer is HTTP ${status}` : undefined;
    if (!this.#lastFailure) this.heartbeat.heard();
  }

  #lost(): void {
    const failure = this.#lastFailure;
    const reason = failure && codeOf(failure) !== "ETIMEDOUT" ? messageOf(failure) : "it does not answer";
    const cluster = describeCluster(this.#target);
    const message = this.reached
      ? `contact is lost with ${cluster}: ${reason}`
      : `no contact yet with ${cluster}: ${reason}`;
    const announce = () => {
      this.#announcement = "made";
      this.#options.warn?.({ message, hint: "kdeploy keeps trying. Check the network, the VPN and the API server." });
    };
    const graceMs = failure && codeOf(failure) === "ECONNREFUSED" ? this.#options.restartGraceMs : undefined;
    if (graceMs) this.#announcement = setTimeout(announce, graceMs).unref();
    else announce();
    this.contact.lost({ message, hint: "The state of this object is not known. Run again once the cluster answers." });
  }

  #restored(): void {
    if (this.#announcement === "made") this.#options.warn?.({ message: "contact with the cluster is restored" });
    else clearTimeout(this.#announcement);
    this.#announcement = undefined;
    for (const transport of this.#transports.values()) transport.dropUnanswered();
    this.contact.restored();
  }
}
