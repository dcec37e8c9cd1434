// What only a server can show of needs: admission, the garbage collector, quotas and the order of a run.
// `src/engine/needs/needs.test.ts` has each relation.
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { limitRefusal } from "../src/plan/limit-ranges.js";
import { eventually, skipUnlessServed, useCluster } from "./support/harness.js";
import {
  changesOf,
  claim,
  configMap,
  deployment,
  MEMBERS,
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
import { deny, limit, refusal, statefulSet } from "./support/safety.js";

const cluster = useCluster();

const probed = { readinessProbe: { tcpSocket: { port: 80 } } };
const web = ({ container = {}, ...rest } = {}, name = "web") =>
  deployment(name, { container: { ...probed, ...container }, ...rest });
const recreating = (pod = {}, container = {}) => web({ pod, container, spec: { strategy: { type: "Recreate" } } });
const cronJob = (pod, spec = {}) => {
  const template = { spec: { restartPolicy: "Never", containers: [{ name: "main", image: "job:1" }], ...pod } };
  return object("batch/v1", "CronJob", "nightly", {
    spec: { schedule: "0 0 1 1 *", jobTemplate: { spec: { template } }, ...spec },
  });
};
const apply = (p, ...objects) => p.kubectl("apply -f -", { input: stream(objects) });
const quota = (hard) => object("v1", "ResourceQuota", "small", { spec: { hard } });
const cpu = (amount) => ({ resources: { limits: { cpu: amount } } });

/** The kind Widget with a status, and no operator. */
async function defineWidgets(p) {
  const group = `${p.namespace}.example.com`;
  const crd = widgets(group);
  Object.assign(crd.spec.versions[0], { subresources: { status: {} } });
  crd.spec.versions[0].schema.openAPIV3Schema["x-kubernetes-preserve-unknown-fields"] = true;
  await apply(p, crd);
  await p.established(`widgets.${group}`);
  return { group, widget: (name, spec = {}) => object(`${group}/v1`, "Widget", name, { spec }) };
}

/** Each sets up what refuses pods, and gives the refusal's words, a workload that it refuses and one that it admits. */
const ADMISSION = {
  async "Pod Security"(p) {
    await p.kubectl(`label namespace ${p.namespace} pod-security.kubernetes.io/enforce=baseline`);
    return ["violates PodSecurity", recreating({ hostNetwork: true }), recreating({ hostname: "web" })];
  },
  async "Pod Security, behind a new account"(p) {
    const [words] = await ADMISSION["Pod Security"](p);
    const account = object("v1", "ServiceAccount", "new");
    const pod = { serviceAccountName: "new" };
    return [words, [account, recreating({ ...pod, hostNetwork: true })], [account, recreating(pod)]];
  },
  async "Pod Security, in a CronJob"(p) {
    const [words] = await ADMISSION["Pod Security"](p);
    const pod = { hostNetwork: true };
    return [words, [web(), cronJob(pod)], [web(), cronJob(pod, { suspend: true })]];
  },
  async "a LimitRange"(p) {
    await apply(p, object("v1", "LimitRange", "range", { spec: { limits: [{ type: "Container", max: { cpu: 1 } }] } }));
    return ["maximum cpu usage", recreating({}, cpu(2)), recreating({}, cpu(1))];
  },
  async "a quota that wants limits"(p) {
    await limit(p, { "limits.cpu": "4" });
    return ["must specify limits.cpu", recreating({ hostname: "web" }), recreating({}, cpu(1))];
  },
  async "a quota with no room for the surge"(p) {
    await limit(p, { pods: "1" });
    const strategy = { rollingUpdate: { maxSurge: 0, maxUnavailable: 1 } };
    const pod = { hostname: "web" };
    return ["would not fit in the pods of the quota limit", web({ pod }), web({ pod, spec: { strategy } })];
  },
  "a missing ServiceAccount": () => {
    const pod = { serviceAccountName: "none" };
    return ["ServiceAccount/none, which does not exist", recreating(pod), web({ pod, spec: { replicas: 0 } })];
  },
  "a missing PriorityClass": (p) => {
    const named = recreating({ priorityClassName: p.namespace });
    const priority = object("scheduling.k8s.io/v1", "PriorityClass", p.namespace, { value: 1 });
    return [`PriorityClass/${p.namespace}, which does not exist`, named, [named, priority]];
  },
  "a missing RuntimeClass": () => ["RuntimeClass/none", recreating({ runtimeClassName: "none" }), recreating()],
  "a StatefulSet's long name": () => {
    const named = (length) => [web(), statefulSet("d".repeat(length), { container: probed, spec: { replicas: 1 } })];
    return ["at most 52 characters", named(56), named(52)];
  },
};

test.concurrent.for(Object.keys(ADMISSION))("no rollout begins whose pods would be refused: %s", async (name) => {
  const p = await cluster.project(stackOf(web()));
  await p.ok("up --yes");
  const [words, refused, admitted] = await ADMISSION[name](p);
  p.write(stackOf(refused));
  await eventually(async () => expect((await p.kdeploy("preview")).code).toBe(1));
  expect((await refusal(p)).replace(/\s+/g, " ")).toMatch(new RegExp(`app\\.json:\\d.*${words}`));
  expect((await planOf(p, "--no-fail-fast")).warnings.map(({ message }) => message)).toContainEqual(
    expect.stringMatching(/^its pods /),
  );
  await p.write(stackOf(admitted)).ok("up --yes");
});

test.concurrent("a policy's denial is certain only if the running template passes", async (context) => {
  await skipUnlessServed(cluster, context, VALIDATING_POLICY);
  const version = (image) => stackOf(web({ container: { image } }));
  const rule = { apiGroups: [""], resources: ["pods"], operations: ["CREATE"] };
  const probe = object("v1", "Pod", "probe", { spec: { containers: [{ name: "main", image: "nginx:latest" }] } });
  const [p, q] = await Promise.all([cluster.project(version("nginx:1")), cluster.project(version("nginx:1"))]);
  await Promise.all([p.ok("up --yes"), q.ok("up --yes")]);

  await deny(p, rule, "!object.spec.containers[0].image.endsWith(':latest')", "pin the image", probe);
  expect(await refusal(p.write(version("nginx:latest")))).toContain("pin the image");

  await deny(q, rule, "!request.userInfo.username.contains(':kdeploy-test-users:')", "only controllers", probe);
  expect((await planOf(q.write(version("nginx:2")))).steps[0].unchecked).toContain("only controllers");
  await q.ok("up --yes");
});

test.concurrent("an account that may not create pods gets an unchecked step, and unchanged pods cost no request", async () => {
  const p = await cluster.project(stackOf(web(), configMap("a")));
  const rules = [{ apiGroups: ["apps", ""], resources: ["deployments", "configmaps", "secrets"], verbs: ["*"] }];
  const { steps } = await planOf(p, "", { kubeconfig: await p.account({ rules }) });
  expect(steps.map(({ unchecked }) => unchecked)).toEqual([
    "for its pods, this account may not create pods",
    undefined,
  ]);

  await p.ok("up --yes");
  const requests = await p.audit(() => p.write(stackOf(web(), configMap("a", { a: "2" }))).ok("preview"));
  expect(requests.filter(({ resource }) => ["pods", "resourcequotas", "services"].includes(resource))).toEqual([]);
});

test.concurrent("a pruned quota goes first if it blocks the rollout, and last if it does not", async () => {
  const scaled = (replicas, image = "nginx:1") => web({ container: { image }, spec: { replicas } });
  const p = await cluster.project(stackOf(quota({ pods: "3" }), scaled(2)));
  await p.ok("up --yes");
  expect((await p.write(stackOf(scaled(2, "nginx:no-such-tag"))).kdeploy("up --yes")).code).toBe(1);
  expect(await namesOf(p, "quota")).toEqual(["small"]);
  expect((await p.write(stackOf(scaled(4))).ok("up --yes")).stdout).toContain("deleted first");
  expect([await namesOf(p, "quota"), (await p.get("deployment/web")).status.readyReplicas]).toEqual([[], 4]);
});

test.concurrent("a pruned webhook that blocks a write goes first", async () => {
  const p = await cluster.project();
  const hook = {
    name: "gone.example.com",
    rules: [{ apiGroups: [""], apiVersions: ["*"], operations: ["CREATE"], resources: ["services"] }],
    clientConfig: { service: { namespace: p.namespace, name: "gone" } },
    namespaceSelector: { matchLabels: { "kubernetes.io/metadata.name": p.namespace } },
    sideEffects: "None",
    admissionReviewVersions: ["v1"],
  };
  const kind = "ValidatingWebhookConfiguration";
  onTestFinished(() => p.kubectl(`delete ${kind}/${p.namespace} --ignore-not-found`));
  await p
    .write(stackOf(object("admissionregistration.k8s.io/v1", kind, p.namespace, { webhooks: [hook] })))
    .ok("up --yes");
  p.write(stackOf(service("web"), web()));
  await eventually(async () => expect((await p.ok("preview")).stdout).toContain("deleted first"));
  await p.ok("up --yes --timeout 30s");
  expect(await namesOf(p, "services")).toEqual(["web"]);
});

test.concurrent("a workload that changes its kind gets its predecessor's ReadWriteOncePod claim", async () => {
  const data = claim("data", { accessModes: ["ReadWriteOncePod"] });
  const pod = { volumes: [{ name: "data", persistentVolumeClaim: { claimName: "data" } }] };
  const p = await cluster.project(stackOf(data, recreating(pod)));
  await p.ok("up --yes");
  const { stdout } = await p.write(stackOf(data, { ...web({ pod }), kind: "StatefulSet" })).ok("up --yes");
  expect([stdout, await namesOf(p, "pods")]).toEqual([expect.stringContaining("downtime"), ["web-0"]]);
});

test.concurrent("a predecessor whose anti-affinity keeps the new pods off the nodes is named, with the command", async () => {
  const term = { labelSelector: { matchLabels: { app: "old" } }, topologyKey: "kubernetes.io/hostname" };
  const pod = { affinity: { podAntiAffinity: { requiredDuringSchedulingIgnoredDuringExecution: [term] } } };
  const p = await cluster.project(stackOf(web({ pod }, "old")));
  await p.ok("up --yes");
  const { output } = await p.write(stackOf(web({ pod }, "new"))).kdeploy("up --yes --timeout 5s");
  expect(output).toContain("kdeploy up --target Deployment/old");
});

test.concurrent("a Secret of the input outlives the custom resource that made it", async () => {
  const p = await cluster.project();
  const { group, widget } = await defineWidgets(p);
  await p.write(stackOf(widget("db"))).ok("up --yes --skip-await");
  const { uid } = (await p.get(`widgets.${group}/db`)).metadata;
  const ownerReferences = [{ apiVersion: `${group}/v1`, kind: "Widget", name: "db", uid }];
  await p.kubectl("create -f -", { input: stream(secret("db", { password: "one" }, { ownerReferences })) });
  await p.write(stackOf(secret("db", { password: "one" }))).ok("up --yes");
  expect([await p.get(`widgets.${group}/db`), (await p.get("secret/db")).metadata.ownerReferences]).toEqual([
    undefined,
    undefined,
  ]);
});

test.concurrent("a running workload stays, with its config, until its custom resource reports", async () => {
  const p = await cluster.project();
  const { group, widget } = await defineWidgets(p);
  await p
    .write(stackOf(web({ container: { envFrom: [{ configMapRef: { name: "a" } }] } }), configMap("a")))
    .ok("up --yes");
  const pods = await podUids(p);
  p.write(stackOf(widget("web")));
  for (const project of [p, p.clone()])
    expect((await project.ok("up --yes")).output).toContain("Widget/web has not been seen ready");
  expect([await podUids(p), await namesOf(p, "configmaps", MEMBERS)]).toEqual([pods, ["a"]]);
  expect(changesOf(await planOf(p))).toEqual([]);

  const status = JSON.stringify({ status: { conditions: [{ type: "Ready", status: "True" }] } });
  await p.kubectl(["patch", `widgets.${group}/web`, "--subresource=status", "--type=merge", "-p", status]);
  await p.ok("up --yes");
  expect(await namesOf(p, "deployments,configmaps", MEMBERS)).toEqual([]);
});

test.concurrent("under --skip-await a predecessor stays through any number of runs, until its successor is ready", async () => {
  const p = await cluster.project(stackOf(web({ container: { image: "old:1" } }, "old")));
  await p.ok("up --yes");
  p.write(stackOf(web({ container: { image: "no-such:1" } }, "new")));
  for (const project of [p, p.clone()]) await project.ok("up --yes --skip-await");
  expect(await namesOf(p, "deployments")).toEqual(["new", "old"]);
  await p.write(stackOf(web({}, "new"))).ok("up --yes");
  expect(await namesOf(p, "deployments")).toEqual(["new"]);
});

test.concurrent("a class is kept for a workload in another namespace", async () => {
  const [p, q] = await Promise.all([cluster.project(), cluster.project()]);
  const priority = object("scheduling.k8s.io/v1", "PriorityClass", p.namespace, { value: 1 });
  await p.write(stackOf(priority, configMap("a"))).ok("up --yes");
  await q.write(stackOf(web({ pod: { priorityClassName: p.namespace } }))).ok("up --yes");
  const { steps } = await planOf(p.write(stackOf(configMap("a"))));
  expect(steps.at(-1)).toMatchObject({ action: "same", usedBy: [`${q.namespace}/Deployment/web`] });
  await q.ok("destroy --yes");
  expect(changesOf(await planOf(p))).toEqual([`delete PriorityClass/${p.namespace}`]);
});

test.concurrent("a Pod Security level that the run sets must admit the stack's pods", async () => {
  const p = await cluster.project();
  const at = (level, pod) => {
    const labels = { "pod-security.kubernetes.io/enforce": level };
    return stackOf(object("v1", "Namespace", p.namespace, { metadata: { labels } }), recreating(pod));
  };
  await p.write(at("privileged", { hostPID: true })).ok("up --yes");
  for (const pod of [{ hostPID: true }, { hostPID: true, hostname: "changed" }])
    expect(await refusal(p.write(at("baseline", pod)))).toMatch(/Deployment\/web: its pods would be refused: violates/);
  await p.write(at("baseline", {})).ok("up --yes");
});

test.concurrent("the LimitRange and the quota that count are those that the run leaves", async () => {
  const range = (amount) =>
    object("v1", "LimitRange", "range", { spec: { limits: [{ type: "Container", default: { cpu: amount } }] } });
  const limits = (amount) => quota({ "limits.cpu": amount });
  const two = web({ spec: { replicas: 2, strategy: { type: "Recreate" } }, pod: { hostname: "web" } });
  const p = await cluster.project(stackOf(range("1"), limits("1"), recreating()));
  await p.ok("up --yes");
  expect(await refusal(p.write(stackOf(limits("1"), recreating())))).toContain("must specify limits.cpu");
  expect(await refusal(p.write(stackOf(range("1"), limits("500m"), recreating())))).toContain("would not fit");
  expect(await refusal(p.write(stackOf(range("1"), limits("1"), two)))).toContain("would not fit");
  await p.write(stackOf(range("500m"), limits("1"), two)).ok("preview");
});

test.concurrent("an account from outside the stack may create what is missing only if it has the right", async () => {
  const needing = web({ container: { envFrom: [{ secretRef: { name: "later" } }] } });
  const p = await cluster.project(stackOf(needing, web({ pod: { serviceAccountName: "maker" } }, "maker")));
  await p.kubectl("create serviceaccount maker");
  expect(await refusal(p)).toContain("Secret/later, which does not exist");
  await p.kubectl(`create rolebinding maker --clusterrole admin --serviceaccount ${p.namespace}:maker`);
  await eventually(() => p.ok("preview"));
});

test.concurrent("a blue and green switch to pods that fail leaves the old pods serving", async () => {
  const colours = (live, image) =>
    stackOf(
      web({ spec: { replicas: Number(live === "blue") } }, "blue"),
      web({ container: { image }, spec: { replicas: Number(live === "green") } }, "green"),
      service("web", { selector: { app: live } }),
    );
  const p = await cluster.project(colours("blue", "nginx:1"));
  await p.ok("up --yes");
  const state = async () => [
    (await p.get("service/web")).spec.selector.app,
    (await p.get("deployment/blue")).spec.replicas,
  ];
  expect((await p.write(colours("green", "nginx:does-not-exist")).kdeploy("up --yes")).code).toBe(1);
  expect(await state()).toEqual(["blue", 1]);
  await p.write(colours("green", "nginx:2")).ok("up --yes");
  expect(await state()).toEqual(["green", 0]);

  // With no room for both, the old pods go first.
  await limit(p, { pods: "1" });
  await p.write(colours("blue", "nginx:2")).ok("up --yes");
  expect(await state()).toEqual(["blue", 1]);
});

test.concurrent("a node port moves from a Service that stays to a new Service", async () => {
  const p = await cluster.project(stackOf(service("old", { type: "NodePort" })));
  await p.ok("up --yes");
  const [{ nodePort }] = (await p.get("service/old")).spec.ports;
  const taking = service("new", { type: "NodePort", ports: [{ port: 80, nodePort }] });
  expect(await refusal(p.write(stackOf(taking, service("old", { type: "NodePort" }))))).toContain("already allocated");
  await p.write(stackOf(taking, service("old", { type: "ClusterIP" }))).ok("up --yes");
  expect((await p.get("service/new")).spec.ports[0].nodePort).toBe(nodePort);
});

test.concurrent.for([
  [{ max: { cpu: "3" }, min: { cpu: "2" } }, "pods"],
  [{ defaultRequest: { cpu: "2" } }, "limits.cpu"],
  [{ default: { cpu: "4" }, min: { cpu: "2" } }, "cpu"],
  [{ min: { memory: "1" } }, "requests.cpu"],
])("the rule for limits that a run brings agrees with the server: %j, %s", async ([range, counted]) => {
  const p = await cluster.project();
  await apply(p, object("v1", "LimitRange", "range", { spec: { limits: [{ type: "Container", ...range }] } }));
  await limit(p, { [counted]: "100" });
  const rules = await p.list("limitranges,resourcequotas");
  const amount = fc.constantFrom(undefined, "1", "2", "3", "4");
  const valid = fc.tuple(amount, amount).filter(([request, max]) => !request || !max || request <= max);
  for (const [request, max] of fc.sample(valid, { seed: 1, numRuns: 15 })) {
    const resources = { requests: { cpu: request }, limits: { cpu: max } };
    const input = stream(object("v1", "Pod", "p", { spec: { containers: [{ name: "c", image: "a", resources }] } }));
    const admitted = await p.kubectl("create --dry-run=server -f -", { input }).then(
      () => true,
      () => false,
    );
    expect(limitRefusal(JSON.parse(input), rules) === undefined, input).toBe(admitted);
  }
});
