// A replacement needs proof, and keeps the service up.
import { expect, test } from "vitest";
import { eventually, skipUnlessServed, useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  claim,
  configMap,
  deployment,
  job,
  namesOf,
  namespace,
  object,
  planOf,
  secret,
  service,
  stackOf,
  stream,
  VALIDATING_POLICY,
  widgets,
} from "./support/objects.js";
import { historyDuring } from "./support/pod-history.js";
import { startProxy } from "./support/proxy.js";
import { deny, labelled, limit, refusal, statefulSet, uidOf } from "./support/safety.js";

const cluster = useCluster();

const DEPLOYMENTS = { apiGroups: ["apps"], resources: ["deployments"] };
const web = (app, rest?) => labelled("web", { app }, rest);
const selecting = (app) => service("web", { selector: { app } });

test.concurrent("a policy's denial is an error whatever its words, also beside an immutable change", async (context) => {
  await skipUnlessServed(cluster, context, VALIDATING_POLICY);
  const owned = (team, app = "a") => web(app, { metadata: { labels: { team } } });
  const p = await cluster.project(stackOf(owned("red")));
  await p.ok("up --yes");
  const same = "object.metadata.labels.team == oldObject.metadata.labels.team";
  await deny(p, { ...DEPLOYMENTS, operations: ["UPDATE"] }, same, "the team label is immutable", owned("blue"));
  for (const app of ["a", "b"])
    expect(await refusal(p.write(stackOf(owned("blue", app))))).toContain("the team label is immutable");
});

test.concurrent("a Service that keeps its node port is not deleted for one that admission would deny", async (context) => {
  await skipUnlessServed(cluster, context, VALIDATING_POLICY);
  const p = await cluster.project(
    stackOf(service("web", { type: "LoadBalancer", loadBalancerClass: "example.com/a" })),
  );
  await p.ok("up --yes --skip-await");
  const { ports } = (await p.get("service/web")).spec;
  await deny(
    p,
    { apiGroups: [""], resources: ["services"], operations: ["CREATE"] },
    "false",
    "no new services",
    service("other"),
  );
  p.write(stackOf(service("web", { type: "LoadBalancer", loadBalancerClass: "example.com/b", ports })));
  expect(await refusal(p)).toContain("no new services");
});

test.concurrent("under a full quota, a replacement goes ahead only if it fits once the old object has gone", async () => {
  const sized = (storage, mode) =>
    stackOf(claim("data", { accessModes: [mode], resources: { requests: { storage } } }));
  const p = await cluster.project(sized("2Gi", "ReadWriteOnce"));
  await p.ok("up --yes");
  await limit(p, { "requests.storage": "2Gi" });
  expect(await refusal(p.write(sized("3Gi", "ReadWriteMany")), "up --yes --allow-data-loss")).toContain("quota");
  await p.write(sized("2Gi", "ReadWriteMany")).ok("up --yes --allow-data-loss");
  expect((await p.get("pvc/data")).spec.accessModes).toEqual(["ReadWriteMany"]);
});

test.concurrent("replacing a custom resource that has a finalizer needs --allow-data-loss", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const region = {
    type: "string",
    "x-kubernetes-validations": [{ rule: "self == oldSelf", message: "region is immutable" }],
  };
  const crd = widgets(group, ["v1"], { type: "object", properties: { region } });
  const inRegion = (region) => stackOf(crd, object(`${group}/v1`, "Widget", "db", { spec: { region } }));
  await p.write(inRegion("eu")).ok("up --yes");
  await p.write(inRegion("us")).ok("up --yes");
  await p.kubectl([
    "patch",
    `widgets.${group}/db`,
    "--type=merge",
    "-p",
    '{"metadata":{"finalizers":["example.com/db"]}}',
  ]);
  expect(await refusal(p.write(inRegion("eu")))).toMatch(/example.com\/db[\s\S]*--allow-data-loss/);
});

test.concurrent("no flag lets a CRD or a Namespace take a protected object, or a member that stays, with it", async () => {
  const p = await cluster.project();
  const [name, group] = [`${p.namespace}-x`, `${p.namespace}.example.com`];
  const widget = object(`${group}/v1`, "Widget", "one");
  await p.write(stackOf(namespace(name), widgets(group), widget)).ok("up --yes");
  const protect = annotated({ "kdeploy.dev/protect": "true" });
  const theirs = [
    configMap("theirs", {}, { namespace: name, ...protect }),
    object(`${group}/v1`, "Widget", "theirs", { metadata: protect }),
  ];
  await p.kubectl("apply -f -", { input: stream(theirs) });
  const clusterWide = { ...widgets(group), spec: { ...widgets(group).spec, scope: "Cluster" } };
  const output = await refusal(p.write(stackOf(clusterWide)), "up --yes --allow-data-loss");
  for (const kind of ["ConfigMap", "Widget"]) expect(output).toContain(`${kind}/theirs with it, which is protected`);
  expect(await refusal(p, "up --yes --allow-data-loss --no-prune")).toContain("Widget/one, which stays in the stack");
});

test.concurrent("a StatefulSet is replaced under its pods, and its claims grow where their class allows", async () => {
  const p = await cluster.project();
  const growing = object("storage.k8s.io/v1", "StorageClass", p.namespace, {
    provisioner: "rancher.io/local-path",
    allowVolumeExpansion: true,
  });
  const spec = { persistentVolumeClaimRetentionPolicy: { whenDeleted: "Delete" } };
  const sets = (size) =>
    stackOf(growing, statefulSet("grows", { size, storageClassName: p.namespace, spec }), {
      ...statefulSet("fixed", { size }),
      metadata: { name: "fixed", annotations: { "kdeploy.dev/disposable": "true" } },
    });
  await p.write(sets("1Gi")).ok("up --yes");
  const before = await uidOf(p, "statefulset/grows");
  let stdout = "";
  const pods = await historyDuring(p, "pods", async () => ({ stdout } = await p.write(sets("2Gi")).ok("up --yes")));
  expect(pods.lost()).toEqual([]);
  expect(stdout).toMatch(
    /it is disposable, and its claims cannot follow .*: their storage class .*: data-fixed-0, data-fixed-1/,
  );
  expect(stdout).not.toMatch(/restarts|go down|data loss/);
  expect(await uidOf(p, "statefulset/grows")).not.toBe(before);
  expect(
    (await p.list("pvc")).map(({ metadata, spec }) => `${metadata.name} ${spec.resources.requests.storage}`),
  ).toEqual(["data-fixed-0 1Gi", "data-fixed-1 1Gi", "data-grows-0 2Gi", "data-grows-1 2Gi"]);
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent("a StatefulSet that is replaced with a new image rolls its pods one by one, and waits for them", async () => {
  const p = await cluster.project(stackOf(statefulSet("db")));
  await p.ok("up --yes");
  p.write(stackOf(statefulSet("db", { labels: { tier: "db" }, container: { image: "nginx:1.28" } })));
  let images = [];
  const pods = await historyDuring(p, "pods", async () => {
    expect((await p.ok("up --yes")).stdout).toContain("restarts 2 pods");
    images = (await p.list("pods")).map(({ spec }) => spec.containers[0].image);
  });
  expect([pods.fewestServing(), images]).toEqual([1, ["nginx:1.28", "nginx:1.28"]]);
});

test.concurrent("with a new selector, old pods serve through a failure, and the Service switches only to ready pods", async () => {
  const p = await cluster.project(stackOf(web("old"), selecting("old")));
  await p.ok("up --yes");
  const { steps } = await planOf(p.write(stackOf(web("new"), selecting("new"))));
  expect(steps.find(({ kind }) => kind === "Deployment").changes.map(({ path }) => path)).toEqual([
    "spec.selector.matchLabels.app",
    "spec.template.metadata.labels.app",
  ]);
  const pods = await historyDuring(p, "pods", async () => {
    p.write(stackOf(web("new", { container: { image: "nginx:does-not-exist" } }), selecting("new")));
    expect(await p.kdeploy("up --yes")).toMatchObject({
      code: 1,
      output: expect.stringContaining("keeps its old pods"),
    });
    expect((await p.get("service/web")).spec.selector).toEqual({ app: "old" });
    const plan = await planOf(p.write(stackOf(web("new"), selecting("new"))).clone());
    expect(changesOf(plan)).toEqual([
      expect.stringMatching(/^delete ReplicaSet\/web-/),
      "update Deployment/web",
      "update Service/web",
    ]);
    await p.ok("up --yes");
  });
  expect(pods.fewestServing()).toBe(2);
  expect(await namesOf(p, "pods,replicasets", "app=old")).toEqual([]);
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent.for(["up --yes", "destroy --yes"])(
  "after a kill between the halves, `%s` removes the old pods",
  async (command) => {
    const p = await cluster.project(stackOf(web("old")));
    await p.ok("up --yes");
    let deleted = false;
    const proxy = await startProxy(p.kubeconfig, {
      async fault({ method, path }) {
        if (!path.endsWith("/deployments/web")) return;
        deleted ||= method === "DELETE";
        if (!deleted || method !== "PATCH") return;
        running.child.kill("SIGKILL");
        return { status: 503 };
      },
    });
    const running = p.write(stackOf(web("new"))).start("up --yes", { kubeconfig: proxy.kubeconfig });
    await running.done.finally(() => proxy.close());
    expect([await p.get("deployment/web"), (await p.list("pods", "app=old")).length]).toEqual([undefined, 2]);
    await p.clone().ok(command);
    expect(await namesOf(p, "pods,replicasets", "app=old")).toEqual([]);
  },
);

test.concurrent("a rollback after a failed change of selector takes the old pods back", async () => {
  const p = await cluster.project(stackOf(web("old"), selecting("old")));
  await p.ok("up --yes");
  p.write(stackOf(web("new", { container: { image: "nginx:does-not-exist" } }), selecting("new")));
  const pods = await historyDuring(p, "pods", async () => {
    expect((await p.kdeploy("up --yes --rollback-on-failure")).stdout).toContain("Rolled back");
  });
  expect([pods.lost(), await namesOf(p, "pods,replicasets", "app=new")]).toEqual([[], []]);
});

test.concurrent("where pods must go down together, the preview says so, and names a right that is missing", async () => {
  const recreated = (app) => labelled("single", { single: app }, { spec: { strategy: { type: "Recreate" } } });
  const p = await cluster.project(stackOf(web("old"), recreated("old")));
  await p.ok("up --yes");
  const rules = [
    { apiGroups: ["", "coordination.k8s.io"], resources: ["*"], verbs: ["*"] },
    { ...DEPLOYMENTS, verbs: ["*"] },
  ];
  const { stdout } = await p
    .write(stackOf(web("new"), recreated("new")))
    .ok("up --yes --target Deployment/web --target Deployment/single", { kubeconfig: await p.account({ rules }) });
  expect(stdout).toContain("all 2 pods go down together, because this account may not list or delete replicasets");
  expect(stdout).toContain("all 2 pods go down together, because its strategy is Recreate");
  expect(stdout).not.toContain("restart");
  expect(await namesOf(p, "pods", "app=old")).toEqual([]);
});

test.concurrent("a replacement shows the fields of other writers that it loses, and their data needs the flag", async () => {
  const p = await cluster.project(stackOf(statefulSet("db"), secret("tls", { own: "1" })));
  await p.ok("up --yes");
  await p.kubectl("rollout restart statefulset/db");
  await p.kubectl([
    "patch",
    "secret/tls",
    "--field-manager=issuer",
    "-p",
    '{"stringData":{"issued":"by-an-operator"}}',
  ]);
  p.write(
    stackOf(statefulSet("db", { labels: { tier: "db" } }), { ...secret("tls", { own: "1" }), type: "example.com/tls" }),
  );
  const [set, tls] = (await planOf(p)).steps;
  expect([set.restartsPods > 0, JSON.stringify(set.changes)]).toEqual([true, expect.stringContaining("restartedAt")]);
  expect(tls.dataLoss).toContain("(issued)");
});

test.concurrent("a new Deployment that is paused does not take the old pods away", async () => {
  const p = await cluster.project(stackOf(web("old")));
  await p.ok("up --yes");
  await p.write(stackOf(web("new", { spec: { paused: true } }))).kdeploy("up --yes");
  expect(await namesOf(p, "pods", "app=old")).toHaveLength(2);
});

test.concurrent("a claim that a pod mounts is neither replaced nor pruned", async () => {
  const user = deployment("web", {
    pod: { volumes: [{ name: "data", persistentVolumeClaim: { claimName: "data" } }] },
  });
  const p = await cluster.project(stackOf(claim("data"), user));
  await p.ok("up --yes");
  const [pod] = await namesOf(p, "pods");
  p.write(stackOf(claim("data", { accessModes: ["ReadWriteMany"] }), user));
  expect(await refusal(p, "up --yes --allow-data-loss")).toContain(`mounted by Pod/${pod}`);
  const { output } = await p.write(stackOf(user)).ok("up --yes --allow-data-loss");
  expect(output).toContain("is kept: it is still used by Deployment/web");
  expect((await p.get("persistentvolumeclaim/data")).metadata.deletionTimestamp).toBeUndefined();
});

test.concurrent("the binding that gives the caller its rights is not replaced, unless another gives them too", async () => {
  const rbac = (kind, name, rest) => object("rbac.authorization.k8s.io/v1", kind, name, rest);
  const roles = ["one", "two"].map((name) =>
    rbac("Role", name, { rules: [{ apiGroups: ["*"], resources: ["*"], verbs: ["*"] }] }),
  );
  const binding = (name, role) =>
    rbac("RoleBinding", name, {
      roleRef: { apiGroup: "rbac.authorization.k8s.io", kind: "Role", name: role },
      subjects: [{ apiGroup: "rbac.authorization.k8s.io", kind: "User", name: "ci" }],
    });
  const p = await cluster.project(stackOf(roles, binding("ci", "one")));
  await p.ok("up --yes");
  await eventually(() => p.kubectl("auth can-i create rolebindings --as ci"));
  expect(await refusal(p.write(stackOf(roles, binding("ci", "two"))), "up --yes --as ci")).toContain(
    "this account's own binding",
  );
  await p.kubectl("apply -f -", { input: stream(binding("spare", "one")) });
  await p.ok("up --yes --as ci");
  expect((await p.get("rolebinding/ci")).roleRef.name).toBe("two");
});

test.concurrent("SIGTERM between the halves of a replacement lets it create its object", async () => {
  const p = await cluster.project(stackOf(job("once")));
  await p.ok("up --yes");
  await p.kubectl(["patch", "job/once", "--type=merge", "-p", '{"metadata":{"finalizers":["example.com/hold"]}}']);
  const running = p.write(stackOf(job("once", { container: { image: "busybox:1.37" } }))).start("up --yes");
  await eventually(async () => expect((await p.get("job/once")).metadata.deletionTimestamp).toBeDefined());
  running.child.kill("SIGTERM");
  await running.waitFor("stopping");
  await p.kubectl(["patch", "job/once", "--type=merge", "-p", '{"metadata":{"finalizers":null}}']);
  await running.done;
  expect((await p.get("job/once")).spec.template.spec.containers[0].image).toBe("busybox:1.37");
});

const frozen = (a) => stackOf({ ...configMap("frozen", { a }), immutable: true });

test.concurrent("a replacement whose creation fails says what is missing", async () => {
  const p = await cluster.project(frozen("1"));
  await p.ok("up --yes");
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ method, path, dryRun }) =>
      method === "PATCH" && path.endsWith("/frozen") && !dryRun ? { status: 403 } : undefined,
  });
  const { code, stdout } = await p
    .write(frozen("2"))
    .kdeploy("up --yes", { kubeconfig: proxy.kubeconfig })
    .finally(() => proxy.close());
  expect([code, stdout]).toEqual([1, expect.stringContaining("the ConfigMap is missing")]);
});

test.concurrent("a replacement waits until the quota no longer counts the old object", async () => {
  const p = await cluster.project(frozen("1"));
  await p.ok("up --yes");
  let refusals = 3;
  const message = "exceeded quota: limit, requested: configmaps=1, used: configmaps=1, limited: configmaps=1";
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ method, path, dryRun }) =>
      method === "PATCH" && path.endsWith("/frozen") && !dryRun && refusals-- > 0
        ? { status: 403, message }
        : undefined,
  });
  const { output } = await p
    .write(frozen("2"))
    .ok("up --yes", { kubeconfig: proxy.kubeconfig })
    .finally(() => proxy.close());
  expect(output).toContain("waiting for room in the quota");
  expect((await p.get("configmap/frozen")).data).toEqual({ a: "2" });
});

/** Deploys a StatefulSet, scales it by hand, and kills the run that replaces it between its halves. */
async function killedWhileReplacing() {
  const spec = { replicas: undefined, persistentVolumeClaimRetentionPolicy: { whenScaled: "Delete" } };
  const p = await cluster.project(stackOf(statefulSet("db", { spec })));
  await p.ok("up --yes");
  await p.kubectl("scale statefulset/db --replicas 3");
  await eventually(async () => expect((await p.get("statefulset/db")).status.readyReplicas).toBe(3));
  const proxy = await startProxy(p.kubeconfig, {
    fault({ method, path, dryRun }) {
      if (method !== "PATCH" || dryRun || !path.endsWith("/statefulsets/db")) return;
      running.child.kill("SIGKILL");
      return { status: 503 };
    },
  });
  p.write(stackOf(statefulSet("db", { spec, labels: { tier: "db" } })));
  const running = p.start("up --yes", { kubeconfig: proxy.kubeconfig });
  await running.done.finally(() => proxy.close());
  expect([await p.get("statefulset/db"), (await p.list("pods")).length]).toEqual([undefined, 3]);
  return p;
}

test.concurrent("after a kill between the halves, a StatefulSet comes back with the count that it was scaled to", async () => {
  const p = await killedWhileReplacing();
  const pods = await historyDuring(p, "pods", () => p.clone().ok("up --yes"));
  expect([pods.lost(), (await p.get("statefulset/db")).spec.replicas]).toEqual([[], 3]);
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent("after a kill between the halves, destroy removes a StatefulSet's pods", async () => {
  const p = await killedWhileReplacing();
  await p.clone().ok("destroy --yes");
  expect([await namesOf(p, "pods"), (await p.list("pvc")).length]).toEqual([[], 3]);
});

test.concurrent("pods do not go down for new ones that a quota or pod security would refuse", async () => {
  const release = (serviceName, cpu, pod?) =>
    stackOf(statefulSet("db", { spec: { serviceName }, container: { resources: { requests: { cpu } } }, pod }));
  const p = await cluster.project(release("one", "100m"));
  await p.ok("up --yes");
  await limit(p, { "requests.cpu": "300m" });
  await p.kubectl(`label namespace ${p.namespace} pod-security.kubernetes.io/enforce=baseline`);
  expect(await refusal(p.write(release("two", "200m")))).toContain("requests.cpu of the quota limit");
  expect(await refusal(p.write(release("two", "100m", { hostPID: true })))).toContain("violates PodSecurity");
  expect(await refusal(p.write(release("two", "100m", { serviceAccountName: "typo" })))).toContain(
    "ServiceAccount/typo, which does not exist",
  );
  await p.write(release("two", "150m")).ok("preview");
});

test.concurrent("a Deployment whose pods cannot run side by side goes down for a new selector, and says so", async () => {
  const pod = { volumes: [{ name: "data", persistentVolumeClaim: { claimName: "data" } }] };
  const spec = { replicas: 1, strategy: { rollingUpdate: { maxSurge: 0, maxUnavailable: 1 } } };
  const release = (label) =>
    stackOf(
      claim("data", { accessModes: ["ReadWriteOncePod"] }),
      labelled("writer", { writer: label }, { pod, spec: { replicas: 1 } }),
      labelled("single", { single: label }, { spec }),
    );
  const p = await cluster.project(release("old"));
  await p.ok("up --yes");
  const { steps } = await planOf(p.write(release("new")));
  expect(
    steps.filter(({ kind }) => kind === "Deployment").map(({ downtime, outage }) => [downtime, Boolean(outage)]),
  ).toEqual([
    [expect.stringContaining("only one pod can mount the claim data"), true],
    [expect.stringContaining("its maxSurge of 0"), false],
  ]);
  await p.ok("up --yes --target Deployment/single");
});
