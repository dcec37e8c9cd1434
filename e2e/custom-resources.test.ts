// The test plays each controller, by writing the status that the operator would.
import { expect, test } from "vitest";
import { eventually, type Json, type Project, useCluster } from "./support/harness.js";
import { object } from "./support/objects.js";
import { annotated, declare, parseUp, saying, up } from "./support/workloads.js";

const cluster = useCluster();

/** A kind in a subgroup of the project's own, to which the rule of `domain` applies, and its instance `one`. */
async function install(p: Project, kind: string, domain = "example.com") {
  const group = `${p.namespace}.${domain}`;
  const plural = `${kind.toLowerCase()}s`;
  const schema = { openAPIV3Schema: { type: "object", "x-kubernetes-preserve-unknown-fields": true } };
  const versions = [{ name: "v1", served: true, storage: true, schema, subresources: { status: {} } }];
  const crd = object("apiextensions.k8s.io/v1", "CustomResourceDefinition", `${plural}.${group}`, {
    spec: { group, scope: "Namespaced", names: { kind, plural }, versions },
  });
  const ref = `${plural}.${group}/one`;
  const instance = (spec: Json = { size: 1 }) => object(`${group}/v1`, kind, "one", { spec });
  const created = await up(p, [crd, instance()], "--skip-await");
  expect(created.code, created.output).toBe(0);
  return {
    crd,
    instance,
    report: (status: Json) =>
      p.kubectl(["patch", ref, "--subresource=status", "--type=merge", "-p", JSON.stringify({ status })]),
    written: (generation: number) => eventually(async () => (await p.get(ref)).metadata.generation === generation),
  };
}

test.concurrent("an error phase is waited out, since operators retry", async () => {
  const p = await cluster.project();
  const { crd, instance, report } = await install(p, "Database");
  await report({ phase: "Error", message: "no such bucket" });
  const running = declare(p, [crd, instance()]).start("up --yes -o json");
  await running.waitFor("phase is Error: no such bucket");
  await report({ phase: "Running", message: null, replicas: 3, readyReplicas: 1 });
  await running.waitFor("1 of 3 replicas are ready");
  await report({ readyReplicas: 3 });
  const run = parseUp(p, await running.done);
  expect(run.code, run.output).toBe(0);
});

test.concurrent("a wait that times out names wait-for and skip-await, and both end it", async () => {
  const p = await cluster.project();
  const { crd, instance, report } = await install(p, "Database");
  await report({ conditions: [{ type: "Degraded", status: "True", reason: "OneZone", message: "one zone only" }] });
  const run = await up(p, [crd, instance()], "--timeout 3s");
  expect(run.code, run.output).toBe(3);
  expect(run.failures[0]?.causes).toMatchObject([
    { reason: "OneZone", message: saying("one zone only"), hint: expect.stringMatching(/wait-for.*skip-await/) },
  ]);
  expect(await p.kdeploy("stack status")).toMatchObject({ code: 1, output: saying("one zone only") });
  for (const option of [{ "kdeploy.dev/wait-for": "condition=Degraded" }, { "kdeploy.dev/skip-await": "true" }]) {
    const passed = await up(p, [crd, annotated(instance(), option)]);
    expect(passed.code, passed.output).toBe(0);
  }
});

test.concurrent("a status with no verdict passes with a note, unless its operator is known to give one", async () => {
  const first = async (kind: string, domain: string) => {
    const p = await cluster.project();
    const { crd, instance, report } = await install(p, kind, domain);
    await report({ image: "postgres:17" });
    return up(p, [crd, instance({ size: 2 })], "--timeout 8s");
  };
  const [unknown, known] = await Promise.all([first("Cluster", "example.com"), first("Cluster", "postgresql.cnpg.io")]);
  expect(unknown.code, unknown.output).toBe(0);
  expect(unknown.last("Cluster", "one")?.message).toBe("its status does not say whether it is ready");
  expect(known.code, known.output).toBe(3);
  expect(known.failures[0]?.causes).toMatchObject([{ message: "it has no Ready condition yet" }]);
});

test.concurrent("an aborted Rollout fails though its old pods are available, and the next update passes", async () => {
  const p = await cluster.project();
  const { crd, instance, report, written } = await install(p, "Rollout", "argoproj.io");
  const available = { type: "Available", status: "True" };
  const aborted = { type: "Progressing", status: "False", reason: "RolloutAborted", message: "error-rate failed" };
  await report({ observedGeneration: "1", phase: "Degraded", conditions: [available, aborted] });
  const run = await up(p, [crd, instance()]);
  expect(run.code, run.output).toBe(1);
  expect(run.failures[0]?.causes).toMatchObject([{ reason: "RolloutAborted", message: "error-rate failed" }]);

  const running = declare(p, [crd, instance({ size: 2 })]).start("up --yes -o json");
  await written(2);
  await running.waitFor("waiting for its controller");
  await report({ observedGeneration: "2", phase: "Healthy", conditions: [available] });
  const next = parseUp(p, await running.done);
  expect(next.code, next.output).toBe(0);
});

test.concurrent("a current condition outranks observedGeneration, and a suspended object passes with a note", async () => {
  const p = await cluster.project();
  const { crd, instance, report, written } = await install(p, "Kustomization", "toolkit.fluxcd.io");
  await report({ observedGeneration: 1, conditions: [{ type: "Ready", status: "True", observedGeneration: 1 }] });
  const running = declare(p, [crd, instance({ size: 2 })]).start("up --yes -o json");
  await written(2);
  const failing = { type: "Ready", status: "False", message: "kustomize build failed" };
  await report({ observedGeneration: 1, conditions: [{ ...failing, observedGeneration: 2 }] });
  await running.waitFor("Ready is False: kustomize build failed");
  await report({ observedGeneration: 2, conditions: [{ type: "Ready", status: "True", observedGeneration: 2 }] });
  expect((await running.done).code).toBe(0);

  const run = await up(p, [crd, instance({ size: 2, suspend: true })]);
  expect(run.code, run.output).toBe(0);
  expect(run.last("Kustomization", "one")?.message).toBe("it is suspended by spec.suspend");
});

test.concurrent("a secret that a controller repeats is scrubbed from a note and from a cause", async () => {
  const p = await cluster.project();
  const { crd, instance, report } = await install(p, "Database");
  const password = "correct-horse-battery";
  const objects = [crd, instance(), object("v1", "Secret", "login", { stringData: { password } })];
  for (const [phase, code] of [
    ["Stopped", 0],
    ["Failed", 3],
  ] as const) {
    await report({ phase, message: `login with ${password} refused` });
    const run = await up(p, objects, "--timeout 3s");
    expect(run.code, run.output).toBe(code);
    const shown = run.stdout + run.stderr + (await p.kdeploy("stack status")).output;
    expect(shown).toContain("login with (secret) refused");
    expect(shown).not.toContain(password);
  }
});
