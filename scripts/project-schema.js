// The JSON Schema of kdeploy.yaml, for editors, from the schema that validates it.
import * as z from "zod/mini";
import { importTypeScript } from "./setup.js";

/** A transform has no JSON Schema, so this asks it whether it also takes `null` and a string in place of a list. */
function addShorthands({ zodSchema, jsonSchema }) {
  if (zodSchema._zod.def.type !== "pipe") return;
  const strict = { ...jsonSchema };
  const parse = (value) => zodSchema._zod.def.in.safeParse(value).data;
  const shorthands = [
    ...(parse(null) === undefined ? [{ type: "null" }] : []),
    ...(Array.isArray(parse("text")) ? [{ type: "string" }] : []),
  ];
  if (shorthands.length === 0) return;
  for (const key of Object.keys(jsonSchema)) delete jsonSchema[key];
  jsonSchema.anyOf = [strict, ...shorthands];
}

export async function projectSchema() {
  const { schema } = await importTypeScript("src/load/project-file.ts");
  const converted = z.toJSONSchema(schema, { target: "draft-7", unrepresentable: "any", override: addShorthands });
  return { ...converted, title: "kdeploy.yaml" };
}
