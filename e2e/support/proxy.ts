// Proxies to put between a client and the API server. All of them listen on loopback and dial only that server.
import { mkdtempSync, rmSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createAuthority, issueCertificate, type KeyPair } from "../cluster/certificates.js";
import { type Access, base64, readKubeconfig, writeKubeconfig } from "../cluster/kubeconfig.js";
import { type Counts, createFaultServer, type FaultOptions } from "./faults.js";
import { relay } from "./relay.js";

export type { Counts, Fault, ProxiedRequest } from "./faults.js";

export interface TestProxy {
  /** The given kubeconfig, changed to go through the proxy. */
  kubeconfig: string;
  url: string;
  counts: Counts;
  /** Breaks every open connection, and goes on listening. */
  dropConnections(): void;
  close(): Promise<void>;
}

export interface ProxyOptions extends FaultOptions {
  roundTripMs?: number;
  /** What the proxy presents, in place of a certificate from an authority of its own. */
  identity?: KeyPair;
  /** The loopback address to listen on. */
  host?: string;
}

/** With `roundTripMs` alone, relays bytes late. Otherwise it terminates TLS, and asks `fault` about each request. */
export async function startProxy(kubeconfig: string, options: ProxyOptions = {}): Promise<TestProxy> {
  const access = readKubeconfig(kubeconfig);
  const { folder, counts } = newState();
  const { roundTripMs, fault, http1Only } = options;
  if (roundTripMs !== undefined && !fault && !http1Only) {
    const server = createServer({ allowHalfOpen: true }, (client) => relay(client, dial(access), roundTripMs));
    return listen(server, folder, counts, "https", (url) => ({
      ...access,
      cluster: { ...access.cluster, server: url },
    }));
  }
  if (roundTripMs) throw new Error("For both a delay and faults, start one proxy on the other's kubeconfig.");

  const ca = await createAuthority(folder);
  const identity = options.identity ?? (await issueCertificate(folder, ["127.0.0.1", "::1", "localhost"]));
  const through = (url: string) => ({ ...access, cluster: { server: url, "certificate-authority-data": base64(ca) } });
  return listen(createFaultServer(access, identity, counts, options), folder, counts, "https", through, options.host);
}

/** A TCP relay that can fall silent, as a load balancer or a VPN does: no byte passes, and nothing is closed. */
export async function startUnreliableNetwork(kubeconfig: string) {
  const access = readKubeconfig(kubeconfig);
  const { folder, counts } = newState();
  const links = new Set<{ silent: boolean }>();
  let down = false;
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const link = { silent: down };
    const upstream = dial(access);
    links.add(link);
    relay(client, upstream, 0, () => !link.silent);
    // Only this end may notice that the client has left a silent connection.
    client.on("end", () => link.silent && client.destroy());
    client.on("close", () => links.delete(link) && upstream.destroy());
  });
  const silenceOpenConnections = () => {
    for (const link of links) link.silent = true;
  };
  const through = (url: string) => ({ ...access, cluster: { ...access.cluster, server: url } });
  return {
    ...(await listen(server, folder, counts, "https", through)),
    openConnections: () => links.size,
    /** They stay silent for good. New connections work. */
    silenceOpenConnections,
    /** Silences the open connections, and also those that are made before `comeBack`. */
    goDown() {
      down = true;
      silenceOpenConnections();
    },
    comeBack() {
      down = false;
    },
  };
}

/**
 * An HTTP proxy that tunnels to the kubeconfig's server and refuses every other target. Its `kubeconfig` has
 * `proxy-url`; for HTTPS_PROXY, use `url` with the original one. `credentials` is a `user:password` to insist on.
 */
export function startConnectProxy(kubeconfig: string, { credentials }: { credentials?: string } = {}) {
  const access = readKubeconfig(kubeconfig);
  const { folder, counts } = newState();
  const server = createHttpServer((_, response) => response.writeHead(405).end());
  server.on("connect", ({ url, headers }, client: Socket, head) => {
    counts.requests++;
    if (credentials && headers["proxy-authorization"] !== `Basic ${base64(credentials)}`) {
      return void client.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
    }
    if (url !== new URL(access.cluster.server).host) return void client.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    client.write("HTTP/1.1 200 Connection established\r\n\r\n");
    client.unshift(head);
    relay(client, dial(access), 0);
  });
  const userinfo = credentials ? `${credentials}@` : "";
  return listen(server, folder, counts, "http", (url) => ({
    ...access,
    cluster: { ...access.cluster, "proxy-url": url.replace("//", `//${userinfo}`) },
  }));
}

function newState() {
  const counts: Counts = { connections: 0, requests: 0, faults: 0, inFlight: 0, maxInFlight: 0 };
  return { folder: mkdtempSync(join(tmpdir(), "kdeploy-proxy-")), counts };
}

function dial({ cluster }: Access): Socket {
  const { hostname, port } = new URL(cluster.server);
  return connect({ host: hostname, port: Number(port || 443), allowHalfOpen: true });
}

async function listen(
  server: Server,
  folder: string,
  counts: Counts,
  scheme: string,
  accessThrough: (url: string) => Access,
  host = "127.0.0.1",
): Promise<TestProxy> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) => {
    counts.connections++;
    sockets.add(socket);
    socket.on("error", () => socket.destroy()).on("close", () => sockets.delete(socket));
  });
  await new Promise<void>((resolve) => server.listen(0, host, resolve));
  const url = `${scheme}://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const dropConnections = () => {
    for (const socket of sockets) socket.destroy();
  };
  return {
    kubeconfig: writeKubeconfig(join(folder, "kubeconfig"), accessThrough(url)),
    url,
    counts,
    dropConnections,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      dropConnections();
      await closed;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
