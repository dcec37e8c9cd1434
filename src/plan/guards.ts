// The options that decide whether an object may be deleted. They count in its manifest, and on the live object too.
import { annotatedOptions, optionText } from "../resource/annotations.js";
import { identityOf, matchesRef, parseRef } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { mergeOptions, OPTION_ANNOTATIONS, type Override, type ResourceOptions } from "../resource/options.js";
import { markedRelease } from "../resource/release.js";
import { holds, ownEntry } from "./fields.js";

export type Guards = Pick<ResourceOptions, "protect" | "retainOnDelete" | "disposable">;

/** Those of kdeploy, and the keep marks of other tools. */
const GUARD_ANNOTATIONS = [...OPTION_ANNOTATIONS.keys()].filter((name) =>
  /^kdeploy\.dev\/(protect|retain|disposable)$|^(?!kdeploy\.dev|pulumi\.com|config\.kubernetes\.io)/.test(name),
);

function annotatedGuards(live: KubeObject, counts: (name: string, value: string) => boolean): Guards {
  const annotations = Object.fromEntries(
    GUARD_ANNOTATIONS.flatMap((name) => {
      const value = optionText(live, name);
      return value !== undefined && counts(name, value) ? [[name, value]] : [];
    }),
  );
  return annotatedOptions({
    manifest: { ...live, metadata: { ...live.metadata, labels: undefined, annotations } },
    source: { file: "the live object" },
  });
}

export function isProtectedLive(live: KubeObject): boolean {
  return annotatedGuards(live, (_, value) => /^(true|false)$/i.test(value)).protect === true;
}

/** The guards that a live object has gained since it was as `known`. */
export function addedGuards(live: KubeObject, known: KubeObject): Guards {
  return annotatedGuards(live, (name, value) => optionText(known, name) !== value);
}

/** For an object that leaves the stack, a guard counts whether it was recorded or has been put on it since. */
export function guardsOf(recorded: { manifest: KubeObject; options?: ResourceOptions }, live?: KubeObject): Guards {
  // The recorded options come last, since an override may have turned an annotation off.
  const applied = mergeOptions(
    annotatedGuards(recorded.manifest, () => true),
    recorded.options,
  );
  const added = live ? addedGuards(live, recorded.manifest) : {};
  return {
    protect: applied.protect || added.protect,
    retainOnDelete: applied.retainOnDelete || added.retainOnDelete,
    disposable: added.disposable ?? applied.disposable,
  };
}

/** The recorded options of an object that has left the input, under today's overrides. No override lifts `protect` or `retain`. */
export function overriddenGuards(
  { manifest, options }: { manifest: KubeObject; options?: ResourceOptions },
  overrides: Override[],
): ResourceOptions | undefined {
  return overrides
    .filter(({ match }) => matchesRef(parseRef(match), identityOf(manifest), markedRelease(options)))
    .reduce(
      (merged, { options: { protect, retainOnDelete, disposable } }) =>
        mergeOptions(merged ?? {}, {
          protect: protect || undefined,
          retainOnDelete: retainOnDelete || undefined,
          disposable,
        }),
      options,
    );
}

/** The guards of a live object that neither this manifest nor an earlier one gave it. */
export function guardsByHand(live: KubeObject, manifest: KubeObject): Guards {
  const byHand = (name: string, value: string) =>
    optionText(manifest, name) !== value && !holds(ownEntry(live), ["metadata", "annotations", name]);
  return annotatedGuards(live, byHand);
}
