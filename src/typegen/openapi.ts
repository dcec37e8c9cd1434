// Reads the shapes of the built-in kinds from an API server's /openapi/v2.
import { byText, type Schema, type Shape, scalar, servedShape, type Type, typeOf } from "./model.js";

type Gvk = { group: string; version: string; kind: string };

export interface OpenApi {
  definitions: Record<string, Schema>;
  paths: Record<string, { get?: { "x-kubernetes-action"?: string; "x-kubernetes-group-version-kind"?: Gvk } }>;
}

const OBJECT_META = "io.k8s.apimachinery.pkg.apis.meta.v1.ObjectMeta";

export function builtInShapes({ definitions, paths }: OpenApi): Shape[] {
  const shapes = new Map<string, Shape>();

  function reference(id: string): Type {
    const schema = definitions[id] ?? {};
    if (id.endsWith(".Quantity")) return scalar("string", "number | string");
    if (!schema.properties) return typeOf(schema, named);
    const [group = "", version = "", name = ""] = id.split(".").slice(-3);
    if (!shapes.has(id)) {
      const shape: Shape = { group, version, name, fields: [], description: schema.description };
      shapes.set(id, shape);
      for (const [field, inner] of Object.entries(schema.properties).sort(byText(([key]) => key))) {
        // Enums stay strings: a newer cluster knows more values, and a literal held in a variable widens.
        const type = typeOf(
          { ...inner, enum: undefined, items: inner.items && { ...inner.items, enum: undefined } },
          named,
        );
        const required = schema.required?.includes(field) ?? false;
        shape.fields.push({ name: field, type, required, description: inner.description });
      }
    }
    return { is: "shape", path: `${group}.${version}.${name}` };
  }
  const named = (schema: Schema): Type => reference(schema.$ref?.replace("#/definitions/", "") ?? "");

  const scopes = listedKinds(paths);
  for (const [id, schema] of Object.entries(definitions)) {
    const gvk = schema["x-kubernetes-group-version-kind"]?.[0];
    const namespaced = gvk && scopes.get(keyOf(gvk));
    if (!gvk || namespaced === undefined || !/^io\.k8s\.(api|apiextensions-apiserver|kube-aggregator)\./.test(id))
      continue;
    reference(id);
    const shape = shapes.get(id);
    const apiVersion = [gvk.group, gvk.version].filter(Boolean).join("/");
    if (shape) shapes.set(id, servedShape(shape, { apiVersion, kind: gvk.kind, namespaced }, reference(OBJECT_META)));
  }
  return [...shapes.values()];
}

const keyOf = ({ group, version, kind }: Gvk) => `${group}/${version}/${kind}`;

/** The kinds that are stored, as opposed to reviews and subresources, and whether each is namespaced. */
function listedKinds(paths: OpenApi["paths"]): Map<string, boolean> {
  const scopes = new Map<string, boolean>();
  for (const [path, { get }] of Object.entries(paths)) {
    const gvk = get?.["x-kubernetes-group-version-kind"];
    if (!gvk || get["x-kubernetes-action"] !== "list") continue;
    scopes.set(keyOf(gvk), scopes.get(keyOf(gvk)) || path.includes("{namespace}"));
  }
  return scopes;
}
