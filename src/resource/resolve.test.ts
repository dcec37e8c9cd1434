import { expect, test } from "vitest";
import { findRef, identityOf, keyOf } from "./identity.js";
import { resolveResources } from "./resolve.js";
import { markSecret, secretsOf } from "./secret-marks.js";

const resource = (apiVersion, kind, metadata, rest = {}) => ({
  manifest: { apiVersion, kind, metadata, ...rest },
  source: { file: "a.yaml", line: 1 },
});
const placed = (resources, more = {}) => resolveResources(resources, { stack: "test", namespace: "ns", ...more });
const optionsOf = (annotations, more) =>
  placed([resource("v1", "ConfigMap", { name: "a", annotations })], more).objects[0].options;

test.for([
  ["extensions/v1beta1", "apps/v1", "Deployment"],
  ["extensions/v1beta1", "networking.k8s.io/v1", "Ingress"],
  ["events.k8s.io/v1", "v1", "Event"],
  ["autoscaling/v1", "autoscaling/v2", "HorizontalPodAutoscaler"],
])("%s and %s are one %s", ([old, current, kind]) => {
  const key = (apiVersion) => keyOf(identityOf({ apiVersion, kind, metadata: { name: "a" } }));
  expect(key(old)).toBe(key(current));
});

test("only namespaced kinds get a namespace, by the CRD where the input has it", () => {
  const crd = resource(
    "apiextensions.k8s.io/v1",
    "CustomResourceDefinition",
    { name: "w" },
    { spec: { group: "x.io", scope: "Cluster", names: { kind: "W" } } },
  );
  const { objects } = placed([
    resource("v1", "Secret", { name: "a" }),
    resource("v1", "Namespace", { name: "a", namespace: "x" }),
    resource("x.io/v1", "W", { name: "a" }),
    crd,
  ]);
  expect(objects.map(({ id }) => id.namespace)).toEqual(["ns", "", "", ""]);
});

test("synonyms are read, kdeploy's spelling wins over them, and overrides win over both", () => {
  const annotations = {
    "pulumi.com/timeoutSeconds": "30",
    "pulumi.com/skipAwait": "true",
    "kdeploy.dev/skip-await": "false",
    "helm.sh/resource-policy": "keep",
  };
  expect(optionsOf(annotations)).toEqual({ timeout: "30s", skipAwait: false, retainOnDelete: true });
  expect(
    optionsOf(annotations, { overrides: [{ match: "configmap/*", options: { skipAwait: true } }] }).skipAwait,
  ).toBe(true);
});

test.for([
  ["kdeploy.dev/timeout", "90", "not a duration"],
  ["kdeploy.dev/protect", "maybe", "neither"],
  ["kdeploy.dev/wait-for", "Ready", "cannot wait for"],
  ["config.kubernetes.io/depends-on", "db", "does not name an object"],
])("%s: %s is an error", ([name, value, message]) => {
  expect(() => optionsOf({ [name]: value })).toThrow(message);
});

test("a secret's mark follows its item when a repeated env name is dropped", () => {
  const env = [
    { name: "A", value: "1" },
    { name: "A", value: "2" },
    { name: "TOKEN", value: "hidden" },
  ];
  const plain = resource("v1", "Pod", { name: "p" }, { spec: { containers: [{ env }] } });
  const pod = { ...plain, manifest: markSecret(plain.manifest, [["spec", "containers", 0, "env", 2, "value"]]) };
  expect(secretsOf(placed([pod]).objects[0].manifest)).toEqual([["spec", "containers", 0, "env", 1, "value"]]);
});

test("a REF that names several objects lists their long forms", () => {
  const { objects } = placed(
    ["x", "y"].map((namespace) => resource("apps/v1", "Deployment", { name: "a", namespace })),
  );
  expect(() => findRef("Deployment/a", objects)).toThrow("names 2 objects");
  for (const ref of ["y/Deployment/a", "apps/namespaces/y/Deployment/a", "y/deployment.apps/a"])
    expect(findRef(ref, objects)).toBe(objects[1]);
});
