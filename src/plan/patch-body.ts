import type { KubeObject } from "../resource/object.js";
import { MANAGER_ANNOTATION } from "../resource/patch.js";
import { at, withValue } from "../resource/path.js";
import type { ResolvedResource } from "../resource/resource.js";
import { withIgnoredValues } from "./body.js";
import { heldBy, seenBy, withOnly } from "./fields/patches.js";
import { simulateApply } from "./simulate.js";

/** A patch's manifest without the name of its manager, over which two patches of one object would conflict. */
export function declaredFields(manifest: KubeObject): KubeObject {
  if (at(manifest.metadata.annotations, MANAGER_ANNOTATION) === undefined) return manifest;
  const { [MANAGER_ANNOTATION]: _, ...others } = manifest.metadata.annotations ?? {};
  return withValue(manifest, ["metadata", "annotations"], Object.keys(others).length > 0 ? others : undefined);
}

/**
 * What is sent for a patch. The UID keeps the apply from creating an object. Once the patch has been applied to `uid`,
 * `ignoreChanges` keeps what it holds as it is, and claims nothing that others hold.
 */
export function patchBody(
  { object, manager, uid }: { object: Pick<ResolvedResource, "manifest" | "options">; manager: string; uid?: string },
  live: KubeObject,
): KubeObject {
  const declared = declaredFields(object.manifest);
  const held = heldBy(manager, live);
  const isApplied = held.length > 0 || uid === live.metadata.uid;
  const body = isApplied ? withIgnoredValues(declared, withOnly(live, held), object.options) : declared;
  return withValue(body, ["metadata", "uid"], live.metadata.uid);
}

/** The apply of a patch, done locally. */
export function simulatePatch(live: KubeObject, manager: string, body: KubeObject, previous?: KubeObject[]) {
  return seenBy(manager, simulateApply(seenBy(manager, live), body, { previous }));
}
