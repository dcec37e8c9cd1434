import { BlockList, isIP } from "node:net";
import { getProxyForUrl } from "proxy-from-env";

/** Go, and so kubectl, also takes CIDR ranges in NO_PROXY, and a bare domain there covers its subdomains. */
function exemptInGo(host: string): boolean {
  return (process.env.NO_PROXY ?? process.env.no_proxy ?? "").split(/[\s,]+/).some((entry) => {
    const [network = "", bits] = entry.split("/");
    if (bits === undefined) return entry !== "" && host.endsWith(`.${entry.toLowerCase()}`);
    const family = isIP(network) === 6 ? "ipv6" : "ipv4";
    if (!isIP(host) || !isIP(network) || !(Number(bits) <= (family === "ipv6" ? 128 : 32))) return false;
    const range = new BlockList();
    range.addSubnet(network, Number(bits), family);
    return range.check(host, isIP(host) === 6 ? "ipv6" : "ipv4");
  });
}

export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, "");
}

/** The proxy that the environment sets for a URL. As with kubectl, loopback addresses never use it. */
export function proxyFromEnvironment(url: URL): string | undefined {
  const host = hostOf(url);
  if (host === "localhost" || host === "::1" || (isIP(host) && host.startsWith("127.")) || exemptInGo(host))
    return undefined;
  const proxy = getProxyForUrl(url.href);
  // The library gives a proxy with no scheme that of the URL; Go takes it for http.
  const written = Object.values(process.env).includes(proxy);
  return (written ? proxy : proxy.replace(/^https:/, "http:")) || undefined;
}
