// Pulumi programs against the cluster: identity, project files, providers, releases and random values.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Project, useCluster } from "./support/harness.js";
import { changesOf, namesOf, planOf, widgets } from "./support/objects.js";
import { program, pulumiProgram, TINY_CHART } from "./support/programs.js";
import { releasedCli } from "./support/released.js";

const cluster = useCluster();

const project = (body: string) => ({ "Pulumi.yaml": "name: web\nruntime: nodejs\n", "index.ts": pulumiProgram(body) });
const uids = async (p: Project, kinds: string) =>
  (await p.list(kinds))
    .filter(({ metadata }) => metadata.name !== "kube-root-ca.crt")
    .map(({ metadata }) => metadata.uid);

async function released(p: Project, args: string) {
  const result = await p.spawn(process.execPath, [releasedCli("0.1"), ...args.split(" ")], { input: "" }).done;
  expect(result.code, result.output).toBe(0);
  return result;
}

async function refusal(p: Project, args: string) {
  const { code, stderr } = await p.kdeploy(args);
  expect(code, stderr).toBe(1);
  return stderr;
}

test.concurrent("objects of the first release keep their names through a new version and a rename", async () => {
  const body = (version: string, name: string, options = "") =>
    program(`const spec = { scaleTargetRef: { apiVersion: "apps/v1", kind: "Deployment", name: "web" }, maxReplicas: 3 };
      const parent = new k8s.autoscaling.${version}.HorizontalPodAutoscaler("${name}", { spec }, { skipAwait: true, ${options} });
      new k8s.core.v1.ServiceAccount("child", {}, { parent });`);
  const p = await cluster.project(body("v1", "web"));
  await released(p, "up --yes");
  const all = async () => [
    await uids(p, "hpa"),
    (await namesOf(p, "serviceaccounts")).filter((name) => name !== "default"),
  ];
  const before = await all();
  for (const files of [body("v2", "web"), body("v2", "front", 'aliases: [{ name: "web" }]'), body("v2", "front")]) {
    await p.write(files).ok("up --yes");
    expect(await all()).toEqual(before);
  }
});

test.concurrent("import adopts an object and keeps its name, replaceOnChanges replaces, and * is ignored", async () => {
  const body = (value: string, options: string) =>
    project(`new k8s.core.v1.ConfigMap("app", { data: { a: "1", b: "${value}" } }, { ${options} });`);
  const p = await cluster.project(body("1", 'import: "app-x1y2"'));
  expect(await refusal(p, "up --yes")).toMatch(/index\.ts:3.*there is no .*ConfigMap\/app-x1y2 to import/s);
  await p.kubectl("create configmap app-x1y2 --from-literal a=1");
  const [uid] = await uids(p, "configmap");
  await p.ok("up --yes");
  expect(changesOf(await planOf(p.write(body("2", 'ignoreChanges: ["*"]'))))).toEqual([]);
  expect(changesOf(await planOf(p.write(body("2", 'replaceOnChanges: ["data.a"]'))))).toEqual([
    "update ConfigMap/app-x1y2",
  ]);
  await p.write(body("2", 'replaceOnChanges: ["data.b"]')).ok("up --yes");
  const replaced = await p.get("configmap/app-x1y2");
  expect([replaced.data.b, replaced.metadata.uid === uid]).toEqual(["2", false]);
  expect(changesOf(await planOf(p))).toEqual([]);
});

const SHOWS_CONFIG = `const config = new kdeploy.Config();
  const data = { replicas: config.get("replicas") ?? "1", tag: config.get("tag") ?? "", names: kdeploy.getProject() + " " + kdeploy.getStack() };
  new k8s.core.v1.ConfigMap("app", { metadata: { name: "app" }, data });
  new k8s.core.v1.ServiceAccount("auto");`;

test.concurrent("Pulumi's files give the name, the entry point, the config and the place", async () => {
  const away = await cluster.project();
  const p = await cluster.project({
    "Pulumi.yaml":
      "name: My_Web\nruntime: {name: nodejs}\nmain: src/\nconfig:\n  tag: {type: string, default: 1.10}\n  replicas: 2\n",
    "Pulumi.prod.yaml": `config:\n  kubernetes:namespace: ${away.namespace}\n  My_Web:replicas: 5\n  My_Web:unread: {secure: "v1:AA:BB"}\n`,
    "Pulumi.eu.yaml": "config:\n  kubernetes:context: prod-eu\n",
    "Pulumi.secret.yaml": 'config:\n  My_Web:tag: {secure: "v1:AA:BB"}\n',
    "src/index.ts": program(SHOWS_CONFIG)["index.ts"],
  });
  expect(await refusal(p, "up --yes --stack eu")).toContain('no context "prod-eu"');
  expect(await refusal(p, "up --yes --stack secret")).toMatch(
    /src\/index\.ts:4.*encrypted by Pulumi.*--config tag=VALUE/s,
  );
  await p.ok("up --yes --stack prod");
  expect(await p.get("configmap/app")).toBeUndefined();
  expect((await away.get("configmap/app")).data).toEqual({ replicas: "5", tag: "1.10", names: "My_Web prod" });
  expect((await away.ok(`stack ls -n ${away.namespace}`)).stdout).toContain("my-web.prod");
  expect((await p.ok("render --stack prod -c My_Web:replicas=7")).stdout).toContain('replicas: "7"');
  await p.ok("destroy --yes --stack my-web.prod");
  expect(await away.get("configmap/app")).toBeUndefined();
});

test.concurrent("kdeploy.yaml's config is obeyed or refused as Pulumi's is", async () => {
  const files = program(
    `new k8s.core.v1.Secret("db", { metadata: { name: "db" }, stringData: { password: new kdeploy.Config().requireSecret("password") } });`,
  );
  const withConfig = (config: string) => ({
    "kdeploy.yaml": `${files["kdeploy.yaml"]}config:\n  program:password: {secure: "v1:AA:BB"}\n  ${config}`,
  });
  const p = await cluster.project({ ...files, ...withConfig("kubernetes:context: prod-eu") });
  expect(await refusal(p, "up --yes -c password=x")).toContain('no context "prod-eu"');
  expect(await refusal(p.write(withConfig("")), "up --yes")).toContain("{env: NAME, secret: true}");
  expect(await refusal(p, "up --yes -c password=x -c kubernetes:context=other")).toContain('no context "other"');
  expect(await p.get("secret/db")).toBeUndefined();
});

test.concurrent("a Provider may name the stack's cluster and no other, and renders where it says", async () => {
  const withProvider = (args: string) =>
    project(`const text = require("fs").readFileSync(process.env.KUBECONFIG, "utf8");
      for (const [index, args] of [${args}].entries())
        new k8s.core.v1.ConfigMap("c" + index, { metadata: { name: "c" + index } }, { provider: new k8s.Provider("p" + index, args) });`);
  const p = await cluster.project();
  const context = (await p.kubectl("config current-context")).trim();
  p.write(
    withProvider(
      `{ kubeconfig: process.env.KUBECONFIG }, { kubeconfig: pulumi.secret(text) }, { context: "${context}" }`,
    ),
  );
  expect(changesOf(await planOf(p))).toHaveLength(3);
  p.write(withProvider('{ kubeconfig: text.replace(/127\\.0\\.0\\.1:\\d+/, "127.0.0.1:1") }'));
  expect(await refusal(p, "up --yes")).toMatch(/index\.ts:5.*another cluster: it leads to https:\/\/127\.0\.0\.1:1\//s);
  p.write(withProvider('{ renderYamlToDirectory: "out" }'));
  await p.ok("render");
  expect(existsSync(join(p.dir, "out/1-manifest/2-configmap_c0.yaml"))).toBe(true);
  await p.ok("render --check");
});

test.concurrent("a Release makes a missing namespace, leaves another alone, and has a status", async () => {
  const guarded = await cluster.project();
  await guarded.kubectl(`label namespace ${guarded.namespace} team=a`);
  const labels = (await guarded.get(`namespace/${guarded.namespace}`)).metadata.labels;
  const [made, declared] = ["made", "declared"].map((suffix) => `${guarded.namespace}-${suffix}`);
  const p = await cluster.project({
    ...TINY_CHART,
    ...project(`new k8s.core.v1.Namespace("n", { metadata: { name: "${declared}", labels: { own: "yes" } } });
      const [release] = ["${guarded.namespace}", "${made}", "${declared}"].map((namespace, index) =>
        new k8s.helm.v3.Release("r" + index, { name: "r" + index, chart: "./chart", namespace, createNamespace: true }));
      export const { status } = release;
      export const prefix = new k8s.yaml.v2.ConfigGroup("g", { resourcePrefix: "p" }).resourcePrefix;
      new k8s.yaml.v2.ConfigGroup("empty");`),
  });
  await p.ok("up --yes");
  expect((await p.get(`namespace/${guarded.namespace}`)).metadata.labels).toEqual(labels);
  expect(await p.get(`configmap/r1 -n ${made}`)).toBeDefined();
  expect(JSON.parse((await p.ok("stack output --json")).stdout)).toEqual({
    prefix: "p",
    status: {
      name: "r0",
      namespace: guarded.namespace,
      chart: "tiny",
      version: "0.1.0",
      appVersion: "7",
      revision: 1,
      status: "deployed",
    },
  });
  await p.ok("preview --detailed-exitcode");
  await p.kubectl(`delete namespace ${made} ${declared} --wait=false`);
});

test.concurrent("resourcePrefix names the release, unless the chart has a name", async () => {
  const p = await cluster.project({
    ...TINY_CHART,
    ...program(`new k8s.helm.v3.Chart("web", { path: "./chart", resourcePrefix: "blue" });
      new k8s.helm.v3.Chart("api", { path: "./chart", resourcePrefix: "blue", name: "api" });`),
  });
  expect(changesOf(await planOf(p))).toEqual(["create ConfigMap/api", "create ConfigMap/blue-web"]);
});

test.concurrent("an object whose deletionPropagationPolicy is orphan leaves its dependents", async () => {
  const p = await cluster.project(
    project(`const annotations = { "pulumi.com/deletionPropagationPolicy": "orphan" };
      const template = { metadata: { labels: { app: "a" } }, spec: { containers: [{ name: "a", image: "nginx" }] } };
      new k8s.apps.v1.ReplicaSet("a", { metadata: { annotations }, spec: { selector: { matchLabels: { app: "a" } }, template } });`),
  );
  await p.ok("up --yes");
  const pods = await uids(p, "pods");
  await p.ok("destroy --yes");
  expect([await uids(p, "replicasets"), await uids(p, "pods"), pods.length]).toEqual([[], pods, 1]);
});

test.concurrent("a CRD's snake-case fields reach the server under their own names", async () => {
  const p = await cluster.project();
  const crd = JSON.stringify(widgets(`${p.namespace}.example.com`)).replace(
    "x-kubernetes-preserve-unknown-fields",
    "x_kubernetes_preserve_unknown_fields",
  );
  p.write(
    project(`const crd = new k8s.apiextensions.v1.CustomResourceDefinition("crd", ${crd});
      export const open = crd.spec.versions[0].schema.openAPIV3Schema.properties.spec.x_kubernetes_preserve_unknown_fields;`),
  );
  const plan = await planOf(p);
  expect(JSON.stringify(plan.steps)).toContain('"x-kubernetes-preserve-unknown-fields":true');
  expect(plan.outputs).toEqual([{ path: "open", after: true }]);
});

test.concurrent("metadata that only the server sets is read from the server, whatever the program wrote", async () => {
  const p = await cluster.project(
    project(
      `export const { uid } = new k8s.core.v1.ConfigMap("a", { metadata: { name: "a", uid: "mine" } }).metadata;`,
    ),
  );
  await p.ok("up --yes");
  expect((await p.ok("stack output uid")).stdout).toBe(`${(await p.get("configmap/a")).metadata.uid}\n`);
});

test.concurrent("a random value is made once, stays out of sight, and follows its keepers", async () => {
  const p = await cluster.project(
    project(`import * as random from "@pulumi/random";
      const keepers = { round: new pulumi.Config().get("round") ?? "1" };
      const { result } = new random.RandomPassword("db", { length: 24, special: false, keepers });
      new k8s.core.v1.Secret("db", { metadata: { name: "db" }, stringData: { password: result } });
      new k8s.core.v1.ServiceAccount("s", { metadata: { name: new random.RandomId("id", { byteLength: 4, prefix: "s-" }).hex } });`),
  );
  const password = async () => atob((await p.get("secret/db")).data.password);
  expect(await refusal(p, "up --yes --state file")).toContain("--state file has none");
  const { output } = await p.ok("up --yes");
  const first = await password();
  expect(first).toMatch(/^[A-Za-z\d]{24}$/);
  expect(output + (await p.ok("stack export")).stdout).not.toContain(first);
  await p.clone().ok("preview --detailed-exitcode");
  expect(changesOf(await planOf(p, "", { kubeconfig: await p.account({ clusterRole: "view" }) }))).toEqual([]);

  await p.ok("preview -c round=2 --out plan.json");
  await p.ok("up --yes --plan plan.json -c round=2");
  const second = await password();
  expect(second).not.toBe(first);
  expect(readFileSync(join(p.dir, "plan.json"), "utf8")).not.toContain(second);
  await p.ok("rollback --yes");
  expect(await password()).toBe(first);
  await p.ok("preview --detailed-exitcode");
});

test.concurrent("a plan saved before the first deploy keeps the random values that it shows, and no other", async () => {
  const p = await cluster.project(
    project(`import * as random from "@pulumi/random";
      const { hex } = new random.RandomId("id", { byteLength: 4, prefix: "s-" });
      const { result: token } = new random.RandomString("token", { length: 24, special: false });
      const { result: password } = new random.RandomPassword("db", { length: 24, special: false });
      new k8s.core.v1.Secret("db", { metadata: { name: "db" }, stringData: { token, password } });
      new k8s.core.v1.ServiceAccount("s", { metadata: { name: hex } });`),
  );
  await p.ok("preview --out plan.json");
  const saved = readFileSync(join(p.dir, "plan.json"), "utf8");
  await p.clone().write({ "plan.json": saved }).ok("up --yes --plan plan.json");
  const { name } = JSON.parse(saved).steps.find(({ kind }) => kind === "ServiceAccount");
  expect((await p.get(`serviceaccount/${name}`)).metadata.name).toMatch(/^s-[\da-f]{8}$/);
  expect(Object.keys(JSON.parse(saved).basis.random)).toEqual([expect.stringMatching(/RandomId::id$/)]);
  await p.ok("preview --detailed-exitcode");
});

test.concurrent("the manual's random password deploys", async () => {
  const p = (await cluster.project()).copy("programs/random");
  await p.ok("up --yes");
  expect(atob((await p.get("secret/db")).data.password)).toHaveLength(24);
});
