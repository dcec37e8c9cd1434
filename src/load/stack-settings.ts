// Which entry under `stacks:` a stack gets, and what `{stack}` stands for in it.

import { KdeployError, type Problem } from "../resource/errors.js";
import { nearMiss, OTHER_STACK } from "../resource/hints.js";
import { type Identity, matchesRef, parseKey, parseRef, type Ref, releaseIdentity } from "../resource/identity.js";
import { isObject } from "../resource/json.js";
import type { Path } from "../resource/path.js";
import { recordsIn } from "../resource/release.js";
import type { ResolvedResource } from "../resource/resource.js";
import type { ImageSetting } from "./images.js";
import type { Input, LoadContext } from "./input.js";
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
    (layer?.overrides ?? []).map(({ match, patch, patchFromConfig, ...options }, index) => ({
      match,
      patch,
      patchFromConfig,
      options,
      ownStack: path.length > 0 || Object.keys(project.settings.stacks ?? {}).length === 0,
      source: project.locate([...path, "overrides", index]),
    })),
  );
}

const ALIKE = [/^(Deployment|StatefulSet|DaemonSet)$/i, /^PersistentVolume(Claim)?$/i];

/** One part of the REF has a slip. An override that keeps an object may also have mistaken its kind for a similar kind. */
function missesNarrowly(ref: Ref, id: Identity, keeps: boolean): boolean {
  const isAlike = keeps && ALIKE.some((kinds) => kinds.test(ref.kind) && kinds.test(id.kind));
  const slips = [
    !isPattern(ref.name) && nearMiss(ref.name, [id.name]) && { name: id.name },
    (isAlike || nearMiss(ref.kind, [id.kind, `${id.kind}.${id.group}`])) && { kind: id.kind },
    ref.scope && nearMiss(ref.scope, [id.namespace]) && { scope: id.namespace },
  ];
  return slips.some((corrected) => corrected && matchesRef({ ...ref, ...corrected }, id));
}

/**
 * Throws for an override that misses an object narrowly, since it may be what protects that object, and for a patch
 * that has lost its object, as when a chart has renamed it. Gives a warning for any other that matches nothing: it may
 * be for another stack. `whole`: the input is all that kdeploy.yaml lists, as it is for a cluster.
 */
export async function checkOverrides(
  unmatched: Input["overrides"],
  objects: ResolvedResource[],
  deployed: LoadContext["deployed"],
  whole: boolean,
): Promise<Problem[]> {
  const state = unmatched.length > 0 ? await deployed() : undefined;
  const recorded = [
    ...Object.keys(state?.objects ?? {}).map(parseKey),
    ...[...recordsIn(state?.stored).values()].map(releaseIdentity),
  ];
  const present = objects.flatMap(({ id, declared }) => [
    id,
    ...declared.flatMap(({ release }) => (release ? releaseIdentity(release.release) : [])),
  ]);
  const problems = unmatched.flatMap(({ match, options, source, patch, patchFromConfig, ownStack }) => {
    const ref = parseRef(match);
    const patches = whole && Boolean(patch ?? patchFromConfig);
    if (!patches && recorded.some((id) => matchesRef(ref, id))) return [];
    const meant = present.find((id) => missesNarrowly(ref, id, Boolean(options.protect || options.retainOnDelete)));
    const hint = meant
      ? `Did you mean ${ref.scope && meant.namespace ? `${meant.namespace}/` : ""}${meant.kind}/${isPattern(ref.name) ? ref.name : meant.name}? ${OTHER_STACK}`
      : patches && ownStack && !isPattern(match)
        ? "Its patch would be left out. Correct or remove it, or end its match with * if the object is not always there."
        : undefined;
    const place = source && (patch ? { file: source.file, line: source.line } : source);
    return { source: place, message: `override ${match} matches no object`, hint };
  });
  if (problems.some(({ hint }) => hint)) throw new KdeployError(problems.filter(({ hint }) => hint));
  return problems;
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
