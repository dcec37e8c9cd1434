import type { KubeObject } from "../resource/object.js";
import type { ResourceOptions } from "../resource/options.js";
import { annotatedOptions } from "../resource/resolve.js";
import { holds, ownEntry } from "./fields.js";

export type Guards = Pick<ResourceOptions, "protect" | "retainOnDelete">;

function annotatedGuards(live: KubeObject, counts: (name: string, value: string) => boolean): Guards {
  const annotations = Object.fromEntries(
    Object.entries(live.metadata.annotations ?? {}).filter(
      ([name, value]) => /\/(protect|retain|resource-policy)$/.test(name) && counts(name, value),
    ),
  );
  return annotatedOptions({
    manifest: { ...live, metadata: { ...live.metadata, annotations } },
    source: { file: "the live object" },
  });
}

export function isProtectedLive(live: KubeObject): boolean {
  return annotatedGuards(live, (_, value) => /^(true|false)$/i.test(value.trim())).protect === true;
}

/** The guards that a live object has gained since it was as `known`. */
export function addedGuards(live: KubeObject, known: KubeObject): Guards {
  return annotatedGuards(live, (name, value) => known.metadata.annotations?.[name] !== value);
}

/** For an object that leaves the stack, a guard counts whether it was recorded or has been put on it since. */
export function guardsOf(recorded: { manifest: KubeObject; options?: ResourceOptions }, live: KubeObject): Guards {
  // An annotation that was applied is in the recorded options already, where an override may have turned it off.
  const added = addedGuards(live, recorded.manifest);
  return {
    protect: recorded.options?.protect || added.protect,
    retainOnDelete: recorded.options?.retainOnDelete || added.retainOnDelete,
  };
}

/** Whether the live object has a `protect` that neither this manifest nor an earlier one gave it. */
export function protectedByHand(live: KubeObject, manifest: KubeObject): boolean {
  const byHand = (name: string, value: string) =>
    manifest.metadata.annotations?.[name] !== value && !holds(ownEntry(live), ["metadata", "annotations", name]);
  return annotatedGuards(live, byHand).protect === true;
}
