// A chart is a release that Helm knows, and can carry on.
import { randomBytes } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  chartFiles,
  chartProject,
  configMap,
  dataOf,
  deployment,
  documents,
  hook,
  job,
  lookUpPassword,
  namesOf,
  observe,
  secret,
  when,
  withValues,
} from "./charts/templates.js";
import { eventually, type Project, useCluster } from "./support/harness.js";
import { changesOf } from "./support/input.js";
import { startProxy } from "./support/proxy.js";
import { releasedCli } from "./support/released.js";

const cluster = useCluster();

const historyOf = async (p: Project, release = "r") =>
  JSON.parse(await p.helm(`history ${release} -o json`)).map(({ revision, status }) => `${revision} ${status}`);
const ranBy = async (p: Project, command: string) => (await observe(cluster, p, () => p.ok(command))).ran;
const EVERY_HOOK = ["install", "upgrade", "delete"].map((event) => job(event, hook(`pre-${event}`, "hook-succeeded")));

test.concurrent("Helm's record holds what is deployed, and Helm tests and uninstalls the release", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(
      secret("db", { password: "randAlphaNum 16" }),
      deployment("web", { tag: '"{{ .Values.tag }}"' }, "ghcr.io/acme/web:1"),
      job("probe", hook("test")),
      job("back-up", hook("pre-delete")),
    ),
    "NOTES.txt": "Welcome.",
  });
  await p.ok("up -y");
  await withValues(p, { tag: 2 }).ok("up -y --image ghcr.io/acme/web:7");
  const manifest = await p.helm("get manifest r");
  expect(manifest).toContain("ghcr.io/acme/web:7");
  expect(manifest).toContain((await p.get("secret/db")).data.password);
  expect([await historyOf(p), await p.helm("get notes r")]).toEqual([
    ["1 superseded", "2 deployed"],
    expect.stringContaining("Welcome."),
  ]);
  expect((await observe(cluster, p, () => p.helm("test r"))).ran).toEqual(["probe"]);
  expect((await observe(cluster, p, () => p.ok("up -y"))).writes).toEqual([]);

  expect((await observe(cluster, p, () => p.helm("uninstall r"))).ran).toEqual(["back-up"]);
  expect(await ranBy(p, "destroy -y")).toEqual([]);
});

test.concurrent("a release that Helm has uninstalled is installed again", async () => {
  const p = await chartProject(cluster, { "all.yaml": documents(configMap("app"), ...EVERY_HOOK) });
  await p.ok("up -y");
  await p.helm("uninstall r");
  expect(await ranBy(p, "up -y")).toEqual(["install"]);
});

test.concurrent("a failed upgrade is a failed revision, whose values a later run does not keep", async () => {
  const p = await cluster.project(
    chartFiles({
      "all.yaml": documents(configMap("app"), job("check", hook("pre-upgrade"), "exit {{ .Values.code | default 0 }}")),
    }),
  );
  await p.ok("up -y -s r -f chart --set tag=7 --state file");
  expect((await p.kdeploy("up -y -s r -f chart --set tag=8,code=1 --state file")).code).toBe(1);
  expect(await historyOf(p)).toEqual(["1 deployed", "2 failed"]);
  await p.ok("up -y -s r -f chart --state file");
  expect([await historyOf(p), (await p.get("cm/app")).data]).toEqual([
    ["1 superseded", "2 failed", "3 deployed"],
    { tag: "7" },
  ]);
});

test.concurrent("a revision that Helm has made since needs --take-over, and destroy leaves it to Helm", async () => {
  const p = await chartProject(cluster, { "all.yaml": documents(configMap("app"), ...EVERY_HOOK) });
  for (const tag of [1, 2]) await withValues(p, { tag }).ok("up -y");
  await p.helm("upgrade r ./chart --set tag=9");
  for (const command of ["up -y", "rollback -y"]) {
    const refused = await p.kdeploy(command);
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringMatching(/revision 3.*--take-over/s)]);
  }
  await p.ok("up -y --take-over");
  expect([(await p.get("cm/app")).data, (await historyOf(p)).slice(2), await changesOf(p)]).toEqual([
    { tag: "2" },
    ["3 superseded", "4 deployed"],
    [],
  ]);
  await p.helm("rollback r 1");
  expect(await ranBy(p, "destroy -y")).toEqual([]);
  expect([(await p.get("cm/app")).data, (await historyOf(p)).at(-1)]).toEqual([{ tag: "1" }, "5 deployed"]);
});

test.concurrent("a chart that moves to another stack is neither installed nor deleted", async () => {
  const p = await chartProject(cluster, { "all.yaml": documents(configMap("app"), ...EVERY_HOOK) });
  const other = p.clone().write({ "kdeploy.yaml": "{name: other, charts: [{name: r, chart: ./chart}]}" });
  await p.ok("up -y");
  expect((await other.kdeploy("up -y")).stderr).toContain("belongs to stack s");
  expect(await ranBy(other, "up -y --take-over")).toEqual(["upgrade"]);
  expect(await ranBy(p, "destroy -y")).toEqual([]);
  expect(await historyOf(p)).toEqual(["1 superseded", "2 deployed"]);
  expect(await ranBy(other, "destroy -y")).toEqual(["delete"]);
  expect(await namesOf(p, "secrets")).toEqual([]);
});

test.concurrent("two stacks may each have a release of one name, and the first has Helm's record", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(configMap("{{ .Values.name | default `a` }}"), ...EVERY_HOOK),
  });
  const other = p
    .clone()
    .write({ "kdeploy.yaml": "{name: other, charts: [{name: r, chart: ./chart, values: {name: b}}]}" });
  await p.ok("up -y");
  const { result, ran } = await observe(cluster, p, () => other.ok("up -y"));
  expect([ran, result.output]).toEqual([["install"], expect.stringContaining("has another release of this name")]);
  expect(await ranBy(other, "destroy -y")).toEqual(["delete"]);
  expect([await historyOf(p), await changesOf(p)]).toEqual([["1 deployed"], []]);
});

test.concurrent("what a release has kept is its own again, and its own object stays where the chart asks who owns it", async () => {
  const owner = 'dig "metadata" "annotations" "meta.helm.sh/release-name" "" $found';
  const p = await chartProject(cluster, {
    "all.yaml": `{{- $found := lookup "v1" "ConfigMap" .Release.Namespace "routes" }}
${documents(configMap("app"), configMap("kept", undefined, { "helm.sh/resource-policy": "keep" }), EVERY_HOOK[0])}
${when(`or (not $found) (eq (${owner}) .Release.Name)`, configMap("routes"))}`,
  });
  await p.ok("up -y");
  expect(await changesOf(withValues(p, { tag: 2 }))).toEqual(
    ["app", "kept", "routes"].map((name) => `update ConfigMap/${name}`),
  );
  await p.ok("destroy -y");
  expect(await ranBy(p, "up -y")).toEqual(["install"]);
});

test.concurrent("a stack of format 2 gets its record and marks, with no change, no hook and no restart", async () => {
  const checksum = '{{ include (print .Template.BasePath "/db.yaml") . | sha256sum }}';
  const p = await chartProject(cluster, {
    "db.yaml": lookUpPassword("db") + documents(secret("db", { password: "$password" })),
    "all.yaml": documents(
      deployment("web", { checksum, roll: "r{{ randAlphaNum 8 }}" }),
      configMap("app"),
      ...EVERY_HOOK,
    ),
  });
  for (const tag of [1, 2]) {
    const released = await withValues(p, { tag }).spawn(process.execPath, [releasedCli("0.2"), "up", "-y"], {
      input: "",
    }).done;
    expect(released.code, released.output).toBe(0);
  }
  const running = async () => [(await p.get("deploy/web")).spec.template, await dataOf(p, "db")];
  const before = await running();
  expect(await changesOf(p, "", { kubeconfig: await p.account({ clusterRole: "view" }) })).toEqual([]);
  const { result, ran } = await observe(cluster, p, () => p.ok("up -y"));
  expect([result.stdout, ran, await running(), await historyOf(p)]).toEqual([
    expect.stringContaining("No changes"),
    [],
    before,
    ["2 deployed"],
  ]);
  expect((await observe(cluster, p, () => p.ok("up -y"))).writes).toEqual([]);
  await p.ok("rollback -y");
  expect(await p.helm("get manifest r")).toContain('tag: "1"');
  await p.helm("upgrade r ./chart --set tag=3");
  expect((await p.get("cm/app")).data).toEqual({ tag: "3" });
}, 600_000);

test.concurrent("a record that is too large, or that the account may not write, does not fail the run", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(configMap("app")),
    "files/large": randomBytes(900_000).toString("base64"),
  });
  expect((await p.ok("up -y")).output).toContain(
    "Helm's record of the release r is not written: it is larger than a Secret may be",
  );
  await p.ok("destroy -y");
  const kubeconfig = await p.account({ rules: [{ apiGroups: [""], resources: ["configmaps"], verbs: ["*"] }] });
  const { output } = await p.write({ "chart/files/large": "" }).ok("up -y --state file", { kubeconfig });
  expect([output, await changesOf(p, "--state file", { kubeconfig })]).toEqual([
    expect.stringContaining("may not list Secrets"),
    [],
  ]);
  await p.ok("up -y --state file");
  expect(await historyOf(p)).toEqual(["1 deployed"]);
});

test.concurrent("under a quota on Secrets, the last two records are kept", async () => {
  const p = await chartProject(cluster, { "all.yaml": documents(configMap("app")) });
  await p.kubectl("create quota secrets --hard secrets=20");
  for (const tag of [1, 2, 3]) await withValues(p, { tag }).ok("up -y");
  expect(await historyOf(p)).toEqual(["2 superseded", "3 deployed"]);
});

test.concurrent("a forbidden lookup stops up, and one that finds nothing does not", async () => {
  const found = (namespace: string) =>
    `dig "data" "password" "" (lookup "v1" "Secret" ${namespace} "given") | default "changeme"`;
  const p = await chartProject(cluster, { "all.yaml": documents(secret("db", { password: found('"kube-public"') })) });
  const kubeconfig = await p.account({ clusterRole: "admin" });
  const refused = await p.kdeploy("up -y", { kubeconfig });
  expect([refused.code, refused.stderr, await p.get("secret/db")]).toEqual([
    1,
    expect.stringContaining("may not read: kube-public/secrets/given"),
    undefined,
  ]);
  await p.ok("preview", { kubeconfig });
  await p
    .write(chartFiles({ "all.yaml": documents(secret("db", { password: found(".Release.Namespace") })) }))
    .ok("up -y", { kubeconfig });
});

test.concurrent("a take-over removes a key of the former stringData, and advises deleting nothing that is kept or named", async () => {
  const keep = { "helm.sh/resource-policy": "keep" };
  const p = await chartProject(cluster, {
    "all.yaml": `${documents(configMap("app", { uses: "named" }))}${when(".Values.old", configMap("named"), configMap("kept", undefined, keep))}
---
{apiVersion: v1, kind: Secret, metadata: {name: env}, stringData: {mode: live, {{ if .Values.old }} token: t {{ end }} }}`,
  });
  await p.helm("install r ./chart --set old=true");
  const { output } = await p.ok("up -y --take-over");
  expect([output, await dataOf(p, "env")]).toEqual([
    expect.stringMatching(/kept.*named|named.*kept/s),
    { mode: "live" },
  ]);
  expect(output).not.toContain("kubectl delete");
});

test.concurrent("Helm's flags for values, crds/ and hooks work, also where the temporary folder has a colon", async () => {
  const p = await cluster.project({
    ...chartFiles({
      "all.yaml": documents(
        configMap("app", { given: '"{{ kindOf .Values.a }} {{ .Values.b }} {{ .Values.c }}"' }),
        ...EVERY_HOOK,
      ),
      "crds/broken.yaml": "not: an object",
    }),
    "b.txt": "file",
    "values.yaml": "c: values",
  });
  mkdirSync(join(p.dir, "C:"));
  const flags = "-s r -f chart --set-string a=1 --set-file b=b.txt --values values.yaml --skip-crds";
  const env = { TMPDIR: join(p.dir, "C:") };
  await p.ok(`preview ${flags} --no-hooks --out plan.json`, { env });
  expect((await observe(cluster, p, () => p.ok("up -y --plan plan.json --set-string a=1", { env }))).ran).toEqual([]);
  expect([(await p.get("cm/app")).data, await changesOf(p, flags)]).toEqual([{ given: "string file values" }, []]);
  expect(await ranBy(p, "destroy -y -s r --no-hooks")).toEqual([]);
});

test.concurrent("--create-namespace creates a chart's namespace, which outlives destroy", async () => {
  const p = await cluster.project(chartFiles({ "all.yaml": documents(configMap("app")) }));
  const namespace = `${p.namespace}-agent`;
  p.write({ "kdeploy.yaml": `{name: s, charts: [{name: r, chart: ./chart, namespace: ${namespace}}]}` });
  expect((await p.kdeploy("up -y")).stderr).toContain("--create-namespace");
  await p.ok("up -y --create-namespace");
  expect((await p.ok("up -y")).stdout).toContain("No changes");
  await p.ok("destroy -y");
  expect([(await p.get(`ns/${namespace}`)).status.phase, await p.list(`secrets -n ${namespace}`)]).toEqual([
    "Active",
    [],
  ]);
  await p.kubectl(`delete ns ${namespace} --wait=false`);
});

test.concurrent("after a rollback to a revision whose record has gone, a run with no values does not deploy the defaults", async () => {
  const p = await cluster.project(chartFiles({ "all.yaml": documents(configMap("app")) }));
  for (const tag of [7, 8]) await p.ok(`up -y -s r -f chart --state file --set tag=${tag}`);
  await p.kubectl("delete secret sh.helm.release.v1.r.v1");
  await p.ok("rollback -y -s r --state file");
  const refused = await p.kdeploy("up -y -s r -f chart --state file");
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining("Give the values again")]);
  await p.ok("up -y -s r -f chart --state file --set tag=7");
  expect(await p.helm("get values r -o json")).toContain('"tag":7');
});

test.concurrent("a destroy succeeds when the release's namespace outlasts the lock that it held", async () => {
  const p = await cluster.project(chartFiles({ "all.yaml": configMap("app") }));
  const namespace = `${p.namespace}-own`;
  const settings = `name: app\nnamespace: ${namespace}\nownNamespace: true\ncharts: [{name: r, chart: ./chart}]\n`;
  await p.write({ "kdeploy.yaml": settings }).ok("up --yes");
  const setFinalizers = (finalizers) =>
    p.kubectl(["patch", `namespace/${namespace}`, "--type=merge", "-p", JSON.stringify({ metadata: { finalizers } })]);
  await setFinalizers(["test.example/slow"]);

  let reads = 0;
  const fault = ({ method, path }) => {
    if (method === "GET" && path.includes("/leases/")) reads++;
  };
  const proxy = await startProxy(p.kubeconfig, { fault });
  const destroy = p.start("destroy --yes", { kubeconfig: proxy.kubeconfig });
  await destroy.waitFor("held by the finalizer");
  // The run reads its Lease again only once a renewal has found the Lease gone.
  const before = reads;
  await eventually(() => reads > before);
  await setFinalizers(null);
  const { code, output } = await destroy.done;
  await proxy.close();
  expect(code, output).toBe(0);
});
