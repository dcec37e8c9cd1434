import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually, useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  claim,
  configMap,
  deployment,
  job,
  MEMBERS,
  namesOf,
  namespace,
  object,
  planOf,
  secret,
  service,
  stackOf,
  stream,
  widgets,
  writesIn,
} from "./support/objects.js";

const cluster = useCluster();

const binding = (role) =>
  object("rbac.authorization.k8s.io/v1", "RoleBinding", "x", {
    roleRef: { apiGroup: "rbac.authorization.k8s.io", kind: "ClusterRole", name: role },
  });
const statefulSet = (serviceName) => ({ ...deployment("x", { spec: { serviceName } }), kind: "StatefulSet" });
const pod = (value) =>
  object("v1", "Pod", "x", {
    spec: { containers: [{ name: "main", image: "nginx:1.27", env: [{ name: "A", value }] }] },
  });
const frozen = (value) => ({ ...configMap("x", { a: value }), immutable: true });
const selecting = (app) => ({ ...deployment(app), metadata: { name: "x" } });

test.concurrent.for([
  [
    "a Job's image",
    job("x"),
    job("x", { container: { image: "busybox:1.37" } }),
    "spec.template.spec.containers[name=main].image",
  ],
  ["a Deployment's selector", selecting("a"), selecting("b"), "spec.selector.matchLabels.app"],
  ["a StatefulSet's service", statefulSet("a"), statefulSet("b"), "spec.serviceName"],
  ["a Pod's environment", pod("1"), pod("2"), "spec.containers[name=main].env[name=A].value"],
  ["a Service's clusterIP", service("x"), service("x", { clusterIP: "None" }), "spec.clusterIP"],
  ["an immutable ConfigMap", frozen("1"), frozen("2"), "data.a"],
  ["a Secret's type", secret("x", { a: "1" }), { ...secret("x", { a: "1" }), type: "example.com/other" }, "type"],
  ["a RoleBinding's role", binding("view"), binding("edit"), "roleRef.name"],
])("changing %s is a replacement that names the field", async ([, before, after, field]) => {
  const p = await cluster.project(stackOf(before));
  await p.ok("up --yes");
  const { uid } = (await p.get(`${before.kind}/x`)).metadata;
  expect((await planOf(p.write(stackOf(after)))).steps).toMatchObject([{ action: "replace", immutable: [field] }]);
  await p.ok(/^(Pod|StatefulSet)$/.test(before.kind) ? `up --yes --target ${before.kind}/x` : "up --yes");
  expect((await p.get(`${before.kind}/x`)).metadata.uid).not.toBe(uid);
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent.for([
  ["an invalid label", job("x", { metadata: { labels: { a: "is immutable" } } })],
  [
    "an invalid label beside an immutable change",
    job("x", { metadata: { labels: { a: "b c" } }, container: { image: "busybox:1.37" } }),
  ],
  [
    "a protected object's replacement",
    job("x", { metadata: annotated({ "kdeploy.dev/protect": "true" }), container: { image: "busybox:1.37" } }),
  ],
])("%s is an error, and deletes nothing", async ([, bad]) => {
  const p = await cluster.project(stackOf(job("x"), configMap("leaving")));
  await p.ok("up --yes");
  const requests = await p.audit(async () => expect((await p.write(stackOf(bad)).kdeploy("up --yes")).code).toBe(1));
  expect(writesIn(requests)).toEqual([]);
});

test.concurrent("with no stack name nothing is pruned; a named stack prunes, and refuses an empty input", async () => {
  const p = await cluster.project({
    "a.yaml": stream(configMap("a")),
    "b.yaml": stream(configMap("b")),
    "empty.yaml": "# nothing\n",
  });
  await p.ok("up --yes -f a.yaml");
  expect((await p.ok("up --yes -f b.yaml")).output).toContain(`--stack ${p.namespace}`);
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["a", "b"]);

  const named = `up --yes --stack ${p.namespace}`;
  expect((await p.kdeploy(`${named} -f empty.yaml`)).stderr).toContain("no objects");
  await p.ok(`${named} -f b.yaml --no-prune`);
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["a", "b"]);
  rmSync(join(p.dir, "a.yaml"));
  await p.ok(`${named} -f b.yaml`);
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["b"]);
});

test.concurrent("pruning comes last, in reverse order, and not at all after a failure", async () => {
  const old = [configMap("old"), deployment("old", { container: { envFrom: [{ configMapRef: { name: "old" } }] } })];
  const p = await cluster.project(stackOf(old));
  await p.ok("up --yes");
  expect(
    (await p.write(stackOf(deployment("new", { container: { image: "nginx:does-not-exist" } }))).kdeploy("up --yes"))
      .code,
  ).toBe(1);
  expect(await p.get("deployment/old")).toBeDefined();
  const requests = await p.audit(() => p.write(stackOf(deployment("new"))).ok("up --yes"));
  const order = writesIn(requests).filter(({ name }) => ["old", "new"].includes(name));
  expect(order.map(({ verb, resource }) => `${verb} ${resource}`)).toEqual([
    "patch deployments",
    "delete deployments",
    "delete configmaps",
  ]);
});

test.concurrent("a child that inherited the label, and a stranger under a member's name, are never pruned", async () => {
  const endpoints = object("v1", "Endpoints", "manual");
  const p = await cluster.project(stackOf(deployment("web"), service("web"), endpoints, configMap("a")));
  await p.ok("up --yes");
  await eventually(async () => expect(await namesOf(p, "endpoints", MEMBERS)).toEqual(["manual", "web"]));
  await p.kubectl("delete configmap/a");
  await p.kubectl("create configmap a");
  p.write(stackOf(deployment("web"), service("web")));
  expect(changesOf(await planOf(p))).toEqual(["delete Endpoints/manual"]);
  await p.ok("up --yes");
  expect(await p.get("configmap/a")).toBeDefined();
});

test.concurrent("protect refuses, and retain orphans", async () => {
  const kept = [
    configMap("retained", {}, annotated({ "kdeploy.dev/retain": "true" })),
    configMap("helm", {}, annotated({ "helm.sh/resource-policy": "keep" })),
  ];
  const p = await cluster.project(
    stackOf(kept, configMap("guarded", {}, annotated({ "kdeploy.dev/protect": "true" }))),
  );
  await p.ok("up --yes");
  expect(await p.kdeploy("destroy --yes --allow-data-loss")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("is protected"),
  });
  await p.write(stackOf(kept, configMap("guarded"))).ok("up --yes");
  await p.ok("destroy --yes");
  expect(await namesOf(p, "configmaps")).toEqual(["helm", "kube-root-ca.crt", "retained"]);
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual([]);
});

test.concurrent("deleting or replacing a claim needs --allow-data-loss", async () => {
  const p = await cluster.project(stackOf(claim("data")));
  await p.ok("up --yes");
  p.write(stackOf(claim("data", { accessModes: ["ReadWriteMany"] })));
  for (const command of ["up --yes", "destroy --yes"]) {
    expect(await p.kdeploy(command)).toMatchObject({ code: 1, stderr: expect.stringContaining("--allow-data-loss") });
  }
  expect((await p.get("pvc/data")).spec.accessModes).toEqual(["ReadWriteOnce"]);
  await p.ok("destroy --yes --allow-data-loss");
  expect(await p.get("pvc/data")).toBeUndefined();
});

test.concurrent("a Namespace or CRD that holds others' objects needs --allow-data-loss; the stack's own do not count", async () => {
  const p = await cluster.project();
  const [name, group] = [`${p.namespace}-x`, `${p.namespace}.example.com`];
  const inside = { namespace: name };
  const widget = (widgetName, metadata) => object(`${group}/v1`, "Widget", widgetName, { metadata });
  const owned = [
    namespace(name),
    widgets(group),
    widget("own", inside),
    deployment("web", { metadata: inside }),
    service("web", {}, inside),
  ];
  await p.write(stackOf(owned)).ok("up --yes");
  p.write(stackOf(configMap("a")));
  expect((await planOf(p)).steps.filter(({ dataLoss }) => dataLoss)).toEqual([]);

  await p.kubectl("apply -f -", { input: stream(configMap("theirs", {}, inside), widget("theirs", {})) });
  const guarded = (await planOf(p)).steps.filter(({ dataLoss }) => dataLoss);
  expect(guarded.map(({ alsoDeletes }) => alsoDeletes)).toEqual([
    [`${name}/ConfigMap/theirs`],
    [`${p.namespace}/Widget/theirs`],
  ]);
  expect((await p.kdeploy("up --yes")).code).toBe(1);
  await p.ok("up --yes --allow-data-loss");
  expect(await p.get(`namespace/${name}`)).toBeUndefined();
});

test.concurrent("a system namespace, and one that the stack still uses, are orphaned rather than deleted", async () => {
  const p = await cluster.project();
  const name = `${p.namespace}-x`;
  const user = configMap("a", {}, { namespace: name });
  await p.write(stackOf(namespace("kube-public"), namespace(name), user)).ok("up --yes");
  const plan = await planOf(p.write(stackOf(user)));
  expect(changesOf(plan)).toEqual([]);
  expect(plan.released.map((released) => released.name)).toEqual(["kube-public", name]);
  await p.ok("up --yes --allow-data-loss");
  expect((await p.get(`namespace/${name}`)).status.phase).toBe("Active");
});

test.concurrent("a stuck deletion names its finalizer, and the object stays in the state until it is gone", async () => {
  const p = await cluster.project(stackOf(configMap("a", {}, { finalizers: ["example.com/hold"] })));
  await p.ok("up --yes");
  expect(await p.kdeploy("destroy --yes --timeout 2s")).toMatchObject({
    code: 3,
    output: expect.stringContaining("example.com/hold"),
  });
  expect(Object.keys(JSON.parse((await p.ok("stack export")).stdout).objects)).toEqual([`/ConfigMap/${p.namespace}/a`]);
  await p.kubectl(["patch", "configmap/a", "--type=merge", "-p", '{"metadata":{"finalizers":null}}']);
  await p.ok("destroy --yes");
  expect(await namesOf(p, "configmaps,secrets")).toEqual(["kube-root-ca.crt"]);
});
