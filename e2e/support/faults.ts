// A TLS-terminating proxy that passes each request on, or spoils it.
import { type IncomingHttpHeaders, STATUS_CODES } from "node:http";
import { constants, createSecureServer, type Http2ServerRequest, type Http2ServerResponse } from "node:http2";
import { Agent, request as send } from "node:https";
import type { Server } from "node:net";
import { buffer } from "node:stream/consumers";
import type { KeyPair } from "../cluster/certificates.js";
import { type Access, tlsOptions } from "../cluster/kubeconfig.js";

export interface ProxiedRequest {
  /** Counts from 1. */
  number: number;
  method: string;
  /** With the query. */
  url: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  httpVersion: string;
  watch: boolean;
  dryRun: boolean;
}

export type Fault =
  | undefined
  | "pass"
  /** Answers with a Status, and forwards nothing. */
  | { status: number; retryAfter?: number; message?: string }
  /** Breaks the stream, or on HTTP/1.1 the connection: before the server sees the request, or after it has acted. */
  | { reset: "before" | "after" }
  /** Forwards, and calls this once the server has acted. The answer is never passed on. */
  | { after(): unknown }
  /** Forwards, then breaks the response this long after it began. */
  | { cutAfterMs: number }
  /** Answers a watch as the server does when the resourceVersion is too old: 200, then an ERROR event with 410. */
  | { gone: true }
  /** Answers a watch with 200 and then with nothing, as a gateway that holds back the body does. */
  | { mute: true };

export interface FaultOptions {
  /** To delay a request, answer late. */
  fault?(request: ProxiedRequest): Fault | Promise<Fault>;
  http1Only?: boolean;
}

/** A proxy that only relays bytes counts connections alone; the CONNECT proxy counts tunnels as requests. */
export interface Counts {
  connections: number;
  requests: number;
  faults: number;
  /** Watches aside. */
  inFlight: number;
  maxInFlight: number;
}

const HOP_BY_HOP = /^(:.*|host|connection|keep-alive|transfer-encoding|te|upgrade)$/;
const endToEnd = (headers: IncomingHttpHeaders) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.test(name)));

export function createFaultServer(access: Access, keys: KeyPair, counts: Counts, options: FaultOptions): Server {
  const agent = new Agent({ keepAlive: true, ...tlsOptions(access) });
  const protocols = options.http1Only ? ["http/1.1"] : ["h2", "http/1.1"];
  const choose = (offer: { protocols: string[] }) => protocols.find((name) => offer.protocols.includes(name));

  async function handle(request: Http2ServerRequest, response: Http2ServerResponse) {
    const { method, url, headers, httpVersion } = request;
    const watch = /[?&]watch=(1|true)/.test(url);
    const number = ++counts.requests;
    let closed = false;
    if (!watch) counts.maxInFlight = Math.max(counts.maxInFlight, ++counts.inFlight);
    response.on("close", () => {
      closed = true;
      if (!watch) counts.inFlight--;
    });
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;

    const path = url.split("?")[0] ?? "";
    const dryRun = /[?&]dryRun=/.test(url);
    const proxied = { number, method, url, path, headers, body: `${body}`, httpVersion, watch, dryRun };
    const answer = await options.fault?.(proxied);
    const fault = typeof answer === "object" ? answer : undefined;
    if (closed) return;
    if (fault) counts.faults++;
    const reset = () =>
      request.stream ? request.stream.close(constants.NGHTTP2_INTERNAL_ERROR) : request.socket.destroy();
    if (fault && ("status" in fault || "gone" in fault)) return refuse(response, fault);
    if (fault && "mute" in fault) return void response.writeHead(200, { "content-type": "application/json" }).write("");
    if (fault && "reset" in fault && fault.reset === "before") return reset();

    // `fault` may change the request before it is forwarded.
    const forwarded = proxied.body === `${body}` ? body : Buffer.from(proxied.body);
    if (forwarded !== body) headers["content-length"] = String(forwarded.length);
    const upstream = send(
      access.cluster.server + proxied.url,
      { method, headers: endToEnd(headers), agent },
      (reply) => {
        reply.on("error", reset);
        if (fault && "after" in fault) return void fault.after();
        if (fault && "reset" in fault) return reset();
        response.writeHead(reply.statusCode ?? 502, endToEnd(reply.headers));
        // HTTP/1.1 holds the headers back until the first byte of the body, which on a quiet watch never comes.
        if (watch && !request.stream) response.write("");
        reply.pipe(response);
        if (fault) {
          const cut = setTimeout(reset, fault.cutAfterMs);
          response.on("close", () => clearTimeout(cut));
        }
      },
    );
    upstream.on("error", reset).end(forwarded);
    response.on("close", () => upstream.destroy());
  }

  return createSecureServer({ ...keys, allowHTTP1: true, ALPNCallback: choose }, handle).on("close", () =>
    agent.destroy(),
  );
}

function refuse(response: Http2ServerResponse, fault: Extract<Fault, { status: number } | { gone: true }>): void {
  const status = (code: number, reason: string | undefined, message: string | undefined) => {
    return { kind: "Status", apiVersion: "v1", metadata: {}, status: "Failure", code, reason, message };
  };
  response.setHeader("content-type", "application/json");
  if ("gone" in fault) {
    response.end(`${JSON.stringify({ type: "ERROR", object: status(410, "Expired", "too old resource version") })}\n`);
    return;
  }
  const text = STATUS_CODES[fault.status];
  const reason = fault.status === 500 ? "InternalError" : text?.replaceAll(" ", "");
  if (fault.retryAfter !== undefined) response.setHeader("retry-after", fault.retryAfter);
  response.writeHead(fault.status).end(JSON.stringify(status(fault.status, reason, fault.message ?? text)));
}
