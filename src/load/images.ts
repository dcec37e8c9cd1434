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

const find = (settings: ImageSetting[], image: string) => settings.find(({ name }) => name === imageName(image));

/** Sets the images of one load. A flag wins over `images:`, and may name the image before or after that. */
export class Images {
  readonly #seen = new Set<string>();
  readonly #used = new Set<ImageSetting | undefined>();
  /** The images that `inRendering` has set, which must not be matched a second time. */
  readonly #rendered = new Set<string>();

  constructor(
    private readonly flags: ImageSetting[],
    private readonly listed: ImageSetting[],
  ) {}

  /** For what Helm has just rendered. A new image is then a change of the release, and so runs its upgrade hooks. */
  inRendering(manifest: KubeObject): KubeObject {
    return this.#rewrite(manifest, (image) => {
      const ref = this.#refFor(image);
      if (ref) this.#rendered.add(ref);
      return ref;
    });
  }

  /** For the whole input, once it is loaded. Throws if a flag has matched nothing. */
  inObjects(objects: ResolvedResource[]): { objects: ResolvedResource[]; warnings: Problem[] } {
    if (this.#none) return { objects, warnings: [] };
    const changed = objects.map((object): ResolvedResource => {
      const { evaluate } = object;
      const rewrite = (manifest: KubeObject) =>
        this.#rewrite(manifest, (image) =>
          object.declared[0]?.release && this.#rendered.has(image) ? undefined : this.#refFor(image),
        );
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
    const someUnknown = this.#seen.delete(UNKNOWN);
    const unmatched = (settings: ImageSetting[], how: string): Problem[] =>
      settings
        .filter((setting) => !this.#used.has(setting))
        .map(({ name, source }) => ({
          source,
          message: `${how} ${name} matches no container${someUnknown ? " whose image is known yet" : ""}`,
          hint: nearestHint(name, [...this.#seen]),
        }));
    const stray = unmatched(this.flags, "--image");
    if (stray.length > 0 && !someUnknown) throw new KdeployError(stray);
    return { objects: changed, warnings: [...stray, ...unmatched(this.listed, "images:")] };
  }

  get #none(): boolean {
    return this.flags.length + this.listed.length === 0;
  }

  #rewrite(manifest: KubeObject, refFor: (image: string) => string | undefined): KubeObject {
    return (this.#none ? [] : containerImages(manifest)).reduce((changed, { path, image }) => {
      const ref = refFor(image);
      return ref ? withValue(changed, path, ref) : changed;
    }, manifest);
  }

  #refFor(image: string): string | undefined {
    const entry = find(this.listed, image);
    const flag = find(this.flags, image) ?? (entry && find(this.flags, entry.ref));
    this.#seen.add(imageName(image));
    if (entry) this.#seen.add(imageName(entry.ref));
    this.#used.add(entry).add(flag);
    return (flag ?? entry)?.ref;
  }
}
