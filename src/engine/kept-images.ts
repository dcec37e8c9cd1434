import { parseKey, refOf } from "../resource/identity.js";
import { containerImages, KeptImages, withImages } from "../resource/images.js";
import { recordsIn, runsToEnd } from "../resource/release.js";
import { type ResolvedResource, rewritten } from "../resource/resource.js";
import { type Entries, entriesOf, type Revision } from "../state/document.js";
import { type Desired, objectsAndPatches } from "./request.js";

/** One of the input's `own` images in a deployed object, and the one that is kept in its place. */
export interface ImageUse {
  own: string;
  ref?: string;
  /** The object's REF. A release stands for those of its hooks that have no entry. */
  object: string;
  isJob: boolean;
}

export function imageUses(deployed: Revision): ImageUse[] {
  const uses = Object.entries(entriesOf(deployed)).flatMap(
    ([key, { manifest, images = {}, restoredImages }]): ImageUse[] => {
      const place = { object: refOf(parseKey(key)), isJob: runsToEnd(manifest) };
      const set = Object.entries(restoredImages ?? images);
      const known = [...set, ...Object.entries(images)].flat();
      const plain = containerImages(manifest).filter(({ image }) => !known.includes(image));
      return [
        ...set.map(([own, ref]) => ({ own, ref, ...place })),
        ...plain.map(({ image }) => ({ own: image, ...place })),
      ];
    },
  );
  const ofHooks = [...recordsIn(deployed.stored).values()].flatMap(({ name, images = {} }) =>
    Object.entries(images).map(([own, ref]) => ({ own, ref, object: `Release/${name}`, isJob: true })),
  );
  return [...uses, ...ofHooks.filter(({ own, ref }) => !uses.some((use) => use.own === own && use.ref === ref))];
}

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
