// A Provider with renderYamlToDirectory under `up`: its files are kept beside the objects that are deployed.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Project, useCluster } from "./support/harness.js";
import { planOf } from "./support/objects.js";
import { pulumiProgram, TINY_CHART } from "./support/programs.js";
import { refusal } from "./support/safety.js";

const cluster = useCluster();

const project = (body: string) => ({
  "Pulumi.yaml": "name: web\nruntime: nodejs\n",
  "index.ts": pulumiProgram(`const provider = new k8s.Provider("files", { renderYamlToDirectory: "out" });\n${body}`),
});
const map = (name: string, value: string, options = "") =>
  `new k8s.core.v1.ConfigMap("${name}", { metadata: { name: "${name}" }, data: { a: ${value} } }, { ${options} });`;
const pathOf = (p: Project, name: string, kind = "configmap") =>
  `out/1-manifest/v1-${kind}-${p.namespace}-${name}.yaml`;
const read = (p: Project, path: string) => readFileSync(join(p.dir, path), "utf8");
const listed = (p: Project, folder = "out/1-manifest") => readdirSync(join(p.dir, folder));
const stepsOf = async (p: Project) =>
  (await planOf(p)).steps.map(({ action, name, file }) => `${action} ${file ? "file " : ""}${name}`).sort();

test.concurrent("files are previewed, written, updated, restored, rolled back and removed", async () => {
  const body = (value: string, more = "") =>
    project(`const kept = ${map("kept", `"${value}"`, "provider")} ${more}
      ${map("live", "kept.metadata.name", "dependsOn: [kept]")}
      export const name = kept.metadata.name;`);
  const p = await cluster.project(body("one", map("gone", '"1"', "provider")));
  expect(await stepsOf(p)).toEqual(["create file gone", "create file kept", "create live"]);
  expect((await p.ok("preview -o markdown")).stdout).toContain(`+ create  file ${pathOf(p, "kept")}`);
  expect(existsSync(join(p.dir, "out"))).toBe(false);

  expect((await p.ok("up --yes")).stdout).toMatch(/3 created.*name: kept/s);
  expect([listed(p, "out"), listed(p, "out/0-crd")]).toEqual([["0-crd", "1-manifest"], []]);
  expect([(await p.get("configmap/live")).data.a, await p.get("configmap/kept")]).toEqual(["kept", undefined]);
  await p.ok("preview --detailed-exitcode");
  rmSync(join(p.dir, pathOf(p, "kept")));
  expect((await p.kdeploy("preview --detailed-exitcode")).code).toBe(2);
  await p.ok("up --yes");

  p.write({ ...body("two"), "out/1-manifest/theirs.yaml": "# not the stack's\n" });
  expect(await stepsOf(p)).toEqual(["delete file gone", "same live", "update file kept"]);
  await p.ok("up --yes --target ConfigMap/live");
  expect(read(p, pathOf(p, "kept"))).toContain("a: one");
  await p.ok("up --yes");
  expect([read(p, pathOf(p, "kept")).includes("a: two"), listed(p).length]).toEqual([true, 2]);
  expect((await p.ok("render")).stderr).toContain("render leaves it alone");
  expect((await p.ok("stack diff")).stdout).toContain(`update  file ${pathOf(p, "kept")}`);
  await p.ok("rollback --yes");
  expect([read(p, pathOf(p, "kept")).includes("a: one"), listed(p).length]).toEqual([true, 3]);
  await p.ok("destroy --yes");
  expect(listed(p)).toEqual(["theirs.yaml"]);
});

test.concurrent.for(["cluster", "file"])("secrets reach only the file, with the state in the %s", async (state) => {
  const body = (value: string) =>
    project(`new k8s.core.v1.Secret("db", { metadata: { name: "db" }, stringData: { key: "${value}" } }, { provider });
      ${map("url", `pulumi.secret("${value}-too")`, "provider")}`);
  const p = await cluster.project();
  let seen = "";
  for (const files of [body("sesame-one"), body("sesame-two"), project(map("url", '"plain"', "provider"))]) {
    seen +=
      (await p.write(files).ok(`preview --state ${state} --details --out plan.json`)).output + read(p, "plan.json");
    seen += (await p.ok(`up --yes --state ${state} --plan plan.json`)).output;
    for (const file of readdirSync(join(p.dir, ".kdeploy"), { recursive: true, withFileTypes: true }))
      if (file.isFile()) seen += readFileSync(join(file.parentPath, file.name), "utf8");
    seen += JSON.stringify(await p.list("configmaps"));
    if (listed(p).length === 1) continue;
    expect(read(p, pathOf(p, "url"))).toMatch(/sesame-\w+-too/);
    expect(statSync(join(p.dir, pathOf(p, "db", "secret"))).mode & 0o777).toBe(0o600);
  }
  expect(seen).toContain("(secret) changed");
  expect(seen).not.toMatch(/sesame|c2VzYW1l/);
});

test.concurrent("an object that moves to a file stays in the cluster, and is adopted when it moves back", async () => {
  const p = await cluster.project(project(map("app", '"1"', "protect: true")));
  await p.ok("up --yes");
  const { uid } = (await p.get("configmap/app")).metadata;
  expect((await p.write(project(map("app", '"1"', "provider, protect: true"))).ok("up --yes")).stdout).toContain(
    "stays in the cluster: it is now rendered to a file",
  );
  expect(await refusal(p, "destroy --yes")).toContain("is protected, and its file would be deleted");
  await p.write(project(map("app", '"1"'))).ok("up --yes");
  expect([(await p.get("configmap/app")).metadata.uid, listed(p)]).toEqual([uid, []]);
});

test.concurrent("a value that only a cluster gives is refused in both directions, before any write", async () => {
  const service = (options: string) =>
    `const db = new k8s.core.v1.Service("db", { metadata: { name: "db" }, spec: { ports: [{ port: 1 }] } }, { ${options} });`;
  const p = await cluster.project(project(service("") + map("app", "db.spec.clusterIP", "provider")));
  expect(await refusal(p)).toMatch(/data\.a comes from .*Service\/db, which only a cluster can give/);
  p.write(project(service("provider") + map("app", "db.spec.clusterIP")));
  expect(await refusal(p)).toMatch(/data\.a comes from .*Service\/db, which is only rendered to a file/);
  expect([existsSync(join(p.dir, "out")), await p.get("service/db")]).toEqual([false, undefined]);
  await p
    .write(
      project(
        `${service("provider")} ${map("app", "db.spec.ports[0].port.apply(String)")} export const ip = db.spec.clusterIP;`,
      ),
    )
    .ok("up --yes");
  expect((await p.get("configmap/app")).data.a).toBe("1");
});

test.concurrent("Pulumi's file is adopted, another is in the way, and a saved plan holds for files", async () => {
  const p = await cluster.project(project(map("app", '"1"', "provider")));
  const path = pathOf(p, "app");
  expect(await refusal(p.write({ [path]: "notes\n" }))).toContain("the file is in the way");
  p.write({ [path]: 'apiVersion: v1\ndata:\n  a: "0"\nkind: ConfigMap\nmetadata:\n  name: app\n' });
  expect(await stepsOf(p)).toEqual(["adopt file app"]);
  await p.ok("preview --out plan.json");
  p.write(project(map("app", '"2"', "provider")));
  expect(await refusal(p, "up --yes --plan plan.json")).toMatch(/app\.yaml.*has changed in the input/s);
  await p.ok("up --yes");
  p.write({ [path]: "notes\n" });
  await p.ok("destroy --yes");
  expect(read(p, path)).toBe("notes\n");
});

test.concurrent("an automatic name is taken from Pulumi's file, unless two files could be meant", async () => {
  const p = await cluster.project(
    project(`const auto = new k8s.core.v1.ConfigMap("auto", {}, { provider });
      ${map("reader", "auto.metadata.name", "provider")}`),
  );
  const left = (name: string) => ({
    [pathOf(p, name)]:
      `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: ${name}, annotations: {pulumi.com/autonamed: "true"}}\n`,
  });
  p.write({ ...left("auto-1a2b3c4d"), ...left("auto-5e6f7a8b") });
  expect(await refusal(p)).toContain("as auto-1a2b3c4d or auto-5e6f7a8b");
  rmSync(join(p.dir, pathOf(p, "auto-5e6f7a8b")));
  await p.ok("up --yes");
  expect(await stepsOf(p)).toEqual(["same file auto-1a2b3c4d", "same file reader"]);
  expect(read(p, pathOf(p, "reader"))).toContain("a: auto-1a2b3c4d");
});

test.concurrent("a file that depends on a deployed object waits for it, and no other file does", async () => {
  const p = await cluster.project(
    project(`const never = ${map("never", '"1"', 'waitFor: "condition=Ready", timeout: "1s"')}
      ${map("early", '"1"', "provider")} ${map("late", '"1"', "provider, dependsOn: [never]")}`),
  );
  expect((await p.kdeploy("up --yes")).stdout).toContain("Timed out");
  expect(listed(p).map((name) => `out/1-manifest/${name}`)).toEqual([pathOf(p, "early")]);
});

test.concurrent("a folder that render keeps is refused, and a retained file stays", async () => {
  const p = await cluster.project(project(map("app", '"1"', "provider, retainOnDelete: true")));
  await p.ok("render");
  expect(await refusal(p)).toContain("`kdeploy render` keeps this folder");
  rmSync(join(p.dir, "out"), { recursive: true });
  await p.ok("up --yes");
  await p.ok("destroy --yes");
  expect(listed(p)).toHaveLength(1);
});

test.concurrent("a chart's files make no release and run no hook, and have hooks only with includeHooks", async () => {
  const hook = (event: string) => ({
    [`chart/templates/${event}.yaml`]: `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: ${event}, annotations: {helm.sh/hook: ${event}}}\n`,
  });
  const chart = (args: string, options: string) =>
    project(`new k8s.helm.v4.Chart("web", { chart: "./chart", ${args} }, { ${options} });`);
  const p = await cluster.project({ ...TINY_CHART, ...hook("pre-delete"), ...hook("test"), ...chart("", "") });
  await p.ok("up --yes");
  await p.write(chart("", "provider")).ok("up --yes");
  expect([listed(p).length, await p.get("configmap/pre-delete")]).toEqual([1, undefined]);
  expect(await p.get("configmap/web")).toBeDefined();
  await p.write(chart("includeHooks: true", "provider")).ok("up --yes");
  expect(listed(p).map((name) => `out/1-manifest/${name}`)).toEqual([pathOf(p, "pre-delete"), pathOf(p, "web")]);
  expect(await p.list("secrets", "owner=helm")).toEqual([]);
  await p.ok("preview --detailed-exitcode");
});

test.concurrent("a new random value does not overwrite the one in a file that is adopted", async () => {
  const body = (options: string) =>
    project(`import { RandomPassword } from "@pulumi/random";
      ${map("app", `new RandomPassword("p", { length: 16 }, { ${options} }).result`, "provider")}`);
  const p = await cluster.project(body(""));
  p.write({
    [pathOf(p, "app")]: "{apiVersion: v1, kind: ConfigMap, metadata: {name: app}, data: {a: Zx81kLmq0PwB77aa}}",
  });
  expect(await refusal(p)).toMatch(/overwrites the live data\.a.*import/s);
  await p.write(body('import: "Zx81kLmq0PwB77aa"')).ok("up --yes");
  expect(read(p, pathOf(p, "app"))).toContain("Zx81kLmq0PwB77aa");
});

test.concurrent("ignoreChanges keeps a file's value", async () => {
  const body = (value: string) => project(map("app", value, 'provider, ignoreChanges: ["data.a"]'));
  const p = await cluster.project(body('"first"'));
  await p.ok("up --yes");
  await p.write(body('"second"')).ok("up --yes");
  expect(read(p, pathOf(p, "app"))).toContain("a: first");
});
