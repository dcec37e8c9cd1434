// The first `up` of a stack that Pulumi has deployed.
import { expect, test } from "vitest";
import type { Json } from "./cluster/api.js";
import { type Project, useCluster } from "./support/harness.js";
import {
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
  stream,
} from "./support/objects.js";
import { program, pulumiProgram, TINY_CHART } from "./support/programs.js";
import { startProxy } from "./support/proxy.js";
import { refusal } from "./support/safety.js";

const cluster = useCluster();

const project = (body: string) => ({
  "Pulumi.yaml": "name: shop\nruntime: nodejs\n",
  "index.ts": pulumiProgram(`import * as random from "@pulumi/random";\n${body}`),
});
const STACKS = { "Pulumi.dev.yaml": "config: {}\n", "Pulumi.prod.yaml": "config: {}\n" };
const PASSWORD = "q7!Zr:4@kLm#9xTb";

const auto = (one: Json) => ({
  ...one,
  metadata: { ...one.metadata, annotations: { "pulumi.com/autonamed": "true" } },
});
const serverSide = (p: Project, ...objects: Json[]) =>
  p.kubectl("apply --server-side --field-manager pulumi-kubernetes-1a2b3c4d -f -", { input: stream(...objects) });
/** Pulumi's default before version 4. */
const clientSide = (p: Project, ...objects: Json[]) => {
  const labels = { "app.kubernetes.io/managed-by": "pulumi" };
  const input = stream(objects.map((one) => ({ ...one, metadata: { ...one.metadata, labels } })));
  return p.kubectl("create --save-config --field-manager pulumi-kubernetes -f -", { input });
};
/** Within Pulumi's provider, Helm's library applies on the client side, with the provider's name as field manager. */
async function release(p: Project, name: string, flags: string) {
  await p.helm(`install ${name} ./chart --server-side=false ${flags}`);
  for (const { kind, metadata } of await p.list(
    "configmaps,secrets,deploy,jobs",
    "app.kubernetes.io/managed-by=Helm",
  )) {
    if (metadata.annotations["meta.helm.sh/release-name"] !== name) continue;
    const index = metadata.managedFields.findIndex(({ manager }: Json) => manager === "helm");
    const patch = [
      { op: "replace", path: `/metadata/managedFields/${index}/manager`, value: "pulumi-resource-kubernetes" },
    ];
    await p.kubectl(["patch", `${kind}/${metadata.name}`, "--type=json", "-p", JSON.stringify(patch)]);
  }
}

const actionsOf = async (p: Project, args = "") =>
  (await planOf(p, args)).steps.map(({ action, name }) => `${action === "create" ? action : "adopt"} ${name}`).sort();

/** What shows if anything is doubled, restarted or lost. */
async function running(p: Project) {
  const all = await p.list("pvc,secrets,configmaps,deploy,replicasets,jobs,pods");
  return all
    .filter(({ metadata }) => !/^(kdeploy|sh\.helm|kube-root)/.test(metadata.name))
    .map(({ kind, metadata, data, spec }) => [kind, metadata.name, metadata.uid, data, spec?.template]);
}

const hook = (name: string, events: string) => job(name, { metadata: { annotations: { "helm.sh/hook": events } } });
const CHART = {
  "chart/Chart.yaml": "apiVersion: v2\nname: cache\nversion: 1.0.0\n",
  "chart/templates/secret.yaml": `apiVersion: v1
kind: Secret
metadata: { name: "{{ .Release.Name }}" }
data: { own: {{ randAlphaNum 12 | b64enc }}, hash: {{ sha256sum (.Values.token | default "") | b64enc }} }
`,
  "chart/templates/server.yaml": stream(
    deployment("cache", { container: { envFrom: [{ secretRef: { name: "{{ .Release.Name }}" } }] } }),
  ),
  "chart/templates/seed.yaml": stream(hook("seed", "post-install,post-upgrade")),
};

const podOf = (secretName: string, claimName: string, settings: string) => ({
  container: { envFrom: [{ secretRef: { name: secretName } }, { configMapRef: { name: settings } }] },
  pod: { volumes: [{ name: "data", persistentVolumeClaim: { claimName } }] },
});
/** An object's arguments as a program writes them: with no name, and with `$x` as the name of the resource `x`. */
const args = ({ spec }: Json) => JSON.stringify({ spec }).replace(/"\$(\w+)"/g, "$1.metadata.name");
const SHOP = {
  ...CHART,
  "Pulumi.prod.yaml": "config: {}\n",
  ...project(`const password = new random.RandomPassword("db", { length: 16 }).result;
    const token = new random.RandomPassword("token", { length: 10, special: false }).result;
    const data = new k8s.core.v1.PersistentVolumeClaim("data", ${args(claim("data"))});
    const url = password.apply((text) => "pg://app:" + encodeURIComponent(text) + "@db");
    const login = new k8s.core.v1.Secret("db", { stringData: { password, url } });
    const settings = new k8s.core.v1.ConfigMap("settings", { data: { a: "1" } });
    new k8s.apps.v1.Deployment("db", ${args(deployment("db", podOf("$login", "$data", "$settings")))});
    new k8s.batch.v1.Job("migrate", ${args(job("migrate", podOf("$login", "$data", "$settings")))});
    export const cache = new k8s.helm.v3.Release("cache", { chart: "./chart", values: { token } }).name;`),
};

async function shop(apply = serverSide) {
  const p = await cluster.project(SHOP);
  const pod = podOf("db-0c1d2e3f", "data-7f3a91c2", "settings-x9zq0k2m");
  const objects = [
    claim("data-7f3a91c2"),
    secret("db-0c1d2e3f", { password: PASSWORD, url: `pg://app:${encodeURIComponent(PASSWORD)}@db` }),
    configMap("settings-x9zq0k2m"),
    { ...deployment("db", pod), metadata: { name: "db-55aa66bb" } },
    job("migrate-01234567", pod),
  ];
  await apply(p, ...objects.map(auto));
  await release(p, "cache-4c1f9a2e", "--set token=Tk3nTk3nAb");
  await p.kubectl("wait --for=condition=Complete job/migrate-01234567 job/seed --timeout=90s");
  await p.kubectl("wait --for=condition=Available deployment --all --timeout=90s");
  return p;
}

test.concurrent.for([
  ["server-side", serverSide],
  ["client-side", clientSide],
] as const)("a stack that was applied %s moves with nothing doubled, restarted or lost", async ([, apply]) => {
  const p = await shop(apply);
  const before = await running(p);
  const { output } = await p.ok("up --yes");
  expect(await running(p)).toEqual(before);
  expect((await p.ok("stack output cache")).stdout).toBe("cache-4c1f9a2e\n");
  expect(output + (await p.ok("stack export")).stdout).not.toMatch(/kLm|Tk3n/);
  expect(JSON.parse(await p.helm("list -o json"))).toMatchObject([{ name: "cache-4c1f9a2e", status: "deployed" }]);

  const requests = await p.audit(() => p.clone().ok("preview --detailed-exitcode"));
  const searches = requests.filter(({ verb, uri }) => verb === "list" && !uri.includes("labelSelector"));
  expect(searches.filter(({ uri }) => /\/(secrets|configmaps|persistentvolumeclaims|jobs)\b/.test(uri))).toEqual([]);

  // From here on the release is the stack's like any other.
  const seeded = (await p.get("job/seed")).metadata.uid;
  await p
    .write({
      "chart/Chart.yaml": "apiVersion: v2\nname: cache\nversion: 1.1.0\n",
      "chart/templates/more.yaml": stream(configMap("more")),
    })
    .ok("up --yes");
  expect((await p.get("job/seed")).metadata.uid).not.toBe(seeded);
});

test.concurrent("a move that --target has begun is finished by the next run", async () => {
  const p = await shop();
  const before = await running(p);
  await p.ok("up --yes --target ConfigMap/settings-x9zq0k2m");
  await p.ok("up --yes");
  expect(await running(p)).toEqual(before);
  await p.ok("preview --detailed-exitcode");
});

test.concurrent("a move that is killed is finished by the next run", async () => {
  const p = await shop();
  const before = await running(p);
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ method, path, dryRun }) =>
      method === "PATCH" && !dryRun && path.endsWith("/secrets/cache-4c1f9a2e")
        ? { after: () => first.child.kill("SIGKILL") }
        : undefined,
  });
  const first = p.start("up --yes", { kubeconfig: proxy.kubeconfig });
  await first.done.finally(() => proxy.close());
  expect(first.child.signalCode).toBe("SIGKILL");
  await p.ok("stack unlock");
  await p.clone().ok("up --yes");
  expect(await running(p)).toEqual(before);
  await p.ok("preview --detailed-exitcode");
});

test.concurrent("a move that fails and is rolled back is finished by the next run", async () => {
  const p = await shop();
  const before = await running(p);
  const failing = `new k8s.batch.v1.Job("fails", ${args(job("fails", { container: { command: ["false"] } }))});`;
  p.write({ "index.ts": SHOP["index.ts"] + failing });
  expect((await p.kdeploy("up --yes --rollback-on-failure")).code).toBe(1);
  await p.write(SHOP).ok("up --yes");
  const isLasting = ([, name]: Json) => !name.startsWith("fails");
  expect((await running(p)).filter(isLasting)).toEqual(before);
});

test.concurrent("a saved plan moves the stack as it showed", async () => {
  const p = await shop();
  const before = await running(p);
  await p.ok("preview --out plan.json");
  await p.ok("up --yes --plan plan.json");
  expect(await running(p)).toEqual(before);
});

const map = (name: string, options = "") =>
  `new k8s.core.v1.ConfigMap("${name}", { data: { a: "1" } }, { ${options} });`;

test.concurrent("names that start alike are told apart, and what is unmarked or another stack's is left", async () => {
  const p = await cluster.project(project(["data", "data-old", "plain", "owned"].map((name) => map(name)).join("\n")));
  await serverSide(
    p,
    auto(configMap("data-11111111")),
    auto(configMap("data-old-22222222")),
    configMap("plain-33333333"),
  );
  await p.ok("up --yes --stack other -f -", { input: stream(auto(configMap("owned-44444444"))) });
  expect(await actionsOf(p)).toEqual([
    "adopt data-11111111",
    "adopt data-old-22222222",
    expect.stringMatching(/^create owned-(?!4{8})/),
    expect.stringMatching(/^create plain-(?!3{8})/),
  ]);
});

test.concurrent("several candidates are refused with their import lines, and so are two resources for one", async () => {
  const p = await cluster.project(project(map("app")));
  await serverSide(p, auto(configMap("app-11111111")), auto(configMap("app-22222222")));
  const lines = [1, 2].map((digit) => `import: "${p.namespace}/app-${String(digit).repeat(8)}"`);
  expect(await refusal(p)).toMatch(new RegExp(`index.ts:4.*several.*${lines.join(".*")}`, "s"));
  const child = map("app", 'parent: new pulumi.ComponentResource("t:App", "a")');
  p.write(project(map("app", lines[1]) + child));
  expect(await actionsOf(p)).toEqual(["adopt app-11111111", "adopt app-22222222"]);
  await p.kubectl("delete configmap app-22222222");
  expect(await refusal(p)).toContain("ConfigMap/app-22222222 to import");
  expect(await refusal(p.write(project(map("app") + child)))).toContain("another resource of that name");
});

test.concurrent("a name that Pulumi kept through a rename is found by an alias, or by what uses it", async () => {
  const uses = (name: string) => deployment("web", { container: { envFrom: [{ configMapRef: { name } }] } });
  const p = await cluster.project(
    project(
      `${map("b", 'aliases: [{ name: "a" }]')} const d = ${map("d")} new k8s.apps.v1.Deployment("web", ${args(uses("$d"))});`,
    ),
  );
  const web = { ...uses("c-22222222"), metadata: { name: "web-33333333" } };
  await serverSide(p, ...[configMap("a-11111111"), configMap("c-22222222"), web].map(auto));
  expect(await actionsOf(p)).toEqual(["adopt a-11111111", "adopt c-22222222", "adopt web-33333333"]);
});

test.concurrent("a name that the server has completed is adopted, and another is made once", async () => {
  const generating = (prefix: string) =>
    `new k8s.core.v1.ConfigMap("${prefix}", { metadata: { generateName: "${prefix}-" } });`;
  const p = await cluster.project(project(generating("old") + generating("new")));
  await clientSide(p, configMap("old-x7k2p", {}, { generateName: "old-" }));
  await p.ok("up --yes");
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual([expect.stringMatching(/^new-/), "old-x7k2p"]);
  await p.ok("preview --detailed-exitcode");
  expect(await actionsOf(p.write(project(generating("old") + map("new"))))).toContainEqual(
    expect.stringMatching(/^create new-\w{8}$/),
  );
});

test.concurrent("a stack that has lost its state finds the names that it had adopted", async () => {
  const p = await cluster.project(project(map("app")));
  await serverSide(p, auto(configMap("app-11111111")));
  await p.ok("up --yes");
  await p.kubectl("delete secret,configmap -l kdeploy.dev/state-of=shop");
  expect(await actionsOf(p.clone())).toEqual(["adopt app-11111111"]);
});

test.concurrent("an imported password must be the live one, where that can be seen", async () => {
  const imports = (text: string) =>
    project(`const { result } = new random.RandomPassword("db", { length: 16 }, { import: "${text}" });
      new k8s.core.v1.Secret("db", { stringData: { result } });`);
  const p = await cluster.project(imports(PASSWORD.toLowerCase()));
  await serverSide(p, auto(secret("db-11111111", { result: PASSWORD })));
  expect(await refusal(p)).toContain("imports another value than data.result");
  await p.write(imports(PASSWORD)).ok("up --yes");
  await p.ok("preview --detailed-exitcode");
});

test.concurrent("a Job that its TTL has removed runs in a new stack, and in a moved one only when it changes", async () => {
  const withJob = (word: string) => {
    const once = job("once", { container: { command: ["echo", word] }, spec: { ttlSecondsAfterFinished: 600 } });
    return project(`${map("app")} new k8s.batch.v1.Job("once", ${args(once)});`);
  };
  const p = await cluster.project(withJob("a"));
  const creates = async () => (await actionsOf(p)).some((one) => one.startsWith("create once-"));
  expect(await creates()).toBe(true);
  await serverSide(p, auto(configMap("app-11111111")));
  for (const flags of [" --target ConfigMap/app-11111111", "", ""]) await p.ok(`up --yes${flags}`);
  expect(await p.list("jobs")).toEqual([]);
  await p.ok("stack status");
  p.write(withJob("b"));
  expect(await creates()).toBe(true);
});

test.concurrent("an automatic Namespace leads to the objects in it, and a kind that is not served has none", async () => {
  const p = await cluster.project();
  const [stem, group] = [p.namespace, `${p.namespace}.example.com`];
  const names = { kind: "Gadget", plural: "gadgets" };
  const versions = [{ name: "v1", served: true, storage: true, schema: { openAPIV3Schema: { type: "object" } } }];
  const crd = { metadata: { name: `gadgets.${group}` }, spec: { group, names, scope: "Cluster", versions } };
  p.write(
    project(`const metadata = { namespace: new k8s.core.v1.Namespace("${stem}").metadata.name };
      new k8s.core.v1.ConfigMap("a", { metadata });
      new k8s.core.v1.ConfigMap("b", { metadata }, { import: "${stem}-11111111/given" });
      new k8s.apiextensions.v1.CustomResourceDefinition("crd", ${JSON.stringify(crd)});
      new k8s.apiextensions.CustomResource("g", { apiVersion: "${group}/v1", kind: "Gadget" });`),
  );
  const within = (name: string) => configMap(name, {}, { namespace: `${stem}-11111111` });
  await serverSide(p, auto(namespace(`${stem}-11111111`)), auto(within("a-22222222")), within("given"));
  const adopted = (await actionsOf(p)).filter((one) => one.startsWith("adopt"));
  expect(adopted).toEqual(["adopt a-22222222", "adopt given", `adopt ${stem}-11111111`].sort());
  expect(await refusal(p.write(STACKS), "up --yes --stack dev")).toContain("may be another stack's");
});

test.concurrent("a new stack makes its own ClusterRole, and the one that has moved adopts Pulumi's", async () => {
  const [prod, dev] = await Promise.all([cluster.project(), cluster.project()]);
  const files = project(`${map("app")} new k8s.rbac.v1.ClusterRole("${prod.namespace}");`);
  const role = `${prod.namespace}-11111111`;
  await serverSide(
    prod,
    auto(configMap("app-22222222")),
    auto(object("rbac.authorization.k8s.io/v1", "ClusterRole", role)),
  );
  expect(await refusal(dev.write(files))).toContain(`{ import: "${role}" }`);
  expect((await actionsOf(dev.write(STACKS), "--stack dev")).join()).not.toContain("adopt");
  prod.write({ ...files, ...STACKS });
  expect(await actionsOf(prod, "--stack prod")).toEqual(["adopt app-22222222", `adopt ${role}`].sort());
});

test.concurrent("what another Pulumi stack in the namespace uses, or has otherwise, is not adopted", async () => {
  const p = await cluster.project({
    ...STACKS,
    ...project('new k8s.core.v1.ConfigMap("app", { data: { stack: pulumi.getStack() } });'),
  });
  await serverSide(p, auto(configMap("app-11111111", { stack: "prod" })));
  expect(await refusal(p, "up --yes --stack dev")).toContain("differs from the program in data.stack");
  expect(await actionsOf(p, "--stack prod")).toEqual(["adopt app-11111111"]);
  await serverSide(p, deployment("theirs", { container: { envFrom: [{ configMapRef: { name: "app-11111111" } }] } }));
  expect(await refusal(p, "up --yes --stack prod")).toContain("Deployment/theirs uses it");
});

test.concurrent("an account that may not list is refused in a Pulumi project, and only there", async () => {
  const p = await cluster.project(project('new k8s.core.v1.Secret("db");'));
  const options = { kubeconfig: await p.account({ clusterRole: "view" }) };
  expect(await refusal(p, "preview", options)).toContain("may not list Secret");
  await p.write(project(map("app"))).ok("up --yes");
  await p.write(project(`${map("app")} new k8s.core.v1.Secret("db");`)).ok("preview", options);
  const native = await cluster.project(program('new k8s.core.v1.Secret("db");'));
  await native.ok("preview", { kubeconfig: await native.account({ clusterRole: "view" }) });
});

test.concurrent("random values are recovered from names and numbers", async () => {
  const p = await cluster.project(
    project(`const { hex } = new random.RandomId("id", { byteLength: 4, prefix: "logs-" });
      const pet = new random.RandomPet("pet").id;
      const minute = new random.RandomInteger("minute", { min: 1, max: 2 }).result;
      new k8s.core.v1.ConfigMap("a", { metadata: { name: hex }, data: { pet, one: "1", at: pulumi.interpolate\`\${minute} * *\` } });
      new k8s.core.v1.Secret("new", { stringData: { new: new random.RandomUuid("new").result } });
      export const values = [hex, pet, minute];`),
  );
  await serverSide(p, configMap("logs-a7ef6152", { pet: "casual-mastodon", one: "1", at: "2 * *" }));
  await p.ok("up --yes");
  expect(JSON.parse((await p.ok("stack output --json")).stdout).values).toEqual([
    "logs-a7ef6152",
    "casual-mastodon",
    2,
  ]);
});

test.concurrent.for([
  [
    "only its hash is live",
    'text.apply((one) => require("crypto").createHash("md5").update(one).digest("hex"))',
    ["1f".repeat(16)],
    "no object holds it",
  ],
  ["it has another length", "text", ["Hidden-and-longer-than-16"], "holds no value that its arguments could make"],
  ["two places disagree", "text", [PASSWORD, "Hidden-of-length"], "disagree"],
] as const)("a password is refused where %s", async ([, use, live, message]) => {
  const body = (options = "") =>
    project(`const text = new random.RandomPassword("db", { length: 16 }, { ${options} }).result;
      new k8s.core.v1.Secret("db", { stringData: { ${live.map((_, index) => `k${index}: ${use}`)} } });`);
  const p = await cluster.project(body());
  await serverSide(p, auto(secret("db-11111111", Object.fromEntries(live.map((one, index) => [`k${index}`, one])))));
  const said = await refusal(p);
  expect(said).toMatch(new RegExp(`RandomPassword "db".*${message}.*import`, "s"));
  expect(said).not.toMatch(/Hidden|kLm/);
  expect(await actionsOf(p.write(body(`import: "${PASSWORD}"`)))).toEqual(["adopt db-11111111"]);
});

const releaseOf = (own = "", options = "") =>
  project(`new k8s.helm.v3.Release("db", { chart: "./chart", ${own} }, { ${options} });`);

test.concurrent("an imported release must exist, and several by one name are refused", async () => {
  const p = await cluster.project({ ...TINY_CHART, ...releaseOf("", 'import: "db-11111112"') });
  for (const name of ["db-11111111", "db-22222222"]) await p.helm(`install ${name} ./chart`);
  expect(await refusal(p)).toContain("there is no Helm release db-11111112");
  expect(await refusal(p.write(releaseOf()))).toContain(`{ import: "${p.namespace}/db-22222222" }`);
  await p.write(releaseOf("", `import: "${p.namespace}/db-22222222"`)).ok("up --yes");
  await p.ok("preview --detailed-exitcode");
  await p.helm("upgrade db-22222222 ./chart --server-side=false");
  expect(await refusal(p)).toContain("--take-over");
});

test.concurrent("a release with a given name is taken over if Pulumi has installed it, or with these values", async () => {
  const p = await cluster.project({ ...TINY_CHART, ...releaseOf('name: "by-hand", values: { a: "2" }') });
  await p.helm("install by-hand ./chart --set-string a=1");
  await release(p, "by-pulumi", "--set-string a=1");
  expect(await refusal(p)).toContain("--take-over");
  expect(await actionsOf(p.write(releaseOf('name: "by-hand", values: { a: "1" }')))).toEqual(["adopt by-hand"]);
  expect(await actionsOf(p.write(releaseOf('name: "by-pulumi", values: { a: "2" }')))).toEqual(["adopt by-pulumi"]);
});

test.concurrent.for([
  ["v3.Chart", "path", ""],
  ["v4.Chart", "chart", "--no-hooks"],
])("a %s that Pulumi has applied runs no hook until it changes", async ([type, field, flags]) => {
  const p = await cluster.project({ ...CHART, ...project(`new k8s.helm.${type}("cache", { ${field}: "./chart" });`) });
  const input = await p.helm(`template cache ./chart ${flags}`.trim());
  await p.kubectl("apply --server-side --field-manager pulumi-kubernetes-1a2b3c4d -f -", { input });
  await p.kubectl("wait --for=condition=Available deployment --all --timeout=90s");
  const before = await running(p);
  const changed = { "chart/templates/server.yaml": CHART["chart/templates/server.yaml"].replace("1.27", "1.28") };
  expect(changesOf(await planOf(p.clone().write(changed))).join()).toContain("Job/seed");
  await p.ok("up --yes");
  expect(await running(p)).toEqual(before);
  await p.ok("preview --detailed-exitcode");
});

test.concurrent("a Release obeys its settings, and a null removes a chart's default", async () => {
  const settings = 'name: "db", description: "Why", maxHistory: 1, lint: true, renderSubchartNotes: true';
  const p = await cluster.project({
    ...TINY_CHART,
    "chart/values.yaml": "a: 1\nb: 2\n",
    "chart/charts/sub/Chart.yaml": "apiVersion: v2\nname: sub\nversion: 0.1.0\n",
    "chart/charts/sub/templates/NOTES.txt": "From the subchart",
    "chart/Chart.yaml": `${TINY_CHART["chart/Chart.yaml"]}dependencies: [{name: sub, version: 0.1.0}]\n`,
    ...releaseOf(settings),
  });
  const marks = {
    annotations: { "meta.helm.sh/release-name": "other", "meta.helm.sh/release-namespace": p.namespace },
  };
  await p.kubectl("create --field-manager helm -f -", { input: stream(configMap("db", {}, marks)) });
  expect(await refusal(p)).toContain("belongs to Helm release other");
  expect((await p.write(releaseOf(`${settings}, takeOwnership: true`)).ok("up --yes")).output).toContain(
    "From the subchart",
  );
  await p.write(releaseOf(`${settings}, values: { a: null }`)).ok("up --yes");
  expect(JSON.parse((await p.get("configmap/db")).data.values)).not.toHaveProperty("a");
  expect(JSON.parse(await p.helm("history db -o json"))).toMatchObject([{ description: "Why" }]);
  p.write({
    "chart/Chart.yaml": `${TINY_CHART["chart/Chart.yaml"]}maintainers: [{email: a@b.test}]\n`,
    ...releaseOf(settings),
  });
  expect(await refusal(p)).toMatch(/helm lint refuses.*maintainer/s);
  expect(await refusal(p.write(releaseOf("disableCRDHooks: true")))).toContain("disableCRDHooks");
});

test.concurrent("with no --stack, the only stack is used, and several are refused", async () => {
  const p = await cluster.project({
    "Pulumi.prod.yaml": "config:\n  shop:a: live\n",
    ...project(
      'new k8s.core.v1.ConfigMap("a", { metadata: { name: "a" }, data: { a: new pulumi.Config().get("a") ?? "default" } });',
    ),
  });
  await p.ok("up --yes");
  expect((await p.get("configmap/a")).data.a).toBe("live");
  expect(await refusal(p.write({ "Pulumi.dev.yaml": "" }))).toMatch(/no stack is chosen.*dev, prod/s);
  await p.ok("preview --detailed-exitcode --stack prod");
});

const PASSWORD_JOB = `const { result } = new random.RandomPassword("pw", { length: 16 });
  const containers = [{ name: "c", image: "busybox", env: [{ name: "P", value: result }] }];
  new k8s.batch.v1.Job("user", { spec: { ttlSecondsAfterFinished: 60, template: { spec: { restartPolicy: "Never", containers } } } });`;

test.concurrent.for([
  [
    "a name holds a part of a random value",
    `const name = new random.RandomUuid("id").result.apply((id) => "data-" + id.slice(0, 8));
    new k8s.core.v1.ConfigMap("data", { metadata: { name } });`,
    configMap("data-7f3a91c2"),
    "holds it only in part",
  ],
  [
    "only a Job that has gone held a password",
    `${map("app")} ${PASSWORD_JOB}`,
    auto(configMap("app-11111111")),
    "no object holds it",
  ],
  [
    "no object is as the program has it",
    map("app"),
    auto(configMap("app-11111111", { a: "other" })),
    "may be another stack's",
  ],
] as const)(
  "the move is refused if %s, and the same program is new in an empty namespace",
  async ([, body, left, why]) => {
    const p = await cluster.project(project(body));
    expect((await actionsOf(p)).join()).not.toContain("adopt");
    await serverSide(p, left);
    expect(await refusal(p)).toContain(why);
  },
);

test.concurrent("a random value is recovered from a Secret's raw data, and from the name of an object with no fields", async () => {
  const p = await cluster.project(
    project(`const suffix = new random.RandomString("s", { length: 6, upper: false, special: false }).result;
      new k8s.core.v1.ConfigMap("c", { metadata: { name: pulumi.interpolate\`app-\${suffix}\` } });
      new k8s.core.v1.Secret("s", { metadata: { name: "s" }, data: { k: new random.RandomId("k", { byteLength: 16 }).b64Std } });`),
  );
  const data = { k: "/+ECAwQFBgcICQoLDA0ODw==" };
  await serverSide(p, object("v1", "ConfigMap", "app-k3x9qa"), object("v1", "Secret", "s", { data }));
  expect(await actionsOf(p)).toEqual(["adopt app-k3x9qa", "adopt s"]);
  await p.ok("up --yes");
  expect((await p.get("secret/s")).data).toEqual(data);
});

test.concurrent("a Release with a suffix of letters is adopted if its values are the program's, and may be exported", async () => {
  const body = (size: number) =>
    `export const db = new k8s.helm.v3.Release("db", { chart: "./chart", values: { size: ${size} } });`;
  const p = await cluster.project({ ...TINY_CHART, ...project(body(2)) });
  await release(p, "db-xw8mbqjz", "--set-json size=1");
  expect(await refusal(p)).toContain("it differs from the program in values");
  await p.write(project(body(1))).ok("up --yes");
  const { db } = JSON.parse((await p.ok("stack output --json")).stdout);
  expect(db).toMatchObject({ name: "db-xw8mbqjz", status: { chart: "tiny" } });
});

test.concurrent("another Pulumi stack's Patch outlasts the move and the next change", async () => {
  const body = (value: string) =>
    `new k8s.core.v1.ConfigMap("app", { metadata: { name: "app" }, data: { a: "${value}" } });`;
  const p = await cluster.project();
  await serverSide(p, configMap("app", { a: "1", dropped: "1" }));
  const input = stream(configMap("app", { theirs: "1" }));
  await p.kubectl("apply --server-side --field-manager pulumi-kubernetes-22222222 -f -", { input });
  for (const a of ["1", "2"]) {
    await p.write(project(body(a))).ok("up --yes");
    expect((await p.get("configmap/app")).data).toEqual({ a, theirs: "1" });
  }
});

test.concurrent("a stack or a namespace that Pulumi would choose otherwise is refused", async () => {
  const body = (args: string) => `const provider = new k8s.Provider("p", ${args}); ${map("app", "provider")}`;
  const p = await cluster.project({ ...project(body("{}")), "Pulumi.prod.yaml": "config: {}\n" });
  const other = await cluster.project();
  const preview = `preview -c kubernetes:namespace=${other.namespace}`;
  expect(await refusal(p, preview)).toContain(`Pulumi would use ${p.namespace}`);
  await p.write(project(body(`{ namespace: "${p.namespace}" }`))).ok(preview);
  p.write({ "kdeploy.yaml": "name: shop\nmain: index.ts\n" });
  expect(await refusal(p, "preview")).toContain("no stack is chosen");
  await p.ok("preview --stack prod");
});

test.concurrent("a missing Job with a TTL is not taken for done if the program has changed", async () => {
  const body = `${map("app")} ${map("new")}
    const spec = { restartPolicy: "Never", containers: [{ name: "c", image: "busybox" }] };
    new k8s.batch.v1.Job("migrate", { metadata: { name: "migrate" }, spec: { ttlSecondsAfterFinished: 600, template: { spec } } });`;
  const p = await cluster.project(project(body));
  await serverSide(p, auto(configMap("app-11111111")), auto(configMap("new-22222222", { a: "old" })));
  expect(await refusal(p)).toContain("this Job may be new");
  await p.write(project(body.replace("ttlSecondsAfterFinished: 600,", ""))).ok("up --yes");
  expect((await p.get("job/migrate")).status.succeeded).toBe(1);
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["app-11111111", "new-22222222"]);
});

test.concurrent("a stack with no Pulumi file adopts nothing where other stacks have one, and may be new", async () => {
  const p = await cluster.project({
    ...STACKS,
    ...project('new k8s.core.v1.ConfigMap("app", { metadata: { name: "app" } });'),
  });
  expect(await actionsOf(p, "--stack review")).toEqual(["create app"]);
  await serverSide(p, configMap("app"));
  expect(await refusal(p, "up --yes --stack review")).toContain("defaults would replace");
  expect(await actionsOf(p.write({ "Pulumi.review.yaml": "" }), "--stack review")).toEqual(["adopt app"]);
});

test.concurrent("a new Patch does not take a field to which Pulumi has given another value", async () => {
  const body =
    'new k8s.core.v1.ConfigMapPatch("p", { metadata: { name: "app" }, data: { a: "mine" } }, { hideDiffs: ["data"] });';
  const p = await cluster.project(project(body));
  await serverSide(p, configMap("app"));
  expect(await refusal(p)).toContain("pulumi.com/patchForce");
  const { stdout } = await p.ok("preview --force-conflicts");
  expect(stdout).toContain("(hidden, changed)");
  expect(stdout).not.toContain("mine");
});
