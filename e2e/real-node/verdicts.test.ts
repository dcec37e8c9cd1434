// On the real node: rollouts that look healthy and are not, and failures whose cause is easily lost.
import { describe, expect, test } from "vitest";
import { type Json, useCluster } from "../support/harness.js";
import { object, service } from "../support/objects.js";
import {
  annotated,
  declare,
  type Kind,
  mounting,
  parseUp,
  probeFor,
  runs,
  saying,
  serveAfter,
  shell,
  succeed,
  up,
  workload,
} from "../support/workloads.js";

const cluster = useCluster();
const probed = { readinessProbe: { tcpSocket: { port: 80 }, periodSeconds: 1 } };

test.concurrent("the first crash is shown with its log before the loop is certain", async () => {
  const p = declare(await cluster.project(), [workload("Deployment", "web", runs(shell("echo no database; exit 1")))]);
  const running = p.start("up --yes -o json");
  await running.waitFor("│ no database");
  expect(running.child.exitCode).toBeNull();
  const run = parseUp(p, await running.done);
  expect(run.failures, run.output).toMatchObject([{ causes: [{ reason: "CrashLoopBackOff", log: ["no database"] }] }]);
  expect((await p.list("pods"))[0].status.containerStatuses[0].restartCount).toBeGreaterThanOrEqual(2);
});

test.concurrent("a workload that crashes while the run waits for another is awaited again", async () => {
  const p = await cluster.project();
  const slow = workload("Deployment", "slow", runs({ ...serveAfter("sleep 25"), ...probed }));
  const late = (script: string) =>
    workload("Deployment", "web", mounting({ emptyDir: {} }, { ...shell(script), ...probeFor("/tmp/up") }));
  const thenCrash = "test -f /data/ran || { touch /data/ran /tmp/up; sleep 12; exit 1; }";
  const [broken, recovered] = await Promise.all([
    up(p, [slow, late(`${thenCrash}; exit 1`)]),
    up(await cluster.project(), [slow, late(`${thenCrash}; touch /tmp/up; exec serve`)]),
  ]);
  expect(broken.failures, broken.output).toMatchObject([{ name: "web", causes: [{ reason: "CrashLoopBackOff" }] }]);
  expect([recovered.code, recovered.warnings], recovered.output).toEqual([0, saying("exited with code 1")]);
  expect([broken, recovered].map(({ events }) => events.at(-1).result.counts)).toMatchObject([
    { create: 1, failed: 1 },
    { create: 2, failed: 0 },
  ]);
});

test.concurrent("an update with no probe whose program exits after 6 s does not pass", async () => {
  const p = await cluster.project();
  await succeed(p, [workload("Deployment", "web")]);
  const run = await up(p, [workload("Deployment", "web", runs(shell("sleep 6; exit 1")))]);
  expect([run.code, run.failures], run.output).toMatchObject([1, [{ causes: [{ reason: "CrashLoopBackOff" }] }]]);
});

test.concurrent("the result says once which changed workloads have no readiness probe", async () => {
  const p = declare(await cluster.project(), [
    workload("Deployment", "blind"),
    workload("StatefulSet", "deaf"),
    workload("Deployment", "checked", runs(probed)),
    workload("Job", "once", runs(shell("true"))),
  ]);
  const lines = async () =>
    (await p.ok("up --yes")).output.split("\n").filter((line) => /no readiness probe/.test(line));
  const [note, ...others] = await lines();
  expect([note?.match(/blind|deaf|checked|once/g)?.sort(), others]).toEqual([["blind", "deaf"], []]);
  expect(await lines()).toEqual([]);
});

describe.concurrent("--stabilize", () => {
  test.for<[string, Json, Json]>([
    ["a later crash", shell("sleep 12; echo out of sockets; exit 4"), { exitCode: 4, log: ["out of sockets"] }],
    [
      "a failing liveness probe",
      { livenessProbe: { httpGet: { path: "/nowhere", port: 80 }, periodSeconds: 2, failureThreshold: 100 } },
      { reason: "Unhealthy", message: saying("Liveness probe failed") },
    ],
  ])("catches %s, also when the run is repeated", async ([, container, cause]) => {
    const p = await cluster.project();
    for (const _ of ["first", "again"]) {
      const run = await up(p, [workload("Deployment", "web", runs(container))], "--stabilize 60s");
      expect(run.code, run.output).toBe(1);
      expect(run.failures[0]?.causes, run.output).toMatchObject([cause]);
    }
  });

  test("passes workloads that stay ready, and as an annotation needs no flag", async () => {
    const kinds: Kind[] = ["Deployment", "StatefulSet", "DaemonSet", "Pod"];
    const objects = kinds.map((kind) =>
      annotated(workload(kind, kind.toLowerCase(), runs(probed)), { "kdeploy.dev/stabilize": "5s" }),
    );
    const run = await up(await cluster.project(), objects);
    expect(run.code, run.output).toBe(0);
    expect(run.output.match(/stabilizing for 5s/g)).toHaveLength(kinds.length);
  });
});

test.concurrent("a Deployment that was paused by hand is not ready while its old pods run", async () => {
  const p = await cluster.project();
  const version = (image: string) => [workload("Deployment", "web", runs({ image, ...probed }))];
  expect((await up(p, version("nginx:1.27"))).code).toBe(0);
  await p.kubectl("rollout pause deployment/web");
  expect((await up(p, version("nginx:1.27"))).code).toBe(0);
  const run = await up(p, version("nginx:1.28"));
  expect(run.code, run.output).toBe(1);
  const hint = saying(`kubectl rollout resume deployment/web -n ${p.namespace}`);
  expect(run.failures).toMatchObject([{ causes: [{ reason: "DeploymentPaused", hint }] }]);
  expect((await p.kdeploy("stack status")).code).toBe(1);
  await p.kubectl("rollout resume deployment/web");
  expect((await up(p, version("nginx:1.28"))).code).toBe(0);
});

test.concurrent("a disposable Service's targetPort that names no port is a warning, whichever side changed", async () => {
  const p = await cluster.project();
  const warnings = async (targetPort: string, name: string) => {
    const web = workload("Deployment", "web", runs({ ...probed, ports: [{ name, containerPort: 80 }] }));
    const front = service("web", { ports: [{ port: 80, targetPort }] });
    const run = await up(p, [web, annotated(front, { "kdeploy.dev/disposable": "true" })]);
    expect(run.code, run.output).toBe(0);
    return run.warnings.split("\n").filter((line) => line.includes("targetPort"));
  };
  expect(await warnings("http", "http")).toEqual([]);
  expect(await warnings("htpp", "http")).toEqual(["its targetPort htpp names no port of its pods"]);
  expect(await warnings("web", "web")).toEqual([]);
  expect(await warnings("web", "renamed")).toEqual(["its targetPort web names no port of its pods"]);
});

test.concurrent("fail-on ends the wait of a built-in kind, in up and in stack status", async () => {
  const p = await cluster.project();
  const pod = workload("Pod", "web", runs({}, { nodeSelector: { no: "node" } }));
  const run = await up(p, [annotated(pod, { "kdeploy.dev/fail-on": "condition=PodScheduled=False" })]);
  expect(run.code, run.output).toBe(1);
  expect(run.failures[0]?.causes[0]).toMatchObject({ reason: "FailOn", message: saying("node affinity/selector") });
  expect(JSON.parse((await p.kdeploy("stack status -o json")).stdout).objects).toMatchObject([{ state: "failed" }]);
});

test.concurrent.for<Kind>(["Deployment", "StatefulSet", "DaemonSet"])(
  "pods of a %s that the kubelet refuses again and again end the run with its reason",
  async (kind) => {
    const p = await cluster.project();
    const pod = runs({}, { securityContext: { sysctls: [{ name: "kernel.msgmax", value: "65536" }] } });
    // Its controller makes new pods for as long as it exists.
    const run = await up(p, [workload(kind, "web", pod)]).finally(() => p.kubectl(`delete ${kind}/web --wait=false`));
    expect(run.code, run.output).toBe(1);
    expect(run.failures[0]?.causes).toMatchObject([{ reason: "SysctlForbidden", message: saying("kernel.msgmax") }]);
  },
);

describe.concurrent("a Job", () => {
  const never = { restartPolicy: "Never", terminationGracePeriodSeconds: 0 };
  test.for<[string, Json, string]>([
    ["a deadline", {}, 'patch job migrate --patch {"spec":{"activeDeadlineSeconds":1}}'],
    ["a TTL", { backoffLimit: 0, ttlSecondsAfterFinished: 0 }, "exec job/migrate -- touch /tmp/end"],
  ])("whose pod %s removes is reported with its log", async ([, spec, end]) => {
    const script = "echo waiting for a lock; until test -f /tmp/end; do sleep 1; done; sleep 1; exit 2";
    const p = declare(await cluster.project(), [workload("Job", "migrate", runs(shell(script), never), spec)]);
    const running = p.start("up --yes -o json");
    await running.waitFor('"lines":["waiting for a lock"]');
    await p.kubectl(end);
    const run = parseUp(p, await running.done);
    expect(run.code, run.output).toBe(1);
    expect(
      run.failures[0]?.causes.flatMap(({ log }) => log ?? []),
      run.output,
    ).toEqual(["waiting for a lock"]);
  });

  const withSidecar = (main: string, sidecar: Json) =>
    workload(
      "Job",
      "migrate",
      runs(shell(main), { ...never, initContainers: [{ name: "proxy", restartPolicy: "Always", ...sidecar }] }),
      { backoffLimit: 1 },
    );

  test("whose sidecar keeps crashing is in a crash loop, whatever its retry limit", async () => {
    const run = await up(await cluster.project(), [withSidecar("sleep 600", shell("echo bad login; exit 1"))]);
    expect(run.failures, run.output).toMatchObject([
      { timedOut: false, causes: [{ reason: "CrashLoopBackOff", container: "proxy", log: ["bad login"] }] },
    ]);
  });

  test("shows its log while it runs, and the end of its sidecar is no crash", async () => {
    const p = declare(await cluster.project(), [withSidecar("echo step 1; sleep 5; echo step 2", serveAfter("true"))]);
    const run = parseUp(p, await p.kdeploy("up --yes -o json"));
    expect([run.code, run.warnings], run.output).toEqual([0, ""]);
    expect(run.output.match(/step \d/g)).toEqual(["step 1", "step 2"]);
  });
});

test.concurrent("the parts of a secret that a program logs are scrubbed", async () => {
  const stringData = {
    url: "postgres://shop:urlpass123@db/shop",
    "app.env": "DB_USER=shop\nDB_PASSWORD=envpass456\n",
    "conf.json": '{"token": "jsontoken789"}',
  };
  const script = `cd /data; . ./app.env; echo "refused $DB_PASSWORD $(cut -d: -f3 url | cut -d@ -f1)"; cut -d'"' -f4 conf.json; exit 1`;
  const pod = runs(
    { ...shell(script), volumeMounts: [{ name: "data", mountPath: "/data" }] },
    { restartPolicy: "Never", volumes: [{ name: "data", secret: { secretName: "db" } }] },
  );
  const objects = [object("v1", "Secret", "db", { stringData }), workload("Job", "migrate", pod, { backoffLimit: 0 })];
  const run = await up(await cluster.project(), objects);
  expect(run.failures[0]?.causes.flatMap(({ log }) => log ?? [])).toEqual(["refused (secret) (secret)", "(secret)"]);
  expect(run.stdout + run.stderr).not.toMatch(/urlpass|envpass|jsontoken/);
});
