// What waiting costs and survives, and the one failure that only the simulated node can show.
import { describe, expect, test } from "vitest";
import { deployAndCheck, namedForEachKind } from "./rollouts/cases.js";
import { eventually, useCluster } from "./support/harness.js";
import { service } from "./support/objects.js";
import { startProxy } from "./support/proxy.js";
import { runs, saying, shell, succeed, up, workload } from "./support/workloads.js";

const cluster = useCluster();

// The real node has no cgroups.
test.concurrent.for(
  namedForEachKind(
    "too little memory",
    { ...shell("stress --vm-bytes 200M"), resources: { limits: { memory: "64Mi" } } },
    { reason: "OOMKilled", exitCode: 137, message: saying("64Mi") },
  ).map((rollout) => [rollout.name, rollout]),
)("%s", async ([, rollout]) => deployAndCheck(await cluster.project(), rollout));

test.concurrent.for([
  ["fail", () => ({ status: 500, message: "dial tcp 10.0.0.7:10250: i/o timeout" })],
  ["are cut", () => ({ cutAfterMs: 100 })],
  ["get no answer", () => new Promise(() => {})],
])("a container with no probe passes though requests for its log %s", async ([, fault], { onTestFinished }) => {
  const p = await cluster.project();
  let asked = 0;
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ path }) => (path.endsWith("/log") && ++asked ? fault() : "pass"),
  });
  onTestFinished(proxy.close);
  const run = await up(p, [workload("Deployment", "web")], "", { kubeconfig: proxy.kubeconfig });
  expect([run.code, run.warnings, asked], run.output).toEqual([0, "", 1]);
  expect(run.output).not.toContain("has exited");
});

describe.concurrent("requests", () => {
  const apps = (count: number, image = "nginx:1.27") =>
    Array.from({ length: count }, (_, index) => [
      workload("Deployment", `app-${index}`, runs({ image })),
      service(`app-${index}`),
    ]).flat();

  test("the run after --skip-await reads the pods, since a crash loop looks ready between crashes", async () => {
    const p = await cluster.project();
    const probed = [workload("Deployment", "web", runs({ readinessProbe: { tcpSocket: { port: 80 } } }))];
    const readsPods = async () => (await p.audit(() => succeed(p, probed))).some(({ resource }) => resource === "pods");
    await up(p, probed, "--skip-await");
    await eventually(async () => (await p.get("deployment/web")).status.availableReplicas === 1);
    expect([await readsPods(), await readsPods()]).toEqual([true, false]);
  });

  test("an unchanged stack opens no watch and reads no pod", async () => {
    const p = await cluster.project();
    await succeed(p, apps(12));
    const requests = await p.audit(() => succeed(p, apps(12)));
    expect(requests.filter(({ verb }) => verb === "watch")).toEqual([]);
    const children = requests.filter(({ resource }) => /pods|replicasets|events|endpoint/.test(resource ?? ""));
    expect(children.map(({ verb, resource }) => `${verb} ${resource}`)).toEqual(["list endpointslices"]);
  });

  test("a rollout of many workloads has one watch for each kind, and selects their pods alone", async () => {
    const p = await cluster.project();
    await succeed(p, apps(12));
    const requests = await p.audit(() => succeed(p, apps(12, "nginx:1.28")));
    const lists = requests.filter(({ verb, resource }) => verb === "list" && /pods|replicasets/.test(resource ?? ""));
    expect(lists.map(({ resource }) => resource).sort()).toEqual(["pods", "replicasets"]);
    for (const { uri } of lists) expect(decodeURIComponent(uri)).toMatch(/labelSelector=app in \((app-\d+,?){12}\)$/);
    // On a slow machine the rollout outlasts a watch, which is renewed after 30 s.
    const watches = requests.filter(({ verb }) => verb === "watch");
    const duplicates = watches.filter((watch, index) =>
      watches.slice(0, index).some(({ resource, at }) => resource === watch.resource && watch.at - at < 29_000),
    );
    expect(duplicates).toEqual([]);
    // No log is read. That of each new container, which has no probe, is followed once to hear of an exit.
    const logs = requests.filter(({ subresource }) => subresource === "log");
    expect(logs.map(({ uri }) => uri.split("?")[1])).toEqual(Array(12).fill("container=app&tailLines=0&follow=true"));
  });
});
