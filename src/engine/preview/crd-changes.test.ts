import { expect, test } from "vitest";
import { prunedFields } from "./crd-changes.js";

const of = (properties: object, more = {}) => ({ type: "object", properties, ...more });
const text = { type: "string" };

test.each([
  ["a field of a list's item", { a: [{ b: 1, c: 2 }] }, of({ a: { items: of({ b: text }) } }), [["a", 0, "c"]]],
  [
    "nothing where unknown fields are preserved",
    { a: { b: 1 } },
    of({ a: { "x-kubernetes-preserve-unknown-fields": true } }),
    [],
  ],
  ["nothing of a map", { a: { b: "c" } }, of({ a: { additionalProperties: text } }), []],
  ["neither metadata nor status", { metadata: { name: "a" }, status: { b: 1 } }, of({}), []],
  ["no field that only holds its former default", { mode: "auto", size: 2 }, of({}), [["size"]]],
])("a new schema prunes %s", (_, resource, schema, expected) => {
  expect(prunedFields(resource, of({ mode: { default: "auto" }, size: { default: 1 } }), schema)).toEqual(expected);
});
