import { expect, test } from "vitest";
import { problemsFrom } from "../load/test-fixtures.js";
import { declaredOutput } from "./declared-output.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import type { EvaluationContext } from "./resource.js";
import { Secrets } from "./secrets.js";

const SERVICE = {
  apiVersion: "v1",
  kind: "Service",
  metadata: { name: "web" },
  spec: { ports: [{ port: 80 }] },
  status: { ip: "10.0.0.1" },
};
const SECRET = { apiVersion: "v1", kind: "Secret", metadata: { name: "db" }, data: { password: btoa("hunter2") } };

async function evaluate(path: string, object: KubeObject, { preview = false, complete = true, secret = false } = {}) {
  let waited: string | undefined;
  const readRef: EvaluationContext["readRef"] = async (_, when) => {
    waited = when;
    return { object, complete };
  };
  const world = { preview, secrets: new Secrets(), readRef } as EvaluationContext;
  const result = await declaredOutput(
    "out",
    { from: "Kind/name", path, secret },
    { file: "kdeploy.yaml", line: 3 },
  ).evaluate(world);
  return { ...result, waited };
}

test.each([
  ["{.spec.ports[0].port}", 80, "exists"],
  ["status.ip", "10.0.0.1", "ready"],
  ["{..ip}", "10.0.0.1", "ready"],
  ["http://{.status.ip}:{.spec.ports[0].port}", "http://10.0.0.1:80", "ready"],
])("%s gives %j once the object %s", async (path, value, waited) => {
  expect(await evaluate(path, SERVICE)).toMatchObject({ value, secret: false, waited });
});

test("a Secret's data is decoded and secret, but its name is not", async () => {
  expect(await evaluate("{.data.password}", SECRET)).toMatchObject({ value: "hunter2", secret: true });
  expect(await evaluate("{.metadata.name}", SECRET)).toMatchObject({ value: "db", secret: false });
  expect(await evaluate("{.status.ip}", SERVICE, { secret: true })).toMatchObject({ secret: true });
});

test.each([
  ["{.status.ip}", { ...SERVICE, status: UNKNOWN }, true],
  ["http://{.spec.clusterIP}/", { ...SERVICE, spec: { clusterIP: UNKNOWN } }, true],
  ["{.spec.clusterIP}", SERVICE, false],
  ["{.data.password}", { ...SECRET, data: { password: UNKNOWN } }, true],
])("%s is unknown in a preview that cannot tell", async (path, object, complete) => {
  expect(await evaluate(path, object, { preview: true, complete })).toMatchObject({ value: UNKNOWN });
});

test.each([
  ["{.status.hostname}", false],
  ["{.spec.prots}", true],
])("%s, which nothing fills in, is an error", async (path, preview) => {
  expect(await problemsFrom(() => evaluate(path, SERVICE, { preview }))).toMatchObject([
    { source: { line: 3 }, message: expect.stringContaining(path) },
  ]);
});
