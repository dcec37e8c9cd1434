// `--image` and `images:`.
import { closest } from "fastest-levenshtein";
import { KdeployError, type Problem, type Source } from "../resource/errors.js";
import { isObject } from "../resource/json.js";
import { definedKind } from "../resource/kinds.js";
import { type KubeObject, UNKNOWN } from "../resource/object.js";
import { type Path, textAt, withValue } from "../resource/path.js";
import type { ResolvedResource } from "../resource/resource.js";
import { imageName } from "./image-reference.js";

export interface ImageSetting {
  name: string;
  ref: string;
  source?: Source;
}

const CONTAINER_LISTS = new Set<unknown>(["containers", "initContainers", "ephemeralContainers"]);

/** Every container's image, at any depth, since a custom resource keeps its pod templates where it likes. */
function containerImages(manifest: KubeObject): { path: Path; image: string }[] {
  const found: { path: Path; image: string }[] = [];
  const walk = (value: unknown, path: Path) => {
    const image = CONTAINER_LISTS.has(path.at(-2)) && textAt(value, "image");
    if (image) found.push({ path: [...path, "image"], image });
    else if (Array.isArray(value)) for (const [index, item] of value.entries()) walk(item, [...path, index]);
    else if (isObject(value))
      for (const [key, item] of Object.entries(value)) if (typeof item === "object") walk(item, [...path, key]);
  };
  if (!definedKind(manifest)) walk(manifest, []);
  return found;
}

function nearestHint(name: string, names: string[]): string {
  if (names.length === 0) return "The input has no containers.";
  const last = (text: string) => text.slice(text.lastIndexOf("/") + 1);
  const alike = names.filter((other) => last(other) === last(name));
  return `The nearest is ${closest(name, alike.length > 0 ? alike : names)}.`;
}

/** The objects with their images set. A flag wins over `images:`, and may name the image before or after that. */
export function setImages(
  objects: ResolvedResource[],
  flags: ImageSetting[],
  listed: ImageSetting[],
): { objects: ResolvedResource[]; warnings: Problem[] } {
  if (flags.length + listed.length === 0) return { objects, warnings: [] };
  const seen = new Set<string>();
  const used = new Set<ImageSetting | undefined>();
  const find = (settings: ImageSetting[], image: string) => settings.find(({ name }) => name === imageName(image));
  const rewrite = (manifest: KubeObject) =>
    containerImages(manifest).reduce((changed, { path, image }) => {
      const entry = find(listed, image);
      const flag = find(flags, image) ?? (entry && find(flags, entry.ref));
      seen.add(imageName(image));
      if (entry) seen.add(imageName(entry.ref));
      used.add(entry).add(flag);
      const ref = (flag ?? entry)?.ref;
      return ref ? withValue(changed, path, ref) : changed;
    }, manifest);

  const changed = objects.map((object): ResolvedResource => {
    const { evaluate } = object;
    return {
      ...object,
      manifest: rewrite(object.manifest),
      evaluate:
        evaluate &&
        (async (context) => {
          const evaluated = await evaluate(context);
          return { ...evaluated, manifest: rewrite(evaluated.manifest) };
        }),
    };
  });
  const someUnknown = seen.delete(UNKNOWN);
  const unmatched = (settings: ImageSetting[], how: string): Problem[] =>
    settings
      .filter((setting) => !used.has(setting))
      .map(({ name, source }) => ({
        source,
        message: `${how} ${name} matches no container${someUnknown ? " whose image is known yet" : ""}`,
        hint: nearestHint(name, [...seen]),
      }));
  const stray = unmatched(flags, "--image");
  if (stray.length > 0 && !someUnknown) throw new KdeployError(stray);
  return { objects: changed, warnings: [...stray, ...unmatched(listed, "images:")] };
}
