// How a program's groups and charts reach files.

import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { isAbsolute, join, resolve } from "node:path";
import { scratchFolder } from "../../host/leftovers.js";
import type { ChartRequest } from "../../sdk/runtime.js";
import type { LoadContext, Loaded } from "../input.js";
import type { Loaders } from "./protocol.js";

/** Helm takes values as files, and merges them in their order. */
async function withFiles<T>(entries: ChartRequest["valuesFiles"], use: (files: string[]) => Promise<T>): Promise<T> {
  if (entries.every((entry) => typeof entry === "string")) return use(entries);
  const folder = scratchFolder("values");
  try {
    const files = entries.map(async (entry, index) => {
      if (typeof entry === "string") return entry;
      const file = join(folder.path, `${index}.yaml`);
      await writeFile(file, entry.text, { mode: 0o600 });
      return file;
    });
    return await use(await Promise.all(files));
  } finally {
    folder.remove();
  }
}

/** A path starts at the program's folder or, if it exists only there, at the project's. */
export function placeIn(folder: string, cwd: string): (path: string) => string {
  const exists = (path: string) => existsSync(resolve(cwd, path.replace(/[^/]*[*{].*/, "")));
  return function placed(path): string {
    if (path.startsWith("!")) return `!${placed(path.slice(1))}`;
    if (folder === "." || isAbsolute(path) || /^[a-z]+:\/\//i.test(path)) return path;
    return !exists(join(folder, path)) && exists(path) ? path : join(folder, path);
  };
}

/** `files` takes what is read. */
export function loaders(folder: string, context: LoadContext, files: Loaded[]): Loaders {
  const { cwd } = context;
  const placed = placeIn(folder, cwd);
  /** A chart or a kustomization may also be named by something that is not a path. */
  const placedIfLocal = (name: string) => (existsSync(resolve(cwd, placed(name))) ? resolve(cwd, placed(name)) : name);
  return {
    readFile: async (path) => (await import("../files.js")).readText(resolve(cwd, placed(path)), placed(path)),
    async loadFiles(entries) {
      const loaded = await (await import("../manifests.js")).loadManifests(entries.map(placed), { cwd });
      files.push(loaded);
      return loaded;
    },
    parseYaml: async (text, name) => (await import("../manifests.js")).parseManifests(text, name),
    loadKustomization: async (dir) => (await import("../kustomize.js")).loadKustomization(placedIfLocal(dir), cwd),
    loadChart: ({ chart, valuesFiles: entries, ...request }) =>
      withFiles(entries, async (paths) => {
        const spec = { ...request, chart: request.repo ? chart : placedIfLocal(chart), valuesFiles: paths.map(placed) };
        const { withDecryptedValues } = await import("../sops/values.js");
        return (await import("../chart.js")).loadChart(await withDecryptedValues(spec, cwd), context);
      }),
  };
}
