// Programs on the control plane. How they are bundled and how they fail is in programs-running.test.ts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Project, ROOT, useCluster } from "./support/harness.js";
import { planOf } from "./support/objects.js";
import { program } from "./support/programs.js";

const cluster = useCluster();

const example = async (name: string) => (await cluster.project()).copy(`programs/${name}`);
const outputs = async (p: Project) => JSON.parse((await p.ok("stack output --json")).stdout);
const unchanged = async (p: Project, args = "") => {
  const { code, output } = await p.kdeploy(`preview --detailed-exitcode ${args}`);
  expect(code, output).toBe(0);
};

test.concurrent("nginx deploys and exports its address", async () => {
  const p = await example("nginx");
  await p.ok("up --yes -c replicas=3");
  const [[deployment], [service]] = await Promise.all([p.list("deployments"), p.list("services")]);
  expect(deployment).toMatchObject({ metadata: { name: "nginx-87815bde" }, status: { availableReplicas: 3 } });
  expect(await outputs(p)).toEqual({ url: `http://${service.status.loadBalancer.ingress[0].ip}` });
  await unchanged(p, "-c replicas=3");
  await p.ok("destroy --yes");
  expect(await p.list("deployments,services")).toEqual([]);
});

test.concurrent("a Patch adds its key to a ConfigMap, and takes only that key away", async () => {
  const p = await example("patch");
  await p.kubectl("create configmap dns --from-literal theirs=1");
  await p.ok("up --yes");
  expect((await p.get("configmap/dns")).data).toEqual({ extra: "mine", theirs: "1" });
  await p.ok("destroy --yes");
  expect((await p.get("configmap/dns")).data).toEqual({ theirs: "1" });
});

test.concurrent("a component is used three times, and dependsOn waits for all that is in one", async () => {
  const p = await example("component");
  const plan = await planOf(p);
  expect(plan.summary).toMatchObject({ create: 6, unchecked: 0 });
  expect(plan.steps[0].source).toMatchObject({ file: "app.ts", line: 19 });

  const { stderr } = await p.ok("up --yes");
  const firstOfApi = stderr.search(/(Deployment|Service)\/api-\w+ (?!waits for)/);
  expect(stderr.slice(0, firstOfApi)).toMatch(/Deployment\/cache-\w+ created/);
  expect(stderr.slice(0, firstOfApi)).toMatch(/Service\/cache-\w+ created/);
  const [api, , web] = (await p.list("services")).map(({ metadata }) => metadata.name);
  expect((await p.list("deployments"))[2].spec.template.spec.containers[0].env).toEqual([
    { name: "API", value: `${api}:80` },
  ]);
  expect(await outputs(p)).toEqual({ web: { address: `${web}:80` } });
  await unchanged(p);
});

test.concurrent("a change to an auto-named ConfigMap rolls its Deployment", async () => {
  const p = await example("config-rollout");
  await p.ok("up --yes");
  const [before] = await p.list("pods");
  await unchanged(p);

  p.write({ "default.conf": "server { listen 80; }\n" });
  expect((await planOf(p)).summary).toMatchObject({ create: 0, update: 2, restartsPods: 1 });
  await p.ok("up --yes");
  const running = (await p.list("pods")).filter(({ metadata }) => !metadata.deletionTimestamp);
  expect(running).toHaveLength(1);
  expect(running[0].metadata.uid).not.toBe(before.metadata.uid);
  await unchanged(p);
});

test.concurrent("a ConfigGroup deploys a CRD and its instance, whose default flows on", async () => {
  const p = await example("config-group");
  const backup = (await planOf(p)).steps.find(({ kind }: { kind: string }) => kind === "Backup");
  expect(backup.source).toMatchObject({ file: "manifests/backup.yaml", line: 1 });
  await p.ok("up --yes");
  expect((await p.get("backups.programs.example.com/nightly")).metadata.labels.team).toBe("storage");
  expect((await p.get("configmap/policy")).data).toEqual({ summary: "the last 7 are kept" });
  await unchanged(p);
  await p.ok("destroy --yes");
});

test.concurrent("a status is unknown in the first preview and no change in the second", async () => {
  const p = await example("status-flow");
  expect((await p.ok("preview")).stdout).toContain("data.publicUrl: (known after apply)");
  await p.ok("up --yes");
  const { ip } = (await p.get("service/gateway")).status.loadBalancer.ingress[0];
  expect((await p.get("configmap/links")).data).toEqual({ publicUrl: `https://${ip}`, service: "gateway" });
  expect((await planOf(p)).summary).toMatchObject({ same: 2, unchecked: 0 });
  await unchanged(p);
});

test.concurrent("moving objects from YAML into a program, and renaming things in it, is no change", async () => {
  const p = (await cluster.project()).copy("nginx");
  await p.ok("up --yes");
  const body = (variable: string, name: string) =>
    program(
      `
      const labels = { app: "nginx" };
      const ${variable} = new k8s.apps.v1.Deployment("${name}", {
        metadata: { name: "nginx" },
        spec: { replicas: 2, selector: { matchLabels: labels }, template: { metadata: { labels }, spec: {
          containers: [{ name: "nginx", image: "nginx:1.27", ports: [{ containerPort: 80 }] }] } } },
      });
      const service = new k8s.core.v1.Service("${name}", {
        metadata: { name: ${variable}.metadata.name },
        spec: { type: "LoadBalancer", selector: labels, ports: [{ port: 80 }] },
      });
      export const frontendIp = service.status.loadBalancer.ingress[0].ip;`,
      "nginx",
    );
  await unchanged(p.write(body("deployment", "web")));
  await unchanged(p.write(body("renamed", "other")));
});

test.concurrent("renaming the variable of an auto-named resource is no change", async () => {
  const p = await example("config-rollout");
  await p.ok("up --yes");
  const text = readFileSync(join(p.dir, "index.ts"), "utf8");
  await unchanged(
    p.write({
      "index.ts": `\n\n${text.replace("const site", "const conf").replace("site.metadata", "conf.metadata")}`,
    }),
  );
});

test.concurrent("YAML files and a program share a stack, and depend on each other", async () => {
  const p = await cluster.project({
    ...program(
      `new k8s.core.v1.ConfigMap("c", { metadata: { name: "from-program" } }, { dependsOn: "Service/nginx" });`,
    ),
  });
  p.copy("nginx").write({ "kdeploy.yaml": "name: mixed\nmain: index.ts\nfiles: [nginx.yaml]\n" });
  const { stderr } = await p.ok("up --yes");
  expect(stderr).toMatch(/Service\/nginx created[\s\S]*ConfigMap\/from-program created/);
});

test.concurrent("a field that a controller fills in later is waited for, and one that never comes is named", async () => {
  const p = await cluster.project(
    program(`
      const account = new k8s.core.v1.ServiceAccount("robot");
      const token = new k8s.core.v1.Secret("token", {
        metadata: { name: "token", annotations: { "kubernetes.io/service-account.name": account.metadata.name } },
        type: "kubernetes.io/service-account-token",
      });
      export const home = token.data.apply((data) => Buffer.from(data.namespace, "base64").toString());
      const service = new k8s.core.v1.Service("s", { metadata: { name: "s" }, spec: { type: "LoadBalancer", ports: [{ port: 80 }] } });
      const { hostname } = service.status.loadBalancer.ingress[0];
      export { hostname };
      if (new kdeploy.Config().get("use")) new k8s.core.v1.ConfigMap("c", { metadata: { name: "c" }, data: { hostname } });`),
  );
  const missing = "Service/s has no status.loadBalancer.ingress[0].hostname";
  expect((await p.ok("preview")).output).not.toContain("warning");
  expect((await p.ok("up --yes")).stderr).toContain(missing);
  expect((await p.ok("stack output home --show-secrets")).stdout).toBe(`${p.namespace}\n`);
  expect(await outputs(p)).toEqual({ home: "(secret)" });

  expect(await p.kdeploy("up --yes -c use=yes")).toMatchObject({ code: 1, output: expect.stringContaining(missing) });
  expect(await p.get("configmap/c")).toBeUndefined();
});

test.concurrent("get reads an existing object, and StackReference another stack", async () => {
  const p = await cluster.project(
    program(
      `new k8s.core.v1.ConfigMap("c", { metadata: { name: "base" }, data: { tier: "gold" } });
      export const region = "eu";
      export const key = kdeploy.secret("swordfish");`,
      "base",
    ),
  );
  await p.ok("up --yes");
  const app = p.clone().write(
    program(
      `
      const base = new kdeploy.StackReference("base");
      const existing = k8s.core.v1.ConfigMap.get("base", kdeploy.getProject() === "app" ? "base" : "");
      new k8s.core.v1.ConfigMap("c", {
        metadata: { name: kdeploy.interpolate\`app-\${await base.requireOutputValue("region")}-\${existing.data.tier}\` },
        data: { key: base.requireOutput("key") },
      });`,
      "app",
    ),
  );
  expect((await app.ok("up --yes")).output).not.toContain("swordfish");
  expect((await p.get("configmap/app-eu-gold")).data).toEqual({ key: "swordfish" });
  expect(readFileSync(join(app.dir, ".kdeploy/app.json"), "utf8")).not.toContain("swordfish");

  await p.kubectl("delete configmap base");
  expect(await app.kdeploy("preview")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/index\.ts:5[\s\S]*ConfigMap\/base does not exist/),
  });
});

const CHART = {
  "app/chart/Chart.yaml": "apiVersion: v2\nname: chart\nversion: 1.0.0\n",
  "app/chart/templates/service.yaml":
    "apiVersion: v1\nkind: Service\nmetadata:\n  name: {{ .Release.Name }}\nspec:\n  ports: [{port: {{ .Values.port }} }]\n",
};

test.concurrent("charts, kustomizations, files and text are found from the program's folder", async () => {
  const map = (name: string) => `{apiVersion: v1, kind: ConfigMap, metadata: {name: ${name}}}`;
  const p = await cluster.project({
    ...CHART,
    "app/base/kustomization.yaml": "namePrefix: k-\nresources: [map.yaml]\n",
    "app/base/map.yaml": map("kustomized"),
    "app/file.yaml": map("file"),
    "app/index.ts": program(`
      const chart = new k8s.helm.v4.Chart("web", { chart: "chart", values: { port: kdeploy.output(81) } });
      const release = new k8s.helm.v3.Release("db", { chart: "./chart", values: { port: 82 } });
      new k8s.kustomize.v2.Directory("base", { directory: "base" });
      new k8s.yaml.v2.ConfigFile("file", { file: "file.yaml" });
      const web = chart.getResource("v1/Service", "web").spec.clusterIP;
      const db = k8s.core.v1.Service.get("db", kdeploy.interpolate\`\${release.status.namespace}/\${release.status.name}\`);
      new k8s.yaml.v2.ConfigGroup("mix", {
        yaml: "${map("text")}",
        objs: [{ apiVersion: "v1", kind: "ConfigMap", metadata: { name: "object" }, data: { web, db: db.spec.clusterIP } }],
      });`)["index.ts"],
  });
  await p.ok("up --yes -f app/index.ts");
  const [db, web] = await p.list("services");
  expect([web.spec.ports[0].port, db.spec.ports[0].port]).toEqual([81, 82]);
  expect((await p.get("configmap/object")).data).toEqual({ web: web.spec.clusterIP, db: db.spec.clusterIP });
  for (const name of ["k-kustomized", "file", "text"]) expect(await p.get(`configmap/${name}`), name).toBeDefined();
  await unchanged(p, "-f app/index.ts");
});

test("each example in the docs is part of a program that is deployed here", () => {
  const folder = join(ROOT, "fixtures/programs");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.(ts|yaml)$/.test(name));
  const sources = names.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");
  const docs = ["programs.md", "from-pulumi.md"]
    .map((name) => readFileSync(join(ROOT, "docs", name), "utf8"))
    .join("\n");
  const examples = [...docs.matchAll(/^```(?:ts|yaml)\n(.*?)^```/gms)].map(([, text = ""]) => text);
  expect(examples.length).toBeGreaterThan(0);
  // package.test.ts runs the unit test from the page itself.
  expect(examples.filter((text) => !sources.includes(text) && !text.includes('"vitest"'))).toEqual([]);
});
