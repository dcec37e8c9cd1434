// Patches under `overrides`, and `Release/NAME`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  chartFiles,
  configMap,
  dataOf,
  deployment,
  documents,
  hook,
  job,
  namesOf,
  observe,
  secret,
  when,
} from "./charts/templates.js";
import { type Project, ROOT, useCluster } from "./support/harness.js";
import { changesOf, stepsOf } from "./support/input.js";
import { program } from "./support/programs.js";

const cluster = useCluster();
const TOKEN = "tr0ub4dor-Xq7w";
const settings = (p: Project, more: object) =>
  p.write({ "kdeploy.yaml": JSON.stringify({ name: "s", ...more }, null, 1) });
const label = (match: string, team: string) => ({ match, patch: { metadata: { labels: { team } } } });
const teamOf = async (p: Project, ref: string) => (await p.get(ref)).metadata.labels?.team;
const revisionsOf = async (p: Project, name: string) => JSON.parse(await p.helm(`history ${name} -o json`)).length;

test.concurrent("a chart's patch is an upgrade, reaches its hooks and Helm's record, and is rolled back", async () => {
  const p = await cluster.project(
    chartFiles({
      "all.yaml": documents(
        configMap("app"),
        secret("key", { key: "randAlphaNum 12" }),
        job("migrate", hook("pre-upgrade", "hook-succeeded")),
        job("back-up", hook("pre-delete")),
        when(".Release.IsUpgrade", job("late", hook("post-upgrade"))),
      ),
    }),
  );
  const up = async (...overrides: object[]) => {
    settings(p, {
      charts: [{ name: "r", chart: "./chart" }],
      config: { token: { env: "TOKEN", secret: true } },
      overrides,
    });
    const { ran, result } = await observe(cluster, p, () => p.ok("up -y", { env }));
    expect(result.output).not.toMatch(/warning|tr0ub4dor/);
    return ran;
  };
  const env = { TOKEN };
  const token = { match: "cm/app", patchFromConfig: { "data.token": "token" } };
  expect(await up(label("Release/r", "a"), label("Job/migrate", "c"), token)).toEqual([]);
  const key = await dataOf(p, "key");
  expect(await up(label("Release/r", "b"), token)).toEqual(["migrate", "late"]);
  expect(await up(label("Release/r", "b"), token)).toEqual([]);
  expect(await p.helm("get manifest r")).toContain("team: b");
  expect(await p.helm("get hooks r")).toContain("team: b");
  expect(await up(label("Release/r", "b"), token, label("Job/late", "c"))).toEqual(["migrate", "late"]);
  expect(await teamOf(p, "job/late")).toBe("c");
  env.TOKEN += "2";
  expect(await up(label("Release/r", "b"), token, label("Job/late", "c"))).toEqual(["migrate", "late"]);
  expect([(await p.get("cm/app")).data.token, await revisionsOf(p, "r"), await dataOf(p, "key")]).toEqual([
    env.TOKEN,
    4,
    key,
  ]);
  expect(readFileSync(join(p.dir, ".kdeploy/s.json"), "utf8")).not.toContain(TOKEN);

  await p.ok("rollback 1 -y");
  expect(await teamOf(p, "cm/app")).toBe("a");
  await p.ok("destroy -y");
  expect(await teamOf(p, "job/back-up")).toBe("a");
});

test.concurrent("files, kustomizations and programs are patched, and a saved plan vouches for secret config", async () => {
  const p = await cluster.project({
    "web.yaml": `${deployment("web", { a: "b" }).replace("name: main,", "name: main, envFrom: [{configMapRef: {name: k}}],")}`,
    "k/kustomization.yaml": "resources: [map.yaml]",
    "k/map.yaml": configMap("k", { a: "b" }),
    ...program(`const first = new k8s.core.v1.ConfigMap("first", { metadata: { name: "first" } });
      new k8s.core.v1.ConfigMap("late", { metadata: { name: "late" }, data: first.metadata.uid.apply((uid) => ({ uid })) });`),
  });
  const side = { op: "add", path: "/spec/template/spec/containers/-", value: { name: "side", image: "redis:7" } };
  const overrides = [
    { match: "ConfigMap/*", patchFromConfig: { "data.token": "token" } },
    { match: "Deployment/web", patch: [side], patchFromConfig: { "spec.replicas": "replicas" } },
  ];
  const given = {
    files: "web.yaml",
    kustomize: "k",
    main: "index.ts",
    config: { token: { env: "TOKEN", secret: true }, replicas: 1 },
  };
  settings(p, { ...given, overrides });
  const [flags, options] = ["--config replicas=2 --image redis:8", { env: { TOKEN } }];
  const texts = [(await p.ok(`preview --details --out plan.json ${flags}`, options)).output];
  expect((await p.kdeploy(`up -y --plan plan.json ${flags}`, { env: { TOKEN: "another-one" } })).code).toBe(1);
  texts.push((await p.ok(`up -y --plan plan.json ${flags}`, options)).output);
  const files = ["plan.json", ...readdirSync(join(p.dir, ".kdeploy")).map((name) => `.kdeploy/${name}`)];
  expect([...texts, ...files.map((file) => readFileSync(join(p.dir, file), "utf8"))].join()).not.toMatch(
    /tr0ub4dor|warning:/,
  );
  expect((await p.get("cm/late")).data).toEqual({ token: TOKEN, uid: (await p.get("cm/first")).metadata.uid });
  expect((await p.get("deploy/web")).spec).toMatchObject({
    replicas: 2,
    template: { spec: { containers: [{}, { image: "redis:8" }] } },
  });
  expect(await changesOf(p, flags, options)).toEqual([]);
  expect(
    (await stepsOf(p, flags, { env: { TOKEN: "another-one" } })).find(({ name }) => name === "web")?.restartsPods,
  ).toBeTruthy();

  settings(p, { ...given, overrides: [...overrides, label("Ingress/site", "a")] });
  expect((await p.kdeploy("preview", options)).stderr).toMatch(/error.*Ingress\/site matches no object/);
  settings(p, { ...given, overrides: [...overrides, label("Ingress/site*", "a")] });
  await p.ok("preview", options);
});

test.concurrent("Release/NAME orders charts with their hooks, and --target deploys, restores or deletes one", async () => {
  const name = (part: string) => `{{ .Release.Name }}-${part}`;
  const p = await cluster.project(
    chartFiles({
      "all.yaml": documents(
        configMap(name("app")),
        // With the name of the next one, this hook is no object of the stack.
        configMap(name("app"), { tag: "hook" }, hook("pre-install", undefined, -1)),
        job(name("both"), hook("pre-install,pre-upgrade,post-install"), "sleep 1"),
        job(name("undo"), hook("pre-rollback")),
        job(name("last"), hook("pre-delete")),
      ),
    }),
  );
  p.write({ "empty/Chart.yaml": "{apiVersion: v2, name: empty, version: 1.0.0}" });
  const charts = (tag: number, dependsOn?: string) =>
    settings(p, {
      charts: [
        { name: "shop", chart: "./chart", values: { tag }, dependsOn: ["Release/db", "Release/off"] },
        { name: "off", chart: "./empty", dependsOn: "Release/db" },
        { name: "db", chart: "./chart", values: { tag }, dependsOn },
      ],
    });
  const ranBy = async (command: string) => (await observe(cluster, p, () => p.ok(command))).ran;
  charts(1, "Release/shop");
  expect((await p.kdeploy("preview")).stderr).toMatch(/dependency cycle.*Release\/(db|shop)/);
  charts(1, "Release/db");
  expect((await p.kdeploy("preview")).stderr).toContain("depends on itself");
  charts(1, "Release/cache");
  expect((await p.kdeploy("preview")).stderr.match(/kdeploy.yaml.*not in the stack/g)).toHaveLength(1);

  charts(1);
  const { writes, ran } = await observe(cluster, p, () => p.ok("up -y"));
  expect(ran).toEqual(["db-both", "db-both", "shop-both", "shop-both"]);
  const written = writes.map(({ name = "" }) => name.split("-")[0]);
  expect(written.indexOf("shop")).toBeGreaterThan(written.lastIndexOf("db"));
  expect(await changesOf(p)).toEqual([]);

  charts(2);
  expect(await ranBy("up -y --target Release/db")).toEqual(["db-both"]);
  expect([await revisionsOf(p, "db"), await revisionsOf(p, "shop")]).toEqual([2, 1]);
  expect(await ranBy("rollback 1 -y --target Release/db")).toEqual(["db-undo"]);
  charts(1);
  expect(await changesOf(p)).toEqual([]);

  expect(await ranBy("destroy -y --target Release/shop")).toEqual(["shop-last"]);
  expect((await namesOf(p, "configmaps")).filter((one) => one.endsWith("-app"))).toEqual(["db-app"]);
  expect(await p.helm("list -q")).not.toContain("shop");
  expect(await ranBy("up -y")).toEqual(["shop-both", "shop-both"]);
});

test.concurrent("a release that --target brings along is deployed whole, and `stack forget` takes one out", async () => {
  const name = (part: string) => `{{ .Release.Name }}-${part}`;
  const hooks = [job(name("undo"), hook("pre-rollback")), job(name("last"), hook("pre-delete"))];
  const chart = (part: string) => chartFiles({ "all.yaml": documents(configMap(name(part)), ...hooks) });
  const p = await cluster.project(chart("old"));
  const [db, other] = ["db", "other"].map((name) => ({ name, chart: "./chart" }));
  settings(p, { charts: [db, other, { name: "app", chart: "./chart", dependsOn: "Release/db" }] });
  const maps = async () => (await namesOf(p, "configmaps")).filter((one) => /-(old|new)$/.test(one)).sort();
  const ranBy = async (command: string) => (await observe(cluster, p, () => p.ok(command))).ran;
  await p.ok("up -y");
  p.write(chart("new"));
  expect((await changesOf(p, "--target Release/app --no-prune")).join()).not.toContain("delete");
  await p.ok("up -y --target Release/app");
  expect(await maps()).toEqual(["app-new", "db-new", "other-old"]);
  expect((await ranBy("rollback 1 -y --target Release/app")).sort()).toEqual(["app-undo", "db-undo"]);
  expect(await maps()).toEqual(["app-old", "db-old", "other-old"]);

  expect((await p.kdeploy("stack forget Release/*")).stderr).toContain("names 3 objects");
  for (const one of ["db", "app"]) await p.ok(`stack forget Release/${one}`);
  settings(p, { charts: [other] });
  expect(await ranBy("up -y")).toEqual([]);
  expect(await maps()).toEqual(["app-old", "db-old", "other-new"]);
  await p.helm("upgrade db ./chart");
  expect(await maps()).toEqual(["app-old", "db-new", "other-new"]);
});

test.concurrent("text config adds a number to a custom resource in the way that the hint names", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const spec = { type: "object", properties: { size: { type: "integer" } } };
  const schema = { openAPIV3Schema: { type: "object", properties: { spec } } };
  const crd = {
    apiVersion: "apiextensions.k8s.io/v1",
    kind: "CustomResourceDefinition",
    metadata: { name: `pools.${group}` },
    spec: {
      group: group,
      scope: "Namespaced",
      names: { kind: "Pool", plural: "pools" },
      versions: [{ name: "v1", served: true, storage: true, schema }],
    },
  };
  const pool = { apiVersion: `${group}/v1`, kind: "Pool", metadata: { name: "a" } };
  p.write({ "a.yaml": documents(JSON.stringify(crd), JSON.stringify(pool)) });
  const override = { match: "Pool/a", patchFromConfig: { "spec.size": "size" } };
  settings(p, { charts: undefined, files: ["a.yaml"], overrides: [override] });
  expect((await p.kdeploy("preview -c size=3")).stderr).toMatch(/whole number.*first set the field to 0/s);
  settings(p, { charts: undefined, files: ["a.yaml"], overrides: [{ ...override, patch: { spec: { size: 0 } } }] });
  expect((await stepsOf(p, "-c size=3")).find(({ kind }) => kind === "Pool")?.manifest?.spec).toEqual({ size: 3 });
});

test.concurrent("the manual's examples work as they are written", async () => {
  const example = (page: string) =>
    readFileSync(join(ROOT, `docs/${page}.md`), "utf8").match(/(?<=```yaml\n).*?(?=```)/gs)?.[1];
  const chart = (name: string) => ({
    [`${name}/Chart.yaml`]: `{apiVersion: v2, name: ${name}, version: 1.0.0}`,
    [`${name}/templates/map.yaml`]: configMap(name),
  });
  const p = await cluster.project({
    "kdeploy.yaml": `files: app.yaml\n${example("project-file")}`,
    "app.yaml": documents(
      deployment("web", { a: "b" }).replace("name: main,", "name: main, args: [serve],"),
      "{apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: {name: site}, spec: {rules: [{}]}}",
    ),
    ...chart("db"),
    ...chart("shop"),
  });
  const { stdout } = await p.ok("render");
  for (const text of ["team: web", "host: shop.example.com", "- --verbose"]) expect(stdout).toContain(text);
  p.write({ "kdeploy.yaml": example("charts") ?? "" });
  expect((await p.ok("render -n a")).stdout).toMatch(/timeout: 20m.*depends-on: \/namespaces\/a\/ConfigMap\/db/s);
});
