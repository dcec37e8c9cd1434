// An object is pruned because somebody removed it, and not because a run did not read it.
import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { KDEPLOY, useCluster } from "./support/harness.js";
import { annotated, configMap, job, MEMBERS, namesOf, secret, stackOf, stream } from "./support/objects.js";
import { program } from "./support/programs.js";
import { refusal } from "./support/safety.js";

const cluster = useCluster();

const members = (p) => namesOf(p, "configmaps", MEMBERS);
const folder = (files = "[k8s]") => ({
  "kdeploy.yaml": `name: app\nfiles: ${files}\n`,
  "k8s/web.yaml": stream(configMap("web")),
  "k8s/api.yaml": stream(configMap("api"), configMap("api-2")),
});
const kustomization = (name) => ({
  [`${name}/kustomization.yaml`]: "resources: [a.yaml]\n",
  [`${name}/a.yaml`]: stream(configMap(name)),
});

function checkout(p, remote, files) {
  const clone = p.clone().write(files);
  for (const args of ["init -q", `remote add origin ${remote}`])
    execFileSync("git", args.split(" "), { cwd: clone.dir });
  return clone;
}

test.concurrent("an empty pipe is an error, and nothing is pruned", async () => {
  const p = await cluster.project({ "a.json": stream(configMap("a")) });
  await p.ok("up --yes -s app -f a.json -f -", { input: stream(secret("db", { a: "1" })) });
  for (const input of ["", "# failed\n---\n"])
    expect(await refusal(p, "up --yes -s app -f a.json -f -", { input })).toContain("stdin: this input is empty");
  const substituted = await p.spawn("bash", [
    "-c",
    `"$0" "$1" up --yes -s app -f a.json -f <(false)`,
    process.execPath,
    KDEPLOY,
  ]).done;
  expect([substituted.code, substituted.stderr]).toEqual([1, expect.stringContaining("this input is empty")]);
  expect(await p.get("secret/db")).toBeDefined();
});

test.concurrent("-f with one of the project's files prunes none of the others", async () => {
  const p = await cluster.project(folder());
  await p.ok("up --yes");
  expect(await refusal(p.clone(), "up --yes -f k8s/web.yaml")).toMatch(
    /k8s\/api.yaml: this run does not read this file[\s\S]*--no-prune[\s\S]*--take-over/,
  );
  await p.ok("up --yes -f k8s/web.yaml --no-prune");
  expect(await members(p)).toEqual(["api", "api-2", "web"]);
  await p.ok("up --yes -f k8s/web.yaml --take-over");
  expect(await members(p)).toEqual(["web"]);
});

test.concurrent.for([
  ["an object leaves its file", (p) => p.write({ "k8s/api.yaml": stream(configMap("api")) }), ["api", "web"]],
  ["a file is deleted", (p) => rmSync(join(p.dir, "k8s/api.yaml")), ["web"]],
  ["a file leaves kdeploy.yaml", (p) => p.write(folder("[k8s/web.yaml]")), ["web"]],
  ["a glob excludes a file", (p) => p.write(folder('[k8s, "!k8s/api.yaml"]')), ["web"]],
])("objects are pruned when %s, also beside a subfolder and an empty file", async ([, change, left]) => {
  const p = await cluster.project({ ...folder(), "k8s/old/x.yaml": stream(configMap("x")), "k8s/none.yaml": "" });
  await p.ok("up --yes");
  change(p);
  await p.ok("up --yes");
  expect(await members(p)).toEqual(left);
});

test.concurrent.for(["[k8s]", '["k8s/*.yaml"]'])("in %s, an emptied or a moved file prunes nothing", async (files) => {
  const p = await cluster.project(folder(files));
  await p.ok("up --yes");
  for (const text of ["", "# the generator failed\n", "---\n", "{apiVersion: v1, kind: List, items: []}"])
    expect(await refusal(p.write({ "k8s/api.yaml": text }))).toContain("k8s/api.yaml: this file holds no objects");
  p.write(folder(files));
  mkdirSync(join(p.dir, "k8s/more"));
  renameSync(join(p.dir, "k8s/api.yaml"), join(p.dir, "k8s/more/renamed.yaml"));
  expect(await refusal(p)).toContain("k8s/more/renamed.yaml: this file is in a subfolder that is not read");
  await p.ok("up --yes --target ConfigMap/api-2");
  expect(await members(p)).toEqual(["api", "web"]);
});

test.concurrent("a file whose new extension the glob misses prunes nothing, and one that is switched off does", async () => {
  const p = await cluster.project(folder('["k8s/*.yaml"]'));
  await p.ok("up --yes");
  renameSync(join(p.dir, "k8s/api.yaml"), join(p.dir, "k8s/api.yml"));
  expect(await refusal(p)).toContain("k8s/api.yml: this run does not read this file");
  renameSync(join(p.dir, "k8s/api.yml"), join(p.dir, "k8s/api.yaml.off"));
  await p.ok("up --yes");
  expect(await members(p)).toEqual(["web"]);
});

const inFolder = (p, cwd, args) =>
  p.spawn("sh", ["-c", `cd ${cwd} && "$0" "$1" ${args}`, process.execPath, KDEPLOY]).done;

test.concurrent.for(["in git", "outside git"])(
  "%s, a file counts as left out from any working folder",
  async (where) => {
    const files = {
      "repo/k8s/web/a.yaml": stream(configMap("web")),
      "repo/k8s/api/a.yaml": stream(configMap("api")),
      "other/empty": "",
    };
    const project = await cluster.project(files);
    const p = where === "in git" ? checkout(project, "https://git.example.invalid/shop.git", files) : project;
    expect((await inFolder(p, "repo", "up --yes -s app -R -f k8s")).code).toBe(0);
    for (const [cwd, path] of [
      ["repo/k8s/web", "."],
      [".", "repo/k8s/web"],
      ["other", "../repo/k8s/web"],
    ])
      expect((await inFolder(p, cwd, `up --yes -s app -f ${path}`)).stderr).toContain(
        "api/a.yaml: this run does not read this file",
      );
    expect((await inFolder(p, "repo/k8s/web", "up --yes -s app -f a.yaml --take-over")).code).toBe(0);
    expect((await inFolder(p, "repo/k8s/api", "up --yes -s app -f a.yaml")).stderr).toContain(
      "../web/a.yaml: this run does not read",
    );
  },
);

test.concurrent("a file that is deleted in another copy of the input is pruned", async () => {
  const p = await cluster.project(folder());
  await p.ok("up --yes -f k8s");
  const copy = p.clone();
  rmSync(join(copy.dir, "k8s/api.yaml"));
  await copy.ok("up --yes -f k8s");
  expect(await members(p)).toEqual(["web"]);
});

test.concurrent("a file that has moved out of the shell's glob prunes nothing", async () => {
  const p = await cluster.project(folder());
  await p.ok("up --yes -f k8s/web.yaml -f k8s/api.yaml");
  mkdirSync(join(p.dir, "k8s/more"));
  renameSync(join(p.dir, "k8s/api.yaml"), join(p.dir, "k8s/more/api.yaml"));
  expect(await refusal(p, "up --yes -f k8s/web.yaml")).toContain("k8s/more/api.yaml: this file is in a subfolder");
});

test.concurrent("a pipe, a download or a packed chart that is left out prunes nothing, and its next version does", async (context) => {
  const server = createServer(({ url }, response) =>
    response.end(stream(configMap("shared"), configMap(url.slice(1)))),
  );
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  context.onTestFinished(() => void server.close());
  const p = await cluster.project({ "fix.yaml": stream(configMap("fix")) });
  const packed = async (version) => {
    p.write({
      "chart/Chart.yaml": `{apiVersion: v2, name: app, version: ${version}.0.0}`,
      "chart/templates/shared.yaml": stream(configMap("shared")),
      "chart/templates/own.yaml": stream(configMap(`v${version}`)),
    });
    await p.helm("package chart");
    rmSync(join(p.dir, "chart"), { recursive: true });
    return `app-${version}.0.0.tgz`;
  };
  for (const sourceOf of [() => "-", (version) => `http://127.0.0.1:${server.address().port}/v${version}`, packed]) {
    const up = async (version) =>
      p.ok(`up --yes -s app -f fix.yaml -f ${await sourceOf(version)}`, {
        input: stream(configMap("shared"), configMap(`v${version}`)),
      });
    await up(1);
    expect(await refusal(p, "up --yes -s app -f fix.yaml")).toContain("this run does not read this");
    await up(2);
    expect(await members(p)).toEqual(["fix", "shared", "v2"]);
    await p.ok("up --yes -s app -f fix.yaml --take-over");
  }
});

test.concurrent("a file that has moved out of a program's glob prunes nothing", async () => {
  const p = await cluster.project({
    ...folder(),
    ...program('new k8s.yaml.v2.ConfigGroup("all", { files: ["k8s/*.yaml"] });'),
  });
  await p.ok("up --yes");
  mkdirSync(join(p.dir, "k8s/more"));
  renameSync(join(p.dir, "k8s/api.yaml"), join(p.dir, "k8s/more/api.yaml"));
  expect(await refusal(p)).toContain("k8s/more/api.yaml: this file is in a subfolder that is not read");
});

test.concurrent("a forgotten -R prunes nothing, also after a rollback", async () => {
  const p = await cluster.project({ "k/a.json": stream(configMap("a")), "k/more/b.json": stream(configMap("b")) });
  await p.ok("up --yes -s app -f k -R");
  await p.write({ "k/a.json": stream(configMap("a", { a: "2" })) }).ok("up --yes -s app -f k -R");
  await p.ok("rollback --yes -s app");
  expect(await refusal(p, "up --yes -s app -f k")).toMatch(/k\/more\/b.json[\s\S]*Add -R/);
});

test.concurrent("each -k is deployed, and a kustomization that is left out or emptied prunes nothing", async () => {
  const p = await cluster.project({ ...kustomization("web"), ...kustomization("api") });
  await p.ok("up --yes -s app -k web -k api");
  expect(await members(p)).toEqual(["api", "web"]);
  expect(await refusal(p, "up --yes -s app -k api")).toContain("web/kustomization.yaml: this run does not read");
  p.write({ "kdeploy.yaml": "name: app\nkustomize: [web, api]\n" });
  expect((await p.ok("preview")).stdout).toContain("No changes");
  p.write({ "web/a.yaml": "", "web/b.yaml": stream(configMap("b")) });
  expect(await refusal(p.write({ "web/kustomization.yaml": "resources: [a.yaml, b.yaml]\n" }))).toContain(
    "web/a.yaml: this file holds no objects",
  );
});

test.concurrent("a kustomization's resource that was always empty does not stop pruning", async () => {
  const p = await cluster.project({
    "k/kustomization.yaml": "resources: [a.yaml, later.yaml]\n",
    "k/a.yaml": [configMap("a"), configMap("b")].map((one) => JSON.stringify(one)).join("\n---\n"),
    "k/later.yaml": "# a placeholder\n",
  });
  await p.ok("up --yes -s app -k k");
  await p.write({ "k/a.yaml": stream(configMap("a")) }).ok("up --yes -s app -k k");
  expect(await members(p)).toEqual(["a"]);
});

test.concurrent("another repository may not empty a named stack; another spelling of the remote may", async () => {
  const p = await cluster.project();
  const at = (remote, name) => checkout(p, remote, stackOf(configMap(name)));
  await at("https://token@git.example.invalid/acme/billing.git", "billing").ok("up --yes");
  expect(await refusal(at("https://git.example.invalid/acme/search.git", "search"))).toContain(
    "has objects from git.example.invalid/acme/billing, and this is git.example.invalid/acme/search",
  );
  await at("git@git.example.invalid:acme/billing", "renamed").ok("up --yes");
  expect(await members(p)).toEqual(["renamed"]);
});

test.concurrent("two repositories do not share the stack that has their folder's name", async () => {
  const p = await cluster.project();
  const at = (team) => checkout(p, `https://git.example.invalid/${team}.git`, { "a.json": stream(configMap(team)) });
  await at("billing").ok("up --yes -f a.json");
  for (const command of ["up --yes -f a.json", "destroy --yes"])
    expect(await refusal(at("search"), command)).toContain("has objects from git.example.invalid/billing");
  await at("billing").ok("destroy --yes");
  await at("search").ok("up --yes -f a.json");
  expect(await members(p)).toEqual(["search"]);
});

test.concurrent("a repository that has joined an unnamed stack keeps its objects from the other's destroy", async () => {
  const p = await cluster.project();
  const at = (team) =>
    checkout(p, `https://git.example.invalid/${team}.git`, { "a.json": stream(configMap(team), configMap("common")) });
  for (const team of ["billing", "search"]) await at(team).ok("up --yes -f a.json");
  expect(await refusal(at("billing"), "destroy --yes")).toContain("has objects from git.example.invalid/search");
});

test.concurrent("two folders of one repository do not share the stack that has their name", async () => {
  const files = {
    "billing/k8s/a.json": stream(configMap("billing")),
    "search/k8s/a.json": stream(configMap("search")),
  };
  const p = checkout(await cluster.project(), "https://git.example.invalid/all.git", files);
  expect((await inFolder(p, "billing/k8s", "up --yes -f .")).code).toBe(0);
  for (const command of ["up --yes -f .", "destroy --yes"])
    expect((await inFolder(p, "search/k8s", command)).stderr).toContain(
      "has objects from billing/k8s/, and this is search/k8s/",
    );
  expect((await inFolder(p, "billing/k8s", "destroy --yes")).code).toBe(0);
});

test.concurrent("the keep marks of Argo CD, Flux and kapp mean retain, and their other settings do not", async () => {
  const flux = "kustomize.toolkit.fluxcd.io/prune";
  const marked = {
    "argo-delete": annotated({ "argocd.argoproj.io/sync-options": "ServerSideApply=true, Delete=false" }),
    "argo-prune": annotated({ "argocd.argoproj.io/sync-options": "Prune=false" }),
    flux: annotated({ [flux]: "disabled" }),
    "flux-label": { labels: { [flux]: "disabled" } },
    kapp: annotated({ "kapp.k14s.io/delete-strategy": "orphan" }),
    "other-argo": annotated({ "argocd.argoproj.io/sync-options": "PruneLast=false" }),
    "other-flux": annotated({ [flux]: "enabled" }),
  };
  const all = Object.entries(marked).map(([name, metadata]) => configMap(name, {}, metadata));
  const p = await cluster.project(stackOf(configMap("stays"), all));
  await p.ok("up --yes");
  await p.write(stackOf(configMap("stays"))).ok("up --yes");
  const left = (await namesOf(p, "configmaps")).filter((name) => name in marked);
  expect([left, await members(p)]).toEqual([Object.keys(marked).slice(0, 5), ["stays"]]);
});

test.concurrent("a delete hook in plain input does not run, and the hook of a deploy does", async () => {
  const hook = (name, annotations) => job(name, { metadata: { annotations } });
  const input = stream(
    hook("uninstall", { "helm.sh/hook": "pre-delete" }),
    hook("check", { "helm.sh/hook": "pre-delete,test" }),
    hook("drop", { "argocd.argoproj.io/hook": "PostDelete" }),
    hook("migrate", { "helm.sh/hook": "pre-upgrade,pre-rollback" }),
    hook("seed", { "argocd.argoproj.io/hook": "PostSync" }),
  );
  const p = await cluster.project();
  expect((await p.ok("up --yes -s app -f -", { input })).output).toContain("this pre-delete hook is left out");
  expect(await namesOf(p, "jobs")).toEqual(["migrate", "seed"]);
});
