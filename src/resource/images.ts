// The images of an object's containers, and those that `--image` has put in their place.

import { isObject } from "./json.js";
import { definedKind } from "./kinds.js";
import { getOrCreate } from "./maps.js";
import type { KubeObject } from "./object.js";
import { type Path, textAt, withValue } from "./path.js";

/** The registry and repository. A colon before the last slash is a registry's port, and starts no tag. */
export function imageName(reference: string): string {
  return reference.replace(/@.*/s, "").replace(/:[^/]*$/, "");
}

/** The same for every spelling of one repository: `nginx` is `docker.io/library/nginx`. */
export function repositoryOf(reference: string): string {
  return imageName(reference).replace(/^((index\.|registry-1\.)?docker\.io\/)?(library\/(?=[^/]+$))?/, "");
}

const CONTAINER_LISTS = new Set<unknown>(["containers", "initContainers", "ephemeralContainers"]);

/** Every container's image, at any depth, since a custom resource keeps its pod templates where it likes. */
export function containerImages(manifest: KubeObject): { path: Path; image: string }[] {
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

export function withImages(manifest: KubeObject, imageFor: (image: string) => string | undefined): KubeObject {
  return containerImages(manifest).reduce((changed, { path, image }) => {
    const ref = imageFor(image);
    return ref ? withValue(changed, path, ref) : changed;
  }, manifest);
}

/** For each of the input's own images, the image that `--image` has put in its place. */
export type SetImages = Record<string, string>;

type Deployed = { manifest: KubeObject; images?: SetImages; restoredImages?: SetImages };

const canonical = (reference: string) => repositoryOf(reference) + reference.slice(imageName(reference).length);

/** For each of the input's own images in a deployed object: the image that `--image` has set, if any. */
function imagesOf({ manifest, images = {} }: Deployed): Map<string, string | undefined> {
  const set = Object.values(images);
  const plain = containerImages(manifest).filter(({ image }) => !set.includes(image));
  return new Map([
    ...plain.map(({ image }) => [canonical(image), undefined] as const),
    ...Object.entries(images).map(([own, ref]) => [canonical(own), ref] as const),
  ]);
}

/**
 * What earlier runs have set. Each object keeps its own, so a canary that `--target` moved stays ahead of the others.
 * An object that is new to a repository, such as the next migration Job, gets what most of the others have.
 */
export class KeptImages {
  readonly #byObject = new Map<string, Map<string, string | undefined>>();
  /** For each of the input's own images: how many objects run each image in its place. */
  readonly #counts = new Map<string, Map<string | undefined, number>>();

  /** `released`: the names that `--image NAME-` gives. */
  constructor(
    private readonly entries: Record<string, Deployed & { partial?: true }>,
    private readonly released: string[] = [],
  ) {
    if (!Object.values(entries).some(({ images, restoredImages }) => images ?? restoredImages)) return;
    for (const [key, entry] of Object.entries(entries)) {
      this.#byObject.set(key, imagesOf(entry));
      for (const [own, ref] of imagesOf({ ...entry, images: entry.restoredImages ?? entry.images })) {
        // The input's own image comes first, and so wins a tie.
        const refs = getOrCreate(this.#counts, own, () => new Map([[undefined, 0]]));
        refs.set(ref, (refs.get(ref) ?? 0) + 1);
      }
    }
  }

  get isEmpty(): boolean {
    return this.#byObject.size === 0;
  }

  /** The image that stays in place of `own`, in the object with this key. `ofHooks`: for a hook, its release's. */
  of(key: string, own: string, ofHooks: SetImages = {}): string | undefined {
    const images = this.#byObject.get(key);
    const hasRepository = [...(images?.keys() ?? [])].some((other) => repositoryOf(other) === repositoryOf(own));
    const [usual] = [...(this.#counts.get(canonical(own)) ?? [])].sort(([, a], [, b]) => b - a);
    const [, recorded = usual?.[0]] = Object.entries(ofHooks).find(([one]) => canonical(one) === canonical(own)) ?? [];
    const ref = hasRepository || this.entries[key]?.partial ? images?.get(canonical(own)) : recorded;
    const names = [own, ref ?? own].map(repositoryOf);
    return this.released.some((name) => names.includes(repositoryOf(name))) ? undefined : ref;
  }
}
