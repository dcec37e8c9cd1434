import { STATUS_CODES } from "node:http";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { createGunzip } from "node:zlib";
import type { HttpResponse } from "../net/http-request.js";
import { basicLogin } from "../net/proxy.js";
import { isKdeployError, KdeployError, messageOf } from "../resource/errors.js";
import { readLimited } from "./limits.js";

const TIMEOUT_MS = 60_000;
const MAX_REDIRECTS = 10;
const TRIES = 3;

interface Body {
  bytes: Buffer;
  /** False if the server gave no length, chunks or gzip trailer. Then a cut that repeats itself cannot be noticed. */
  endConfirmed: boolean;
}

/** A refusal that another try would not change. */
function refusal(file: string, message: string, hint?: string): KdeployError {
  return new KdeployError({ source: { file }, message, hint });
}

/** Fetches a manifest. `shown` is the URL without its password and query, which may hold a token. */
export async function download(address: string, timeoutMs = TIMEOUT_MS): Promise<Body & { shown: string }> {
  if (!URL.canParse(address)) throw new KdeployError(`${address.replace(/\/\/.*@|\?.*/g, "")} is not a valid URL`);
  const url = new URL(address);
  const shown = url.origin + url.pathname;
  const signal = AbortSignal.timeout(timeoutMs);
  for (let tries = 1; ; tries++) {
    try {
      const { bytes, endConfirmed } = await fetchWhole(url, shown, signal);
      if (/^\s*<(!doctype|html|head|body|\?xml|!--)/i.test(bytes.toString("utf8", 0, 1024)))
        throw refusal(shown, "this is an HTML page, not a manifest", rawHint(url));
      return { bytes, endConfirmed, shown };
    } catch (error) {
      if (isKdeployError(error)) throw error;
      const network = "Check the address, the network, and HTTPS_PROXY if you need a proxy.";
      if (signal.aborted) throw refusal(shown, `the download did not finish within ${timeoutMs / 1000}s`, network);
      const reason = messageOf(error);
      if (/certificate/.test(reason))
        throw refusal(
          shown,
          `cannot download it: ${reason}`,
          "To trust another authority, set SSL_CERT_FILE or NODE_EXTRA_CA_CERTS.",
        );
      if (tries === TRIES || /the proxy answered 4/.test(reason))
        throw refusal(shown, `cannot download it: ${reason}`, network);
      await sleep(250 * tries);
    }
  }
}

/** The body of the response at the end of the redirects. */
async function follow(first: URL, shown: string, signal: AbortSignal): Promise<Body> {
  const { httpRequest, isFramed } = await import("../net/http-request.js");
  let url = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    // A relative redirect keeps the login, and a redirect to another server does not.
    const login = basicLogin(url);
    const headers = { "accept-encoding": "gzip", ...(login && { authorization: login }) };
    const result = await httpRequest(url, { headers, signal }, async (response): Promise<Body | URL> => {
      if (response.statusCode !== 200) return redirectTarget(url, response, shown);
      const { body, headers } = response;
      if (!/^(x-)?gzip$/i.test(String(headers["content-encoding"])))
        return { bytes: await readLimited(body, shown), endConfirmed: isFramed(response) };
      const unzipped = pipeline(body, createGunzip(), () => {});
      return { bytes: await readLimited(unzipped, shown), endConfirmed: true };
    });
    if (!(result instanceof URL)) return result;
    url = result;
  }
  throw refusal(shown, `it redirects more than ${MAX_REDIRECTS} times`);
}

/** Throws if the response is not a redirect that may be followed. */
function redirectTarget(url: URL, { statusCode: code, headers: { location } }: HttpResponse, shown: string): URL {
  const answer = `the server answered ${code} ${STATUS_CODES[code] ?? ""}`.trim();
  if (code >= 500 || code === 429) throw new Error(answer);
  if (code < 300 || code >= 400 || !location)
    throw refusal(shown, answer, "Check the address. If it needs a login, download the file and pass it to -f.");
  const target = new URL(String(location), url);
  if (target.protocol !== "https:" && target.protocol !== url.protocol)
    throw refusal(shown, `it redirects from ${url.protocol} to ${target.protocol}, which is not followed`);
  return target;
}

/** A body that only ends with its connection looks the same whole or cut, so it is fetched twice and compared. */
async function fetchWhole(url: URL, shown: string, signal: AbortSignal): Promise<Body> {
  const first = await follow(url, shown, signal);
  if (first.endConfirmed) return first;
  const second = await follow(url, shown, signal);
  const common = Math.min(first.bytes.length, second.bytes.length);
  const sameStart = first.bytes.subarray(0, common).equals(second.bytes.subarray(0, common));
  if (sameStart && first.bytes.length !== second.bytes.length) throw new Error("the download broke off");
  return second;
}

function rawHint({ origin, pathname }: URL): string {
  return pathname.includes("/blob/")
    ? `Use the file's raw address: ${origin}${pathname.replace("/blob/", "/raw/")}`
    : "Use the address of the raw file. If this is a login page, download the file and pass it to -f.";
}
