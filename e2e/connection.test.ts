import { chmodSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { request } from "node:https";
import { connect, createServer as createTcpServer } from "node:net";
import { delimiter, join } from "node:path";
import { pipeline } from "node:stream";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { configMap, stackOf } from "./support/objects.js";
import { startConnectProxy, startProxy } from "./support/proxy.js";

const cluster = useCluster();

/** A project, and its kubeconfig to edit. */
async function editable() {
  const p = await cluster.project(stackOf(configMap("a")));
  const config = JSON.parse(await p.kubectl("config view --raw -o json"));
  const run = (args = "up --yes", env = {}) =>
    p.write({ "kube/config": JSON.stringify(config) }).kdeploy(args, { kubeconfig: join(p.dir, "kube/config"), env });
  const works = async (env) => {
    expect(await run(undefined, env)).toMatchObject({ code: 0 });
    expect(await p.get("configmap/a")).toBeDefined();
  };
  return { p, config, server: config.clusters[0].cluster, user: config.users[0], run, works };
}

test.concurrent("merged kubeconfigs: the first to set a name wins, and a missing file is passed over", async () => {
  const { p, config } = await editable();
  const decoy = {
    ...config,
    "current-context": "other",
    clusters: [{ ...config.clusters[0], cluster: { server: "https://127.0.0.1:1" } }],
  };
  p.write({ first: JSON.stringify({ ...config, users: [] }), second: JSON.stringify(decoy) });
  await p.ok("up --yes", { kubeconfig: ["missing", "first", "second"].join(delimiter) });
  expect((await p.kdeploy("preview --context nope")).stderr).toContain('no context "nope"');
});

test.concurrent("certificates and a token file are found beside the kubeconfig", async () => {
  const { p, server, user, works } = await editable();
  const { cert, key } = await cluster.clientCertificate("/CN=tester/O=system:masters");
  p.write({ "kube/ca.crt": cluster.ca, "kube/me.crt": cert, "kube/me.key": key, "kube/token": `${user.user.token}\n` });
  Object.assign(server, { "certificate-authority": "ca.crt", "certificate-authority-data": undefined });
  for (user.user of [{ "client-certificate": "me.crt", "client-key": "me.key" }, { tokenFile: "token" }]) await works();
});

test.concurrent("an exec plugin runs once while its credential lasts, may give a certificate, and fails clearly", async () => {
  const { p, user, run, works } = await editable();
  const { cert, key } = await cluster.clientCertificate("/CN=tester/O=system:masters");
  p.write({
    "kube/plugin": '#!/bin/sh\necho "$KUBERNETES_EXEC_INFO" >> calls\necho "$ANSWER" | tr -d "\\n" | base64 -d\n',
  });
  chmodSync(join(p.dir, "kube/plugin"), 0o755);
  const exec = (status) => ({
    exec: {
      apiVersion: "client.authentication.k8s.io/v1",
      command: "./plugin",
      provideClusterInfo: true,
      env: [{ name: "ANSWER", value: btoa(JSON.stringify({ status })) }],
    },
  });
  for (user.user of [
    exec({ token: user.user.token }),
    exec({ clientCertificateData: String(cert), clientKeyData: String(key) }),
  ])
    await works();
  const calls = readFileSync(join(p.dir, "calls"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(calls).toMatchObject(
    Array(2).fill({ kind: "ExecCredential", spec: { cluster: { server: expect.stringContaining("127.0.0.1") } } }),
  );
  user.user = { exec: { command: "no-such-plugin", installHint: "Install the plugin first." } };
  expect((await run()).stderr).toMatch(/no-such-plugin cannot be run[\s\S]*Install the plugin first/);
});

test.concurrent("an OpenID Connect token in the kubeconfig is used", async () => {
  const { user, works } = await editable();
  user.user = { "auth-provider": { name: "oidc", config: { "id-token": user.user.token } } };
  await works();
});

test.concurrent("the server's certificate is checked, against tls-server-name if there is one", async () => {
  const { server, run, works } = await editable();
  server["tls-server-name"] = "wrong.example.com";
  expect((await run()).stderr).toContain("tls-server-name");
  server["tls-server-name"] = "localhost";
  await works();
  server["certificate-authority-data"] = undefined;
  expect((await run()).stderr).toContain("certificate");
  server["insecure-skip-tls-verify"] = true;
  await works();
});

test.concurrent("a path in the server's URL is used, and no credentials go over plain HTTP", async () => {
  const { server, user, works } = await editable();
  const logins = new Set();
  const upstream = server.server;
  const gateway = createServer((incoming, response) => {
    if (!incoming.url.startsWith("/k8s/one/")) return response.writeHead(400).end();
    logins.add(incoming.headers.authorization);
    // As `kubectl proxy` does.
    const headers = { ...incoming.headers, authorization: `Bearer ${user.user.token}` };
    const options = { method: incoming.method, headers, ca: cluster.ca };
    const forwarded = request(upstream + incoming.url.slice("/k8s/one".length), options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(forwarded.on("error", () => response.destroy()));
  });
  await new Promise((listening) => gateway.listen(0, "127.0.0.1", listening));
  server.server = `http://127.0.0.1:${gateway.address().port}/k8s/one/`;
  await works().finally(() => gateway.close());
  expect([...logins]).toEqual([undefined]);
});

test.concurrent("proxy-url is used, with its credentials, and connections are reused", async () => {
  const { p } = await editable();
  const proxy = await startConnectProxy(p.kubeconfig, { credentials: "user:password" });
  const requests = await p.audit(() => p.ok("up --yes", { kubeconfig: proxy.kubeconfig })).finally(() => proxy.close());
  expect(proxy.counts.requests).toBeGreaterThan(0);
  expect(proxy.counts.requests).toBeLessThan(requests.length / 2);
});

test.concurrent("connections to a server without HTTP/2 are reused", async () => {
  const { p } = await editable();
  const proxy = await startProxy(p.kubeconfig, { fault: () => "pass", http1Only: true });
  await p.ok("up --yes", { kubeconfig: proxy.kubeconfig }).finally(() => proxy.close());
  expect(proxy.counts.connections).toBeLessThan(proxy.counts.requests / 2);
});

test.concurrent("the server's certificate is checked through a proxy too", async () => {
  const { p, server, run } = await editable();
  const proxy = await startConnectProxy(p.kubeconfig);
  Object.assign(server, { "proxy-url": proxy.url, "tls-server-name": "wrong.example.com" });
  expect((await run().finally(() => proxy.close())).stderr).toContain("tls-server-name");
  expect(proxy.counts.requests).toBeGreaterThan(0);
});

test.concurrent("proxy-url may name a SOCKS5 proxy", async () => {
  const { server, works } = await editable();
  const { port } = new URL(server.server);
  let tunnels = 0;
  // It takes the greeting and the request unread, and leads to the test cluster alone.
  const socks = createTcpServer((client) => {
    client
      .on("error", () => {})
      .once("data", () => {
        client.write(Buffer.from([5, 0]));
        client.once("data", () => {
          tunnels++;
          client.write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]));
          pipeline(client, connect(Number(port), "127.0.0.1"), client, () => {});
        });
      });
  });
  await new Promise((listening) => socks.listen(0, "127.0.0.1", listening));
  server["proxy-url"] = `socks5://127.0.0.1:${socks.address().port}`;
  await works().finally(() => socks.close());
  expect(tunnels).toBeGreaterThan(0);
});

test.concurrent("HTTPS_PROXY is used for a host that is not loopback", async () => {
  const { server, run } = await editable();
  const asked = [];
  const proxy = createServer().on(
    "connect",
    ({ url }, socket) => asked.push(url) && socket.end("HTTP/1.1 403 Forbidden\r\n\r\n"),
  );
  await new Promise((listening) => proxy.listen(0, "127.0.0.1", listening));
  server.server = "https://cluster.invalid:6443";
  const result = await run("preview", { HTTPS_PROXY: `127.0.0.1:${proxy.address().port}` }).finally(() =>
    proxy.close(),
  );
  expect(result.code).toBe(1);
  expect(asked).toContain("cluster.invalid:6443");
});

test.concurrent("--as and --as-group impersonate", async () => {
  const { run } = await editable();
  expect((await run("up --yes --as nobody")).stderr).toContain('User "nobody"');
  expect((await run("up --yes --as nobody --as-group other --as-group system:masters")).code).toBe(0);
});

test.concurrent("no kubeconfig, a wrong token and a server that is down each get their own message", async () => {
  const { p, server, user, run } = await editable();
  expect((await p.kdeploy("preview", { kubeconfig: "", env: { HOME: p.dir } })).stderr).toContain(
    "no kubeconfig found",
  );
  user.user = { token: "wrong" };
  expect((await run()).stderr).toContain("refused your credentials");
  server.server = "https://127.0.0.1:1";
  expect((await run()).stderr).toContain("cannot reach the cluster at https://127.0.0.1:1");
});
