// Seeded deploys through a network that stalls, resets, delays and answers 429 and 503.
// KDEPLOY_CHAOS_RUNS sets the number of seeds. With KDEPLOY_CORPUS, its smallest set is deployed.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { configMap, deployment, MEMBERS, planOf, service, stackOf } from "./support/objects.js";
import { startProxy, startUnreliableNetwork } from "./support/proxy.js";

const cluster = useCluster();

const SEEDS = Array.from({ length: Number(process.env.KDEPLOY_CHAOS_RUNS ?? 2) }, (_, index) => index + 1);
const corpus = process.env.KDEPLOY_CORPUS;
const FILES = corpus
  ? {
      "kdeploy.yaml": JSON.stringify({
        name: "app",
        files: [join(corpus, "podinfo-kustomize/{hpa,deployment,service}.yaml")],
      }),
    }
  : stackOf(configMap("settings"), deployment("web"), service("web"));

/** What happens to a request. A third of them meet a fault. */
const fates = fc.oneof(
  { weight: 40, arbitrary: fc.constant("pass") },
  { weight: 6, arbitrary: fc.record({ delayMs: fc.integer({ min: 50, max: 2000 }) }) },
  { weight: 3, arbitrary: fc.constantFrom({ status: 429, retryAfter: 1 }, { status: 429 }) },
  { weight: 3, arbitrary: fc.constant({ status: 503 }) },
  { weight: 4, arbitrary: fc.constantFrom({ reset: "before" }, { reset: "after" }, { cutAfterMs: 0 }) },
  { weight: 1, arbitrary: fc.constant("reset every connection") },
  { weight: 1, arbitrary: fc.constant("stall every connection") },
  { weight: 1, arbitrary: fc.constant({ delayMs: 10_000 }) },
);

test.concurrent.for(SEEDS)(
  "seed %i ends with everything running and recorded",
  { timeout: 600_000 },
  async (seed, { onTestFinished }) => {
    const p = await cluster.project(FILES);
    const script = fc.sample(fates, { seed, numRuns: 997, unbiased: true });
    const gateway = await startProxy(p.kubeconfig, {
      http1Only: seed % 2 === 0,
      async fault({ number }) {
        const fate = script[number % script.length];
        if (fate === "reset every connection") return network.dropConnections();
        if (fate === "stall every connection") return network.silenceOpenConnections();
        return fate.delayMs ? sleep(fate.delayMs) : fate;
      },
    });
    const network = await startUnreliableNetwork(gateway.kubeconfig);
    onTestFinished(() => Promise.all([network.close(), gateway.close()]));

    const { code, output } = await p.kdeploy("up --yes --verbose", { kubeconfig: network.kubeconfig });
    expect(code, output).toBe(0);
    const list = async (api, plural, query = "") =>
      (await cluster.api.get(`${api}/namespaces/${p.namespace}/${plural}${query}`)).items;
    const [{ status }] = await list("/apis/apps/v1", "deployments", `?labelSelector=${MEMBERS}`);
    expect(status.availableReplicas, output).toBeGreaterThan(0);
    expect(await list("/apis/coordination.k8s.io/v1", "leases"), output).toEqual([]);
    // A fresh checkout sees only what was recorded in the cluster.
    const other = p.clone();
    expect(
      (await planOf(other)).steps.map(({ action }) => action),
      output,
    ).toEqual(["same", "same", "same"]);
    const { history } = JSON.parse((await other.ok("stack history -o json")).stdout);
    expect(history, output).toMatchObject([{ result: "succeeded" }]);
  },
);
