// Reads the shapes of custom kinds from their CustomResourceDefinitions.
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";
import { byText, type Schema, type Shape, servedShape, type Type, typeOf } from "./model.js";

const OBJECT_META: Type = { is: "built-in", path: "meta.v1.ObjectMeta" };

/** Words that cannot name a namespace, and the names that the generated file has for its own use. */
const TAKEN = new Set(
  `await break case catch class const continue debugger default delete do else enum eval export extends false finally
  for function if implements import in input instanceof interface k8s kdeploy let new null output package private
  protected public return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

function identifier(text: string): string {
  const word = text.replace(/[^A-Za-z0-9]+(.?)/g, (_, next: string) => next.toUpperCase());
  return TAKEN.has(word) || !/^[A-Za-z]/.test(word) ? `_${word}` : word;
}

const capitalized = (text: string) =>
  text.replace(/(?:[^A-Za-z0-9]+|^)([A-Za-z0-9]?)/g, (_, next: string) => next.toUpperCase());

/** A group goes by its first label, as the built-in ones do, unless another group shares that. */
function groupNames(groups: string[]): Map<string, string> {
  const short = (group: string) => identifier(group.split(".")[0] ?? "");
  const shared = (group: string) => groups.some((other) => other !== group && short(other) === short(group));
  return new Map(groups.map((group) => [group, shared(group) ? identifier(group) : short(group)]));
}

export function customShapes(crds: KubeObject[]): Shape[] {
  const groups = groupNames(crds.map((crd) => textAt(crd, "spec", "group") ?? ""));
  const unique = [...new Map(crds.map((crd) => [crd.metadata.name, crd])).values()];
  const kinds = unique.sort(byText((crd) => crd.metadata.name)).flatMap((crd) => {
    const apiGroup = textAt(crd, "spec", "group") ?? "";
    const kind = textAt(crd, "spec", "names", "kind") ?? "";
    const namespaced = textAt(crd, "spec", "scope") !== "Cluster";
    return objectsAt(crd, "spec", "versions")
      .filter((version) => version.served !== false)
      .map((version) => ({
        group: groups.get(apiGroup) ?? "",
        version: identifier(String(version.name)),
        name: capitalized(kind),
        schema: (at(version, "schema", "openAPIV3Schema") ?? {}) as Schema,
        served: { apiVersion: `${apiGroup}/${version.name}`, kind, namespaced },
      }));
  });

  const shapes: Shape[] = [];
  // Kinds keep their own names, even where a field of another kind would spell the same one.
  const used = new Set(kinds.map(({ group, version, name }) => `${group}.${version}.${name}`));

  function shapeOf(group: string, version: string, name: string, schema: Schema): Shape {
    // Sorted, as the server has them, so that a file and a cluster give the same module.
    const properties = Object.entries(schema.properties ?? {}).sort(byText(([field]) => field));
    const fields = properties.map(([field, inner]) => ({
      name: field,
      description: inner.description,
      // The server fills in a default before it checks what is required.
      required: (schema.required?.includes(field) ?? false) && !("default" in inner),
      type: typeOf(inner, (object) => {
        const wanted = name + capitalized(field);
        let free = wanted;
        for (let count = 2; used.has(`${group}.${version}.${free}`); count++) free = `${wanted}${count}`;
        used.add(`${group}.${version}.${free}`);
        shapes.push(shapeOf(group, version, free, object));
        return { is: "shape", path: `${group}.${version}.${free}` };
      }),
    }));
    const open = schema["x-kubernetes-preserve-unknown-fields"] || schema["x-kubernetes-embedded-resource"];
    return { group, version, name, fields, open: open || !schema.properties, description: schema.description };
  }

  for (const { group, version, name, schema, served } of kinds) {
    const { metadata: _, ...properties } = schema.properties ?? {};
    const shape = shapeOf(group, version, name, schema.properties ? { ...schema, properties } : schema);
    shapes.push(servedShape(shape, served, OBJECT_META));
  }
  return shapes;
}
