import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { changesOf, configMap, planOf, service, stackOf, writesIn } from "./support/objects.js";
import { startProxy } from "./support/proxy.js";
import { describeAll, inputs, present } from "./support/versioned-stacks.js";

const cluster = useCluster();

test.concurrent.for(["0s", "3m"])(
  "of eight runs started together (--lock-timeout %s) never two write at once, and one input wins",
  async (timeout) => {
    const p = await cluster.project();
    const inputOf = (run) =>
      ["shared", `only-${run}`, `also-${run}`].map((name) => configMap(name, {}, { labels: { version: String(run) } }));
    const order = [];
    const results = await Promise.all(
      Array.from({ length: 8 }, async (_, run) => {
        const proxy = await startProxy(p.kubeconfig, {
          fault: async ({ method, dryRun, path }) => {
            if (method === "GET" || dryRun || /accessreviews|leases/.test(path)) return;
            order.push(run);
            await sleep(50);
          },
        });
        return p
          .clone()
          .write(stackOf(inputOf(run)))
          .kdeploy(`up --yes --lock-timeout ${timeout}`, { kubeconfig: proxy.kubeconfig })
          .finally(() => proxy.close());
      }),
    );
    const turns = order.filter((run, i) => run !== order[i - 1]);
    expect(new Set(turns).size).toBe(turns.length);
    expect(results.map(({ code }) => code)).toEqual(results.map((_, run) => (turns.includes(run) ? 0 : 4)));
    if (timeout !== "0s") expect(turns).toHaveLength(8);
    expect(await present(p)).toEqual(describeAll(inputOf(turns.at(-1))));
  },
);

test.concurrent.for([false, true])(
  "through 429s, 500s, resets, cut watches and 410s (HTTP/1.1: %s), up and destroy finish correctly",
  async (http1Only) => {
    const p = await cluster.project();
    const dice = fc.sample(fc.nat(15), { seed: 7, numRuns: 997 });
    const faults = [
      { status: 429, retryAfter: 1 },
      { status: 500 },
      { status: 503 },
      { reset: "before" },
      { reset: "after" },
      { cutAfterMs: 0 },
    ];
    let watches = 0;
    const proxy = await startProxy(p.kubeconfig, {
      http1Only,
      fault: ({ number, watch }) =>
        watch ? (watches++ % 3 === 0 ? { gone: true } : { cutAfterMs: 300 }) : faults[dice[number % dice.length]],
    });
    const options = { kubeconfig: proxy.kubeconfig };
    for (const wanted of fc.sample(inputs, { seed: 3, numRuns: 3 })) {
      await p.write(stackOf(wanted)).ok("up --yes", options);
      expect(await present(p)).toEqual(describeAll(wanted));
      expect(changesOf(await planOf(p))).toEqual([]);
      await p.ok("stack status");
    }
    await p.ok("destroy --yes", options).finally(() => proxy.close());
    expect(await present(p)).toEqual([]);
    expect(watches).toBeGreaterThan(3);
  },
);

test.concurrent("a failed read is never taken for a missing object", async () => {
  const p = await cluster.project(stackOf(configMap("a"), service("old")));
  await p.ok("up --yes");
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ path }) => (path.includes("/services") ? { status: 500 } : "pass"),
  });
  const requests = await p.audit(async () => {
    expect((await p.write(stackOf(configMap("a"))).kdeploy("up --yes", { kubeconfig: proxy.kubeconfig })).code).toBe(1);
  });
  await proxy.close();
  expect(writesIn(requests)).toEqual([]);
});

test("requests in flight are bounded, and the bound falls when the server answers 429", async () => {
  const p = await cluster.project(stackOf(Array.from({ length: 120 }, (_, i) => configMap(`c${i}`))));
  async function inFlight(args, refuses) {
    const seen = [];
    let held = 0;
    const proxy = await startProxy(p.kubeconfig, {
      fault: async ({ dryRun }) => {
        if (!dryRun) return;
        const count = seen.push(++held);
        await sleep(200);
        held--;
        return refuses && count <= 60 ? { status: 429, retryAfter: 1 } : "pass";
      },
    });
    await p.ok(args, { kubeconfig: proxy.kubeconfig }).finally(() => proxy.close());
    return seen;
  }
  expect(Math.max(...(await inFlight("preview --parallel 16", false)))).toBeLessThanOrEqual(16);
  expect(Math.max(...(await inFlight("preview", true)).slice(64, 100))).toBeLessThanOrEqual(33);
});
