// Rollouts that look wrong for a while and then succeed.
import { expect, test } from "vitest";
import { eventually, type Json, useCluster } from "./support/harness.js";
import { object, service } from "./support/objects.js";
import {
  annotated,
  fromSecret,
  mounting,
  runs,
  secretMaker,
  shell,
  up,
  widgets,
  workload,
} from "./support/workloads.js";

const cluster = useCluster();

const MAKE_SECRET = "sleep 20; kubectl create secret generic db --from-literal=password=late";
const asMaker = { serviceAccountName: "maker" };
const needsSecret = workload("Deployment", "web", runs(fromSecret("db")));
const probe = (file: string) => ({ readinessProbe: { exec: { command: ["test", "-f", file] }, periodSeconds: 1 } });
const slowly = (seconds: number) =>
  runs({ ...shell(`sleep ${seconds}; touch /tmp/up; sleep infinity`), ...probe("/tmp/up") });
const needs = (name: string) => runs(shell(`nc -z ${name} 80 || exit 1; sleep infinity`));

test.concurrent.for<[string, Json[], string]>([
  [
    "an app that crashes until its slow database is up",
    [workload("StatefulSet", "db", slowly(15)), service("db"), workload("Deployment", "web", needs("db"))],
    "keeps exiting with code 1",
  ],
  [
    "a chain of apps that each crash until the next is up",
    [
      workload("StatefulSet", "db", slowly(5)),
      service("db"),
      workload("Deployment", "api", needs("db")),
      service("api"),
      workload("Deployment", "web", needs("api")),
    ],
    "keeps exiting with code 1",
  ],
  [
    "a Secret that a Job creates 20 s late",
    [...secretMaker(), needsSecret, workload("Job", "keys", runs(shell(MAKE_SECRET), asMaker))],
    "needs Secret db",
  ],
  [
    "a mounted Secret that another workload's init container creates 20 s late",
    [
      ...secretMaker(),
      workload("Deployment", "web", mounting({ secret: { secretName: "db" } })),
      workload(
        "Deployment",
        "redis",
        runs({}, { ...asMaker, initContainers: [{ name: "keys", ...shell(MAKE_SECRET) }] }),
      ),
    ],
    "needs Secret db",
  ],
  [
    "a Secret that an operator creates 20 s after it is ready",
    [
      ...secretMaker(),
      needsSecret,
      workload("Deployment", "operator", runs(shell(`${MAKE_SECRET}; sleep infinity`), asMaker)),
    ],
    "needs Secret db",
  ],
  [
    "one restart and then health",
    [
      workload(
        "Deployment",
        "web",
        mounting({ emptyDir: {} }, shell("test -f /data/ran || { touch /data/ran; exit 1; }; sleep infinity")),
      ),
    ],
    "exited with code 1",
  ],
  ["a pull that succeeds on retry", [workload("Deployment", "web", runs({ image: "flaky.example.com/app:1" }))], "503"],
  ["a readiness probe that fails at first", [workload("DaemonSet", "web", slowly(12))], "Readiness probe failed"],
  [
    "a Job that succeeds within the retries that it asks for",
    [
      workload(
        "Job",
        "retry",
        mounting({ emptyDir: {} }, shell("for n in 1 2 3; do test -f /data/$n || { touch /data/$n; exit 1; }; done")),
        { backoffLimit: 5 },
      ),
    ],
    "with code 1",
  ],
])("%s is shown, and succeeds", async ([, objects, shown]) => {
  const run = await up(await cluster.project(), objects);
  expect(run.code, run.output).toBe(0);
  expect(run.warnings).toContain(shown);
});

test.concurrent("an old revision that crashes does not fail the new one", async () => {
  const p = await cluster.project();
  expect((await up(p, [workload("Deployment", "web", runs(shell("exit 1")))])).code).toBe(1);
  const run = await up(p, [workload("Deployment", "web", slowly(12))]);
  expect(run.code, run.output).toBe(0);
  expect(run.warnings).toContain("old revision: container app keeps exiting");
});

test.concurrent("a pod that is scheduled late succeeds", async () => {
  const p = await cluster.project();
  const running = up(p, [workload("Deployment", "web", runs({}, { nodeSelector: { [p.namespace]: "yes" } }))]);
  await eventually(async () => (await p.list("events")).some(({ reason }) => reason === "FailedScheduling"));
  await new Promise((resolve) => setTimeout(resolve, 10_000));
  await p.kubectl(`label nodes --all ${p.namespace}=yes`);
  const run = await running;
  await p.kubectl(`label nodes --all ${p.namespace}-`);
  expect(run.code, run.output).toBe(0);
  expect(run.warnings).toContain("no node can take the pod");
});

test.concurrent("a Secret that comes of a custom resource is given time", async () => {
  const p = await cluster.project();
  const { crd, widget } = widgets(p);
  const running = up(p, [crd, widget(), needsSecret]);
  await eventually(async () => (await p.list("pods")).length > 0);
  await new Promise((resolve) => setTimeout(resolve, 20_000));
  await p.kubectl("create secret generic db --from-literal=password=late");
  const run = await running;
  expect(run.code, run.output).toBe(0);
});

test.concurrent("a rolling update that must wait for quota succeeds", async () => {
  const p = await cluster.project();
  const quota = object("v1", "ResourceQuota", "small", { spec: { hard: { pods: "2" } } });
  const version = (image: string) =>
    workload("Deployment", "web", runs({ image, lifecycle: { preStop: { sleep: { seconds: 4 } } } }), {
      replicas: 2,
      strategy: { rollingUpdate: { maxSurge: 1, maxUnavailable: 1 } },
    });
  expect((await up(p, [quota, version("nginx:1.27")])).code).toBe(0);
  const run = await up(p, [quota, version("nginx:1.28")]);
  expect(run.code, run.output).toBe(0);
  expect((await p.list("events")).map(({ reason }) => reason)).toContain("FailedCreate");
});

test.concurrent("workloads that depend on their own Service do not deadlock", async () => {
  const pods = ["a", "b"].map((name) => ({
    ...workload("Pod", "web"),
    metadata: { name, labels: { app: "web" }, annotations: { "config.kubernetes.io/depends-on": "ConfigMap/between" } },
  }));
  const between = annotated(object("v1", "ConfigMap", "between"), { "config.kubernetes.io/depends-on": "Service/web" });
  const run = await up(await cluster.project(), [service("web"), between, ...pods]);
  expect(run.code, run.output).toBe(0);
});
