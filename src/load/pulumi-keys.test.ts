import { expect, test } from "vitest";
import { checkPulumiKeys } from "./pulumi-keys.js";

const fileOf = (value: object) => ({ file: "f", document: { value, locate: () => ({ file: "f" }) } });
const runtime = (options: object) => ({ runtime: { name: "nodejs", options } });
function messages(project: object, stack: object = {}) {
  const { errors, warnings } = checkPulumiKeys(fileOf(project), fileOf(stack));
  return [errors, warnings].map((problems) => problems.map(({ message }) => message));
}

test.for([
  [runtime({ nodeargs: "-r dotenv/config" }), "runtime.options.nodeargs"],
  [runtime({ tsconfig: "tsconfig.infra.json" }), "runtime.options.tsconfig"],
  [{ plugins: { analyzers: [{ name: "policy" }] } }, "plugins.analyzers"],
  [{ config: "stacks" }, "config"],
])("%j is refused", ([project, key]) => {
  expect(messages(project)).toEqual([[expect.stringContaining(`${key} is not supported`)], []]);
});

test("what ordinary projects set passes, and an unknown key is named", () => {
  const options = {
    nodeargs: "--loader ts-node/esm --no-warnings",
    tsconfig: "./tsconfig.json",
    packagemanager: "pnpm",
  };
  const project = { ...runtime(options), name: "a", backend: {}, options: { refresh: "always" }, config: {} };
  expect(messages(project, { encryptionsalt: "v1" })).toEqual([[], []]);
  expect(messages({ mian: "src" }, { configs: {} })[1]).toEqual([
    "the key mian has no effect",
    "the key configs has no effect",
  ]);
});
