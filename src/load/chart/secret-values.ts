// A template may encode or hash a secret beyond recognition. So the chart is also rendered with other secrets, and
// whatever differs is secret. If the chart refuses those, that leaves the search for the values themselves.
import { KdeployError, type Problem, type Source } from "../../resource/errors.js";
import { quoteHint } from "../../resource/hints.js";
import { isObject } from "../../resource/json.js";
import { at, type Path, withValue } from "../../resource/path.js";
import { sourceOf } from "../../resource/resolve.js";
import type { Resource } from "../../resource/resource.js";
import type { Secrets } from "../../resource/secrets.js";
import { differences, isName } from "./differences.js";

/** The paths of the strings and numbers in a value that pass a test. */
function leaves(value: unknown, path: Path, wanted: (text: string) => boolean): Path[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leaves(item, [...path, index], wanted));
  if (isObject(value)) return Object.keys(value).flatMap((key) => leaves(value[key], [...path, key], wanted));
  return (typeof value === "string" || typeof value === "number") && wanted(String(value)) ? [path] : [];
}

export function withOtherSecrets<T>(values: T, secretPaths: Path[]): T {
  const other = (value: unknown) =>
    typeof value === "number" ? value + 1 : String(value).replace(/./gs, (one) => (one === "a" ? "b" : "a"));
  return secretPaths
    .flatMap((path) => leaves(at(values, ...path), path, () => true))
    .reduce((altered, path) => withValue(altered, path, other(at(values, ...path))), values);
}

/** `again` is a second rendering with the same values; `altered`, one with other secrets. */
export function markSecrets(
  rendered: Resource[],
  again: Resource[],
  altered: Resource[],
  secrets: Secrets,
): Resource[] {
  const aligned = altered.length === rendered.length;
  return rendered.map((resource, index) => {
    const { manifest, source } = resource;
    const same = ({ manifest: other }: Resource) =>
      other.kind === manifest.kind && other.metadata.name === manifest.metadata.name;
    const twin = aligned ? altered[index] : altered.find(same);
    if (twin && !same(twin) && again.some(same)) {
      throw new KdeployError({
        source,
        message: `the name of a ${manifest.kind} of this chart is derived from a secret`,
        hint: "Names show in previews and in the state. Keep secrets out of them.",
      });
    }
    const found = leaves(manifest, [], (text) => secrets.scrub(text) !== text);
    // What names the object cannot be hidden.
    const naming = (path: Path) => path.length === 1 || isName(path) || path.join(".") === "metadata.namespace";
    const secretPaths = [
      ...found.filter((path) => !naming(path)),
      ...(twin ? differences(manifest, twin.manifest) : []).filter((path) => !isName(path)),
    ];
    if (secretPaths.length === 0) return resource;
    const locate = (path: Path): Source => {
      const { file, excerpt } = sourceOf(resource, path);
      const harmless = twin && excerpt === sourceOf(twin, path).excerpt;
      return harmless ? { file, excerpt } : { file };
    };
    return { ...resource, secretPaths, source: locate([]), locate };
  });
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
