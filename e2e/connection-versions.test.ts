// What differs on the oldest Kubernetes that kdeploy supports, imitated by a proxy in front of the real server.
import { expect, test } from "vitest";
import { Cluster } from "../src/cluster/cluster.js";
import { useCluster } from "./support/harness.js";
import { configMap, deployment, object, planOf, stackOf, widgets } from "./support/objects.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster();

const BETA = "apidiscovery.k8s.io/v2beta1";
/** Until 1.37 the server did not say which field of a StatefulSet may not change. */
const STATEFULSET_SPEC =
  "Forbidden: updates to statefulset spec for fields other than 'replicas', 'ordinals', 'template', 'updateStrategy', 'persistentVolumeClaimRetentionPolicy' and 'minReadySeconds' are forbidden";

function olderRefusal(body) {
  if (body.code !== 422) return body;
  const causes = [{ reason: "FieldValueForbidden", field: "spec", message: STATEFULSET_SPEC }];
  const message = `StatefulSet.apps "${body.details.name}" is invalid: spec: ${STATEFULSET_SPEC}`;
  return { ...body, message, details: { ...body.details, causes } };
}

/** Kubernetes 1.27. `discovery: "plain"` has its aggregated discovery turned off. */
async function behindOldServer(p, { onTestFinished }, { discovery = "beta", fault = (_) => undefined } = {}) {
  const paths = [];
  const proxy = await startProxy(p.kubeconfig, {
    fault(request) {
      const { path, headers, method } = request;
      paths.push(path);
      if (/^\/apis?$/.test(path)) {
        const beta = discovery === "beta" && headers.accept.includes("v=v2beta1");
        headers.accept = `application/json${beta ? ";g=apidiscovery.k8s.io;v=v2;as=APIGroupDiscoveryList" : ""}`;
        return beta ? { rewrite: (body) => ({ ...body, apiVersion: BETA }) } : "pass";
      }
      if (path === "/version") return { rewrite: (body) => ({ ...body, minor: "27", gitVersion: "v1.27.16" }) };
      if (path.endsWith("/v1/selfsubjectreviews")) return { status: 404 };
      if (path.endsWith("/v1beta1/selfsubjectreviews")) {
        request.url = request.url.replace("v1beta1", "v1");
        request.body = request.body.replace("v1beta1", "v1");
      }
      if (method === "PATCH" && path.includes("/statefulsets/")) return { rewrite: olderRefusal };
      return fault(request);
    },
  });
  onTestFinished(proxy.close);
  return { paths, options: { kubeconfig: proxy.kubeconfig } };
}

test.concurrent("the beta of aggregated discovery takes two requests", async (context) => {
  const p = await cluster.project(stackOf(deployment("web"), configMap("a")));
  const { paths, options } = await behindOldServer(p, context);
  await p.ok("up --yes", options);
  expect(paths.filter((path) => /^\/apis?(\/[^/]+){0,2}$/.test(path) && !path.startsWith("/api/v1/")).sort()).toEqual([
    "/api",
    "/apis",
  ]);
  await p.ok("destroy --yes", options);
  expect(await p.list("deployments")).toEqual([]);
});

test.concurrent("plain discovery waits out a 429", async (context) => {
  const p = await cluster.project(stackOf(deployment("web")));
  let refusals = 0;
  const fault = ({ path }) =>
    path === "/apis/apps/v1" && ++refusals <= 3 ? { status: 429, retryAfter: 1 } : undefined;
  await p.ok("up --yes", (await behindOldServer(p, context, { discovery: "plain", fault })).options);
  expect(refusals).toBe(4);
});

test.concurrent("plain discovery knows which kinds have a status", async (context) => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  await p.write(stackOf(widgets(group))).ok("up --yes");
  const connection = new Cluster((await behindOldServer(p, context, { discovery: "plain" })).options);
  const discovery = await connection.discovery().finally(() => connection.close());
  expect([
    discovery.find(`${group}/v1`, "Widget").hasStatus,
    discovery.find("apps/v1", "Deployment").hasStatus,
  ]).toEqual([false, true]);
  await p.ok("destroy --yes");
});

test.concurrent("the account is named by the beta of SelfSubjectReview", async (context) => {
  const p = await cluster.project();
  const connection = new Cluster((await behindOldServer(p, context)).options);
  expect(await connection.whoAmI().finally(() => connection.close())).toEqual({
    username: await p.kubectl("auth whoami -o jsonpath={.status.userInfo.username}"),
    groups: expect.arrayContaining(["system:authenticated"]),
  });
});

test.concurrent("a StatefulSet is replaced though the refusal names no field", async (context) => {
  const database = (serviceName) =>
    object("apps/v1", "StatefulSet", "db", { spec: { ...deployment("db").spec, serviceName } });
  const p = await cluster.project(stackOf(database("a")));
  const { options } = await behindOldServer(p, context);
  await p.ok("up --yes", options);
  expect((await planOf(p.write(stackOf(database("b"))), "", options)).steps).toMatchObject([{ action: "replace" }]);
  await p.ok("up --yes", options);
  expect((await p.get("statefulset/db")).spec.serviceName).toBe("b");
});
