import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Json, KDEPLOY, type Project, ROOT, useCluster } from "./support/harness.js";

const cluster = useCluster();

const MANUAL = readFileSync(join(ROOT, "docs/output.md"), "utf8");

const eventsOf = (stdout: string): Json[] =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

function edit(project: Project, ...swaps: [string, string][]): Project {
  const text = readFileSync(join(project.dir, "api.yaml"), "utf8");
  return project.write({ "api.yaml": swaps.reduce((edited, [from, to]) => edited.replace(from, to), text) });
}

function expectDocumented(...objects: Json[]) {
  for (const field of objects.flatMap(Object.keys)) expect(MANUAL, field).toContain(`\`${field}\``);
}

test.concurrent("the previews in the manual are what kdeploy prints", async () => {
  const project = (await cluster.project()).copy("shop");
  await project.ok("up --yes");
  edit(project, ["1.36", "1.37"], ["workers 4", "workers 8"]);
  const { stdout } = await project.ok("preview");
  expect(MANUAL).toContain(stdout.slice(stdout.indexOf("Plan:")));

  const plan = JSON.parse((await project.ok("preview -o json")).stdout);
  expect(plan).toMatchObject({ version: 1, stack: "shop", summary: { update: 2, same: 3 }, warnings: [] });
  const documented = JSON.parse(/```json\n([^`]*)```/.exec(MANUAL)?.[1] ?? "");
  expect(plan.steps).toContainEqual({
    ...JSON.parse(JSON.stringify(documented).replaceAll("default", project.namespace)),
    manifest: expect.objectContaining({ kind: "Deployment", spec: expect.objectContaining({ replicas: 3 }) }),
  });
  expectDocumented(plan, ...plan.steps, plan.summary);

  const markdown = (await project.ok("preview -o markdown")).stdout;
  expect(markdown).toMatch(/^### Stack `shop`: 2 to update, 3 unchanged\n/);
  expect(markdown).toMatch(
    /<details><summary>~ update <code>ConfigMap\/settings[\s\S]*\n- +workers 4\n\+ +workers 8\n/,
  );
});

test.concurrent("up -o json prints one event a line, each of which stands alone", async () => {
  const project = (await cluster.project()).copy("shop");
  const events = eventsOf((await project.ok("up --yes -o json")).stdout);
  for (const event of events) expect(event).toMatchObject({ version: 1, time: expect.stringMatching(/^\d{4}-.*Z$/) });
  const api = { apiVersion: "apps/v1", kind: "Deployment", namespace: project.namespace, name: "api" };
  expect(events).toContainEqual(expect.objectContaining({ type: "step", phase: "done", action: "create", ...api }));
  const { result } = events.at(-1);
  expect(result).toMatchObject({ status: "succeeded", counts: { create: 5 }, outputs: { apiIp: expect.any(String) } });
  expectDocumented(...events, result);
});

test.concurrent("a failure and its rollback are both reported, with the cause", async () => {
  const project = (await cluster.project()).copy("shop");
  await project.ok("up --yes");
  edit(project, ["1.36", "does-not-exist"]);
  const markdown = await project.kdeploy("up --yes --rollback-on-failure -o markdown");
  expect(markdown.code).toBe(1);
  expect(markdown.stdout).toMatch(
    /^### ❌ Stack `shop`: failed[\s\S]*does-not-exist[\s\S]*\n### ✅ Stack `shop`: rolled back/,
  );

  const { failures } = eventsOf((await project.kdeploy("up --yes -o json")).stdout).at(-1).result;
  expect(failures).toMatchObject([{ name: "api", causes: [{ reason: expect.stringMatching(/Image/) }] }]);
  expectDocumented(failures[0], failures[0].causes[0]);

  const status = JSON.parse((await project.kdeploy("stack status -o json")).stdout);
  expect(status).toMatchObject({ version: 1, healthy: false });
  const { history } = JSON.parse((await project.ok("stack history -o json")).stdout);
  expectDocumented(status, ...status.objects, ...history);
});

test.concurrent("an error before the plan still gives a report", async () => {
  const project = await cluster.project({
    "a.yaml": "apiVersion: v1\nkind: ConfigMap\nmetadata: {name: a}\ndat: {}\n",
  });
  const json = await project.kdeploy("preview -f a.yaml -o json");
  expect(json.code).toBe(1);
  expect(JSON.parse(json.stdout)).toMatchObject({
    version: 1,
    type: "error",
    errors: [{ source: { file: "a.yaml" } }],
  });
  expect(json.stderr).toMatch(/^error: a\.yaml:\d/m);
  expect((await project.kdeploy("preview -f a.yaml -o markdown")).stdout).toMatch(
    /^### ❌ kdeploy stopped[\s\S]*a\.yaml/,
  );
});

test.concurrent("a changed secret shows in every format, and its values in none", async () => {
  const secret = (value: string) => ({
    "a.yaml": `{apiVersion: v1, kind: Secret, metadata: {name: db}, stringData: {password: ${value}}}`,
  });
  const project = await cluster.project(secret("first-value"));
  await project.ok("up --yes -f a.yaml");
  project.write(secret("second-value"));
  for (const format of ["text", "json", "markdown"]) {
    const { output } = await project.ok(`preview -f a.yaml -o ${format}`);
    expect(output).toMatch(/data\.password[\s\S]*\(secret\)/);
    for (const value of ["first-value", "second-value"])
      expect(output).not.toMatch(new RegExp(`${value}|${btoa(value)}`));
  }
});

test.concurrent.for(["text", "json", "markdown"])(
  "a value that only the apply can give says so in %s",
  async (format) => {
    const project = (await cluster.project()).copy("programs/status-flow");
    const { stdout } = await project.ok(`preview -f index.ts -o ${format}`);
    expect(stdout).toContain("(known after apply)");
    expect(stdout).not.toContain("kdeploy-unknown");
  },
);

test.concurrent("a shell gets an output exactly, through eval and through $( )", async () => {
  const note = 'it\'s $(touch pwned) `touch pwned`\n"two" \\ \x1b[31m; touch pwned';
  const project = await cluster.project({
    "a.json": JSON.stringify({ apiVersion: "v1", kind: "ConfigMap", metadata: { name: "a" }, data: { note } }),
    "kdeploy.yaml": 'name: a\nfiles: [a.json]\noutputs: {my-note: {from: ConfigMap/a, path: "{.data.note}"}}',
  });
  await project.ok("up --yes");
  const script = `eval "$(node "$0" stack output --shell)"; printf '%s|' "$my_note" "$(node "$0" stack output my-note)"; ls`;
  const { stdout } = await project.spawn("sh", ["-ec", script, KDEPLOY], { input: "" }).done;
  expect(stdout).toBe(`${note}|${note}|a.json\nkdeploy.yaml\n`);
});

test.concurrent("a deprecated version is named once for its kind, also when nothing changes", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const schema = { openAPIV3Schema: { type: "object" } };
  const crd = {
    apiVersion: "apiextensions.k8s.io/v1",
    kind: "CustomResourceDefinition",
    metadata: { name: `routes.${group}` },
    spec: {
      group,
      scope: "Namespaced",
      names: { kind: "Route", plural: "routes" },
      versions: [
        { name: "v1beta1", served: true, storage: false, deprecated: true, schema },
        { name: "v1", served: true, storage: true, schema },
      ],
    },
  };
  const warningsAt = async (version: string) => {
    const routes = ["a", "b"].map((name) => ({ apiVersion: `${group}/${version}`, kind: "Route", metadata: { name } }));
    p.write({ "app.json": JSON.stringify({ apiVersion: "v1", kind: "List", items: [crd, ...routes] }) });
    return JSON.parse((await p.ok("preview -f app.json -o json")).stdout).warnings.map(({ message }: Json) => message);
  };
  const warning = expect.stringContaining(`${group}/v1beta1 Route is deprecated`);
  expect(await warningsAt("v1beta1")).toEqual([warning]);
  await p.ok("up -f app.json --yes");
  const requests = await p.audit(async () => expect(await warningsAt("v1beta1")).toEqual([warning]));
  expect(requests.filter(({ dryRun }) => dryRun)).toEqual([]);
  expect(await warningsAt("v1")).toEqual([]);
});
