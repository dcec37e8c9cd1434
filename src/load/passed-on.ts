// A look into files that kdeploy does not load itself: those that it passes over, or that kustomize or Helm reads.
import { dirname, join, relative, resolve } from "node:path";
import { isKdeployError, KdeployError, type Problem } from "../resource/errors.js";
import { at, objectsAt, textAt, textsAt } from "../resource/path.js";
import { displayPath, isFile, KUSTOMIZATION_FILES, readText } from "./files.js";
import { SWALLOWED } from "./yaml/build.js";
import { readDocuments } from "./yaml/documents.js";

export const textOf = (path: string) =>
  readText(path, path).catch((error) => (isKdeployError(error) ? undefined : Promise.reject(error)));

function parse(text: string, file: string): { values: unknown[]; errors: Problem[] } {
  const errors: Problem[] = [];
  const documents = [...readDocuments(text, file, { errors, warnings: [], quotable: () => false, lastKeyWins: true })];
  return { values: documents.map(({ value }) => value), errors };
}

export const valuesIn = (text: string) => parse(text, "").values;

/** Undefined if the file cannot be read as YAML. */
export async function objectsIn(path: string): Promise<unknown[] | undefined> {
  const text = await textOf(path);
  const parsed = text === undefined ? undefined : parse(text, path);
  if (!parsed || parsed.errors.length > 0) return undefined;
  return parsed.values.flatMap((value) => {
    const items = at(value, "items");
    return textAt(value, "kind")?.endsWith("List") && items !== undefined ? (items ?? []) : [value];
  });
}

/** What is on this disk of a kustomization, at any depth. */
export interface KustomizationFiles {
  /** The content of each kustomization.yaml. */
  settings: unknown[];
  resources: string[];
  patches: string[];
  /** Replacements, JSON Patches and the settings of transformers. */
  transformers: string[];
}

export async function filesOf(root: string): Promise<KustomizationFiles> {
  const found: KustomizationFiles = { settings: [], resources: [], patches: [], transformers: [] };
  const kustomizations = new Set([root]);
  for (const kustomization of kustomizations) {
    const [settings] = (await objectsIn(kustomization)) ?? [];
    const placed = (entries: string[]) => entries.map((entry) => resolve(dirname(kustomization), entry));
    const pathsIn = (field: string) => objectsAt(settings, field).flatMap((entry) => textAt(entry, "path") ?? []);
    const transformers = [
      ...pathsIn("replacements"),
      ...pathsIn("patchesJson6902"),
      ...textsAt(settings, "transformers"),
    ];
    found.transformers.push(...placed(transformers).filter(isFile));
    found.settings.push(settings);
    found.patches.push(
      ...placed([...pathsIn("patches"), ...textsAt(settings, "patchesStrategicMerge")]).filter(isFile),
    );
    for (const path of placed(["resources", "bases", "components"].flatMap((field) => textsAt(settings, field)))) {
      const inner = KUSTOMIZATION_FILES.map((name) => join(path, name)).find(isFile);
      if (inner) kustomizations.add(inner);
      else if (isFile(path)) found.resources.push(path);
    }
  }
  return found;
}

/** Those of a kustomization's files that hold no objects. The state notes each under `key`, to tell a placeholder from a loss. */
export async function emptyResources(kustomization: string, files: string[]): Promise<{ path: string; key: string }[]> {
  // Parsing every file would double the cost of a load.
  const isEmpty = async (path: string) =>
    !/^kind: (?!\w*List)/m.test((await textOf(path)) ?? "") && (await objectsIn(path))?.length === 0;
  const empty = await Promise.all(files.map(isEmpty));
  return files
    .filter((_, index) => empty[index])
    .map((path) => ({ path, key: `empty/${relative(dirname(kustomization), path)}` }));
}

/** kustomize and Helm drop `password: !s3cret` with no word. Any other mistake in these files is theirs to report. */
export async function refuseSwallowedValues(paths: string[], cwd: string): Promise<void> {
  const problems = paths.filter(isFile).map(async (path) => {
    const text = (await textOf(path)) ?? "";
    return /[:-]\s+!/.test(text) ? parse(text, displayPath(path, cwd)).errors : [];
  });
  const swallowed = (await Promise.all(problems)).flat().filter(({ message }) => message === SWALLOWED);
  if (swallowed.length > 0) throw new KdeployError(swallowed);
}
