// A template may encode or hash a secret beyond recognition. So the chart is also rendered with other secrets, and
// whatever differs is secret. Where that rendering fails or lacks an object, a text is secret unless all of its words
// come from the chart's templates or from values that are not secret.

import { diffArrays } from "diff";
import type { Problem, Source } from "../../resource/errors.js";
import { quoteHint } from "../../resource/hints.js";
import type { KubeObject } from "../../resource/object.js";
import { at, leavesOf, type Path, withValue } from "../../resource/path.js";
import { type Resource, sourceOf } from "../../resource/resource.js";
import { markSecret, SECRET } from "../../resource/secret-marks.js";
import type { Secrets } from "../../resource/secrets.js";
import { otherText } from "./lookup.js";
import { isName, type Rendered } from "./objects.js";

/** The paths of the strings and numbers in a value that pass a test. */
function leaves(value: unknown, path: Path, wanted: (text: string) => boolean): Path[] {
  return leavesOf(value, path).flatMap(([place, leaf]) =>
    (typeof leaf === "string" || typeof leaf === "number") && wanted(String(leaf)) ? [place] : [],
  );
}

export function withOtherSecrets<T>(values: T, paths: Path[]): T {
  const other = (value: unknown) => (typeof value === "number" ? value + 1 : otherText(String(value)));
  return paths
    .flatMap((path) => leaves(at(values, ...path), path, () => true))
    .reduce((altered, path) => withValue(altered, path, other(at(values, ...path))), values);
}

/** What names an object cannot be hidden. */
const naming = (path: Path) => path.length === 1 || isName(path) || path.join(".") === "metadata.namespace";

/** Where an object holds one of these secrets as it is. */
export function pathsHolding(manifest: KubeObject, secrets: Secrets): Path[] {
  return leaves(manifest, [], (text) => secrets.scrub(text) !== text).filter((path) => !naming(path));
}

const WORD = /[\p{L}\p{N}]+/gu;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** The text without the words that are not among these. */
export const onlyWords = (text: string, words: Set<string>) =>
  text.replace(WORD, (word) => (words.has(word) ? word : ""));

/** Where an object has a word that is not among these. */
export function pathsBeyond(manifest: KubeObject, words: Set<string>): Path[] {
  return leaves(manifest, [], (text) => onlyWords(text, words) !== text).filter((path) => !naming(path));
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
    return { ...object, manifest: markSecret(object.manifest, found) };
  });
}

/** NOTES.txt without each word that differs in another rendering: one with other secrets, or with stand-ins. */
export function maskNotes(notes: string, others: (string | undefined)[], secrets: Secrets): string {
  const words = notes.split(/(\s+)/);
  const masked = [...words];
  for (const other of others) {
    if (other === undefined) continue;
    let index = 0;
    for (const { added, removed, count } of diffArrays(words, other.split(/(\s+)/))) {
      if (added) continue;
      for (const end = index + count; index < end; index++) if (removed && words[index]?.trim()) masked[index] = SECRET;
    }
  }
  return secrets.scrub(masked.join("")).trim();
}
