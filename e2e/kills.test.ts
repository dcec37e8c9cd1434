import fc from "fast-check";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { stackOf } from "./support/objects.js";
import { startProxy } from "./support/proxy.js";
import { describeAll, inputs, present } from "./support/versioned-stacks.js";

const cluster = useCluster();

const ROUNDS = Number(process.env.KDEPLOY_KILL_ROUNDS ?? 6);

test("after SIGKILL at any moment, the next run ends with exactly the wanted objects", {
  timeout: 60_000 * ROUNDS,
}, async () => {
  const p = await cluster.project();
  const round = fc.record({
    killed: inputs,
    wanted: inputs,
    command: fc.constantFrom("up", "up", "destroy"),
    // The moment is counted in writes, so that a seed means the same on a slow machine.
    afterWrites: fc.integer({ min: 1, max: 16 }),
    lands: fc.boolean(),
    freshCheckout: fc.boolean(),
    thenDestroy: fc.integer({ min: 0, max: 4 }).map((n) => n === 0),
  });
  let kills = 0;
  for (const { killed, wanted, command, afterWrites, lands, freshCheckout, thenDestroy } of fc.sample(round, {
    seed: 20,
    numRuns: ROUNDS,
  })) {
    let writes = 0;
    const proxy = await startProxy(p.kubeconfig, {
      fault: ({ method, dryRun, path }) => {
        if (method === "GET" || dryRun || path.includes("accessreviews") || ++writes !== afterWrites) return "pass";
        running.child.kill("SIGKILL");
        return { reset: lands ? "after" : "before" };
      },
    });
    const running = p.write(stackOf(killed)).start(`${command} --yes`, { kubeconfig: proxy.kubeconfig });
    await running.done.finally(() => proxy.close());
    if (running.child.signalCode === "SIGKILL") kills++;

    const next = (freshCheckout ? p.clone() : p).write(stackOf(wanted));
    await next.ok(thenDestroy ? "destroy --yes" : "up --yes");
    expect(await present(p)).toEqual(thenDestroy ? [] : describeAll(wanted));
    if (thenDestroy) expect(await p.list("secrets,configmaps,leases", "kdeploy.dev/state-of")).toEqual([]);
    else expect(Object.keys(JSON.parse((await next.ok("stack export")).stdout).objects)).toHaveLength(wanted.length);
  }
  console.log(`${ROUNDS} rounds, ${kills} of them killed before the run could end`);
  expect(kills).toBeGreaterThan(ROUNDS / 3);
});
