// What Flagger, Argo Rollouts, cert-manager and a queue mean for a plan and its wait. The test writes what they would.
import { beforeAll, expect, test } from "vitest";
import { eventually, type Json, type Project, useCluster } from "./support/harness.js";
import { changesOf, configMap, object, planOf, service } from "./support/objects.js";
import { refusal } from "./support/safety.js";
import {
  annotated,
  declare,
  mounting,
  parseUp,
  runs,
  saying,
  shell,
  succeed,
  up,
  workload,
} from "./support/workloads.js";

// These kinds go by their real names, which no other test may meet.
const cluster = useCluster({ own: true });
const OPEN = { type: "object", "x-kubernetes-preserve-unknown-fields": true };

beforeAll(async () => {
  const p = await cluster.project();
  const kinds = [
    ["flagger.app", "v1beta1", "Canary", "canaries"],
    ["argoproj.io", "v1alpha1", "Rollout", "rollouts"],
    ["cert-manager.io", "v1", "Certificate", "certificates"],
    ["cert-manager.io", "v1", "CertificateRequest", "certificaterequests"],
    ["example.com", "v1", "App", "apps"],
  ];
  for (const [group, name, kind, plural] of kinds) {
    const versions = [
      { name, served: true, storage: true, schema: { openAPIV3Schema: OPEN }, subresources: { status: {} } },
    ];
    const spec = { group, scope: "Namespaced", names: { kind, plural }, versions };
    await cluster.api.create("/apis/apiextensions.k8s.io/v1/customresourcedefinitions", {
      metadata: { name: `${plural}.${group}` },
      spec,
    });
  }
  await p.established(...kinds.map(([group, , , plural]) => `${plural}.${group}`));
});

const report = (p: Project, ref: string, status: Json) =>
  p.kubectl(["patch", ref, "--subresource=status", "--type=merge", "-p", JSON.stringify({ status })]);
const writeAs = (p: Project, manager: string, ref: string, spec: Json) =>
  p.kubectl(["patch", ref, "--field-manager", manager, "--type=merge", "-p", JSON.stringify({ spec })]);
const create = (p: Project, manifest: Json) =>
  p.write({ "other.json": JSON.stringify(manifest) }).kubectl("create -f other.json");
const ownedBy = ({ apiVersion, kind, metadata: { name, uid } }: Json) => [
  { apiVersion, kind, name, uid, controller: true },
];

const probed = { readinessProbe: { tcpSocket: { port: 80 }, periodSeconds: 1 } };
const web = (image = "nginx:1.27", spec: Json = { replicas: 2 }) =>
  workload("Deployment", "web", mounting({ configMap: { name: "site" } }, { image, ...probed }), spec);
const targetRef = { apiVersion: "apps/v1", kind: "Deployment", name: "web" };
const canary = object("flagger.app/v1beta1", "Canary", "web", { spec: { targetRef, analysis: { interval: "10s" } } });
const site = configMap("site");
const INITIALIZED = {
  phase: "Initialized",
  lastAppliedSpec: "1",
  lastPromotedSpec: "1",
  trackedConfigs: { "configmap/site": "a" },
};

/** A stack whose Canary has been initialized. */
async function withCanary(deployment = web()) {
  const p = await cluster.project();
  await succeed(p, [site, deployment, service("web"), canary], "--skip-await");
  await writeAs(p, "flagger", "deployment/web", { replicas: 0 });
  await writeAs(p, "flagger", "service/web", {
    selector: { app: "web-primary" },
    ports: [{ name: "http", port: 9898 }],
  });
  await report(p, "canaries/web", INITIALIZED);
  return p;
}

test.concurrent("a Canary keeps its target's count and its Service's selector, with no warning", async () => {
  const p = await withCanary();
  const plan = await planOf(p);
  expect([changesOf(plan), plan.warnings]).toEqual([[], []]);
  expect((await succeed(p, [site, web(), service("web"), canary])).warnings).toBe("");
  expect((await p.get("deployment/web")).spec.replicas).toBe(0);
  expect((await p.get("service/web")).spec.selector).toEqual({ app: "web-primary" });
});

test.concurrent.for<[string, Json, number, string]>([
  ["is pruned", { replicas: 2 }, 2, ""],
  ["is pruned, and the manifest has no count", {}, 1, ""],
  ["is pruned by --target", { replicas: 2 }, 2, "--target Canary/web"],
])("when a Canary %s, its target's pods and Service return first", async ([, spec, replicas, flags]) => {
  const p = await withCanary(web(undefined, spec));
  const run = await succeed(p, [site, web(undefined, spec), service("web")], flags);
  const first = (kind: string, phase: string) =>
    run.events.findIndex((event) => event.type === "step" && event.key.includes(`/${kind}/`) && event.phase === phase);
  expect(first("Deployment", "done")).toBeLessThan(first("Service", "applying"));
  expect(first("Service", "done")).toBeLessThan(first("Canary", "deleting"));
  expect((await p.get("deployment/web")).status.readyReplicas).toBe(replicas);
  expect((await p.get("service/web")).spec).toMatchObject({ selector: { app: "web" }, ports: [{ port: 80 }] });
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent("a Canary is not renamed in one run, which would take its pods away", async () => {
  const p = await withCanary();
  const renamed = { ...canary, metadata: { name: "shop" } };
  expect(await refusal(declare(p, [site, web(), service("web"), renamed]))).toContain("Remove Canary/web in one run");
});

test.concurrent("a Canary outside the stack gives its verdict, on a rerun too, to an account that may read it", async () => {
  const p = await withCanary();
  await p.ok("stack forget Canary/web --yes");
  const next = [site, web("nginx:1.28"), service("web")];
  const rules = [{ apiGroups: ["", "apps", "coordination.k8s.io"], resources: ["*"], verbs: ["*"] }];
  const kubeconfig = await p.account({ rules });
  expect(await refusal(declare(p, next), "up --yes", { kubeconfig })).toContain(
    "whose verdict this account may not read",
  );
  await succeed(p, next, "--skip-await");
  await report(p, "canaries/web", { phase: "Failed", lastAppliedSpec: "2" });
  const run = await up(p, next);
  expect([run.code, run.failures[0]?.message], run.output).toEqual([1, saying("Canary/web: phase is Failed")]);
});

test.concurrent("the pods return also after somebody else has deleted the Canary", async () => {
  const p = await withCanary();
  await p.kubectl("delete canaries/web");
  await succeed(p, [site, web(), service("web")]);
  expect((await p.get("deployment/web")).status.readyReplicas).toBe(2);
});

test.concurrent.for<[string, Json[], string, Json]>([
  ["its target", [site, web("nginx:1.28")], "", { lastAppliedSpec: "2" }],
  ["its target, under --target", [site, web("nginx:1.28")], "--target Deployment/web", { lastAppliedSpec: "2" }],
  ["config that it tracks", [configMap("site", { a: "2" }), web()], "", { trackedConfigs: { "configmap/site": "b" } }],
])("a Canary's verdict decides on a change to %s", async ([, objects, flags, seen]) => {
  for (const [phase, code] of [
    ["Succeeded", 0],
    ["Failed", 1],
  ]) {
    const p = await withCanary();
    const running = declare(p, [...objects, service("web"), canary]).start(`up --yes -o json ${flags}`);
    await running.waitFor("to see the change");
    await report(p, "canaries/web", { phase: "Progressing", ...seen });
    await report(p, "canaries/web", { phase });
    const run = parseUp(p, await running.done);
    expect(run.code, run.output).toBe(code);
  }
});

test.concurrent("a failed release behind a workloadRef is rolled back, and holds back its dependents", async () => {
  const p = await cluster.project();
  const rollout = object("argoproj.io/v1alpha1", "Rollout", "web", { spec: { workloadRef: targetRef } });
  const smoke = (value: string) =>
    annotated(configMap("smoke", { value }), { "config.kubernetes.io/depends-on": "Deployment/web" });
  const stack = (image: string) => [site, web(image, { replicas: 0 }), rollout, smoke(image)];
  await succeed(p, stack("nginx:1.27"), "--skip-await");
  await report(p, "rollouts/web", { phase: "Healthy", workloadObservedGeneration: "1", replicas: 3 });
  await succeed(p, stack("nginx:1.27"));
  expect((await declare(p, stack("nginx:1.28")).ok("preview")).output).toContain("restarts 3 pods");

  const running = declare(p, stack("nginx:1.28")).start("up --yes -o json --rollback-on-failure");
  await running.waitFor("to see the change");
  const conditions = [{ type: "Progressing", status: "False", reason: "RolloutAborted", message: "too many errors" }];
  await report(p, "rollouts/web", { phase: "Degraded", workloadObservedGeneration: "2", conditions });
  await eventually(async () => (await p.get("deployment/web")).metadata.generation === 3);
  await report(p, "rollouts/web", { phase: "Healthy", workloadObservedGeneration: "3", conditions: [] });
  const run = parseUp(p, await running.done);
  expect([run.code, run.failures], run.output).toMatchObject([1, [{ kind: "Rollout", message: "too many errors" }]]);
  expect((await p.get("deployment/web")).spec.template.spec.containers[0].image).toBe("nginx:1.27");
  expect((await p.get("configmap/smoke")).data.value).toBe("nginx:1.27");
});

const app = (container: Json) =>
  object("example.com/v1", "App", "web", {
    spec: { podTemplate: workload("Deployment", "web", runs(container)).spec.template },
  });

test.concurrent.for<[string, Json, Json]>([
  ["a wrong image", { image: "nginx:does-not-exist" }, { reason: "ErrImagePull" }],
  [
    "a crash loop",
    shell("echo 'cannot open database'; exit 1"),
    { reason: "CrashLoopBackOff", log: ["cannot open database"] },
  ],
])("%s in the pod template of any custom resource fails it", async ([, container, cause]) => {
  const p = await cluster.project();
  const running = declare(p, [app(container)]).start("up --yes -o json");
  await running.waitFor("waiting for its controller");
  const owner = await p.get("apps.example.com/web");
  await report(p, "apps.example.com/web", { phase: "Progressing" });
  const made = workload("Deployment", "web", runs(container));
  await create(p, { ...made, metadata: { name: "made", ownerReferences: ownedBy(owner) } });
  const run = parseUp(p, await running.done);
  expect([run.code, run.failures[0]?.causes[0]], run.output).toMatchObject([1, cause]);
});

test.concurrent("a Service waits for no endpoint of a custom resource that runs no pod", async () => {
  const p = await cluster.project();
  const idle = annotated(app({}), { "kdeploy.dev/wait-for": "jsonpath={.metadata.name}" });
  for (const _ of ["first", "unchanged"]) {
    const run = await succeed(p, [idle, service("web")], "--timeout 20s");
    expect(run.last("Service", "web")?.message).toContain("run no pod now");
  }
});

test.concurrent("a custom resource that reports success fails if the pods of its Deployment are refused", async () => {
  const p = await cluster.project();
  const running = declare(p, [app({})]).start("up --yes -o json");
  await running.waitFor("waiting for its controller");
  const made = workload("Deployment", "web", runs({}, { serviceAccountName: "nobody" }));
  await create(p, {
    ...made,
    metadata: { name: "made", ownerReferences: ownedBy(await p.get("apps.example.com/web")) },
  });
  await report(p, "apps.example.com/web", { conditions: [{ type: "Ready", status: "True" }] });
  const run = parseUp(p, await running.done);
  expect([run.code, run.failures[0]?.causes[0]?.reason], run.output).toEqual([1, "FailedCreate"]);
});

test.concurrent("changed config restarts the pods of a custom resource, and the preview counts them", async () => {
  const p = await cluster.project();
  const consumer = app({ envFrom: [{ configMapRef: { name: "site" } }] });
  await succeed(p, [site, consumer], "--skip-await");
  await report(p, "apps.example.com/web", { replicas: 3 });
  const plan = await planOf(declare(p, [configMap("site", { a: "2" }), consumer]), "--target App/web");
  expect(changesOf(plan)).toEqual(["update App/web", "update ConfigMap/site"]);
  expect(plan.steps.find(({ kind }) => kind === "App").restartsPods).toBe(3);
  await p.ok("up --yes --skip-await");
  expect((await p.get("apps.example.com/web")).spec.podTemplate.metadata.annotations).toHaveProperty([
    "kdeploy.dev/restarted-for",
  ]);
  expect(changesOf(await planOf(p))).toEqual([]);
});

const certificate = (spec: Json = {}) =>
  object("cert-manager.io/v1", "Certificate", "web", { spec: { secretName: "web-tls", ...spec } });
const unready = (reason: string, message: string) => ({
  conditions: [{ type: "Ready", status: "False", reason, message }],
});

test.concurrent("a Certificate shows the message of its latest request", async () => {
  const p = await cluster.project();
  await succeed(p, [certificate()], "--skip-await");
  await report(p, "certificates/web", unready("DoesNotExist", "Issuing certificate as Secret does not exist"));
  const metadata = { ownerReferences: ownedBy(await p.get("certificates.cert-manager.io/web")) };
  await create(p, object("cert-manager.io/v1", "CertificateRequest", "web-1", { metadata }));
  await report(p, "certificaterequests/web-1", unready("Pending", 'Referenced "Issuer" not found'));
  const run = await up(p, [certificate()], "--timeout 7s");
  const cause = saying('CertificateRequest/web-1: Ready is False: Referenced "Issuer" not found');
  expect([run.code, run.failures[0]?.causes[0]?.message], run.output).toEqual([3, cause]);
  expect(run.events).toContainEqual(expect.objectContaining({ phase: "waiting", message: cause }));
  expect((await p.kdeploy("stack status")).output).toContain("not found");
});

test.concurrent.for<[string, Json, string, boolean]>([
  ["of the stack's Certificate goes", {}, "web", true],
  ["of a CA stops the deletion", { isCA: true }, "web", false],
  ["of another Certificate stops the deletion", {}, "other", false],
])("with its namespace, the issued Secret %s", async ([, spec, issuedFor, goes]) => {
  const p = await cluster.project();
  const namespace = `${p.namespace}-tls`;
  const inside = (manifest: Json) => ({ ...manifest, metadata: { ...manifest.metadata, namespace } });
  await succeed(p, [object("v1", "Namespace", namespace), inside(certificate(spec))], "--skip-await");
  await create(
    p,
    inside(annotated(object("v1", "Secret", "web-tls"), { "cert-manager.io/certificate-name": issuedFor })),
  );
  if (goes) await p.ok("destroy --yes");
  else expect(await refusal(p, "destroy --yes")).toContain("1 object from outside the stack");
});

test.concurrent("a Job that somebody else has suspended holds back its dependents", async () => {
  const p = await cluster.project();
  const job = workload("Job", "migrate", runs(shell("sleep 600")));
  await succeed(p, [job], "--skip-await");
  await writeAs(p, "kueue", "job/migrate", { suspend: true });
  const after = annotated(configMap("after"), { "config.kubernetes.io/depends-on": "Job/migrate" });
  const run = await up(p, [job, after], "--timeout 3s");
  expect([run.code, run.failures], run.output).toMatchObject([3, [{ causes: [{ reason: "Suspended" }] }]]);
  expect(await p.get("configmap/after")).toBeUndefined();
});

test.concurrent("nothing is pruned if an object has been deleted while the run waited for another", async () => {
  const p = await cluster.project();
  await succeed(p, [configMap("old")]);
  const slow = object("example.com/v1", "App", "slow", {
    metadata: { annotations: { "kdeploy.dev/wait-for": "condition=Ready" } },
  });
  const running = declare(p, [configMap("new"), slow]).start("up --yes -o json");
  await running.waitFor("waiting for condition=Ready");
  await eventually(async () => (await p.get("configmap/new")) !== undefined);
  await p.kubectl("delete configmap/new");
  await report(p, "apps.example.com/slow", { conditions: [{ type: "Ready", status: "True" }] });
  const run = parseUp(p, await running.done);
  expect([run.code, run.failures], run.output).toMatchObject([1, [{ name: "new", causes: [{ reason: "Deleted" }] }]]);
  expect(await p.get("configmap/old")).toBeDefined();
});

test.concurrent.for<[string, string, Json, Json]>([
  ["stabilize", "30s", certificate(), web()],
  ["run", "on-release", web(), workload("Job", "migrate")],
  ["restart-consumers", "true", certificate(), configMap("other")],
])("the option %s is an error where it cannot work", async ([name, value, wrong, right]) => {
  const p = await cluster.project();
  const option = { [`kdeploy.dev/${name}`]: value };
  expect(await refusal(declare(p, [site, annotated(wrong, option)]))).toMatch(
    RegExp(`app.yaml:4.*${name} cannot work on a ${wrong.kind}`, "s"),
  );
  await declare(p, [site, wrong, annotated(right, option)]).ok("preview");
});

test.concurrent("an override's option must work on one of the objects that it matches", async () => {
  const p = declare(await cluster.project(), [site, web()]);
  const matching = (match: string) =>
    p.write({ "kdeploy.yaml": `name: shop\nfiles: [app.yaml]\noverrides: [{match: "${match}", stabilize: 5s}]\n` });
  expect(await refusal(matching("ConfigMap/*"))).toMatch(/kdeploy.yaml:3.*stabilize cannot work on a ConfigMap/s);
  await matching("*/*").ok("preview");
});
