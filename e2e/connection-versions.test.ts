// What differs between releases of Kubernetes. CI runs these tests on the oldest and on the newest.
import { expect, test } from "vitest";
import { Cluster } from "../src/cluster/cluster.js";
import { useCluster } from "./support/harness.js";
import { configMap, deployment, object, planOf, stackOf, widgets } from "./support/objects.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster();

async function behindProxy(p, { onTestFinished }, fault) {
  const proxy = await startProxy(p.kubeconfig, { fault });
  onTestFinished(proxy.close);
  return { kubeconfig: proxy.kubeconfig };
}

/** Has the server answer as it does with aggregated discovery turned off. */
function plainDiscovery({ path, headers }) {
  if (/^\/apis?$/.test(path)) headers.accept = "application/json";
}

test.concurrent("aggregated discovery takes two requests, also as the beta that 1.29 serves", async () => {
  const p = await cluster.project(stackOf(deployment("web"), configMap("a")));
  const paths = (await p.audit(() => p.ok("up --yes"))).flatMap(({ resource, uri }) => (resource ? [] : uri));
  expect(paths.filter((path) => path.startsWith("/api")).sort()).toEqual(["/api", "/apis"]);
  await p.ok("destroy --yes");
  expect(await p.list("deployments")).toEqual([]);
});

test.concurrent("plain discovery waits out a 429", async (context) => {
  const p = await cluster.project(stackOf(deployment("web")));
  let refusals = 0;
  const fault = (request) =>
    request.path === "/apis/apps/v1" && ++refusals <= 3 ? { status: 429, retryAfter: 1 } : plainDiscovery(request);
  await p.ok("up --yes", await behindProxy(p, context, fault));
  expect(refusals).toBe(4);
});

test.concurrent("plain discovery knows which kinds have a status", async (context) => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  await p.write(stackOf(widgets(group))).ok("up --yes");
  const connection = new Cluster(await behindProxy(p, context, plainDiscovery));
  const discovery = await connection.discovery().finally(() => connection.close());
  expect([
    discovery.find(`${group}/v1`, "Widget").hasStatus,
    discovery.find("apps/v1", "Deployment").hasStatus,
  ]).toEqual([false, true]);
  await p.ok("destroy --yes");
});

test.concurrent("the account is named by the beta of SelfSubjectReview", async (context) => {
  const p = await cluster.project();
  // Only 1.27 lacks v1, and the test cluster cannot run that release.
  const onlyBeta = (request) => {
    if (request.path.endsWith("/v1/selfsubjectreviews")) return { status: 404 };
    request.url = request.url.replace("v1beta1", "v1");
    request.body = request.body.replace("v1beta1", "v1");
  };
  const connection = new Cluster(await behindProxy(p, context, onlyBeta));
  expect(await connection.whoAmI().finally(() => connection.close())).toEqual({
    username: await p.kubectl("auth whoami -o jsonpath={.status.userInfo.username}"),
    groups: expect.arrayContaining(["system:authenticated"]),
  });
});

test.concurrent("a StatefulSet is replaced, also where the refusal names no field, as before 1.37", async () => {
  const database = (serviceName) =>
    object("apps/v1", "StatefulSet", "db", { spec: { ...deployment("db").spec, serviceName } });
  const p = await cluster.project(stackOf(database("a")));
  await p.ok("up --yes");
  expect((await planOf(p.write(stackOf(database("b"))))).steps).toMatchObject([{ action: "replace" }]);
  await p.ok("up --yes --target StatefulSet/db");
  expect((await p.get("statefulset/db")).spec.serviceName).toBe("b");
});
