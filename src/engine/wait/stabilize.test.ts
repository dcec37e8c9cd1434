import { expect, test } from "vitest";
import { exit, stamp } from "../../readiness/test-fixtures.js";
import type { ResourceOptions } from "../../resource/options.js";
import type { WaitContext } from "./contract.js";
import { crashed, podOf, replicaSet, scriptedRun, warningEvent } from "./test-fixtures.js";

const web = replicaSet("web", true);

/** A workload that is ready from the start, ten seconds into a window of thirty. */
async function stabilizing(context: Partial<WaitContext> = {}, options: ResourceOptions = {}, written = true) {
  const run = scriptedRun([web], { stabilizeMs: 30_000, ...context }, options);
  run.cluster.put(podOf("web"));
  const wait = run.wait(web, { written });
  await run.until(10);
  return { ...run, wait };
}

test("a workload that stays ready passes at the end of the window, even if that is after its timeout", async () => {
  const { wait, until, steps } = await stabilizing({ timeoutMs: 5000 });
  await until(29.5);
  expect([wait.outcome, steps]).toEqual([undefined, ["1/1 pods ready, stabilizing for 30s"]]);
  await until(30.5);
  expect(wait.outcome).toEqual({ state: "ready", object: expect.anything() });
});

const restarted = { ready: true, restartCount: 1, lastState: exit(3), state: { running: { startedAt: stamp(10) } } };

test.each([
  ["a crash", () => podOf("web", crashed(1, 3)), "exited with code 3"],
  ["a restart that is over when it is seen", () => podOf("web", restarted), "exited with code 3"],
  ["a failed liveness probe", () => warningEvent("web-1", "Unhealthy", "Liveness probe failed: 500"), "failed: 500"],
  ["a pod that is no longer ready", () => podOf("web", { state: { running: {} } }), "is no longer ready"],
  ["an eviction", () => ({ ...podOf("web"), status: { phase: "Failed", reason: "Evicted", message: "full" } }), "full"],
])("%s within the window fails at once", async (_, change, said) => {
  const { wait, until, cluster } = await stabilizing();
  cluster.put(change());
  await until(10.5);
  expect(wait.outcome).toMatchObject({
    state: "failed",
    message: expect.stringMatching(/^did not stay ready for 30s/),
    causes: [{ pod: "web-1", message: expect.stringContaining(said) }],
  });
});

test("a pod that is deleted and replaced is no failure", async () => {
  const { wait, until, cluster } = await stabilizing();
  cluster.put(podOf("web", crashed(1, 143), { terminating: true }));
  cluster.put(podOf("web", {}, { name: "web-2" }));
  cluster.put(replicaSet("web", false));
  await until(35);
  expect(wait.outcome).toBeUndefined();
  cluster.put(podOf("web", undefined, { name: "web-2" }));
  cluster.put(web);
  await until(36);
  expect(wait.outcome?.state).toBe("ready");
});

test.each([
  ["an object's own duration wins", {}, { stabilize: "5s" }, true, "ready"],
  ["an object can opt out", {}, { stabilize: "0" }, true, "ready"],
  ["an unchanged workload has no window", {}, {}, false, "ready"],
  ["after a failed run an unchanged workload has one", { unverified: true }, {}, false, undefined],
])("%s", async (_, context, options, written, state) => {
  expect((await stabilizing(context, options, written)).wait.outcome?.state).toBe(state);
});

test("a pass says what the account could not check", async () => {
  const run = scriptedRun([web], { stabilizeMs: 5000 });
  run.cluster.forbidden.add("Event");
  const wait = run.wait(web);
  await run.until(6);
  expect(wait.outcome).toMatchObject({ state: "ready", note: expect.stringContaining("liveness probes were not") });
});
