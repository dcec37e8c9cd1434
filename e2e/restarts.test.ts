// Changed config reaches the pods that read it only at their start.
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { annotated, changesOf, configMap, deployment, planOf, secret, stackOf } from "./support/objects.js";
import { program } from "./support/programs.js";
import { uidOf } from "./support/safety.js";

const cluster = useCluster();

const NEVER = annotated({ "kdeploy.dev/restart-consumers": "false" });
const fromKey = (key) => ({ env: [{ name: "V", valueFrom: { configMapKeyRef: { name: "settings", key } } }] });
const mounting = (mount) => ({
  container: { volumeMounts: [{ name: "v", mountPath: "/v", ...mount }] },
  pod: { volumes: [{ name: "v", configMap: { name: "settings" } }] },
});
const idle = (name, shape) => deployment(name, { ...shape, spec: { replicas: 0 } });

test.concurrent("a changed key rolls exactly the workloads that read that key at start", async () => {
  const consumers = [
    idle("all", { container: { envFrom: [{ configMapRef: { name: "settings" } }] } }),
    idle("env-a", { container: fromKey("a") }),
    idle("env-b", { container: fromKey("b") }),
    idle("file", mounting({})),
    idle("never", { container: fromKey("a"), metadata: NEVER }),
    idle("sub-a", mounting({ subPath: "a" })),
  ];
  const p = await cluster.project(stackOf(consumers, configMap("settings", { a: "1", b: "1" })));
  await p.ok("up --yes");
  const rolledBy = async (data, metadata) => {
    const changes = changesOf(await planOf(p.write(stackOf(consumers, configMap("settings", data, metadata)))));
    await p.ok("up --yes");
    expect(changesOf(await planOf(p))).toEqual([]);
    return changes.flatMap((change) => change.split("update Deployment/")[1] ?? []);
  };
  expect(await rolledBy({ a: "1", b: "1" }, { labels: { team: "shop" } })).toEqual([]);
  expect(await rolledBy({ a: "2", b: "1" })).toEqual(["all", "env-a", "sub-a"]);
  expect(await rolledBy({ a: "2", b: "2" })).toEqual(["all", "env-b"]);
  expect(await rolledBy({ a: "3", b: "3" }, NEVER)).toEqual([]);
});

test.concurrent("a new password reaches the pods, and so does its rollback, but adoption restarts none", async () => {
  const web = deployment("web", { container: { envFrom: [{ secretRef: { name: "db" } }] } });
  const p = await cluster.project(stackOf(web, secret("db", { PASSWORD: "first-password" })));
  const revision = async () =>
    (await p.get("deployment/web")).metadata.annotations["deployment.kubernetes.io/revision"];
  await p.kubectl("apply -f app.json");
  await p.ok("up --yes");
  expect(await revision()).toBe("1");
  await p.write(stackOf(web, secret("db", { PASSWORD: "second-password" }))).ok("up --yes");
  expect(await revision()).toBe("2");
  await p.ok("rollback --yes");
  expect(await revision()).toBe("3");
});

test.concurrent("the run that adopts a workload rolls it if it also changes a key that the workload has read", async () => {
  const items = { volumes: [{ name: "v", configMap: { name: "settings", items: [{ key: "a", path: "./file" }] } }] };
  const consumers = [
    idle("env-a", { container: fromKey("a") }),
    idle("env-b", { container: fromKey("b") }),
    idle("item-a", { ...mounting({ subPath: "file" }), pod: items }),
  ];
  const p = await cluster.project(stackOf(consumers, configMap("settings", { a: "1", b: "1" })));
  await p.kubectl("apply -f app.json");
  await p.write(stackOf(consumers, configMap("settings", { a: "2", b: "1" }))).ok("up --yes");
  const revisions = (await p.list("deployments")).map(
    ({ metadata }) => metadata.annotations["deployment.kubernetes.io/revision"],
  );
  expect([revisions, changesOf(await planOf(p))]).toEqual([["2", "1", "2"], []]);
});

test.concurrent("a Job runs again when its automatically named ConfigMap changes", async () => {
  const p = await cluster.project(
    program(`const scripts = new k8s.core.v1.ConfigMap("scripts", { data: { sql: new kdeploy.Config().require("sql") } });
const volumes = [{ name: "v", configMap: { name: scripts.metadata.name } }];
const containers = [{ name: "main", image: "busybox:1.36", command: ["true"] }];
new k8s.batch.v1.Job("migrate", {
  metadata: { name: "migrate" },
  spec: { template: { spec: { restartPolicy: "Never", containers, volumes } } },
});`),
  );
  const jobs = [];
  for (const sql of ["one", "one", "two", "two"]) {
    await p.ok(`up --yes -c sql=${sql}`);
    jobs.push(await uidOf(p, "job/migrate"));
  }
  expect(jobs.map((uid) => jobs.indexOf(uid))).toEqual([0, 0, 2, 2]);
});
