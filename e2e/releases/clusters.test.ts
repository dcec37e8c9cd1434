// Waves. Here each context is a namespace of one cluster; week.test.ts has three control planes.
import { expect, test } from "vitest";
import { type Json, useCluster } from "../support/harness.js";
import { configMap, deployment, job, stream, writesIn } from "../support/objects.js";
import { program } from "../support/programs.js";
import { Terminal } from "../support/terminal.js";
import { accessOf, eventsOf, imageIn, kubeconfigWith, script } from "./support.js";

const cluster = useCluster();

const PROJECT = `name: app
files: [app.json]
context: [canary, [eu, us]]
outputs:
  level: {from: ConfigMap/a, path: "{.data.level}"}
  place: {from: ConfigMap/a, path: "{.metadata.namespace}"}
`;
const level = (value: string, ...more: Json[]) => ({ "app.json": stream(configMap("a", { level: value }), ...more) });

async function fleet(files = level("1")) {
  const all = await Promise.all([1, 2, 3].map(() => cluster.project()));
  const [p, eu, us] = all;
  p.write({ "kdeploy.yaml": PROJECT, ...files });
  const contexts = { canary: accessOf(p), eu: accessOf(eu), us: accessOf(us) };
  const options = { kubeconfig: kubeconfigWith(p, contexts) };
  const levels = () => Promise.all(all.map(async (one) => (await one.get("configmap/a"))?.data.level));
  const json = async (args: string) => JSON.parse((await p.ok(args, options)).stdout);
  return { p, eu, us, contexts, options, levels, json };
}

test.concurrent("a wave starts when the one before is ready, and the reports name each cluster", async () => {
  const { p, eu, options, json } = await fleet(level("1", deployment("web")));
  const events = eventsOf(await p.ok("up --yes -o json", options));
  const outline = events
    .filter(({ type }) => ["plan", "start", "result"].includes(type))
    .map(({ type, context }) => `${type} ${context ?? "all"}`);
  expect(outline.slice(0, 3)).toEqual(["plan all", "start canary", "result canary"]);
  expect(outline.slice(3, -1).sort()).toEqual(["result eu", "result us", "start eu", "start us"]);
  expect(events.find(({ type, context }) => type === "step" && context === "eu").namespace).toBe(eu.namespace);
  expect(events.at(-1).result).toMatchObject({
    status: "succeeded",
    counts: { create: 6 },
    outputs: { level: { canary: "1", eu: "1", us: "1" } },
    clusters: ["canary", "eu", "us"].map((context) => ({ context, status: "succeeded", revision: 1 })),
  });

  expect((await p.ok("stack output level", options)).stdout).toBe("1\n");
  expect(await p.kdeploy("stack output place", options)).toMatchObject({ code: 1, stdout: "" });
  expect((await p.ok("stack output place --context eu", options)).stdout).toBe(`${eu.namespace}\n`);
  expect((await json("stack export")).clusters.map(({ context }: Json) => context)).toEqual(["canary", "eu", "us"]);
  expect((await p.ok("stack unlock", options)).stdout).toContain("us: Stack app is not locked.");
  await eu.kubectl("delete configmap a");
  const status = await p.kdeploy("stack status -o json", options);
  expect(status.code).toBe(1);
  expect(JSON.parse(status.stdout).clusters.map(({ healthy }: Json) => healthy)).toEqual([true, false, true]);
  expect((await p.kdeploy("preview --detailed-exitcode", options)).code).toBe(2);

  const destroyed = await p.ok("destroy --yes -o markdown", options);
  expect(destroyed.stdout).toMatch(/^## ✅ Stack `app`: destroyed[\s\S]*- `us`: succeeded/);
  expect(await eu.get("deployment/web")).toBeUndefined();
});

test.concurrent("an unreachable cluster, a mistake in the input or a refusal stops the run before any write", async () => {
  const { p, us, contexts, options } = await fleet();
  const closed = { ...contexts.us, cluster: { ...contexts.us.cluster, server: "https://127.0.0.1:1" } };
  const kubeconfig = kubeconfigWith(p, { ...contexts, us: closed }, "closed");
  const requests = await p.audit(async () => {
    const unreachable = await p.kdeploy("up --yes", { kubeconfig });
    expect(unreachable).toMatchObject({ code: 1, stderr: expect.stringContaining("(context us)") });
    const unasked = await p.kdeploy("up", options);
    expect(unasked).toMatchObject({ code: 1, stderr: expect.stringContaining("Add --yes") });
    const mistaken = await p.kdeploy("up --yes --image nginx:1", options);
    expect(mistaken.stderr.match(/matches no container.*/g)).toEqual(["matches no container"]);
    await us.write(level("0")).ok("up --yes -f app.json --stack other");
    expect((await p.kdeploy("up --yes", options)).stderr).toMatch(/belongs to .*\(context us\)/);
  });
  expect(writesIn(requests)).toEqual([]);
});

test.concurrent("a run that closes its connections while answers arrive ends with its own exit code", async () => {
  const { p, options } = await fleet();
  // The race needs busy cores and many runs. With this variable, glibc overwrites freed memory, so that its use shows.
  const env = { MALLOC_PERTURB_: "165" };
  for (let round = 0; round < 8; round++) {
    const runs = Array.from({ length: 6 }, () => p.kdeploy("up --yes --image nginx:1", { ...options, env }));
    for (const { code, stderr } of await Promise.all(runs))
      expect([code, stderr]).toEqual([1, expect.stringContaining("matches no container")]);
  }
});

test.concurrent("an unchanged canary that is failing still holds back the later waves", async () => {
  const { p, options, levels } = await fleet(level("1", job("check", { container: { command: ["false"] } })));
  for (const _ of ["first", "again"]) {
    const run = await p.kdeploy("up --yes -o json", options);
    expect(run.code).toBe(1);
    expect(
      eventsOf(run)
        .at(-1)
        .result.clusters.map(({ status }: Json) => status),
    ).toEqual(["failed", "skipped", "skipped"]);
  }
  expect(await levels()).toEqual(["1", undefined, undefined]);
});

test.concurrent("a saved plan covers every cluster, and a change in one refuses all", async () => {
  const { p, us, options, levels } = await fleet();
  await p.ok("preview --out plan.json", options);
  await p.ok("up --yes --plan plan.json", options);
  await p.write(level("2")).ok("preview --out plan.json", options);
  await us.kubectl("label configmap a touched=yes");
  const stale = await p.kdeploy("up --yes --plan plan.json", options);
  expect(stale).toMatchObject({ code: 1, stderr: expect.stringContaining("since the plan (context us)") });
  expect(await levels()).toEqual(["1", "1", "1"]);
  await p.ok("up --yes --plan plan.json --context canary", options);
  await p.ok("preview --out plan.json --context eu", options);
  await p.ok("up --yes --plan plan.json", options);
  expect(await levels()).toEqual(["2", "2", "1"]);
});

test.concurrent("rollback and diff follow the first cluster's revisions, whatever the others' numbers are", async () => {
  const { p, options, levels, json } = await fleet(level("0"));
  await p.ok("up --yes --context eu", options);
  for (const value of ["1", "2"]) await p.write(level(value)).ok("up --yes", options);
  await p.write(level("3")).ok("up --yes --context canary", options);
  const { clusters } = await json("stack diff -o json");
  expect(clusters.map(({ from, to, objects }: Json) => [from.revision, to.revision, objects.length])).toEqual([
    [2, 3, 1],
    [3, 3, 0],
    [2, 2, 0],
  ]);
  await p.ok("rollback --yes", options);
  expect(await levels()).toEqual(["2", "2", "2"]);
  await p.ok("rollback 1 --yes", options);
  expect(await levels()).toEqual(["1", "1", "1"]);
});

test.concurrent("--rollback-on-failure restores the cluster that failed, and the rest stay as they were", async () => {
  const { p, eu, options } = await fleet(level("1", deployment("web")));
  await p.ok("up --yes", options);
  const { code, stdout } = await p.kdeploy("up --yes --rollback-on-failure --image nginx:no-such-tag", options);
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /Context canary\n[\s\S]*Failed after[\s\S]*Context canary\n[\s\S]*Rolled back[\s\S]*failed in canary; not started in eu, us/,
  );
  expect([await imageIn(p), await imageIn(eu)]).toEqual(["nginx:1.27", "nginx:1.27"]);
});

test.concurrent("a script is asked once, and again only for a cluster that changed while it waited", async () => {
  const { p, eu, options, levels } = await fleet();
  await p.ok("up --yes", options);
  p.write(level("2"));
  const meddle = ["--kubeconfig", eu.kubeconfig, "patch", "configmap", "a", "-p", '{"data":{"level":"9"}}'];
  const { asked, result } = await script(
    p,
    `const { execFileSync } = await import("node:child_process");
    const asked = [];
    const confirm = (plan) => {
      if (!plan.context) execFileSync("kubectl", ${JSON.stringify(meddle)});
      asked.push(plan.context ?? plan.waves);
      return !plan.context;
    };
    return { asked, result: await (await openStack({ confirm })).up() };`,
    options,
  );
  expect(asked).toEqual([[["canary"], ["eu", "us"]], "eu"]);
  expect(result.status).toBe("declined");
  expect(await levels()).toEqual(["2", "9", "2"]);
});

test.concurrent("a program runs once for each cluster", async () => {
  const { p, options, levels } = await fleet();
  p.write({
    "kdeploy.yaml": "name: app\nmain: index.ts\ncontext: [canary, [eu, us]]\n",
    "index.ts": program(`new k8s.core.v1.ConfigMap("a", { metadata: { name: "a" }, data: { level: "7" } });`)[
      "index.ts"
    ],
  });
  await p.ok("up --yes", options);
  expect(await levels()).toEqual(["7", "7", "7"]);
});

test.concurrent("a terminal asks one question, and names the context of each row", async ({ onTestFinished }) => {
  const { p, options } = await fleet(level("1", deployment("web")));
  const terminal = await Terminal.open(p, { rows: 70, env: { KUBECONFIG: options.kubeconfig } });
  onTestFinished(() => terminal.close());
  await terminal.type("kdeploy up");
  expect(await terminal.waitFor(/Deploy\?/)).toContain("Waves: canary, then eu and us");
  await terminal.type("yes");
  await terminal.waitFor(/3 clusters, 6 created/);
  const screen = await terminal.text({ history: true });
  expect(screen.match(/Deploy\?/g)).toHaveLength(1);
  expect(screen).toMatch(/✓ canary: Deployment\/web created[\s\S]*Context canary[\s\S]*✓ us: Deployment\/web created/);
});
