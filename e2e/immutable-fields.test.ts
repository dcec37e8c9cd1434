// Changes the fields that Kubernetes' validation (pkg/apis/*/validation) holds immutable, in each kind that the server
// serves by default and that a manifest can hold. Nothing may go down or away that the plan did not announce.
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import {
  changesOf,
  claim,
  configMap,
  job,
  object,
  planOf,
  secret,
  service,
  stackOf,
  widgets,
} from "./support/objects.js";
import { type History, historyDuring } from "./support/pod-history.js";
import { labelled, refusal, statefulSet } from "./support/safety.js";

const cluster = useCluster();

/** Merges maps; anything else is replaced. */
function merged(base, patch) {
  if (!base || !patch || typeof patch !== "object" || Array.isArray(patch)) return patch;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(patch).map(([key, value]) => [key, merged(base[key], value)])),
  };
}

const make = (apiVersion, kind, rest) => (name) => object(apiVersion, kind, name, rest);
const RBAC = "rbac.authorization.k8s.io";
const roleRef = { apiGroup: RBAC, kind: "ClusterRole", name: "view" };
const storage = (kind, rest) => make("storage.k8s.io/v1", kind, rest);
const storageClass = storage("StorageClass", {
  provisioner: "example.com/a",
  parameters: { a: "1" },
  reclaimPolicy: "Delete",
  volumeBindingMode: "Immediate",
});
const priorityClass = make("scheduling.k8s.io/v1", "PriorityClass", { value: 1, preemptionPolicy: "Never" });
const attributesClass = storage("VolumeAttributesClass", { driverName: "a.example.com", parameters: { a: "1" } });
const driver = storage("CSIDriver", { spec: { attachRequired: true, volumeLifecycleModes: ["Persistent"] } });
const capacity = storage("CSIStorageCapacity", { storageClassName: "a", nodeTopology: { matchLabels: { zone: "a" } } });
const volume = make("v1", "PersistentVolume", {
  spec: {
    storageClassName: "none",
    capacity: { storage: "1Gi" },
    accessModes: ["ReadWriteOnce"],
    volumeMode: "Filesystem",
    csi: { driver: "a.example.com", volumeHandle: "a" },
  },
});
const devices = (deviceClassName) => ({ devices: { requests: [{ name: "gpu", exactly: { deviceClassName } }] } });
const slice = make("resource.k8s.io/v1", "ResourceSlice", {
  spec: { driver: "a.example.com", nodeName: "none", pool: { name: "a", generation: 1, resourceSliceCount: 1 } },
});
const frozen = (made) => (name) => ({ ...made(name, { a: "MQ==" }), immutable: true });
const balancer = (name) => service(name, { type: "LoadBalancer", loadBalancerClass: "example.com/a" });
const crd = (name) => widgets(`${name}.example.com`);

/** Each is how to make the object under a name, and the change to it. */
const WITHOUT_PODS = [
  [frozen(configMap), { data: { a: "2" } }],
  [frozen(configMap), { binaryData: { b: "Mg==" } }],
  [frozen(configMap), { immutable: false }],
  [frozen(secret), { stringData: { a: "2" } }],
  [frozen(secret), { immutable: false }],
  [(name) => secret(name, { a: "1" }), { type: "example.com/other" }],
  [service, { spec: { clusterIP: "None" } }],
  [balancer, { spec: { loadBalancerClass: "example.com/b" } }],
  [claim, { spec: { accessModes: ["ReadWriteMany"] } }],
  [claim, { spec: { storageClassName: "other" } }],
  [claim, { spec: { volumeMode: "Block" } }],
  [claim, { spec: { selector: { matchLabels: { a: "b" } } } }],
  [volume, { spec: { csi: { volumeHandle: "b" } } }],
  [volume, { spec: { volumeMode: "Block" } }],
  [make("apps/v1", "ControllerRevision", { revision: 1, data: { a: 1 } }), { data: { a: 2 } }],
  [make("discovery.k8s.io/v1", "EndpointSlice", { addressType: "IPv4", endpoints: [] }), { addressType: "IPv6" }],
  [
    make("networking.k8s.io/v1", "IngressClass", { spec: { controller: "example.com/a" } }),
    { spec: { controller: "example.com/b" } },
  ],
  [make("node.k8s.io/v1", "RuntimeClass", { handler: "a" }), { handler: "b" }],
  [make(`${RBAC}/v1`, "RoleBinding", { roleRef }), { roleRef: { name: "edit" } }],
  [make(`${RBAC}/v1`, "ClusterRoleBinding", { roleRef }), { roleRef: { name: "edit" } }],
  [make("resource.k8s.io/v1", "ResourceClaim", { spec: devices("a") }), { spec: devices("b") }],
  [
    make("resource.k8s.io/v1", "ResourceClaimTemplate", { spec: { spec: devices("a") } }),
    { spec: { spec: devices("b") } },
  ],
  [slice, { spec: { driver: "b.example.com" } }],
  [slice, { spec: { nodeName: "other" } }],
  [slice, { spec: { pool: { name: "b" } } }],
  [priorityClass, { value: 2 }],
  [priorityClass, { preemptionPolicy: "PreemptLowerPriority" }],
  [storageClass, { provisioner: "example.com/b" }],
  [storageClass, { parameters: { a: "2" } }],
  [storageClass, { reclaimPolicy: "Retain" }],
  [storageClass, { volumeBindingMode: "WaitForFirstConsumer" }],
  [attributesClass, { driverName: "b.example.com" }],
  [attributesClass, { parameters: { a: "2" } }],
  [driver, { spec: { attachRequired: false } }],
  [driver, { spec: { volumeLifecycleModes: ["Ephemeral"] } }],
  [capacity, { storageClassName: "b" }],
  [capacity, { nodeTopology: { matchLabels: { zone: "b" } } }],
  [
    storage("VolumeAttachment", {
      spec: { attacher: "a.example.com", nodeName: "none", source: { persistentVolumeName: "a" } },
    }),
    { spec: { nodeName: "other" } },
  ],
  [
    make("v1", "ResourceQuota", { spec: { hard: { pods: "99" }, scopes: ["BestEffort"] } }),
    { spec: { scopes: ["NotBestEffort"] } },
  ],
  [crd, { spec: { scope: "Cluster" } }],
];

const workload = (kind) => (name) => {
  const made = labelled(name, { case: name, track: "a" });
  const { replicas, ...spec } = made.spec;
  return { ...made, kind, spec: kind === "DaemonSet" ? spec : made.spec };
};
const stateful = (name) =>
  merged(statefulSet(name), {
    spec: {
      selector: { matchLabels: { case: name, track: "a" } },
      template: { metadata: { labels: { case: name, track: "a" } } },
    },
  });
const track = (value) => ({
  spec: { selector: { matchLabels: { track: value } }, template: { metadata: { labels: { track: value ?? "a" } } } },
});
const claimTemplate = (name, rest = {}) => merged({ metadata: { name }, spec: claim("").spec }, rest);
const running = (name) =>
  merged(
    job(name, { container: { command: ["sleep", "infinity"] }, spec: { completionMode: "Indexed", completions: 1 } }),
    {
      metadata: { annotations: { "kdeploy.dev/wait-for": "jsonpath={.status.ready}=1" } },
      spec: { template: { metadata: { labels: { case: name } } } },
    },
  );
const pod = (name) =>
  object("v1", "Pod", name, {
    metadata: { labels: { case: name } },
    spec: { containers: [{ name: "main", image: "nginx:1.27" }] },
  });

/** With what must become of the pods: `stay`, `roll`, or go `down` together. */
const WITH_PODS = [
  [workload("Deployment"), track("b"), "roll"],
  [workload("Deployment"), track(undefined), "stay"],
  [workload("DaemonSet"), track("b"), "down"],
  [workload("DaemonSet"), track(undefined), "down"],
  [workload("ReplicaSet"), track("b"), "down"],
  [stateful, track("b"), "down"],
  [stateful, track(undefined), "stay"],
  [stateful, { spec: { serviceName: "other" } }, "down"],
  [stateful, { spec: { podManagementPolicy: "Parallel" } }, "stay"],
  [stateful, { spec: { volumeClaimTemplates: [claimTemplate("data", { metadata: { labels: { a: "b" } } })] } }, "stay"],
  [
    stateful,
    { spec: { volumeClaimTemplates: [claimTemplate("data", { spec: { accessModes: ["ReadWriteMany"] } })] } },
    "stay",
  ],
  [stateful, { spec: { volumeClaimTemplates: [claimTemplate("data"), claimTemplate("logs")] } }, "down"],
  [running, { spec: { template: { spec: { hostname: "other" } } } }, "down"],
  [running, { spec: { completionMode: "NonIndexed" } }, "down"],
  [(name) => merged(running(name), { spec: { completionMode: "NonIndexed" } }), { spec: { completions: 2 } }, "down"],
  [running, { spec: { backoffLimitPerIndex: 1 } }, "down"],
  [
    running,
    { spec: { podFailurePolicy: { rules: [{ action: "Ignore", onExitCodes: { operator: "In", values: [3] } }] } } },
    "down",
  ],
  [running, { spec: { successPolicy: { rules: [{ succeededCount: 1 }] } } }, "down"],
  [running, { spec: { managedBy: "kubernetes.io/job-controller" } }, "down"],
  [pod, { spec: { hostname: "other" } }, "down"],
  [
    pod,
    {
      spec: {
        containers: [
          { name: "main", image: "nginx:1.27" },
          { name: "second", image: "redis:7" },
        ],
      },
    },
    "down",
  ],
];

/** The cases whose kind this release of Kubernetes serves, and for a Job, whose new fields it keeps. */
async function served(p, cases) {
  const serves = async ([made, change]) => {
    const changed = merged(made("probe"), change);
    if (changed.kind !== "Job") return cluster.resources.serves(`${changed.apiVersion}/${changed.kind}`);
    const { spec } = await cluster.api.create(`/apis/batch/v1/namespaces/${p.namespace}/jobs?dryRun=All`, changed);
    return Object.keys(change.spec).every((field) => field in spec);
  };
  const answers = await Promise.all(cases.map(serves));
  return cases.filter((_, index) => answers[index]);
}

function inputs(p, cases) {
  const nameOf = (index) => `${p.namespace}-${index}`;
  const before = cases.map(([made], index) => made(nameOf(index)));
  return { nameOf, before: stackOf(before), after: stackOf(before.map((one, index) => merged(one, cases[index][1]))) };
}

test.concurrent("objects without pods are replaced, each naming its field, and volumes only with --allow-data-loss", async () => {
  const p = await cluster.project();
  const cases = await served(p, WITHOUT_PODS);
  const { before, after } = inputs(p, cases);
  await p.write(before).ok("up --yes --skip-await");
  const { steps } = await planOf(p.write(after));
  expect(steps.filter(({ action, immutable }) => action !== "replace" || !immutable?.every(Boolean))).toEqual([]);
  expect(steps).toHaveLength(cases.length);
  expect(steps.filter(({ kind, dataLoss }) => kind.startsWith("PersistentVolume") !== Boolean(dataLoss))).toEqual([]);
  expect(await refusal(p, "up --yes --skip-await")).toContain("--allow-data-loss");
  await p.ok("up --yes --skip-await --allow-data-loss");
  expect(changesOf(await planOf(p))).toEqual([]);
  await p.ok("destroy --yes --allow-data-loss");
});

test.concurrent("workloads lose no pod and no claim that the plan did not announce", async () => {
  const p = await cluster.project();
  const cases = await served(p, WITH_PODS);
  const { before, after, nameOf } = inputs(p, cases);
  await p.write(before).ok("up --yes");
  const { steps } = await planOf(p.write(after));
  const targets = steps.map(({ kind, name }) => `--target ${kind}/${name}`).join(" ");
  let pods: History;
  const claims = await historyDuring(p, "persistentvolumeclaims", async () => {
    pods = await historyDuring(p, "pods", () => p.ok(`up --yes --allow-data-loss ${targets}`));
  });
  expect(claims.lost()).toEqual([]);

  const fates = cases.map((_, index) => {
    const { action, kind, downtime, restartsPods } = steps.find(({ name }) => name === nameOf(index));
    const own = ({ metadata }) => metadata.labels.case === nameOf(index);
    const allServed = pods.fewestServing(own) === pods.moments[0].filter(own).length;
    const announced = downtime ? "down" : restartsPods ? "roll" : "stay";
    const seen = pods.lost(own).length === 0 ? "stay" : allServed ? "roll" : "down";
    return { index, kind, action, announced, seen };
  });
  expect(fates).toMatchObject(
    cases.map(([, , fate], index) => ({ index, action: "replace", announced: fate, seen: fate })),
  );
  expect(changesOf(await planOf(p))).toEqual([]);
});
