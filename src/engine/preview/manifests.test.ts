import { expect, test } from "vitest";
import { markSecret, SECRET } from "../../resource/secret-marks.js";
import { configMap, object, proposalFor } from "../test-fixtures.js";

const secret = object("v1", "Secret", "db", { stringData: { password: "hunter2hunter" } });
const deployed = [
  secret,
  configMap("same", { a: "1" }),
  configMap("gone", { a: "1" }),
  markSecret(configMap("unmarked", { a: "once-secret" }), [["data", "a"]]),
];
const input = [secret, configMap("same", { a: "1" }), configMap("unmarked", { a: "once-secret", b: "2" })];

test("each step has its manifest, without the values that are or were secret", async () => {
  const { plan } = await proposalFor({ deployed, input, request: { manifests: true } });
  expect(plan.steps.map(({ action, manifest }) => [action, manifest?.data])).toMatchObject([
    ["same", { password: SECRET }],
    ["same", { a: "1" }],
    ["update", { a: SECRET, b: "2" }],
    ["delete", { a: "1" }],
  ]);
});
