// Helm is the oracle. The differences that these tests expect are the deliberate ones in docs/charts.md.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ALL_IN_ONE, CASES, type Case, GROUP } from "./charts/cases.js";
import { differential, type Trial } from "./charts/differential.js";
import { chartFiles } from "./charts/templates.js";
import { ensurePrograms } from "./cluster/programs.js";
import { useCluster } from "./support/harness.js";

const cluster = useCluster();
const {
  KDEPLOY_CORPUS: corpus,
  KDEPLOY_CHARTS: folder,
  KDEPLOY_EACH_CHART_CASE: each,
  KDEPLOY_HELM: version,
} = process.env;

async function twoProjects(helm = version) {
  const projects = await Promise.all([cluster.project(), cluster.project()]);
  for (const p of helm === "3" ? projects : []) p.helmProgram = join(await ensurePrograms("helm3"), "helm");
  return projects;
}

async function tryCase({ files, kinds = [], ...trial }: Case, helm?: string) {
  const projects = await twoProjects(helm);
  const own = (text: string) => text.replaceAll(GROUP, `g${projects[0].namespace.slice(-8)}.test`);
  for (const p of projects) p.write(chartFiles(JSON.parse(own(JSON.stringify(files)))));
  return differential(cluster, projects, { ...trial, kinds: kinds.map(own) });
}

async function tryFolder(chart: string, trial: Trial, flags?: string) {
  const projects = await twoProjects();
  for (const p of projects) cpSync(chart, join(p.dir, "chart"), { recursive: true, dereference: true });
  return differential(cluster, projects, trial, flags);
}

const NO_JOB_ON_ROLLBACK = "rollback: only Helm has Job/initialise";

test.concurrent.for(["3", "4"])(
  "all the cases in one chart do what they do under Helm %s",
  { timeout: 900_000 },
  async (helm) => {
    const { differences, ran } = await tryCase(ALL_IN_ONE, helm);
    expect(differences).toEqual([
      "rollback: Helm runs [undo,initialise,undone] and kdeploy [undo,undone]",
      NO_JOB_ON_ROLLBACK,
    ]);
    expect(ran).toMatchObject({
      install: ["twin", "set-up", "initialise", "migrate"],
      change: ["set-up", "undo", "set-up", "migrate"],
      removal: ["back-up", "report"],
    });
  },
);

test.concurrent.skipIf(!each).each(Object.entries(CASES))("%s", { timeout: 900_000 }, async (_, one) => {
  const { differences } = await tryCase(one);
  const hasJob = "once.yaml" in one.files;
  expect(differences).toEqual(hasJob ? ["rollback: Helm runs [initialise] and kdeploy []", NO_JOB_ON_ROLLBACK] : []);
});

test.concurrent.skipIf(!corpus)("the podinfo chart", { timeout: 900_000 }, async () => {
  const job = { job: { enabled: true } };
  const events = ["Install", "Upgrade", "Rollback", "Delete"].flatMap((event) => [`pre${event}`, `post${event}`]);
  const values = { hooks: Object.fromEntries(events.map((event) => [event, job])) };
  const changed = { redis: { enabled: true }, ui: { message: "new" } };
  const { differences, ran } = await tryFolder(join(corpus ?? "", "podinfo-chart"), { values, changed });
  expect(differences).toEqual([]);
  expect(Object.values(ran).map(({ length }) => length)).toEqual(Array(8).fill(2));
});

// Each subfolder is a chart with a trial.json: `values`, `changed`, and the `differences` to expect.
const charts = folder ? readdirSync(folder).filter((name) => existsSync(join(folder, name, "trial.json"))) : [];
test.concurrent.each(charts)("the chart %s", { timeout: 1_800_000 }, async (name) => {
  const chart = join(folder ?? "", name);
  const { differences = [], flags, ...trial } = JSON.parse(readFileSync(join(chart, "trial.json"), "utf8"));
  expect((await tryFolder(chart, trial, flags)).differences).toEqual(differences);
});
