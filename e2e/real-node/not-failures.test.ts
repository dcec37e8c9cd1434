// Rollouts that look wrong for a while and then succeed.
import { expect, test } from "vitest";
import { eventually, type Json, useCluster } from "../support/harness.js";
import { object, service } from "../support/objects.js";
import { annotated, fromSecret, type Kind, runs, shell, slowly, up, widgets, workload } from "../support/workloads.js";

const cluster = useCluster();

test.concurrent("a pull that succeeds on retry is shown, and succeeds", async () => {
  const p = await cluster.project();
  // The node keeps what it has pulled, so the image needs a name of its own.
  const run = await up(p, [workload("Deployment", "web", runs({ image: `flaky.example.com/${p.namespace}:1` }))]);
  expect(run.code, run.output).toBe(0);
  expect(run.warnings).toContain("503");
});

test.concurrent.for<[string, Kind, Json]>([
  ["a Deployment's update", "Deployment", { replicas: 1 }],
  ["a StatefulSet's scaling down", "StatefulSet", { replicas: 0 }],
])("%s passes with a note while an old pod uses its long grace period", async ([, kind, spec]) => {
  const p = await cluster.project();
  const draining = (script: string) => runs(shell(script), { terminationGracePeriodSeconds: 180 });
  expect((await up(p, [workload(kind, "web", draining("sleep 600; true"))])).code).toBe(0);
  const run = await up(p, [workload(kind, "web", draining("exec serve"), spec)]);
  expect(run.code, run.output).toBe(0);
  expect(run.last(kind, "web")?.message).toContain("1 old pod still terminating");
  expect((await p.list("pods")).filter(({ metadata }) => metadata.deletionTimestamp)).toHaveLength(1);
  await p.ok("stack status");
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
  const running = up(p, [crd, widget(), workload("Deployment", "web", runs(fromSecret("db")))]);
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
  // After a refusal the ReplicaSet controller may back off for minutes, unless the ReplicaSet is written to.
  const wake = setInterval(() => p.kubectl(`annotate rs --all --overwrite at=${Date.now()}`).catch(() => {}), 10_000);
  const run = await up(p, [quota, version("nginx:1.28")], "--timeout 3m").finally(() => clearInterval(wake));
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
