// A step that loses data, releases an address or stops all pods needs consent, and its harmless neighbour does not.
import { expect, test } from "vitest";
import { eventually, skipUnlessServed, useCluster } from "./support/harness.js";
import {
  annotated,
  claim,
  configMap,
  deployment,
  namesOf,
  object,
  planOf,
  podUids,
  secret,
  service,
  stackOf,
  stream,
  VALIDATING_POLICY,
  widgets,
} from "./support/objects.js";
import { deny, refusal, statefulSet } from "./support/safety.js";

const cluster = useCluster();

const DISPOSABLE = annotated({ "kdeploy.dev/disposable": "true" });
const overriding = (override) => ({ "kdeploy.yaml": `name: app\nfiles: [app.json]\noverrides: [${override}]\n` });

/** A project whose cluster has the kind Widget, and the function that makes one. */
async function withWidgets() {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  await p.kubectl("apply -f -", { input: stream(widgets(group)) });
  await p.established(`widgets.${group}`);
  return { p, group, widget: (name, metadata = {}) => object(`${group}/v1`, "Widget", name, { metadata }) };
}

test.concurrent("a custom resource with a finalizer is neither pruned nor destroyed without consent", async () => {
  const { p, group, widget } = await withWidgets();
  const finalize = (name, finalizers) =>
    p.kubectl([
      "patch",
      `widgets.${group}/${name}`,
      "--type=merge",
      "-p",
      JSON.stringify({ metadata: { finalizers } }),
    ]);
  await p.write(stackOf(configMap("a"), widget("orders"), widget("plain"))).ok("up --yes");
  await finalize("orders", ["cloud.test/destroy"]);
  await p.write(stackOf(configMap("a"), widget("orders"))).ok("up --yes");
  for (const command of ["up --yes", "destroy --yes"])
    expect(await refusal(p.write(stackOf(configMap("a"))), command)).toMatch(/cloud.test\/destroy[\s\S]*disposable/);

  const pruning = p.write(overriding('{match: "Widget/ord*", disposable: true}')).ok("up --yes");
  await eventually(async () =>
    expect((await p.get(`widgets.${group}/orders`)).metadata.deletionTimestamp).toBeDefined(),
  );
  await finalize("orders", null);
  await pruning;
  expect(await namesOf(p, `widgets.${group}`)).toEqual([]);
});

test.concurrent("a Secret that another writer filled needs consent, and one that the input filled does not", async () => {
  const p = await cluster.project(stackOf(configMap("a"), secret("tls", {}), secret("own", { a: "1" })));
  await p.ok("up --yes");
  await p.kubectl(["patch", "secret/tls", "-p", '{"stringData":{"key":"from-an-operator"}}']);
  await p.write(stackOf(configMap("a"), secret("tls", {}))).ok("up --yes");
  expect(await refusal(p.write(stackOf(configMap("a"))))).toMatch(/Secret\/tls: would be deleted[\s\S]*key/);
  await p.ok("up --yes --allow-data-loss");
  expect(await p.get("secret/tls")).toBeUndefined();
});

test.concurrent("a key that kubectl apply has added to a Secret is neither removed nor pruned", async () => {
  const p = await cluster.project(stackOf(configMap("a"), secret("db", {})));
  await p.ok("up --yes");
  await p.kubectl("apply -f -", { input: stream(secret("db", { password: "set-by-hand" })) });
  expect(await refusal(p)).toContain("the values that others wrote into it are lost (password)");
  expect(await refusal(p.write(stackOf(configMap("a"))))).toContain("Secret/db: would be deleted");
});

test.concurrent("disposable gives consent for its own object alone, and protect wins", async () => {
  const scratch = { ...claim("scratch"), metadata: { name: "scratch", ...DISPOSABLE } };
  const p = await cluster.project(stackOf(configMap("a"), scratch, claim("data")));
  await p.ok("up --yes --skip-await");
  const output = await refusal(p, "destroy --yes");
  expect([output.includes("Claim/data: would be deleted"), output.includes("scratch: would")]).toEqual([true, false]);
  p.write(stackOf(configMap("a"), claim("data")));
  expect(await refusal(p.clone().write(overriding("{match: pvc/scratch, protect: true}")))).toContain("is protected");
  expect((await p.ok("up --yes --skip-await")).stdout).toContain("it is disposable, and the data on its volume");
  expect(await namesOf(p, "pvc")).toEqual(["data"]);
});

test.concurrent("a successor does not start on empty volumes, and an unrelated workload may come as one goes", async () => {
  const renamed = (set, name) => ({ ...set, metadata: { name } });
  const db = statefulSet("db", { spec: { replicas: 1 } });
  const p = await cluster.project(stackOf(db));
  await p.ok("up --yes");
  const otherTemplate = JSON.parse(JSON.stringify(db).replaceAll('"data"', '"store"'));
  for (const next of [renamed(db, "shop-db"), otherTemplate, deployment("db")])
    expect(await refusal(p.write(stackOf(next)))).toContain("which stays in the claims data-db-*");
  await p.write(stackOf(statefulSet("cache", { spec: { replicas: 1 } }))).ok("up --yes");
  expect(await namesOf(p, "statefulsets")).toEqual(["cache"]);
});

test.concurrent("a Service does not move to an empty successor, though the old workload is not deleted", async () => {
  const database = (name) => stackOf(statefulSet(name), service("db", { selector: { app: name } }));
  const p = await cluster.project(database("old"));
  await p.ok("up --yes");
  expect(await refusal(p.write(database("new")), "up --yes --no-prune")).toMatch(
    /Service\/db: would be updated.*data-old-\*/,
  );
  await p
    .write(stackOf(statefulSet("old"), statefulSet("new"), service("db", { selector: { app: "new" } })))
    .ok("up --yes");
});

test.concurrent("a renamed release keeps its data and its address", async () => {
  const name = "{{ .Release.Name }}";
  const release = (name) => ({ "kdeploy.yaml": `name: app\ncharts: [{name: ${name}, chart: ./chart}]\n` });
  const p = await cluster.project({
    ...release("shop"),
    "chart/Chart.yaml": "{apiVersion: v2, name: shop, version: 1.0.0}",
    "chart/templates/db.yaml": stream(statefulSet(name)),
    "chart/templates/front.yaml": stream(service(name, { type: "LoadBalancer" })),
  });
  await p.ok("up --yes");
  const output = await refusal(p.write(release("store")));
  for (const loss of [/claims data-shop-\*/, /address \S+ is released/]) expect(output).toMatch(loss);
});

test.concurrent("a Deployment may become a StatefulSet that mounts its claim, but not one that leaves it", async () => {
  const pod = { volumes: [{ name: "old", persistentVolumeClaim: { claimName: "files" } }] };
  const p = await cluster.project(stackOf(claim("files"), deployment("db", { pod })));
  await p.ok("up --yes");
  expect(await refusal(p.write(stackOf(claim("files"), statefulSet("db"))))).toContain("stays in the claims files");
  const { steps } = await planOf(p.write(stackOf(claim("files"), statefulSet("db", { pod }))));
  expect(steps.filter(({ dataLoss }) => dataLoss)).toEqual([]);
});

test.concurrent("a load balancer keeps its address for as long as its pods stay", async () => {
  const front = (name, type) => service(name, { type, selector: { app: "web" } });
  const web = (...services) => stackOf(deployment("web"), services);
  const p = await cluster.project(web(front("front", "LoadBalancer"), front("inner")));
  await p.ok("up --yes");
  const { ip } = (await p.get("service/front")).status.loadBalancer.ingress[0];
  expect(await refusal(p.write(web(front("shop", "LoadBalancer"))))).toContain(`address ${ip} is released`);
  expect(await refusal(p.write(web(front("front", "ClusterIP"))))).toContain(`address ${ip} is released`);
  await p.write(web(front("front", "LoadBalancer"), front("renamed"))).ok("up --yes");
  await p.write(stackOf(configMap("a"))).ok("up --yes");
  expect(await namesOf(p, "services")).toEqual([]);
});

test.concurrent("a claim template that the claims cannot follow is refused", async () => {
  const p = await cluster.project(stackOf(statefulSet("db", { size: "2Gi" })));
  await p.ok("up --yes");
  expect(await refusal(p.write(stackOf(statefulSet("db"))))).toContain("a claim cannot shrink: data-db-0, data-db-1");
  await p.write(stackOf(statefulSet("db", { size: "2Gi", labels: { team: "shop" } }))).ok("up --yes");
});

test.concurrent("a change that kubectl refuses stops all pods only for --target or disposable", async () => {
  const db = (serviceName, metadata) => stackOf(statefulSet("db", { metadata, spec: { serviceName } }));
  const p = await cluster.project(db("db"));
  await p.ok("up --yes");
  const pods = await podUids(p);
  for (const flags of ["", " --allow-data-loss"])
    expect(await refusal(p.write(db("peers")), `up --yes${flags}`)).toMatch(
      /stop together[\s\S]*--target StatefulSet\/db/,
    );
  expect(await podUids(p)).toEqual(pods);
  await p.ok("up --yes --target StatefulSet/db");
  await p.write(db("third", DISPOSABLE)).ok("up --yes");
  expect((await p.get("statefulset/db")).spec.serviceName).toBe("third");
});

test.concurrent("an account that may not list claims is refused, and is told the right", async () => {
  const { p, group, widget } = await withWidgets();
  await p.write(stackOf(configMap("a"), widget("orders"))).ok("up --yes");
  const resources = ["secrets", "configmaps", "leases", "widgets"];
  const rules = [{ apiGroups: ["", "coordination.k8s.io", group], resources, verbs: ["*"] }];
  p.write(stackOf(configMap("a")));
  expect(await refusal(p, "up --yes", { kubeconfig: await p.account({ rules }) })).toContain(
    `may not list persistentvolumeclaims in namespace ${p.namespace}`,
  );
  const lists = { apiGroups: [""], resources: ["persistentvolumeclaims"], verbs: ["list"] };
  await p.ok("up --yes", { kubeconfig: await p.account({ rules: [...rules, lists] }) });
  expect(await namesOf(p, `widgets.${group}`)).toEqual([]);
});

test.concurrent("a policy's denial stops the replacement of a StatefulSet", async (context) => {
  await skipUnlessServed(cluster, context, VALIDATING_POLICY);
  const db = (replicas, podManagementPolicy) => statefulSet("db", { spec: { replicas, podManagementPolicy } });
  const p = await cluster.project(stackOf(db(2)));
  await p.ok("up --yes");
  const rule = { apiGroups: ["apps"], operations: ["UPDATE"], resources: ["statefulsets"] };
  await deny(p, rule, "object.spec.replicas >= oldObject.spec.replicas", "a database may not shrink", db(1));
  expect(await refusal(p.write(stackOf(db(1, "Parallel"))))).toContain("a database may not shrink");
  const [step] = (await planOf(p.write(stackOf(db(3, "Parallel"))))).steps;
  expect(step).toMatchObject({ action: "replace", immutable: ["spec.podManagementPolicy"] });
});
