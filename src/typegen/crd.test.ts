import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { KubeObject } from "../resource/object.js";
import { customShapes } from "./crd.js";
import { generateCustom } from "./generate.js";
import type { Schema } from "./model.js";

function crd(group: string, kind: string, openAPIV3Schema: Schema): KubeObject {
  const versions = [
    { name: "v1", schema: { openAPIV3Schema } },
    { name: "v0", served: false },
  ];
  const spec = { group, names: { kind }, versions };
  return {
    apiVersion: "apiextensions.k8s.io/v1",
    kind: "CustomResourceDefinition",
    metadata: { name: `${kind}.${group}` },
    spec,
  };
}

const paths = (crds: KubeObject[]) =>
  customShapes(crds).map(({ group, version, name }) => `${group}.${version}.${name}`);
const object = (properties: Schema["properties"]): Schema => ({ type: "object", properties });

test("groups go by their first label unless that is shared or reserved", () => {
  const groups = ["cert-manager.io", "db.a.io", "db.b.io", "package.io", "3scale.net"];
  expect(paths(groups.map((group) => crd(group, "A", {}))).sort()).toEqual([
    "_3scale.v1.A",
    "_package.v1.A",
    "certManager.v1.A",
    "dbAIo.v1.A",
    "dbBIo.v1.A",
  ]);
});

test("a kind keeps its name where another kind's field spells it too", () => {
  const crds = [crd("x.io", "Pod", object({ spec: object({}) })), crd("x.io", "PodSpec", {})];
  expect(paths(crds)).toEqual(["x.v1.PodSpec2", "x.v1.Pod", "x.v1.PodSpec"]);
});

test("a required field with a default need not be written", () => {
  const spec = {
    ...object({ a: { type: "string" }, b: { type: "string", default: "x" } as Schema }),
    required: ["a", "b"],
  };
  expect(customShapes([crd("x.io", "A", object({ spec }))])[0]?.fields.map(({ required }) => required)).toEqual([
    true,
    false,
  ]);
});

test("any field names, values and descriptions give a module that parses and runs nothing of theirs", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("*/ escaped() /*", '"; escaped(); "', "a\n*/", "class"),
  );
  const { schema } = fc.letrec<{ schema: Schema }>((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.record({ type: fc.constant("string"), description: text, enum: fc.array(text, { maxLength: 2 }) }),
      fc.record({ type: fc.constant("array"), items: tie("schema") }),
      fc.record({ description: text, properties: fc.dictionary(text, tie("schema"), { maxKeys: 3 }) }),
    ),
  }));
  const property = fc.property(schema, (spec) => {
    const { code } = transformSync(generateCustom([crd("x.io", "A", object({ spec }))]), {
      loader: "ts",
      minify: true,
      legalComments: "none",
    });
    expect(code).not.toContain("escaped");
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test("a description is written once, and a kind has a Patch class unless another kind has that name", () => {
  const size = { type: "integer", description: "Every */5 minutes." };
  const text = generateCustom([crd("x.io", "A", object({ size })), crd("x.io", "APatch", {})]);
  expect(text.match(/.*minutes.*/g)?.map((line) => line.trim())).toEqual(["/** Every *\\/5 minutes. */"]);
  expect(text.match(/(?<=export class )\w+/g)).toEqual(["A", "APatch", "APatchPatch"]);
});
