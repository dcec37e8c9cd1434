// The package as a user gets it. It is built from a copy, since packing rebuilds the dist/ that other tests run.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import Ajv from "ajv";
import glob from "fast-glob";
import { load } from "js-yaml";
import { beforeAll, expect, test } from "vitest";
import { assertSuccess } from "./support/command.js";
import { type Project, ROOT, useCluster } from "./support/harness.js";
import { program } from "./support/programs.js";
import { followTutorial } from "./support/tutorial.js";

const cluster = useCluster();

/** npm takes everything from the cache that `npm ci` filled. */
const OFFLINE = {
  npm_config_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

async function run(p: Project, command: string, ...args: string[]): Promise<string> {
  return assertSuccess(command, args, await p.spawn(command, args, { env: OFFLINE, input: "" }).done).stdout;
}

const installed = (p: Project, args: string) => run(p, join(p.dir, "node_modules/.bin/kdeploy"), ...args.split(" "));
const tsc = (p: Project, ...args: string[]) => run(p, join(ROOT, "node_modules/.bin/tsc"), ...args);

/** With their versions locked, npm has no need to ask the registry which there are. */
function lockFile(pattern: RegExp): string {
  const { packages } = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8"));
  const locked = Object.entries(packages).filter(([path]) => pattern.test(path));
  return JSON.stringify({ lockfileVersion: 3, packages: { "": {}, ...Object.fromEntries(locked) } });
}

async function install(from: string): Promise<Project> {
  const p = await cluster.project({
    "package.json": '{"private": true, "type": "module"}',
    "package-lock.json": lockFile(/^node_modules\/@?esbuild(\/[^/]+)?$/),
  });
  await run(p, "npm", "install", from);
  return p;
}

/** In a folder and a namespace of its own, with only the installed command. */
async function runsTheTutorial({ dir }: Project): Promise<void> {
  await followTutorial(await cluster.project(), join(dir, "node_modules/.bin"));
}

let source: Project;
let tarball: string;
let packed: Project;

beforeAll(async () => {
  source = await cluster.project();
  const files = execFileSync("git", ["ls-files", "-zco", "--exclude-standard"], { cwd: ROOT, encoding: "utf8" }).split(
    "\0",
  );
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(source.dir, file));
  await run(source, "git", "init", "-q");
  await run(source, "git", "add", "-A");
  await run(
    source,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-qnm",
    "Copy",
  );

  symlinkSync(join(ROOT, "node_modules"), join(source.dir, "node_modules"));
  tarball = join(source.dir, (await run(source, "npm", "pack", "--silent")).trim());
  rmSync(join(source.dir, "node_modules"));
  packed = await install(tarball);
});

test("a build leaves a checkout clean", async () => {
  expect(await run(source, "git", "status", "--porcelain")).toBe("");
});

test("from npm pack, it runs the tutorial and needs only esbuild", async () => {
  await runsTheTutorial(packed);
  expect(readdirSync(join(packed.dir, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
    "@esbuild",
    "esbuild",
    "kdeploy",
  ]);
});

const corpus = process.env.KDEPLOY_CORPUS;

test("the manual's script deploys a set of manifests through the installed engine, and its types are there", async () => {
  cpSync(corpus ? join(corpus, "guestbook") : join(ROOT, "fixtures/project/manifests"), join(packed.dir, "k8s"), {
    recursive: true,
  });
  const [, example] = /```js\n([^`]*(?:`[^`]+)*?)```/.exec(readFileSync(join(ROOT, "docs/engine.md"), "utf8")) ?? [];
  const script = `${example}console.log((await stack.destroy()).status);\n`;
  // A folder of its own, since other tests give the project a kdeploy.yaml.
  packed.write({ "script/deploy.mjs": script.replace('"k8s/"', '"../k8s/"') });
  const { stdout, stderr } = await packed.spawn("sh", ["-c", "cd script && node deploy.mjs"], { input: "" }).done;
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^[1-9] to create\nsucceeded\nsucceeded\n$/), ""]);

  const typeRoots = [join(ROOT, "node_modules/@types")];
  packed.write({
    "script/deploy.mts": script,
    "script/tsconfig.json": config({ module: "NodeNext", types: ["node"], typeRoots }),
  });
  expect(await tsc(packed, "-p", "script")).toBe("");
});

// It installs every development dependency and builds, a second time.
test.runIf(process.env.KDEPLOY_INSTALL_FROM_GIT)(
  "from a git URL, it runs the tutorial and has its types",
  async () => {
    const p = await install(`git+${pathToFileURL(source.dir)}`);
    await runsTheTutorial(p);
    expect(existsSync(join(p.dir, "node_modules/kdeploy/dist/types/sdk/index.d.ts"))).toBe(true);
  },
  600_000,
);

test("a library that imports the installed copy joins a program that another copy runs", async () => {
  packed.write({
    "node_modules/library/package.json": '{"type": "module"}',
    "node_modules/library/index.js": `import * as k8s from "kdeploy/kubernetes";
      export const make = (name, parent) => new k8s.core.v1.ConfigMap("made", { metadata: { name } }, { parent });`,
    ...program(`import { make } from "library";
      const parent = new kdeploy.ComponentResource("t:Parent", "parent");
      export const name = kdeploy.concat(make(kdeploy.output("shared"), parent).metadata.name, "!");`),
  });
  const plan = JSON.parse((await packed.ok("preview -o json")).stdout);
  expect(plan.steps).toMatchObject([{ name: "shared", source: { file: "index.ts", line: 5 } }]);
  expect(plan.outputs).toContainEqual({ path: "name", after: "shared!" });
});

const config = (compilerOptions: object) =>
  JSON.stringify({ compilerOptions: { strict: true, noEmit: true, target: "ES2022", types: [], ...compilerOptions } });

test("its types are precise, refuse mistakes, and need no others", async () => {
  cpSync(join(ROOT, "e2e/typecheck"), join(packed.dir, "typecheck"), { recursive: true });
  await installed(packed, `types -f ${join(ROOT, "fixtures/programs/config-group/manifests")} --out typecheck/crds.ts`);
  packed.write({ "typecheck/tsconfig.json": config({ module: "NodeNext" }) });
  expect(await tsc(packed, "-p", "typecheck")).toBe("");
});

test("the examples type-check", async () => {
  cpSync(join(ROOT, "fixtures/programs"), join(packed.dir, "examples"), { recursive: true });
  const typeRoots = [join(ROOT, "node_modules/@types")];
  packed.write({
    "examples/tsconfig.json": config({ module: "Preserve", types: ["node"], typeRoots, skipLibCheck: true }),
  });
  expect(await tsc(packed, "-p", "examples")).toBe("");
});

test("a second clone of a project from init has its types, its type check and the manual's unit test", async () => {
  await installed(packed, "init started --typescript");
  const clone = await cluster.project({
    "package-lock.json": lockFile(/^node_modules\/(@?(esbuild|typescript)(\/[^/]+)?|@types\/node|undici-types)$/),
    "environment.ts": "export const region = process.env.REGION;",
  });
  cpSync(join(packed.dir, "started"), clone.dir, { recursive: true });
  for (const file of ["kdeploy.yaml", "package.json"])
    expect(readFileSync(join(clone.dir, file), "utf8")).not.toContain(packed.dir);
  await run(clone, "npm", "install", "--ignore-scripts");
  await run(clone, "npm", "run", "typecheck");

  const manual = readFileSync(join(ROOT, "docs/programs.md"), "utf8");
  clone.write({ "index.test.ts": /```ts\n([^`]*"vitest"[^`]*)```/.exec(manual)?.[1] });
  symlinkSync(join(ROOT, "node_modules/vitest"), join(clone.dir, "node_modules/vitest"));
  expect(await run(clone, process.execPath, "node_modules/vitest/vitest.mjs", "run")).toMatch(/Tests.*1 passed/);

  clone.write({
    "index.ts": readFileSync(join(clone.dir, "index.ts"), "utf8").replace(
      "[{ port: 80 }]",
      '[{ port: "80" as string }]',
    ),
  });
  const { code, stderr } = await clone.kdeploy("render");
  expect([code, stderr]).toEqual([1, expect.stringMatching(/index\.ts:\d+:\d+: type error/)]);
});

test("no declaration that programs see says any", () => {
  const folder = join(packed.dir, "node_modules/kdeploy/dist/types/sdk");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".d.ts"));
  const code = (name: string) => readFileSync(join(folder, name), "utf8").replace(/\/\*[\s\S]*?\*\//g, "");
  expect(files).toContain("index.d.ts");
  expect(files.filter((name) => /\bany\b/.test(code(name)))).toEqual([]);
});

const shipped = (file: string) => readFileSync(join(packed.dir, "node_modules/kdeploy", file), "utf8");

test("publint and arethetypeswrong find nothing, in any export", async () => {
  const tool = (name: string, ...args: string[]) => run(source, join(ROOT, "node_modules/.bin", name), ...args);
  expect(await tool("publint", "run", tarball, "--strict")).toContain("All good");
  const subpaths = ["kubernetes/core/v1", "kubernetes/helm/v3", "kubernetes/types/enums"];
  const flags = ["--profile", "esm-only", "--no-definitely-typed", "--include-entrypoints", ...subpaths];
  expect(await tool("attw", tarball, ...flags)).toContain("kdeploy/engine");
});

test("it ships the licences of what it bundles, and of nothing else", () => {
  const notices = shipped("THIRD-PARTY-NOTICES");
  for (const name of ["commander", "js-yaml", "ink", "react", "zod", "undici"])
    expect(notices).toMatch(new RegExp(`^${name} \\d.*\\n\\n[^]{0,200}(Copyright|MIT)`, "m"));
  expect(notices).not.toMatch(/^(vitest|typescript|@pulumi\/\w+) \d/m);
  expect(notices).toMatch(/descriptions\..*The Kubernetes Authors.*Apache License\s+Version 2\.0/s);
});

test("it ships Kubernetes' field descriptions once, in a declaration file", () => {
  const files = glob.sync("dist/**/*", { cwd: join(packed.dir, "node_modules/kdeploy") });
  expect(files.filter((file) => shipped(file).includes("Number of desired pods"))).toEqual([
    "dist/types/sdk/kubernetes/generated/input.d.ts",
  ]);
});

test("it ships the manual, so that its links work", () => {
  const root = join(packed.dir, "node_modules/kdeploy");
  const links = glob
    .sync(["*.md", "docs/*.md"], { cwd: root })
    .flatMap((page) =>
      [...shipped(page).matchAll(/\]\((?!https?:)([^)#\s]+)/g)].map(([, path]) => join(dirname(page), path)),
    );
  expect(links).toContain("docs/deleting.md");
  expect(links.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});

test("the JSON Schema that init names takes the project files that kdeploy takes, and no typo", async () => {
  await installed(packed, "init edited");
  const [, path] =
    /yaml-language-server: \$schema=(.+)/.exec(readFileSync(join(packed.dir, "edited/kdeploy.yaml"), "utf8")) ?? [];
  const validate = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(resolve(packed.dir, "edited", path), "utf8")),
  );
  const files = glob.sync("{fixtures,examples}/**/kdeploy.yaml", { cwd: ROOT, absolute: true });
  expect(files.length).toBeGreaterThan(5);
  expect(files.filter((file) => !validate(load(readFileSync(file, "utf8"))))).toEqual([]);
  expect(
    [{ files: "a.yaml", outputs: null }, { file: ["a.yaml"] }, { overrides: [{ match: "*/*", protect: "yes" }] }].map(
      (one) => validate(one),
    ),
  ).toEqual([true, false, false]);
});
