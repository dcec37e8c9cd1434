import { expect, test } from "vitest";
import type { KubeObject } from "../../resource/object.js";
import { operatorTest } from "./operators.js";

const object = (apiVersion: string, kind: string, name: string, body = {}): KubeObject => ({
  apiVersion,
  kind,
  metadata: { name, namespace: "shop" },
  ...body,
});
const running = (serviceAccountName?: string) => ({ spec: { template: { spec: { serviceAccountName } } } });

const couldOperate = operatorTest([
  object("v1", "ServiceAccount", "plain"),
  object("v1", "ServiceAccount", "bound"),
  object("rbac.authorization.k8s.io/v1", "RoleBinding", "b", { subjects: [{ kind: "ServiceAccount", name: "bound" }] }),
]);

test.each([
  ["a custom resource", object("example.com/v1", "Vault", "a"), true],
  ["a workload whose account has a role", object("apps/v1", "Deployment", "a", running("bound")), true],
  ["a workload with an account from outside", object("apps/v1", "Deployment", "a", running("other")), true],
  ["a workload whose account has no role", object("apps/v1", "Deployment", "a", running("plain")), false],
  ["a workload with the default account", object("apps/v1", "Deployment", "a", running()), false],
  ["a Job, which is over when it is ready", object("batch/v1", "Job", "a", running("bound")), false],
])("whether %s could create a Secret later", (_, candidate, expected) => {
  expect(couldOperate(candidate)).toBe(expected);
});
