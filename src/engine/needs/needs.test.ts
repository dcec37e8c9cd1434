// Each relation has a change that breaks it, and the nearest change that does not.
import { describe, expect, test } from "vitest";
import { scopeOf } from "../scope.js";
import { annotated, configMap, deployment, job, object, proposalFor } from "../test-fixtures.js";

const running = (live) =>
  live.spec?.template
    ? { ...live, status: { replicas: 1, updatedReplicas: 1, readyReplicas: 1, availableReplicas: 1, numberReady: 1 } }
    : live;

/** The refusals, or else the deletions with their notes and the warnings. */
async function outcome(situation) {
  try {
    const { plan } = await proposalFor({ since: running, ...situation });
    return [
      ...plan.steps
        .filter(({ action }) => action === "delete")
        .map(({ kind, name, notes = [] }) => [`delete ${kind}/${name}`, ...notes].join(": ")),
      ...plan.warnings.map(({ object, message }) => `warning: ${object} ${message}`.replaceAll("ns/", "")),
    ].join("\n");
  } catch (error) {
    if (!error.problems) throw error;
    return `refused: ${error.problems.map(({ message }) => message).join("\n")}`;
  }
}

const destroy = { scope: scopeOf({ kind: "destroy" }) };
const ref = ({ kind, metadata }) => `${kind}/${metadata.name}`;
const theirs = (one, namespace = "ns") => running({ ...one, metadata: { ...one.metadata, namespace } });
const container = (rest) => ({ containers: [{ name: "main", image: "web:1", ...rest }] });
const withPod = (pod, name = "web") => deployment(name, { pod });
const withSpec = (one, spec) => ({ ...one, spec: { ...one.spec, ...spec } });
const asKind = (one, kind) => ({ ...one, kind });
const fromSecret = (name, rest = {}) => container({ envFrom: [{ secretRef: { name, ...rest } }] });
const fromKey = (key, rest = {}) =>
  container({ env: [{ name: "A", valueFrom: { configMapKeyRef: { name: "a", key, ...rest } } }] });
const mounting = (claimName) => ({ volumes: [{ name: "v", persistentVolumeClaim: { claimName } }] });
const secret = (name, metadata?) => object("v1", "Secret", name, { data: { k: "dg==" } }, metadata);
const claim = (name, spec = {}) => object("v1", "PersistentVolumeClaim", name, { spec });
const service = (name, spec = {}, metadata?) =>
  object("v1", "Service", name, { spec: { selector: { app: "web" }, ports: [{ port: 80 }], ...spec } }, metadata);
const ingress = (spec) => object("networking.k8s.io/v1", "Ingress", "site", { spec });
const leadingTo = (name, number = 80) => ingress({ defaultBackend: { service: { name, port: { number } } } });
const gateway = (kind, name, spec = {}) => object("gateway.networking.k8s.io/v1", kind, name, { spec });
const rbac = (kind, name, rest = {}) => object("rbac.authorization.k8s.io/v1", kind, name, rest);
const admission = (kind, name, rest = {}) => object("admissionregistration.k8s.io/v1", kind, name, rest);
const custom = (name, spec = {}, metadata?) => object("apps.test/v1", "App", name, { spec }, metadata);
const storageClass = object("storage.k8s.io/v1", "StorageClass", "x");
const set = (spec) => withSpec(asKind(deployment("db"), "StatefulSet"), spec);
const claimTemplates = (spec = {}) => ({ volumeClaimTemplates: [{ metadata: { name: "data" }, spec }] });
const cronJob = (spec) =>
  object("batch/v1", "CronJob", "nightly", { spec: { jobTemplate: { spec: { template: { spec } } } } });
const autoscaler = object("autoscaling/v2", "HorizontalPodAutoscaler", "web", {
  spec: { scaleTargetRef: { kind: "Deployment", name: "web" } },
});

/** A user, and what it names. `input`: a user outside the input does not count. */
const NAMED = [
  [withPod(fromKey("k")), configMap("a", { k: "1" })],
  [withPod(fromSecret("x")), secret("x")],
  [withPod({ imagePullSecrets: [{ name: "x" }] }), secret("x")],
  [cronJob(fromSecret("x")), secret("x")],
  [custom("web", { worker: { template: { spec: fromSecret("x") } } }), secret("x"), "input"],
  [withPod(mounting("x")), claim("x")],
  [withPod({ serviceAccountName: "x" }), object("v1", "ServiceAccount", "x")],
  [withPod({ priorityClassName: "x" }), object("scheduling.k8s.io/v1", "PriorityClass", "x")],
  [withPod({ runtimeClassName: "x" }), object("node.k8s.io/v1", "RuntimeClass", "x")],
  [set({ serviceName: "x" }), service("x")],
  [set(claimTemplates()), claim("data-db-0")],
  [set(claimTemplates({ storageClassName: "x" })), storageClass],
  [claim("c", { volumeName: "x" }), object("v1", "PersistentVolume", "x")],
  [claim("c", { storageClassName: "x" }), storageClass, "input"],
  [leadingTo("x"), service("x")],
  [ingress({ tls: [{ secretName: "x" }] }), secret("x")],
  [ingress({ ingressClassName: "x" }), object("networking.k8s.io/v1", "IngressClass", "x")],
  [gateway("HTTPRoute", "r", { rules: [{ backendRefs: [{ name: "x", port: 80 }] }] }), service("x")],
  [gateway("GRPCRoute", "r", { parentRefs: [{ name: "x" }] }), gateway("Gateway", "x")],
  [object("route.openshift.io/v1", "Route", "r", { spec: { to: { name: "x" } } }), service("x")],
  [gateway("Gateway", "g", { listeners: [{ tls: { certificateRefs: [{ name: "x" }] } }] }), secret("x")],
  [
    admission("ValidatingWebhookConfiguration", "w", {
      webhooks: [{ name: "w", clientConfig: { service: { name: "x", namespace: "ns" } } }],
    }),
    service("x"),
    "input",
  ],
  [rbac("RoleBinding", "b", { roleRef: { kind: "Role", name: "x" } }), rbac("Role", "x"), "input"],
  [rbac("RoleBinding", "b", { roleRef: { kind: "ClusterRole", name: "x" } }), rbac("ClusterRole", "x"), "input"],
  [secret("t", annotated({ "kubernetes.io/service-account.name": "x" })), object("v1", "ServiceAccount", "x"), "input"],
  ...["Validating", "Mutating"].map((type) => [
    admission(`${type}AdmissionPolicyBinding`, "b", { spec: { policyName: "x" } }),
    admission(`${type}AdmissionPolicy`, "x"),
  ]),
  [autoscaler, deployment("web"), "input"],
];

describe.for(NAMED.map(([user, needed, only]) => [ref(user), ref(needed), user, needed, only]))(
  "%s needs %s",
  ([userRef, neededRef, user, needed, only]) => {
    test("the object is kept while its user stays, and goes with its user", async () => {
      const deployed = [user, needed];
      expect(await outcome({ deployed, input: [user] })).toBe(
        `warning: ${neededRef} has left the input, but is kept: it is still used by ${userRef}`,
      );
      expect((await outcome({ deployed })).split("\n").sort()).toEqual(
        [`delete ${userRef}`, `delete ${neededRef}`].sort(),
      );
    });

    test(`a user outside the stack ${only ? "does not stop" : "stops"} a destroy`, async () => {
      expect(await outcome({ deployed: [needed], others: [theirs(user)], request: destroy })).toMatch(
        only ? `delete ${neededRef}` : new RegExp(`^refused: would be deleted, but is still used by (ns/)?${userRef}$`),
      );
    });
  },
);

const web = deployment("web");
const relabelled = deployment("shop");
const ported = (name) => withPod(container({ ports: [{ name, containerPort: 80 }] }));
const targeting = (targetPort) => service("web", { ports: [{ port: 80, targetPort }] });
const node = object("v1", "Node", "one", {}, { labels: { disk: "ssd" } });
const agent = (pod) => asKind(withPod(pod), "DaemonSet");
const ownedBy = (key) => ({ ownerReferences: [{ apiVersion: "apps.test/v1", kind: "App", name: "db", uid: key }] });
const APP = "apps.test/App/ns/db";
const adopted = (live) =>
  live.kind === "Secret" ? { ...live, metadata: { ...live.metadata, ...ownedBy(APP) } } : running(live);
const quota = (pods) => ({ ...object("v1", "ResourceQuota", "q", { spec: { hard: { pods } } }), status: {} });
const pod = (name, labels, metadata = {}) => ({
  ...object("v1", "Pod", name, { spec: {} }, { namespace: "ns", labels, ...metadata }),
  status: { conditions: [{ type: "Ready", status: "True" }] },
});
const full = [theirs(quota("1")), pod("web-1", { app: "web" })];
const updated = withPod(container({ image: "web:2" }));
const certificate = (name, secretName) => object("cert-manager.io/v1", "Certificate", name, { spec: { secretName } });
const once = claim("data", { accessModes: ["ReadWriteOncePod"] });
const many = claim("data", { accessModes: ["ReadWriteOnce"] });
const [holder, heir] = [withPod(mounting("data")), asKind(withPod(mounting("data")), "StatefulSet")];
const hostPort = (name, port) => asKind(withPod(container({ ports: [{ hostPort: port }] }), name), "DaemonSet");
const injector = (resources) =>
  admission("MutatingWebhookConfiguration", "inject", {
    webhooks: [{ name: "inject", rules: [{ apiGroups: [""], operations: ["CREATE"], resources }] }],
  });
const operator = [
  withPod({ serviceAccountName: "op" }, "operator"),
  object("v1", "ServiceAccount", "op"),
  rbac("Role", "op", { rules: [{ apiGroups: ["apps.test"], resources: ["apps", "apps/status"], verbs: ["patch"] }] }),
  rbac("RoleBinding", "op", {
    roleRef: { kind: "Role", name: "op" },
    subjects: [{ kind: "ServiceAccount", name: "op" }],
  }),
];
const finalized = (live) =>
  live.kind === "App" ? { ...live, metadata: { ...live.metadata, finalizers: ["apps.test/clean-up"] } } : running(live);
const skipAwait = { skipAwait: true };
const knowsSecrets = [theirs(secret("other"))];

const green = (replicas) => withSpec(relabelled, { replicas });
const toGreen = service("web", { selector: { app: "shop" } });
const hook = admission("ValidatingWebhookConfiguration", "check", {
  webhooks: [{ name: "check", clientConfig: { service: { namespace: "ns", name: "web", port: 80 } } }],
});
const managedBy = (manager, one) => ({ ...one, metadata: { ...one.metadata, managedFields: [{ manager }] } });
const withRights = (verbs) => [
  ...operator.slice(0, 2),
  rbac("Role", "op", { rules: [{ apiGroups: [""], resources: ["secrets"], verbs }] }),
  operator[3],
];
const needingKey = (key) => withSpec(job("once"), { template: { spec: fromKey(key) } });
const limitRange = (range) => object("v1", "LimitRange", "r", { spec: { limits: [{ type: "Container", ...range }] } });
const cpuQuota = (cpu) => object("v1", "ResourceQuota", "q", { spec: { hard: { "limits.cpu": cpu } } });
const cpu = (amount) => container({ resources: { limits: { cpu: amount } } });
const sized = claimTemplates({ resources: { requests: { storage: "2Gi" } } });
const storageQuota = theirs(object("v1", "ResourceQuota", "q", { spec: { hard: { "requests.storage": "5Gi" } } }));
const knowsStorage = [object("storage.k8s.io/v1", "StorageClass", "other"), object("v1", "PersistentVolume", "other")];

test.for([
  // Keys and ports.
  [
    "refused: would lose the key k, which Deployment/web still needs",
    { deployed: [withPod(fromKey("k")), service("web"), configMap("a", { k: "1" })] },
    { input: [service("web"), configMap("a", { j: "1" })] },
    { input: [configMap("a", { j: "1" })] },
    "delete Deployment/web\ndelete Service/web",
  ],
  [
    "refused: would lose the key k, which Job/once still needs",
    { deployed: [configMap("a", { k: "1" })] },
    { input: [needingKey("k"), configMap("a", { j: "1" })] },
    { input: [needingKey("j"), configMap("a", { j: "1" })] },
  ],
  [
    "refused: would lose the key k, which Deployment/web still needs",
    {
      deployed: [withPod(fromKey("k")), configMap("a", { k: "1" })],
      others: [
        {
          ...pod("web-1", { app: "web" }, { ownerReferences: [{ kind: "ReplicaSet", controller: true }] }),
          spec: fromKey("k"),
        },
      ],
    },
    { input: [withSpec(withPod(fromKey("j")), { paused: true }), configMap("a", { j: "1" })] },
    { input: [withPod(fromKey("j")), configMap("a", { j: "1" })] },
  ],
  [
    "refused: would lead to ConfigMap/a, which has no key j",
    { deployed: [custom("web", { template: { spec: fromKey("k") } }), configMap("a", { k: "1" })] },
    { input: [custom("web", { template: { spec: fromKey("j") } }), configMap("a", { k: "1" })] },
    { input: [custom("web", { template: { spec: fromKey("j") } }), configMap("a", { j: "1" })] },
  ],
  [
    "refused: would lose the port 80, which ValidatingWebhookConfiguration/check still needs",
    { deployed: [service("web")], input: [service("web", { ports: [{ port: 81 }] })] },
    { others: [managedBy("helm", hook)] },
    { others: [managedBy("operator", hook)] },
  ],
  [
    "refused: would lead to Service/new, which would find no running pod with the labels app=wbe",
    { deployed: [web, service("web"), leadingTo("web")] },
    { input: [web, service("web"), service("new", { selector: { app: "wbe" } }), leadingTo("new")] },
    { input: [web, service("web"), service("new"), leadingTo("new")] },
  ],
  [
    "refused: would lose the key k, which Deployment/web still needs",
    { deployed: [withPod(fromKey("k")), configMap("a", { k: "1" })] },
    { input: [withPod(fromKey("k")), configMap("a", { j: "1" })] },
    { input: [withPod(fromKey("j")), configMap("a", { j: "1" })] },
  ],
  [
    "refused: would lose the key k, which Deployment/web still needs",
    { deployed: [configMap("a", { k: "1" })], input: [configMap("a", { j: "1" })] },
    { others: [theirs(withPod(fromKey("k")))] },
    { others: [theirs(withPod(fromKey("k", { optional: true })))] },
  ],
  [
    "refused: would lose the port 80, which Ingress/site still needs",
    { deployed: [service("web"), leadingTo("web")] },
    { input: [service("web", { ports: [{ port: 81 }] }), leadingTo("web")] },
    { input: [service("web", { ports: [{ port: 81 }] }), leadingTo("web", 81)] },
  ],
  [
    "refused: would lead to Service/wbe, which does not exist",
    { deployed: [service("web"), leadingTo("web")], input: [service("web"), leadingTo("wbe")] },
    {},
    { others: [theirs(service("wbe"))] },
  ],
  // A Service's pods, and a DaemonSet's nodes.
  [
    "refused: Service/web is served by Deployment/web, and would find no running pod with the labels app=shop",
    { deployed: [web, service("web")] },
    { input: [web, green(0), toGreen] },
    { input: [withSpec(web, { replicas: 0 }), green(1), toGreen] },
  ],
  [
    "refused: Service/web is served by Deployment/web, and would find no pod, since it has no selector",
    { deployed: [web, service("web")] },
    { input: [web, service("web", { selector: {} })] },
    { input: [web, service("web", { selector: {} }), object("v1", "Endpoints", "web")] },
  ],
  [
    "refused: Service/web is served by Deployment/web, and would find no pod with a port named htpp",
    { deployed: [ported("http"), targeting("http")] },
    { input: [ported("http"), service("web", { ports: [{ name: "new", port: 81, targetPort: "htpp" }] })] },
    { input: [ported("http"), service("web", { ports: [{ name: "new", port: 81, targetPort: "http" }] })] },
  ],
  [
    "refused: Service/web is served by Deployment/web, and would find no running pod with the labels app=web",
    { deployed: [web, service("web")] },
    { input: [relabelled, service("web")] },
    { input: [relabelled, service("web", { selector: { app: "shop" } })] },
    "delete Deployment/web",
  ],
  [
    "refused: Service/web is served by Deployment/web, and would find no running pod with the labels app=wbe",
    { deployed: [web, service("web")] },
    { input: [web, service("web", { selector: { app: "wbe" } })] },
    { input: [withSpec(web, { replicas: 0 }), service("web"), service("later", { selector: { app: "wbe" } })] },
  ],
  [
    "refused: Service/web is served by Deployment/web, and would find no running pod with the labels app=web,role=primary",
    { deployed: [web, service("web")], input: [web, service("web", { selector: { app: "web", role: "primary" } })] },
    {},
    {
      others: [
        pod("web-1", { app: "web", role: "primary" }, { ownerReferences: [{ kind: "ReplicaSet", controller: true }] }),
      ],
    },
  ],
  [
    "warning: Deployment/web has left the input, but is kept: it is still used by Service/web",
    { deployed: [web, service("web")], input: [service("web")] },
    {},
    { request: { scope: scopeOf({ kind: "up" }, { targets: ["Deployment/web"] }) } },
    "delete Deployment/web",
  ],
  [
    "refused: would be deleted, but is still used by Service/web",
    { deployed: [web], request: destroy },
    { others: [theirs(service("web"))] },
    { others: [theirs(service("web")), theirs(deployment("blue", { app: "web" }))] },
    "delete Deployment/web",
  ],
  [
    "refused: Service/web is served by Deployment/web, and would find no pod with a port named http",
    { deployed: [ported("http"), targeting("http")] },
    { input: [ported("www"), targeting("http")] },
    { input: [ported("www"), targeting("www")] },
  ],
  [
    "refused: runs on Node/one, and would match no node",
    { deployed: [agent({})], others: [node] },
    { input: [agent({ nodeSelector: { disk: "sdd" } })] },
    { input: [agent({ nodeSelector: { disk: "ssd" } })] },
  ],
  // Owners and controllers.
  [
    "warning: App/db has left the input, but is kept: it is still used by Deployment/web",
    { deployed: [custom("db"), withPod(fromSecret("x"))], others: [theirs(secret("x", ownedBy(APP)))] },
    { input: [withPod(fromSecret("x"))] },
    { input: [web] },
    "delete App/db",
  ],
  [
    "delete App/db: Secret/x, which it owns, stays",
    { deployed: [custom("db"), secret("x")], input: [secret("x")] },
    { since: adopted },
    {},
    "delete App/db",
  ],
  [
    "warning: Deployment/operator is deleted, which leaves no controller for App/db",
    { deployed: operator, others: [theirs(custom("db"))] },
    { input: operator.slice(1) },
    { input: [withPod({ serviceAccountName: "op" }, "renamed"), ...operator.slice(1)] },
    "delete Deployment/operator",
  ],
  [
    "warning: RoleBinding/op has left the input, but is kept: it is still used by Deployment/operator",
    { deployed: [operator[0], operator[2], operator[3], custom("db")], since: finalized },
    { input: [custom("db"), operator[2]] },
    { input: [operator[2], operator[3]] },
    "delete Deployment/operator\ndelete App/db",
  ],
  [
    "warning: Role/op has left the input, but is kept: it is still used by RoleBinding/op",
    { deployed: operator },
    { input: [operator[0]] },
    { input: operator.slice(0, 2) },
    "delete Role/op\ndelete RoleBinding/op",
  ],
  [
    "warning: Deployment/web has left the input, but is kept: it is still used by Service/web",
    { deployed: [web, service("web"), leadingTo("web")] },
    { input: [leadingTo("web")] },
    { input: [configMap("a")] },
    "delete Deployment/web\ndelete Service/web\ndelete Ingress/site",
  ],
  // Successors.
  [
    "warning: Deployment/web has left the input, but is kept: Deployment/shop has not been seen ready",
    { deployed: [web], input: [relabelled] },
    { request: skipAwait },
    {},
    "delete Deployment/web",
  ],
  [
    "warning: Deployment/web has left the input, but is kept: App/site has not been seen ready",
    { deployed: [web, custom("site", { image: "web:2" })], input: [custom("site", { image: "web:2" })] },
    {},
    {
      since: (live) =>
        live.kind === "App" ? { ...live, status: { conditions: [{ type: "Ready", status: "True" }] } } : running(live),
    },
    "delete Deployment/web",
  ],
  [
    "warning: ConfigMap/a has left the input, but is kept: it is still used by Deployment/web",
    {
      deployed: [withPod(fromKey("k")), configMap("a", { k: "1" })],
      input: [web],
      others: [
        theirs({
          ...pod("web-1", { app: "web" }, { ownerReferences: [{ kind: "ReplicaSet", controller: true }] }),
          spec: fromKey("k"),
        }),
      ],
    },
    { request: skipAwait },
    {},
    "delete ConfigMap/a",
  ],
  // One holder at a time.
  [
    "delete Service/old: deleted first, because Service/new needs the cluster IP 10.0.0.1",
    { deployed: [service("old", { clusterIP: "10.0.0.1" })] },
    { input: [service("new", { clusterIP: "10.0.0.1" })] },
    { input: [service("new", { clusterIP: "10.0.0.2" })] },
    "delete Service/old",
  ],
  [
    "delete Certificate/old: deleted first, because Certificate/new needs the Secret tls",
    { deployed: [certificate("old", "tls")] },
    { input: [certificate("new", "tls")] },
    { input: [certificate("new", "other")] },
    "delete Certificate/old",
  ],
  [
    "refused: needs the claim data, which is in use",
    {},
    { deployed: [once, holder], input: [once, heir] },
    { deployed: [many, holder], input: [many, heir] },
    "delete Deployment/web",
  ],
  [
    "refused: needs the claim data, which is in use",
    { input: [once, heir] },
    { deployed: [once, holder] },
    { deployed: [once, withSpec(holder, { strategy: { type: "Recreate" } })] },
    "delete Deployment/web: deleted first, because StatefulSet/web needs the claim data",
  ],
  [
    "refused: needs the host port 80/TCP, which is in use",
    { deployed: [hostPort("old", 80)] },
    { input: [hostPort("new", 80)] },
    { input: [hostPort("new", 81)] },
    "delete DaemonSet/old",
  ],
  [
    "delete HorizontalPodAutoscaler/web: deleted first, because it would alter Deployment/web",
    { deployed: [web, autoscaler] },
    { input: [withSpec(web, { replicas: 5 })] },
    { input: [web] },
    "delete HorizontalPodAutoscaler/web",
  ],
  [
    "delete MutatingWebhookConfiguration/inject: deleted first, because it would alter ns/Deployment/web",
    { input: [web] },
    { deployed: [injector(["pods"])] },
    { deployed: [injector(["services"])] },
    "delete MutatingWebhookConfiguration/inject",
  ],
  [
    "delete ResourceQuota/q: deleted first, because it would refuse Deployment/web",
    { deployed: [web, quota("2")], others: [full[1]] },
    { input: [withSpec(web, { replicas: 3 })] },
    { input: [withSpec(web, { replicas: 2 })] },
    "delete ResourceQuota/q",
  ],
  // Forecasts.
  [
    "refused: its pods need Secret/x, which does not exist",
    { others: knowsSecrets },
    { input: [withPod(fromSecret("x")), ...withRights(["get"])] },
    { input: [withPod(fromSecret("x")), ...withRights(["create"])] },
  ],
  [
    "refused: its pods would be refused: failed quota: q: must specify limits.cpu for: main",
    {
      deployed: [web],
      others: [full[1], theirs(limitRange({}), "other")].map((one) =>
        one.kind === "Pod" ? { ...one, spec: container({}) } : one,
      ),
    },
    { input: [web, cpuQuota("4")] },
    { input: [web, cpuQuota("4"), limitRange({ default: { cpu: "1" } })] },
  ],
  [
    "refused: its pods would be refused: maximum cpu usage per Container is 1, and main asks for more",
    { input: [withPod(cpu("2"))], others: [theirs(cpuQuota("4"), "other")] },
    { input: [withPod(cpu("2")), limitRange({ max: { cpu: "1" } })] },
    { input: [withPod(cpu("2")), limitRange({ max: { cpu: "2" } })] },
  ],
  [
    "refused: its pods would not fit in the limits.cpu of the quota q, which is limited to 1",
    { others: [theirs(cpuQuota("1")), { ...full[1], spec: cpu("1") }] },
    { input: [cronJob(cpu("2"))] },
    { input: [cronJob(cpu("1"))] },
  ],
  [
    "refused: its pods would share the claim data, which is ReadWriteOncePod",
    { deployed: [once, holder] },
    { input: [once, withPod({ ...mounting("data"), hostname: "new" })] },
    { input: [once, withSpec(withPod({ ...mounting("data"), hostname: "new" }), { strategy: { type: "Recreate" } })] },
  ],
  [
    "refused: its pods need a claim of StorageClass/x, which does not exist",
    { input: [claim("data", { storageClassName: "x" }), holder] },
    { others: knowsStorage },
    { others: [...knowsStorage, object("v1", "PersistentVolume", "made", { spec: { storageClassName: "x" } })] },
  ],
  [
    "refused: its pods need claims that would not fit in the requests.storage of the quota q",
    { others: [storageQuota, theirs(claim("other"))] },
    { input: [set({ ...sized, replicas: 3 })] },
    { input: [set({ ...sized, replicas: 2 })] },
  ],
  [
    "refused: its pods need Secret/x, which does not exist",
    { others: knowsSecrets },
    { input: [withPod(fromSecret("x"))] },
    { input: [withSpec(withPod(fromSecret("x")), { replicas: 0 }), withPod(fromSecret("x", { optional: true }), "b")] },
  ],
  [
    "refused: its pods need Secret/x, which does not exist",
    { others: knowsSecrets },
    { input: [cronJob(fromSecret("x")), job("plain")] },
    { input: [cronJob(fromSecret("x")), certificate("c", "x")] },
  ],
  [
    "refused: its pods need the key j, which ConfigMap/a does not have",
    { others: [theirs(configMap("a", { k: "1" }))] },
    { input: [withPod(fromKey("j"))] },
    { input: [withPod(fromKey("k"))] },
  ],
  [
    "refused: its pods need PersistentVolumeClaim/data-db-0, which does not exist",
    { others: [theirs(claim("other"))] },
    { input: [withPod(mounting("data-db-0"))] },
    { input: [withPod(mounting("data-db-0")), set(claimTemplates())] },
  ],
  [
    "refused: its pods need Secret/x, which does not exist",
    { others: knowsSecrets, input: [withPod(fromSecret("x"))], request: skipAwait },
    { deployed: [web] },
    {},
    "warning: Deployment/web its pods need Secret/x, which does not exist",
  ],
  [
    "refused: its pods would not fit in the pods of the quota q, which is limited to 1",
    { deployed: [web], others: full },
    { input: [updated] },
    { input: [withSpec(updated, { strategy: { rollingUpdate: { maxSurge: 0, maxUnavailable: 1 } } })] },
  ],
  [
    "refused: its pods would not fit in the pods of the quota q, which is limited to 1",
    { deployed: [web, quota("1")], others: [full[1]] },
    { input: [updated, quota("1")] },
    { input: [updated, quota("2")] },
  ],
  [
    "refused: its pods would not fit in the pods of the quota q, which is limited to 1",
    { deployed: [web], input: [updated], others: full },
    {},
    { request: { failFast: false } },
    "warning: Deployment/web its pods would not fit in the pods of the quota q, which is limited to 1",
  ],
])("%s (%#)", async ([expected, both, breaking, harmless, instead = ""]) => {
  expect((await outcome({ ...both, ...breaking })).split("\n")).toContain(expected);
  expect(await outcome({ ...both, ...harmless })).toBe(instead);
});
