import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Json, type Project, ROOT, useCluster } from "./support/harness.js";

const cluster = useCluster();

const NO_CLUSTER = { kubeconfig: "/no/such/kubeconfig" };
const IMPORTS = `import * as kdeploy from "kdeploy";\nimport * as k8s from "kdeploy/kubernetes";\n`;
const configMap = (name: string, data: object = {}) =>
  JSON.stringify({ apiVersion: "v1", kind: "ConfigMap", metadata: { name }, data });

function contents(p: Project, folder: string): Record<string, string> {
  const dir = join(p.dir, folder);
  const files = readdirSync(dir, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(
    files.filter((file) => statSync(join(dir, file)).isFile()).map((f) => [f, readFileSync(join(dir, f), "utf8")]),
  );
}

/** The printed objects by `Kind/name`, as kubectl reads them. */
async function rendered(p: Project, args: string): Promise<Record<string, Json>> {
  const { stdout } = await p.ok(`render ${args}`, NO_CLUSTER);
  const json = await p.kubectl("label --local -f - absent- -o json", { input: stdout });
  const objects: Json[] = JSON.parse(`[${json.trim().replaceAll("\n}\n{", "},{")}]`);
  return Object.fromEntries(objects.map((object) => [`${object.kind}/${object.metadata.name}`, object]));
}

test.concurrent("a program renders with no cluster and no state, to the same bytes each time", async () => {
  const p = (await cluster.project()).copy("programs/config-group").copy("programs/component");
  const input = "-f index.ts -f manifests";
  const first = await p.ok(`render ${input} --out out`, NO_CLUSTER);
  const files = contents(p, "out");
  const paths = Object.keys(files).filter((path) => path.endsWith(".yaml"));
  expect(paths.filter((path) => path.startsWith("0-crd/"))).toHaveLength(1);
  expect(first.stdout).toBe(paths.map((path) => `rendered out/${path} (new)\n`).join(""));
  expect(existsSync(join(p.dir, ".kdeploy"))).toBe(false);

  const other = p.clone();
  rmSync(join(other.dir, "out"), { recursive: true });
  await other.ok(`render ${input} --out out`, NO_CLUSTER);
  expect(contents(other, "out")).toEqual(files);
  expect((await p.ok(`render ${input}`, NO_CLUSTER)).stdout).toBe(paths.map((path) => files[path]).join("---\n"));
});

test.concurrent("the manual's example prints what it says", async () => {
  const p = (await cluster.project()).copy("nginx");
  const [, args = "", output] =
    /^\$ kdeploy (.*)\n([^`]*)/m.exec(readFileSync(join(ROOT, "docs/render.md"), "utf8")) ?? [];
  expect((await p.ok(args, NO_CLUSTER)).output).toBe(output);
});

test.concurrent("--check finds a stale folder, and the next render fixes it and nothing else", async () => {
  const p = await cluster.project({ "in/a.json": configMap("a"), "in/b.json": configMap("b") });
  expect((await p.kdeploy("render -f in --out out --check")).code).toBe(1);
  expect(existsSync(join(p.dir, "out"))).toBe(false);
  await p.ok("render -f in --out out");
  const original = contents(p, "out")["1-manifest/2-configmap_a.yaml"];
  p.write({ "out/1-manifest/mine.yaml": "mine", "out/README.md": "mine" });
  expect((await p.ok("render -f in --out out --check")).stdout).toBe("out is up to date: 2 files\n");

  p.write({ "out/1-manifest/2-configmap_a.yaml": "edited", "in/b.json": configMap("c") });
  const before = contents(p, "out");
  const check = await p.kdeploy("render -f in --out out --check");
  expect(check.code).toBe(1);
  expect(check.stdout.split("\n").slice(0, 3)).toEqual([
    "different out/1-manifest/2-configmap_a.yaml",
    "missing   out/1-manifest/2-configmap_c.yaml",
    "obsolete  out/1-manifest/2-configmap_b.yaml",
  ]);
  expect(contents(p, "out")).toEqual(before);

  expect((await p.ok("render -f in --out out")).stdout).toContain("removed  out/1-manifest/2-configmap_b.yaml");
  expect(contents(p, "out")).toEqual({
    ".kdeploy-rendered": expect.not.stringContaining("configmap_b"),
    "1-manifest/2-configmap_a.yaml": original,
    "1-manifest/2-configmap_c.yaml": expect.stringContaining("name: c"),
    "1-manifest/mine.yaml": "mine",
    "README.md": "mine",
  });
});

test.concurrent("bad flags, and a folder that is its own input, get clear errors", async () => {
  const p = await cluster.project({ "a.json": configMap("a") });
  expect((await p.kdeploy("render -f a.json --check")).stderr).toContain("--check needs --out");
  expect((await p.kdeploy("render -f a.json --out a.json")).stderr).toContain("cannot use a.json as the folder");
  await p.ok("render -f . -R --out out");
  const again = await p.kdeploy("render -f . -R --out out");
  expect(again.stderr).toContain("out/1-manifest/2-configmap_a.yaml: this input lies in the folder");
  expect(again.code).toBe(1);
});

test.concurrent("strings that YAML would misread come back the same through kubectl", async () => {
  const words = ["on", "y", "No", "0644", "0o644", "1e3", "1_000", "null", "~", "", "12:30:45", "=", " a\n", "a: b"];
  const data = Object.fromEntries([...words.map((word, index) => [`k${index}`, word]), ["on", "a"], ["0644", "b"]]);
  const p = await cluster.project({ "a.json": configMap("a", data) });
  await p.ok("render -f a.json --out out");
  await p.kubectl("apply -f out/1-manifest");
  expect((await p.get("configmap/a")).data).toEqual(data);
});

test.concurrent("a value that only a cluster can give is an error naming both ends", async () => {
  const p = (await cluster.project()).copy("programs/status-flow");
  const status = await p.kdeploy("render --out out", NO_CLUSTER);
  expect(status.code).toBe(1);
  expect(status.stderr).toMatch(
    /index\.ts:11\S* ConfigMap\/links: data\.publicUrl comes from the status of Service\/gateway/,
  );
  expect(existsSync(join(p.dir, "out"))).toBe(false);

  p.write({
    "ip.ts": `${IMPORTS}const db = new k8s.core.v1.Service("db", { metadata: { name: "db" }, spec: { ports: [{ port: 1 }] } });
      new k8s.core.v1.ConfigMap("a", { metadata: { name: "a" }, data: { ip: db.spec.clusterIP.apply((ip) => ip ?? "none") } });
      new k8s.core.v1.ConfigMap("b", { metadata: { name: "b" }, data: { ip: db.spec.apply((spec) => \`\${spec.clusterIP}\`) } });`,
    "get.ts": `${IMPORTS}new k8s.core.v1.ConfigMap("b", { data: k8s.core.v1.ConfigMap.get("a", "a").data });`,
  });
  const ip = await p.kdeploy("render -f ip.ts", NO_CLUSTER);
  expect(ip.stderr).toContain("data.ip comes from what the server fills in on Service/db");
  expect(ip.stderr).toContain("ConfigMap/a");
  expect(ip.stderr).toContain("ConfigMap/b");
  expect((await p.kdeploy("render -f get.ts", NO_CLUSTER)).stderr).toMatch(
    /get\.ts:3.*ConfigMap\/a can only be read from a cluster/,
  );
});

test.concurrent("secret values are refused in any kind of object, until --secrets says what to do", async () => {
  const password = "hunter2-hunter2";
  const p = await cluster.project({
    "kdeploy.yaml": `{name: app, main: index.ts, config: {password: {value: ${password}, secret: true}}}`,
    "index.ts": `${IMPORTS}const password = new kdeploy.Config().requireSecret("password");
      const db = new k8s.core.v1.Secret("db", { metadata: { name: "db" }, stringData: { password } });
      const data = { user: "app", url: kdeploy.interpolate\`db://app:\${password}@db\` };
      new k8s.core.v1.ConfigMap("links", { metadata: { name: "links" }, data }, { dependsOn: [db] });`,
  });
  const leak = new RegExp(`${password}|${btoa(password)}`);
  const refused = await p.kdeploy("render --out out");
  expect(refused.code).toBe(1);
  expect(refused.stderr).toMatch(/Secret\/db: the object holds secret values[\s\S]*ConfigMap\/links: .* in data\.url/);
  expect(refused.output).not.toMatch(leak);
  expect(existsSync(join(p.dir, "out"))).toBe(false);

  await p.ok("render --out out --secrets include");
  expect(contents(p, "out")["1-manifest/2-secret_db.yaml"]).toContain(btoa(password));
  expect(statSync(join(p.dir, "out/1-manifest/2-configmap_links.yaml")).mode & 0o777).toBe(0o600);

  const omitted = await p.ok("render --out out --secrets omit");
  expect(omitted.stderr).toMatch(
    /Secret\/db: the Secret is left out[\s\S]*ConfigMap\/links: the object is written without data\.url/,
  );
  expect(omitted.output + JSON.stringify(contents(p, "out"))).not.toMatch(leak);
  expect(await rendered(p, "--secrets omit")).toEqual({
    "ConfigMap/links": {
      apiVersion: "v1",
      kind: "ConfigMap",
      metadata: { name: "links", labels: {} },
      data: { user: "app" },
    },
  });
});

test.concurrent("options from code and overrides are written where kdeploy reads them back", async () => {
  const p = await cluster.project({
    "kdeploy.yaml": "{name: app, main: index.ts, overrides: [{match: ConfigMap/b, timeout: 90s}]}",
    "index.ts": `${IMPORTS}const a = new k8s.core.v1.ConfigMap("a", { metadata: { name: "a" } }, { protect: true });
      new k8s.core.v1.ConfigMap("b", { metadata: { name: "b" } }, { dependsOn: [a], ignoreChanges: ["data.x"] });`,
  });
  expect((await rendered(p, ""))["ConfigMap/b"].metadata.annotations).toEqual({
    "config.kubernetes.io/depends-on": "ConfigMap/a",
    "kdeploy.dev/ignore-changes": "data.x",
    "kdeploy.dev/timeout": "90s",
  });
  await p.ok("render --out out");
  await p.ok("up -y -f out/1-manifest");
  const destroy = await p.kdeploy("destroy -y");
  expect(destroy.code).toBe(1);
  expect(destroy.output).toMatch(/protect/);
});

const ORDERED = `${IMPORTS}const named = (name: string) => ({ metadata: { name } });
  const pod = (app: string, more = {}) => ({
    selector: { matchLabels: { app } },
    template: { metadata: { labels: { app } }, spec: { containers: [{ name: app, image: "nginx:1.27" }], ...more } },
  });
  new k8s.core.v1.ConfigMap("settings", named("settings"));
  new k8s.core.v1.PersistentVolumeClaim("data", {
    ...named("data"),
    spec: { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "1Gi" } } },
  });
  new k8s.apps.v1.Deployment("db", { ...named("db"), spec: pod("db") });
  const db = new k8s.core.v1.Service("db", { ...named("db"), spec: { selector: { app: "db" }, ports: [{ port: 80 }] } });
  const volumes = [{ name: "a", configMap: { name: "settings" } }, { name: "b", persistentVolumeClaim: { claimName: "data" } }];
  new k8s.apps.v1.Deployment("web", { ...named("web"), spec: pod("web", { volumes }) }, { dependsOn: [db] });`;

test.concurrent("--order depends-on writes the waits that cannot deadlock, and the result deploys", async () => {
  const p = await cluster.project({ "index.ts": ORDERED });
  expect((await p.kdeploy("render -f index.ts --order depends-on")).stderr).toMatch(/has no namespace\n.*Pass -n/);
  const args = `-f index.ts --order depends-on -n ${p.namespace}`;
  const objects = await rendered(p, args);
  const within = `/namespaces/${p.namespace}`;
  expect(objects["Deployment/web"].metadata.annotations).toEqual({
    "config.kubernetes.io/depends-on": `${within}/ConfigMap/settings,${within}/Service/db,apps${within}/Deployment/db`,
  });
  expect(objects["Deployment/db"].metadata.annotations).toBeUndefined();
  await p.ok(`render ${args} --out out`);
  await p.ok("up -y -f out/1-manifest");
  expect((await p.get("deployment/web")).status.availableReplicas).toBe(1);
});

test.concurrent("--order argocd and kapp write the same graph as waves and as change rules", async () => {
  const p = await cluster.project({ "index.ts": ORDERED });
  const waves = Object.entries(await rendered(p, "-f index.ts --order argocd")).map(([ref, { metadata }]) => [
    ref,
    metadata.annotations["argocd.argoproj.io/sync-wave"],
  ]);
  expect(Object.fromEntries(waves)).toEqual({
    "ConfigMap/settings": "0",
    "Deployment/db": "4",
    "Service/db": "4",
    "PersistentVolumeClaim/data": "9",
    "Deployment/web": "9",
  });

  const objects = await rendered(p, "-f index.ts --order kapp");
  const rules = Object.entries(objects["Deployment/web"].metadata.annotations).filter(([name]) => /rule/.test(name));
  expect(rules.map(([, rule]) => rule)).toEqual(
    ["ConfigMap/settings", "Service/db", "Deployment/db"].map(
      (ref) => `upsert after upserting ${objects[ref].metadata.annotations["kapp.k14s.io/change-group.kdeploy"]}`,
    ),
  );
});

test.concurrent("kubectl applies the two folders in turn, whatever the order of the input", async () => {
  const p = await cluster.project();
  const [namespace, group] = [`${p.namespace}-b`, `${p.namespace}.example.com`];
  p.write({
    "in.yaml": `
{apiVersion: v1, kind: Pod, metadata: {name: a, namespace: ${namespace}}, spec: {serviceAccountName: z, containers: [{name: a, image: nginx}]}}
---
{apiVersion: ${group}/v1, kind: Widget, metadata: {name: a, namespace: ${namespace}}}
---
{apiVersion: v1, kind: ServiceAccount, metadata: {name: z, namespace: ${namespace}}}
---
{apiVersion: v1, kind: Namespace, metadata: {name: ${namespace}}}
---
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: {name: widgets.${group}}
spec:
  group: ${group}
  scope: Namespaced
  names: {kind: Widget, plural: widgets}
  versions: [{name: v1, served: true, storage: true, schema: {openAPIV3Schema: {type: object}}}]
`,
  });
  await p.ok("render -f in.yaml --out out");
  await p.established(await p.kubectl("apply -f out/0-crd -o jsonpath={.metadata.name}"));
  expect((await p.kubectl("apply -f out/1-manifest")).trim().split("\n")).toEqual([
    `namespace/${namespace} created`,
    "serviceaccount/z created",
    "pod/a created",
    `widget.${group}/a created`,
  ]);
  await p.kubectl("delete --wait=false -f out/1-manifest -f out/0-crd");
});
