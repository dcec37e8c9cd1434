// Failures that only a deadline can decide, failures of other objects than pods, and how they are reported.
import { describe, expect, test } from "vitest";
import { eventually, type Json, useCluster } from "../support/harness.js";
import { claim, object, service } from "../support/objects.js";
import {
  declare,
  failingProbe,
  fromSecret,
  type Kind,
  mounting,
  runs,
  saying,
  shell,
  up,
  widgets,
  workload,
} from "../support/workloads.js";

const cluster = useCluster();
const crash = runs(shell("echo 'cannot open database'; exit 1"));

describe.concurrent("a timeout says what it was waiting for", () => {
  const KINDS: Kind[] = ["Deployment", "StatefulSet", "DaemonSet", "Job", "Pod"];
  test.for<[string, Json, Json]>([
    [
      "an unschedulable pod",
      runs({ resources: { requests: { cpu: "999" } } }),
      { reason: "Unschedulable", message: saying("Insufficient cpu") },
    ],
    [
      "a claim that does not exist",
      mounting({ persistentVolumeClaim: { claimName: "lost" } }),
      { reason: "UnboundClaim", message: saying('"lost" not found') },
    ],
    [
      "an init container that never ends",
      runs({}, { initContainers: [{ name: "setup", ...shell("echo waiting for db; sleep 600") }] }),
      { message: "init container setup has not finished", log: ["waiting for db"] },
    ],
    [
      "a registry that is down",
      runs({ image: "down.example.com/app:1" }),
      { reason: "ErrImagePull", message: saying("503") },
    ],
    [
      "a failing readiness probe",
      runs({ ...shell("echo listening; sleep 600"), ...failingProbe }),
      { reason: "Unhealthy", message: saying("Readiness probe failed"), log: ["listening"] },
    ],
  ])("%s, for each kind of workload", async ([, pod, cause]) => {
    // A Job does not care whether its pod is ready.
    const kinds = KINDS.filter((kind) => kind !== "Job" || cause.reason !== "Unhealthy");
    const objects = kinds.map((kind) => workload(kind, kind.toLowerCase(), pod));
    const p = await cluster.project();
    // A busy node can take longer to start the pods than any timeout that is worth waiting out.
    await up(p, objects, "--skip-await");
    await eventually(async () => {
      const { objects: found } = JSON.parse((await p.kdeploy("stack status -o json")).stdout);
      expect(found).toMatchObject(kinds.map(() => ({ causes: [cause] })));
    }, 150_000);
    const run = await up(p, objects, "--timeout 8s");
    expect(run.code, run.output).toBe(3);
    expect(run.failures, run.output).toMatchObject(
      kinds.map(() => ({ timedOut: true, causes: [{ ...cause, hint: saying(".") }] })),
    );
  });

  test.for<[string, Json[], string, string]>([
    [
      "a LoadBalancer",
      [service("web", { type: "LoadBalancer", loadBalancerClass: "example.com/none" })],
      "waiting for an address",
      "NoAddress",
    ],
    [
      "an Ingress",
      [
        object("networking.k8s.io/v1", "Ingress", "web", {
          spec: { ingressClassName: "none", defaultBackend: { service: { name: "web", port: { number: 80 } } } },
        }),
      ],
      "waiting for an address",
      "NoAddress",
    ],
    [
      "a claim that nothing provisions",
      [claim("data", { storageClassName: "" })],
      "waiting for a volume",
      "UnboundClaim",
    ],
  ])("%s", async ([, objects, message, reason]) => {
    const run = await up(await cluster.project(), objects, "--timeout 6s");
    expect(run.code, run.output).toBe(3);
    expect(run.failures).toMatchObject([{ timedOut: true, message: saying(message), causes: [{ reason }] }]);
  });

  test("a deletion that is stuck on a finalizer", async () => {
    const p = await cluster.project();
    const held = { ...object("v1", "ConfigMap", "held"), metadata: { name: "held", finalizers: ["example.com/hold"] } };
    expect((await up(p, [held])).code).toBe(0);
    const { code, output } = await p.kdeploy("destroy --yes --timeout 3s");
    expect(code, output).toBe(3);
    expect(output).toContain("held by the finalizer example.com/hold");
    await p.kubectl(["patch", "configmap/held", "--type=merge", "-p", '{"metadata":{"finalizers":null}}']);
    await p.ok("destroy --yes");
  });
});

test.concurrent("a passed progress deadline is fatal, and comes with what held the pods back", async () => {
  const run = await up(await cluster.project(), [
    workload("Deployment", "web", runs(failingProbe), { progressDeadlineSeconds: 30 }),
  ]);
  expect(run.code, run.output).toBe(1);
  expect(run.failures[0]?.causes.map(({ reason }) => reason)).toEqual(["ProgressDeadlineExceeded", "Unhealthy"]);
});

test.concurrent("a claim of a class that does not exist fails, and its consumer is not waited for", async () => {
  const web = workload("Deployment", "web", mounting({ persistentVolumeClaim: { claimName: "data" } }));
  const [p, objects] = [await cluster.project(), [claim("data", { storageClassName: "gold" }), web]];
  expect((await up(p, objects)).output).toContain("its pods need a claim of StorageClass/gold, which does not exist");
  await up(p, objects, "--skip-await");
  const run = await up(p, objects);
  expect(run.code, run.output).toBe(1);
  expect(run.failures).toMatchObject([{ name: "data", message: saying("StorageClass gold does not exist") }]);
  expect(run.last("Deployment", "web")?.message).toContain("its claim data has failed");
});

test.concurrent("a Service whose selector matches nothing is a warning", async () => {
  const run = await up(await cluster.project(), [
    workload("Deployment", "web"),
    service("web", { selector: { app: "wbe" } }),
  ]);
  expect(run.code, run.output).toBe(0);
  expect(run.warnings).toContain("its selector app=wbe matches no pod");
});

test.concurrent("a stalled custom resource fails with its controller's words", async () => {
  const p = await cluster.project();
  const { crd, widget, report } = widgets(p);
  await up(p, [crd, widget()]);
  await report({ observedGeneration: 1, conditions: [{ type: "Ready", status: "True" }] });
  const running = up(p, [crd, widget(-1)]);
  await eventually(async () => (await p.get(widgets(p).ref)).metadata.generation === 2);
  await report({
    observedGeneration: 2,
    conditions: [{ type: "Stalled", status: "True", reason: "BadSize", message: "size is negative" }],
  });
  const run = await running;
  expect(run.code, run.output).toBe(1);
  expect(run.failures[0]?.causes).toMatchObject([{ reason: "BadSize", message: saying("size is negative") }]);
});

test.concurrent("two crash loops both fail, and the Services in front of them are not waited for", async () => {
  const objects = ["a", "b"].flatMap((name) => [
    workload("Deployment", name, crash),
    service(name, { type: "LoadBalancer" }),
  ]);
  const run = await up(await cluster.project(), objects);
  expect(run.code, run.output).toBe(1);
  expect(run.failures.map(({ kind, name }) => `${kind}/${name}`).sort()).toEqual(["Deployment/a", "Deployment/b"]);
  expect(run.last("Service", "a")?.message).toContain("have failed");
});

test.concurrent("an object that is deleted during its wait fails", async () => {
  const p = await cluster.project();
  const running = up(p, [workload("Deployment", "web", runs(failingProbe))]);
  await eventually(async () => (await p.list("pods")).length > 0);
  await p.kubectl("delete deployment/web");
  expect((await running).failures).toMatchObject([{ causes: [{ reason: "Deleted" }] }]);
});

test.concurrent("the report for people gives the line, the pod, the code, the log and a hint, and no secret", async () => {
  const secret = object("v1", "Secret", "db", { stringData: { password: "correct-horse" } });
  const pod = runs({ ...shell('echo "login with $PASSWORD refused"; exit 7'), ...fromSecret("db") });
  const p = declare(await cluster.project(), [secret, workload("Deployment", "web", pod, { replicas: 3 })]);
  const { code, output } = await p.kdeploy("up --yes");
  expect(code, output).toBe(1);
  for (const part of ["app.yaml:4", "web-", "with code 7", "login with (secret) refused", "Read its log"]) {
    expect(output).toContain(part);
  }
  expect(output).not.toContain("correct-horse");
  // Once in the warning of the first crash and once in the report, however many replicas there are.
  expect(output.split("login with")).toHaveLength(3);
});

test.concurrent("a log is scrubbed of a Secret outside the stack that its pod names", async () => {
  const pod = runs({ ...shell('echo "connecting with $PASSWORD"; sleep 3'), ...fromSecret("db") });
  const p = declare(await cluster.project(), [workload("Job", "migrate", pod)]);
  await p.kubectl("create secret generic db --from-literal=password=hunter2hunter2");
  const { output } = await p.ok("up --yes");
  expect([output.includes("connecting with (secret)"), output.includes("hunter2")], output).toEqual([true, false]);
});

test.concurrent("a failing probe's output is scrubbed of a Secret outside the stack", async () => {
  const probe = 'test -e /tmp/up || { echo "cannot log in with $PASSWORD"; exit 1; }';
  const readinessProbe = { exec: { command: ["sh", "-c", probe] }, periodSeconds: 1 };
  const pod = runs({ ...shell("sleep 10; touch /tmp/up; sleep 3600"), ...fromSecret("db"), readinessProbe });
  const p = declare(await cluster.project(), [workload("Deployment", "web", pod)]);
  await p.kubectl("create secret generic db --from-literal=password=hunter2hunter2");
  const { output } = await p.ok("up --yes");
  expect([output.includes("log in with (secret)"), output.includes("hunter2")], output).toEqual([true, false]);
});
