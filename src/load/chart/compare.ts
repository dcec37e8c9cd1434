// An upgrade renders differently from an install, and `lookup` finds more the second time. Neither is a change. So a
// deployed release is first rendered again at the moment of its deployed revision: a replay.
import { deepEqual } from "../../resource/json.js";
import { at, withValue } from "../../resource/path.js";
import type { Resource } from "../../resource/resource.js";
import { markSecret, redact } from "../../resource/secret-marks.js";
import type { Rendering } from "./analysis.js";
import type { ChartContext } from "./context.js";
import { counterpart } from "./deployed.js";
import { differences, isName } from "./differences.js";
import { isHook, objectKey, type Rendered } from "./objects.js";
import { UNREADABLE } from "./reader.js";
import type { Output } from "./renderer.js";

/** Whether an object of another rendering is this one. */
export function isSameObject(object: Rendered, other: Resource): boolean {
  const { manifest, generated, source } = object;
  if (isHook(object) !== isHook(other) || manifest.kind !== other.manifest.kind) return false;
  const randomName = !manifest.metadata.name || generated.some(isName);
  return randomName ? source.file === other.source.file : objectKey(manifest) === objectKey(other.manifest);
}

export function onlyIn(others: Resource[], { objects }: Pick<Rendering, "objects">): Resource[] {
  return others.filter((other) => !objects.some((object) => isSameObject(object, other)));
}

/** The ids of the ordinary objects that another rendering lacks. */
export function missingFrom(others: Resource[], { objects }: Pick<Rendering, "objects">): Set<string> {
  const missing = objects.filter(
    (one) => !one.crd && !isHook(one) && !others.some((other) => isSameObject(one, other)),
  );
  return new Set(missing.map(({ id }) => id));
}

/** Whether two objects are equal but for their generated values and their names, which may be random. */
export function equalButGenerated(
  object: Rendered,
  other: Resource["manifest"],
  alsoHidden = object.generated,
): boolean {
  const bare = (manifest: Resource["manifest"]) =>
    withValue(withValue(redact(manifest, alsoHidden), ["metadata", "name"], ""), ["metadata", "generateName"], "");
  return deepEqual(bare(object.manifest), bare(other));
}

export function rendersAlike(others: Resource[], rendering: Rendering): boolean {
  const own = rendering.objects.filter(({ crd }) => !crd);
  const alike = (object: Rendered) =>
    others.some((other) => isSameObject(object, other) && equalButGenerated(object, other.manifest));
  return own.length === others.length && own.every(alike);
}

/**
 * A replay shows `lookup` the release's own objects as they were. Where an upgrade would take a value from such an
 * object, a value that has since been set in the cluster is no drift.
 */
export function withLookedUpValues(
  { deployed }: ChartContext,
  objects: Rendered[],
  upgrade: Output,
): Promise<Rendered[]> {
  return Promise.all(
    objects.map(async (object) => {
      const twin = upgrade.resources.find((other) => isSameObject(object, other));
      const paths = twin ? differences(object.manifest, twin.manifest) : [];
      const live = paths.length > 0 && !isHook(object) ? await deployed.live(object.manifest) : undefined;
      if (!twin || !live || live === UNREADABLE) return object;
      const followed = paths.filter((path) => {
        const value = at(twin.manifest, ...path);
        return value !== undefined && deepEqual(value, counterpart(object.manifest, path, live));
      });
      const manifest = followed.reduce(
        (result, path) => withValue(result, path, at(twin.manifest, ...path)),
        object.manifest,
      );
      const secret = upgrade.view.secretValues.size > 0 ? followed : [];
      return { ...object, manifest: markSecret(manifest, secret) };
    }),
  );
}
