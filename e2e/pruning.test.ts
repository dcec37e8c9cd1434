// Pruning spares what is still needed.
import { expect, test } from "vitest";
import { eventually, skipUnlessServed, useCluster } from "./support/harness.js";
import {
  changesOf,
  claim,
  deployment,
  job,
  MEMBERS,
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
  writesIn,
} from "./support/objects.js";
import { historyDuring } from "./support/pod-history.js";
import { deny, limit, refusal, statefulSet } from "./support/safety.js";

const cluster = useCluster();

const needing = (name, rest = {}) => ({ container: { envFrom: [{ secretRef: { name, ...rest } }] } });

test.concurrent("what a workload still needs is kept with a warning, and pruned once it is free", async () => {
  const secrets = ["own", "outside", "running", "finished", "optional", "dropped"].map((name) =>
    secret(name, { a: "1" }),
  );
  const account = object("v1", "ServiceAccount", "web");
  const web = deployment("web", { ...needing("own"), pod: { serviceAccountName: "web" } });
  const p = await cluster.project(stackOf(secrets, account, web, deployment("updated", needing("dropped"))));
  await p.ok("up --yes");
  const others = [
    deployment("theirs", needing("outside")),
    deployment("lenient", needing("optional", { optional: true })),
    job("running", { container: { ...needing("running").container, command: ["sleep", "infinity"] } }),
    job("finished", needing("finished")),
  ];
  await p.kubectl("apply -f -", { input: stream(others) });
  await p.kubectl("wait --for=condition=Complete job/finished --timeout=120s");

  const { stdout } = await p.write(stackOf(web, deployment("updated"))).ok("up --yes");
  for (const user of ["Deployment/web", "Deployment/theirs", "Job/running"])
    expect(stdout).toContain(`still used by ${user}`);
  expect(await namesOf(p, "secrets,serviceaccounts", MEMBERS)).toEqual(["outside", "own", "running", "web"]);
  await p.ok("preview --detailed-exitcode");
  expect(writesIn(await p.audit(() => p.ok("up --yes")))).toEqual([]);

  await p.kubectl("delete job/running");
  expect(changesOf(await planOf(p))).toEqual(["delete Secret/running"]);
  expect(await refusal(p, "destroy --yes")).toMatch(/Secret\/outside[\s\S]*still used by Deployment\/theirs/);
  await p.kubectl("delete deployment/theirs");
  await p.ok("destroy --yes");
  expect(await namesOf(p, "secrets,serviceaccounts", MEMBERS)).toEqual([]);
});

const ingress = (name) =>
  object("networking.k8s.io/v1", "Ingress", name, { spec: { rules: [{ host: "shop.example.com" }] } });
const agent = (name, hostPort) => {
  const { spec, ...rest } = deployment(name, { container: { ports: [{ containerPort: 80, hostPort }] } });
  return { ...rest, kind: "DaemonSet", spec };
};

/** Each deploys the object `old`, and gives its successor. */
const HOLDERS = {
  async "a node port"(p) {
    await p.write(stackOf(service("old", { type: "NodePort" }))).ok("up --yes");
    return service("new", { type: "NodePort", ports: (await p.get("service/old")).spec.ports });
  },
  async "a cluster IP"(p) {
    await p.write(stackOf(service("old"))).ok("up --yes");
    return service("new", { clusterIP: (await p.get("service/old")).spec.clusterIP });
  },
  async "a host port"(p) {
    const port = 20_000 + (Number.parseInt(p.namespace.slice(-4), 16) % 9000);
    await p.write(stackOf(agent("old", port))).ok("up --yes");
    return agent("new", port);
  },
  async "a quota of pods"(p) {
    await p.write(stackOf(deployment("old"))).ok("up --yes");
    await limit(p, { pods: "1" });
    return deployment("new");
  },
  async "a quota of Services"(p) {
    await p.write(stackOf(service("old"))).ok("up --yes");
    await limit(p, { services: "1" });
    return service("new");
  },
};

const HELD_BY_PODS = ["a host port", "a quota of pods"];

test.concurrent.for(Object.keys(HOLDERS).filter((name) => !HELD_BY_PODS.includes(name)))(
  "a rename that needs %s deletes its holder first",
  async (name) => {
    const p = await cluster.project();
    const successor = await HOLDERS[name](p);
    expect((await p.write(stackOf(successor)).ok("up --yes")).stdout).toContain("deleted first, because Service/new");
    expect(await namesOf(p, "services")).toEqual(["new"]);
  },
);

test.concurrent("a holder stays if its successor would be refused for another reason too", async () => {
  const p = await cluster.project();
  const { spec, ...successor } = await HOLDERS["a node port"](p);
  p.write(stackOf({ ...successor, spec: { ...spec, sessionAffinity: "Sticky" } }));
  expect(await refusal(p)).toContain("sessionAffinity");
});

test.concurrent.for(HELD_BY_PODS)(
  "a rename that needs %s names its holder, and a command that frees it",
  async (name) => {
    const p = await cluster.project();
    const successor = await HOLDERS[name](p);
    const output = await refusal(p.write(stackOf(successor)));
    const [, command] = /kdeploy (up --target \w+\/old)/.exec(output) ?? [];
    expect(command, output).toBe(`up --target ${successor.kind}/old`);
    await p.ok(`${command} --yes`);
    // A quota's controller takes a moment to see the deletion, and the successor's pod may take the room at once.
    await eventually(async () => {
      const successors = (await namesOf(p, "pods")).filter((pod) => pod.startsWith("new-"));
      for (const { status } of await p.list("quota"))
        expect(Object.values(status.used)).toEqual([String(successors.length)]);
    }, 120_000);
    await p.ok("up --yes");
  },
);

test.concurrent("a host that a policy keeps unique names its holder", async (context) => {
  await skipUnlessServed(cluster, context, VALIDATING_POLICY);
  const p = await cluster.project(stackOf(ingress("old")));
  await p.ok("up --yes --skip-await");
  const rule = { apiGroups: ["networking.k8s.io"], resources: ["ingresses"], operations: ["CREATE"] };
  await deny(p, rule, "false", "this host is already defined", ingress("new"));
  expect(await refusal(p.write(stackOf(ingress("new"))))).toContain(
    "Ingress/old still holds the host shop.example.com",
  );
});

test.concurrent("what the pods below a partition need is kept until they are updated too", async () => {
  const release = (name, partition) =>
    stackOf(
      secret(name, { a: "1" }),
      statefulSet("db", { ...needing(name), spec: { updateStrategy: { rollingUpdate: { partition } } } }),
    );
  const p = await cluster.project(release("one", 0));
  await p.ok("up --yes");
  expect((await p.write(release("two", 1)).ok("up --yes")).stdout).toContain("still used by StatefulSet/db");
  expect(changesOf(await planOf(p))).toEqual([]);
  await p.write(release("two", 0)).ok("up --yes");
  expect(await namesOf(p, "secrets", MEMBERS)).toEqual(["two"]);
});

test.concurrent("a pull Secret that pods get through their account is kept until the account drops it", async () => {
  const account = (rest?) => object("v1", "ServiceAccount", "web", rest);
  const pulling = account({ imagePullSecrets: [{ name: "login" }] });
  const web = deployment("web", { pod: { serviceAccountName: "web" } });
  const p = await cluster.project(stackOf(pulling, secret("login", { a: "1" }), web));
  await p.ok("up --yes");
  expect((await p.write(stackOf(pulling, web)).ok("up --yes")).stdout).toContain("still used by Deployment/web");
  expect(changesOf(await planOf(p.write(stackOf(account(), web))))).toContain("delete Secret/login");
});

test.concurrent("a Service follows a renamed Deployment only once the new pods are ready", async () => {
  const release = (app, image) =>
    stackOf(deployment(app, { container: { image } }), service("web", { selector: { app } }));
  const p = await cluster.project(release("old", "nginx:1.27"));
  await p.ok("up --yes");
  expect((await p.write(release("new", "nginx:does-not-exist")).kdeploy("up --yes")).code).toBe(1);
  expect((await p.get("service/web")).spec.selector).toEqual({ app: "old" });
  await p.write(release("new", "nginx:1.27")).ok("up --yes");
  expect([(await p.get("service/web")).spec.selector, await p.get("deployment/old")]).toEqual([
    { app: "new" },
    undefined,
  ]);
});

test.concurrent("a ReplicaSet that becomes a Deployment keeps its pods", async () => {
  const p = await cluster.project(stackOf({ ...deployment("web"), kind: "ReplicaSet" }));
  await p.ok("up --yes");
  const pods = await historyDuring(p, "pods", () => p.write(stackOf(deployment("web"))).ok("up --yes"));
  expect([pods.fewestServing(), changesOf(await planOf(p))]).toEqual([1, []]);
});

test.concurrent("a custom resource that owns a Namespace passes that Namespace's guards", async () => {
  const p = await cluster.project();
  const [group, name] = [`${p.namespace}.example.com`, `${p.namespace}-tenant`];
  const crd = { ...widgets(group), spec: { ...widgets(group).spec, scope: "Cluster" } };
  await p.write(stackOf(crd, object(`${group}/v1`, "Widget", "tenant"))).ok("up --yes");
  const { uid } = (await p.get(`widgets.${group}/tenant`)).metadata;
  const ownerReferences = [{ apiVersion: `${group}/v1`, kind: "Widget", name: "tenant", uid }];
  const data = { ...claim("data"), metadata: { name: "data", namespace: name } };
  await p.kubectl("apply -f -", { input: stream(namespace(name, { ownerReferences }), data) });
  expect(await refusal(p.write(stackOf(crd)))).toMatch(/which it owns[\s\S]*--allow-data-loss/);
  await p.kubectl(`annotate -n ${name} pvc/data kdeploy.dev/protect=true`);
  expect(await refusal(p, "up --yes --allow-data-loss")).toContain("which is protected");
});

test.concurrent("the caller's own binding or role is not pruned, but may be renamed", async () => {
  const rbac = (kind, name, rest) => object("rbac.authorization.k8s.io/v1", kind, name, rest);
  const role = (name) => rbac("Role", name, { rules: [{ apiGroups: ["*"], resources: ["*"], verbs: ["*"] }] });
  const binding = (name, to) =>
    rbac("RoleBinding", name, {
      roleRef: { apiGroup: "rbac.authorization.k8s.io", kind: "Role", name: to },
      subjects: [{ apiGroup: "rbac.authorization.k8s.io", kind: "User", name: "ci" }],
    });
  const p = await cluster.project(stackOf(role("one"), binding("one", "one")));
  await p.ok("up --yes");
  await eventually(() => p.kubectl("auth can-i create rolebindings --as ci"));
  expect(await refusal(p.write(stackOf(role("one"))), "up --yes --as ci")).toContain("gives this account its rights");
  expect(changesOf(await planOf(p.write(stackOf(binding("one", "one"))), "--as ci"))).toEqual([]);
  expect(await refusal(p, "destroy --yes --as ci")).toContain("gives this account its rights");
  await p.write(stackOf(role("two"), binding("two", "two"))).ok("up --yes --as ci");
  expect(await namesOf(p, "roles,rolebindings")).toEqual(["two", "two"]);
});
