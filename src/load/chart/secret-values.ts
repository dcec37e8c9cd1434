// A template may encode or hash a secret beyond recognition. So the chart is also rendered with other secrets, and
// whatever differs is secret. If the chart refuses those, that leaves the search for the values themselves.
import type { Problem, Source } from "../../resource/errors.js";
import { quoteHint } from "../../resource/hints.js";
import { isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, type Path, withValue } from "../../resource/path.js";
import { sourceOf } from "../../resource/resolve.js";
import type { Resource } from "../../resource/resource.js";
import type { Secrets } from "../../resource/secrets.js";
import { isName, uniquePaths } from "./differences.js";
import type { Rendered } from "./objects.js";
import { otherText } from "./view.js";

/** The paths of the strings and numbers in a value that pass a test. */
function leaves(value: unknown, path: Path, wanted: (text: string) => boolean): Path[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leaves(item, [...path, index], wanted));
  if (isObject(value)) return Object.keys(value).flatMap((key) => leaves(value[key], [...path, key], wanted));
  return (typeof value === "string" || typeof value === "number") && wanted(String(value)) ? [path] : [];
}

export function withOtherSecrets<T>(values: T, secretPaths: Path[]): T {
  const other = (value: unknown) => (typeof value === "number" ? value + 1 : otherText(String(value)));
  return secretPaths
    .flatMap((path) => leaves(at(values, ...path), path, () => true))
    .reduce((altered, path) => withValue(altered, path, other(at(values, ...path))), values);
}

/** Where an object holds one of these secrets as it is. What names the object cannot be hidden. */
export function pathsHolding(manifest: KubeObject, secrets: Secrets): Path[] {
  const naming = (path: Path) => path.length === 1 || isName(path) || path.join(".") === "metadata.namespace";
  return leaves(manifest, [], (text) => secrets.scrub(text) !== text).filter((path) => !naming(path));
}

/** Places in a rendered object, with the line only if it is the same in each of these renderings with other secrets. */
export function locatorWithoutSecrets(resource: Resource, twins: (Resource | undefined)[]): (path: Path) => Source {
  return (path) => {
    const { file, excerpt } = sourceOf(resource, path);
    return twins.every((twin) => twin && excerpt === sourceOf(twin, path).excerpt) ? { file, excerpt } : { file };
  };
}

/** A rendering's problems, without the lines that other secrets would change, and the hints that repeat them. */
export function withoutSecretLines(problems: Problem[], altered: Problem[]): Problem[] {
  return problems.map((problem) => {
    const { source, message, hint } = problem;
    const twins = altered.filter((other) => other.message === message && other.hint === hint);
    if (!source || twins.some((other) => other.source?.excerpt === source.excerpt)) return problem;
    const place = { file: source.file };
    return { ...problem, source: place, hint: hint === quoteHint(source) ? quoteHint(place) : hint };
  });
}

/** Secret config may also reach a chart by ways that are not marked as secret. */
export function withRunSecrets(objects: Rendered[], secrets: Secrets): Rendered[] {
  return objects.map((object) => {
    const found = object.crd ? [] : pathsHolding(object.manifest, secrets);
    return { ...object, secretPaths: uniquePaths([...(object.secretPaths ?? []), ...found]) };
  });
}
