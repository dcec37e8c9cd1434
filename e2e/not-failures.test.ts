// Rollouts that look wrong for a while and then succeed.
import { expect, test } from "vitest";
import { eventually, type Json, useCluster } from "./support/harness.js";
import { object, service } from "./support/objects.js";
import {
  annotated,
  fromSecret,
  type Kind,
  mounting,
  probeFor,
  runs,
  secretMaker,
  serveAfter,
  shell,
  up,
  widgets,
  workload,
} from "./support/workloads.js";

const cluster = useCluster({ real: true });

const MAKE_SECRET = "sleep 20; kubectl create secret generic db --from-literal=password=late";
const asMaker = { serviceAccountName: "maker" };
const needsSecret = workload("Deployment", "web", runs(fromSecret("db")));
const slowly = (seconds: number) => runs({ ...serveAfter(`sleep ${seconds}; touch /tmp/up`), ...probeFor("/tmp/up") });
const needing = (host: string) => serveAfter(`nc -w 1 ${host} 80 </dev/null || exit 1`);
const needs = (host: string) => runs(needing(host));
const crashes = (times: string) =>
  mounting({ emptyDir: {} }, serveAfter(`for n in ${times}; do test -f /data/$n || { touch /data/$n; exit 1; }; done`));
/** The app needs a container of its own pod that starts to listen after 16 s. */
const withSidecar = (field: string, more: Json) => {
  const sidecar = { name: "proxy", ...serveAfter("sleep 16; touch /tmp/up"), ...more };
  const app = { name: "app", ...shell("nc -w 1 127.0.0.1 80 </dev/null || exit 1; sleep 600") };
  const pod =
    field === "containers" ? { containers: [sidecar, app] } : { initContainers: [sidecar], containers: [app] };
  return workload("Deployment", "web", { ...pod, terminationGracePeriodSeconds: 1 });
};

test.concurrent.for<[string, Json[], string]>([
  [
    "an app that crashes until its slow database is up",
    [workload("StatefulSet", "db", slowly(15)), service("db"), workload("Deployment", "web", needs("db"))],
    "keeps exiting with code 1",
  ],
  [
    "an app that crashes until a database with no probe is up",
    [
      workload("StatefulSet", "db", runs(serveAfter("sleep 16"))),
      service("db"),
      workload("Deployment", "web", needs("db")),
    ],
    "with code 1",
  ],
  ["an app that crashes until its sidecar is ready", [withSidecar("containers", probeFor("/tmp/up"))], "with code 1"],
  [
    "an app that crashes until a native sidecar with no probe is up",
    [withSidecar("initContainers", { restartPolicy: "Always" })],
    "with code 1",
  ],
  ["an app that crashes twice", [workload("Deployment", "web", crashes("1 2"))], "keeps exiting with code 1"],
  [
    "a chain of apps that each crash until the next is up",
    [
      workload("StatefulSet", "db", slowly(12)),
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
      workload("Deployment", "operator", runs(shell(`${MAKE_SECRET}; exec serve`), asMaker)),
    ],
    "needs Secret db",
  ],
  ["one restart and then health", [workload("Deployment", "web", crashes("1"))], "exited with code 1"],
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
