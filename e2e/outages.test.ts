// An API server that restarts, and an aggregated API that is down, which holds up every Namespace's deletion.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, type Project, useCluster } from "./support/harness.js";
import { configMap, deployment, MEMBERS, object, service, stackOf, stream } from "./support/objects.js";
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

test("up outlasts an API server restart and a token that expires in mid-wait", async () => {
  const late = { readinessProbe: { exec: { command: ["nc", "-z", "db", "80"] }, periodSeconds: 1 } };
  const p = await cluster.project(
    stackOf(
      deployment("web", { container: late }),
      configMap("after", {}, { annotations: { "config.kubernetes.io/depends-on": "Deployment/web" } }),
    ),
  );
  const grant = await p.account({ clusterRole: "admin" });
  const config = JSON.parse(await p.kubectl("config view --raw -o json", { kubeconfig: grant }));
  const account = (await p.list("serviceaccounts")).find(({ metadata }) => metadata.name !== "default").metadata.name;
  // A token that is bound to a Secret dies with it.
  await p.kubectl("create secret generic session");
  const issue = async (...flags) => p.write({ token: await p.kubectl(["create", "token", account, ...flags]) });
  await issue("--bound-object-kind=Secret", "--bound-object-name=session");
  const plugin =
    'fs.appendFileSync("calls", "x"); console.log(JSON.stringify({status: {token: fs.readFileSync("token", "utf8").trim()}}))';
  config.users[0].user = {
    exec: { apiVersion: "client.authentication.k8s.io/v1", command: process.execPath, args: ["-e", plugin] },
  };
  const running = p.write({ "exec.json": JSON.stringify(config) }).start("up --yes --kubeconfig exec.json");
  await running.waitFor("0/1 pods ready");

  await issue();
  await p.kubectl("delete secret/session");
  await cluster.restartApiServer();
  await eventually(() => readFileSync(`${p.dir}/calls`, "utf8").length > 1);
  await p.kubectl("apply -f -", {
    input: JSON.stringify({ apiVersion: "v1", kind: "List", items: [deployment("db"), service("db")] }),
  });
  expect(await running.done).toMatchObject({ code: 0 });
  expect(await p.list("configmaps", MEMBERS)).toHaveLength(1);
});

test("the node carries on across a restart of the API server", async () => {
  const p = await cluster.project();
  await p.kubectl("create deployment web --image=nginx");
  await cluster.restartApiServer();
  await p.kubectl("scale deployment web --replicas=3");
  await eventually(async () => expect((await p.get("deployment/web")).status.readyReplicas).toBe(3));
});

function aggregate(p: Project, group: string, name: string) {
  const service = { namespace: p.namespace, name };
  const spec = {
    group,
    version: "v1",
    service,
    insecureSkipTLSVerify: true,
    groupPriorityMinimum: 100,
    versionPriority: 1,
  };
  return p.kubectl("apply -f -", {
    input: stream(object("apiregistration.k8s.io/v1", "APIService", `v1.${group}`, { spec })),
  });
}

test("an aggregated API becomes available with its pod", async () => {
  const p = await cluster.project();
  await p.kubectl("run api --image=api --port=443 --expose");
  await aggregate(p, "example.com", "api");
  await p.kubectl("wait --for=condition=Available apiservice/v1.example.com");
  expect(await eventually(() => p.list("samples.example.com"))).toEqual([]);
});

test.concurrent.for(["aggregated", "plain"])(
  "a broken aggregated API does not block a deploy that does not use it (%s discovery)",
  async (form) => {
    const p = await cluster.project(stackOf(configMap("a")));
    const group = `${p.namespace}.example.com`;
    await aggregate(p, group, "none");
    await eventually(async () => (await p.kubectl("get --raw /apis")).includes(group));
    const proxy = await startProxy(p.kubeconfig, {
      fault: ({ headers, path }) => {
        if (form === "plain" && /^\/apis?$/.test(path)) headers.accept = "application/json";
      },
    });
    const requests = await p
      .audit(() => p.ok("up --yes", { kubeconfig: proxy.kubeconfig }))
      .finally(() => proxy.close());
    expect(requests.some(({ uri }) => uri === "/apis/apps/v1")).toBe(form === "plain");
  },
);
