import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import {
  changesOf,
  configMap,
  deployment,
  job,
  object,
  planOf,
  secret,
  service,
  stackOf,
  writesIn,
} from "./support/objects.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster();

const ROUNDS = Number(process.env.KDEPLOY_KILL_ROUNDS ?? 6);
const KINDS = "configmaps,secrets,serviceaccounts,services,deployments,jobs";

/** Makes each object at a version, which its `version` label shows. A Job's new version is a replacement. */
const MAKERS = ["a", "b"].flatMap((name) => [
  (labels) => configMap(name, labels, { labels }),
  (labels) => secret(name, labels, { labels }),
  (labels) => object("v1", "ServiceAccount", name, { metadata: { labels } }),
  (labels) => service(name, {}, { labels }),
  (labels) => deployment(name, { metadata: { labels }, container: { image: `nginx:1.2${labels.version}` } }),
  (labels) => job(name, { metadata: { labels }, container: { image: `busybox:1.3${labels.version}` } }),
]);
const inputs = fc
  .array(fc.integer({ min: 0, max: 2 }), { minLength: MAKERS.length, maxLength: MAKERS.length })
  .map((versions) => [
    configMap("always"),
    ...MAKERS.flatMap((make, i) => (versions[i] ? make({ version: String(versions[i]) }) : [])),
  ]);

const describeAll = (objects) =>
  objects.map(({ kind, metadata }) => `${kind}/${metadata.name} ${metadata.labels?.version}`).sort();

/** All that is in the namespace, labelled or not, but for Kubernetes' own and the state. */
async function present(p) {
  return describeAll(
    (await p.list(KINDS, "!kdeploy.dev/state-of")).filter(
      ({ metadata }) => !["default", "kube-root-ca.crt"].includes(metadata.name),
    ),
  );
}

test.concurrent("after SIGKILL at any moment, the next run ends with exactly the wanted objects", {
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
