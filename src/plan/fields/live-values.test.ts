import { expect, test } from "vitest";
import { bodyOf } from "../body.js";
import { meansTheSame } from "./meaning.js";

const widget = { apiVersion: "example.com/v1", kind: "Widget", metadata: { name: "w" } };
const role = { apiVersion: "rbac.authorization.k8s.io/v1", kind: "Role", metadata: { name: "r" } };

test.for([
  [widget, "1", "1000m", true],
  [widget, "500m", 0.5, true],
  [widget, "2160h0m0s", "2160h", true],
  [widget, "1.1", "1.10", false],
  [widget, "1G", "1Gi", false],
  [widget, [{ name: "A", value: "1" }], [{ name: "A", value: "1000m" }], false],
  [widget, [{ a: 1, added: 2 }], [{ a: 1, off: false }], true],
  [widget, [{ a: 1, off: true }], [{ a: 1, off: false }], false],
  [widget, ["a", "b"], ["a"], false],
  [role, [{ verbs: ["get"], resourceNames: ["a"] }], [{ verbs: ["get"] }], false],
])("in %j, %j means %j: %s", ([object, live, wanted, expected]) => {
  expect(meansTheSame(object, ["spec", "field"], live, wanted)).toBe(expected);
});

const sent = (spec, previous, live) => {
  const managedFields = [{ manager: "operator", operation: "Update", fieldsV1: { "f:spec": { "f:list": {} } } }];
  const input = {
    manifest: { ...widget, spec },
    previous: previous.map((earlier) => ({ ...widget, spec: earlier })),
    options: {},
    membership: { id: "id", name: "ns/stack" },
    formerManagers: [],
    autoscaled: false,
    revisions: new Map(),
  };
  return bodyOf(input, { ...widget, metadata: { name: "w", managedFields }, spec: live }).spec;
};

test("a key that the manifest drops is not taken for one that a controller added, even after an interrupted run", () => {
  const [before, after] = [{ list: [{ a: 1, b: 2 }] }, { list: [{ a: 1 }] }];
  expect(sent(after, [after], before)).toEqual({});
  expect(sent(after, [before], before)).toEqual(after);
  expect(sent(after, [before, after], before)).toEqual(after);
});

test("a false is sent when it is new, and not again once an operator has left it out", () => {
  expect(sent({ on: false }, [{}], {})).toEqual({ on: false });
  expect(sent({ on: false }, [{}, { on: false }], {})).toEqual({ on: false });
  expect(sent({ on: false }, [{ on: false }], {})).toEqual({});
});
