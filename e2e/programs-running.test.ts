// How a user's files are bundled and run, and how their mistakes are reported.
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { planOf } from "./support/objects.js";
import { program } from "./support/programs.js";

const cluster = useCluster();

test.concurrent("a bare folder runs its own modules, npm packages, Node's modules and top-level await", async () => {
  const p = await cluster.project({
    "index.ts": `
      import { readFile } from "node:fs/promises";
      import * as k8s from "kdeploy/kubernetes";
      import * as older from "older";
      import { newer } from "newer";
      import settings from "./lib/settings.json";
      import { Tier, here, required } from "./lib/own.js";
      const data = { tier: Tier[Tier.Gold], text: await readFile(here, "utf8"), older: older.read(), newer, required, ...settings };
      new k8s.core.v1.ConfigMap("c", { metadata: { name: "c" }, data });`,
    "lib/own.ts": `export enum Tier { Gold }
      export const here: string = __dirname + "/note.txt";
      export const required = require("node:path").basename(import.meta.url);`,
    "lib/note.txt": "a note",
    "lib/settings.json": '{"json": "yes"}',
    "node_modules/older/index.js":
      'Object.assign(exports, { read: () => require("fs").readFileSync(__dirname + "/own.txt", "utf8") });',
    "node_modules/older/own.txt": "its own file",
    "node_modules/newer/package.json": '{"type": "module", "exports": {"import": "./main.js"}}',
    "node_modules/newer/main.js": 'export const newer = await Promise.resolve("a module");',
  });
  await p.ok("up --yes -f index.ts");
  expect((await p.get("configmap/c")).data).toEqual({
    tier: "Gold",
    text: "a note",
    older: "its own file",
    newer: "a module",
    required: "own.ts",
    json: "yes",
  });
});

const make = 'new k8s.core.v1.ConfigMap("c", { metadata: { name: "c" } }).metadata.name';
const pause = "await new Promise((resolve) => setTimeout(resolve, 200))";

test.concurrent.each([
  [
    "a default function",
    "index.ts",
    `import * as k8s from "kdeploy/kubernetes"; export default async () => { ${pause}; return { name: ${make} }; };`,
  ],
  ["export =", "index.ts", `import * as k8s from "kdeploy/kubernetes"; export = async () => ({ name: ${make} });`],
  ["CommonJS", "index.js", `const k8s = require("kdeploy/kubernetes"); exports.name = ${make};`],
  [
    "a main() that nobody awaits",
    "index.ts",
    `import * as k8s from "kdeploy/kubernetes"; export const name = "c"; async function main() { ${pause}; ${pause}; ${make}; } main();`,
  ],
  ...Object.entries({
    "a timer": `setTimeout(() => ${make}, 300)`,
    "a command's callback": `require("node:child_process").exec("sleep 0.3", () => ${make})`,
    "an .apply() callback": `kdeploy.output(["c"]).apply(async () => { ${pause}; ${make}; })`,
    "an awaited .apply()": `await new Promise((resolve) => kdeploy.output(1).apply(resolve)); ${make}`,
  }).map(([what, body]) => [what, "index.ts", program(`export const name = "c"; ${body};`)["index.ts"]]),
])("a program may be written with %s", async (_, file, text) => {
  const p = await cluster.project({ [file]: text });
  expect(await planOf(p, `-f ${file}`)).toMatchObject({
    steps: [{ name: "c" }],
    outputs: [{ path: "name", after: "c" }],
  });
});

test.concurrent("what a program prints goes to stderr, in the apply too", async () => {
  const p = await cluster.project({
    ...program(`import "noisy";
      console.log("from the body", kdeploy.runtime.isDryRun(), kdeploy.getStack());
      process.stdout.write("written\\n");
      new k8s.core.v1.Service("s", { spec: { ports: [{ port: 80 }] } }).spec.clusterIP.apply(console.log);`),
    "node_modules/noisy/index.js": 'console.log("from a package");',
  });
  const preview = await p.ok("preview -o json");
  expect(JSON.parse(preview.stdout)).toMatchObject({ summary: { create: 1 }, outputs: [] });
  expect(preview.stderr).toContain("from a package\nfrom the body true default\nwritten\n");

  const up = await p.ok("up --yes -o json");
  for (const line of up.stdout.trim().split("\n")) expect(JSON.parse(line)).toHaveProperty("type");
  expect(up.stderr).toContain("from the body false");
  expect(up.stderr).toContain((await p.list("services"))[0].spec.clusterIP);
});

const service = 'const s = new k8s.core.v1.Service("s", { spec: { ports: [{ port: 80 }] } });';

test.concurrent.each([
  ["a syntax error", "const a = ;", /index\.ts:3:11.*unexpected/s],
  ["a missing package", 'import "left-pad";', /index\.ts:3:8.*could not resolve "left-pad".*npm install/s],
  [
    "another provider",
    'import "@pulumi/aws";',
    /index\.ts:3.*"@pulumi\/aws" is not supported.*Kubernetes objects only/s,
  ],
  ["a missing export", 'import { nothing } from "kdeploy";\nnothing();', /index\.ts:3.*no export named "nothing"/s],
  [
    "a throw in another file",
    'import { fail } from "./lib/é x";\nfail();',
    /lib\/é x\.ts:2:9.*no luck.*Called from index\.ts:4/s,
  ],
  [
    "a kind that is gone",
    "new k8s.apps.v1beta1.Deployment();",
    /index\.ts:3.*v1beta1\.Deployment is not supported.*Use k8s\.apps\.v1\.Deployment/s,
  ],
  ["a rejection that nobody handles", 'Promise.reject(new Error("no luck"));', /index\.ts:3.*no luck/s],
  [
    "a throw in a callback",
    'kdeploy.output(1).apply(() => {\n  throw new Error("no luck");\n});',
    /index\.ts:4:9.*no luck/s,
  ],
  [
    "missing config",
    'new kdeploy.Config().require("size");',
    /index\.ts:3.*config size is not set.*--config size=VALUE/s,
  ],
  [
    "an Output as text",
    `${service}\n"http://" + s.spec.clusterIP;`,
    /index\.ts:4.*used as a plain string.*interpolate/s,
  ],
  [
    "a resource in a callback that goes on to read what the server sets",
    `${service}\ns.metadata.apply((metadata) => [${make}, metadata.uid]);`,
    /index\.ts:4.*inside \.apply\(\) on a value that only the cluster can give/s,
  ],
  [
    "a main() that awaits what only the cluster gives",
    `${service}\n(async () => { await new Promise((resolve) => s.status.apply(resolve)); ${make}; })();`,
    /index\.ts:4.*will ever settle.*\.apply\(\) callback/s,
  ],
  [
    "a name from the cluster",
    `${service}\nnew k8s.core.v1.ConfigMap("c", { metadata: { name: s.spec.clusterIP } });`,
    /index\.ts:4.*only the cluster can give/s,
  ],
  [
    "a timer that never ends",
    `${service}\nsetInterval(() => {}, 100);`,
    /index\.ts:4.*still pending after 10 s.*unref/s,
  ],
  ["a promise that never settles", `${service}\nawait new Promise(() => {});`, /index\.ts:4.*will ever settle/s],
  ["an exit with 0", `${service}\nprocess.exit(0);`, /index\.ts:4.*made the process exit/s],
  [
    "a promise as an option",
    'new k8s.core.v1.ConfigMap("c", {}, { protect: Promise.resolve(true) });',
    /index\.ts:3.*protect must be a plain value/s,
  ],
  ["a thrown object", "throw { code: 5 };", /index\.ts: the program threw \{ code: 5 \}/],
  ["a chart with no name", 'new k8s.helm.v4.Chart("c", {});', /index\.ts:3.*the argument chart is missing/s],
  ["no directory", 'new k8s.kustomize.v2.Directory("d", {});', /index\.ts:3.*the argument directory is missing/s],
  [
    "an object as yaml",
    'new k8s.yaml.v2.ConfigGroup("g", { yaml: {} });',
    /index\.ts:3.*yaml takes text, but got a map/s,
  ],
  ["a misspelt field", '\nnew k8s.core.v1.ConfigMap("c", { date: {} });', /index\.ts:4.*date/s],
  ["a missing file", '\nnew k8s.yaml.v2.ConfigFile("f", { file: "no.yaml" });', /index\.ts:4.*no\.yaml/s],
])("%s is reported at its line, before any write", async (_, body, report) => {
  const p = await cluster.project({
    ...program(body),
    "lib/é x.ts": 'export function fail() {\n  throw new Error("no luck");\n}',
  });
  const { code, stderr } = await p.kdeploy("up --yes");
  expect(stderr).toMatch(report);
  expect(stderr).not.toMatch(/fault in kdeploy|data:text|\n\s+at /);
  expect(code).toBe(1);
  expect(await p.list("services")).toEqual([]);
});

test.concurrent("a resource in a callback that runs only in the apply fails the run", async () => {
  const p = await cluster.project(program(`${service}\ns.status.apply(() => new k8s.core.v1.ConfigMap("c"));`));
  expect(await p.kdeploy("up --yes")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/index\.ts:4.*inside \.apply\(\)/s),
  });
});

test.concurrent("a timer that a callback starts in the apply fails the run at its line", async () => {
  const p = await cluster.project(program(`${service}\ns.status.apply(() => void setTimeout(() => ${make}));`));
  const { code, stderr } = await p.kdeploy("up --yes");
  expect(stderr).toMatch(/error: index\.ts:4.*inside \.apply\(\)/s);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(code).toBe(1);
});

test.concurrent("timers that end, are cleared or are unreferenced do no harm", async () => {
  const p = await cluster.project(
    program(`${make}; setTimeout(() => console.log("late"), 100);
      clearTimeout(setTimeout(() => {}, 60_000)); setInterval(() => {}, 100).unref();`),
  );
  expect(await p.ok("render")).toMatchObject({ stdout: expect.stringContaining("name: c"), stderr: "late\n" });
});

test.concurrent("config that is read as text is what kdeploy.yaml spells", async () => {
  const p = await cluster.project({
    ...program(`const config = new kdeploy.Config();
      console.log(...["tag", "zip", "country"].map((key) => config.get(key)), config.getNumber("tag"), config.getBoolean("country"));
      ${make};`),
    "kdeploy.yaml": "main: index.ts\nconfig: {tag: 1.10, zip: {value: 01234}, country: no}",
  });
  expect((await p.ok("render")).stderr).toBe("1.10 01234 no 1.1 false\n");
});

test.concurrent("a --config that nothing reads is a warning", async () => {
  const p = await cluster.project(program(`new kdeploy.Config().get("replicas"); ${make};`));
  expect((await p.ok("render -c replicas=3")).stderr).toBe("");
  const { stderr } = await p.ok("render -c replicas=3 -c aHVudGVyMg==");
  expect(stderr).toContain("--config number 2 has no effect");
  expect(stderr).not.toContain("aHVudGVy");
});
