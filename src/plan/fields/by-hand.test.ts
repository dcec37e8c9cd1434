import { expect, test } from "vitest";
import { addedByHand } from "./by-hand.js";
import { formatFieldPath } from "./field-set.js";

const widget = { apiVersion: "example.com/v1", kind: "Widget", metadata: { name: "w" } };
const item = { 'k:{"name":"A"}': { ".": {}, "f:name": {}, "f:value": {} } };
const spec = { tls: { caBundle: "x", mode: "off" }, env: [{ name: "A", value: "1" }], replicas: 3, suspend: false };

function added(held: Record<string, object>, ignoreChanges: string[] = []) {
  const managedFields = Object.entries(held).map(([manager, set]) => ({
    manager,
    operation: "Update",
    fieldsV1: { "f:spec": set },
  }));
  const [live, body] = [
    { ...widget, metadata: { name: "w", managedFields }, spec },
    { ...widget, spec: {} },
  ];
  return addedByHand(live, body, { manifest: body, formerManagers: [], options: { ignoreChanges } }).map(
    formatFieldPath,
  );
}

test("what a person has added goes whole, unless a controller holds it too or it is ignored", () => {
  const env = { "f:env": { ".": {}, ...item } };
  expect(added({ "kubectl-patch": env })).toEqual(["spec.env"]);
  expect(added({ k9s: env, operator: { "f:env": { ".": {} } } })).toEqual(["spec.env[name=A]"]);
  expect(added({ "kubectl-patch": env, operator: env })).toEqual([]);
  expect(added({ operator: env, "kubectl-create": env })).toEqual([]);
  expect(added({ "kubectl-patch": env }, ["spec.env[0]"])).toEqual([]);
  expect(added({ "kubectl-patch": env }, ["spec.env[0].value"])).toEqual([]);
});

test("an injected bundle, a count of replicas and a resumed schedule stay", () => {
  const held = { "f:tls": { ".": {}, "f:caBundle": {}, "f:mode": {} }, "f:replicas": {}, "f:suspend": {} };
  expect(added({ "kubectl-patch": held })).toEqual(["spec.tls.mode"]);
});
