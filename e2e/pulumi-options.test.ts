import { expect, test } from "vitest";
import { type Project, useCluster } from "./support/harness.js";
import { changesOf, planOf } from "./support/objects.js";
import { pulumiProgram } from "./support/programs.js";
import { refusal } from "./support/safety.js";

const cluster = useCluster();

const project = (body: string) => ({ "Pulumi.yaml": "name: web\nruntime: nodejs\n", "index.ts": pulumiProgram(body) });
const map = (fields: string, options = "", annotations = "") =>
  project(
    `new k8s.core.v1.ConfigMap("app", { metadata: { name: "app", annotations: { ${annotations} } }, ${fields} }, { ${options} });`,
  );
const applyAs = (p: Project, manager: string, data: string) =>
  p.kubectl(`apply --server-side --force-conflicts --field-manager ${manager} -f -`, {
    input: `{apiVersion: v1, kind: ConfigMap, metadata: {name: app}, data: ${data}}`,
  });

test.concurrent("a stack's guards and unknown settings stop the run, and utilities can be imported", async () => {
  const p = await cluster.project({
    ...project(`import { getEnv } from "@pulumi/kubernetes/utilities";
      new k8s.core.v1.ConfigMap("app", { metadata: { name: getEnv("UNSET") ?? "app", annotations: { "pulumi.com/mine": "1" } } });`),
    "Pulumi.strict.yaml": "config:\n  kubernetes:strictMode: true\n",
    "Pulumi.explicit.yaml": "config:\n  pulumi:disable-default-providers: [kubernetes]\n",
    "Pulumi.plain.yaml": "config:\n  pulumi:tags: {team: a}\n",
  });
  expect(await refusal(p, "up --yes --stack strict")).toMatch(/index\.ts:4.*kubernetes:strictMode forbids/s);
  expect(await refusal(p, "up --yes --stack explicit")).toContain("pulumi:disable-default-providers forbids");
  expect(await refusal(p, "up --yes --stack plain -c pulumi:autonaming=x")).toContain("pulumi:autonaming");
  expect(await p.get("configmap/app")).toBeUndefined();
  expect((await p.ok("up --yes --stack plain")).output).toContain("pulumi.com/mine has no effect");
});

test.concurrent.for([
  ["", '"pulumi.com/patchForce": "true"'],
  ["", '"pulumi.com/patchFieldManager": "theirs"'],
  ['provider: new k8s.Provider("p", { enablePatchForce: true })', ""],
  ['provider: new k8s.Provider("p", { enableServerSideApply: false })', ""],
])("%s%s overrules another manager", async ([options, annotations]) => {
  const p = await cluster.project(map('data: { a: "mine" }'));
  await applyAs(p, "theirs", "{a: theirs}");
  expect(await refusal(p)).toContain("managed by theirs");
  await p.write(map('data: { a: "mine" }', options, annotations)).ok("up --yes");
  expect((await p.get("configmap/app")).data.a).toBe("mine");
});

test.concurrent("upsertExistingObjects: false adopts only what is imported or Pulumi's", async () => {
  const provider = 'provider: new k8s.Provider("p", { upsertExistingObjects: false })';
  const p = await cluster.project(map("data: {}", provider));
  await applyAs(p, "theirs", "{a: b}");
  expect(await refusal(p)).toContain("exists already, and upsertExistingObjects is false");
  const adopts = ["adopt ConfigMap/app"];
  expect(changesOf(await planOf(p.write(map("data: {}", `${provider}, import: "app"`))))).toEqual(adopts);
  await applyAs(p, "pulumi-kubernetes-1a2b3c4d", "{c: d}");
  expect(changesOf(await planOf(p.write(map("data: {}", provider))))).toEqual(adopts);
});

test.concurrent("hideDiffs shows only that a path changes, and deleteBeforeReplace: false refuses a gap", async () => {
  const body = (value: string, options: string) =>
    map(`immutable: true, data: { a: "${value}", b: "${value}!" }`, options);
  const p = await cluster.project(body("old", "deleteBeforeReplace: false"));
  await p.ok("up --yes");
  expect(await refusal(p.write(body("new", "deleteBeforeReplace: false")))).toContain("deleteBeforeReplace is false");
  const { steps } = await planOf(p.write(body("new", 'deleteBeforeReplace: true, hideDiffs: ["data.a"]')));
  expect(steps[0].changes).toEqual([
    { path: "data.a", before: "(hidden)", after: "(hidden, changed)" },
    { path: "data.b", before: "old!", after: "new!" },
  ]);
  await p.ok("up --yes");
  expect((await p.get("configmap/app")).data.a).toBe("new");
});

test.concurrent("deleteBeforeReplace: true stops a Deployment's pods first", async () => {
  const body = (app: string, options = "") =>
    project(`const labels = { app: "${app}" };
      const template = { metadata: { labels }, spec: { containers: [{ name: "web", image: "nginx:1.27" }] } };
      new k8s.apps.v1.Deployment("web", { metadata: { name: "web" }, spec: { selector: { matchLabels: labels }, template } }, { ${options} });`);
  const p = await cluster.project(body("one"));
  await p.ok("up --yes");
  expect((await planOf(p.write(body("two", "deleteBeforeReplace: false")))).steps[0].downtime).toBeUndefined();
  expect((await planOf(p.write(body("two", "deleteBeforeReplace: true")))).steps[0].downtime).toContain(
    "deleteBeforeReplace",
  );
});

test.concurrent("replaceUnready runs a failed Job again, and leaves a complete one", async () => {
  const body = (value: string, code: number) =>
    project(`const spec = { restartPolicy: "Never", containers: [{ name: "run", image: "busybox", command: ["sh", "-c", "exit ${code}"] }] };
      const metadata = { name: "run", annotations: { "pulumi.com/replaceUnready": "${value}" } };
      new k8s.batch.v1.Job("run", { metadata, spec: { backoffLimit: 0, template: { spec } } });`);
  const p = await cluster.project(body("false", 1));
  const uidAfterFailure = async () => {
    expect((await p.kdeploy("up --yes")).code).toBe(1);
    return (await p.get("job/run")).metadata.uid;
  };
  const first = await uidAfterFailure();
  expect(await uidAfterFailure()).toBe(first);
  p.write(body("true", 1));
  expect(new Set([first, await uidAfterFailure(), await uidAfterFailure()]).size).toBe(3);
  await p.write(body("true", 0)).ok("up --yes");
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent("a deletion has its own timeout and propagation policy", async () => {
  const body = (policy: string) =>
    project(`const metadata = { name: "app", finalizers: ["acme.test/hold"], annotations: { "pulumi.com/deletionPropagationPolicy": "${policy}" } };
      new k8s.core.v1.ConfigMap("app", { metadata }, { customTimeouts: { create: "10m", delete: "1s" } });`);
  const p = await cluster.project(body("sideways"));
  expect(await refusal(p)).toContain('"sideways" is none of');
  await p.write(body("Foreground")).ok("up --yes");
  const { uid } = (await p.get("configmap/app")).metadata;
  const ownerReferences = [{ apiVersion: "v1", kind: "ConfigMap", name: "app", uid, blockOwnerDeletion: true }];
  const metadata = { name: "child", finalizers: ["acme.test/hold"], ownerReferences };
  await p.kubectl("create -f -", { input: JSON.stringify({ apiVersion: "v1", kind: "ConfigMap", metadata }) });
  expect((await p.kdeploy("destroy --yes")).stdout).toContain("Timed out");
  expect((await p.get("configmap/app")).metadata.finalizers).toContain("foregroundDeletion");
});

test.concurrent("suppressDeprecationWarnings hides the server's", async () => {
  const body = (quiet: boolean) =>
    project(`const provider = new k8s.Provider("p", { suppressDeprecationWarnings: ${quiet} });
      new k8s.core.v1.Endpoints("old", { metadata: { name: "old" } }, { provider });`);
  const p = await cluster.project(body(false));
  expect((await p.ok("preview")).output).toContain("deprecated");
  expect((await p.write(body(true)).ok("up --yes")).output).not.toContain("deprecated");
});

test.concurrent("suppressHelmHookWarnings hides that a delete hook is left out", async () => {
  const p = await cluster.project(
    project(`new k8s.core.v1.ConfigMap("app");
      new k8s.core.v1.ConfigMap("hook", { metadata: { annotations: { "helm.sh/hook": "pre-delete" } } });`),
  );
  expect((await p.ok("preview")).output).toContain("hook is left out");
  expect((await p.ok("preview -c kubernetes:suppressHelmHookWarnings=true")).output).not.toContain("hook");
});

const workload = (kind: string, label: string, more = "", options = "") =>
  project(`const labels = { app: "${label}" };
    const template = { metadata: { labels }, spec: { containers: [{ name: "app", image: "nginx:1.27" }] } };
    const { metadata, spec } = new k8s.apps.v1.${kind}("app", { spec: { selector: { matchLabels: labels }, template, ${more} } }, { ${options} });
    export const name = metadata.name, replicas = spec.replicas;`);

test.concurrent("an automatically named DaemonSet is replaced by a successor, also through a saved plan", async () => {
  const p = await cluster.project(workload("DaemonSet", "one"));
  await p.ok("up --yes");
  const [old] = await p.list("daemonsets");
  expect(await refusal(p.write(workload("DaemonSet", "two", "", "deleteBeforeReplace: true")))).toContain("--target");
  await p.write(workload("DaemonSet", "two")).ok("preview --out plan.json");
  const { stderr } = await p.ok("up --yes --plan plan.json");
  const sets = await p.list("daemonsets");
  expect(sets).toMatchObject([{ metadata: { name: expect.stringMatching(/^app-[\da-f]{8}$/) } }]);
  expect(stderr).toMatch(
    new RegExp(`✓ DaemonSet/${sets[0].metadata.name} .*✓ DaemonSet/${old.metadata.name} deleted`, "s"),
  );
  expect(changesOf(await planOf(p))).toEqual([]);
  await p.ok("rollback --yes");
  expect(await p.list("daemonsets")).toMatchObject([{ metadata: { name: old.metadata.name } }]);
});

test.concurrent("under replaceUnready, an automatically named Job that failed stays until a successor has succeeded", async () => {
  const body = (code: number) =>
    project(`const spec = { restartPolicy: "Never", containers: [{ name: "run", image: "busybox", command: ["sh", "-c", "exit ${code}"] }] };
      const metadata = { annotations: { "pulumi.com/replaceUnready": "true" } };
      new k8s.batch.v1.Job("run", { metadata, spec: { backoffLimit: 0, template: { spec } } });`);
  const p = await cluster.project(body(1));
  for (const count of [1, 2]) {
    expect((await p.kdeploy("up --yes")).code).toBe(1);
    expect(await p.list("jobs")).toHaveLength(count);
  }
  await p.write(body(0)).ok("up --yes");
  expect(await p.list("jobs")).toMatchObject([{ status: { succeeded: 1 } }]);
});

test.concurrent("replicas: null gives up the count that the program had set, and leaving it out does not", async () => {
  const p = await cluster.project();
  const countAfter = async (more: string) => {
    await p.write(workload("Deployment", "one", more)).ok("up --yes --stabilize 0");
    expect((await p.ok("stack output replicas")).stdout).toBe(`${(await p.list("deployments"))[0].spec.replicas}\n`);
    return (await p.list("deployments"))[0].spec.replicas;
  };
  const counts = [];
  for (const more of ["replicas: 2", "", "replicas: null", "replicas: 3", "replicas: null"])
    counts.push(await countAfter(more));
  expect(counts).toEqual([2, 2, 2, 3, 1]);
});
