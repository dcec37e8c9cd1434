// A secret is masked wherever it occurs.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { deployment, secret, stackOf } from "./support/objects.js";
import { program } from "./support/programs.js";

const cluster = useCluster();

/** What a preview shows and saves in each format, the state's files, and the copy that a viewer may read. */
async function allShown(p, flags = "", options?): Promise<string> {
  const texts = [];
  for (const format of ["text --details --out plan.json", "json", "markdown"])
    texts.push((await p.ok(`preview -o ${format} ${flags}`.trim(), options)).output);
  const files = readdirSync(p.dir, { recursive: true }).filter((file) => /^(plan|\.kdeploy\/.*)\.json$/.test(file));
  const inventories = JSON.stringify(await p.list("configmaps", "kdeploy.dev/state-of"));
  return [...texts, ...files.map((file) => readFileSync(join(p.dir, file), "utf8")), inventories].join("\n");
}

test.concurrent("a Secret's password is masked in an env value, and its plain words hide nothing", async () => {
  const input = (password, tag) => {
    const env = [{ name: "DATABASE_URL", value: `postgres://app:${password}@db/app` }];
    const web = deployment("web", { container: { image: `postgres:${tag}`, env }, spec: { replicas: 0 } });
    return stackOf(web, secret("db", { password, user: "postgres" }));
  };
  const p = await cluster.project(input("first-Pa55word", 16));
  expect(await allShown(p)).not.toContain("Pa55word");
  await p.ok("up --yes");
  const shown = await allShown(p.write(input("second-Pa55word", 17)));
  expect([shown.includes("Pa55word"), shown.includes("postgres:17")]).toEqual([false, true]);
  await p.ok("up --yes");
  expect((await p.ok("stack diff")).output).not.toContain("Pa55word");
});

test.concurrent("what a chart derives from a secret is masked, though the chart refuses any other value", async () => {
  const p = await cluster.project({
    "chart/Chart.yaml": "{apiVersion: v2, name: app, version: 1.0.0}",
    "chart/values.schema.json": JSON.stringify({ properties: { apiKey: { type: "string", pattern: "^key-" } } }),
    "chart/templates/app.yaml": `apiVersion: v1
kind: ConfigMap
metadata: {name: proxy}
data:
  listen: port-8080
  authorization: Basic {{ printf "api:%s" .Values.apiKey | b64enc }}`,
    "kdeploy.yaml": `name: app
config: {key: {value: key-swordfish99, secret: true}}
charts: [{name: app, chart: ./chart, valuesFromConfig: {apiKey: key}}]`,
  });
  const first = await allShown(p);
  await p.ok("up --yes");
  expect(first + (await allShown(p))).not.toContain(btoa("api:key-swordfish99"));
  expect(first).toContain("port-8080");
});

test.concurrent("a password from --set is masked where the chart repeats it, and is not in the state file", async () => {
  const p = await cluster.project({
    "chart/Chart.yaml": "{apiVersion: v2, name: app, version: 1.0.0}",
    "chart/templates/app.yaml": `{apiVersion: v1, kind: Secret, metadata: {name: db}, stringData: {password: "{{ .Values.pw }}"}}
---
{apiVersion: v1, kind: ConfigMap, metadata: {name: app}, data: {ini: "user=app password={{ .Values.pw }}"}}`,
  });
  await p.ok("up --yes -s app -f chart --set pw=first-Pa55word");
  expect(await allShown(p, "-s app -f chart --set pw=second-Pa55word")).not.toContain("Pa55word");
});

test.concurrent("a secret that a killed run has moved stays masked in both of its places", async () => {
  const p = await cluster.project({
    ...program(`const config = new kdeploy.Config();
const [value, next, labels] = [config.requireSecret("pw"), config.getBoolean("next"), { app: "web" }];
const env = next ? [{ name: "LOG", value: "info" }, { name: "WORD", value }] : [{ name: "FORMER", value }];
const containers = [{ name: "main", image: "nginx:1", env }];
new k8s.apps.v1.Deployment("web", {
  metadata: { name: "web" },
  spec: { minReadySeconds: next ? 300 : 0, selector: { matchLabels: labels }, template: { metadata: { labels }, spec: { containers } } },
});`),
    "kdeploy.yaml": "name: app\nmain: index.ts\nconfig: {pw: {value: horse, secret: true}}\n",
  });
  await p.ok("up --yes");
  const run = p.start("up --yes -c next=true -o json");
  await run.waitFor('"phase":"waiting"');
  run.child.kill("SIGKILL");
  await run.done;
  const shown = await allShown(p);
  expect([shown.includes("horse"), shown.includes("WORD")]).toEqual([false, true]);
  await p.ok("stack unlock --yes");
  expect((await p.ok("rollback --yes")).output).not.toContain("horse");
  expect((await p.get("deployment/web")).spec.minReadySeconds).toBeUndefined();
});

test.concurrent("a credential that somebody set by hand is masked in the diff, and a plain setting is not", async () => {
  const env = [
    { name: "STRIPE", value: "unset" },
    { name: "LOG", value: "info" },
  ];
  const p = await cluster.project(
    stackOf(deployment("web", { container: { env, args: ["serve"] }, spec: { replicas: 0 } })),
  );
  await p.ok("up --yes");
  await p.kubectl("set env deployment/web STRIPE=sk_live_4eC39HqLyjWDarjtT1 LOG=verbose");
  const args = { op: "add", path: "/spec/template/spec/containers/0/args", value: ["--password=sk_live_9f3Ab41c"] };
  await p
    .write({ "patch.json": JSON.stringify([args]) })
    .kubectl("patch deployment/web --type json --patch-file patch.json");
  const shown = await allShown(p);
  expect([shown.includes("sk_live"), shown.includes("verbose")]).toEqual([false, true]);
});
