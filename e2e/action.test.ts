import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { load } from "js-yaml";
import { expect, type TestContext, test } from "vitest";
import { GitHub, TOKEN } from "./support/github.js";
import { type Files, type Json, KDEPLOY, ROOT, useCluster } from "./support/harness.js";

const cluster = useCluster();

const PASSWORD = "correct-horse-battery";
const AWKWARD = "one\nEOF\nchanges=forged\n::error::forged\n```\n$(touch pwned)";

const objects = (colour: string, annotations = {}) =>
  [
    { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "a", annotations }, data: { colour, note: AWKWARD } },
    { apiVersion: "v1", kind: "Secret", metadata: { name: "db" }, stringData: { password: PASSWORD } },
  ]
    .map((object) => JSON.stringify(object))
    .join("\n---\n");

const PROJECT = {
  "app.yaml": objects("teal"),
  "kdeploy.yaml": `
name: shop
files: [app.yaml]
outputs:
  colour: {from: ConfigMap/a, path: "{.data.colour}"}
  note: {from: ConfigMap/a, path: "{.data.note}"}
  password: {from: Secret/db, path: "{.data.password}"}
stacks: {default: {}, prod: {}}
`,
};

async function setUp({ onTestFinished }: TestContext, files: Files = PROJECT) {
  const github = await new GitHub().listen();
  onTestFinished(() => github.close());
  return { github, project: await cluster.project(files) };
}

/** The YAML examples of docs/ci.md, by the file name in their first line. */
function example(name: string): Json {
  const blocks = readFileSync(join(ROOT, "docs/ci.md"), "utf8").split("```");
  return load(blocks.find((block) => block.startsWith(`yaml\n# ${name}\n`))?.slice("yaml".length) ?? "");
}

test.concurrent("previews, then deploys once, with one comment, a summary and the open outputs", async (context) => {
  const { github, project } = await setUp(context);
  const preview = await github.run(project, {});
  expect(preview).toMatchObject({ code: 0, outputs: { changes: "true" } });
  expect(preview.summary).toContain("2 to create");
  expect(github.comments[0]?.body).toContain(preview.summary.trim());
  expect(await project.get("configmap/a")).toBeUndefined();

  const up = await github.run(project, { command: "up" });
  const open = { colour: "teal", note: AWKWARD };
  expect(up.code).toBe(0);
  expect(up.outputs).toEqual({ ...open, outputs: JSON.stringify(open), "exit-code": "0" });
  expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("2 created")]);
  expect(JSON.parse((await project.ok("stack history -o json")).stdout).history).toHaveLength(1);
  for (const text of [preview.output, preview.summary, up.output, up.summary, JSON.stringify(github.comments)]) {
    expect(text).not.toMatch(new RegExp(`${PASSWORD}|${btoa(PASSWORD)}|${TOKEN}|^\\s*::error::`, "m"));
  }

  expect(await github.run(project, {})).toMatchObject({ code: 0, outputs: { changes: "false" } });
  expect((await github.run(project, { command: "destroy" })).code).toBe(0);
  expect(await project.get("configmap/a")).toBeUndefined();
});

test.concurrent("finds its comment on a later page, and leaves a person's copy and another stack's alone", async (context) => {
  const { github, project } = await setUp(context);
  await github.run(project, {});
  const body = github.comments[0]?.body ?? "";
  const copies = Array.from({ length: 120 }, (_, index) => ({
    id: 1000 + index,
    body,
    user: { login: "reviewer", type: "User" as const },
  }));
  github.comments.unshift(...copies);
  await github.run(project, { stack: "prod" });
  await github.run(project.write({ "app.yaml": objects("plum") }), {});
  expect(github.comments).toHaveLength(122);
  expect(github.comments.filter((comment) => comment.body.includes("plum")).map(({ id }) => id)).toEqual([1]);
});

test.concurrent("passes inputs as data, and leaves no kubeconfig behind", async (context) => {
  const name = "-$(touch pwned); `touch pwned` 'a b'.yaml";
  const { github, project } = await setUp(context, { [`deploy/${name}`]: objects("teal") });
  const inputs = { command: "up", "working-directory": "deploy", files: name, args: "--timeout 5m\n--state file" };
  const kubeconfig = readFileSync(project.kubeconfig, "utf8");
  const env = { KUBECONFIG: join(project.dir, "absent") };
  const run = await github.run(project, { ...inputs, kubeconfig }, { env, event: {} });
  expect(run).toMatchObject({ code: 0, outputs: { outputs: "{}" } });
  expect(await project.get("configmap/a")).toBeDefined();
  expect(readdirSync(join(project.dir, "deploy")).sort()).toEqual([name, ".kdeploy"]);
  expect(readdirSync(run.temp).sort()).toEqual(["event.json", "output", "summary"]);
  expect(github.comments).toEqual([]);

  const refused = await github.run(project, { command: "up; touch pwned" });
  expect(refused).toMatchObject({ code: 1, stdout: expect.stringMatching(/^::error.*"command" must be/) });
});

test.concurrent("an input that is given but empty is an error, as a missing secret makes it", async (context) => {
  const { github, project } = await setUp(context);
  for (const name of ["kubeconfig", "stack", "context", "images"]) {
    const run = await github.run(project, { command: "up", [name]: "" });
    expect(run).toMatchObject({ code: 1, stdout: expect.stringContaining(`The input "${name}" is empty`) });
  }
  expect(await project.get("configmap/a")).toBeUndefined();
});

test.concurrent("reports an error in the comment and fails, but passes when only the comment fails", async (context) => {
  const { github, project } = await setUp(context, { ...PROJECT, "app.yaml": objects("teal").replace("data", "dat") });
  expect(await github.run(project, { command: "up" })).toMatchObject({ code: 1, outputs: { "exit-code": "1" } });
  expect(github.comments[0]?.body).toMatch(/kdeploy stopped[\s\S]*app\.yaml:1/);

  github.readOnly = true;
  const fork = await github.run(project.write(PROJECT), {});
  expect(fork).toMatchObject({ code: 0, stdout: expect.stringMatching(/^::warning.*pull-requests: write/m) });
  expect(fork.summary).toContain("2 to create");
});

test.concurrent("a cancelled job stops the deploy, reports it and frees the lock", async (context) => {
  const never = { "kdeploy.dev/wait-for": "jsonpath={.data.never}" };
  const { github, project } = await setUp(context, { ...PROJECT, "app.yaml": objects("teal", never) });
  const running = github.start(project, { command: "up" });
  await running.waitFor("… ConfigMap/a");
  running.child.kill("SIGINT");
  expect(await running.done).toMatchObject({ code: 130, summary: expect.stringContaining("interrupted") });
  await project.write(PROJECT).ok("up --yes");
});

test.concurrent("builds itself in a checkout that has no bundle and no dependencies", async (context) => {
  const { github, project } = await setUp(context);
  const root = join(project.dir, "../checkout");
  cpSync(ROOT, root, { recursive: true, filter: (path) => !/^(node_modules|dist|\.git)$/.test(relative(ROOT, path)) });
  // Tests reach no registry, so this npm installs by linking to the packages that are already here.
  const bin = join(project.dir, "../bin");
  mkdirSync(bin);
  const npm = `#!/bin/sh\ntest "$1 $2" = "ci --include=dev" && ln -s "$PACKAGES" node_modules\n`;
  writeFileSync(join(bin, "npm"), npm, { mode: 0o755 });
  const env = { PATH: `${bin}:${process.env.PATH}`, PACKAGES: join(ROOT, "node_modules") };
  const run = await github.run(project, {}, { root, env });
  expect(run, run.output).toMatchObject({ code: 0, outputs: { changes: "true" } });
  expect(existsSync(join(root, "dist/cli.cjs"))).toBe(true);
});

test.concurrent("the documented workflows deploy, and catch drift", async (context) => {
  const { github, project } = await setUp(context);
  const runJob = (file: string, job: string) => {
    const step = example(`.github/workflows/${file}`).jobs[job].steps.find((step: Json) => step.with?.kubeconfig);
    return github.run(project, { ...step.with, kubeconfig: readFileSync(project.kubeconfig, "utf8") });
  };
  expect(await runJob("deploy.yml", "preview")).toMatchObject({ code: 0, outputs: { changes: "true" } });
  expect(await runJob("deploy.yml", "deploy")).toMatchObject({ code: 0, outputs: { colour: "teal" } });
  expect((await runJob("drift.yml", "drift")).code).toBe(0);
  await project.kubectl(["patch", "configmap/a", "-p", '{"data":{"colour":"plum"}}']);
  expect(await runJob("drift.yml", "drift")).toMatchObject({ code: 2, summary: expect.stringContaining("drift") });
});

test.concurrent("the documented GitLab jobs deploy the plan that was reviewed", async () => {
  const project = (await cluster.project()).copy("shop");
  const pipeline = example(".gitlab-ci.yml");
  const runJob = async (job: string, where = project) => {
    const script = ['kdeploy() { node "$KDEPLOY" "$@"; }', ...pipeline[job].script].join("\n");
    const result = await where.spawn("sh", ["-ec", script], { env: { KDEPLOY, CI: "true" }, input: "" }).done;
    expect(result.code, result.output).toBe(0);
    return result;
  };
  await runJob("preview");
  expect(readFileSync(join(project.dir, "preview.md"), "utf8")).toContain("5 to create");
  expect((await runJob("deploy", project.clone())).stdout).toMatch(/The API is at 127\.64\./);
});

test.concurrent("at a root it deploys every project, with one comment and each project's open outputs", async (context) => {
  const inFolder = Object.entries(PROJECT).map(([name, text]) => [`shop/${name}`, text]);
  const { github, project } = await setUp(context, {
    ...Object.fromEntries(inFolder),
    "kdeploy.yaml": "projects: [shop, web]",
    "web/kdeploy.yaml": "{name: web, needs: [../shop], files: [b.yaml]}",
    "web/b.yaml": "{apiVersion: v1, kind: ConfigMap, metadata: {name: b}}",
  });
  expect(await github.run(project, {})).toMatchObject({ code: 0, outputs: { changes: "true" } });
  const up = await github.run(project, { command: "up" });
  expect(JSON.parse(up.outputs.outputs)).toEqual({ colour: { shop: "teal" }, note: { shop: AWKWARD } });
  expect(github.comments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/✅ `shop`: Deployed.*\n- ✅ `web`: Deployed/),
  ]);
});
