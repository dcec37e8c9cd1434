// Requests to servers other than the cluster. Import this module lazily: undici is large.
import type { Socket } from "node:net";
import { Client, type Dispatcher } from "undici";
import { Dialer } from "./dialer.js";
import { describeProxy, proxyFromEnvironment } from "./proxy.js";

export interface HttpRequest {
  method?: string;
  headers?: Record<string, string>;
  body?: string;
  /** Absent: the system's trust store. */
  authority?: Buffer;
  signal: AbortSignal;
}

export type HttpResponse = Pick<Dispatcher.ResponseData, "statusCode" | "headers" | "body">;

/** Makes one request, with the proxy and the trust that kubectl would use, and lets `read` consume the response. */
export async function httpRequest<T>(
  url: URL,
  { method = "GET", headers, body, authority, signal }: HttpRequest,
  read: (response: HttpResponse) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const proxy = proxyFromEnvironment(url);
  const dialer = new Dialer(url, { proxy, authority });
  let broken: Error | undefined;
  const watchForErrors = (socket: Socket) =>
    socket.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "ECONNRESET") broken = error;
    });
  const client = new Client(url.origin, {
    connect: (_, done) =>
      void dialer.dial().then(
        (socket) => done(null, watchForErrors(socket)),
        (error) => done(proxy ? new Error(`${error.message}, through ${describeProxy(proxy)}`) : error, null),
      ),
  });
  const cancel = () => {
    dialer.cancel(signal.reason);
    void client.destroy(signal.reason);
  };
  signal.addEventListener("abort", cancel);
  try {
    const address = dialer.address(url.pathname + url.search);
    const response = await client.request({
      method,
      path: address.path,
      headers: { "user-agent": "kdeploy", ...headers, ...address.headers },
      body,
    });
    // A body that `read` leaves unread fails when the client is destroyed.
    response.body.on("error", () => {});
    const result = await read(response);
    // Where only the connection's end marks the end of the body, undici takes a reset for that end.
    if (broken && !isFramed(response)) throw broken;
    return result;
  } finally {
    signal.removeEventListener("abort", cancel);
    await client.destroy();
  }
}

/** Whether the response says where its body ends, so that a cut is noticed. */
export function isFramed({ headers }: HttpResponse): boolean {
  return headers["content-length"] !== undefined || /chunked/i.test(String(headers["transfer-encoding"]));
}

/** As `fetch`, for small responses. Redirects are not followed. */
export function fetchThroughProxy(url: string | URL, request: HttpRequest): Promise<Response> {
  return httpRequest(new URL(url), request, async ({ statusCode, headers, body }) => {
    const bytes = await body.arrayBuffer();
    const fields = Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)]);
    return new Response(bytes.byteLength > 0 ? bytes : null, { status: statusCode, headers: fields });
  });
}
