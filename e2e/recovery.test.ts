// What the next `up` does after a failure.
import { expect, test } from "vitest";
import { type Json, useCluster } from "./support/harness.js";
import { object } from "./support/objects.js";
import {
  annotated,
  failingProbe,
  fromSecret,
  type Kind,
  mounting,
  runs,
  shell,
  succeed,
  up,
  workload,
} from "./support/workloads.js";

const cluster = useCluster();
const crash = runs(shell("echo 'cannot open database'; exit 1"));
/** With no probe, it is ready for as long as it lives. */
const lateCrash = runs(shell("sleep 1; exit 1"));
const noImage = runs({ image: "nginx:does-not-exist" });

test.concurrent.for<[Kind, string, Json, Json?]>([
  ["Deployment", "CrashLoopBackOff", crash],
  ["Deployment", "ErrImagePull", noImage],
  ["Deployment", "FailedCreate", runs({}, { serviceAccountName: "nobody" })],
  ["Deployment", "ProgressDeadlineExceeded", runs(failingProbe), { progressDeadlineSeconds: 6 }],
  ["Deployment", "CrashLoopBackOff", lateCrash],
  ["StatefulSet", "CrashLoopBackOff", lateCrash],
  ["Pod", "CrashLoopBackOff", lateCrash],
  ["StatefulSet", "CrashLoopBackOff", crash],
  ["StatefulSet", "FailedCreate", runs({}, { serviceAccountName: "nobody" })],
  ["DaemonSet", "CreateContainerConfigError", runs(fromSecret("db"))],
  ["Job", "BackoffLimitExceeded", { ...crash, restartPolicy: "Never" }, { backoffLimit: 0 }],
  ["Pod", "ErrImagePull", noImage],
])(
  "a %s that failed with %s fails again unchanged, and goes on once it is fixed",
  async ([kind, reason, pod, spec]) => {
    const p = await cluster.project();
    const after = annotated(object("v1", "ConfigMap", "after"), { "config.kubernetes.io/depends-on": `${kind}/web` });
    // The preview refuses pods that name what does not exist, unless nothing waits for them.
    if (/Create/.test(reason)) await succeed(p, [workload(kind, "web", pod, spec)], "--skip-await");
    for (const _ of ["first", "again"]) {
      const run = await up(p, [workload(kind, "web", pod, spec), after]);
      expect(run.code, run.output).toBe(1);
      expect(run.failures[0]?.causes.map((cause) => cause.reason)).toContain(reason);
      expect(await p.get("configmap/after")).toBeUndefined();
    }
    const run = await up(p, [workload(kind, "web", runs({ image: "shop/web:2" }), spec), after]);
    expect(run.code, run.output).toBe(0);
    expect(await p.get("configmap/after")).toBeDefined();
  },
);

test.concurrent.for<[string, Json, Json]>([
  ["Secret", runs(fromSecret("db")), object("v1", "Secret", "db", { stringData: { password: "now-here" } })],
  ["mounted ConfigMap", mounting({ configMap: { name: "site" } }), object("v1", "ConfigMap", "site")],
  ["ServiceAccount", runs({}, { serviceAccountName: "web" }), object("v1", "ServiceAccount", "web")],
])("adding the missing %s fixes a workload that itself does not change", async ([, pod, missing]) => {
  const p = await cluster.project();
  await succeed(p, [workload("Deployment", "web", pod)], "--skip-await");
  expect((await up(p, [workload("Deployment", "web", pod)])).failures).toHaveLength(1);
  const run = await up(p, [workload("Deployment", "web", pod), missing]);
  expect(run.code, run.output).toBe(0);
});

test.concurrent("a changed ConfigMap gets the next try of a crash loop", async () => {
  const p = await cluster.project();
  const web = workload(
    "Deployment",
    "web",
    runs({
      ...shell('test "$MODE" = good || exit 1; sleep infinity'),
      envFrom: [{ configMapRef: { name: "settings" } }],
    }),
  );
  const settings = (MODE: string) => object("v1", "ConfigMap", "settings", { data: { MODE } });
  expect((await up(p, [settings("bad"), web])).code).toBe(1);
  const run = await up(p, [settings("good"), web]);
  expect(run.code, run.output).toBe(0);
});

test.concurrent("going back to the good revision is not failed by the deadline that the bad one passed", async () => {
  const p = await cluster.project();
  const version = (pod: Json) => [workload("Deployment", "web", pod, { progressDeadlineSeconds: 6 })];
  expect((await up(p, version(runs()))).code).toBe(0);
  expect((await up(p, version(runs(failingProbe)))).code).toBe(1);
  const run = await up(p, version(runs()));
  expect(run.code, run.output).toBe(0);
});

test.concurrent("a StatefulSet that a broken pod blocks is unstuck, and its healthy pods are left to the controller", async () => {
  const p = await cluster.project();
  const version = (pod: Json) => [workload("StatefulSet", "db", pod, { replicas: 3 })];
  expect((await up(p, version(runs()))).code).toBe(0);
  expect((await up(p, version(noImage))).code).toBe(1);
  const requests = await p.audit(async () => {
    const run = await up(p, version(runs({ image: "nginx:1.28" })));
    expect(run.code, run.output).toBe(0);
    expect(run.warnings).toContain("deleted the broken pod db-2");
  });
  const deleted = requests.filter(({ verb, resource }) => verb === "delete" && resource === "pods");
  expect(deleted.map(({ name }) => name)).toEqual(["db-2"]);
  expect((await p.list("pods")).map(({ spec }) => spec.containers[0].image)).toEqual(Array(3).fill("nginx:1.28"));
});
