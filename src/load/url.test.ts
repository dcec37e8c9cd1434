import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { type AddressInfo, createServer as createTcpServer, type Socket } from "node:net";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { MAX_BYTES } from "./limits.js";
import { loadManifests } from "./manifests.js";
import { configMap, problemsFrom } from "./test-fixtures.js";
import { download } from "./url.js";

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
    vi.unstubAllEnvs();
  });
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

function useProxy(origin: string): void {
  for (const name of ["HTTP_PROXY", "HTTPS_PROXY"]) vi.stubEnv(name, origin);
  for (const name of ["no_proxy", "NO_PROXY"]) vi.stubEnv(name, "");
}

test("follows redirects, unpacks gzip, and outlasts a transient error", async () => {
  let failures = 1;
  const { origin } = await serve(({ url }, response) => {
    if (url?.startsWith("/latest")) response.writeHead(302, { location: "v2/app.yaml" }).end();
    else if (failures-- > 0) response.writeHead(503).end();
    else response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(configMap("a")));
  });
  const { resources } = await loadManifests([`${origin}/latest?token=hunter2`], { cwd: "." });
  expect(resources).toMatchObject([
    { manifest: { metadata: { name: "a" } }, source: { file: `${origin}/latest`, line: 1 } },
  ]);
});

test("sends a login to its own server only, and never shows it", async () => {
  const seen: unknown[] = [];
  const other = await serve(({ headers }, response) => {
    seen.push(headers.authorization);
    response.writeHead(404).end();
  });
  const { origin } = await serve(({ headers }, response) => {
    seen.push(headers.authorization);
    response.writeHead(302, { location: other.origin }).end();
  });
  const problems = await problemsFrom(() => download(origin.replace("//", "//ada:hunter2@")));
  expect(seen).toEqual([`Basic ${btoa("ada:hunter2")}`, undefined]);
  expect(problems).toMatchObject([{ source: { file: `${origin}/` }, message: "the server answered 404 Not Found" }]);
});

test.each<[string, RequestListener, RegExp]>([
  [
    "an HTML page",
    (_, response) => response.end("\n<!DOCTYPE html><title>x</title>"),
    /HTML page.*\/o\/r\/raw\/main\/a.yaml/,
  ],
  ["a redirect loop", ({ url }, response) => response.writeHead(301, { location: url }).end(), /redirects more than/],
  [
    "a redirect to a file",
    (_, response) => response.writeHead(301, { location: "file:///a.yaml" }).end(),
    /not followed/,
  ],
  [
    "a cut answer",
    (_, response) => response.writeHead(200, { "content-length": 99 }).write("a", () => response.destroy()),
    /cannot download/,
  ],
  [
    "an answer past the limit",
    (_, response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(MAX_BYTES + 1))),
    /64 MiB/,
  ],
])("refuses %s", async (_, listener, expected) => {
  const { origin } = await serve(listener);
  const [problem] = await problemsFrom(() => download(`${origin}/o/r/blob/main/a.yaml`));
  expect(`${problem?.message} ${problem?.hint}`).toMatch(expected);
});

test("gives up on a server that stalls", async () => {
  const { origin } = await serve((_, response) => response.write("kind"));
  expect(await problemsFrom(() => download(origin, 200))).toMatchObject([
    { message: expect.stringContaining("did not finish") },
  ]);
});

/** Answers each request with these bytes and no Content-Length, then lets `end` decide the connection's fate. */
async function serveRaw(headers: string, body: () => Buffer | string, end = (socket: Socket): unknown => socket.end()) {
  const server = createTcpServer((socket) =>
    socket
      .on("error", () => {})
      .once("data", () => {
        socket.write(`HTTP/1.1 200 OK\r\nConnection: close\r\n${headers}\r\n`);
        socket.write(body(), () => setTimeout(end, 50, socket));
      }),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const [GZIP, CHUNKED] = ["Content-Encoding: gzip\r\n", "Transfer-Encoding: chunked\r\n"];
const ZIPPED = gzipSync(configMap("a"));

test.for([
  ["a reset, with no length", "", "a: 1\n", (socket) => socket.resetAndDestroy()],
  ["a stall, with no length", "", "a: 1\n", () => {}],
  ["a stall in gzip, with no length", GZIP, ZIPPED.subarray(0, -8), () => {}],
  ["a close between two chunks", CHUNKED, "5\r\na: 1\n\r\n"],
  ["gzip without its trailer", GZIP, ZIPPED.subarray(0, -8)],
  ["gzip cut after its header", GZIP, ZIPPED.subarray(0, 10)],
  ["gzip cut before its first byte", GZIP, ""],
])("%s is an error, and no shorter input", async ([, headers, body, end]) => {
  const problems = await problemsFrom(async () => download(await serveRaw(headers, () => body, end), 3000));
  expect(problems).toMatchObject([{ message: expect.stringMatching(/cannot download|did not finish/) }]);
});

test("a body that ends only with its connection is taken once two downloads agree, and marked", async () => {
  const bodies = ["a: 1\n"];
  const { bytes, endConfirmed } = await download(await serveRaw("", () => bodies.pop() ?? "a: 1\n---\nb: 2\n"));
  expect([String(bytes), endConfirmed]).toEqual(["a: 1\n---\nb: 2\n", false]);
});

test("asks the proxy for an http address", async () => {
  const { origin } = await serve(({ url, headers }, response) =>
    response.end(`${url} ${headers["proxy-authorization"]}`),
  );
  useProxy(origin.replace("//", "//ada:pw@"));
  const { bytes } = await download("http://manifests.invalid/a.yaml");
  expect(String(bytes)).toBe(`http://manifests.invalid/a.yaml Basic ${btoa("ada:pw")}`);
});

test("asks the proxy for a tunnel to an https address", async () => {
  const { server, origin } = await serve(() => {});
  const asked: unknown[] = [];
  server.on("connect", ({ url }, socket) => {
    asked.push(url);
    socket.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
  });
  useProxy(origin);
  const [problem] = await problemsFrom(() => download("https://manifests.invalid/a.yaml"));
  expect([asked, problem?.message]).toEqual([["manifests.invalid:443"], expect.stringContaining("407")]);
});
