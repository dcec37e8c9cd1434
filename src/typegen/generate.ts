// The two things that the generator writes: the SDK's built-in kinds, and a user's file for CRDs.
import type { KubeObject } from "../resource/object.js";
import { customShapes } from "./crd.js";
import { emitClasses, emitIndex, emitInterfaces, indent } from "./emit.js";
import type { Shape, Type } from "./model.js";
import { builtInShapes, type OpenApi } from "./openapi.js";

const text = (...parts: (string | string[])[]) => `${parts.flat().join("\n")}\n`;

/** The one enum that Pulumi programs import. */
const SERVICE_TYPES = `export namespace core.v1 {
  export const ServiceSpecType = { ClusterIP: "ClusterIP", ExternalName: "ExternalName", LoadBalancer: "LoadBalancer", NodePort: "NodePort" } as const;
  export type ServiceSpecType = keyof typeof ServiceSpecType;
}`;

/** The fields that take one of these types, each as `parent.field`. One that takes another type elsewhere is left out. */
function fieldsOfType(shapes: Shape[], ...texts: string[]): string {
  const byPath = new Map(shapes.map((shape) => [`${shape.group}.${shape.version}.${shape.name}`, shape]));
  const itemOf = (type: Type): Type => (type.is === "list" ? itemOf(type.of) : type);
  const fits = new Map<string, boolean>();
  const note = (parent: string, shape?: Shape) => {
    for (const { name, type } of shape?.fields ?? []) {
      const [item, field] = [itemOf(type), `${parent}.${name}`];
      if (item.is === "scalar") fits.set(field, texts.includes(item.text) && fits.get(field) !== false);
    }
  };
  for (const shape of shapes) {
    if (shape.served) note(shape.served.kind, shape);
    for (const { name, type } of shape.fields) {
      const item = itemOf(type);
      if (item.is === "shape" && name !== "status") note(name, byPath.get(item.path));
    }
  }
  return JSON.stringify([...fits.keys()].filter((field) => fits.get(field)).sort());
}

/** The files of src/sdk/kubernetes/generated, by name. */
export function generateBuiltIn(openApi: OpenApi): Record<string, string> {
  const shapes = builtInShapes(openApi);
  const header = "// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.";
  const scope = { sdk: "", shapes: "" };
  const inheriting = ['import type { Described } from "../shapes.js";', 'import type * as input from "./input.js";'];
  return {
    "input.ts": text(
      header,
      "// The descriptions are copyright The Kubernetes Authors, under the Apache License 2.0.",
      'import type { Input } from "../../types.js";',
      'import type { PatchOf } from "../shapes.js";',
      "",
      emitInterfaces(shapes, "input", scope),
    ),
    "output.ts": text(header, inheriting, emitInterfaces(shapes, "output", scope)),
    "live.ts": text(
      header,
      inheriting,
      emitInterfaces(shapes, "live", scope),
      "/** Each built-in kind as the API server gives it, by apiVersion and kind. */",
      "export interface LiveKinds {",
      indent(emitIndex(shapes, "")),
      "}",
    ),
    "kinds.ts": text(
      header,
      'import type { Output } from "../../types.js";',
      'import { TypedResource } from "../typed-resource.js";',
      inheriting,
      'import type * as output from "./output.js";',
      "",
      emitClasses(shapes, "TypedResource", scope),
      SERVICE_TYPES,
    ),
    "scalars.ts": text(
      header,
      `export const NUMBERS = ${fieldsOfType(shapes, "number", "number | string")};`,
      `export const BOOLEANS = ${fieldsOfType(shapes, "boolean")};`,
    ),
    "classes.ts": text(
      header,
      'import type * as kinds from "./kinds.js";',
      "",
      "/** The class of each built-in kind, by apiVersion and kind. */",
      "export interface Classes {",
      indent(emitIndex(shapes, "kinds.")),
      "}",
    ),
  };
}

export const CUSTOM_HEADER = "// Written by `kdeploy types`. Do not edit.";

/** One module with a class for each served version of each CRD, and their `input` and `output` types. */
export function generateCustom(crds: KubeObject[]): string {
  const shapes = customShapes(crds);
  const scope = { sdk: "kdeploy.", builtIn: "k8s.types." };
  return text(
    CUSTOM_HEADER,
    'import type * as kdeploy from "kdeploy";',
    'import * as k8s from "kdeploy/kubernetes";',
    "",
    emitClasses(shapes, "k8s.TypedResource", scope),
    ...(["input", "output"] as const).map((flavour) => [
      "",
      `export declare namespace ${flavour} {`,
      ...indent(emitInterfaces(shapes, flavour, { ...scope, shapes: `${flavour}.` })),
      "}",
    ]),
  );
}
