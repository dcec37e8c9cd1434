import type { TLSSocket } from "node:tls";
import { Dialer } from "../net/dialer.js";
import { textAt } from "../resource/path.js";
import { Http1Pool } from "./http1-pool.js";
import { Http2Connection } from "./http2-connection.js";
import { isTrue, readMaterial, type Target } from "./kubeconfig.js";
import type { Credential, Incoming, Outgoing } from "./message.js";
import type { Reporting } from "./options.js";

/** Connections to one server with one client certificate: HTTP/2 where it is offered, else HTTP/1.1 keep-alive. */
export class Transport {
  readonly #server: URL;
  readonly #dialer: Dialer;
  readonly #trace: Reporting["trace"];
  readonly #connections = new Set<Http2Connection>();
  #dialling: Promise<void> | undefined;
  #http1: Http1Pool | undefined;

  constructor({ server, cluster, proxy }: Target, { cert, key }: Credential, { trace }: Reporting) {
    this.#server = server;
    this.#trace = trace;
    this.#dialer = new Dialer(server, {
      proxy,
      authority: readMaterial(cluster, "certificate-authority"),
      insecure: isTrue(cluster.fields["insecure-skip-tls-verify"]),
      serverName: textAt(cluster.fields, "tls-server-name"),
      cert,
      key,
    });
    if (server.protocol === "http:" || process.env.DISABLE_HTTP2) this.#http1 = new Http1Pool(this.#dialer);
  }

  /** False over HTTP/1.1, where only a timeout shows that a connection is dead. */
  get canPing(): boolean {
    return !this.#http1;
  }

  async send(request: Outgoing): Promise<Incoming> {
    while (!this.#http1) {
      for (const connection of this.#connections) if (connection.hasRoom) return connection.send(request);
      this.#dialling ??= this.#dial().finally(() => {
        this.#dialling = undefined;
      });
      await this.#dialling;
    }
    return this.#http1.send(request);
  }

  /** Whether every connection answers a ping. */
  async ping(): Promise<boolean> {
    return this.canPing && (await Promise.all([...this.#connections].map((each) => each.ping()))).every(Boolean);
  }

  /** After an outage: fails the requests that still wait on a connection that cannot be pinged. */
  dropUnanswered(): void {
    this.#http1?.dropUnanswered();
  }

  /** Fails whatever is under way. */
  close(reason: Error): void {
    this.#dialer.cancel(reason);
    const connections = [...this.#connections];
    this.#connections.clear();
    for (const connection of connections) connection.destroy(reason);
    this.#http1?.close();
  }

  async #dial(): Promise<void> {
    const socket = (await this.#dialer.dial(["h2", "http/1.1"])) as TLSSocket;
    const http2 = socket.alpnProtocol === "h2";
    this.#trace?.(`connected to ${this.#server.host} with ${http2 ? "HTTP/2" : "HTTP/1.1"}`);
    if (http2) {
      const connection: Http2Connection = new Http2Connection(this.#server, socket, (error) => {
        if (this.#connections.delete(connection) && error) this.#trace?.(`the connection ended: ${error.message}`);
      });
      this.#connections.add(connection);
    } else {
      socket.destroy();
      this.#http1 = new Http1Pool(this.#dialer);
    }
  }
}
