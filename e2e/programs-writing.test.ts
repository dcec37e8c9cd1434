// What helps a program's author: the type check, exported resources, and manifests for a unit test.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openStack } from "../dist/engine.js";
import { type Files, ROOT, useCluster } from "./support/harness.js";
import { planOf } from "./support/objects.js";
import { program } from "./support/programs.js";

const cluster = useCluster();

async function withTypeScript(files: Files) {
  const p = await cluster.project(files);
  mkdirSync(join(p.dir, "node_modules"));
  symlinkSync(join(ROOT, "node_modules/typescript"), join(p.dir, "node_modules/typescript"));
  return p;
}

const reading = (field: string) =>
  program(`import { db } from "./db.js";
    new k8s.core.v1.ConfigMap("app", { metadata: { name: "app" }, data: { url: "postgres://" + db.${field} } });
    kdeploy.output(process.pid + __dirname).apply((text) => text);
    class Part extends kdeploy.ComponentResource { constructor() { super("t:Part", "part"); this.registerOutputs(); } }
    const narrowed = (result: { ok: true } | { ok: false; why: string }) => (result.ok ? "" : result.why);`);
const DB = { "db.ts": 'export const db = { host: "db" };', "unrelated.ts": "export const wrong: number = 'text';" };
const tsconfig = (more = {}) =>
  JSON.stringify({ compilerOptions: { strict: true, module: "preserve", types: [] }, ...more });

test.concurrent.each([
  ["a tsconfig.json", { "tsconfig.json": tsconfig() }],
  ["a tsconfig.json that leaves the program out", { "tsconfig.json": tsconfig({ include: ["unrelated.ts"] }) }],
  ["no tsconfig.json", {}],
  [
    "options that tsc refuses",
    { "tsconfig.json": '{"compilerOptions": {"moduleResolution": "node", "types": ["absent"]}}' },
  ],
  ["a syntax error elsewhere", { "tsconfig.json": tsconfig(), "unrelated.ts": "const x = ;" }],
])("with %s, a type error stops a run, but one elsewhere or a missing declaration does not", async (_, config) => {
  const p = await withTypeScript({ ...reading("hots"), ...DB, ...config });
  for (const command of ["up --yes", "preview", "render"]) {
    const { code, stderr } = await p.kdeploy(command);
    expect([code, stderr.match(/^error.*/gm)]).toEqual([
      1,
      [expect.stringMatching(/^error: index\.ts:4:\d+: type error TS\d+: Property 'hots' does not exist/)],
    ]);
  }
  expect(await p.get("configmap/app")).toBeUndefined();
  await p.write(reading("host")).ok("up --yes");
  expect((await p.get("configmap/app")).data).toEqual({ url: "postgres://db" });
});

test.concurrent("a run that changes nothing does not start tsc, and a tsc that crashes stops a run", async () => {
  const p = await cluster.project({ ...reading("host"), ...DB });
  await p.ok("up --yes");
  p.write({
    "node_modules/typescript/package.json": '{"version": "5.9.0", "bin": {"tsc": "tsc.cjs"}}',
    "node_modules/typescript/tsc.cjs": 'require("fs").writeFileSync("started", ""); process.exit(9);',
  });
  await p.ok("up --yes");
  expect(existsSync(join(p.dir, "started"))).toBe(false);
  const changed = await p.write(reading("host + 1")).kdeploy("up --yes");
  expect(changed).toMatchObject({ code: 1, stderr: expect.stringContaining("tsc failed") });
});

test.concurrent("an exported resource has its live fields, and only its secret values are masked", async () => {
  const p = await cluster.project(
    program(
      `export const service = new k8s.core.v1.Service("db", { metadata: { name: "db" }, spec: { ports: [{ port: 5432 }] } });
      export const login = new k8s.core.v1.Secret("login", { metadata: { name: "login" }, stringData: { password: "hunter2hunter2" } });`,
      "db",
    ),
  );
  const up = await p.ok("up --yes");
  const { service, login } = JSON.parse((await p.ok("stack output --json")).stdout);
  const { clusterIP } = (await p.get("service/db")).spec;
  expect(service).toMatchObject({ id: `${p.namespace}/db`, kind: "Service", spec: { clusterIP } });
  expect(login).toMatchObject({ metadata: { name: "login" }, data: { password: "(secret)" } });
  const shown = up.stdout + up.stderr + readFileSync(join(p.dir, ".kdeploy/db.json"), "utf8");
  expect(shown).not.toMatch(/hunter2|aHVudGVyMm/);
  expect((await planOf(p)).outputs).toEqual([]);

  p.write(
    program(
      `const db = new kdeploy.StackReference("db"), login = db.requireOutput("login");
      new k8s.core.v1.ConfigMap("app", {
        metadata: { name: login.metadata.name },
        data: { host: db.requireOutput("service").spec.clusterIP, password: login.stringData.password },
      });`,
      "app",
    ),
  );
  const { stdout } = await p.ok("preview --verbose -o json");
  expect(stdout).toContain(clusterIP);
  expect(stdout).not.toContain("hunter2");
  await p.ok("up --yes");
  expect((await p.get("configmap/login")).data).toEqual({ host: clusterIP, password: "hunter2hunter2" });
});

test.concurrent("manifests() needs no cluster, even for random values, other stacks and existing objects", async () => {
  const p = await cluster.project(
    program(`import { RandomPassword } from "kdeploy/random";
      const service = new k8s.core.v1.Service("s", { spec: { ports: [{ port: 80 }] } });
      new k8s.core.v1.ConfigMap("c", { data: {
        address: service.spec.clusterIP,
        password: new RandomPassword("p", { length: 12 }).result,
        region: k8s.core.v1.ConfigMap.get("about", "kube-public/about").data.region,
        domain: new kdeploy.StackReference("platform").requireOutput("domain"),
      } });`),
  );
  const stack = await openStack({ cwd: p.dir, kubeConfig: p.kubeconfig });
  await expect(stack.manifests()).rejects.toThrow("can only be read from a cluster");
  const given = {
    existing: [{ apiVersion: "v1", kind: "ConfigMap", metadata: { name: "about" }, data: { region: "north" } }],
    stackOutputs: { platform: { domain: "shop.test" } },
  };
  const data = { address: "(known after apply)", password: "(secret)", region: "north", domain: "shop.test" };
  expect((await stack.manifests(given))[1].data).toEqual(data);
  expect((await stack.manifests({ ...given, showSecrets: true }))[1].data.password).toHaveLength(12);
});

const MAP =
  "const map = (name, data) => new k8s.core.v1.ConfigMap(name, { metadata: { name }, data }), base = map('base', { a: '1' });";

test.concurrent.each([
  ["catches the refusal", "base.data.apply((data) => { try { map('want', { v: data.b ?? 'x' }); } catch {} });"],
  [
    "runs only in the apply",
    "new k8s.core.v1.Service('s', { spec: { ports: [{ port: 80 }] } }).spec.clusterIP.apply((ip) => map('want', { ip }));",
  ],
])("an object that moves into a late callback is not pruned, though the callback %s", async (_, body) => {
  const p = await cluster.project(program(`${MAP} map("want");`));
  await p.ok("up --yes");
  const { code, stderr } = await p.write(program(`${MAP} ${body}`)).kdeploy("up --yes");
  expect([code, stderr]).toEqual([1, expect.stringContaining("cannot create a resource")]);
  expect(await p.get("configmap/want")).toBeDefined();
});

test.concurrent("render refuses a callback that stops on a field which the program has not written", async () => {
  const body = (key: string) => program(`${MAP} base.data.apply((data) => map("want", { v: data.${key} ?? "x" }));`);
  const p = await cluster.project(body("b"));
  expect(await p.kdeploy("render")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/index\.ts:3.* b is read/),
  });
  expect((await p.write(body("a")).ok("render")).stdout).toContain("name: want");
});

test.concurrent("a secret that is awaited, is a prefix or lies in an exported group's text does not show", async () => {
  const p = await cluster.project(
    program(`import { RandomPet } from "kdeploy/random"; ${MAP}
      export const plain = await new Promise((resolve) => kdeploy.secret("hunter2hunter2").apply(resolve));
      map("want", { plain });
      export const pet = new RandomPet("pet", { prefix: kdeploy.secret("hunter3hunter3") }).id;
      export const group = new k8s.yaml.v2.ConfigGroup("g", { yaml: "{apiVersion: v1, kind: Secret, metadata: {name: s}, stringData: {pin: hunter}}" });`),
  );
  const { output } = await p.ok("up --yes --details");
  expect(output + (await p.ok("stack export")).stdout).not.toContain("hunter");
  expect((await p.get("configmap/want")).data).toEqual({ plain: "hunter2hunter2" });
});

test.concurrent("an exported Deployment is unchanged after its run, and under --state file only its secrets are withheld", async () => {
  const p = await cluster.project(
    program(
      `const labels = { app: "a" }, containers = [{ name: "c", image: "nginx:1.27" }];
      export const app = new k8s.apps.v1.Deployment("a", {
        metadata: { name: "a", annotations: { token: kdeploy.secret("hunter2hunter2") } },
        spec: { selector: { matchLabels: labels }, template: { metadata: { labels }, spec: { containers } } },
      });`,
      "a",
    ),
  );
  await p.ok("up --yes --state file");
  expect((await planOf(p, "--state file")).outputs).toEqual([]);
  const reader = (field: string) =>
    program(`${MAP} map("copy", { v: new kdeploy.StackReference("a").getOutput("app").metadata.${field} });`, "b");
  expect((await p.write(reader("annotations.token")).kdeploy("up --yes --state file")).stderr).toContain(
    "cannot be read",
  );
  await p.write(reader("name")).ok("up --yes --state file");
  expect((await p.get("configmap/copy")).data).toEqual({ v: "a" });
});
