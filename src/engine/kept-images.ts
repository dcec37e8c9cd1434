import { containerImages, KeptImages, withImages } from "../resource/images.js";
import { type ResolvedResource, rewritten } from "../resource/resource.js";
import { type Entries, entriesOf } from "../state/document.js";
import { type Desired, objectsAndPatches } from "./request.js";

/** The input, with the images that `--image` set in earlier runs. A chart has them already, from its rendering. */
export function withKeptImages(desired: Desired, deployed: Entries): Desired {
  if (desired.dropsKeptImages) return desired;
  const kept = new KeptImages(entriesOf(deployed), desired.releasedImages);
  if (kept.isEmpty) return desired;
  const all = [...desired.objects, ...(desired.patches ?? [])].map((object): ResolvedResource => {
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
  return { ...desired, ...objectsAndPatches(all) };
}
