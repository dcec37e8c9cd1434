import fc from "fast-check";
import { expect, test } from "vitest";
import { refOf } from "../resource/identity.js";
import { resolveResources } from "../resource/resolve.js";
import { Graph } from "./graph.js";
import { removalOrder } from "./removal.js";

const object = (apiVersion, kind, name, rest = {}) => ({
  apiVersion,
  kind,
  ...rest,
  metadata: { name, ...rest.metadata },
});
const after = (...refs) => ({ metadata: { annotations: { "config.kubernetes.io/depends-on": refs.join(",") } } });
const workload = (name, spec = {}, rest = {}) =>
  object("apps/v1", "Deployment", name, { ...rest, spec: { template: { metadata: { labels: { app: name } }, spec } } });
const service = (name) => object("v1", "Service", name, { spec: { selector: { app: name } } });
const crd = object("apiextensions.k8s.io/v1", "CustomResourceDefinition", "widgets.example.com", {
  spec: { group: "example.com", scope: "Namespaced", names: { kind: "Widget", plural: "widgets" } },
});
const widget = object("example.com/v1", "Widget", "w");

const nodesOf = (...manifests) =>
  resolveResources(
    manifests.map((manifest) => ({ manifest, source: { file: "test" } })),
    { stack: "test", namespace: "ns" },
  ).objects;
const short = (key) => key.replace(/^[^/]*\/([^/]*)\/[^/]*/, "$1");

function edges(...manifests) {
  const nodes = nodesOf(...manifests);
  const graph = new Graph(nodes);
  return nodes
    .flatMap(({ key }) => [...graph.edgesOf(key)].map(([to, kind]) => `${short(key)} ${kind} ${short(to)}`))
    .sort();
}

test("references are edges that wait only for existence", () => {
  const pod = {
    serviceAccountName: "sa",
    volumes: [{ secret: { secretName: "s" } }, { persistentVolumeClaim: { claimName: "c" } }],
    containers: [{ envFrom: [{ configMapRef: { name: "absent" } }] }],
  };
  const binding = object("rbac.authorization.k8s.io/v1", "RoleBinding", "b", {
    subjects: [{ kind: "ServiceAccount", name: "sa" }],
  });
  const others = ["ServiceAccount sa", "Secret s", "PersistentVolumeClaim c", "ResourceQuota q"].map((text) =>
    object("v1", ...text.split(" ")),
  );
  expect(edges(workload("web", pod), service("web"), binding, ...others)).toEqual([
    "Deployment/web exists PersistentVolumeClaim/c",
    "Deployment/web exists ResourceQuota/q",
    "Deployment/web exists RoleBinding/b",
    "Deployment/web exists Secret/s",
    "Deployment/web exists Service/web",
    "Deployment/web exists ServiceAccount/sa",
    "PersistentVolumeClaim/c exists ResourceQuota/q",
  ]);
});

test("an instance waits for its CRD to be ready, and for its Namespace to exist", () => {
  expect(edges(widget, crd, object("v1", "Namespace", "ns"))).toEqual([
    "Widget/w exists Namespace/ns",
    "Widget/w ready CustomResourceDefinition/widgets.example.com",
  ]);
});

test("what a webhook intercepts waits for its backend, and the configuration does only if it would block that", () => {
  const hook = (apiGroups, resources) =>
    object("admissionregistration.k8s.io/v1", "ValidatingWebhookConfiguration", "v", {
      webhooks: [
        {
          clientConfig: { service: { namespace: "ns", name: "hook" } },
          rules: [{ apiGroups, resources, operations: ["CREATE"] }],
        },
      ],
    });
  const backend = [workload("hook"), service("hook")];
  expect(edges(hook(["example.com"], ["widgets"]), widget, ...backend)).toEqual(
    expect.arrayContaining([
      "Widget/w ready Deployment/hook",
      "Widget/w exists ValidatingWebhookConfiguration/v",
      "ValidatingWebhookConfiguration/v exists Deployment/hook",
    ]),
  );
  expect(edges(hook([""], ["pods"]), ...backend)).toContain("ValidatingWebhookConfiguration/v ready Deployment/hook");
});

test("an inferred edge that would close a cycle is dropped", () => {
  const config = object("v1", "ConfigMap", "c", after("Deployment/web"));
  expect(edges(workload("web", { volumes: [{ configMap: { name: "c" } }] }), config)).toEqual([
    "ConfigMap/c ready Deployment/web",
  ]);
});

test("a workload that depends on the Service which only it can make ready is a cycle", () => {
  expect(() => edges(workload("web", {}, after("Service/web")), service("web"))).toThrow(
    "ns/Deployment/web -> ns/Service/web -> ns/Deployment/web",
  );
});

const dependencies = fc.array(fc.uniqueArray(fc.nat(6), { maxLength: 2 }), { minLength: 7, maxLength: 7 });
const configs = (needs) =>
  nodesOf(...needs.map((list, i) => object("v1", "ConfigMap", `c${i}`, after(...list.map((n) => `ConfigMap/c${n}`)))));

test("a cycle is reported exactly when there is one, as a path along declared edges", () => {
  const property = fc.property(dependencies, (needs) => {
    const left = new Set(needs.keys());
    for (const _ of needs) for (const i of left) if (!needs[i].some((n) => left.has(n))) left.delete(i);
    let path = [];
    try {
      new Graph(configs(needs));
    } catch (error) {
      path = [...error.message.matchAll(/\/c(\d)/g)].map(([, n]) => Number(n));
    }
    expect(path.length > 0).toBe(left.size > 0);
    expect(path.at(0)).toBe(path.at(-1));
    for (const [i, to] of path.slice(1).entries()) expect(needs[path[i]]).toContain(to);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("removal goes by waves: custom resources and what needs them, the rest, Namespaces", () => {
  const nodes = nodesOf(
    object("v1", "Namespace", "ns"),
    workload("operator"),
    crd,
    widget,
    workload("client", {}, after("Widget/w")),
  );
  const { waves, after: waits } = removalOrder(nodes);
  expect(waves.map((wave) => wave.map(short))).toEqual([
    ["Widget/w", "Deployment/client"],
    ["Deployment/operator", "CustomResourceDefinition/widgets.example.com"],
    ["Namespace/ns"],
  ]);
  expect(waits.get(nodes.find(({ id }) => refOf(id) === "ns/Widget/w").key).map(short)).toEqual(["Deployment/client"]);
});
