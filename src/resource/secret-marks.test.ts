import fc from "fast-check";
import { expect, test } from "vitest";
import { normalize } from "./normalize.js";
import { leavesOf, withValue } from "./path.js";
import { markSecret, redact, SECRET, secretsOf } from "./secret-marks.js";

const ENV = ["spec", "containers", 0, "env"];
const pod = (env) => ({ apiVersion: "v1", kind: "Pod", metadata: { name: "web" }, spec: { containers: [{ env }] } });

test("a mark follows its value when an earlier item is dropped, and through a change elsewhere", () => {
  const env = ["A", "A", "TOKEN"].map((name, index) => ({ name, value: `value-${index}` }));
  const { manifest } = normalize(markSecret(pod(env), [[...ENV, 2, "value"]]));
  expect(secretsOf(withValue(manifest, [...ENV, 1, "name"], "KEY"))).toEqual([[...ENV, 1, "value"]]);
});

test("a secret that a later env entry refers to is not copied into that entry", () => {
  const env = [
    { name: "OPTS", value: "-Dtoken=hunter22" },
    { name: "OPTS", value: "$(OPTS) -v" },
  ];
  const { manifest } = normalize(markSecret(pod(env), [[...ENV, 0, "value"]]));
  expect(JSON.stringify(manifest)).toContain("hunter22");
  expect(JSON.stringify(redact(manifest))).not.toContain("hunter22");
});

test("exactly the marked values of any object are masked, and its JSON shows no mark", () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 3 }), fc.infiniteStream(fc.boolean()), (value, coins) => {
    const object = { apiVersion: "example.com/v1", kind: "Thing", spec: JSON.parse(JSON.stringify({ value })) };
    const paths = leavesOf(object.spec, ["spec"]).flatMap(([path]) => (coins.next().value ? [path] : []));
    const marked = markSecret(object, paths);
    expect(JSON.stringify(marked)).toBe(JSON.stringify(object));
    expect(secretsOf(object)).toEqual([]);
    expect(leavesOf(redact(marked)).flatMap(([path, leaf]) => (leaf === SECRET ? [path] : []))).toEqual(paths);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
