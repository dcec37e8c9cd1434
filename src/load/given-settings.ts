import { KdeployError, problemsOf } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";
import { stringifyJson } from "../resource/json.js";
import { at } from "../resource/path.js";
import type { Project } from "./project.js";
import { type ProjectFile, parseProjectFile } from "./project-file.js";

const SOURCE = { file: "openStack()" };
const INPUTS = ["files", "kustomize", "charts", "main"];
const OTHER_OPTIONS = ["cwd", "stack", "state", "kubeConfig", "onEvent", "confirm", "signal"];

function check(given: object): ProjectFile {
  try {
    return parseProjectFile(stringifyJson(given, 1), SOURCE.file).settings;
  } catch (error) {
    const problems = problemsOf(error).map(({ message, hint }) => {
      const meant = nearest(/^unknown key (\w+)$/.exec(message)?.[1] ?? "", OTHER_OPTIONS);
      return { source: SOURCE, message, hint: meant ? `Did you mean ${meant}?` : hint };
    });
    throw new KdeployError(problems);
  }
}

/**
 * The project with a script's settings over those of its kdeploy.yaml, for every stack. `config` and `images` are merged by key.
 * Naming any input replaces all of the file's inputs, as `-f` does.
 */
export function withSettings(onDisk: Project | undefined, options: object, dir: string): Project {
  const given = Object.fromEntries(Object.entries(check(options)).filter(([, value]) => value !== undefined));
  const namesInput = INPUTS.some((key) => key in given);
  const replaced = [...Object.keys(given), ...(namesInput ? INPUTS : [])];
  const without = (settings: object | null | undefined, keys: string[]) =>
    Object.fromEntries(Object.entries(settings ?? {}).filter(([key]) => !keys.includes(key)));
  const remaining = (settings: { config?: object; images?: object } | null | undefined) => ({
    // A stack keeps its own overrides, which may be what protects its data.
    ...without(
      settings,
      replaced.filter((key) => key !== "overrides"),
    ),
    config: without(settings?.config, Object.keys(given.config ?? {})),
    images: without(settings?.images, Object.keys(given.images ?? {})),
  });
  const shared = remaining(onDisk?.settings);
  const stacks = Object.entries(onDisk?.settings.stacks ?? {}).map(([name, own]) => [name, remaining(own)]);
  const fileFor = (path: Parameters<Project["locate"]>[0]) =>
    path.length > 0 && at(given, ...path) !== undefined ? undefined : onDisk;
  return {
    dir,
    settings: {
      ...shared,
      stacks: Object.fromEntries(stacks),
      ...given,
      config: { ...shared.config, ...(given.config as object | undefined) },
      images: { ...shared.images, ...(given.images as object | undefined) } as ProjectFile["images"],
    },
    inputReplaced: namesInput && onDisk !== undefined,
    warnings: onDisk?.warnings ?? [],
    errors: onDisk?.errors,
    locate: (path) => fileFor(path)?.locate(path) ?? SOURCE,
    spelling: (path) => fileFor(path)?.spelling(path),
  };
}
