// Ordinary manifests that trip server-side apply, and the order in which objects go in.
import { expect, test } from "vitest";
import { eventually, useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  configMap,
  deployment,
  job,
  MEMBERS,
  namesOf,
  namespace,
  object,
  planOf,
  podUids,
  secret,
  service,
  stackOf,
  stream,
  widgets,
  writesIn,
} from "./support/objects.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster();

/** Deploys each in turn, and expects each to be settled afterwards. */
async function deployEach(p, ...inputs) {
  for (const objects of inputs) {
    await p.write(stackOf(objects)).ok("up --yes");
    expect(changesOf(await planOf(p))).toEqual([]);
  }
}

const after = (ref) => annotated({ "config.kubernetes.io/depends-on": ref });

test.concurrent("a key dropped from stringData leaves the Secret", async () => {
  const p = await cluster.project();
  await deployEach(p, secret("s", { a: "one", b: "two" }), secret("s", { a: "one" }));
  expect((await p.get("secret/s")).data).toEqual({ a: btoa("one") });
});

test.concurrent("nulls, a repeated env name, one port on TCP and UDP, and identical duplicates", async () => {
  const ports = [
    { name: "tcp", port: 53 },
    { name: "udp", port: 53, protocol: "UDP" },
  ];
  const env = [
    { name: "A", value: "first" },
    { name: "A", value: "last" },
  ];
  const p = await cluster.project(
    stackOf(deployment("web", { container: { env, resources: null }, metadata: { annotations: null } })),
  );
  expect((await planOf(p)).warnings).toMatchObject([{ message: expect.stringContaining("last one wins") }]);
  await deployEach(p, [
    deployment("web", { container: { env, resources: null } }),
    service("web", { ports }),
    configMap("c", null),
    configMap("c", null),
  ]);
  expect((await p.get("deployment/web")).spec.template.spec.containers[0].env).toEqual([env[1]]);
  expect((await p.get("service/web")).spec.ports).toMatchObject(ports);
});

test.concurrent("differing duplicates are an error that names both places", async () => {
  const p = await cluster.project(stackOf(configMap("c"), configMap("c", { a: "2" })));
  expect((await p.kdeploy("preview")).stderr).toMatch(/app\.json:2[\s\S]*app\.json:1/);
});

test.concurrent("the strategy can switch to Recreate and back, and a dropped account name goes", async () => {
  const p = await cluster.project();
  const account = object("v1", "ServiceAccount", "web");
  await deployEach(
    p,
    [account, deployment("web", { pod: { serviceAccountName: "web" } })],
    [account, deployment("web", { spec: { strategy: { type: "Recreate" } } })],
  );
  const { spec } = await p.get("deployment/web");
  expect(spec.strategy).toEqual({ type: "Recreate" });
  expect(spec.template.spec.serviceAccountName).toBeUndefined();
  await deployEach(p, deployment("web"));
  expect((await p.get("deployment/web")).spec.strategy.type).toBe("RollingUpdate");
});

test.concurrent("exported objects deploy again after they were deleted", async () => {
  const p = await cluster.project();
  await p.kubectl("apply -f -", { input: stream(deployment("web"), job("once"), configMap("c")) });
  p.write({ "export.yaml": await p.kubectl("get deployment/web job/once configmap/c -o yaml --show-managed-fields") });
  await p.kubectl("delete -f export.yaml --cascade=foreground");
  await p.ok("up --yes -f export.yaml");
  expect(changesOf(await planOf(p, "-f export.yaml"))).toEqual([]);
});

test.concurrent("generateName gives the same name on every run", async () => {
  const p = await cluster.project();
  await deployEach(p, { ...configMap(""), metadata: { generateName: "made-" } });
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual([expect.stringMatching(/^made-\w{5}$/)]);
});

test.concurrent("a Job that its TTL removes is no drift, and runs again when it changes or is targeted", async () => {
  const once = (image) => job("once", { spec: { ttlSecondsAfterFinished: 0 }, container: { image } });
  const p = await cluster.project(stackOf(once("busybox:1.36")));
  await p.ok("up --yes");
  await eventually(async () => expect(await p.get("job/once")).toBeUndefined());
  const reader = await p.account({ clusterRole: "view" });
  expect(changesOf(await planOf(p.clone(), "", { kubeconfig: reader }))).toEqual([]);
  expect(writesIn(await p.audit(() => p.ok("up --yes")))).toEqual([]);
  expect(changesOf(await planOf(p, "--target Job/once"))).toEqual(["create Job/once"]);
  expect(changesOf(await planOf(p.write(stackOf(once("busybox:1.37")))))).toEqual(["create Job/once"]);
});

test.concurrent("a custom resource listed before its CRD deploys, and keeps its UID across versions", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const widget = (version) => object(`${group}/${version}`, "Widget", "w", { spec: { size: 1 } });
  expect((await planOf(p.write(stackOf(widget("v1beta1"), widgets(group, ["v1beta1"]))))).steps[0].unchecked).toContain(
    "CustomResourceDefinition",
  );
  await p.ok("up --yes");
  const { uid } = (await p.get(`widgets.${group}/w`)).metadata;
  await deployEach(
    p,
    [widget("v1"), widgets(group, ["v1beta1", "v1"])],
    [widget("v1beta1"), widgets(group, ["v1beta1", "v1"])],
  );
  expect((await p.get(`widgets.${group}/w`)).metadata.uid).toBe(uid);
  await p.ok("destroy --yes");
});

test.concurrent("an apiVersion that is no longer served names the one to use", async () => {
  const p = await cluster.project(stackOf({ ...deployment("web"), apiVersion: "extensions/v1beta1" }));
  expect(await p.kdeploy("preview")).toMatchObject({ code: 1, stderr: expect.stringContaining("apps/v1") });
});

test.concurrent("depends-on waits for readiness, inside the stack and outside it", async () => {
  const p = await cluster.project();
  const slow = (name) => job(name, { container: { command: ["sleep", "3"] } });
  const long = (name) => `batch/namespaces/${p.namespace}/Job/${name}`;
  p.write(
    stackOf(configMap("a", {}, after(long("inside"))), configMap("b", {}, after(long("outside"))), slow("inside")),
  );
  expect((await p.kdeploy("up --yes")).stderr).toContain("neither in the stack nor in the cluster");
  await p.kubectl("apply -f -", { input: stream(slow("outside")) });
  await p.ok("up --yes");
  for (const [config, name] of [
    ["a", "inside"],
    ["b", "outside"],
  ]) {
    const [{ metadata }, { status }] = [await p.get(`configmap/${config}`), await p.get(`job/${name}`)];
    expect(Date.parse(metadata.creationTimestamp)).toBeGreaterThanOrEqual(Date.parse(status.completionTime));
  }
});

test.concurrent("a cycle is an error that prints its path", async () => {
  const p = await cluster.project(
    stackOf(configMap("a", {}, after("ConfigMap/b")), configMap("b", {}, after("ConfigMap/a"))),
  );
  expect((await p.kdeploy("preview")).stderr.replaceAll(`${p.namespace}/`, "")).toContain(
    "ConfigMap/b -> ConfigMap/a -> ConfigMap/b",
  );
});

test.concurrent("after a failure, what depends on it is not started and the rest is", async () => {
  const failing = job("migrate", { container: { command: ["false"] } });
  const p = await cluster.project(
    stackOf(failing, configMap("dependent", {}, after("Job/migrate")), configMap("free")),
  );
  expect((await p.kdeploy("up --yes")).code).toBe(1);
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["free"]);
  expect(changesOf(await planOf(p, "--target Job/migrate"))).toEqual(["replace Job/migrate"]);
});

test.concurrent("a bare Pod deploys with the ServiceAccount and Namespace that the same run creates", async () => {
  const p = await cluster.project();
  const name = `${p.namespace}-x`;
  const pod = (metadata, spec) =>
    object("v1", "Pod", "p", { metadata, spec: { containers: [{ name: "main", image: "nginx:1.27" }], ...spec } });
  p.write(
    stackOf(
      pod({}, { serviceAccountName: "own" }),
      object("v1", "ServiceAccount", "own"),
      pod({ namespace: name }),
      namespace(name),
    ),
  );
  expect((await planOf(p)).summary).toMatchObject({ create: 4, unchecked: 2 });
  await p.ok("up --yes");
  expect((await p.get(`pod/p -n ${name}`)).status.phase).toBe("Running");
});

function webhook(p, resources) {
  const rules = [{ apiGroups: [""], apiVersions: ["v1"], operations: ["CREATE", "UPDATE"], resources }];
  const clientConfig = { service: { namespace: p.namespace, name: "hook", port: 80 } };
  const namespaceSelector = { matchLabels: { "kubernetes.io/metadata.name": p.namespace } };
  const objectSelector = { matchExpressions: [{ key: "kdeploy.dev/state-of", operator: "DoesNotExist" }] };
  const hook = {
    name: "hook.example.com",
    rules,
    clientConfig,
    namespaceSelector,
    objectSelector,
    sideEffects: "None",
    admissionReviewVersions: ["v1"],
  };
  return object("admissionregistration.k8s.io/v1", "ValidatingWebhookConfiguration", p.namespace, { webhooks: [hook] });
}
const backend = (args) => [
  deployment("hook", {
    container: {
      image: "example.com/hook:1",
      args,
      readinessProbe: { tcpSocket: { port: 80 }, initialDelaySeconds: 3 },
    },
  }),
  service("hook"),
];

test.concurrent("a webhook that would block its own backend goes in after it", async () => {
  const p = await cluster.project();
  await deployEach(p, [webhook(p, ["pods", "services"]), ...backend([])]);
  await p.ok("destroy --yes");
  expect(await p.get(`validatingwebhookconfiguration/${p.namespace}`)).toBeUndefined();
});

test.concurrent("a webhook that cannot be reached yet is retried, and one that says no is not", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  await p.kubectl("apply -f -", { input: stream(webhook(p, ["configmaps"])) });
  await eventually(async () => expect((await planOf(p)).steps[0].unchecked).toContain("hook.example.com"));
  const running = p.start("up --yes");
  await running.waitFor("to answer");
  await p.kubectl("apply -f -", { input: stream(backend(["--deny=forbidden"])) });
  expect((await running.done).code).toBe(0);

  const requests = await p.audit(async () => {
    expect((await p.write(stackOf(configMap("a", { a: "forbidden" }))).kdeploy("up --yes")).stderr).toContain(
      "hook.example.com",
    );
  });
  expect(requests.filter(({ verb }) => verb === "patch")).toHaveLength(1);
  await p.kubectl(`delete validatingwebhookconfiguration/${p.namespace}`);
});

test.concurrent("an object that somebody creates between the preview and the write is not overwritten", async () => {
  const p = await cluster.project(stackOf(configMap("a", { mine: "1" })));
  const proxy = await startProxy(p.kubeconfig, {
    fault: async ({ method, path, dryRun }) => {
      if (method === "PATCH" && path.endsWith("/configmaps/a") && !dryRun)
        await p.kubectl("create configmap a --from-literal=theirs=1");
    },
  });
  const result = await p.kdeploy("up --yes", { kubeconfig: proxy.kubeconfig }).finally(() => proxy.close());
  expect(result).toMatchObject({ code: 1, output: expect.stringContaining("after the preview") });
  await p.ok("destroy --yes");
  expect((await p.get("configmap/a")).data).toEqual({ theirs: "1" });
});

test.concurrent("restart-consumers rolls exactly the users of a changed object, once, also across a kill", async () => {
  const input = (value, restarts = "true") => [
    secret("db", { password: value }, annotated({ "kdeploy.dev/restart-consumers": restarts })),
    deployment("user", { container: { envFrom: [{ secretRef: { name: "db" } }] } }),
    deployment("bystander"),
  ];
  const p = await cluster.project();
  const revisions = async () => (await p.list("replicasets")).map(({ metadata }) => metadata.labels.app).sort();
  await deployEach(p, input("first-value", "false"));
  const pods = await podUids(p);
  await deployEach(p, input("first-value"));
  expect(await podUids(p)).toEqual(pods);
  await deployEach(p, input("second-value"));
  expect(await revisions()).toEqual(["bystander", "user", "user"]);

  p.write(stackOf(input("third-value")));
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ method, path, dryRun }) => {
      if (method !== "PATCH" || !path.endsWith("/deployments/user") || dryRun) return "pass";
      running.child.kill("SIGKILL");
      return { reset: "before" };
    },
  });
  const running = p.start("up --yes", { kubeconfig: proxy.kubeconfig });
  await running.done.finally(() => proxy.close());
  expect((await p.get("secret/db")).data.password).toBe(btoa("third-value"));
  await deployEach(p, input("third-value"), input("third-value"), input("third-value", "false"));
  expect(await revisions()).toEqual(["bystander", "user", "user", "user"]);
});
