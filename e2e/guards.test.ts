// The ways around a guard: through what holds the object, through a replacement, and after the preview.
import { expect, test } from "vitest";
import { eventually, useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  claim,
  configMap,
  deployment,
  job,
  namespace,
  object,
  planOf,
  stackOf,
  stream,
  widgets,
} from "./support/objects.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster();

const RETAIN = annotated({ "kdeploy.dev/retain": "true" });
const PROTECT = annotated({ "kdeploy.dev/protect": "true" });

test.concurrent("a Namespace or CRD stays for the sake of a retained object in it", async () => {
  const p = await cluster.project();
  const [name, group] = [`${p.namespace}-x`, `${p.namespace}.example.com`];
  const widget = object(`${group}/v1`, "Widget", "kept", { metadata: RETAIN });
  const inside = [configMap("kept", {}, { namespace: name, ...RETAIN }), configMap("other", {}, { namespace: name })];
  await p.write(stackOf(namespace(name), widgets(group), widget, inside)).ok("up --yes --skip-await");
  await p.ok("destroy --yes --allow-data-loss");
  expect(await p.get(`configmap/kept -n ${name}`)).toBeDefined();
  expect(await p.get(`widgets.${group}/kept`)).toBeDefined();
  expect(await p.get(`configmap/other -n ${name}`)).toBeUndefined();
  await p.kubectl(`delete crd/widgets.${group}`);
});

test.concurrent("--target does not delete a Namespace from under the rest of the stack, or its state", async () => {
  const p = await cluster.project();
  const [home, other] = [`${p.namespace}-x`, `${p.namespace}-y`];
  p.write(stackOf(namespace(home), namespace(other), configMap("guarded", {}, { namespace: other, ...PROTECT })));
  await p
    .write({ "kdeploy.yaml": `name: app\nfiles: [app.json]\nstacks: {default: {namespace: ${home}}}\n` })
    .ok("up --yes");
  for (const [name, why] of [
    [other, "ConfigMap/guarded"],
    [home, "state"],
  ]) {
    expect(await p.kdeploy(`destroy --yes --allow-data-loss --target Namespace/${name}`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${why}`),
    });
  }
  expect(await p.get(`configmap/guarded -n ${other}`)).toBeDefined();
});

test.concurrent("`protect` that was put on the live object refuses a replacement", async () => {
  const p = await cluster.project(stackOf(job("once")));
  await p.ok("up --yes");
  await p.kubectl("annotate job/once kdeploy.dev/protect=true");
  p.write(stackOf(job("once", { container: { image: "busybox:1.37" } })));
  expect(await p.kdeploy("up --yes")).toMatchObject({ code: 1, stderr: expect.stringContaining("is protected") });
  await p.kubectl("annotate job/once kdeploy.dev/protect-");
  await p.ok("up --yes");
});

test.concurrent("a preview that may not read a protected object still refuses to delete it", async () => {
  const guarded = object("v1", "Secret", "guarded", { metadata: PROTECT });
  const p = await cluster.project(stackOf(configMap("a"), guarded));
  await p.ok("up --yes");
  const kubeconfig = await p.account({ clusterRole: "view" });
  expect((await p.write(stackOf(configMap("a"))).kdeploy("preview", { kubeconfig })).stderr).toContain("is protected");
});

test.concurrent.for([
  ["another stack takes", (p) => p.ok("up --yes -s second -f moved.json --take-over"), "taken by stack second"],
  ["somebody protects", (p) => p.kubectl("annotate configmap/moved kdeploy.dev/protect=true"), "protected"],
  ["somebody retains", (p) => p.kubectl("annotate configmap/moved kdeploy.dev/retain=true"), "retained"],
  ["somebody merely edits", (p) => p.kubectl("label configmap/moved a=b"), undefined],
] as const)("an object that %s after the preview is judged again before it is pruned", async ([, meddle, refusal]) => {
  const p = await cluster.project({
    "a.json": stream(configMap("a"), configMap("moved")),
    "moved.json": stream(configMap("moved")),
  });
  await p.ok("up --yes -s first -f a.json");
  p.write({ "a.json": stream(configMap("a", { a: "2" })) });
  const proxy = await startProxy(p.kubeconfig, {
    fault: async ({ method, path, dryRun }) => {
      if (method === "PATCH" && path.endsWith("/configmaps/a") && !dryRun) await meddle(p);
    },
  });
  const { code, output } = await p
    .kdeploy("up --yes -s first -f a.json", { kubeconfig: proxy.kubeconfig })
    .finally(() => proxy.close());
  expect((await p.get("configmap/moved")) !== undefined).toBe(refusal !== undefined);
  expect([code, output]).toEqual([refusal ? 1 : 0, expect.stringContaining(refusal ?? "")]);
});

test.concurrent("an object that a Helm release has taken is refused, and is not pruned", async () => {
  const p = await cluster.project({
    ...stackOf(configMap("a"), configMap("moved")),
    "chart/Chart.yaml": "{apiVersion: v2, name: shop, version: 1.0.0}",
    "chart/templates/moved.yaml": stream(configMap("moved")),
  });
  await p.ok("up --yes");
  await p.helm("install shop ./chart --take-ownership");
  expect((await p.kdeploy("preview")).stderr).toContain("belongs to Helm release shop");
  await p.write(stackOf(configMap("a"))).ok("up --yes");
  expect(await p.get("configmap/moved")).toBeDefined();
  expect((await planOf(p)).released).toEqual([]);
  await p.write(stackOf(configMap("a"), configMap("moved"))).ok("up --yes --take-over");
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent("a custom resource that owns a claim needs --allow-data-loss", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const widget = (name) => object(`${group}/v1`, "Widget", name);
  await p.write(stackOf(widgets(group), widget("db"), widget("plain"))).ok("up --yes --skip-await");
  const { apiVersion, kind, metadata } = await p.get(`widgets.${group}/db`);
  const ownerReferences = [{ apiVersion, kind, name: "db", uid: metadata.uid }];
  await p.kubectl("apply -f -", { input: stream({ ...claim("db-1"), metadata: { name: "db-1", ownerReferences } }) });
  const { steps } = await planOf(p.write(stackOf(widgets(group))));
  expect(steps.filter(({ dataLoss }) => dataLoss)).toMatchObject([
    { name: "db", alsoDeletes: [`${p.namespace}/PersistentVolumeClaim/db-1`] },
  ]);
  expect((await p.kdeploy("up --yes")).stderr).toContain("--allow-data-loss");
  await p.ok("destroy --yes --allow-data-loss");
});

test.concurrent("scaling down a StatefulSet that then deletes its claims needs --allow-data-loss", async () => {
  const db = (replicas) => {
    const { metadata, spec } = claim("data");
    const policy = { persistentVolumeClaimRetentionPolicy: { whenScaled: "Delete" } };
    const container = { volumeMounts: [{ name: "data", mountPath: "/data" }] };
    const set = deployment("db", {
      container,
      spec: { replicas, ...policy, volumeClaimTemplates: [{ metadata, spec }] },
    });
    return stackOf({ ...set, kind: "StatefulSet" });
  };
  const p = await cluster.project(db(2));
  await p.ok("up --yes");
  expect(await p.write(db(1)).kdeploy("up --yes")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--allow-data-loss"),
  });
  await p.ok("up --yes --allow-data-loss");
  await eventually(async () => expect(await p.get("pvc/data-db-1")).toBeUndefined());
});
