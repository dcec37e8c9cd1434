// What `up` waits for, kind by kind, and what the waiting costs.
import { describe, expect, test } from "vitest";
import { eventually, type Json, type Project, useCluster } from "../support/harness.js";
import { claim, object, service } from "../support/objects.js";
import {
  annotated,
  declare,
  failingProbe,
  type Kind,
  mounting,
  runs,
  shell,
  succeed,
  up,
  widgets,
  workload,
} from "../support/workloads.js";

const cluster = useCluster();

const slow = { readinessProbe: { exec: { command: ["true"] }, initialDelaySeconds: 2, periodSeconds: 1 } };
const isReady = (pod: Json) => pod.status.conditions?.some((c: Json) => c.type === "Ready" && c.status === "True");

test.concurrent.for<Kind>(["Deployment", "StatefulSet", "DaemonSet", "ReplicaSet", "Pod"])(
  "a %s is done when its pod is ready",
  async (kind) => {
    const p = await cluster.project();
    await succeed(p, [workload(kind, "web", runs(slow))]);
    expect((await p.list("pods")).map(isReady)).toEqual([true]);
  },
);

test.concurrent("a ReplicationController is done when every pod is available", async () => {
  const p = await cluster.project();
  const template = { metadata: { labels: { app: "web" } }, spec: runs(slow) };
  await succeed(p, [
    object("v1", "ReplicationController", "web", { spec: { replicas: 2, minReadySeconds: 2, template } }),
  ]);
  expect((await p.get("rc/web")).status.availableReplicas).toBe(2);
});

test.concurrent("a Pod that runs to its end is done when it has succeeded", async () => {
  const p = await cluster.project();
  await succeed(p, [
    workload("Pod", "task", runs({ ...shell("sleep 4"), ...failingProbe }, { restartPolicy: "Never" })),
  ]);
  expect((await p.list("pods")).map(({ status }) => status.phase)).toEqual(["Succeeded"]);
});

test.concurrent.for<[string, Kind, Json]>([
  ["a Deployment", "Deployment", { replicas: 3 }],
  ["a Deployment that keeps no history", "Deployment", { revisionHistoryLimit: 0 }],
  ["a Deployment that recreates", "Deployment", { strategy: { type: "Recreate" } }],
  ["a StatefulSet", "StatefulSet", { replicas: 2 }],
  ["a DaemonSet that surges", "DaemonSet", { updateStrategy: { rollingUpdate: { maxSurge: 1, maxUnavailable: 0 } } }],
])("no old pod of %s outlives up, nor a way back", { timeout: 600_000 }, async ([, kind, spec]) => {
  const p = await cluster.project();
  for (const image of ["nginx:1.27", "nginx:1.28", "nginx:1.27"]) {
    await succeed(p, [workload(kind, "web", runs({ image, lifecycle: { preStop: { sleep: { seconds: 3 } } } }), spec)]);
    const pods = await p.list("pods");
    expect(pods.map((pod) => [pod.spec.containers[0].image, isReady(pod)])).toEqual(
      Array(spec.replicas ?? 1).fill([image, true]),
    );
  }
});

test.concurrent.for<[string, Kind, Json, string, string[]]>([
  ["a paused Deployment", "Deployment", { paused: true }, "paused", ["nginx:1.27", "nginx:1.27"]],
  [
    "a StatefulSet with OnDelete",
    "StatefulSet",
    { updateStrategy: { type: "OnDelete" } },
    "OnDelete",
    ["nginx:1.27", "nginx:1.27"],
  ],
  [
    "a StatefulSet with a partition",
    "StatefulSet",
    { updateStrategy: { rollingUpdate: { partition: 1 } } },
    "partition",
    ["nginx:1.27", "nginx:1.28"],
  ],
  ["a DaemonSet with OnDelete", "DaemonSet", { updateStrategy: { type: "OnDelete" } }, "OnDelete", ["nginx:1.27"]],
])("%s passes with the old pods that it keeps, and says so", async ([, kind, change, note, images]) => {
  const p = await cluster.project();
  const spec = { ...(kind !== "DaemonSet" && { replicas: 2 }), ...change };
  await succeed(p, [workload(kind, "web", runs(), { ...spec, paused: undefined })]);
  const run = await succeed(p, [workload(kind, "web", runs({ image: "nginx:1.28" }), spec)]);
  expect(run.last(kind, "web")?.message).toContain(note);
  expect((await p.list("pods")).map((pod) => pod.spec.containers[0].image)).toEqual(images);
});

test.concurrent("a Pod whose image changes is done when the new image runs", async () => {
  const p = await cluster.project();
  await succeed(p, [workload("Pod", "web", runs(slow))]);
  const image = `slow.example.com/${p.namespace}:1`;
  await succeed(p, [workload("Pod", "web", runs({ ...slow, image }))]);
  const [pod] = await p.list("pods");
  expect(pod.status.containerStatuses).toMatchObject([{ ready: true, image }]);
});

test.concurrent("a Deployment with no Progressing condition rolls out", async () => {
  const p = await cluster.project();
  for (const image of ["nginx:1.27", "nginx:1.28"]) {
    await succeed(p, [workload("Deployment", "web", runs({ image }), { progressDeadlineSeconds: 2 ** 31 - 1 })]);
  }
  expect((await p.get("deployment/web")).status.conditions.map(({ type }: Json) => type)).toEqual(["Available"]);
});

test.concurrent("workloads that run no pod hold back neither themselves nor their Services", async () => {
  const run = await succeed(await cluster.project(), [
    workload("Deployment", "zero", runs(), { replicas: 0 }),
    workload("DaemonSet", "nowhere", runs({}, { nodeSelector: { no: "node" } })),
    workload("Job", "later", runs(), { suspend: true }),
    service("zero"),
    service("nowhere"),
    object("v1", "Service", "alias", { spec: { type: "ExternalName", externalName: "db.example.com" } }),
  ]);
  expect(run.warnings).toBe("");
  expect(run.last("Job", "later")?.message).toContain("suspended");
});

test.concurrent("a Service whose selector matches nothing passes with a warning", async () => {
  const run = await succeed(await cluster.project(), [service("typo")]);
  expect(run.warnings).toMatch(/selector/);
});

describe.concurrent("a Job", () => {
  test("is done when it is complete", async () => {
    const p = await cluster.project();
    await succeed(p, [workload("Job", "migrate", runs(shell("sleep 2")), { completions: 2 })]);
    expect((await p.get("job/migrate")).status.succeeded).toBe(2);
  });

  test("counts as complete when its TTL removes it at once", async () => {
    const p = await cluster.project();
    const jobs = ["a", "b", "c"].map((name) =>
      workload("Job", name, runs(shell("true")), { ttlSecondsAfterFinished: 0 }),
    );
    await succeed(p, jobs);
    await eventually(async () => expect(await p.list("jobs")).toEqual([]));
  });
});

test.concurrent("a Service has an endpoint, and a LoadBalancer and an Ingress have an address", async () => {
  const p = await cluster.project();
  const ingressClass = object("networking.k8s.io/v1", "IngressClass", p.namespace, {
    spec: { controller: "example.com/ingress" },
  });
  const defaultBackend = { service: { name: "web", port: { number: 80 } } };
  const ingress = object("networking.k8s.io/v1", "Ingress", "web", {
    spec: { ingressClassName: p.namespace, defaultBackend },
  });
  const { events } = await succeed(p, [
    ingressClass,
    ingress,
    service("web", { type: "LoadBalancer" }),
    workload("Deployment", "web", runs(slow)),
  ]);
  expect(events).toContainEqual(expect.objectContaining({ kind: "Service", message: "waiting for an endpoint" }));
  expect((await p.list("endpointslices"))[0].endpoints).toMatchObject([{ conditions: { ready: true } }]);
  for (const ref of ["service/web", "ingress/web"])
    expect((await p.get(ref)).status.loadBalancer.ingress).toHaveLength(1);
});

test.concurrent("a claim that waits for a consumer is bound with one, and passes without", async () => {
  const p = await cluster.project();
  const web = workload("Deployment", "web", mounting({ persistentVolumeClaim: { claimName: "used" } }));
  const run = await succeed(p, [claim("used"), claim("spare"), web]);
  expect((await p.list("pvc")).map(({ status }) => status.phase)).toEqual(["Pending", "Bound"]);
  expect(run.last("PersistentVolumeClaim", "spare")?.message).toContain("when a pod first uses it");
});

test.concurrent("a Namespace is active, a CRD is established, and any other kind is only applied", async () => {
  const p = await cluster.project();
  const { crd } = widgets(p);
  const jobTemplate = { spec: workload("Job", "nightly", runs({ image: "no-such:1" })).spec };
  const cronJob = object("batch/v1", "CronJob", "nightly", { spec: { schedule: "0 0 29 2 *", jobTemplate } });
  await succeed(p, [object("v1", "Namespace", `${p.namespace}-more`), crd, cronJob]);
  expect((await p.get(`namespace/${p.namespace}-more`)).status.phase).toBe("Active");
  expect((await p.get(`crd/${crd.metadata.name}`)).status.conditions).toContainEqual(
    expect.objectContaining({ type: "Established", status: "True" }),
  );
  expect(await p.get("cronjob/nightly")).toBeDefined();
});

test.concurrent("a token Secret is filled", async () => {
  const p = await cluster.project();
  const token = object("v1", "Secret", "token", { type: "kubernetes.io/service-account-token" });
  await succeed(p, [
    annotated(token, { "kubernetes.io/service-account.name": "robot" }),
    object("v1", "ServiceAccount", "robot"),
  ]);
  expect((await p.get("secret/token")).data.token).toMatch(/^ZXlK/);
});

describe.concurrent("an APIService", () => {
  const aggregated = (p: Project) => {
    const group = `${p.namespace}.example.com`;
    const spec = { group, version: "v1", groupPriorityMinimum: 100, versionPriority: 100, insecureSkipTLSVerify: true };
    return object("apiregistration.k8s.io/v1", "APIService", `v1.${group}`, {
      spec: { ...spec, service: { namespace: p.namespace, name: "api", port: 80 } },
    });
  };

  test.for<[string, Json, number, string]>([
    ["is available", runs({ ...slow, command: ["aggregated-api", "80"] }), 0, "True"],
    ["is not waited for once its workload has failed", runs({ image: "no-such:1" }), 1, "False"],
  ])("%s", async ([, pod, code, status], { onTestFinished }) => {
    const p = await cluster.project();
    const ref = `apiservice/${aggregated(p).metadata.name}`;
    // One that is not available keeps every namespace of the cluster from being deleted.
    onTestFinished(async () => void (await p.kubectl(`delete ${ref} --ignore-not-found`)));
    const run = await up(p, [aggregated(p), service("api"), workload("Deployment", "api", pod)]);
    expect(run.code, run.output).toBe(code);
    expect(run.failures.map(({ kind }) => kind)).toEqual(code ? ["Deployment"] : []);
    expect((await p.get(ref))?.status.conditions[0].status ?? "False").toBe(status);
  });
});

describe.concurrent("a custom resource", () => {
  const waited = ({ events }: Awaited<ReturnType<typeof up>>) =>
    events.some(
      (event) =>
        event.type === "step" && event.key.includes("/Widget/") && event.message === "waiting for its controller",
    );

  test("on which nobody reports passes with a note, and is not waited for again", async () => {
    const p = await cluster.project();
    const { crd, widget } = widgets(p);
    const first = await succeed(p, [crd, widget()]);
    expect([waited(first), first.last("Widget", "one")?.message]).toEqual([true, "no controller has reported on it"]);
    expect(waited(await succeed(p, [crd, widget()]))).toBe(false);
  });

  test("whose kind has no status is not waited for, whoever defined the kind", async () => {
    const p = await cluster.project();
    const { crd, widget } = widgets(p, { status: false });
    expect(waited(await succeed(p, [crd, widget()]))).toBe(false);
    expect(waited(await succeed(p, [widget(2)], "--no-prune"))).toBe(false);
  });

  test("is done when Ready is about the new generation", async () => {
    const p = await cluster.project();
    const { crd, widget, report } = widgets(p);
    const conditions = (status: string) => [{ type: "Ready", status, message: "resizing" }];
    await succeed(p, [crd, widget()]);
    await report({ observedGeneration: "1", conditions: conditions("True") });
    const running = declare(p, [crd, widget(2)]).start("up --yes -o json");
    await running.waitFor("waiting for its controller");
    await report({ observedGeneration: "2", conditions: conditions("False") });
    await running.waitFor("Ready is False: resizing");
    await report({ conditions: conditions("True") });
    expect((await running.done).code).toBe(0);
  });
});
