import { describe, expect, test } from "vitest";
import { condition, stamp, stuck } from "../../readiness/test-fixtures.js";
import type { JsonObject } from "../../resource/json.js";
import { Secrets } from "../../resource/secrets.js";
import { apiOf, crashed, named, podOf, replicaSet, scriptedRun } from "./test-fixtures.js";

const web = replicaSet("web", false);

/** Plays a container of `web` that crashes at each of these seconds. */
async function crashAt({ cluster, until }: ReturnType<typeof scriptedRun>, seconds: number[], firstRun = 1) {
  for (const [index, second] of seconds.entries()) {
    await until(second);
    cluster.put(podOf("web", crashed(firstRun + index)));
    await until(second + 0.5);
  }
}

describe("a crash", () => {
  test("is shown at once with its scrubbed log, and ends the wait the third time", async () => {
    const secrets = new Secrets();
    secrets.add("postgres://shop:hunter22@db");
    const run = scriptedRun([web], { secrets });
    const wait = run.wait(web);
    run.cluster.print("web-1", "starting\nrefused hunter22\n");
    await crashAt(run, [1]);
    expect(run.warnings).toEqual(["container app exited with code 1\n│ starting\n│ refused (secret)"]);
    await crashAt(run, [2], 2);
    await run.until(13);
    expect(wait.outcome).toBeUndefined();
    await crashAt(run, [14], 3);
    expect(wait.outcome).toMatchObject({
      state: "failed",
      causes: [{ reason: "CrashLoopBackOff", log: ["starting", "refused (secret)"] }],
    });
    expect(run.warnings.slice(1)).toEqual(["container app keeps exiting with code 1"]);
  });

  test("whose log the kubelet has removed is shown without it, and the next crash with it", async () => {
    const run = scriptedRun([web]);
    run.wait(web);
    const logs = ['failed to try resolving symlinks in path "/var/log/pods/0.log"', "no database"];
    for (const [index, log] of logs.entries()) {
      run.cluster.readLog = async () => log;
      await crashAt(run, [index + 1], index + 1);
    }
    expect(run.warnings).toEqual([
      "container app exited with code 1",
      "container app keeps exiting with code 1\n│ no database",
    ]);
  });

  test("counts only from the first try after another workload has become ready", async () => {
    const db = replicaSet("db", false);
    const run = scriptedRun([web, db]);
    const [wait] = [run.wait(web), run.wait(db)];
    await crashAt(run, [1, 2, 14]);
    run.cluster.put(replicaSet("db", true));
    await run.until(40);
    expect(wait.outcome).toBeUndefined();
    await crashAt(run, [44], 4);
    expect(wait.outcome?.state).toBe("failed");
  });

  test.each([
    ["names", { args: ["--host=db:5432"] }, undefined],
    ["may read of in its configuration", { envFrom: [{ configMapRef: { name: "settings" } }] }, undefined],
    ["does not name", {}, "failed"],
  ])("soon after the start of a server with no probe that the workload %s", async (_, container, third) => {
    const [client, db] = [replicaSet("web", false, container), replicaSet("db", true, {})];
    const run = scriptedRun([client, db, named("v1", "Service", "db", { spec: { selector: { app: "db" } } })]);
    const [wait] = [run.wait(client), run.wait(db)];
    await crashAt(run, [1, 2, 14]);
    expect(wait.outcome?.state).toBe(third);
    await crashAt(run, [40], 4);
    expect(wait.outcome?.state).toBe("failed");
  });

  test("without fail-fast waits for the timeout", async () => {
    const run = scriptedRun([web], { failFast: false, timeoutMs: 30_000 });
    const wait = run.wait(web);
    await crashAt(run, [1, 2, 14]);
    await run.until(29);
    expect(wait.outcome).toBeUndefined();
    await run.until(31);
    expect(wait.outcome).toMatchObject({ state: "timed-out", causes: [{ reason: "CrashLoopBackOff" }] });
  });
});

describe("pods that their node refuses", () => {
  const refused = (name: string, second: number) => {
    const { metadata, ...rest } = podOf("web", {}, { name });
    const status = { phase: "Failed", reason: "SysctlForbidden", message: "Pod was rejected: forbidden sysctl" };
    return { ...rest, metadata: { ...metadata, creationTimestamp: stamp(second) }, status };
  };
  async function refuseAt(seconds: number[]) {
    const run = scriptedRun([web]);
    const wait = run.wait(web);
    for (const [index, second] of seconds.entries()) {
      await run.until(Math.max(0.1, second));
      run.cluster.remove(refused(`web-${index}`, second));
    }
    await run.until(20);
    return { ...run, ...wait };
  }

  test("again and again end the wait with the kubelet's reason, although each is deleted", async () => {
    expect((await refuseAt([1, 3, 7])).outcome).toMatchObject({
      state: "failed",
      causes: [{ reason: "SysctlForbidden", message: "Pod was rejected: forbidden sysctl", podCount: 3 }],
    });
  });

  test.each([
    ["in one burst", [1, 1, 1, 2, 2, 3]],
    ["twice", [1, 10]],
  ])("%s are only shown", async (_, seconds) => {
    const { outcome, warnings } = await refuseAt(seconds);
    expect([outcome, warnings]).toEqual([undefined, ["Pod was rejected: forbidden sysctl"]]);
  });
});

test.each([
  ["written and has no probe", {}, true, true],
  ["written and has a probe", { readinessProbe: {} }, true, undefined],
  ["unchanged", {}, false, undefined],
])("a workload that is %s", async (_, container, written, unprobed) => {
  const ready = replicaSet("web", true, container);
  const run = scriptedRun([ready]);
  const wait = run.wait(ready, { written });
  await run.until(3);
  expect(wait.outcome).toEqual({ state: "ready", object: expect.anything(), unprobed });
});

test("a workload that becomes ready just before its timeout still gets its startup window", async () => {
  const run = scriptedRun([replicaSet("web", false, {})], { timeoutMs: 10_000 });
  const wait = run.wait(replicaSet("web", false, {}));
  await run.until(9.5);
  run.cluster.put(replicaSet("web", true, {}));
  await run.until(12);
  expect(wait.outcome?.state).toBe("ready");
});

test.each([
  [1, 4.5],
  [6, 13],
  [60, 71],
])("a container with no probe that its node took %d s to start is watched until %d s", async (start, end) => {
  const run = scriptedRun([replicaSet("web", false, {})]);
  const wait = run.wait(replicaSet("web", false, {}));
  await run.until(start + 1);
  const pod = podOf("web", { ready: true, state: { running: { startedAt: stamp(start) } } });
  run.cluster.put({ ...pod, status: { ...(pod.status as JsonObject), startTime: stamp(0) } });
  run.cluster.put(replicaSet("web", true, {}));
  await run.until(end - 1);
  expect(wait.outcome).toBeUndefined();
  await run.until(end + 0.5);
  expect(wait.outcome?.state).toBe("ready");
});

describe("fail-on", () => {
  const widget = (status: JsonObject) => named("example.com/v1", "Widget", "one", { status });
  const broken = widget({
    conditions: [condition("Ready", "True"), condition("Lost", "True", { message: "no disk" })],
  });

  test("ends the wait with the condition's message, although the object is ready by its rule", async () => {
    const run = scriptedRun([broken], {}, { failOn: ["condition=Lost"] });
    const wait = run.wait(broken, { written: false });
    await run.until(0.5);
    expect(wait.outcome).toMatchObject({ state: "failed", message: "fail-on condition=Lost holds: no disk" });
  });

  test("gives the controller time to take back a failure from before the write", async () => {
    const run = scriptedRun([broken], {}, { failOn: ["condition=Lost"] });
    const wait = run.wait(broken);
    await run.until(3);
    run.cluster.put(widget({ conditions: [condition("Ready", "True")] }));
    await run.until(10);
    expect(wait.outcome?.state).toBe("ready");
  });
});

test("a Service awaits a workload whose write is yet to begin, however long the run took to start", async () => {
  const service = named("v1", "Service", "web", { spec: { selector: { app: "web" } } });
  const run = scriptedRun([service, web]);
  await run.until(5);
  const wait = run.wait(service, { written: false });
  await run.until(5.5);
  run.wait(web);
  await run.until(10);
  expect([wait.outcome, run.steps[0]]).toEqual([undefined, "waiting for an endpoint"]);
});

test("after a failure, a wait that shows no change is left in 30 s", async () => {
  const db = replicaSet("db", false);
  const run = scriptedRun([web, db]);
  const [failing, other] = [run.wait(web), run.wait(db)];
  run.cluster.put(podOf("web", stuck("InvalidImageName")));
  await run.until(29);
  expect([failing.outcome?.state, other.outcome]).toEqual(["failed", undefined]);
  await run.until(31);
  expect(other.outcome).toMatchObject({ state: "abandoned", message: expect.stringContaining("another object") });
});

test("a signal abandons a wait, and a deleted object fails it", async () => {
  const [stop, db] = [new AbortController(), replicaSet("db", false)];
  const run = scriptedRun([web, db], { signal: stop.signal });
  const [deleted, interrupted] = [run.wait(web), run.wait(db)];
  await run.until(1);
  run.cluster.remove(web);
  await run.until(2);
  stop.abort();
  await run.until(2.1);
  expect(deleted.outcome).toMatchObject({ state: "failed", causes: [{ reason: "Deleted" }] });
  expect(interrupted.outcome).toEqual({ state: "abandoned", message: "interrupted" });
});

test("a deletion ends when the object is gone, or names its finalizer at the timeout", async () => {
  const run = scriptedRun([]);
  const [going, held] = [
    run.cluster.put(named("v1", "ConfigMap", "going", {})),
    run.cluster.put(named("v1", "ConfigMap", "held", {}, { finalizers: ["example.com/hold"] })),
  ];
  const outcomes = Promise.all([going, held].map((each) => run.waiter.gone(apiOf(each), each, 5000)));
  await run.until(1);
  run.cluster.remove(going);
  await run.until(6);
  expect(await outcomes).toMatchObject([{ state: "ready" }, { state: "timed-out", causes: [{ reason: "Finalizer" }] }]);
});

describe("while the watches may be stale", () => {
  const problem = { message: "lost contact with the cluster", hint: "Check the network." };

  test("the end of a startup window is no pass", async () => {
    const ready = replicaSet("web", true, {});
    const run = scriptedRun([ready]);
    const wait = run.wait(ready);
    run.cluster.stale = { problem };
    await run.until(20);
    expect([wait.outcome, run.steps.at(-1)]).toEqual([undefined, problem.message]);
    run.cluster.restoreContact();
    await run.until(20.5);
    expect(wait.outcome?.state).toBe("ready");
  });

  test("a crash loop is no failure, and the timeout blames the connection alone", async () => {
    const run = scriptedRun([web], { timeoutMs: 30_000 });
    const wait = run.wait(web);
    run.cluster.stale = { problem };
    await crashAt(run, [1, 2, 14]);
    await run.until(31);
    expect(wait.outcome).toMatchObject({ state: "timed-out", causes: [problem] });
  });
});
