import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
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
  for (const name of ["http_proxy", "https_proxy", "npm_config_http_proxy", "npm_config_https_proxy"])
    vi.stubEnv(name, origin);
  for (const name of ["no_proxy", "NO_PROXY", "npm_config_no_proxy"]) vi.stubEnv(name, "");
}

test("follows redirects, unpacks gzip, and outlasts a passing error", async () => {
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
