// Pulumi spells a schema's `x-kubernetes-…` fields with underscores.
import { isContainer } from "../output/data.js";

/** Their keys are the names of a user's fields. */
const MAPS = new Set(["properties", "patternProperties", "definitions", "dependencies"]);
/** Their values are a user's data. */
const DATA = new Set(["default", "example", "enum"]);

/** A CRD's spec, with the API's own names for those fields. */
export function withSchemaNames(value: unknown, isMap = false): unknown {
  if (Array.isArray(value)) return value.map((item) => withSchemaNames(item));
  if (!isContainer(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      if (isMap) return [key, withSchemaNames(item)];
      const name = key.startsWith("x_kubernetes_") ? key.replaceAll("_", "-") : key;
      return [name, DATA.has(key) ? item : withSchemaNames(item, MAPS.has(key))];
    }),
  );
}
