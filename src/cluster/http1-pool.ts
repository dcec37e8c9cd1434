import type { Agent, ClientRequest } from "node:http";
import type { Socket } from "node:net";
import { type Dialer, timedOut } from "../net/dialer.js";
import { connectionReset, type Incoming, type Outgoing } from "./message.js";

/** An idle connection cannot be pinged, so it is not kept for long enough to be dropped unnoticed. */
const MAX_IDLE_MS = 3000;

/** HTTP/1.1 keep-alive connections to one server. */
export class Http1Pool {
  readonly #dialer: Dialer;
  readonly #unanswered = new Set<ClientRequest>();
  #agent: Agent | undefined;

  constructor(dialer: Dialer) {
    this.#dialer = dialer;
  }

  async send({ method, path, headers, body, idleMs, signal }: Outgoing): Promise<Incoming> {
    // The dialer sees to TLS and proxies, so the plain module serves for every server.
    const http = await import("node:http");
    this.#agent ??= Object.assign(new http.Agent({ keepAlive: true, timeout: MAX_IDLE_MS }), {
      createConnection: (_: unknown, done: (error: Error | null, socket?: Socket) => void) => {
        this.#dialer.dial().then((socket) => done(null, socket), done);
      },
    });
    const address = this.#dialer.address(path);
    return new Promise((resolve, reject) => {
      const request = http.request(
        { agent: this.#agent, method, path: address.path, headers: { ...headers, ...address.headers }, signal },
        (response) => {
          this.#unanswered.delete(request);
          resolve({ status: response.statusCode ?? 0, headers: response.headers, body: response });
        },
      );
      this.#unanswered.add(request);
      request.setTimeout(idleMs, () => {
        // The idle connections took the same way as this one.
        for (const socket of Object.values(this.#agent?.freeSockets ?? {}).flat()) socket?.destroy();
        request.destroy(timedOut("the request"));
      });
      request.on("close", () => this.#unanswered.delete(request));
      request.on("error", reject).end(body);
    });
  }

  dropUnanswered(): void {
    for (const request of this.#unanswered) request.destroy(connectionReset());
  }

  close(): void {
    this.#agent?.destroy();
  }
}
