import type { Agent } from "node:http";
import { HttpsProxyAgent } from "https-proxy-agent";
import { SocksProxyAgent } from "socks-proxy-agent";

// Import this module lazily, rather than the libraries: bundled, a CommonJS module's import() has no named exports.

/** An agent that tunnels through an HTTP or SOCKS proxy. */
export function proxyAgent(proxy: string, { keepAlive = false } = {}): Agent {
  // Go lets the proxy resolve the name under either scheme.
  return proxy.startsWith("socks")
    ? new SocksProxyAgent(proxy.replace(/^socks5:/, "socks5h:"), { keepAlive })
    : new HttpsProxyAgent(proxy, { keepAlive });
}
