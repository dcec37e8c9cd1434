// Import this module lazily, rather than the library: bundled, a CommonJS module's import() has no named exports.
import type { Socket } from "node:net";
import { SocksClient } from "socks";
import { hostOf, portOf } from "./proxy.js";

/** Asks the SOCKS proxy at the other end of `socket` for a tunnel. As in Go, the proxy resolves the name. */
export async function socksTunnel(socket: Socket, proxy: URL, target: URL): Promise<void> {
  await SocksClient.createConnection({
    existing_socket: socket,
    command: "connect",
    destination: { host: hostOf(target), port: portOf(target) },
    proxy: {
      type: proxy.protocol.startsWith("socks4") ? 4 : 5,
      host: hostOf(proxy),
      port: portOf(proxy),
      userId: decodeURIComponent(proxy.username),
      password: decodeURIComponent(proxy.password),
    },
  });
}
