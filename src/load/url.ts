import http, { type IncomingMessage, type RequestOptions } from "node:http";
import https from "node:https";
import { setTimeout as sleep } from "node:timers/promises";
import { urlToHttpOptions } from "node:url";
import { createGunzip } from "node:zlib";
import { proxyFromEnvironment } from "../net/proxy.js";
import { isKdeployError, KdeployError, messageOf } from "../resource/errors.js";
import { readLimited } from "./limits.js";

const TIMEOUT_MS = 60_000;
const MAX_REDIRECTS = 10;
const TRIES = 3;

/** A refusal that another try would not change. */
function refusal(file: string, message: string, hint?: string): KdeployError {
  return new KdeployError({ source: { file }, message, hint });
}

/** Fetches a manifest. `shown` is the URL without its password and query, which may hold a token. */
export async function download(address: string, timeoutMs = TIMEOUT_MS): Promise<{ bytes: Buffer; shown: string }> {
  if (!URL.canParse(address)) throw new KdeployError(`${address.replace(/\/\/.*@|\?.*/g, "")} is not a valid URL`);
  const url = new URL(address);
  const shown = url.origin + url.pathname;
  const signal = AbortSignal.timeout(timeoutMs);
  for (let tries = 1; ; tries++) {
    try {
      const bytes = await follow(url, shown, signal);
      if (/^\s*<(!doctype|html|head|body|\?xml|!--)/i.test(bytes.toString("utf8", 0, 1024)))
        throw refusal(shown, "this is an HTML page, not a manifest", rawHint(url));
      return { bytes, shown };
    } catch (error) {
      if (isKdeployError(error)) throw error;
      const network = "Check the address, the network, and HTTPS_PROXY if you need a proxy.";
      if (signal.aborted) throw refusal(shown, `the download did not finish within ${timeoutMs / 1000}s`, network);
      const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
      if (/certificate/.test(reason))
        throw refusal(shown, `cannot download it: ${reason}`, "To trust another authority, set NODE_EXTRA_CA_CERTS.");
      if (tries === TRIES) throw refusal(shown, `cannot download it: ${reason}`, network);
      await sleep(250 * tries);
    }
  }
}

async function follow(first: URL, shown: string, signal: AbortSignal): Promise<Buffer> {
  let url = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await get(url, signal);
    const { statusCode: code = 0, headers } = response;
    try {
      if (code === 200) {
        if (headers["content-encoding"] !== "gzip") return await readLimited(response, shown);
        const unzipped = createGunzip();
        return await readLimited(response.on("error", (error) => unzipped.destroy(error)).pipe(unzipped), shown);
      }
    } finally {
      response.destroy();
    }
    const answer = `the server answered ${code} ${http.STATUS_CODES[code] ?? ""}`.trim();
    if (code >= 500 || code === 429) throw new Error(answer);
    if (code < 300 || code >= 400 || !headers.location)
      throw refusal(shown, answer, "Check the address. If it needs a login, download the file and pass it to -f.");
    const target = new URL(headers.location, url);
    if (target.protocol !== "https:" && target.protocol !== url.protocol)
      throw refusal(shown, `it redirects from ${url.protocol} to ${target.protocol}, which is not followed`);
    url = target;
  }
  throw refusal(shown, `it redirects more than ${MAX_REDIRECTS} times`);
}

async function get(url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  const headers = { host: url.host, "user-agent": "kdeploy", "accept-encoding": "gzip" };
  const options = { ...urlToHttpOptions(url), headers, signal, agent: false };
  const route = await viaProxy(url, headers);
  const client = (route.protocol ?? url.protocol) === "https:" ? https : http;
  return new Promise((resolve, reject) => client.get({ ...options, ...route }, resolve).on("error", reject));
}

async function viaProxy(url: URL, headers: Record<string, string>): Promise<RequestOptions> {
  const setting = proxyFromEnvironment(url);
  if (!setting) return {};
  const proxy = new URL(setting);
  if (proxy.protocol.startsWith("socks") || url.protocol === "https:") {
    return { agent: (await import("../net/proxy-agent.js")).proxyAgent(proxy.href) };
  }
  const { protocol, hostname, port, auth } = urlToHttpOptions(proxy);
  const login = auth ? { "proxy-authorization": `Basic ${Buffer.from(auth).toString("base64")}` } : {};
  return { protocol, hostname, port, path: url.origin + url.pathname + url.search, headers: { ...headers, ...login } };
}

function rawHint({ origin, pathname }: URL): string {
  return pathname.includes("/blob/")
    ? `Use the file's raw address: ${origin}${pathname.replace("/blob/", "/raw/")}`
    : "Use the address of the raw file. If this is a login page, download the file and pass it to -f.";
}
