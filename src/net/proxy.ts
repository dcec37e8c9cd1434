// Which proxy a URL goes through, by the rules of Go's net/http, and so of kubectl.
import { BlockList, isIP } from "node:net";
import { domainToASCII } from "node:url";

export interface ProxySetting {
  url: URL;
  /** The variable or the kubeconfig field that names the proxy. */
  source: string;
}

export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, "");
}

export function portOf({ port, protocol }: URL): number {
  return Number(port) || (protocol === "https:" ? 443 : protocol === "http:" ? 80 : 1080);
}

/** A proxy with no scheme is an HTTP proxy. The error does not quote the address, which may hold a password. */
export function parseProxy(address: string, source: string): ProxySetting {
  const whole = address.includes("://") ? address : `http://${address}`;
  if (!URL.canParse(whole) || !/^(https?|socks(4a?|5h?)?):/i.test(whole))
    throw new Error(`${source} is not a valid http, https or socks5 address`);
  return { url: new URL(whole), source };
}

/** For messages: without the login. */
export function describeProxy({ url, source }: ProxySetting): string {
  return `the proxy ${url.protocol}//${url.host} (${source})`;
}

/** The `user:password` of a URL, as a Basic authorization. */
export function basicLogin({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return `Basic ${btoa(bytes)}`;
}

const familyOf = (ip: string) => (isIP(ip) === 6 ? "ipv6" : "ipv4");

function inRange(host: string, network: string, bits = isIP(network) === 6 ? 128 : 32): boolean {
  if (!isIP(host) || !isIP(network) || bits > (isIP(network) === 6 ? 128 : 32)) return false;
  const range = new BlockList();
  range.addSubnet(network, bits, familyOf(network));
  return range.check(host, familyOf(host));
}

/** Whether one entry of NO_PROXY covers a URL. */
function covers(entry: string, url: URL): boolean {
  if (entry === "*") return true;
  const host = hostOf(url);
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (network) return inRange(host, network, Number(bits));
  const [, name = entry, port] = /^\[(.*)\]:(\d*)$/.exec(entry) ?? /^([^:]*):(\d*)$/.exec(entry) ?? [];
  if (port && Number(port) !== portOf(url)) return false;
  if (isIP(name) || isIP(host)) return inRange(host, name);
  const domain = domainToASCII(name.replace(/^\*?\./, ""));
  // With a leading dot, an entry covers only the subdomains.
  return domain !== "" && (host.endsWith(`.${domain}`) || (host === domain && !/^\*?\./.test(name)));
}

/** The proxy that the environment sets for a URL. Upper case wins, ALL_PROXY is not read, and loopback is exempt. */
export function proxyFromEnvironment(url: URL, env = process.env): ProxySetting | undefined {
  const spelling = (name: string) => (env[name] ? name : name.toLowerCase());
  const source = spelling(url.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY");
  const [address, host] = [env[source], hostOf(url)];
  if (!address || host === "localhost" || inRange(host, "127.0.0.0", 8) || inRange(host, "::1")) return undefined;
  const exemptions = (env[spelling("NO_PROXY")] ?? "").split(",");
  return exemptions.some((entry) => covers(entry.trim(), url)) ? undefined : parseProxy(address, source);
}
