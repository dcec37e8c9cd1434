import { expect, test } from "vitest";
import { causeFinding, plainFinding, resolveField, typedPatchFindings } from "./server-text.js";

const OBJECT = {
  metadata: { labels: { "a.b/c": "x y" } },
  data: { "tls.crt": "abc" },
  spec: {
    map: { a: "", "a.b": "" },
    ports: [{ port: 80 }, { port: 80 }],
    env: [{ name: "A" }, { name: "B]", value: 8080 }],
  },
};

test.each([
  ["data[tls.crt]", ["data", "tls.crt"]],
  ["spec.map.a.b", ["spec", "map", "a.b"]],
  ["spec.ports[1].name", ["spec", "ports", 1]],
  ['.spec.env[name="B]"].value', ["spec", "env", 1, "value"]],
  ['.spec.env[name="C"].value', ["spec", "env"]],
])("finds %s", (field, path) => {
  expect(resolveField(OBJECT, field)).toEqual(path);
});

test("reads each complaint of a typed patch, and repeats no value", () => {
  const message = `failed to create typed patch object (default/a; /v1, Kind=A): errors:
  .spec.env[name="B]"].value: expected string, got &value.valueUnstructured{Value:8080}
  .spec.ports: duplicate entries for key [port=80,protocol="TCP"]
  .spec.map: field not declared in schema`;
  expect(typedPatchFindings(OBJECT, message)).toMatchObject([
    { message: "spec.env[1].value must be a string", needsQuotes: true },
    { path: ["spec", "ports", 1], message: 'spec.ports has two items [port=80,protocol="TCP"]' },
    { message: "unknown field spec.map" },
  ]);
});

test.each([
  ['Invalid value: {"spec":{"env":"a: }"}}: field is immutable', "spec: invalid value: field is immutable"],
  [
    'Invalid value: core.PodTemplateSpec{Name:"a: b", X:(*int)(nil)}: field is immutable',
    "spec: invalid value: field is immutable",
  ],
  [
    "Forbidden: pod updates may not change fields\n@@ -1 +1 @@\n- PASSWORD",
    "spec: forbidden: pod updates may not change fields",
  ],
  ["Invalid value: -1: must be positive", "spec: invalid value -1: must be positive"],
  ["Invalid value: too big: at most 5", "spec: invalid value: too big: at most 5"],
  ["Required value", "spec is required"],
  ['Not found: "cache"', 'spec: not found "cache"'],
])("shortens %j", (message, expected) => {
  expect(causeFinding(OBJECT, { field: "spec", message }, () => false).message).toBe(expected);
});

test("points at the one bad label, and leaves out a secret however short", () => {
  const cause = (field: string, value: string) => ({ field, message: `Invalid value: "${value}": no` });
  expect(causeFinding(OBJECT, cause("metadata.labels", "x y"), () => false).path).toEqual([
    "metadata",
    "labels",
    "a.b/c",
  ]);
  expect(causeFinding(OBJECT, cause("data[tls.crt]", "abc"), () => true).message).not.toContain("abc");
});

test("names the webhook that said no", () => {
  expect(plainFinding('admission webhook "policy.test" denied the request: no latest tags').message).toBe(
    "refused by the admission webhook policy.test: no latest tags",
  );
});
