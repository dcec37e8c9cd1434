import { expect, test } from "vitest";
import { eventually, type Project, useCluster } from "./support/harness.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster({ own: true });

const PROGRAM = `import * as kq from "kdeploy/query";
  const secrets = kq.watch("v1", "Secret");
  secrets.forEach(({ type, object }) => console.log(type, object.metadata.name));
  new kq.ResourceSet([secrets]).onUpdate(async ([now]) => {
    console.log(\`holds [\${await now.map((secret) => secret.metadata.name).orderBy(String).toArray()}]\`);
  });`;

/** Follows three Secrets, and expects the changes that `outage` is given to make. */
async function expectNothingLost(p: Project, kubeconfig: string, outage: (change: () => Promise<void>) => unknown) {
  for (const name of ["changed", "gone", "kept"]) await p.kubectl(`create secret generic ${name}`);
  const running = p.start("query q.ts", { kubeconfig });
  await Promise.all([running.waitFor("holds [changed,gone,kept]"), running.waitFor("ADDED kept")]);
  await outage(async () => {
    await eventually(() => p.kubectl("delete secret gone"));
    await p.kubectl("label secret changed a=b");
    await p.kubectl("create secret generic new");
  });
  await Promise.all([running.waitFor("holds [changed,kept,new]"), running.waitFor("ADDED new")]);
  running.child.kill("SIGINT");
  const { stdout, stderr } = await running.done;
  expect(stdout.match(/^[A-Z]+ .*/gm)?.slice(3)).toEqual(["DELETED gone", "MODIFIED changed", "ADDED new"]);
  expect(stderr).toBe("");
}

test("a watch stays right across a restart of the API server", async () => {
  const p = await cluster.project({ "q.ts": PROGRAM });
  await expectNothingLost(p, p.kubeconfig, async (change) => {
    await cluster.restartApiServer();
    await change();
  });
});

test("a watch that is cut off and then told 410 loses no deletion", async () => {
  const p = await cluster.project({ "q.ts": PROGRAM });
  let away: Promise<void> | undefined;
  let [expired, relisted] = [0, 0];
  const proxy = await startProxy(p.kubeconfig, {
    async fault({ watch, path }) {
      if (!away) return "pass";
      await away;
      if (!watch && path.endsWith("/secrets")) relisted++;
      return watch && relisted < 2 && ++expired ? { gone: true } : "pass";
    },
  });
  try {
    await expectNothingLost(p, proxy.kubeconfig, (change) => {
      proxy.dropConnections();
      away = change();
      return away;
    });
    expect(expired).toBeGreaterThanOrEqual(2);
  } finally {
    await proxy.close();
  }
});

test("a log that is cut off is an error, and does not pass for a container that ended", async () => {
  const p = await cluster.project();
  p.write({ "q.ts": `import * as kq from "kdeploy/query";\nexport default kq.podLogs("${p.namespace}", "talk");` });
  await p.kubectl(["run", "talk", "--image=busybox", "--command", "--", "sh", "-c", "echo hello; sleep infinity"]);
  await p.kubectl("wait --for condition=Ready pod/talk");
  const running = p.start("query q.ts");
  await running.waitFor("hello\n");
  await cluster.restartApiServer();
  const { code, stderr } = await running.done;
  expect(stderr).toMatch(/q\.ts:2.*Pod\/talk was cut short/);
  expect(code).toBe(1);
});
