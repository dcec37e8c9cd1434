import { expect, test } from "vitest";
import { covers } from "./covers.js";
import { simulateApply } from "./simulate.js";

const item = { ".": {}, "f:name": {}, "f:value": {} };
const live = (spec, own, others = {}) => ({
  apiVersion: "example.com/v1",
  kind: "Widget",
  metadata: {
    name: "w",
    managedFields: [
      { manager: "kdeploy", operation: "Apply", fieldsV1: { "f:spec": own } },
      { manager: "operator", operation: "Update", fieldsV1: { "f:spec": others } },
    ],
  },
  spec,
});
const apply = (object, spec) => simulateApply(object, { ...object, metadata: { name: "w" }, spec }).spec;

test("a dropped field goes only if nobody else holds it, and defaults stay", () => {
  const object = live(
    { mine: 1, shared: 2, theirs: 3, defaulted: 4 },
    { "f:mine": {}, "f:shared": {} },
    { "f:shared": {}, "f:theirs": {} },
  );
  expect(apply(object, { added: 5 })).toEqual({ shared: 2, theirs: 3, defaulted: 4, added: 5 });
});

test("keyed lists merge by item, and other lists are replaced", () => {
  const env = ["A", "B", "C"].map((name) => ({ name, value: "1" }));
  const own = { "f:env": { 'k:{"name":"A"}': item, 'k:{"name":"B"}': item }, "f:args": {} };
  const object = live({ env, args: ["x", "y"] }, own, { "f:env": { 'k:{"name":"C"}': item } });
  expect(apply(object, { env: [{ name: "A", value: "2" }], args: ["y"] })).toEqual({
    env: [{ name: "A", value: "2" }, env[2]],
    args: ["y"],
  });
});

test.for([
  [{ limits: { cpu: "1" } }, { limits: { cpu: "1000m" } }, true],
  [{ limits: { memory: "1Gi", cpu: "500m" } }, { limits: { memory: "1024Mi", cpu: 0.5 } }, true],
  [{ limits: { memory: "1G" } }, { limits: { memory: "1Gi" } }, false],
  [{ data: { cpu: "1" } }, { data: { cpu: "1000m" } }, false],
  [{}, { hostNetwork: false, args: [] }, true],
  [{ args: ["a", "b"] }, { args: ["a"] }, false],
])("%j covers %j: %s", ([has, wanted, expected]) => {
  expect(covers(has, wanted)).toBe(expected);
});
