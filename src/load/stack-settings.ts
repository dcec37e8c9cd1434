// Which entry under `stacks:` a stack gets, and what `{stack}` stands for in it.
import { isObject } from "../resource/json.js";
import type { Path } from "../resource/path.js";
import type { ImageSetting } from "./images.js";
import type { Input } from "./input.js";
import type { ParsedProject, ProjectFile } from "./project-file.js";

export const isPattern = (key: string) => key.includes("*");

function matches(pattern: string, name: string): boolean {
  const pieces = pattern.split("*").map((piece) => piece.replace(/\W/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`).test(name);
}

/** The exact name, or else the matching pattern with the most other characters, or else the first of those. */
export function stackKey({ stacks = {} }: ProjectFile, stack: string): string | undefined {
  if (Object.hasOwn(stacks, stack)) return stack;
  const literal = (key: string) => key.replaceAll("*", "").length;
  return Object.keys(stacks)
    .filter((key) => isPattern(key) && matches(key, stack))
    .sort((a, b) => literal(b) - literal(a))[0];
}

/** `${stack}` and `{{stack}}` belong to other template languages. */
const PLACEHOLDER = /(?<![${])\{stack\}/g;

function filled<T>(value: T, stack: string): T {
  if (typeof value === "string") return value.replace(PLACEHOLDER, stack) as T;
  if (Array.isArray(value)) return value.map((item) => filled(item, stack)) as T;
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, filled(item, stack)])) as T;
}

/** The project as one stack sees it: with that stack's entry under its own name, and `{stack}` filled in. */
export function forStack<T extends ParsedProject>(project: T, stack: string): T {
  const { stacks, ...shared } = project.settings;
  const key = stackKey(project.settings, stack);
  const own = key === undefined ? {} : { [stack]: filled(stacks?.[key] ?? null, stack) };
  const written = (path: Path) => (path[0] === "stacks" && path[1] === stack ? path.with(1, key ?? stack) : path);
  return {
    ...project,
    settings: { ...filled(shared, stack), stacks: stacks && own },
    locate: (path) => project.locate(written(path)),
    spelling: (path) => project.spelling(written(path)),
  };
}

/** The project's settings, and then the stack's own, each with its place in the file. */
function layersOf({ settings }: ParsedProject, stack: string) {
  return [
    { layer: settings, path: [] },
    { layer: settings.stacks?.[stack], path: ["stacks", stack] },
  ];
}

/** The stack's own come last, and so win. */
export function overridesOf(project: ParsedProject, stack: string): Input["overrides"] {
  return layersOf(project, stack).flatMap(({ layer, path }) =>
    (layer?.overrides ?? []).map(({ match, ...options }, index) => ({
      match,
      options,
      source: project.locate([...path, "overrides", index]),
    })),
  );
}

export function imagesOf(project: ParsedProject, stack: string): ImageSetting[] {
  const all = layersOf(project, stack).flatMap(({ layer, path }) =>
    Object.entries(layer?.images ?? {}).map(([name, ref]) => ({
      name,
      ref,
      source: project.locate([...path, "images", name]),
    })),
  );
  return [...new Map(all.map((image) => [image.name, image])).values()];
}
