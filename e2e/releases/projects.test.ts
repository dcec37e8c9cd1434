// Several projects at a root. Here they share the test's namespace; company.test.ts has two control planes.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually, type Files, type Json, type Project, useCluster } from "../support/harness.js";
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
  stream,
  widgets,
} from "../support/objects.js";
import { startProxy } from "../support/proxy.js";
import { refusal, uidOf } from "../support/safety.js";
import { Terminal } from "../support/terminal.js";
import { accessOf, eventsOf, imageIn, kubeconfigWith, script } from "./support.js";

const cluster = useCluster();

const ROOT_FILE = { "kdeploy.yaml": 'projects: ["*"]\n' };

/** The files of a project whose input is these objects. */
const project = (name: string, settings: Json, ...objects: Json[]): Files => ({
  [`${name}/kdeploy.yaml`]: JSON.stringify({ name, files: ["app.json"], ...settings }),
  [`${name}/app.json`]: stream(...objects),
});

const repository = (...projects: Files[]) => cluster.project(Object.assign({}, ROOT_FILE, ...projects));
const NEEDS_BASE = { needs: ["../base"] };
const LEVEL = { outputs: { level: { from: "ConfigMap/base", path: "{.data.level}" } } };
const base = (level = "1", settings: Json = LEVEL, ...more: Json[]) =>
  project("base", settings, configMap("base", { level }), ...more);
/** Copies an output of `base` into a ConfigMap. */
const reader = (name: string, output = "level", settings: Json = {}) =>
  project(
    name,
    {
      config: { value: { from: "../base", output } },
      overrides: [{ match: `ConfigMap/${name}`, patchFromConfig: { "data.value": "value" } }],
      ...settings,
    },
    configMap(name),
  );
const valueIn = async (p: Project, name: string) => (await p.get(`configmap/${name}`))?.data.value;
const json = async (p: Project, args: string, options?: Json) => JSON.parse((await p.ok(args, options)).stdout);
const isUnchanged = async (p: Project) => expect((await p.kdeploy("preview --detailed-exitcode")).code).toBe(0);

test.concurrent("a project starts when its needs are ready, and a failure stops only what needs it", async () => {
  const broken = deployment("broken", { container: { image: "nginx:not valid" } });
  const p = await repository(
    base("1", LEVEL, deployment("base")),
    project("broken", NEEDS_BASE, broken),
    project("later", { needs: ["../broken"] }, configMap("later")),
    project("free", {}, job("free", { container: { command: ["echo", "hello"] } })),
    reader("app"),
  );
  const run = await p.kdeploy("up --yes -o json");
  expect(run.code).toBe(1);
  const events = eventsOf(run);
  const at = (type: string, name: string) => events.findIndex((one) => one.type === type && one.project === name);
  expect(at("start", "free")).toBeLessThan(at("result", "base"));
  expect(at("start", "app")).toBeGreaterThan(at("result", "base"));
  expect(at("start", "later")).toBe(-1);
  expect(events.find((one) => one.type === "step" && one.project === "app")).toMatchObject({ name: "app" });
  const { result } = events.at(-1);
  expect(result).toMatchObject({
    status: "failed",
    failures: [{ project: "broken" }],
    outputs: { level: { base: "1" } },
  });
  expect(Object.fromEntries(result.projects.map((one: Json) => [one.project, one.status]))).toEqual({
    base: "succeeded",
    app: "succeeded",
    broken: "failed",
    free: "succeeded",
    later: "skipped",
  });
  expect([await valueIn(p, "app"), await p.get("configmap/later")]).toEqual(["1", undefined]);

  const again = await p.kdeploy("up --yes -o markdown");
  expect(again.stdout).toMatch(
    /^## ❌[\s\S]*- ❌ `broken`: Failed[\s\S]*- ❌ `later`: not started\n- no changes: `base`/,
  );
  expect((await p.kdeploy("up --yes")).stdout).toMatch(/- later +Not started: needs broken/);
  const status = await p.kdeploy("stack status");
  expect(status).toMatchObject({ code: 1, stdout: expect.stringContaining("Unhealthy: broken, later") });
  expect((await p.ok("stack logs Job/free")).stdout).toMatch(/^\[free free-\w+\] hello\n$/);
  expect((await p.ok("stack output level")).stdout).toBe("1\n");
  expect((await json(p, "stack history -o json")).history.map((one: Json) => one.project)).toContain("free");
  expect((await json(p, "stack diff -o json")).projects).toHaveLength(4);
  expect((await json(p, "stack export")).projects.map((one: Json) => one.stack)).toEqual([
    "base",
    "app",
    "broken",
    "free",
  ]);
  expect((await json(p, "stack history -o json -C app")).history).toMatchObject([{ revision: 1 }]);
  expect((await p.ok("-C free stack status")).stdout).not.toContain("base");
});

test.concurrent("a mistake in any project stops the run before any write, and names its place", async () => {
  const p = await repository(base(), reader("app"));
  const refused = async (files: Files, args?: string) => {
    const output = await refusal(p.write(files), args);
    p.write({ ...ROOT_FILE, ...base(), ...reader("app") });
    return output;
  };
  expect(await refused(base("1", { needs: ["../app"] }))).toMatch(
    /base\/kdeploy.yaml:1.*need each other: app → base → app/,
  );
  expect(await refused(reader("app", "levl"))).toMatch(
    /app\/kdeploy.yaml:1.*has no output levl[\s\S]*Did you mean level/,
  );
  expect(await refused(project("app", { needs: ["../bse"] }, configMap("app")))).toContain("no kdeploy.yaml in ../bse");
  expect(await refused(project("app", NEEDS_BASE, configMap("base")))).toContain("is also in the project base");
  expect(await refused(project("app", { name: "base" }, configMap("app")))).toContain("are both the stack base");
  expect(await refused(project("app", NEEDS_BASE, { ...configMap("app"), dta: {} }))).toMatch(/app\/app.json:1.*dta/);
  expect(await refused({ "kdeploy.yaml": "projects: [base, ap]" })).toContain("ap names no folder");
  expect(await refused({ "kdeploy.yaml": "projects: [base]\nnamespace: x" })).toContain("namespace has no effect");
  expect(await refused({}, "up --yes -C app")).toMatch(
    /stack base, which is not deployed[\s\S]*kdeploy up -C \.\.\/base/,
  );
  for (const args of ["up --yes --target ConfigMap/app", "up --yes -f app/app.json", "rollback --yes", "render"])
    expect(await refused({}, args)).toContain("Choose the project with -C");
  expect(await refused({}, "up --yes --config vlue=1")).toContain("has no effect");
  expect(await refused({}, "up --yes --image nginx:1.28")).toContain("matches no container of any project");
  expect(await refused({}, "up --yes -C nowhere")).toContain("cannot enter that folder");

  p.write({ ...project("web", {}, deployment("web")), ...reader("bare", "level", { config: {} }) });
  await p.ok("up --yes --config value=2 --image nginx:1.28");
  expect([await valueIn(p, "app"), await valueIn(p, "bare")]).toEqual(["2", "2"]);
  const { history } = await json(p, "stack history -o json");
  expect(history.filter((one: Json) => one.images).map((one: Json) => one.project)).toEqual(["web"]);
});

test.concurrent("--stack and --context leave out the projects that lack them", async () => {
  const p = await cluster.project();
  const options = { kubeconfig: kubeconfigWith(p, { eu: accessOf(p), us: accessOf(p) }) };
  const stacks = (context: string, ...names: string[]) => ({
    context,
    stacks: Object.fromEntries(names.map((one) => [one, {}])),
  });
  p.write({
    ...ROOT_FILE,
    ...project("a", stacks("eu", "prod", "dev"), configMap("a")),
    ...project("b", stacks("us", "prod"), configMap("b")),
  });
  const covered = async (args: string) => (await planOf(p, args, options)).projects.map((one: Json) => one.project);
  expect(await covered("--stack prod")).toEqual(["a", "b"]);
  expect(await covered("--stack dev")).toEqual(["a"]);
  expect(await covered("--stack prod --context us")).toEqual(["b"]);
  p.write(project("c", { context: "eu" }, configMap("c")));
  expect(await refusal(p, "up --yes --stack prdo", options)).toContain('no project has a stack "prdo"');
  p.write(project("c", { context: "eu", needs: ["../b"] }, configMap("c")));
  expect(await refusal(p, "up --yes --stack dev", options)).toContain("the project ../b has no stack dev");
  p.write(project("c", { context: "eu", needs: ["../b"], stacks: { dev: { needs: [] } } }, configMap("c")));
  expect(await covered("--stack dev")).toEqual(["a", "c"]);
});

test.concurrent("a preview sees the plans of the needed projects, and destroy sees those of the dependents", async () => {
  const p = await cluster.project();
  const [home, group] = [`${p.namespace}-apps`, `${p.namespace}.example.com`];
  const shared = [
    namespace(home),
    widgets(group, ["v1"], { type: "object", properties: { size: { type: "integer" } } }),
    object("scheduling.k8s.io/v1", "PriorityClass", p.namespace, { value: 1 }),
    object("v1", "ServiceAccount", "runner"),
  ];
  const pod = { serviceAccountName: "runner", priorityClassName: p.namespace };
  const web = deployment("web", { pod, container: { envFrom: [{ configMapRef: { name: "base" } }] } });
  const widget = (spec: Json) => object(`${group}/v1`, "Widget", "one", { spec });
  const inHome = (spec: Json) =>
    project("app", { ...NEEDS_BASE, namespace: home }, widget(spec), service("app", { selector: undefined }));
  p.write({ ...ROOT_FILE, ...base("1", {}, ...shared), ...inHome({ sise: 1 }), ...project("web", NEEDS_BASE, web) });
  expect(await refusal(p)).toMatch(/app\/app.json.*sise/);
  p.write({ ...inHome({ size: 1 }), ...project("web", {}, web) });
  expect(await refusal(p)).toContain("its pods need ConfigMap/base");

  p.write(project("web", NEEDS_BASE, web));
  const plan = await planOf(p, "--out plan.json");
  expect(plan.warnings).toEqual([]);
  expect(plan.projects[1]).toMatchObject({ project: "app", needs: ["base"], namespace: home });
  expect((await p.ok("up --yes --plan plan.json")).output).not.toContain("warning");
  expect(await p.get(`widgets.${group}/one -n ${home}`)).toBeDefined();
  await isUnchanged(p);
  expect((await p.ok("destroy --yes")).output).not.toContain("warning");
  expect([await p.get(`namespace/${home}`), await p.get(`crd/widgets.${group}`)]).toEqual([undefined, undefined]);
});

test.concurrent("an output that only the apply gives reaches charts, programs and YAML, and a secret stays secret", async () => {
  const password = "correct-horse-battery";
  const outputs = {
    ip: { from: "Service/db", path: "{.spec.clusterIP}" },
    password: { from: "Secret/db", path: "{.data.password}" },
  };
  const config = { ip: { from: "../base", output: "ip" }, password: { from: "../base", output: "password" } };
  const charts = [{ name: "chart", chart: "./chart", valuesFromConfig: { ip: "ip", password: "password" } }];
  const p = await repository(
    base("1", { outputs }, service("db", { selector: undefined }), secret("db", { password })),
    reader("yaml", "ip"),
    reader("leak", "password"),
    {
      "chart/kdeploy.yaml": JSON.stringify({ name: "chart", config, charts }),
      "chart/chart/Chart.yaml": "apiVersion: v2\nname: chart\nversion: 1.0.0\n",
      "chart/chart/templates/map.yaml": stream(
        configMap("chart", { value: "db://{{ .Values.ip }}", key: "{{ .Values.password }}" }),
      ),
      "program/kdeploy.yaml": JSON.stringify({ name: "program", config, main: "index.ts" }),
      "program/index.ts": `import * as kdeploy from "kdeploy";
import * as k8s from "kdeploy/kubernetes";
const config = new kdeploy.Config();
const again = new kdeploy.StackReference("base").requireOutput("ip");
new k8s.core.v1.ConfigMap("program", { data: { value: config.require("ip"), again, key: config.requireSecret("password") }, metadata: { name: "program" } });`,
    },
  );
  const preview = await p.ok("preview --details --out plan.json");
  expect(preview.stdout).toContain("db://(known after apply)");
  const up = await p.ok("up --yes --plan plan.json -o json");
  const ip = (await p.get("service/db")).spec.clusterIP;
  expect(await Promise.all(["yaml", "chart", "program", "leak"].map((name) => valueIn(p, name)))).toEqual([
    ip,
    `db://${ip}`,
    ip,
    password,
  ]);
  expect((await p.get("configmap/program")).data).toEqual({ value: ip, again: ip, key: password });
  await isUnchanged(p);
  expect((await p.kdeploy("preview --detailed-exitcode -C chart")).code).toBe(0);
  const files = await p.spawn("grep", ["-rl", password, "."]).done;
  expect(files.stdout).toBe("./base/app.json\n");
  const reports = await Promise.all(
    ["stack export", "preview -o json", "stack diff --details"].map((args) => p.ok(args)),
  );
  for (const { output } of [preview, up, ...reports]) expect(output).not.toContain(password);
});

test.concurrent("what a second preview adds is asked about, or refused under a saved plan", async ({
  onTestFinished,
}) => {
  const outputs = { ip: { from: "Service/db", path: "{.spec.clusterIP}" } };
  const p = await repository(base("1", { outputs }, service("db", { selector: undefined })), {
    "app/kdeploy.yaml": JSON.stringify({
      name: "app",
      config: { ip: { from: "../base", output: "ip" } },
      main: "index.ts",
    }),
    "app/index.ts": `import * as kdeploy from "kdeploy";
import * as k8s from "kdeploy/kubernetes";
const names = /^\\d/.test(new kdeploy.Config().require("ip")) ? ["app", "extra"] : ["app"];
for (const name of names) new k8s.core.v1.ConfigMap(name, { metadata: { name } });`,
  });
  await p.ok("preview --out plan.json");
  const run = await p.kdeploy("up --yes --plan plan.json");
  expect(run).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/ConfigMap\/extra would change otherwise than was shown/),
  });
  expect(await p.get("configmap/app")).toBeUndefined();

  await p.ok(`destroy --yes -n ${p.namespace}`);
  const terminal = await Terminal.open(p, { rows: 80 });
  onTestFinished(() => terminal.close());
  await terminal.type("kdeploy up");
  await terminal.waitFor(/Deploy\?/);
  await terminal.type("yes");
  await terminal.waitFor(/create +ConfigMap\/extra[\s\S]*Deploy\?/);
  expect(await p.get("configmap/app")).toBeUndefined();
  await terminal.type("yes");
  await terminal.waitFor(/2 projects, 4 created/);
});

test.concurrent("a needed stack is not destroyed, and an output that is read is not dropped", async () => {
  const other = { outputs: { ...LEVEL.outputs, name: { from: "ConfigMap/base", path: "{.metadata.name}" } } };
  const p = await repository(base("1", other), reader("app"));
  await p.ok("up --yes");
  // The cluster knows of the need, without the repository.
  const alone = p.clone();
  for (const path of ["app", "kdeploy.yaml"]) rmSync(join(alone.dir, path), { recursive: true });
  expect(await refusal(alone, "destroy --yes -C base")).toContain(
    `stack base is needed by stack app in namespace ${p.namespace}`,
  );
  expect(await refusal(alone.write(base("1", {})), "up --yes -C base")).toContain("the output level would be dropped");
  await alone.write(base("2")).ok("up --yes -C base");
  await p.write(base("2")).ok("up --yes -C app");
  expect(await valueIn(p, "app")).toBe("2");

  expect(await refusal(p.write(base("2", {})))).toContain("has no output level");
  await p.write(project("app", NEEDS_BASE, configMap("app"))).ok("up --yes");
  expect(await refusal(p, "destroy --yes -C base")).toContain("is needed by");
  expect(await refusal(p.write(project("app", {}, configMap("app"))), "destroy --yes")).toContain("is needed by");
  await p.ok("up --yes -C app");
  await p.ok("destroy --yes -C base");
});

test.concurrent("an account that may not see a needed stack keeps its order, and cannot read its outputs", async () => {
  const [p, q] = await Promise.all([cluster.project(), cluster.project()]);
  p.write({
    ...ROOT_FILE,
    ...base("1", { ...LEVEL, namespace: q.namespace }),
    ...project("app", NEEDS_BASE, configMap("app")),
  });
  await p.ok("up --yes -C base");
  const kubeconfig = await p.account({ clusterRole: "admin" });
  await p.ok("up --yes -C app", { kubeconfig });
  expect(await refusal(p, "destroy --yes -C base")).toContain("is needed by stack app");
  expect(await refusal(p.write(reader("app")), "up --yes -C app", { kubeconfig })).toContain(
    "cannot read the stack's state",
  );
  await p.ok("destroy --yes -C app", { kubeconfig });
});

test.concurrent("an object that moves to another project changes owner, in any direction", async () => {
  const data = { ...claim("data"), metadata: { name: "data", ...annotated({ "kdeploy.dev/protect": "true" }) } };
  const moving = [data, deployment("web"), configMap("moving")];
  const where = (home: string) =>
    Object.assign(
      {},
      ...Object.entries({ base: {}, app: NEEDS_BASE, free: {} }).map(([name, settings]) =>
        project(name, settings, configMap(name), ...(name === home ? moving : [])),
      ),
    );
  const p = await repository(where("base"));
  await p.ok("up --yes");
  const uids = () => Promise.all(["pvc/data", "deployment/web", "configmap/moving"].map((ref) => uidOf(p, ref)));
  const before = await uids();
  for (const home of ["app", "base", "free"]) {
    const plan = await planOf(p.write(where(home)));
    expect(changesOf(plan)).toEqual([
      "adopt ConfigMap/moving",
      "adopt Deployment/web",
      "adopt PersistentVolumeClaim/data",
    ]);
    expect(plan.released.map(({ reason }: Json) => reason)).toEqual(Array(3).fill(`it moves to the project ${home}`));
    await p.ok("up --yes");
    expect(await uids()).toEqual(before);
    expect((await p.get("pvc/data")).metadata.annotations["kdeploy.dev/stack"]).toBe(`${p.namespace}/${home}`);
    await isUnchanged(p);
  }

  // The new owner never starts, and the next run finishes the move.
  const broken = deployment("broken", { container: { image: "nginx:not valid" } });
  p.write({ ...where("app"), ...project("base", {}, configMap("base"), broken) });
  expect((await p.kdeploy("up --yes")).code).toBe(1);
  expect(await refusal(p, "up --yes -C app")).toContain("belongs to stack free");
  await p.write(where("app")).ok("up --yes");
  expect(await uids()).toEqual(before);
  await isUnchanged(p);
});

test.concurrent("a chart's release that moves keeps its password and its history, and runs no install or delete hook", async () => {
  const hook = (event: string) => configMap(event, {}, annotated({ "helm.sh/hook": event }));
  const chart = {
    "chart/Chart.yaml": "apiVersion: v2\nname: db\nversion: 1.0.0\n",
    "chart/templates/all.yaml": stream(
      secret("db", { password: "{{ randAlphaNum 20 }}" }),
      hook("pre-delete"),
      hook("pre-install"),
    ).replaceAll("\n", "\n---\n"),
  };
  const charts = [{ name: "db", chart: "../chart" }];
  const p = await repository(chart, base("1", { charts }), project("app", NEEDS_BASE, configMap("app")));
  await p.ok("up --yes");
  const state = async () => [
    (await p.get("secret/db")).data,
    await uidOf(p, "configmap/pre-install"),
    await p.get("configmap/pre-delete"),
  ];
  const before = await state();
  for (const [inBase, inApp] of [
    [{}, { charts }],
    [{ charts }, {}],
  ]) {
    await p
      .write({ ...base("1", inBase), ...project("app", { ...NEEDS_BASE, ...inApp }, configMap("app")) })
      .ok("up --yes");
    expect(await state()).toEqual(before);
    await isUnchanged(p);
  }
  expect(JSON.parse(await p.helm("history db -o json")).map(({ revision }: Json) => revision)).toEqual([1, 2, 3]);
});

test.concurrent("each project goes through its own waves, and reads the output of its own context", async () => {
  const [p, eu] = await Promise.all([cluster.project(), cluster.project()]);
  const options = { kubeconfig: kubeconfigWith(p, { canary: accessOf(p), eu: accessOf(eu) }) };
  const context = ["canary", "eu"];
  const outputs = { place: { from: "ConfigMap/base", path: "{.metadata.namespace}" } };
  p.write({ ...ROOT_FILE, ...base("1", { context, outputs }), ...reader("app", "place", { context }) });
  const result = await script(
    p,
    `const starts = [];
     const stack = await openStack({ onEvent: (event) => event.type === "start" && starts.push(event.project + " " + event.context) });
     await stack.preview({ out: "plan.json" });
     const { projects } = await stack.up({ plan: "plan.json" });
     return { starts, projects, outputs: await stack.outputs(), healthy: (await stack.status()).healthy };`,
    options,
  );
  expect(result).toMatchObject({
    starts: ["base canary", "base eu", "app canary", "app eu"],
    projects: ["base", "app"].map((name) => ({ project: name, clusters: context.map((one) => ({ context: one })) })),
    outputs: { place: { base: { canary: p.namespace, eu: eu.namespace } } },
    healthy: true,
  });
  expect([await valueIn(p, "app"), await valueIn(eu, "app")]).toEqual([p.namespace, eu.namespace]);
  expect((await p.kdeploy("preview --detailed-exitcode -C app", options)).code).toBe(0);
  expect(await refusal(p, "destroy --yes -C base --context eu", options)).toContain(
    `stack app in namespace ${eu.namespace}`,
  );
  await p.ok("destroy --yes --context eu", options);
  expect([await valueIn(p, "app"), await eu.get("configmap/base")]).toEqual([p.namespace, undefined]);
});

test.concurrent("twenty projects share one connection and one discovery, and the live view has a row for each", async ({
  onTestFinished,
}) => {
  const names = Array.from({ length: 19 }, (_, index) => `app-${index + 10}`);
  const slow = deployment("base", { spec: { minReadySeconds: 3 } });
  const p = await repository(base("1", LEVEL, slow), ...names.map((name) => reader(name)));
  const terminal = await Terminal.open(p, { rows: 50 });
  onTestFinished(() => terminal.close());
  await terminal.type("kdeploy up --yes");
  await terminal.waitFor(/create +base +\d+s +1\/2 +Deployment\/base[\s\S]*app-28 +waits for base/);
  await terminal.waitFor(/20 projects, 21 created/);

  const proxy = await startProxy(p.kubeconfig, {});
  onTestFinished(() => proxy.close());
  const requests = await p.audit(() => p.ok("up --yes", { kubeconfig: proxy.kubeconfig }));
  expect(proxy.counts.connections).toBe(1);
  expect(requests.filter(({ uri }) => /^\/apis(\?|$)/.test(uri))).toHaveLength(1);
});

test.concurrent("--rollback-on-failure at a root deletes what the failed project created", async () => {
  const p = await repository(base(), reader("app"));
  await p.ok("up --yes");
  const failing = job("fails", { container: { command: ["false"] }, spec: { backoffLimit: 0 } });
  p.write({ ...base("2"), "app/app.json": stream(configMap("app"), configMap("new"), failing) });
  expect((await p.kdeploy("up --yes --rollback-on-failure")).code).toBe(1);
  expect([await valueIn(p, "app"), await p.get("configmap/new"), await p.get("job/fails")]).toEqual([
    "1",
    undefined,
    undefined,
  ]);
});

test.concurrent("a saved plan allows for checksums of unknown config, and not for a file that is edited meanwhile", async () => {
  const outputs = { ip: { from: "Service/db", path: "{.spec.clusterIP}" } };
  const gate = configMap("gate", {}, annotated({ "kdeploy.dev/wait-for": "jsonpath={.data.open}=yes" }));
  const chart = (name: string, password: string) => ({
    [`${name}/kdeploy.yaml`]: JSON.stringify({
      name,
      config: { ip: { from: "../base", output: "ip" } },
      charts: [{ name, chart: "./chart", valuesFromConfig: { ip: "ip" } }],
    }),
    [`${name}/chart/Chart.yaml`]: "apiVersion: v2\nname: chart\nversion: 1.0.0\n",
    [`${name}/chart/templates/all.yaml`]: `apiVersion: v1
kind: Secret
metadata: {name: ${name}, annotations: {checksum: "{{ sha256sum .Values.ip }}"}}
data: {url: '{{ printf "db://%s" .Values.ip | b64enc }}', made: "{{ randAlphaNum 16 | b64enc }}", password: ${btoa(password)}}
---
${stream(job(name, { metadata: annotated({ "helm.sh/hook": "post-install" }) }))}`,
  });
  const p = await repository(
    base("1", { outputs }, service("db", { selector: undefined }), gate),
    chart("kept", "reviewed"),
    chart("edited", "reviewed"),
  );
  await p.ok("preview --out plan.json");
  const running = p.start("up --yes --plan plan.json");
  await eventually(async () => (await p.get("configmap/gate")) !== undefined);
  await p.write(chart("edited", "unreviewed")).kubectl(["patch", "configmap/gate", "-p", '{"data":{"open":"yes"}}']);
  expect(await running.done).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Secret/edited would change otherwise"),
  });
  expect(await namesOf(p, "secrets", MEMBERS)).toEqual(["kept"]);
});

test.concurrent("a CRD is kept until the run's other projects have no objects of its kind", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const app = (...more: Json[]) => project("app", NEEDS_BASE, configMap("app"), ...more);
  const widget = object(`${group}/v1`, "Widget", "one");
  await p.write({ ...ROOT_FILE, ...base("1", {}, widgets(group, ["v1", "v2"])), ...app() }).ok("up --yes");
  const withoutVersion = await refusal(p.write({ ...base("1", {}, widgets(group, ["v2"])), ...app(widget) }));
  expect(withoutVersion).toContain(`this run takes ${group}/v1 out of the CRD`);
  for (const files of [app(widget), app()])
    expect((await p.write({ ...base("1", {}), ...files }).ok("up --yes")).stdout).toContain(
      "Widget/one of the project app",
    );
  await p.ok("up --yes");
  expect(await p.get(`crd/widgets.${group}`)).toBeUndefined();
});

test.concurrent("a workload does not lose its kept image by moving", async () => {
  const p = await repository(base("1", {}, deployment("web")), project("app", {}, configMap("app")));
  await p.ok("up --yes --image nginx:1.28");
  p.write({ ...base("1", {}), ...project("app", {}, configMap("app"), deployment("web")) });
  expect(await refusal(p)).toContain("add --image nginx=nginx:1.28");
  expect(JSON.stringify(await planOf(p, "--image nginx-"))).toContain('"after":"nginx:1.27"');
  await p.ok("up --yes --image nginx=nginx:1.28");
  await isUnchanged(p);
  expect(await imageIn(p)).toBe("nginx:1.28");
});

test.concurrent("the state file of a stack that another checkout has destroyed neither gives outputs nor holds a need", async () => {
  const p = await repository(base(), reader("app"));
  await p.ok("up --yes");
  await p.clone().ok("destroy --yes");
  expect(await refusal(p, "up --yes -C app")).toContain("stack base, which is not deployed");
  await p.ok("up --yes -C base");
  await p.ok("destroy --yes -C base");
});

test.concurrent("a saved plan gives each project the images that were promoted for it", async () => {
  const [p, staging] = await Promise.all([cluster.project(), cluster.project()]);
  const settings = { stacks: { prod: {}, staging: { namespace: staging.namespace } } };
  const app = (name: string) => project(name, settings, deployment(name, { container: { image: `${name}:1` } }));
  await p
    .write({ ...ROOT_FILE, ...app("api"), ...app("web") })
    .ok("up --yes --stack staging --image api:2 --image web:3");
  await p.ok("preview --stack prod --images-from staging --out plan.json");
  await p.ok("up --yes --stack prod --plan plan.json");
  expect([await imageIn(p, "deployment/api"), await imageIn(p)]).toEqual(["api:2", "web:3"]);
});

test.concurrent("a stack named undefined does not take what has no state label for its own", async () => {
  const p = await cluster.project();
  const home = `${p.namespace}-home`;
  await p.write(project("undefined", { namespace: home }, namespace(home))).ok("up --yes -C undefined");
  await p.kubectl(`create configmap stranger -n ${home}`);
  expect(await refusal(p, "destroy --yes -C undefined")).toContain("1 object from outside the stack");
});
