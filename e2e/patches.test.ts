// `…Patch` resources: they change only their own fields, and give them up when they leave.
import { expect, test } from "vitest";
import type { Json } from "./cluster/api.js";
import { eventually } from "./support/eventually.js";
import { type Project, useCluster } from "./support/harness.js";
import {
  changesOf,
  configMap,
  deployment,
  object,
  planOf,
  secret,
  stream,
  widgets,
  writesIn,
} from "./support/objects.js";
import { program } from "./support/programs.js";
import { refusal } from "./support/safety.js";
import { failingProbe } from "./support/workloads.js";

const cluster = useCluster();

const FORCE = { "pulumi.com/patchForce": "true" };
/** Keeps a program from being empty. */
const OWN = 'new k8s.core.v1.ServiceAccount("own", { metadata: { name: "own" } });';

const declare = (kind: string, name: string, args: Json, options = "") =>
  `new k8s.${kind}("${name}", ${JSON.stringify(args)}, { ${options} });`;
const dns = (data: Json, { name = "dns", annotations = undefined as Json, options = "" } = {}) =>
  declare("core.v1.ConfigMapPatch", name, { metadata: { name: "dns", annotations }, data }, options);
const web = (container: Json, annotations?: Json, options = "") => {
  const spec = { template: { spec: { containers: [{ name: "main", ...container }] } } };
  return declare("apps.v1.DeploymentPatch", "web", { metadata: { name: "web", annotations }, spec }, options);
};
const having = (p: Project, ...lines: string[]) => p.write(program([OWN, ...lines].join("\n")));
const dataOf = async (p: Project) => (await p.get("configmap/dns")).data;
const mainOf = async (p: Project) => (await p.get("deployment/web")).spec.template.spec.containers[0];
const managersOf = async (p: Project, ref: string) =>
  (await p.get(ref)).metadata.managedFields.map(({ manager }: Json) => manager).sort();
const pathsOf = async (p: Project) =>
  (await planOf(p)).steps.flatMap(({ changes = [] }: Json) => changes.map(({ path }: Json) => path));

/** A project whose namespace has these objects of somebody else's. */
async function beside(...objects: Json[]) {
  const p = await cluster.project();
  await p.kubectl("apply -f -", { input: stream(...objects) });
  return p;
}
const BASE = { Corefile: "main", hosts: "list" };
const besideDns = () => beside(configMap("dns", BASE));

test.concurrent("a patch sets its own fields, mends their drift, and gives them up", async () => {
  const p = having(await besideDns(), dns({ extra: "mine", more: "1" }));
  const { metadata } = await p.get("configmap/dns");
  expect(changesOf(await planOf(p))).toContain("create ConfigMapPatch/dns");
  expect(await pathsOf(p)).toEqual(["data.extra", "data.more"]);
  await p.ok("up --yes");
  const patched = await p.get("configmap/dns");
  expect(patched.data).toEqual({ ...BASE, extra: "mine", more: "1" });
  expect([patched.metadata.labels, patched.metadata.annotations]).toEqual([undefined, metadata.annotations]);
  const requests = await p.audit(async () => expect((await p.ok("up --yes")).output).toContain("No changes"));
  expect(writesIn(requests)).toEqual([]);

  await p.kubectl(["patch", "configmap", "dns", "-p", '{"data":{"extra":"edited","hosts":"theirs"}}']);
  expect((await planOf(p)).steps).toContainEqual(expect.objectContaining({ action: "update", drift: true }));
  await having(p, dns({ extra: "mine" })).ok("up --yes");
  expect(await dataOf(p)).toEqual({ ...BASE, hosts: "theirs", extra: "mine" });

  expect(changesOf(await planOf(having(p)))).toEqual(["delete ConfigMapPatch/dns"]);
  expect(await pathsOf(p)).toEqual(["data.extra"]);
  await p.ok("up --yes");
  expect(await dataOf(p)).toEqual({ ...BASE, hosts: "theirs" });
  await p.ok("rollback --yes");
  expect((await dataOf(p)).extra).toBe("mine");
  expect((await p.ok("stack diff")).stdout).toContain("ConfigMapPatch/dns");
  await p.ok("destroy --yes");
  const left = await p.get("configmap/dns");
  expect([left.metadata.uid, left.data]).toEqual([metadata.uid, { ...BASE, hosts: "theirs" }]);
});

test.concurrent("a target that does not exist is refused, and one that has gone is not made again", async () => {
  const p = having(await cluster.project(), dns({ extra: "mine" }));
  expect(await refusal(p)).toMatch(/index\.ts:4.*ConfigMap\/dns.*does not exist, so it cannot be patched/s);
  await p.kubectl("create configmap dns");
  await p.ok("up --yes");
  await p.kubectl("delete configmap dns");
  expect((await p.kdeploy("stack status")).output).toMatch(/ConfigMapPatch\/dns.*not in the cluster/);
  await having(p).ok("up --yes");
  expect(await p.kubectl("get configmap dns --ignore-not-found")).toBe("");
  expect(changesOf(await planOf(p))).toEqual([]);
  expect(await refusal(having(p, 'new k8s.core.v1.ConfigMapPatch("dns", {});'))).toContain("must name the object");
});

test.concurrent("a target that comes after a dependency is awaited, also by the run after a killed one", async () => {
  const maker = 'const maker = new k8s.core.v1.ServiceAccount("maker");';
  const p = having(await cluster.project(), maker, dns({ extra: "mine" }, { options: "dependsOn: [maker]" }));
  const killed = p.start("up --yes");
  await killed.waitFor(/to appear/);
  killed.child.kill("SIGKILL");
  await killed.done;
  await p.ok("stack unlock --yes");
  expect((await p.kdeploy("up --yes --timeout 1s")).output).toContain("ConfigMap/dns has not appeared");
  const running = p.start("up --yes");
  await running.waitFor(/to appear/);
  await p.kubectl("create configmap dns --from-literal a=1");
  expect((await running.done).code).toBe(0);
  expect(await dataOf(p)).toEqual({ a: "1", extra: "mine" });
});

test.concurrent("another manager's value is refused unless forced, and the same value is shared", async () => {
  const p = having(await besideDns(), dns({ hosts: "mine" }));
  expect(await refusal(p)).toMatch(/data\.hosts is managed by kubectl-client-side-apply.*patchForce/s);
  await having(p, dns({ hosts: "list" })).ok("up --yes");
  await having(p).ok("up --yes");
  expect(await dataOf(p)).toEqual(BASE);
  const { output } = await having(p, dns({ hosts: "mine" }, { annotations: FORCE })).ok("up --yes");
  expect(output).toContain("takes data.hosts from kubectl-client-side-apply");
  expect((await dataOf(p)).hosts).toBe("mine");
});

test.concurrent("several patches of one object keep apart, and a renamed one keeps its fields", async () => {
  const named = (manager: string) => ({ name: "b", annotations: { "pulumi.com/patchFieldManager": manager } });
  const p = having(await besideDns(), dns({ a: "1", c: "1" }, { name: "a" }), dns({ b: "1" }, named("team")));
  await p.ok("up --yes");
  expect(await managersOf(p, "configmap/dns")).toContain("team");
  having(p, dns({ a: "1", c: "2" }, { name: "renamed" }), dns({ b: "1" }, named("other")));
  expect(await pathsOf(p)).toEqual(["data.c"]);
  await p.ok("up --yes");
  expect(await dataOf(p)).toEqual({ ...BASE, a: "1", b: "1", c: "2" });
  expect(await managersOf(p, "configmap/dns")).toEqual([
    `kdeploy/${p.namespace}/program/renamed`,
    "kubectl-client-side-apply",
    "other",
  ]);
  await having(p).ok("up --yes --target ConfigMapPatch/dns:renamed");
  expect(await dataOf(p)).toEqual({ ...BASE, b: "1" });
  expect(await refusal(having(p, dns({ b: "1" }, named("kdeploy"))))).toContain('cannot be "kdeploy"');
  const rivals = [dns({ x: "1" }, { name: "one" }), dns({ x: "2" }, { name: "two" })];
  expect(await refusal(having(p, ...rivals))).toContain("data.x is set to another value by kdeploy/");
  expect(await dataOf(p)).toEqual({ ...BASE, b: "1" });
});

test.concurrent("a patched workload is awaited, and keeps a required field when the patch leaves", async () => {
  const p = await beside(deployment("web", { spec: { replicas: 2 } }));
  await p.kubectl("rollout status deployment/web");
  const changed = { image: "nginx:1.28", env: [{ name: "MODE", value: "debug" }] };
  having(p, web(changed, FORCE, 'ignoreChanges: ["spec.selector"]'));
  expect((await planOf(p)).summary.restartsPods).toBe(2);
  await p.ok("up --yes");
  const { status, metadata } = await p.get("deployment/web");
  expect([status.observedGeneration, status.updatedReplicas, status.replicas]).toEqual([metadata.generation, 2, 2]);

  having(p, web({ ...changed, ...failingProbe }, FORCE));
  expect((await p.kdeploy("up --yes --timeout 3s")).code).not.toBe(0);
  expect((await p.kdeploy("up --yes --timeout 3s")).code).not.toBe(0);
  const { output } = await p.ok("destroy --yes");
  expect(output).toContain("spec.template.spec.containers[name=main].image stays");
  const { image, env, readinessProbe } = await mainOf(p);
  expect([image, env, readinessProbe]).toEqual(["nginx:1.28", undefined, undefined]);
});

test.concurrent("an object of the stack leaves a field to a forced patch, and takes it back", async () => {
  const whole = (replicas: number) => declare("apps.v1.Deployment", "web", deployment("web", { spec: { replicas } }));
  const p = having(await cluster.project(), whole(1), web({ image: "nginx:1.28" }));
  expect(await refusal(p)).toContain("image is managed by kdeploy");
  await having(p, whole(1), web({ image: "nginx:1.28" }, FORCE)).ok("up --yes");
  expect(changesOf(await planOf(p))).toEqual([]);
  expect(changesOf(await planOf(having(p, whole(2), web({ image: "nginx:1.28" }, FORCE))))).toEqual([
    "update Deployment/web",
  ]);
  await p.ok("up --yes");
  expect((await mainOf(p)).image).toBe("nginx:1.28");
  await having(p, whole(2)).ok("up --yes");
  expect((await mainOf(p)).image).toBe("nginx:1.27");
  expect(changesOf(await planOf(p))).toEqual([]);
  await having(p, whole(2), web({ resources: { limits: { memory: "1024Mi" } } })).ok("up --yes");
  expect(changesOf(await planOf(p))).toEqual([]);
  await p.kubectl("delete deployment web");
  await p.ok("up --yes --target Deployment/web");
  expect((await mainOf(p)).resources.limits.memory).toBe("1Gi");
  await p.ok("destroy --yes");
  expect(await p.list("deployments")).toEqual([]);
});

test.concurrent("an object of the stack is pruned with its patch, and not from under it", async () => {
  const p = having(await cluster.project(), declare("core.v1.ConfigMap", "dns", configMap("dns")), dns({ b: "1" }));
  await p.ok("up --yes");
  expect(await refusal(having(p, dns({ b: "1" })))).toMatch(/would be deleted, but .*ConfigMapPatch\/dns still needs/);
  await having(p).ok("up --yes");
  expect(await p.kubectl("get configmap dns --ignore-not-found")).toBe("");
});

test.concurrent("a patch may set a field that the same run adds to the CRD", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const crd = (...fields: string[]) => {
    const properties = Object.fromEntries(fields.map((field) => [field, { type: "string" }]));
    return declare(
      "apiextensions.v1.CustomResourceDefinition",
      "crd",
      widgets(group, ["v1"], { type: "object", properties }),
    );
  };
  const widget = (spec: Json) => object(`${group}/v1`, "Widget", "one", { spec });
  await having(p, crd("a")).ok("up --yes");
  await p.kubectl("apply -f -", { input: stream(widget({ a: "1" })) });
  const patch = declare("apiextensions.CustomResourcePatch", "one", widget({ b: "2" }));
  expect(await refusal(having(p, crd("a"), patch))).toContain("spec.b");
  await having(p, crd("a", "b"), patch).ok("up --yes");
  expect((await p.get(`widgets.${group}/one`)).spec).toEqual({ a: "1", b: "2" });
});

test.concurrent("a patch follows a new namespace and a new CRD, and takes late values", async () => {
  const p = await cluster.project();
  const [group, other] = [`${p.namespace}.example.com`, `${p.namespace}-other`];
  const widget = object(`${group}/v1`, "Widget", "one", { spec: { size: 1 } });
  having(
    p,
    declare("apiextensions.v1.CustomResourceDefinition", "crd", widgets(group)),
    declare("apiextensions.CustomResource", "one", widget),
    declare("core.v1.Namespace", "other", { metadata: { name: other } }),
    declare("core.v1.ServiceAccountPatch", "default", {
      metadata: { name: "default", namespace: other, labels: { a: "1" } },
    }),
    'const db = new k8s.core.v1.Service("db", { spec: { ports: [{ port: 1 }] } });',
    `const patch = new k8s.apiextensions.CustomResourcePatch("one", { ...${JSON.stringify(widget)}, spec: { host: db.spec.clusterIP } });`,
    "export const size = patch.spec.size;",
  );
  await p.ok("up --yes");
  const [db] = await p.list("services");
  expect((await p.get(`widgets.${group}/one`)).spec).toEqual({ size: 1, host: db.spec.clusterIP });
  expect((await p.get(`serviceaccount/default -n ${other}`)).metadata.labels).toEqual({ a: "1" });
  expect((await p.ok("stack output size")).stdout.trim()).toBe("1");
  expect(changesOf(await planOf(p))).toEqual([]);
  await p.ok("destroy --yes --allow-data-loss");
});

test.concurrent("a workload may need a key that a patch adds, and then the patch cannot leave alone", async () => {
  const env = [{ name: "X", valueFrom: { configMapKeyRef: { name: "dns", key: "extra" } } }];
  const user = declare("apps.v1.Deployment", "web", deployment("web", { container: { env } }));
  const p = having(await besideDns(), user, dns({ extra: "mine" }));
  await p.ok("up --yes");
  const { steps } = await planOf(having(p, user, dns({ extra: "changed" })));
  expect(steps.flatMap(({ staleConsumers = [] }: Json) => staleConsumers)).toEqual([`${p.namespace}/Deployment/web`]);
  expect(await refusal(having(p, user))).toMatch(/would lose the key extra, which Deployment.web still needs/);
  await having(p).ok("up --yes");
  expect(await dataOf(p)).toEqual(BASE);
});

test.concurrent("an object that only a leaving patch makes needed is pruned after the patch", async () => {
  const p = await beside(deployment("web"));
  const flags = declare("core.v1.ConfigMap", "flags", configMap("flags"));
  await having(p, flags, web({ envFrom: [{ configMapRef: { name: "flags" } }] })).ok("up --yes");
  await p.ok("destroy --yes");
  expect([(await mainOf(p)).envFrom, await p.kubectl("get configmap flags --ignore-not-found")]).toEqual([
    undefined,
    "",
  ]);
});

test.concurrent("a patch's secrets stay masked, also in a saved plan and the state file", async () => {
  const p = await beside(configMap("dns", BASE), secret("db", { user: "their-user-name" }));
  const patches = (value: string) => [
    `new k8s.core.v1.ConfigMapPatch("dns", { metadata: { name: "dns" }, data: { token: kdeploy.secret("${value}") } });`,
    declare("core.v1.SecretPatch", "db", { metadata: { name: "db" }, stringData: { password: value } }),
  ];
  const seen = [(await having(p, ...patches("first-hunter2")).ok("up --yes --details")).output];
  seen.push((await having(p, ...patches("second-hunter2")).ok("preview --out plan.json -o json")).output);
  expect(await refusal(having(p, ...patches("third-hunter2")), "up --yes --plan plan.json")).toContain("other secret");
  seen.push((await having(p, ...patches("second-hunter2")).ok("up --yes --plan plan.json")).output);
  expect((await dataOf(p)).token).toBe("second-hunter2");
  seen.push((await p.spawn("grep", "-rh . .kdeploy plan.json").done).stdout, (await p.ok("stack export")).output);
  seen.push((await having(p).ok("up --yes --details")).output);
  for (const text of ["hunter2", btoa("first-hunter2"), btoa("second-hunter2"), btoa("their-user-name")])
    expect(seen.join()).not.toContain(text);
  expect(Object.keys((await p.get("secret/db")).data)).toEqual(["user"]);
});

test.concurrent("protect, retainOnDelete, forget, ignoreChanges and render", async () => {
  const p = having(await besideDns(), dns({ a: "1" }, { options: "protect: true" }));
  expect(await refusal(p, "render")).toContain("ConfigMapPatch cannot be rendered");
  await p.ok("up --yes");
  expect((await p.ok("stack status")).stdout).toContain("ConfigMapPatch/dns");
  expect(changesOf(await planOf(p, "--offline"))).toEqual([]);
  expect(
    changesOf(await planOf(having(p, dns({ a: "2" }, { options: 'ignoreChanges: ["data"], protect: true' })))),
  ).toEqual([]);
  expect(await refusal(having(p))).toContain("is protected");
  await p.ok("stack forget ConfigMapPatch/dns --yes");
  await having(p, dns({ b: "1" }, { name: "b", options: "retainOnDelete: true" })).ok("up --yes");
  await p.ok("destroy --yes");
  expect(await dataOf(p)).toEqual({ ...BASE, a: "1", b: "1" });
});

test.concurrent("a failed run's patch is taken back by --rollback-on-failure", async () => {
  const p = having(await beside(deployment("web")));
  await p.ok("up --yes");
  await eventually(async () => (await p.get("deployment/web")).status.readyReplicas === 1);
  const { code } = await having(p, web(failingProbe)).kdeploy("up --yes --timeout 5s --rollback-on-failure");
  expect([code === 0, (await mainOf(p)).readinessProbe]).toEqual([false, undefined]);
});

test.concurrent("the fields of Pulumi's Patch pass to the patch, and nothing restarts", async () => {
  // A server-side kubectl apply would take over the fields of a client-side one.
  const p = await cluster.project();
  await p.kubectl("create -f -", { input: stream(configMap("dns", BASE)) });
  const asPulumi = (suffix: string, manifest: Json) =>
    p.kubectl(`apply --server-side --field-manager pulumi-kubernetes-${suffix} -f -`, { input: stream(manifest) });
  const env = [{ name: "MODE", value: "debug" }];
  await asPulumi("aaaa", deployment("web"));
  await asPulumi(
    "bbbb",
    object("apps/v1", "Deployment", "web", { spec: { template: { spec: { containers: [{ name: "main", env }] } } } }),
  );
  await asPulumi("cccc", configMap("dns", { extra: "old" }));
  await asPulumi("dddd", configMap("dns", { unrelated: "1" }));
  expect(await dataOf(p)).toEqual({ ...BASE, extra: "old", unrelated: "1" });
  const whole = declare("apps.v1.Deployment", "web", deployment("web"));
  having(p, whole, web({ env }), dns({ extra: "old" }));
  expect(await pathsOf(p)).toEqual([]);
  await p.kubectl("rollout status deployment/web");
  const revision = async () =>
    (await p.get("deployment/web")).metadata.annotations["deployment.kubernetes.io/revision"];
  const before = await revision();
  await p.ok("up --yes");
  expect(await revision()).toBe(before);
  await having(p, whole).ok("up --yes");
  expect([await dataOf(p), (await mainOf(p)).env]).toEqual([{ ...BASE, unrelated: "1" }, undefined]);
});

test.concurrent("a Patch class of crd2pulumi is a patch, and a kind that ends in Patch is not", async () => {
  const generated = (kind: string, props: Json) =>
    `new kdeploy.CustomResource("kubernetes:core/v1:${kind}", "dns", ${JSON.stringify(props)});`;
  const p = having(await besideDns(), generated("ConfigMapPatch", configMap("dns", { extra: "mine" })));
  await p.ok("up --yes");
  expect(await dataOf(p)).toEqual({ ...BASE, extra: "mine" });
  having(p, generated("EnvoyPatch", object("v1", "EnvoyPatch", "dns")));
  expect(await refusal(p, "preview")).toContain("EnvoyPatch/dns");
});

test.concurrent("a patch of another stack's object outlasts that stack's runs", async () => {
  const p = await cluster.project({ "theirs.yaml": stream(configMap("dns", BASE)) });
  const theirs = p.clone();
  await theirs.ok("up --yes -f theirs.yaml --stack theirs");
  await having(p, dns({ extra: "mine" })).ok("up --yes");
  await theirs
    .write({ "theirs.yaml": stream(configMap("dns", { a: "1" })) })
    .ok("up --yes -f theirs.yaml --stack theirs");
  expect(await dataOf(p)).toEqual({ a: "1", extra: "mine" });
  const kubeconfig = await p.account({
    rules: [{ apiGroups: [""], resources: ["configmaps", "serviceaccounts"], verbs: ["get", "list"] }],
  });
  expect((await p.clone().ok("preview", { kubeconfig })).output).toContain("No changes");
  await p.ok("destroy --yes");
  expect(await dataOf(p)).toEqual({ a: "1" });
});
