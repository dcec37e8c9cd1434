import { nearest, typeName } from "../../resource/hints.js";
import { getOwn, isObject, type JsonObject } from "../../resource/json.js";
import { UNKNOWN } from "../../resource/object.js";
import { at, formatPath, objectsAt, type Path, textAt, textsAt } from "../../resource/path.js";
import { type Finding, REMOVE_QUOTES } from "./finding.js";

export interface SchemaOptions {
  /** The schemas that `$ref` names. */
  definitions?: unknown;
  /** Also check `required` and `enum`. A CRD's are enforced as written; those of built-in kinds are only a guide. */
  enforced?: boolean;
}

type Schema = JsonObject;

const TYPES: Record<string, { name: string; fits(value: unknown): boolean }> = {
  object: { name: "a map", fits: isObject },
  array: { name: "a list", fits: Array.isArray },
  string: { name: "a string", fits: (value) => typeof value === "string" },
  boolean: { name: "true or false", fits: (value) => typeof value === "boolean" },
  integer: { name: "a whole number", fits: (value) => Number.isInteger(value) || typeof value === "bigint" },
  number: { name: "a number", fits: (value) => typeof value === "number" || typeof value === "bigint" },
};
const QUANTITY = /^\s*[+-]?(\d+\.?\d*|\.\d+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?\d+)?\s*$/;
const isBase64 = (text: string) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);
const HEADER = ["apiVersion", "kind", "metadata"];

/** Checks an object against an OpenAPI schema. Where the schema leaves room for doubt, the value passes. */
export function checkSchema(object: unknown, root: unknown, { definitions, enforced }: SchemaOptions): Finding[] {
  const findings: Finding[] = [];

  function resolve(schema: unknown): Schema {
    const name = (textAt(schema, "$ref") ?? textAt(schema, "allOf", 0, "$ref"))?.split("/").at(-1);
    const target = name ? getOwn(definitions, name) : schema;
    if (!isObject(target)) return {};
    return name?.endsWith(".Quantity") ? { ...target, format: "quantity" } : target;
  }

  /** `parents` are the schemas of the maps around the value; `open`, whether one of them takes any field. */
  function check(
    value: unknown,
    schema: Schema,
    path: Path,
    parents: { schema: Schema; path: Path }[],
    open: boolean,
  ): void {
    if (value === null || value === undefined || value === UNKNOWN) return;
    const fault = valueFault(value, schema, enforced);
    if (fault) {
      findings.push({ ...fault, path, message: `${formatPath(path)} ${fault.message}` });
      return;
    }
    const anyField = open || schema["x-kubernetes-preserve-unknown-fields"] === true;
    if (Array.isArray(value))
      for (const [index, item] of value.entries())
        check(item, resolve(schema.items), [...path, index], parents, anyField);
    if (!isObject(value)) return;
    const { properties, additionalProperties } = schema;
    const whole = path.length === 0 || schema["x-kubernetes-embedded-resource"] === true;
    const meant = new Set<string | undefined>();
    for (const [key, item] of Object.entries(value)) {
      // A CRD describes little or nothing of the metadata.
      if (whole && enforced && HEADER.includes(key)) continue;
      const inner = getOwn(properties, key) ?? additionalProperties;
      if (inner) check(item, resolve(inner), [...path, key], [{ schema, path }, ...parents], anyField);
      else if (isObject(properties) && !anyField) {
        const near = nearest(key, Object.keys(properties));
        const above = parents.find((parent) => getOwn(parent.schema.properties, key));
        const home = above?.path ?? pathTo(key, schema, path, 3);
        const misplaced =
          home &&
          `It belongs ${home.length > 0 ? `under ${formatPath(home)}` : "at the top level"}: check its indentation.`;
        meant.add(near);
        findings.push({
          path: [...path, key],
          message: `unknown field ${formatPath([...path, key])}`,
          hint: near ? `Did you mean ${near}?` : (misplaced ?? listed(Object.keys(properties))),
        });
      }
    }
    for (const key of enforced ? textsAt(schema, "required") : []) {
      const filled =
        getOwn(value, key) !== undefined ||
        at(properties, key, "default") !== undefined ||
        at(properties, key, "nullable");
      if (!filled && !meant.has(key) && !(whole && key === "status"))
        findings.push({ path, message: `${formatPath([...path, key])} is required` });
    }
  }

  /** The nearest place below a schema that has a field of this name. */
  function pathTo(key: string, schema: Schema, path: Path, depth: number): Path | undefined {
    let level = [{ schema, path }];
    for (let step = 0; step < depth; step++) {
      level = level.flatMap((above) =>
        Object.entries(isObject(above.schema.properties) ? above.schema.properties : {})
          .filter(([name]) => name !== "status")
          .map(([name, inner]) => {
            const { items } = resolve(inner);
            return { schema: resolve(items ?? inner), path: [...above.path, name, ...(items ? [0] : [])] };
          }),
      );
      const found = level.find((below) => getOwn(below.schema.properties, key));
      if (found) return found.path;
    }
    return undefined;
  }

  check(object, resolve(root), [], [], false);
  return findings;
}

function listed(fields: string[]): string {
  return fields.length <= 12
    ? `The fields here are ${fields.join(", ")}.`
    : "Remove it, or check its spelling and indentation.";
}

/** The messages never repeat the value, which may be a secret. */
function valueFault(value: unknown, schema: Schema, enforced = false): Omit<Finding, "path"> | undefined {
  const types = schema["x-kubernetes-int-or-string"]
    ? ["integer", "string"]
    : (schema.type || enforced ? [schema] : objectsAt(schema, "oneOf")).map((one) => String(one.type));
  const known = types.flatMap((type) => TYPES[type] ?? []);
  if (known.length > 0 && !known.some((type) => type.fits(value))) {
    const found = typeof value === "number" && !Number.isInteger(value) ? "a fraction" : typeName(value);
    const message = `must be ${known.map((type) => type.name).join(" or ")}, but is ${found}`;
    if (types.includes("string")) return { message, needsQuotes: typeof value !== "object" };
    if (types.includes("array")) return { message, hint: "Start each item with a dash: - …" };
    if (types.includes("object"))
      return { message, hint: Array.isArray(value) ? "Write key: value lines, with no dashes." : undefined };
    return {
      message,
      hint: typeof value === "string" && /^(-?[\d.]+|true|false)$/.test(value) ? REMOVE_QUOTES : undefined,
    };
  }
  if (typeof value !== "string") return undefined;
  if (schema.format === "quantity" && !QUANTITY.test(value))
    return {
      message: "is not a quantity",
      hint: "Write a number with a unit such as 250m, 512Mi or 1Gi: no space, and no B.",
    };
  if (schema.format === "byte" && !enforced && !isBase64(value.replace(/[\r\n]/g, "")))
    return { message: "is not base64", hint: "Encode it. In a Secret, plain text goes under stringData." };
  const allowed = enforced ? textsAt(schema, "enum") : [];
  if (allowed.length === 0 || allowed.includes(value)) return undefined;
  const meant = nearest(value, allowed);
  return { message: `must be one of ${allowed.join(", ")}`, hint: meant && `Did you mean ${meant}?` };
}
