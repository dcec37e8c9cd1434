// Networks that fall silent, and credentials that stop working, in the middle of a wait.
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { readKubeconfig } from "./cluster/kubeconfig.js";
import { eventually, useCluster } from "./support/harness.js";
import { configMap, deployment, stackOf } from "./support/objects.js";
import { startProxy, startUnreliableNetwork } from "./support/proxy.js";
import { Terminal } from "./support/terminal.js";

const cluster = useCluster();

const WAITING = "0/1 pods ready";
const BLAME = /not ready|NotReady|0\/1 pods|SchedulingGated/;

/** A project whose one pod starts only when it is let. */
async function gated() {
  const p = await cluster.project(
    stackOf(deployment("web", { pod: { schedulingGates: [{ name: "example.com/hold" }] } })),
  );
  async function letStart() {
    const [pod] = await eventually(async () => (await p.list("pods")).length > 0 && p.list("pods"));
    await p.kubectl(["patch", "pod", pod.metadata.name, "--type=merge", "-p", '{"spec":{"schedulingGates":null}}']);
    await p.kubectl("wait --for=condition=Available deployment/web --timeout=2m");
  }
  return { p, letStart };
}

async function waitingBehindNetwork({ onTestFinished }, { flags = "", http1Only = false } = {}) {
  const { p, letStart } = await gated();
  const gateway = http1Only ? await startProxy(p.kubeconfig, { http1Only }) : undefined;
  const network = await startUnreliableNetwork(gateway?.kubeconfig ?? p.kubeconfig);
  onTestFinished(() => Promise.all([network.close(), gateway?.close()]));
  const running = p.start(`up --yes ${flags}`, { kubeconfig: network.kubeconfig });
  await running.waitFor(WAITING);
  return { p, letStart, network, running };
}

test.concurrent.for([false, true])(
  "a connection that dies silently is replaced while the Lease holds (HTTP/1.1: %s)",
  async (http1Only, context) => {
    const { p, letStart, network, running } = await waitingBehindNetwork(context, { http1Only });
    const renewedAt = async () => Date.parse((await p.list("leases"))[0].spec.renewTime);
    network.silenceOpenConnections();
    const silencedAt = Date.now();
    const { leaseDurationSeconds } = (await p.list("leases"))[0].spec;
    // A renewal states when its first try began, so only a later renewal can pass this time.
    await eventually(async () => (await renewedAt()) > silencedAt, leaseDurationSeconds * 1000);
    await letStart();
    expect(await running.done).toMatchObject({ code: 0 });
  },
);

test.concurrent("a connection that dies at the question is replaced before the answer", async ({ onTestFinished }) => {
  const p = await cluster.project(stackOf(configMap("a")));
  const network = await startUnreliableNetwork(p.kubeconfig);
  const terminal = await Terminal.open(p, { env: { KUBECONFIG: network.kubeconfig } });
  onTestFinished(() => Promise.all([terminal.close(), network.close()]));
  await terminal.type("kdeploy up");
  await terminal.waitFor(/Deploy\?/);
  network.silenceOpenConnections();
  await eventually(() => network.openConnections() === 0);
  await terminal.type("y");
  await terminal.waitFor(/1 created/);
});

test.concurrent("lost contact is said, and the run goes on when contact is back", async (context) => {
  const { letStart, network, running } = await waitingBehindNetwork(context);
  network.goDown();
  await Promise.all([running.waitFor("contact is lost with the cluster at https://127.0.0.1", 60_000), letStart()]);
  network.comeBack();
  expect(await running.done).toMatchObject({
    code: 0,
    output: expect.stringContaining("contact with the cluster is restored"),
  });
});

test.concurrent("a wait that times out in silence blames the network, and SIGTERM ends the run", async (context) => {
  const { letStart, network, running } = await waitingBehindNetwork(context, { flags: "--timeout 20s" });
  network.goDown();
  await Promise.all([running.waitFor("Deployment/web failed: contact is lost"), letStart()]);
  running.child.kill("SIGTERM");
  await eventually(() => running.child.exitCode !== null, 30_000);
  const { code, output } = await running.done;
  expect(code).not.toBe(0);
  expect(output.slice(output.indexOf("contact is lost"))).not.toMatch(BLAME);
});

test.concurrent("SIGTERM ends a run whose silence has only begun", async (context) => {
  const { network, running } = await waitingBehindNetwork(context);
  network.goDown();
  running.child.kill("SIGTERM");
  await eventually(() => running.child.exitCode !== null, 30_000);
  expect((await running.done).code).toBe(130);
});

test.concurrent("a gateway that holds back events causes no verdict from a stale view", async ({ onTestFinished }) => {
  const { p, letStart } = await gated();
  const gateway = await startProxy(p.kubeconfig, { fault: ({ watch }) => (watch ? { mute: true } : "pass") });
  onTestFinished(gateway.close);
  const running = p.start("up --yes --timeout 3m", { kubeconfig: gateway.kubeconfig });
  await letStart();
  const { code, output } = await running.done;
  expect(code, output).toBe(0);
});

test.concurrent("a slow answer from a healthy server is not lost contact", async ({ onTestFinished }) => {
  const p = await cluster.project(stackOf(configMap("a")));
  const slow = await startProxy(p.kubeconfig, {
    fault: ({ method, dryRun, path }) =>
      method === "PATCH" && !dryRun && path.endsWith("/a") ? sleep(14_000) : "pass",
  });
  onTestFinished(slow.close);
  expect((await p.ok("up --yes", { kubeconfig: slow.kubeconfig })).output).not.toContain("contact");
});

test.concurrent("credentials that expire in a wait are said, and end the run before its timeout", async ({
  onTestFinished,
}) => {
  const { p } = await gated();
  let expired = false;
  const gateway = await startProxy(p.kubeconfig, {
    fault: ({ headers }) => void (expired && Object.assign(headers, { authorization: "Bearer expired" })),
  });
  onTestFinished(gateway.close);
  const running = p.start("up --yes --timeout 1h", { kubeconfig: gateway.kubeconfig });
  await running.waitFor(WAITING);
  expired = true;
  await running.waitFor("refused your credentials, which have expired", 60_000);
  const { code, output } = await running.done;
  expect(code).toBe(1);
  expect(output.slice(output.indexOf("refused your credentials"))).not.toMatch(BLAME);
});

test.concurrent("a plugin's prompt in the middle of a wait stays on the screen", async ({ onTestFinished }) => {
  const { p, letStart } = await gated();
  let expired = false;
  const gateway = await startProxy(p.kubeconfig, { fault: () => (expired ? { status: 401 } : "pass") });
  const script = `if [ -e ran ]; then printf 'Enter MFA code: ' >&2; read -r code; echo "$code" > code; fi; touch ran; cat answer`;
  const config = JSON.parse(await p.kubectl("config view --raw -o json", { kubeconfig: gateway.kubeconfig }));
  config.users[0].user = {
    exec: { apiVersion: "client.authentication.k8s.io/v1", command: "sh", args: ["-c", script] },
  };
  p.write({ config: JSON.stringify(config), answer: JSON.stringify({ status: readKubeconfig(p.kubeconfig).user }) });
  const terminal = await Terminal.open(p);
  onTestFinished(() => Promise.all([terminal.close(), gateway.close()]));
  await terminal.type("kdeploy up --yes --kubeconfig config");
  await terminal.waitFor(new RegExp(WAITING));
  expired = true;
  await terminal.waitFor(/Enter MFA code:/, 60_000);
  expired = false;
  // Many frames would have been drawn by now.
  await sleep(1500);
  expect(await terminal.text()).toMatch(/Enter MFA code:$/);
  await terminal.type("123456");
  await letStart();
  await terminal.waitFor(/1 created/);
  expect(await terminal.text({ history: true })).toContain("Enter MFA code: 123456");
});

test.concurrent("the lock is released though the first tries are reset and swallowed", async ({ onTestFinished }) => {
  const p = await cluster.project(stackOf(configMap("a")));
  const faults = [{ reset: "before" }, new Promise(() => {}), { status: 429, retryAfter: 2 }];
  const gateway = await startProxy(p.kubeconfig, {
    fault: ({ method, path }) => (method === "DELETE" && path.includes("/leases/") ? faults.shift() : "pass"),
  });
  onTestFinished(gateway.close);
  await p.ok("up --yes", { kubeconfig: gateway.kubeconfig });
  expect([faults, await p.list("leases")]).toEqual([[], []]);
});
