import { expect, test } from "vitest";
import { UNKNOWN } from "../../resource/object.js";
import { checkSchema } from "./schema.js";

const map = (properties: object, rest = {}) => ({ type: "object", properties, ...rest });
const SCHEMA = map({
  metadata: map({ name: { type: "string" } }),
  spec: map(
    {
      size: { type: "integer" },
      mode: { type: "string", enum: ["Fast", "Safe"], default: "Safe" },
      port: { "x-kubernetes-int-or-string": true },
      disks: { type: "array", items: map({ path: { type: "string" } }) },
      tags: { type: "object", additionalProperties: { type: "string" } },
      free: map({ inner: map({}) }, { "x-kubernetes-preserve-unknown-fields": true }),
      pod: map({}, { "x-kubernetes-embedded-resource": true }),
    },
    { required: ["size", "mode"] },
  ),
});

const check = (spec: unknown) =>
  checkSchema({ apiVersion: "a/v1", kind: "A", metadata: { name: "a", labels: {} }, spec }, SCHEMA, { enforced: true });

test.each([
  { size: 1, port: "http", tags: { any: "text" } },
  { size: 2n ** 60n, port: 80 },
  { size: 1, free: { any: [1], inner: { more: 1 } }, pod: { apiVersion: "v1", kind: "Pod", metadata: {} } },
  { size: UNKNOWN, mode: UNKNOWN, disks: UNKNOWN, tags: UNKNOWN },
  UNKNOWN,
])("passes %o", (spec) => {
  expect(check(spec)).toEqual([]);
});

test.each([
  [{}, { message: "spec.size is required" }],
  [{ szie: 1 }, { path: ["spec", "szie"], hint: "Did you mean size?" }],
  [{ size: "1" }, { message: "spec.size must be a whole number, but is a string", hint: "Remove the quotes." }],
  [
    { size: 1, tags: { a: true } },
    { path: ["spec", "tags", "a"], needsQuotes: true },
  ],
  [{ size: 1, mode: "fast" }, { hint: "Did you mean Fast?" }],
  [{ size: 1, disks: { path: "/" } }, { message: "spec.disks must be a list, but is a map" }],
  [{ size: 1, disks: [{ mode: "Fast" }] }, { hint: expect.stringContaining("belongs under spec:") }],
  [{ size: 1, path: "/" }, { hint: expect.stringContaining("belongs under spec.disks[0]:") }],
  [{ size: 1, constructor: 1 }, { message: "unknown field spec.constructor" }],
])("finds the mistake in %j", (spec, finding) => {
  expect(check(spec)).toMatchObject([finding]);
});
