import { once } from "node:events";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { type Project, useCluster } from "./support/harness.js";
import { changesOf, configMap, edit } from "./support/input.js";

const cluster = useCluster();
const corpus = process.env.KDEPLOY_CORPUS;
const withKey = { env: { API_KEY: "key-one-7f3a" } };

const names = async (p: Project, kind: string) => (await p.list(kind)).map(({ metadata }) => metadata.name);
const podUids = async (p: Project, selector: string) =>
  (await p.list("pods", selector)).map(({ metadata }) => metadata.uid);
const time = (stamp: string) => new Date(stamp).getTime();

/** A project with one chart, made of these templates. */
function withChart(templates: Record<string, string>, settings = ""): Promise<Project> {
  return cluster.project({
    "kdeploy.yaml": `name: app\ncharts:\n  - name: app\n    chart: ./app\n${settings}`,
    "app/Chart.yaml": "apiVersion: v2\nname: app\nversion: 1.0.0",
    ...Object.fromEntries(Object.entries(templates).map(([name, text]) => [`app/templates/${name}`, text])),
  });
}

test.concurrent("hooks run in Helm's order, once for each change of the release", async () => {
  const p = (await cluster.project()).copy("chart");
  await p.ok("up -y", withKey);
  expect(await names(p, "jobs")).toEqual(["migrate", "seed"]);
  const [migrate, web, secret] = await Promise.all([p.get("job/migrate"), p.get("deploy/shop"), p.get("secret/shop")]);
  expect(time(web.metadata.creationTimestamp)).toBeGreaterThanOrEqual(time(migrate.status.completionTime));
  expect(await changesOf(p.clone(), "", withKey)).toEqual([]);

  edit(p, "kdeploy.yaml", "1.27", "1.28");
  expect(await changesOf(p, "", withKey)).toEqual([
    "create Job/backup",
    "delete Job/seed",
    "replace Job/migrate",
    "update Deployment/shop",
  ]);
  const writes = (await p.audit(() => p.ok("up -y", withKey))).filter(
    ({ verb, dryRun }) => verb === "patch" && !dryRun,
  );
  const writtenAt = (name: string) =>
    writes.find((write) => write.name === name && write.resource !== "secrets")?.at ?? Number.NaN;
  expect(writtenAt("migrate")).toBeGreaterThanOrEqual(time((await p.get("job/backup")).status.completionTime));
  expect(writtenAt("shop")).toBeGreaterThanOrEqual(time((await p.get("job/migrate")).status.completionTime));
  expect((await p.get("secret/shop")).data).toEqual(secret.data);
  expect(await changesOf(p, "", withKey)).toEqual([]);

  expect(await changesOf(p, `--offline -n ${p.namespace}`, withKey)).toEqual([]);

  await p.ok("destroy -y");
  expect(await names(p, "jobs,deployments,secrets")).toEqual([]);
});

test.concurrent("a failed migration holds the workload back, and the next run tries the install again", async () => {
  const p = (await cluster.project()).copy("chart");
  edit(p, "shop/values.yaml", "sleep 2", "echo no such table; exit 1");
  const failed = await p.kdeploy("up -y", withKey);
  expect([failed.code, failed.output]).toEqual([1, expect.stringContaining("Job/migrate")]);
  expect(await p.get("deploy/shop")).toBeUndefined();
  expect(await changesOf(p, "", withKey)).toContain("replace Job/migrate");
  edit(p, "shop/values.yaml", "exit 1", "exit 0");
  await p.ok("up -y", withKey);
  expect(await names(p, "jobs")).toEqual(["migrate", "seed"]);
});

test.concurrent("a secret value reaches the chart, and neither it nor its digest an output or the state file", async () => {
  const p = (await cluster.project()).copy("chart");
  const changed = { env: { API_KEY: "key-two-7f3a" } };
  const shown = [await p.ok("preview -o json", withKey), await p.ok("up -y", withKey), await p.ok("up -y", changed)];
  const { template } = (await p.get("deploy/shop")).spec;
  expect(template.spec.containers[0].env[0].value).toBe("key-two-7f3a");
  p.write({ "shop/templates/fail.yaml": '{{ fail (print "bad key " .Values.api.key) }}' });
  shown.push(await p.kdeploy("preview", changed));
  expect(shown.at(-1)?.stderr).toContain("bad key (secret)");
  const everything = JSON.stringify(shown) + readFileSync(join(p.dir, ".kdeploy/shop.json"));
  expect(everything).not.toMatch(/key-(one|two)/);
  expect(everything).not.toContain(template.metadata.annotations["checksum/api-key"]);
});

test.concurrent("a saved plan of a chart with random values can be applied", async () => {
  const p = (await cluster.project()).copy("chart");
  await p.ok("preview --out plan.json", withKey);
  await p.ok("up -y --plan plan.json", withKey);
  expect(await changesOf(p, "", withKey)).toEqual([]);
});

test.concurrent("--take-over adopts an installed release as an upgrade, and restarts no pod", async () => {
  const p = (await cluster.project()).copy("chart");
  await p.helm(`install shop ./shop --set api.key=${withKey.env.API_KEY} --wait`);
  const before = await Promise.all([podUids(p, "app=shop"), p.get("secret/shop"), p.get("job/seed")]);
  const refused = await p.kdeploy("up -y", withKey);
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringMatching(/Helm release \S*shop.*--take-over/s)]);

  await p.ok("up -y --take-over", withKey);
  expect(await podUids(p, "app=shop")).toEqual(before[0]);
  expect((await p.get("secret/shop")).data).toEqual(before[1].data);
  expect((await p.get("job/seed")).metadata.uid).toBe(before[2].metadata.uid);
  expect(await changesOf(p, "", withKey)).toEqual([]);

  await p.kubectl("delete secret -l owner=helm,name=shop");
  edit(p, "shop/templates/web.yaml", /- name: API_KEY\n.*\n\s*/, "");
  await p.ok("up -y", withKey);
  expect((await p.get("deploy/shop")).spec.template.spec.containers[0].env).toMatchObject([{ name: "SESSION_KEY" }]);
});

test.concurrent("a chart sees the cluster's version and APIs, its values in order, and brings its CRDs", async () => {
  const data = `data:
  version: {{ .Capabilities.KubeVersion.Version }}
  hasJobs: "{{ .Capabilities.APIVersions.Has "batch/v1/Job" }}"
  values: "{{ .Values.a }} {{ .Values.b }} {{ .Release.Namespace }}"`;
  const p = await withChart(
    { "facts.yaml": configMap("facts", data) },
    '    valuesFiles: values.yaml\n    values: {b: "on"}',
  );
  const group = `${p.namespace}.test`;
  p.write({
    "values.yaml": "a: file\nb: file",
    "app/templates/widget.yaml": `apiVersion: ${group}/v1\nkind: Widget\nmetadata: {name: one}`,
    "app/crds/widget.yaml": `apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: {name: widgets.${group}}
spec:
  group: ${group}
  scope: Cluster
  names: {kind: Widget, plural: widgets}
  versions: [{name: v1, served: true, storage: true, schema: {openAPIV3Schema: {type: object}}}]`,
  });
  await p.ok("up -y");
  const { gitVersion } = JSON.parse(await p.kubectl("get --raw /version"));
  expect((await p.get("cm/facts")).data).toEqual({
    version: gitVersion,
    hasJobs: "true",
    values: `file on ${p.namespace}`,
  });
  expect(await names(p, `widgets.${group}`)).toEqual(["one"]);
  await p.ok("destroy -y");
});

test.concurrent("a hook Pod with a random name runs once, and a delete hook runs on destroy", async () => {
  const pod = (name: string, hook: string) => `apiVersion: v1
kind: Pod
metadata: {name: "${name}", annotations: {helm.sh/hook: "${hook}"}}
spec: {restartPolicy: Never, containers: [{name: run, image: busybox, command: [sleep, "2"]}]}`;
  const p = await withChart({
    "a.yaml": configMap("a"),
    "init.yaml": pod("init-{{ randAlphaNum 8 | lower }}", "pre-install,pre-upgrade"),
    "bye.yaml": pod("bye", "pre-delete"),
  });
  expect((await p.ok("render")).output).toMatch(/warning: app\/templates\/bye.yaml .*pre-delete/);
  await p.ok("up -y");
  expect(await p.list("pods")).toMatchObject([
    { metadata: { name: expect.stringMatching(/^init-/) }, status: { phase: "Succeeded" } },
  ]);
  expect(await changesOf(p)).toEqual([]);
  await p.ok("destroy -y");
  expect(await p.list("pods")).toMatchObject([{ metadata: { name: "bye" }, status: { phase: "Succeeded" } }]);
});

test.concurrent("a program's Chart is the same stack as the one under charts:", async () => {
  const p = (await cluster.project()).copy("chart");
  await p.ok("up -y", withKey);
  p.write({
    "index.ts": `import { Config } from "kdeploy";
import * as k8s from "kdeploy/kubernetes";
new k8s.helm.v4.Chart("shop", { chart: "./shop", values: { api: { key: new Config().requireSecret("apiKey") } } });`,
  });
  expect(await changesOf(p, "-f index.ts", withKey)).toEqual([]);
});

test.concurrent("a chart comes from a repository at the version asked for", async ({ onTestFinished }) => {
  const p = await withChart({ "a.yaml": configMap("v{{ .Chart.Version }}") });
  const server = createServer(({ url = "" }, response) =>
    response.end(readFileSync(join(p.dir, "repo", basename(url)))),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  for (const version of ["1.0.0", "2.0.0"]) await p.helm(`package app -d repo --version ${version}`);
  await p.helm("repo index repo");
  const repo = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  edit(p, "kdeploy.yaml", "chart: ./app", `chart: app\n    repo: ${repo}\n    version: 1.0.0`);
  rmSync(join(p.dir, "app"), { recursive: true });
  expect(await changesOf(p)).toEqual(["create ConfigMap/v1.0.0"]);
});

test.concurrent("errors name the template, or say how to get helm", async () => {
  const p = await withChart({ "a.yaml": configMap("a", "dta: {}") });
  expect((await p.kdeploy("preview")).stderr).toMatch(/app\/templates\/a.yaml .*unknown field dta.*Did you mean data/s);
  const missing = await p.kdeploy("preview", { env: { PATH: p.dir } });
  expect([missing.code, missing.stderr]).toEqual([1, expect.stringMatching(/needs helm.*helm.sh\/docs/s)]);
});

test.concurrent.skipIf(!corpus)("the podinfo chart deploys, is unchanged, upgrades and goes", async () => {
  const p = await cluster.project({
    "kdeploy.yaml": "name: podinfo\ncharts:\n  - name: podinfo\n    chart: podinfo\n",
  });
  cpSync(join(corpus ?? "", "podinfo-chart"), join(p.dir, "podinfo"), { recursive: true });
  expect(await changesOf(p)).toEqual(["create Deployment/podinfo", "create Service/podinfo"]);
  await p.ok("up -y");
  await p.ok("preview --detailed-exitcode");
  edit(p, "kdeploy.yaml", /$/, "    valuesFiles: podinfo/values-prod.yaml\n");
  await p.ok("up -y");
  expect(await names(p, "deployments,hpa")).toEqual(["podinfo", "podinfo-redis", "podinfo"]);
  await p.ok("preview --detailed-exitcode");
  await p.ok("destroy -y");
  expect(await names(p, "deployments,services,hpa")).toEqual([]);
});

test.concurrent.each([
  ["data: {}\nimutable: true", "│ imutable: true"],
  ["data:\n  port: 8080", 'Put it in quotes: port: "8080"'],
  ["data:\n  pin: {{ .Values.pin }}", "Put the value in quotes."],
  ["data:\n  pin: {{ substr 0 6 .Values.pin }}", "Put the value in quotes."],
  ["pin: x{{ substr 0 6 .Values.pin }}", "unknown field pin"],
])("an error in a chart shows the rendered line unless a secret went into it: %j", async (rest, shown) => {
  const head =
    "apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: c\n  annotations:\n    pin: {{ quote .Values.pin }}";
  const p = await withChart(
    { "map.yaml": `${head}\n${rest}` },
    "    valuesFromConfig: {pin: pin}\nconfig:\n  pin: {env: PIN, secret: true}\n",
  );
  const { code, output } = await p.kdeploy("preview", { env: { PIN: "73915824" } });
  expect(output).toContain(shown);
  expect(output).not.toContain("739158");
  expect(code).toBe(1);
});
