// The options that change a wait, accounts that see less, and `stack status`.
import { describe, expect, test } from "vitest";
import { eventually, type Json, type Project, useCluster } from "../support/harness.js";
import { object, service } from "../support/objects.js";
import {
  annotated,
  declare,
  failingProbe,
  fromSecret,
  parseUp,
  runs,
  saying,
  shell,
  up,
  widgets,
  workload,
} from "../support/workloads.js";

const cluster = useCluster();
const crashing = workload("Deployment", "web", runs(shell("echo 'cannot open database'; exit 1")));
const unready = workload("Deployment", "web", runs(failingProbe));

describe.concurrent("options", () => {
  test("skip-await, as an annotation or a flag, counts applied as done", async () => {
    const skipped = annotated(crashing, { "kdeploy.dev/skip-await": "true" });
    expect((await up(await cluster.project(), [skipped, service("web")])).code).toBe(0);
    expect((await up(await cluster.project(), [crashing, service("web")], "--skip-await")).code).toBe(0);
  });

  test("an object's timeout wins over the flag", async () => {
    const run = await up(
      await cluster.project(),
      [annotated(unready, { "kdeploy.dev/timeout": "3s" })],
      "--timeout 1h",
    );
    expect(run.code, run.output).toBe(3);
    expect(run.failures).toMatchObject([{ timedOut: true, message: saying("0/1 pods ready") }]);
  });

  test("--no-fail-fast shows a crash loop and waits the timeout out", async () => {
    const p = await cluster.project();
    // A busy node may need longer for three crashes than the timeout. With fail-fast, a loop then ends a run within 12 s.
    await up(p, [crashing], "--skip-await");
    await eventually(async () => (await p.list("pods"))[0].status.containerStatuses[0].restartCount >= 2, 120_000);
    const run = await up(p, [crashing], "--no-fail-fast --timeout 15s");
    expect(run.code, run.output).toBe(3);
    expect(run.warnings).toContain("keeps exiting with code 1");
    expect(run.failures[0]?.causes).toMatchObject([{ reason: "CrashLoopBackOff", log: ["cannot open database"] }]);
  });

  test("wait-for waits for each of its conditions and paths", async () => {
    const p = await cluster.project();
    const { crd, widget, report } = widgets(p);
    const waitFor = JSON.stringify(["condition=Synced", "jsonpath={.status.phase}=Live"]);
    const running = declare(p, [crd, annotated(widget(), { "kdeploy.dev/wait-for": waitFor })]).start(
      "up --yes -o json",
    );
    await running.waitFor("waiting for condition=Synced");
    await report({ phase: "Starting", conditions: [{ type: "Synced", status: "True" }] });
    await running.waitFor("waiting for jsonpath");
    await report({ phase: "Live" });
    expect((await running.done).code).toBe(0);
  });

  test("a wait-for that never holds says what it found, and one on a broken workload still fails fast", async () => {
    const waitFor = { "kdeploy.dev/wait-for": "jsonpath={.data.mode}=slow" };
    const settings = annotated(object("v1", "ConfigMap", "settings", { data: { mode: "fast" } }), waitFor);
    const run = await up(await cluster.project(), [settings], "--timeout 2s");
    expect(run.failures).toMatchObject([{ timedOut: true, causes: [{ message: saying("it is fast") }] }]);
    const broken = await up(await cluster.project(), [
      annotated(crashing, { "kdeploy.dev/wait-for": "condition=Available" }),
    ]);
    expect(broken.failures).toMatchObject([{ timedOut: false, causes: [{ reason: "CrashLoopBackOff" }] }]);
  });

  test.for<[Record<string, string>, string, string]>([
    [{ "kdeploy.dev/wait-for": "ready" }, "", 'cannot wait for "ready"'],
    [{ "kdeploy.dev/timeout": "90" }, "", "not a duration"],
    [{ "kdeploy.dev/skip-await": "maybe" }, "", "neither"],
    [{}, "--timeout soon", "Give a duration"],
  ])("%j %s is refused before the first write", async ([annotations, flags, message]) => {
    const p = declare(await cluster.project(), [object("v1", "ConfigMap", "first"), annotated(unready, annotations)]);
    const { code, output } = await p.kdeploy(`up --yes ${flags}`);
    expect([code, output]).toEqual([1, saying(message)]);
    expect(await p.get("configmap/first")).toBeUndefined();
  });

  test("Ctrl-C ends a wait", async () => {
    const p = declare(await cluster.project(), [unready]);
    const running = p.start("up --yes -o json");
    await running.waitFor("0/1 pods ready");
    running.child.kill("SIGINT");
    const run = parseUp(p, await running.done);
    expect([run.code, run.failures]).toEqual([130, []]);
  });
});

describe.concurrent("an account", () => {
  const WRITE = ["get", "list", "create", "update", "patch", "delete"];
  const rule = (resources: string[], verbs: string[]) => ({ apiGroups: ["*"], resources, verbs });
  const OWN = ["deployments", "jobs", "services", "configmaps", "secrets", "leases"];
  const as = async (p: Project, ...rules: Json[]) => ({ kubeconfig: await p.account({ rules }) });
  const version = (image: string, ttlSecondsAfterFinished: number) => [
    workload("Deployment", "web", runs({ image, lifecycle: { preStop: { sleep: { seconds: 3 } } } })),
    service("web"),
    workload("Job", "once", runs(shell("true")), { ttlSecondsAfterFinished }),
  ];

  test("that sees neither a Job's end nor its events does not count it as complete", async () => {
    const p = await cluster.project();
    const job = workload("Job", "once", runs(shell("sleep 600")), { ttlSecondsAfterFinished: 0 });
    const running = declare(p, [job]).start("up --yes -o json", await as(p, rule(OWN, WRITE)));
    await running.waitFor("waiting for it to complete");
    // To a poll, that is the same as a Job that has ended and gone.
    await p.kubectl("delete job/once --wait=false");
    const run = parseUp(p, await running.done);
    expect([run.code, run.failures], run.output).toMatchObject([1, [{ message: saying("before its outcome") }]]);
  });

  test.for<[string, Json, number]>([
    ["may not watch", rule(["*"], WRITE), 0],
    ["sees no pods, events or endpoints", rule(OWN, [...WRITE, "watch"]), 0],
    ["may do neither", rule(OWN, WRITE), 600],
  ])("that %s follows a rolling update to its end", async ([, permissions, ttl]) => {
    const p = await cluster.project();
    const options = await as(p, permissions);
    for (const image of ["nginx:1.27", "nginx:1.28"]) {
      const run = await up(p, version(image, ttl), "", options);
      expect(run.code, run.output).toBe(0);
      // Where the server keeps no count of terminating pods, only an account that lists pods can know of them.
      const knowable =
        permissions.resources.includes("*") || "terminatingReplicas" in (await p.get("deployment/web")).status;
      const running = (await p.list("pods", "app=web")).filter(
        ({ metadata, status }) => status.phase === "Running" && (knowable || !metadata.deletionTimestamp),
      );
      expect(running.map(({ spec }) => spec.containers[0].image)).toEqual([image]);
    }
    await p.ok("destroy --yes", options);
    expect(await p.list("deployments")).toEqual([]);
  });

  test("that may not watch still fails fast, with the log", async () => {
    const p = await cluster.project();
    const run = await up(p, [crashing], "", await as(p, rule(["*"], WRITE)));
    expect(run.failures).toMatchObject([{ timedOut: false, causes: [{ exitCode: 1, log: ["cannot open database"] }] }]);
  });

  test("that reads pods but no logs, events or Secrets still gets the causes", async () => {
    const p = await cluster.project();
    const options = await as(p, rule(["deployments", "pods"], [...WRITE, "watch"]));
    const run = await up(
      p,
      [crashing, workload("Deployment", "worker", runs(fromSecret("db")))],
      "--state file",
      options,
    );
    const causes = run.failures.flatMap((failure) => failure.causes);
    expect(causes.map(({ reason }) => reason).sort(), run.output).toEqual([
      "CrashLoopBackOff",
      "CreateContainerConfigError",
    ]);
    expect(causes.filter(({ log, events }) => log || events)).toEqual([]);
  });

  test("that sees no pods never takes a broken rollout for a good one", async () => {
    const p = await cluster.project();
    const run = await up(p, [crashing], "--timeout 5s", await as(p, rule(OWN, WRITE)));
    expect(run.code, run.output).toBe(3);
  });
});

test.concurrent("stack status gives the causes that up gave, and exits 1 until they are fixed", async () => {
  const p = await cluster.project();
  const others = [service("web"), workload("Deployment", "fine")];
  const db = workload("StatefulSet", "db", runs({ image: "nginx:does-not-exist" }));
  const run = await up(p, [crashing, db, ...others]);
  const status = await p.kdeploy("stack status -o json");
  expect(status.code, status.output).toBe(1);
  const objects: Json[] = JSON.parse(status.stdout).objects;
  expect(Object.fromEntries(objects.map(({ kind, name, state }) => [`${kind}/${name}`, state]))).toEqual({
    "Deployment/web": "failed",
    "StatefulSet/db": "failed",
    "Service/web": "waiting",
    "Deployment/fine": "ready",
  });
  expect(run.failures).toHaveLength(2);
  for (const { key, causes } of run.failures) {
    const same = causes.map(({ events: _, ...cause }) => cause);
    expect(objects.find((each) => each.key === key).causes).toMatchObject(same);
  }
  expect((await up(p, [workload("Deployment", "web"), workload("StatefulSet", "db"), ...others])).code).toBe(0);
  await p.ok("stack status");
});
