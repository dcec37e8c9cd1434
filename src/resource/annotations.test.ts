import { expect, test } from "vitest";
import { misspeltAnnotations } from "./annotations.js";

function hintsFor(annotations, inTemplate = {}) {
  const spec = { template: { metadata: { annotations: inTemplate } } };
  const manifest = { apiVersion: "apps/v1", kind: "Deployment", metadata: { name: "web", annotations }, spec };
  return misspeltAnnotations({ manifest, source: { file: "web.yaml" } }).map(({ hint }) => hint);
}

test.for([
  ["kdepoly.dev/protect", "kdeploy.dev/protect"],
  ["kdeploy-dev/protect", "kdeploy.dev/protect"],
  ["kdeploy.dev.protect", "kdeploy.dev/protect"],
  ["kdeploy/protected", "kdeploy.dev/protect"],
  ["kdeploy.dev/keep", "kdeploy.dev/retain"],
  ["kdeploy.dev/depends-on", "config.kubernetes.io/depends-on"],
  ["config.kubernetes.io/depends_on", "config.kubernetes.io/depends-on"],
  ["config.k8s.io/depends-on", "config.kubernetes.io/depends-on"],
  ["pulumi.com/skipawait", "pulumi.com/skipAwait"],
])("%s is a slip for %s", ([name, meant]) => {
  expect(hintsFor({ [name]: "true" })).toEqual([`Did you mean ${meant}?`]);
});

test.for([
  "kdeploy.dev/protect",
  "kdeploy.dev/key-revisions",
  "pulumi.com/skipAwait",
  "pulumi.com/autonamed",
  "xdeploy.io/timeout",
  "kdeploy.acme.com/run",
  "deploy.example.com/protect",
])("%s is no slip", (name) => {
  expect(hintsFor({ [name]: "true" })).toEqual([]);
});

test("an option in a pod template is refused, unless the object has it too", () => {
  const never = { "kdeploy.dev/restart-consumers": "false" };
  expect(hintsFor({}, never)).toEqual(["Write kdeploy.dev/restart-consumers under the object's metadata.annotations."]);
  expect(hintsFor(never, never)).toEqual([]);
  expect(hintsFor({}, { "kdeploy.dev/restarted-for": "ConfigMap/settings=1" })).toEqual([]);
});
