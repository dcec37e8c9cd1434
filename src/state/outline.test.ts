import { expect, test } from "vitest";
import { carry } from "../plan/mask.js";
import { markSecret, secretsOf } from "../resource/secret-marks.js";
import { outlineOf } from "./outline.js";

const BULK = "x".repeat(800_000);
const outlined = (entry, stored?) => outlineOf({ objects: { key: entry }, outputs: {}, history: [], stored });

test("the outline of a large object finds each secret value in the live object, and holds nothing else", () => {
  const env = [
    { name: "BULK", value: BULK },
    { name: "TOKEN", value: "hunter" },
  ];
  const containers = [
    { name: "sidecar", args: [BULK] },
    { name: "main", args: ["--verbose", "--token=hunter"], env },
  ];
  const paths = [
    ["spec", "containers", 1, "args", 1],
    ["spec", "containers", 1, "env", 1, "value"],
  ];
  const manifest = markSecret({ apiVersion: "v1", kind: "Pod", metadata: { name: "a" }, spec: { containers } }, paths);
  const outline = outlined({ manifest });
  const { manifest: skeleton } = outline.objects.key;
  expect(secretsOf(skeleton).flatMap((path) => carry(path, skeleton, manifest))).toEqual(paths);
  expect(JSON.stringify(outline)).not.toContain("hunter");
  expect(JSON.stringify(outline).length).toBeLessThan(1000);
});

test("a large Job or hook does not make the outline large", () => {
  const manifest = { apiVersion: "batch/v1", kind: "Job", metadata: { name: "a", annotations: { script: BULK } } };
  const outline = outlined({ manifest, completed: true }, { "chart/ns/r": { value: { hooks: [{ manifest }] } } });
  expect(JSON.stringify(outline).length).toBeLessThan(1000);
});

test("small objects with secret values stay whole only up to a limit for all", () => {
  const entry = (name) => ({
    manifest: markSecret(
      { apiVersion: "v1", kind: "ConfigMap", metadata: { name }, data: { token: "a", text: BULK.slice(0, 10_000) } },
      [["data", "token"]],
    ),
  });
  const objects = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [index, entry(`a${index}`)]));
  const outline = outlineOf({ objects, outputs: {}, history: [] });
  expect([outline.objects[0].partial, outline.objects[199].partial]).toEqual([undefined, true]);
  expect(JSON.stringify(outline).length).toBeLessThan(300_000);
});
