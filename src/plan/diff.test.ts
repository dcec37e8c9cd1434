import fc from "fast-check";
import { expect, test } from "vitest";
import { markSecret } from "../resource/secret-marks.js";
import { diffObjects } from "./diff.js";

const pod = (container, metadata = {}) => ({
  apiVersion: "v1",
  kind: "Pod",
  metadata: { name: "p", ...metadata },
  spec: { containers: [{ name: "main", ...container }] },
});
const IN = ["spec", "containers", 0];

test("list items go by their key, and the server's own fields do not show", () => {
  const before = {
    ...pod({ ports: [{ containerPort: 53 }, { containerPort: 53, protocol: "UDP" }] }, { resourceVersion: "1" }),
    status: { phase: "Running" },
  };
  const after = pod(
    { ports: [{ containerPort: 53, protocol: "UDP" }] },
    { resourceVersion: "2", labels: { "a.b/c": "d" } },
  );
  expect(diffObjects(before, after, [])).toEqual([
    { path: 'metadata.labels["a.b/c"]', after: "d" },
    { path: "spec.containers[name=main].ports[containerPort=53,protocol=TCP]", before: { containerPort: 53 } },
  ]);
});

test("an order that really changes is shown", () => {
  const [a, b] = [
    { name: "A", value: "1" },
    { name: "B", value: "$(A)" },
  ];
  expect(diffObjects(pod({ env: [b, a] }), pod({ env: [a, b] }), [])).toEqual([
    { path: "spec.containers[name=main].env (order)", before: ["name=B", "name=A"], after: ["name=A", "name=B"] },
  ]);
});

test("a secret in a list is masked wherever it has moved, and shows as changed only if it has", () => {
  const env = (value) => [{ name: "TOKEN", value }];
  const manifest = pod({ env: env("same-secret") });
  const marks = [markSecret(manifest, [[...IN, "env", 0, "value"]])];
  const injected = { name: "INJECTED", value: "x" };
  expect(diffObjects(pod({ env: [injected, ...env("same-secret")] }), manifest, marks)).toEqual([
    { path: "spec.containers[name=main].env[name=INJECTED]", before: injected },
  ]);
  expect(diffObjects(pod({ env: env("old-secret") }), manifest, marks)).toEqual([
    { path: "spec.containers[name=main].env[name=TOKEN].value", before: "(secret)", after: "(secret)" },
  ]);
});

test("no secret argument shows, old or new, however the arguments shift", () => {
  const args = (secret) =>
    fc
      .tuple(fc.array(fc.constantFrom("-a", "-b", "-c")), fc.nat(3))
      .map(([plain, at]) => plain.toSpliced(at, 0, secret));
  const property = fc.property(args("old-secret"), args("new-secret"), (before, after) => {
    const manifest = pod({ args: after });
    const changes = diffObjects(pod({ args: before }), manifest, [
      markSecret(manifest, [[...IN, "args", after.indexOf("new-secret")]]),
    ]);
    expect(changes).toHaveLength(1);
    expect(JSON.stringify(changes)).not.toContain("-secret");
  });
  fc.assert(property, { seed: 2 });
});

test("two objects differ exactly when the diff has a change", () => {
  const spec = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify({ value })));
  const widget = (value) => ({ apiVersion: "example.com/v1", kind: "Widget", metadata: { name: "w" }, spec: value });
  const property = fc.property(spec, spec, (a, b) => {
    expect(diffObjects(widget(a), widget(structuredClone(a)), [])).toEqual([]);
    if (diffObjects(widget(a), widget(b), []).length === 0) expect(a).toEqual(b);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});
