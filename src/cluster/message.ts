// Requests and answers, and their form on the wire.
import type { IncomingHttpHeaders } from "node:http";
import type { Readable } from "node:stream";
import { gunzipSync } from "node:zlib";
import { KdeployError } from "../resource/errors.js";
import { isObject, parseJson, stringifyJson } from "../resource/json.js";
import { at, textAt, textsAt } from "../resource/path.js";
import type { ConnectionFlags, Target } from "./kubeconfig.js";

export interface Request {
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  path: string;
  query?: Record<string, string | number | boolean | undefined>;
  body?: unknown;
  contentType?: string;
  accept?: string;
  signal?: AbortSignal;
  /** How long to keep trying through transient faults. */
  retryTimeoutMs?: number;
  /** A shorter limit for 5xx answers and timeouts alone. */
  serverErrorMs?: number;
  /** Give up a try after this long with no byte either way. Zero: never. */
  idleMs?: number;
  /** Without `idleMs`: the limit of the first try, which doubles each time that it is reached. */
  firstIdleMs?: number;
  /** Skips the queue and the write guard. For the lock, which both depend on. */
  urgent?: boolean;
}

export interface Answer {
  status: number;
  /** Parsed if it is JSON, else text. */
  body: unknown;
  warnings: string[];
}

export interface Credential {
  authorization?: string;
  cert?: string | Buffer;
  key?: string | Buffer;
  /** When to ask again, in milliseconds since the epoch. */
  expires?: number;
}

export type HeaderFields = Record<string, string | string[]>;

export interface Outgoing {
  method: string;
  path: string;
  headers: HeaderFields;
  body?: Buffer;
  idleMs: number;
  signal?: AbortSignal;
}

export interface Incoming {
  status: number;
  headers: IncomingHttpHeaders;
  body: Readable;
}

export const connectionReset = () => Object.assign(new Error("the connection was reset"), { code: "ECONNRESET" });

export function pathWithQuery({ path, query = {} }: Request): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
  );
  return pairs.length > 0 ? `${path}?${pairs.join("&")}` : path;
}

export function encode(request: Request): Pick<Outgoing, "method" | "headers" | "body"> {
  const method = request.method ?? "GET";
  const headers: HeaderFields = { "user-agent": "kdeploy/1", accept: request.accept ?? "application/json" };
  if (request.body === undefined) return { method, headers };
  const body = Buffer.from(stringifyJson(request.body));
  headers["content-type"] = request.contentType ?? "application/json";
  // HTTP/2 does not need it, but a gateway that speaks HTTP/1.1 onwards may not frame a DELETE's body without it.
  headers["content-length"] = String(body.length);
  return { method, headers, body };
}

/** Node takes each character of a header for one byte. Kubernetes reads and writes UTF-8. */
const toHeader = (text: string) => Buffer.from(text).toString("latin1");
const fromHeader = (bytes: string) => Buffer.from(bytes, "latin1").toString();

export function impersonation({ user }: Target, flags: ConnectionFlags): HeaderFields {
  const name = flags.as || textAt(user.fields, "as");
  const groups = flags.asGroup?.length ? flags.asGroup : textsAt(user.fields, "as-groups");
  if (!name && groups.length > 0) throw new KdeployError("--as-group needs --as");
  if (!name) return {};
  const headers: HeaderFields = { "impersonate-user": toHeader(name) };
  if (groups.length > 0) headers["impersonate-group"] = groups.map(toHeader);
  if (user.fields["as-uid"]) headers["impersonate-uid"] = String(user.fields["as-uid"]);
  const extra = at(user.fields, "as-user-extra");
  for (const key of Object.keys(isObject(extra) ? extra : {}))
    headers[`impersonate-extra-${encodeURIComponent(key)}`] = textsAt(extra, key).map(toHeader);
  return headers;
}

/** Throws a plain error on a body that was cut short, so that the request is tried again. */
export async function readAnswer({ status, body, headers }: Incoming, onData?: () => void): Promise<Answer> {
  const bytes = await new Promise<Buffer>((resolve, reject) => {
    const chunks: Buffer[] = [];
    const cutShort = () => reject(Object.assign(new Error("the answer was cut short"), { code: "ECONNRESET" }));
    body.on("error", reject).on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      onData?.();
    });
    body.once("end", () => resolve(Buffer.concat(chunks)));
    body.once("close", () => body.readableEnded || cutShort());
    if (body.destroyed) cutShort();
  });
  const text = (headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes).toString();
  const type = headers["content-type"] ?? "";
  // Read as a list, a gateway's login page would say that nothing exists.
  if (status < 300 && type.startsWith("text/html") && /^\s*</.test(text))
    throw new Error("the answer is a web page, not the Kubernetes API");
  const warnings = fromHeader(String(headers.warning ?? "")).matchAll(/299 \S+ "((?:[^"\\]|\\.)*)"/g);
  return {
    status,
    body: type.includes("json") ? parseBody(text) : text,
    warnings: [...warnings].map(([, warning = ""]) => warning.replace(/\\(.)/g, "$1")),
  };
}

/** The parser's own message quotes the text, which may be a Secret's. */
export function parseBody(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    throw Object.assign(new Error("the answer was cut short, or is not JSON"), { code: "ECONNRESET" });
  }
}
