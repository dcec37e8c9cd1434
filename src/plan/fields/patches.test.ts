import { expect, test } from "vitest";
import type { JsonObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { formatFieldPath } from "./field-set.js";
import { handedOver, heldBy, requiredAmong, withOnly } from "./patches.js";

const object = (rest: JsonObject, managers: Record<string, JsonObject> = {}): KubeObject => {
  const entries = Object.entries(managers).map(([manager, fieldsV1]) => ({ manager, operation: "Apply", fieldsV1 }));
  const managedFields = entries.length > 0 ? { managedFields: entries } : {};
  return { apiVersion: "v1", kind: "Pod", metadata: { name: "web", ...managedFields }, ...rest };
};

const MAIN = { ".": {}, "f:name": {}, "f:image": {}, "f:args": {} };
const HELD = { "f:spec": { "f:containers": { 'k:{"name":"main"}': MAIN } } };
const main = { name: "main", image: "nginx", args: ["-v"] };
const pod = (...containers: JsonObject[]) => ({ spec: { containers } });
const live = object(pod({ name: "other", image: "envoy" }, { ...main, tty: true }), { ours: HELD });

test("a manifest of some fields has the object's identity, and the name of each list item", () => {
  const held = heldBy("ours", live);
  expect(withOnly(live, held)).toEqual(object(pod(main)));
  const image = held.filter((keys) => keys.includes("f:image"));
  expect(withOnly(live, image)).toEqual(object(pod({ name: "main", image: "nginx" })));
  expect(withOnly(live, heldBy("nobody", live))).toEqual(object({}));
});

test("a patch that leaves keeps only what the server requires, and asks once if that is nothing", async () => {
  const held = heldBy("ours", live);
  const required = await requiredAmong(held, async (fields) => fields.some((keys) => keys.includes("f:image")));
  expect(required.map(formatFieldPath)).toEqual(["spec.containers[name=main].image"]);
  expect(await requiredAmong(held, async () => false)).toEqual(held);
  let asked = 0;
  expect([await requiredAmong(held, async () => ++asked > 0), asked]).toEqual([[], 1]);
});

test.each([
  ["exactly its fields", main, "ours"],
  ["another value", { ...main, image: "newer" }, "pulumi-kubernetes-1a"],
  ["more fields", { name: "main", image: "nginx" }, "pulumi-kubernetes-1a"],
  ["fewer fields", { ...main, tty: true }, "pulumi-kubernetes-1a"],
  ["another item", { ...main, name: "other" }, "pulumi-kubernetes-1a"],
])("a manager of Pulumi's that holds %s", (_, container, manager) => {
  const deployed = object(pod(main), { "pulumi-kubernetes-1a": HELD });
  const after = handedOver(deployed, [{ manager: "ours", manifest: object(pod(container)) }]);
  expect(after.metadata.managedFields?.map((entry) => entry.manager)).toEqual([manager]);
});

test("the keys that Pulumi sent as stringData pass on as data", () => {
  const deployed = object({ data: { a: "MQ==" } }, { "pulumi-kubernetes-1a": { "f:stringData": { "f:a": {} } } });
  const after = handedOver(deployed, [{ manager: "ours", manifest: object({ data: { a: "MQ==" } }) }]);
  expect(heldBy("ours", after).map(formatFieldPath)).toEqual(["data.a"]);
});
