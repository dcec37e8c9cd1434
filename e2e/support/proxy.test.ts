import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { Api } from "../cluster/api.js";
import { readKubeconfig } from "../cluster/kubeconfig.js";
import { useCluster } from "./harness.js";
import { type Fault, type ProxyOptions, startConnectProxy, startProxy } from "./proxy.js";

const cluster = useCluster();

async function behind(options: ProxyOptions) {
  const p = await cluster.project();
  const proxy = await startProxy(p.kubeconfig, options);
  onTestFinished(proxy.close);
  const api = new Api(readKubeconfig(proxy.kubeconfig), "test");
  const kubectl = (args: string) => p.kubectl(args, { kubeconfig: proxy.kubeconfig });
  return { p, proxy, api, kubectl, configMaps: `/api/v1/namespaces/${p.namespace}/configmaps` };
}

test("the relay adds its round trip to each request", async () => {
  const { api, proxy } = await behind({ roundTripMs: 200 });
  await api.get("/version");
  const began = performance.now();
  expect(await api.get("/version")).toHaveProperty("gitVersion");
  expect(performance.now() - began).toBeGreaterThan(195);
  expect(proxy.counts.connections).toBe(1);
});

describe.for([
  { http1Only: false, version: "2.0" },
  { http1Only: true, version: "1.1" },
])("faults over HTTP $version", ({ http1Only, version }) => {
  test("a client that obeys Retry-After gets through a 429", async () => {
    const versions = new Set<string>();
    const { kubectl, proxy, configMaps } = await behind({
      http1Only,
      fault({ number, httpVersion }) {
        versions.add(httpVersion);
        return number === 1 ? { status: 429, retryAfter: 1 } : "pass";
      },
    });
    expect(await kubectl(`get --raw ${configMaps}`)).toContain("kube-root-ca.crt");
    expect(proxy.counts).toMatchObject({ requests: 2, faults: 1 });
    expect([...versions]).toEqual([version]);
  });

  test.for(["before", "after"] as const)("a reset %s forwarding", async (reset) => {
    const { p, kubectl } = await behind({ http1Only, fault: ({ method }) => (method === "POST" ? { reset } : "pass") });
    await expect(kubectl("create configmap a")).rejects.toThrow(/INTERNAL_ERROR|EOF|reset/);
    expect(Boolean(await p.get("configmap/a"))).toBe(reset === "after");
  });

  test("a watch is cut after it has delivered", async () => {
    const { kubectl, configMaps } = await behind({ http1Only, fault: () => ({ cutAfterMs: 1000 }) });
    await expect(kubectl(`get --raw ${configMaps}?watch=1`)).rejects.toThrow(/kube-root-ca.crt.*(INTERNAL_ERROR|EOF)/s);
  });
});

test("a watch can be told that its version has gone", async () => {
  const { api, configMaps } = await behind({ fault: ({ watch }): Fault => (watch ? { gone: true } : "pass") });
  const event = JSON.parse(await text(await api.open("GET", `${configMaps}?watch=1`)));
  expect(event).toMatchObject({ type: "ERROR", object: { code: 410, reason: "Expired" } });
});

test("kubectl tunnels through the CONNECT proxy", async () => {
  const p = await cluster.project();
  const proxy = await startConnectProxy(p.kubeconfig, { credentials: "ada:secret" });
  onTestFinished(proxy.close);
  expect(await p.kubectl("get configmaps", { kubeconfig: proxy.kubeconfig })).toContain("kube-root-ca.crt");
  expect(proxy.counts.requests).toBeGreaterThan(0);
});
