import { expect, test } from "vitest";
import { stamp } from "../../readiness/test-fixtures.js";
import { crashed, podOf, replicaSet, scriptedRun } from "./test-fixtures.js";

const web = (ready: boolean) => replicaSet("web", ready, {});

/** The container has no probe, and is called ready at 2 s. */
async function started() {
  const run = scriptedRun([web(false)]);
  const result = run.wait(web(false));
  await run.until(2);
  run.cluster.put(podOf("web", { ready: true, state: { running: { startedAt: stamp(1) } } }));
  run.cluster.put(web(true));
  await run.until(3);
  return { ...run, result };
}

test("a container whose log stays open passes when its window ends", async () => {
  const { until, result } = await started();
  expect(result.outcome).toBeUndefined();
  await until(4.5);
  expect(result.outcome).toMatchObject({ state: "ready" });
});

test("a container that has exited does not pass, though its node reports that 45 s late", async () => {
  const { cluster, until, result, steps } = await started();
  cluster.exit("web-1");
  await until(48);
  expect([result.outcome, steps.at(-1)]).toEqual([undefined, expect.stringContaining("container app has exited")]);
  cluster.put(web(false));
  for (const [index, second] of [49, 50, 62].entries()) {
    cluster.put(podOf("web", crashed(index + 1)));
    await until(second);
  }
  expect(result.outcome).toMatchObject({ state: "failed", causes: [{ reason: "CrashLoopBackOff" }] });
});

test("a node that ends the log of a running container delays the verdict, and does not fail it", async () => {
  const { cluster, until, result } = await started();
  cluster.exit("web-1");
  await until(92);
  expect(result.outcome).toBeUndefined();
  await until(94);
  expect(result.outcome).toMatchObject({ state: "ready" });
});

test("a kubelet that cannot follow a log is not taken to report an exit", async () => {
  const { cluster, until, result } = await started();
  cluster.print("web-1", "failed to create fsnotify watcher: too many open files");
  cluster.exit("web-1");
  await until(4.5);
  expect(result.outcome).toMatchObject({ state: "ready" });
});
