import { containerImages, KeptImages, withImages } from "../resource/images.js";
import { type ResolvedResource, rewritten } from "../resource/resource.js";
import type { Revision } from "../state/document.js";
import type { Desired } from "./request.js";

/** The input, with the images that `--image` set in earlier runs. A chart has them already, from its rendering. */
export function withKeptImages(desired: Desired, { objects: entries }: Pick<Revision, "objects">): Desired {
  const kept = new KeptImages(entries, desired.releasedImages);
  if (kept.isEmpty) return desired;
  const objects = desired.objects.map((object): ResolvedResource => {
    const flagged = new Set(Object.values(object.images ?? {}));
    const pairs = containerImages(object.manifest).flatMap(({ image }) => {
      const ref = flagged.has(image) ? undefined : kept.of(object.key, image);
      return ref ? [[image, ref] as const] : [];
    });
    if (pairs.length === 0) return object;
    const refs = new Map(pairs);
    const changed = rewritten(object, (manifest) => withImages(manifest, (image) => refs.get(image)));
    return { ...changed, images: { ...object.images, ...Object.fromEntries(pairs) } };
  });
  return { ...desired, objects };
}
