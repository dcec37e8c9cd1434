import { expect, test } from "vitest";
import { bodyOf } from "./body.js";

const deployment = (containers, metadata = {}) => ({
  apiVersion: "apps/v1",
  kind: "Deployment",
  metadata: { name: "web", ...metadata },
  spec: { template: { spec: { containers } } },
});
const sent = (manifest, live, ...ignoreChanges) =>
  bodyOf(
    {
      manifest,
      options: { ignoreChanges },
      membership: { id: "id", name: "ns/stack" },
      formerManagers: [],
      autoscaled: false,
      revisions: new Map(),
    },
    live,
  );

test("an ignored path is set at creation, and then follows the live item of the same name", () => {
  const manifest = deployment([
    { name: "a", image: "a:1" },
    { name: "new", image: "new:1" },
  ]);
  const path = "spec.template.spec.containers[*].image";
  expect(sent(manifest, undefined, path).spec).toEqual(manifest.spec);
  const live = deployment([
    { name: "sidecar", image: "s:1" },
    { name: "a", image: "a:2" },
  ]);
  expect(sent(manifest, live, path).spec.template.spec.containers).toEqual([
    { name: "a", image: "a:2" },
    { name: "new", image: "new:1" },
  ]);
});

test("an ignored path that others have removed stays removed, and one dropped from the manifest stays", () => {
  const [has, lacks] = [deployment([], { annotations: { "a.b/c": "1" } }), deployment([])];
  const path = 'metadata.annotations["a.b/c"]';
  expect(sent(has, lacks, path).metadata.annotations["a.b/c"]).toBeUndefined();
  expect(sent(lacks, has, path).metadata.annotations["a.b/c"]).toBe("1");
});

test("env keeps the live order unless a variable refers to another", () => {
  const env = (...pairs) => [{ name: "main", env: pairs.map(([name, value]) => ({ name, value })) }];
  const live = deployment(env(["A", "1"], ["B", "2"]));
  const names = (manifest) => sent(manifest, live).spec.template.spec.containers[0].env.map(({ name }) => name);
  expect(names(deployment(env(["B", "2"], ["A", "1"])))).toEqual(["A", "B"]);
  expect(names(deployment(env(["B", "2"], ["A", "$(B)"])))).toEqual(["B", "A"]);
});

test.for(["*", "metadata", "metadata.*"])(
  "ignoring %s sends the stack's label, and nothing that the server keeps",
  (path) => {
    const live = {
      ...deployment([], { uid: "1", managedFields: [], finalizers: ["a"], labels: { a: "live" } }),
      status: {},
    };
    const body = sent(deployment([], { labels: { a: "manifest" } }), live, path);
    expect(body.status).toBeUndefined();
    expect(body.metadata).toEqual({
      name: "web",
      labels: { a: "live", "applyset.kubernetes.io/part-of": "id" },
      annotations: { "kdeploy.dev/stack": "ns/stack" },
    });
  },
);
