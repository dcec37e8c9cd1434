import type { Agent, IncomingHttpHeaders } from "node:http";
import { type ClientHttp2Session, connect as connectHttp2 } from "node:http2";
import { isIP } from "node:net";
import type { Readable } from "node:stream";
import {
  type ConnectionOptions,
  checkServerIdentity,
  connect as connectTls,
  createSecureContext,
  type TLSSocket,
} from "node:tls";
import { hostOf, proxyFromEnvironment } from "../net/proxy.js";
import { textAt } from "../resource/path.js";
import type { Credential } from "./credentials.js";
import { readMaterial, type Target } from "./kubeconfig.js";

export interface Outgoing {
  method: string;
  path: string;
  headers: Record<string, string | string[]>;
  body?: string;
  /** Give up after this long with no byte either way. */
  idleMs: number;
  signal?: AbortSignal;
}

export interface Incoming {
  status: number;
  headers: IncomingHttpHeaders;
  body: Readable;
}

const CONNECT_TIMEOUT_MS = 15_000;
/** An API server allows 100 streams on a connection unless it says otherwise. */
const STREAMS = 100;
/** Node's default window of 64 KiB would make a large LIST take a round trip for each 64 KiB. */
const WINDOW = 8 << 20;

const timedOut = (what: string) => Object.assign(new Error(`${what} timed out`), { code: "ETIMEDOUT" });

/** Connections to one server with one client certificate: HTTP/2 where it is offered, else HTTP/1.1 keep-alive. */
export class Transport {
  readonly #server: URL;
  readonly #tls: ConnectionOptions;
  readonly #proxy: string | undefined;
  readonly #streams = new Map<ClientHttp2Session, number>();
  #dialling: Promise<void> | undefined;
  #agent: Promise<Agent> | undefined;
  #http1: boolean;

  constructor({ server, cluster }: Target, { cert, key }: Credential) {
    const name = textAt(cluster.fields, "tls-server-name") || hostOf(server);
    this.#server = server;
    this.#proxy = textAt(cluster.fields, "proxy-url") || proxyFromEnvironment(server);
    this.#http1 = server.protocol === "http:" || this.#proxy !== undefined;
    this.#tls = {
      secureContext: createSecureContext({ ca: readMaterial(cluster, "certificate-authority"), cert, key }),
      rejectUnauthorized: cluster.fields["insecure-skip-tls-verify"] !== true,
      servername: isIP(name) ? undefined : name,
      checkServerIdentity: (_, certificate) => checkServerIdentity(name, certificate),
    };
  }

  async send(request: Outgoing): Promise<Incoming> {
    while (!this.#http1) {
      for (const [session, count] of this.#streams) {
        const limit = Math.min(STREAMS, session.remoteSettings?.maxConcurrentStreams ?? STREAMS);
        if (count < limit && !session.closed && !session.destroyed) return this.#sendHttp2(session, request);
      }
      this.#dialling ??= this.#dial().finally(() => {
        this.#dialling = undefined;
      });
      await this.#dialling;
    }
    return this.#sendHttp1(request);
  }

  close(): void {
    for (const session of this.#streams.keys()) session.destroy();
    this.#agent?.then(
      (agent) => agent.destroy(),
      () => {},
    );
  }

  async #dial(): Promise<void> {
    const address = { host: hostOf(this.#server), port: Number(this.#server.port || 443) };
    const socket = await new Promise<TLSSocket>((resolve, reject) => {
      const opened = connectTls({ ...this.#tls, ...address, ALPNProtocols: ["h2", "http/1.1"] }, () =>
        resolve(opened.setTimeout(0)),
      );
      opened
        .on("error", reject)
        .setNoDelay(true)
        .setTimeout(CONNECT_TIMEOUT_MS, () => opened.destroy(timedOut("connecting")));
    });
    if (socket.alpnProtocol !== "h2") {
      socket.destroy();
      this.#http1 = true;
      return;
    }
    const session = connectHttp2(this.#server.origin, {
      createConnection: () => socket,
      settings: { initialWindowSize: WINDOW, enablePush: false },
      maxSessionMemory: 1000,
    });
    const retire = () => this.#streams.delete(session);
    session.on("error", retire).on("goaway", retire).on("close", retire);
    session.once("connect", () => session.destroyed || session.setLocalWindowSize(2 * WINDOW));
    session.unref();
    this.#streams.set(session, 0);
  }

  #sendHttp2(
    session: ClientHttp2Session,
    { method, path, headers, body, idleMs, signal }: Outgoing,
  ): Promise<Incoming> {
    // An idle connection must not keep the process alive.
    const count = (change: number) => {
      const open = this.#streams.get(session);
      if (open === undefined) return;
      this.#streams.set(session, open + change);
      if (open + change === 0) session.unref();
      else if (open === 0) session.ref();
    };
    return new Promise((resolve, reject) => {
      const stream = session.request(
        { ...headers, ":method": method, ":path": path },
        { endStream: body === undefined, signal },
      );
      let answered = false;
      count(1);
      stream.setTimeout(idleMs, () => {
        // The connection may be dead without a word: let the next try dial again.
        session.close();
        stream.destroy(timedOut("the request"));
      });
      stream.on("error", reject);
      stream.once("close", () => {
        count(-1);
        if (!answered) reject(Object.assign(new Error("the connection was reset"), { code: "ECONNRESET" }));
      });
      stream.once("response", (answer) => {
        answered = true;
        resolve({ status: Number(answer[":status"]), headers: answer, body: stream });
      });
      if (body !== undefined) stream.end(body);
    });
  }

  async #sendHttp1({ method, path, headers, body, idleMs, signal }: Outgoing): Promise<Incoming> {
    const http = await (this.#server.protocol === "http:" ? import("node:http") : import("node:https"));
    const proxy = this.#proxy;
    this.#agent ??= proxy
      ? import("../net/proxy-agent.js").then(({ proxyAgent }) => proxyAgent(proxy, { keepAlive: true }))
      : Promise.resolve(new http.Agent({ keepAlive: true }));
    const agent: Agent & { options?: ConnectionOptions } = await this.#agent;
    // Recent Node reuses no connection for a request with an identity check of its own, unless its agent has one too.
    // It is set here because a proxy agent would apply what it is made with to the proxy's certificate.
    if (agent.options) agent.options.checkServerIdentity = this.#tls.checkServerIdentity;

    return new Promise((resolve, reject) => {
      const request = http.request(
        this.#server.origin,
        { ...this.#tls, agent, method, path, headers, signal },
        (response) => resolve({ status: response.statusCode ?? 0, headers: response.headers, body: response }),
      );
      request.setTimeout(idleMs, () => request.destroy(timedOut("the request")));
      request.on("error", reject).end(body);
    });
  }
}
