import { expect, test } from "vitest";
import { identityOf } from "../resource/identity.js";
import { UNKNOWN } from "../resource/object.js";
import { at, formatPath } from "../resource/path.js";
import { markSecret, secretsOf } from "../resource/secret-marks.js";
import { OverridePatches } from "./override-patches.js";
import { parseProjectFile } from "./project-file.js";
import { problemsFrom } from "./test-fixtures.js";

const main = { name: "main", image: "web", args: ["a", "hunter2"], env: [{ name: "A", value: "a" }] };
const web = {
  apiVersion: "apps/v1",
  kind: "Deployment",
  metadata: { name: "web", namespace: "ns", labels: { a: "a", b: "b" } },
  spec: { paused: false, big: 2n ** 62n, template: { spec: { containers: [main] } } },
};
const CONTAINERS = ["spec", "template", "spec", "containers"];
const withContainers = (containers) => ({ spec: { template: { spec: { containers } } } });

function patchedResource(override, resource, config = {}) {
  const all = [{ match: "*/*", options: {}, source: { file: "kdeploy.yaml", line: 7 }, ...override }];
  const id = identityOf(resource.manifest);
  return new OverridePatches(all, (key) => config[key]).inInput({ source: { file: "a.yaml" }, ...resource }, id);
}
const patched = (patch, manifest = web) => patchedResource({ patch }, { manifest }).manifest;
const set = (path, config, manifest = web) =>
  patchedResource({ patchFromConfig: { [path]: "key" } }, { manifest }, { key: config }).manifest;
const messageOf = async (action) => (await problemsFrom(action))[0].message;

test("a merge patch adds, replaces and removes, and an error in what it wrote has its line", () => {
  const patch = { metadata: { labels: { a: null, c: "c" }, annotations: { d: "d" } } };
  const { manifest, locate } = patchedResource({ patch }, { manifest: web });
  expect(manifest).toEqual({
    ...web,
    metadata: { ...web.metadata, labels: { b: "b", c: "c" }, annotations: { d: "d" } },
  });
  expect([locate(["metadata", "labels", "c"]).line, locate(["spec"]).file]).toEqual([7, "a.yaml"]);
});

test("a merge patch may restate the containers, but not lose one or a field of one", async () => {
  expect(await messageOf(() => patched(withContainers([{ name: "main", image: "new" }])))).toContain(
    "containers[0].args would be lost",
  );
  expect(await messageOf(() => patched(withContainers([{ name: "side", image: "new" }])))).toContain(
    "containers[0] would be lost",
  );
  const both = [
    { ...main, args: [] },
    { name: "side", image: "new" },
  ];
  expect(patched(withContainers(both)).spec.template.spec.containers).toEqual(both);
});

test("a JSON Patch leaves its input alone, and a secret value stays secret wherever it goes", () => {
  const args = `/${CONTAINERS.join("/")}/0/args`;
  const result = patched(
    [
      { op: "add", path: `${args}/0`, value: "first" },
      { op: "copy", from: `${args}/2`, path: "/metadata/labels/x~1y" },
    ],
    markSecret(web, [[...CONTAINERS, 0, "args", 1]]),
  );
  expect([main.args.length, result.spec.big]).toEqual([2, 2n ** 62n]);
  expect(secretsOf(result).map(formatPath)).toEqual(
    expect.arrayContaining(['metadata.labels["x/y"]', "spec.template.spec.containers[0].args[2]"]),
  );
});

test.for([
  [[{ op: "replace", path: "/spec/a/b", value: 1 }], /operation 1 \(replace \/spec\/a\/b\).*does not exist$/],
  [[{ op: "test", path: "/spec/paused", value: true }], /test operation failed$/],
  [[{ op: "remove", path: "/metadata" }], /another group, kind, namespace or name/],
  [{ metadata: { name: "other" } }, /another group/],
  [{ metadata: { namespace: "other" } }, /another group/],
  [{ metadata: { labels: { a: 1 } } }, /labels.a must be a string/],
])("%j is refused", async ([patch, message]) => {
  expect(await messageOf(() => patched(patch))).toMatch(message);
});

test("a JSON Patch takes what kubectl takes, and a refusal says what is missing", async () => {
  const args = `/${CONTAINERS.join("/")}/-1/args`;
  const { spec } = patched([
    { op: "test", path: "/spec/replicas", value: null },
    { op: "replace", path: "/spec/replicas", value: 2 },
    { op: "replace", path: `${args}/-1`, value: "b" },
    { op: "add", path: `${args}/-1`, value: "c" },
  ]);
  expect([spec.replicas, spec.template.spec.containers[0].args]).toEqual([2, ["a", "b", "c"]]);
  const hintOf = async (op, path) => (await problemsFrom(() => patched([{ op, path, value: 1 }])))[0].hint;
  expect(await hintOf("replace", `${args}/2`)).toContain("length is 2");
  expect(await hintOf("remove", `${args}/-3`)).toContain("length is 2");
  expect(await hintOf("remove", "/spec/replicas")).toContain("no such key");
  expect(await hintOf("replace", "/spec/a/b")).toContain("parent must exist");
});

test("config takes the type that a built-in kind's schema gives the field", () => {
  const typed = (path, value, manifest = web) => at(set(path, { value }, manifest), ...path.split("."));
  expect(typed("spec.template.spec.securityContext.runAsUser", "1000")).toBe(1000);
  expect(typed("spec.template.spec.hostNetwork", "false")).toBe(false);
  expect(typed("spec.template.spec.serviceAccountName", "1000")).toBe("1000");
  expect(typed("spec.template.spec.secret.defaultMode", "0440")).toBe(0o440);
  const storage = { apiVersion: "storage.k8s.io/v1", kind: "StorageClass", metadata: { name: "a" } };
  expect(typed("allowVolumeExpansion", "true", storage)).toBe(true);
  expect(typed("parameters.replicas", "3", storage)).toBe("3");
});

test("a patch may change the version, and repeat the name", () => {
  expect(patched({ apiVersion: "apps/v2", metadata: { name: "web" } }).apiVersion).toBe("apps/v2");
});

test("a patch of a Secret's data wins over its stringData, and config goes to stringData", async () => {
  const secret = { apiVersion: "v1", kind: "Secret", metadata: { name: "a" }, stringData: { a: "a", b: "b", c: "c" } };
  expect(patched({ data: { a: "eA==", b: null } }, secret)).toEqual({
    ...secret,
    data: { a: "eA==" },
    stringData: { c: "c" },
  });
  expect(await messageOf(() => set("data.a", { value: "x" }, secret))).toContain("holds base64");
  expect(set("stringData.a", { value: 1 }, secret).stringData.a).toBe("1");
});

test.for([
  ["spec.replicas", { value: "3" }, { spec: { replicas: 3 } }],
  ["spec.paused", { value: "true" }, { spec: { paused: true } }],
  ["spec.replicas", { value: UNKNOWN }, { spec: { replicas: UNKNOWN } }],
  ["metadata.labels", { value: { a: 1 } }, { metadata: { labels: { a: "1" } } }],
  [
    'metadata.annotations["a.io/b"]',
    { value: 1.1, written: "1.10" },
    { metadata: { annotations: { "a.io/b": "1.10" } } },
  ],
  ["metadata.annotations.a", { value: ["x"] }, { metadata: { annotations: { a: '["x"]' } } }],
  ["metadata.annotations.a", { value: [UNKNOWN] }, { metadata: { annotations: { a: UNKNOWN } } }],
  ["..env[name=A].value", { value: 80 }, withContainers([{ env: [{ value: "80" }] }])],
])("config at %s: %j", ([path, config, expected]) => {
  expect(set(path, config)).toMatchObject(expected);
});

test("secret config is marked in each of its parts, and no list item is made up", async () => {
  expect(secretsOf(set("spec.extra", { value: { a: [1], b: "b" }, secret: true })).map(formatPath)).toEqual([
    "spec.extra.a[0]",
    "spec.extra.b",
  ]);
  expect(await messageOf(() => set("spec.rules[0].host", { value: "a" }))).toContain("names no field");
  expect(set("..image", { value: "new" })).toEqual({
    ...web,
    spec: { ...web.spec, ...withContainers([{ ...main, image: "new" }]).spec },
  });
});

test.for([
  { patch: { metadata: { labels: { c: "c" } } } },
  { patch: [{ op: "add", path: "/metadata/labels/c", value: "c" }] },
  { patchFromConfig: { "metadata.labels.c": "key" } },
])("%j waits for a map that a program does not know yet", async (override) => {
  const manifest = { ...web, metadata: { ...web.metadata, labels: UNKNOWN } };
  const resource = patchedResource(override, { manifest, evaluate: async () => web }, { key: { value: "c" } });
  expect(resource.manifest).toEqual(manifest);
  expect((await resource.evaluate()).metadata.labels).toEqual({ a: "a", b: "b", c: "c" });
});

test.for([
  ["[{op: set, path: /a}]", "needs an op"],
  ["[{op: add, path: /a}]", "needs a value"],
  ["[{op: move, path: /a, from: b}]", "needs a from that starts with /"],
  ["{op: remove, path: /a}", "or a list of operations"],
  ["text", "must be a map"],
  ["{spec: {a: [{$patch: delete}]}}", "has no $patch"],
])("kdeploy.yaml refuses the patch %s", async ([patch, message]) => {
  const parse = (text) => parseProjectFile(`overrides: [{match: A/b, patch: ${text}}]`, "kdeploy.yaml");
  expect(await messageOf(() => parse(patch))).toContain(message);
  expect(parse("[{op: add, path: /a, value: null}]").settings.overrides[0].patch).toHaveLength(1);
});
