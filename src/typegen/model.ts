/** The part of an OpenAPI schema that decides a type. */
export interface Schema {
  $ref?: string;
  type?: string;
  format?: string;
  description?: string;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  "x-kubernetes-int-or-string"?: boolean;
  "x-kubernetes-preserve-unknown-fields"?: boolean;
  "x-kubernetes-embedded-resource"?: boolean;
  "x-kubernetes-group-version-kind"?: { group: string; version: string; kind: string }[];
}

export type Type =
  /** TypeScript text. `written` is for the few that accept more than the server gives back. */
  | { is: "scalar"; text: string; written?: string }
  | { is: "unknown" }
  | { is: "list" | "map"; of: Type }
  /** A shape, as `group.version.Name`. */
  | { is: "shape"; path: string }
  /** A shape of `kdeploy/kubernetes`, seen from a file outside it. */
  | { is: "built-in"; path: string };

export interface Field {
  name: string;
  type: Type;
  required: boolean;
  description?: string;
}

/** One named object type. */
export interface Shape {
  /** Identifiers, such as `apps` and `v1`. */
  group: string;
  version: string;
  name: string;
  fields: Field[];
  /** It takes fields beyond those listed. */
  open?: boolean;
  description?: string;
  /** Set if the shape is a whole object that the API serves. */
  served?: { apiVersion: string; kind: string; namespaced: boolean };
}

export const scalar = (text: string, written?: string): Type => ({ is: "scalar", text, written });

/** Code point order, which is the same in every locale. */
export function byText<T>(key: (item: T) => string): (a: T, b: T) => number {
  return (a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b));
}

/** The type of a schema. `named` decides references and objects with fields, which each source names in its own way. */
export function typeOf(schema: Schema, named: (schema: Schema) => Type): Type {
  if (schema.$ref || schema.properties) return named(schema);
  if (schema["x-kubernetes-int-or-string"] || schema.format === "int-or-string") return scalar("number | string");
  const literals = schema.enum?.filter((value) => ["string", "number", "boolean"].includes(typeof value));
  if (literals?.length) return scalar([...new Set(literals.map((value) => JSON.stringify(value)))].join(" | "));
  switch (schema.type) {
    case "string":
    case "boolean":
      return scalar(schema.type);
    case "integer":
    case "number":
      return scalar("number");
    case "array":
      return { is: "list", of: typeOf(schema.items ?? {}, named) };
    case "object": {
      const values = schema.additionalProperties;
      return { is: "map", of: typeOf(typeof values === "object" ? values : {}, named) };
    }
    default:
      return { is: "unknown" };
  }
}

/** Gives a whole object its fixed `apiVersion` and `kind`, and its metadata. */
export function servedShape(shape: Shape, served: NonNullable<Shape["served"]>, metadata: Type): Shape {
  const head: Field[] = [
    { name: "apiVersion", type: scalar(JSON.stringify(served.apiVersion)), required: false },
    { name: "kind", type: scalar(JSON.stringify(served.kind)), required: false },
    { name: "metadata", type: metadata, required: false },
  ];
  const rest = shape.fields.filter((field) => !head.some(({ name }) => name === field.name));
  const described = head.map((field) => ({ ...shape.fields.find(({ name }) => name === field.name), ...field }));
  return { ...shape, served, fields: [...described, ...rest] };
}
