import { type ClientHttp2Session, connect } from "node:http2";
import type { TLSSocket } from "node:tls";
import { timedOut } from "../net/dialer.js";
import { connectionReset, type Incoming, type Outgoing } from "./message.js";

/** An API server allows 100 streams on a connection unless it says otherwise. */
const STREAMS = 100;
/** Node's default window of 64 KiB would make a large LIST take a round trip for each 64 KiB. */
const WINDOW = 8 << 20;
/** Seconds with no byte from the server. Counted in timer ticks, so that a busy or suspended process blames nobody. */
const PING_AFTER_S = 2;
const DEAD_AFTER_S = 7;

/** One HTTP/2 connection. It is pinged when idle, and destroyed when the server stays silent. */
export class Http2Connection {
  readonly #session: ClientHttp2Session;
  readonly #socket: TLSSocket;
  readonly #authority: string;
  #streams = 0;
  /** It takes no new request, and ends with its last one. */
  #retired = false;
  #bytesRead = 0;
  #silentSeconds = 0;

  constructor(server: URL, socket: TLSSocket, onEnd: (error?: Error) => void) {
    this.#socket = socket;
    // Node would leave the brackets off an IPv6 address.
    this.#authority = server.host;
    const session = connect(server.origin, {
      createConnection: () => socket,
      settings: { initialWindowSize: WINDOW, enablePush: false },
      maxSessionMemory: 1000,
    });
    this.#session = session;
    const timer = setInterval(() => this.#checkSilence(), 1000).unref();
    const end = (error?: Error) => {
      clearInterval(timer);
      onEnd(error);
    };
    session.on("error", end).on("close", end);
    session.on("goaway", () => {
      this.#retired = true;
    });
    session.once("connect", () => session.destroyed || session.setLocalWindowSize(2 * WINDOW));
    session.unref();
  }

  get hasRoom(): boolean {
    const limit = Math.min(STREAMS, this.#session.remoteSettings?.maxConcurrentStreams ?? STREAMS);
    return this.#streams < limit && !this.#retired && this.#isOpen;
  }

  get #isOpen(): boolean {
    return !this.#session.closed && !this.#session.destroyed;
  }

  send({ method, path, headers, body, idleMs, signal }: Outgoing): Promise<Incoming> {
    return new Promise((resolve, reject) => {
      const stream = this.#session.request(
        { ...headers, ":method": method, ":path": path, ":authority": this.#authority },
        { endStream: body === undefined, signal },
      );
      let answered = false;
      this.#count(1);
      stream.setTimeout(idleMs, () => {
        // A gateway may answer pings though its way onwards is dead: let the next try dial again.
        this.#retired = true;
        stream.destroy(timedOut("the request"));
      });
      stream.on("error", reject);
      stream.once("close", () => {
        this.#count(-1);
        if (!answered) reject(connectionReset());
      });
      stream.once("response", (answer) => {
        answered = true;
        resolve({ status: Number(answer[":status"]), headers: answer, body: stream });
      });
      if (body !== undefined) stream.end(body);
    });
  }

  /** Whether the server answers, before the connection is found dead. */
  ping(): Promise<boolean> {
    return new Promise((resolve) => (this.#isOpen ? this.#session.ping((error) => resolve(!error)) : resolve(false)));
  }

  destroy(reason?: Error): void {
    this.#retired = true;
    // Code that awaited an answer runs while nghttp2 is still reading frames. Closing from there corrupts Node's heap.
    setImmediate(() => {
      this.#session.destroy(reason);
      // The session would wait for its last bytes to be sent, which a dead peer never takes.
      this.#socket.destroy();
    });
  }

  /** An idle connection must not keep the process alive. */
  #count(change: number): void {
    this.#streams += change;
    if (this.#streams > 0) this.#session.ref();
    else if (this.#retired) this.destroy();
    else this.#session.unref();
  }

  #checkSilence(): void {
    const { bytesRead } = this.#socket;
    this.#silentSeconds = bytesRead === this.#bytesRead ? this.#silentSeconds + 1 : 0;
    this.#bytesRead = bytesRead;
    // After a GOAWAY, Node sends no ping: the remaining requests have their own timeouts.
    if (!this.#isOpen) return;
    if (this.#silentSeconds === PING_AFTER_S) void this.ping();
    if (this.#silentSeconds >= DEAD_AFTER_S) this.destroy(timedOut("a ping"));
  }
}
