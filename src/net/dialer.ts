import { once } from "node:events";
import { connect, isIP, type Socket } from "node:net";
import { checkServerIdentity, connect as connectTls, createSecureContext, type SecureContext } from "node:tls";
import { basicLogin, hostOf, type ProxySetting, portOf } from "./proxy.js";
import { systemAuthorities, trusting } from "./trust.js";

export interface DialSettings {
  proxy?: ProxySetting;
  /** Absent: the system's trust store. */
  authority?: Buffer;
  insecure?: boolean;
  /** The name that the server's certificate must have, if not the URL's host. */
  serverName?: string;
  cert?: string | Buffer;
  key?: string | Buffer;
}

const MAX_TIMEOUT_MS = 15_000;
const KEEP_ALIVE_MS = 5000;

export const timedOut = (what: string) => Object.assign(new Error(`${what} timed out`), { code: "ETIMEDOUT" });

/** Opens connections to one server: directly or through a proxy, with TLS if its URL says so. */
export class Dialer {
  readonly #server: URL;
  readonly #settings: DialSettings;
  /** An HTTP proxy takes plain HTTP requests itself, with no tunnel. */
  readonly #forwarder: URL | undefined;
  readonly #opening = new Set<(reason: Error) => void>();
  #context: SecureContext | undefined;
  #proxyContext: SecureContext | undefined;
  #timeoutMs = 10_000;

  constructor(server: URL, settings: DialSettings) {
    const proxy = settings.proxy?.url;
    this.#server = server;
    this.#settings = settings;
    this.#forwarder = server.protocol === "http:" && proxy?.protocol.startsWith("http") ? proxy : undefined;
  }

  /** The target and the headers of an HTTP/1.1 request over a connection from `dial`. */
  address(path: string): { path: string; headers: Record<string, string> } {
    const { host, origin } = this.#server;
    if (!this.#forwarder) return { path, headers: { host } };
    return { path: origin + path, headers: { host, ...proxyLogin(this.#forwarder) } };
  }

  /** `protocols` are offered by ALPN. */
  async dial(protocols = ["http/1.1"]): Promise<Socket> {
    const began = Date.now();
    const layers: Socket[] = [];
    let cancel!: (reason: Error) => void;
    const cancelled = new Promise<never>((_, reject) => {
      cancel = reject;
    });
    const timer = setTimeout(() => {
      this.#timeoutMs = Math.min(MAX_TIMEOUT_MS, this.#timeoutMs * 1.5);
      cancel(timedOut("connecting"));
    }, this.#timeoutMs);
    const ready = async (socket: Socket, event: string) => {
      layers.push(socket.on("error", cancel));
      await once(socket, event);
      return socket;
    };
    this.#opening.add(cancel);
    try {
      const socket = await Promise.race([this.#open(protocols, ready), cancelled]);
      // Now that the usual time is known, a dial into silence is given up sooner, and so tried again sooner.
      this.#timeoutMs = Math.min(MAX_TIMEOUT_MS, 4000 + 4 * (Date.now() - began));
      return socket;
    } catch (error) {
      for (const socket of layers) socket.destroy();
      throw error instanceof AggregateError ? error.errors[0] : error;
    } finally {
      clearTimeout(timer);
      this.#opening.delete(cancel);
    }
  }

  /** Fails the dials that are under way. */
  cancel(reason: Error): void {
    for (const cancel of this.#opening) cancel(reason);
  }

  async #open(protocols: string[], ready: (socket: Socket, event: string) => Promise<Socket>): Promise<Socket> {
    const server = this.#server;
    const { authority, insecure, serverName, cert, key } = this.#settings;
    const proxy = this.#settings.proxy?.url;
    const secure = (socket: Socket, name: string, secureContext: SecureContext, ALPNProtocols: string[]) =>
      ready(
        connectTls({
          socket,
          secureContext,
          ALPNProtocols,
          rejectUnauthorized: !insecure,
          servername: isIP(name) ? undefined : name,
          checkServerIdentity: (_, certificate) => checkServerIdentity(name, certificate),
        }),
        "secureConnect",
      );

    const first = { host: hostOf(proxy ?? server), port: portOf(proxy ?? server) };
    let socket = await ready(connect(first).setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS), "connect");
    if (proxy?.protocol === "https:") {
      // Go checks the proxy's certificate against the server's authority, if there is one.
      this.#proxyContext ??= createSecureContext(trusting([...systemAuthorities(), ...(authority ? [authority] : [])]));
      socket = await secure(socket, hostOf(proxy), this.#proxyContext, ["http/1.1"]);
    }
    if (proxy?.protocol.startsWith("socks")) await (await import("./socks.js")).socksTunnel(socket, proxy, server);
    else if (proxy && !this.#forwarder) await httpTunnel(socket, proxy, server);
    if (server.protocol !== "https:") return socket;
    this.#context ??= createSecureContext({ ...(!insecure && trusting(authority)), cert, key });
    return secure(socket, serverName || hostOf(server), this.#context, protocols);
  }
}

function proxyLogin(proxy: URL): Record<string, string> {
  const login = basicLogin(proxy);
  return login ? { "proxy-authorization": login } : {};
}

async function httpTunnel(socket: Socket, proxy: URL, server: URL): Promise<void> {
  const { request } = await import("node:http");
  const path = `${server.hostname}:${portOf(server)}`;
  const headers = { host: path, connection: "keep-alive", ...proxyLogin(proxy) };
  const asking = request({ method: "CONNECT", path, headers, createConnection: () => socket }).end();
  const [{ statusCode, statusMessage }] = await once(asking, "connect");
  if (statusCode !== 200) throw new Error(`the proxy answered ${statusCode} ${statusMessage}`.trim());
}
