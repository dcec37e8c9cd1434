import { describe, expect, test } from "vitest";
import { condition, stamp } from "../../readiness/test-fixtures.js";
import { apiOf, crashed, named, podOf, replicaSet, scriptedRun } from "./test-fixtures.js";

const running = (second: number, more = {}) =>
  podOf("web", { ready: true, state: { running: { startedAt: stamp(second) } }, ...more });

/** The container starts at 1 s, and the workload is called ready at 2 s. */
async function update(container = {}, change = { replacesPods: true }, context = {}) {
  const web = (ready: boolean) => replicaSet("web", ready, container);
  const run = scriptedRun([web(false)], context);
  const result = run.wait(web(false), change);
  await run.until(2);
  const pod = running(1);
  run.cluster.put({ ...pod, spec: { containers: [{ name: "app", ...container }] } });
  run.cluster.put(web(true));
  return { ...run, result, web };
}

test.each([
  ["an update with no probe", {}, undefined, {}, 12],
  ["an update with no probe, whose timeout is sooner", {}, undefined, { timeoutMs: 3000 }, 12],
  ["an update under --stabilize 0", {}, undefined, { stabilizeMs: 0 }, 4],
  ["a first deploy", {}, {}, {}, 4],
  ["an update with a probe", { readinessProbe: {} }, undefined, {}, 2],
])("the hold of %s", async (_, container, change, context, end) => {
  const { until, result } = await update(container, change, context);
  if (end > 2) await until(end - 0.5);
  expect(result.outcome).toBeUndefined();
  await until(end + 0.5);
  expect(result.outcome?.state).toBe("ready");
});

test.each([
  ["once", 1, "ready"],
  ["every time", 3, "failed"],
])("an update whose program exits after 8 s, %s", async (_, crashes, state) => {
  const { cluster, until, result } = await update();
  for (let run = 1; run <= crashes; run++) {
    await until(9 * run);
    expect(result.outcome).toBeUndefined();
    const terminated = { exitCode: 1, startedAt: stamp(9 * run - 8), finishedAt: stamp(9 * run) };
    cluster.put(podOf("web", { restartCount: run - 1, state: { terminated } }));
    await until(9 * run + 1);
    cluster.put(running(9 * run + 1, { restartCount: run, lastState: { terminated } }));
  }
  await until(45);
  expect(result.outcome?.state).toBe(state);
});

describe("the last look", () => {
  async function look(between: (run: Awaited<ReturnType<typeof update>>) => unknown) {
    const run = await update();
    await run.until(20);
    await between(run);
    const result = { outcomes: undefined };
    void run.waiter.lookAgain().then((outcomes) => Object.assign(result, { outcomes: [...outcomes.values()] }));
    await run.until(20.5);
    return { ...run, result };
  }

  test("takes no time where all is as it was", async () => {
    expect((await look(() => {})).result.outcomes).toEqual([]);
  });

  test("awaits a workload that has crashed, though its own status does not show that yet", async () => {
    const { result, cluster, until } = await look(({ cluster }) => cluster.put(podOf("web", crashed(1))));
    expect(result.outcomes).toBeUndefined();
    await until(30);
    cluster.put(podOf("web", crashed(3)));
    await until(31);
    expect(result.outcomes).toMatchObject([{ state: "failed", causes: [{ reason: "CrashLoopBackOff" }] }]);
  });

  test("fails a workload that has gone", async () => {
    const { result } = await look(({ cluster, web }) => cluster.remove(web(true)));
    expect(result.outcomes).toMatchObject([{ state: "failed", causes: [{ reason: "Deleted" }] }]);
  });
});

describe("a custom resource with no status", () => {
  const widget = (name = "db", status = undefined, created = 0) =>
    named("example.com/v1", "Widget", name, { status }, { creationTimestamp: stamp(created) });
  const RBAC = "rbac.authorization.k8s.io/v1";
  const operator = (available: number) =>
    named("apps/v1", "Deployment", "operator", {
      spec: {
        template: { spec: { serviceAccountName: "operator", containers: [{ name: "app", readinessProbe: {} }] } },
      },
      status: {
        observedGeneration: 2,
        replicas: 1,
        updatedReplicas: 1,
        availableReplicas: available,
        readyReplicas: available,
      },
    });
  const rights = (...resources: string[]) => [
    named(RBAC, "Role", "operator", { rules: [{ apiGroups: ["example.com"], resources, verbs: ["update"] }] }),
    named(RBAC, "RoleBinding", "operator", {
      roleRef: { kind: "Role", name: "operator" },
      subjects: [{ kind: "ServiceAccount", name: "operator" }],
    }),
  ];
  const upgrade = { before: operator(1), formerTemplates: [], replacesPods: true };

  test.each([
    ["of another kind", ["Gadget"], {}, [], 5],
    ["that is ready at 30 s", ["Widget/status"], {}, [], 50],
    ["that must wait for its predecessor's Lease", ["Widget", "leases"], upgrade, [], 110],
    ["that is new, though another has long had no verdict", ["Widget"], {}, [widget("old", undefined, -600)], 50],
    ["that has long ignored another", ["Widget", "leases"], upgrade, [widget("old", undefined, -600)], 5],
  ])("passes after its grace, beside an operator %s", async (_, resources, change, others, end) => {
    const listings = [{ api: apiOf(operator(1)), namespace: "shop", items: change.before ? [change.before] : [] }];
    const run = scriptedRun([widget(), operator(0), ...rights(...resources)], { listings });
    for (const other of others) run.cluster.put(other);
    run.wait(operator(0), change);
    const result = run.wait(widget());
    if (end > 30) await run.until(30).then(() => run.cluster.put(operator(1)));
    await run.until(end - 1);
    expect(result.outcome).toBeUndefined();
    await run.until(end + 1);
    expect(result.outcome).toMatchObject({ state: "ready", note: "no controller has reported on it" });
  });

  test("does not hold back the verdict on its operator, and does not pass after that", async () => {
    const run = scriptedRun([widget(), operator(0), ...rights("Widget")]);
    const first = { ...operator(0), metadata: { ...operator(0).metadata, generation: 1 } };
    const [own, result] = [run.wait(first), run.wait(widget())];
    await run.until(15);
    const shape = { owner: "operator-abc", labels: { "pod-template-hash": "abc" } };
    run.cluster.put(podOf("operator", crashed(3), shape));
    await run.until(16);
    expect([own.outcome?.state, result.outcome]).toEqual([
      "failed",
      { state: "abandoned", message: "its operator has failed" },
    ]);
  });

  test.each([
    ["says whether it is ready", { conditions: [condition("Ready", "True")] }, "timed-out"],
    ["is under way", { phase: "Progressing" }, "timed-out"],
    ["is only an error", { error: "no such host" }, "ready"],
    ["gives no verdict", { colour: "green" }, "ready"],
  ])("beside another whose status %s", async (_, status, state) => {
    const run = scriptedRun([widget()], { timeoutMs: 60_000 });
    run.cluster.put(widget("other", status));
    const result = run.wait(widget());
    await run.until(61);
    expect(result.outcome?.state).toBe(state);
  });

  test.each([
    [600_000, 30],
    [12_000, 12],
  ])("whose CRD has a Ready column, under a timeout of %d ms, passes after %d s", async (timeoutMs, end) => {
    const version = {
      name: "v1",
      additionalPrinterColumns: [{ name: "Ready", jsonPath: ".status.ready" }],
      schema: { openAPIV3Schema: { properties: { status: { properties: { ready: { type: "boolean" } } } } } },
    };
    const spec = { group: "example.com", names: { kind: "Widget" }, versions: [version] };
    const run = scriptedRun(
      [widget(), named("apiextensions.k8s.io/v1", "CustomResourceDefinition", "widgets", { spec })],
      { timeoutMs },
    );
    const result = run.wait(widget());
    await run.until(end - 1);
    expect(result.outcome).toBeUndefined();
    await run.until(end + 1);
    expect(result.outcome?.state).toBe("ready");
  });

  test("is read again in the last look", async () => {
    const run = scriptedRun([widget()]);
    run.wait(widget());
    await run.until(6);
    run.cluster.put(widget("db", { conditions: [condition("Stalled", "True", { observedGeneration: 2 })] }));
    const looking = run.waiter.lookAgain();
    await run.until(7);
    expect([...(await looking).values()]).toMatchObject([{ state: "failed" }]);
  });
});
