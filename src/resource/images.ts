// The images of an object's containers, and those that `--image` has put in their place.
import { isObject } from "./json.js";
import { definedKind } from "./kinds.js";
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

/**
 * What earlier runs have set. Each object keeps its own, so a canary that `--target` moved stays ahead of the others.
 * An object that is new, such as the next migration Job, gets what most of the others have.
 */
export class KeptImages {
  readonly #counts = new Map<string, Map<string, number>>();

  /** `released`: the names that `--image NAME-` gives. */
  constructor(
    private readonly entries: Record<string, { images?: SetImages }>,
    private readonly released: string[] = [],
  ) {
    for (const [own, ref] of Object.values(entries).flatMap(({ images = {} }) => Object.entries(images))) {
      const refs = this.#counts.get(own) ?? new Map<string, number>();
      this.#counts.set(own, refs.set(ref, (refs.get(ref) ?? 0) + 1));
    }
  }

  get isEmpty(): boolean {
    return this.#counts.size === 0;
  }

  /** The image that stays in place of `own`, in the object with this key. */
  of(key: string, own: string): string | undefined {
    const refs = this.#counts.get(own);
    if (!refs) return undefined;
    const entry = this.entries[key];
    const ref = entry ? entry.images?.[own] : [...refs].sort(([, a], [, b]) => b - a)[0]?.[0];
    const names = [own, ref ?? own].map(repositoryOf);
    return this.released.some((name) => names.includes(repositoryOf(name))) ? undefined : ref;
  }
}
