// `--image`, `--images-from` and `images:`.

import { closest } from "fastest-levenshtein";
import { KdeployError, type Problem, type Source } from "../resource/errors.js";
import { nearMiss, OTHER_STACK } from "../resource/hints.js";
import { identityOf, keyOf } from "../resource/identity.js";
import {
  containerImages,
  imageName,
  KeptImages,
  repositoryOf,
  type SetImages,
  withImages,
} from "../resource/images.js";
import { getOrCreate } from "../resource/maps.js";
import { type KubeObject, UNKNOWN } from "../resource/object.js";
import { hookEvents } from "../resource/release.js";
import { type DeployedStack, type ResolvedResource, rewritten } from "../resource/resource.js";
import type { Promotion } from "./image-reference.js";

export interface ImageSetting {
  name: string;
  ref: string;
  source?: Source;
}

/** For one release's hooks: the images that its record keeps, and those that this run's renderings have got. */
export interface HookImages {
  kept?: SetImages;
  set: SetImages;
}

const lastPart = (name: string) => name.slice(name.lastIndexOf("/") + 1);

function nearestHint(name: string, names: string[]): string {
  if (names.length === 0) return "The input has no containers.";
  const alike = names.filter((other) => lastPart(other) === lastPart(name));
  return `The nearest is ${closest(name, alike.length > 0 ? alike : names)}.`;
}

/** A name with a slip in it, or one that lacks the registry or has one too many. Two registries are two images. */
function missesNarrowly(name: string, names: string[]): boolean {
  const [own, others] = [repositoryOf(name), names.map(repositoryOf)];
  return (
    Boolean(nearMiss(own, others)) || others.some((other) => other.endsWith(`/${own}`) || own.endsWith(`/${other}`))
  );
}

const find = <T extends ImageSetting>(settings: T[], image: string) =>
  settings.find(({ name }) => repositoryOf(name) === repositoryOf(image));

/** Sets the images of one load. A flag wins over `images:`, and may name the image before or after that. */
export class Images {
  readonly #seen = new Set<string>();
  readonly #used = new Set<ImageSetting | undefined>();
  /** The images that `inRendering` has set, which must not be matched a second time. */
  readonly #rendered = new Set<string>();
  /** For each of those that a flag has set, now or earlier: the input's own images that it stands for. */
  readonly #replaced = new Map<string, Set<string>>();
  #kept = new KeptImages({});

  constructor(
    private readonly flags: ImageSetting[],
    private readonly listed: ImageSetting[],
    private readonly released: string[] = [],
    private readonly promotion?: Promotion,
  ) {}

  /** Those of the promoted images that a container has got, each as the `--image` that would set it. */
  get promoted(): (ImageSetting & { flag: string })[] {
    return (this.promotion?.images ?? [])
      .filter((one) => this.#used.has(one))
      .map(({ name, ref }) => ({ name, ref, flag: imageName(ref) === name ? ref : `${name}=${ref}` }));
  }

  /** Call before a chart is rendered. Other objects get their kept images once the input is loaded. */
  keepThoseOf({ objects }: DeployedStack): void {
    if (!this.promotion) this.#kept = new KeptImages(objects, this.released);
  }

  /** For what Helm has just rendered. A new image is then a change of the release, and so runs its upgrade hooks. */
  inRendering(manifest: KubeObject, ofRelease?: HookImages): KubeObject {
    if (this.#none && !ofRelease?.kept) return manifest;
    const hooks = hookEvents(manifest).length > 0 ? ofRelease : undefined;
    const kept = this.promotion ? undefined : hooks?.kept;
    return withImages(manifest, (image) => {
      const { own, flagged } = this.#choose(image);
      const set = flagged ?? this.#kept.of(keyOf(identityOf(manifest)), own, kept);
      if (set && hooks) hooks.set[own] = set;
      if (set) getOrCreate(this.#replaced, set, () => new Set()).add(own);
      this.#rendered.add(set ?? own);
      return set ?? own;
    });
  }

  /**
   * For the whole input, once it is loaded. Throws if an entry misses narrowly, or if a flag has matched nothing. Where
   * several projects `share` the flags, such a flag's name is given as `stray` instead.
   */
  inObjects(
    objects: ResolvedResource[],
    share = false,
  ): { objects: ResolvedResource[]; warnings: Problem[]; stray?: string[] } {
    if (this.#none) return { objects, warnings: [] };
    const changed = objects.map((object) => this.#inObject(object));
    const someUnknown = this.#seen.delete(UNKNOWN);
    const seen = [...this.#seen];
    const unmatched = (how: string, { name, source }: Omit<ImageSetting, "ref">): Problem => ({
      source,
      message: `${how} ${name} matches no container${someUnknown ? " whose image is known yet" : ""}`,
      hint: nearestHint(name, seen) + (source ? ` ${OTHER_STACK}` : ""),
    });
    const unused = (settings: ImageSetting[]) => settings.filter((setting) => !this.#used.has(setting));
    const isSeen = (name: string) => seen.some((other) => repositoryOf(other) === repositoryOf(name));
    const stray = [...unused(this.flags), ...this.released.filter((name) => !isSeen(name)).map((name) => ({ name }))];
    const { from, images: promoted = [] } = this.promotion ?? {};
    const unpromoted = unused(promoted).filter(({ name }) => !isSeen(name));
    const problems = [
      // The other stack may have a container that this one lacks.
      ...unpromoted.map((one) => ({
        isError: (!someUnknown && unpromoted.length === promoted.length) || missesNarrowly(one.name, seen),
        ...unmatched(`--images-from ${from}: its image`, one),
      })),
      ...(share ? [] : stray).map((one) => ({
        isError: !someUnknown || missesNarrowly(one.name, seen),
        ...unmatched("--image", one),
      })),
      ...unused(this.listed).map((one) => ({ isError: missesNarrowly(one.name, seen), ...unmatched("images:", one) })),
    ];
    const those = (errors: boolean) =>
      problems.flatMap(({ isError, ...problem }) => (isError === errors ? problem : []));
    if (those(true).length > 0) throw new KdeployError(those(true));
    return { objects: changed, warnings: those(false), ...(share && { stray: stray.map(({ name }) => name) }) };
  }

  #inObject(object: ResolvedResource): ResolvedResource {
    const isRendered = (image: string) => object.declared[0]?.release && this.#rendered.has(image);
    const images: SetImages = {};
    for (const { image } of containerImages(object.manifest)) {
      if (isRendered(image)) {
        for (const own of this.#replaced.get(image) ?? []) images[own] = image;
        continue;
      }
      const { own, flagged } = this.#choose(image);
      if (flagged) images[own] = flagged;
    }
    const imageFor = (image: string) => {
      if (isRendered(image)) return image;
      const { own, flagged } = this.#choose(image);
      return flagged ?? own;
    };
    const changed = rewritten(object, (manifest) => withImages(manifest, imageFor));
    return Object.keys(images).length > 0 ? { ...changed, images } : changed;
  }

  get #none(): boolean {
    const settings = [this.flags, this.listed, this.released, this.promotion?.images ?? []];
    return settings.every(({ length }) => length === 0) && this.#kept.isEmpty && this.#replaced.size === 0;
  }

  /** `own` is the input's image, under `images:`. */
  #choose(image: string): { own: string; flagged: string | undefined } {
    const entry = find(this.listed, image);
    const own = entry?.ref ?? image;
    const among = <T extends ImageSetting>(settings: T[]) => find(settings, image) ?? find(settings, own);
    const isReleased = this.released.some((name) => [image, own].map(repositoryOf).includes(repositoryOf(name)));
    const promoted = isReleased ? undefined : among(this.promotion?.images ?? []);
    const flag = among(this.flags) ?? (promoted?.except?.includes(own) ? undefined : promoted);
    this.#seen.add(imageName(image));
    if (entry) this.#seen.add(imageName(entry.ref));
    this.#used.add(entry).add(flag);
    return { own, flagged: flag?.ref };
  }
}
