// --verbose: enough for a bug report, and safe to paste into one.
import { join } from "node:path";
import { expect, test } from "vitest";
import { base64, readKubeconfig, writeKubeconfig } from "./cluster/kubeconfig.js";
import { useCluster } from "./support/harness.js";
import { configMap, deployment, secret, stackOf } from "./support/objects.js";
import { startConnectProxy, startProxy } from "./support/proxy.js";
import { createCompanyPki, startIdentityProvider } from "./support/proxy-surroundings.js";
import { Terminal } from "./support/terminal.js";

const cluster = useCluster();

const PASSWORD = "correct-horse-battery";
const REQUEST = /\b(GET|POST|PUT|PATCH|DELETE) (\/\S*) (\d{3}) in \d+ ms$/gm;

test.concurrent("every command takes it, traces its requests on stderr, and shows no secret", async () => {
  const p = await cluster.project({
    ...stackOf(secret("db", { password: PASSWORD }), configMap("a")),
    "q.ts": 'import * as kq from "kdeploy/query";\nexport default kq.list("v1", "Secret").map((s) => s.metadata.name);',
  });
  const hidden = [PASSWORD, base64(PASSWORD), readKubeconfig(p.kubeconfig).user.token];
  async function run(command, { online = true } = {}) {
    const { stdout, stderr } = await p.ok(`${command} --verbose`);
    if (online) expect(stderr, command).toMatch(REQUEST);
    expect(stdout, command).not.toMatch(REQUEST);
    for (const value of hidden) expect(stderr, command).not.toContain(value);
  }
  await run("up --yes");
  await p.write(stackOf(secret("db", { password: `${PASSWORD}-2` }), configMap("a"))).ok("up --yes");
  const reading = [
    "preview",
    "query q.ts",
    "types",
    ...["status", "ls", "history", "export", "output"].map((c) => `stack ${c}`),
  ];
  await Promise.all(reading.map((command) => run(command)));
  for (const command of ["rollback --yes", "stack forget ConfigMap/a", "stack unlock", "destroy --yes"])
    await run(command);
  p.write(stackOf(configMap("a")));
  await run("render", { online: false });
  expect((await (await cluster.project()).kdeploy("init --verbose")).code).toBe(0);
});

test.concurrent("it lists exactly the requests that were answered, the retries, and each step's reason", async (context) => {
  const p = await cluster.project(stackOf(configMap("a")));
  const received = [];
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ method, url, path }) =>
      received.push(`${method} ${url}`) && path === "/apis" && proxy.counts.faults === 0 ? { status: 503 } : "pass",
  });
  context.onTestFinished(proxy.close);
  const { stdout, stderr } = await p.ok("preview -o json --verbose", { kubeconfig: proxy.kubeconfig });
  const traced = [...stderr.matchAll(REQUEST)].map(([, method, url]) => `${method} ${url}`);
  // A slow machine sends probes, and the last probe may still be unanswered when the run ends.
  const withoutProbes = (requests) => requests.filter((request) => request !== "GET /version").sort();
  expect(withoutProbes(traced)).toEqual(withoutProbes(received));
  expect(stderr).toContain(
    `using the cluster at ${proxy.url} (context test) from ${proxy.kubeconfig}, user test (token)`,
  );
  expect(stderr).toMatch(/retrying GET \/apis in \d+ ms: 503/);
  expect(stderr).toMatch(/ConfigMap\/a: create, because/);
  expect(JSON.parse(stdout).steps).toHaveLength(1);
});

test.concurrent.for(["certificate", "exec", "oidc", "password"])("no credential shows (%s)", async (login, context) => {
  const p = await cluster.project(stackOf(configMap("a")));
  const proxy = await startConnectProxy(p.kubeconfig, { credentials: "ada:proxy-password" });
  const access = readKubeconfig(proxy.kubeconfig);
  const { token } = access.user;
  const { cert, key } = await cluster.clientCertificate("/CN=tester/O=system:masters");
  const pki = await createCompanyPki(join(p.dir, "pki"));
  const provider = await startIdentityProvider(pki.identity, token, { secret: PASSWORD });
  context.onTestFinished(() => Promise.all([proxy.close(), provider.close()]));
  const config = { "idp-issuer-url": provider.url, "idp-certificate-authority": pki.rootFile, "client-id": "cli" };
  const user = {
    certificate: { "client-certificate-data": base64(cert), "client-key-data": base64(key) },
    exec: {
      exec: { command: "echo", args: [JSON.stringify({ status: { token } })], env: [{ name: "A", value: PASSWORD }] },
    },
    oidc: {
      "auth-provider": {
        name: "oidc",
        config: { ...config, "client-secret": PASSWORD, "refresh-token": "refresh-token-0" },
      },
    },
    password: { username: "ada", password: PASSWORD },
  }[login];
  const kubeconfig = writeKubeconfig(join(p.dir, "config"), { ...access, user });
  const { code, output } = await p.kdeploy("up --yes --verbose", { kubeconfig });
  // The server knows no passwords, so that run shows the traces of a failure.
  expect([code, output]).toEqual([login === "password" ? 1 : 0, expect.stringMatching(REQUEST)]);
  const keyLine = key.split("\n")[1];
  const logins = ["ada:proxy-password", `ada:${PASSWORD}`, `cli:${PASSWORD}`].map(base64);
  for (const value of [
    token,
    keyLine,
    base64(key).slice(60, 120),
    PASSWORD,
    "proxy-password",
    "refresh-token-",
    ...logins,
  ])
    expect(output).not.toContain(value);
});

test.concurrent("a refusal that quotes a secret gets a stack trace without the secret", async (context) => {
  const p = await cluster.project(stackOf(secret("db", { password: PASSWORD })));
  const message = `denied the request: ${PASSWORD} or ${base64(PASSWORD)}`;
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ path, dryRun, method }) =>
      path.includes("/leases") && method !== "GET" && !dryRun ? { status: 400, message } : "pass",
  });
  context.onTestFinished(proxy.close);
  const { code, output } = await p.kdeploy("up --yes --verbose", { kubeconfig: proxy.kubeconfig });
  expect([code, output]).toEqual([1, expect.stringMatching(/denied the request[\s\S]*\n\s+at /)]);
  expect(output).not.toMatch(new RegExp(`${PASSWORD}|${base64(PASSWORD)}`));
});

test.concurrent("it does not tear the live view", async (context) => {
  const slow = { readinessProbe: { exec: { command: ["true"] }, initialDelaySeconds: 5 } };
  const p = await cluster.project(stackOf(deployment("web", { container: slow })));
  const terminal = await Terminal.open(p, { columns: 70, rows: 12 });
  context.onTestFinished(() => terminal.close());
  await terminal.type("kdeploy up --yes --verbose; echo exit $?");
  await terminal.waitFor(/─{5}/);
  await terminal.waitFor(/^exit 0/m);
  const lines = (await terminal.text({ history: true })).split("\n");
  expect(
    lines.filter((line) => /─{5}|[⠀-⣿]/.test(line)),
    "remains of frames",
  ).toEqual([]);
  const requests = lines.filter((line) => /(GET|POST|PUT|PATCH|DELETE) \//.test(line));
  expect(requests.join("\n")).toMatch(/PUT \S+\/leases\//);
  expect(requests.filter((line) => !/^\[ *[\d.]+s?\] [A-Z]+ \/\S* \w+ in \d+ ms$/.test(line))).toEqual([]);
});
