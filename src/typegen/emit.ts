// Writes shapes as TypeScript.
import { byText, type Field, type Shape, type Type } from "./model.js";

/**
 * `input`: what a program writes; any value may be an Input. `output`: what a resource gives; every field is
 * present, as an unfilled one is reported at run time. `live`: plain JSON as it is read; what may be absent is optional.
 */
export type Flavour = "input" | "output" | "live";

/** The prefixes under which the file being written reaches the SDK, the shapes and the built-in shapes. */
export interface Scope {
  sdk: string;
  shapes: string;
  builtIn?: string;
}

/** Descriptions are written once, on the input types. The others inherit them. */
const described = (shape: Shape, { builtIn = "" }: Pick<Scope, "builtIn">) =>
  `${builtIn}Described<input.${pathOf(shape)}>`;

/** The name of a shape's `…Patch` type or class, unless a shape has that name itself. */
function patchName(shape: Shape, shapes: Shape[]): string | undefined {
  const name = `${shape.name}Patch`;
  return shapes.some((other) => other.name === name && pathOf(other) === `${pathOf(shape)}Patch`) ? undefined : name;
}

const ALWAYS_READ = new Set(["apiVersion", "kind", "metadata", "spec", "status"]);
/** By shape, what the schema leaves optional and the server always gives. */
const ALWAYS_IN = new Map([
  ["meta.v1.ObjectMeta", new Set(["name", "uid", "resourceVersion", "creationTimestamp"])],
  ["core.v1.Container", new Set(["image"])],
]);
/** Members of every resource, which a top-level field of the same name must not replace. */
const RESOURCE_MEMBERS = new Set(["id", "urn", "constructor"]);

export const indent = (lines: string[]) => lines.map((line) => line && `  ${line}`);
const key = (name: string) => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name));
const pathOf = ({ group, version, name }: Shape) => `${group}.${version}.${name}`;

function comment(text: string | undefined): string[] {
  const lines = text
    ?.trim()
    .replaceAll("*/", "*\\/")
    .split(/\r\n|[\n\r\u2028\u2029]/);
  if (!lines?.[0]) return [];
  return lines.length === 1 ? [`/** ${lines[0]} */`] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

function typeText(type: Type, flavour: Flavour, scope: Scope, optional = false): string {
  const inner = (of: Type) => typeText(of, flavour, scope);
  const input = flavour === "input";
  const wrap = (text: string) => (input ? `${scope.sdk}Input<${text}${optional ? " | undefined" : ""}>` : text);
  switch (type.is) {
    case "unknown":
      return "unknown";
    case "scalar":
      return wrap((input && type.written) || type.text);
    case "shape":
      return wrap(scope.shapes + type.path);
    case "built-in":
      return wrap(`${scope.builtIn}${flavour}.${type.path}`);
    case "map":
      return wrap(`{ [key: string]: ${inner(type.of)} }`);
    case "list":
      return wrap(!input && inner(type.of).includes(" | ") ? `(${inner(type.of)})[]` : `${inner(type.of)}[]`);
  }
}

function isOptional(shape: Shape, field: Field, flavour: Flavour): boolean {
  if (flavour === "output" || field.required) return false;
  if (flavour === "input") return true;
  return !(shape.served ? ALWAYS_READ : ALWAYS_IN.get(pathOf(shape)))?.has(field.name);
}

function namespaces(shapes: Shape[], body: (shape: Shape) => string[]): string[] {
  const sorted = [...shapes].sort(byText(pathOf));
  return [...new Set(sorted.map(({ group, version }) => `${group}.${version}`))].flatMap((name) => [
    `export namespace ${name} {`,
    ...indent(sorted.filter(({ group, version }) => `${group}.${version}` === name).flatMap(body)),
    "}",
  ]);
}

export function emitInterfaces(shapes: Shape[], flavour: Flavour, scope: Scope): string[] {
  const isInput = flavour === "input";
  return namespaces(shapes, (shape) => {
    const fields = shape.fields.flatMap((field) => {
      // The server owns an object's status, so a program need not write it even where the schema requires it.
      const optional =
        isOptional(shape, field, flavour) || (flavour === "input" && shape.served && field.name === "status");
      const line = `${key(field.name)}${optional ? "?" : ""}: ${typeText(field.type, flavour, scope, optional)};`;
      // Pulumi's spelling of a schema's extensions, which the SDK takes too.
      const isExtension =
        flavour === "input" && shape.group === "apiextensions" && field.name.startsWith("x-kubernetes-");
      const alias = isExtension ? [line.replace(key(field.name), field.name.replaceAll("-", "_"))] : [];
      return [...(isInput ? comment(field.description) : []), line, ...alias];
    });
    const rest = shape.open ? ["[field: string]: unknown;"] : [];
    const head = isInput
      ? [...comment(shape.description), `export interface ${shape.name} {`]
      : [`export interface ${shape.name} extends ${described(shape, scope)} {`];
    const patch = flavour !== "live" && (shape.served || !scope.builtIn) && patchName(shape, shapes);
    const loosened = isInput ? `${scope.builtIn ?? ""}PatchOf<${shape.name}>` : shape.name;
    return [...head, ...indent([...fields, ...rest]), "}", ...(patch ? [`export type ${patch} = ${loosened};`] : [])];
  });
}

/** A class for each served shape, and one for its patches. The file must have `input`, `output` and `base` in scope. */
export function emitClasses(shapes: Shape[], base: string, scope: Omit<Scope, "shapes">): string[] {
  const served = shapes.filter((shape) => shape.served);
  return namespaces(served, (shape) => {
    const fields = shape.fields.filter(({ name }) => !RESOURCE_MEMBERS.has(name));
    const definition = { ...shape.served, fields: fields.map(({ name }) => name) };
    const members = fields.map(
      ({ name, type }) =>
        `declare readonly ${key(name)}: ${scope.sdk}Output<${typeText(type, "output", { ...scope, shapes: "output." })}>;`,
    );
    const classOf = (name: string, description: string | undefined, definition: string) => {
      const args = `input.${pathOf({ ...shape, name })}`;
      return [
        `export type ${name}Args = ${args};`,
        ...comment(description),
        `export class ${name} extends ${base}<${args}> implements ${described(shape, scope)} {`,
        ...indent([`static readonly definition = ${definition};`, ...members]),
        "}",
      ];
    };
    const patch = patchName(shape, shapes);
    const about = `Sets some fields of an existing ${shape.name}, and gives them up when it is removed.`;
    return [
      ...classOf(shape.name, shape.description, JSON.stringify(definition)),
      ...(patch ? classOf(patch, about, `{ ...${shape.name}.definition, patch: true }`) : []),
    ];
  });
}

/** The members of an interface that maps each served shape, under `keyOf`, to the type of that path under `prefix`. */
export function emitIndex(shapes: Shape[], prefix: string): string[] {
  const served = shapes.flatMap((shape) => (shape.served ? [{ ...shape.served, path: pathOf(shape) }] : []));
  return [...new Set(served.map(({ apiVersion }) => apiVersion))].sort().flatMap((apiVersion) => [
    `${key(apiVersion)}: {`,
    ...indent(
      served
        .filter((one) => one.apiVersion === apiVersion)
        .sort(byText(({ kind }) => kind))
        .map(({ kind, path }) => `${kind}: ${prefix}${path};`),
    ),
    "};",
  ]);
}
