// `--rerun` restarts a workload or runs a Job again, once, and leaves no drift.
import { expect, test } from "vitest";
import * as chart from "./charts/templates.js";
import { eventually, type Project, useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  configMap,
  deployment,
  job,
  namesOf,
  planOf,
  stackOf,
  stream,
} from "./support/objects.js";
import { refusal, uidOf } from "./support/safety.js";

const cluster = useCluster();

const rollouts = async (p: Project) =>
  Number((await p.get("deployment/web")).metadata.annotations["deployment.kubernetes.io/revision"]);
const migrate = job("migrate", { metadata: annotated({ "kdeploy.dev/run": "on-release" }) });

test.concurrent("a saved rerun restarts what it names, is recorded, and is repeated by nothing", async () => {
  const input = (a: string) => stackOf(deployment("web"), job("index"), migrate, configMap("settings", { a }));
  const p = await cluster.project(input("1"));
  await p.ok("up --yes");
  await p.write(input("2")).ok("up --yes");
  const first = await uidOf(p, "job/index");
  const plan = await planOf(p, "--rerun Deployment/web --rerun Job/index --out plan.json");
  expect([changesOf(plan), plan.summary.restartsPods]).toEqual([["replace Job/index", "update Deployment/web"], 1]);
  await p.ok("up --yes --plan plan.json");
  const second = await p.get("job/index");
  expect([await rollouts(p), second.metadata.uid === first, second.status.succeeded]).toEqual([2, false, 1]);
  expect((await p.ok("stack history")).stdout).toContain(`--rerun ${p.namespace}/Deployment/web`);
  expect(changesOf(await planOf(p))).toEqual([]);
  await p.ok("rollback --yes");
  await p.ok("up --yes");
  expect([await rollouts(p), await uidOf(p, "job/index")]).toEqual([2, second.metadata.uid]);
  const migrated = await uidOf(p, "job/migrate");
  await p.ok("up --yes --rerun Deployment/web --rerun Job/migrate --target ConfigMap/settings");
  expect([await rollouts(p), (await uidOf(p, "job/migrate")) === migrated]).toEqual([3, false]);
});

test.concurrent.for(["", " --rerun Job/index --rerun Deployment/web"])(
  "a killed rerun is finished by `up%s`, which repeats nothing",
  async (flags) => {
    const web = deployment("web", { metadata: annotated({ "config.kubernetes.io/depends-on": "Job/index" }) });
    const p = await cluster.project(stackOf(web, job("index", { container: { command: ["sleep", "3"] } })));
    await p.ok("up --yes");
    const first = await uidOf(p, "job/index");
    const running = p.start("up --yes --rerun Job/index --rerun Deployment/web");
    await eventually(async () => ![first, undefined].includes((await p.get("job/index"))?.metadata.uid));
    running.child.kill("SIGKILL");
    await running.done;
    const second = await uidOf(p, "job/index");
    expect(await rollouts(p)).toBe(1);
    await p.ok(`up --yes --lock-timeout 1m${flags}`);
    expect([await rollouts(p), await uidOf(p, "job/index"), changesOf(await planOf(p))]).toEqual([2, second, []]);
  },
);

test.concurrent("a chart's hook runs again with the hooks that serve it, and is cleaned up", async () => {
  const policy = (weight: number) => chart.hook("pre-install,pre-upgrade", "hook-succeeded", weight);
  const p = await cluster.project({
    "kdeploy.yaml": "name: app\ncharts: [{name: app, chart: ./chart}]\n",
    "chart/Chart.yaml": "apiVersion: v2\nname: app\nversion: 1.0.0\n",
    "chart/templates/all.yaml": chart.documents(
      chart.configMap("settings"),
      chart.object("v1", "ServiceAccount", "migrator", policy(-1)),
      chart.job("migrate", policy(0), "echo migrated", "serviceAccountName: migrator"),
      chart.job("seed", chart.hook("post-install,post-upgrade"), "echo seeded"),
      stream(deployment("web")),
    ),
  });
  await p.ok("up --yes");
  const seeded = await uidOf(p, "job/seed");
  expect((await p.ok("up --yes --rerun Job/migrate")).output).toContain("migrated");
  expect([await namesOf(p, "jobs"), await p.get("serviceaccount/migrator")]).toEqual([["seed"], undefined]);
  expect([await uidOf(p, "job/seed"), changesOf(await planOf(p))]).toEqual([seeded, []]);
  expect(changesOf(await planOf(p, "--rerun Release/app"))).toEqual(["update Deployment/web"]);
  expect((await p.ok("stack logs Release/app")).stdout).toMatch(/^\[seed-\w+\] seeded$/m);
  await p.ok("up --yes --rerun Job/seed");
  expect([(await uidOf(p, "job/seed")) === seeded, changesOf(await planOf(p))]).toEqual([false, []]);
});

test.concurrent("what cannot be rerun is refused before the first write", async () => {
  const idle = (name: string, spec = {}) => deployment(name, { spec: { replicas: 0, ...spec } });
  const input = [idle("web"), idle("held", { paused: true }), job("later", { spec: { suspend: true } })];
  const p = await cluster.project(stackOf(input, configMap("a")));
  await p.ok("up --yes --skip-await");
  expect(await refusal(p, "up --yes --rerun Deployment/wbe")).toMatch(/names no object.*Deployment\/web/s);
  expect(await refusal(p, "up --yes --rerun ConfigMap/a")).toContain("neither a Job nor a workload");
  expect(await refusal(p, "up --yes --rerun Deployment/held")).toContain("it is paused");
  expect(await refusal(p, "up --yes --rerun Job/later")).toContain("it is suspended");
  expect(changesOf(await planOf(p, "--rerun Deployment/web"))).toEqual(["update Deployment/web"]);
});
