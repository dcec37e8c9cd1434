// A patch owns some fields of an object, its target, and applies them under a field manager of its own. Its `id` and its
// manifest name the target. Its key does not: the patch "extra" of ConfigMap/dns is `ConfigMapPatch/dns:extra`, in a
// preview and as a REF. Patches are kept apart from a stack's objects, in the input, the plan and the state, so that
// nothing which creates, adopts, replaces or deletes an object is ever given one.

import { createHash } from "node:crypto";
import { optionText } from "./annotations.js";
import { KdeployError } from "./errors.js";
import { identityOf, keyOf } from "./identity.js";
import type { KubeObject } from "./object.js";

export const MANAGER_ANNOTATION = "pulumi.com/patchFieldManager";

/** The server's limit for the name of a field manager. */
const MAX_MANAGER = 128;

export const targetKey = ({ manifest }: { manifest: KubeObject }) => keyOf(identityOf(manifest));

/**
 * The key and the field manager of the patch that a program calls `name`. One manager is one patch, so a renamed patch
 * is a new one, and the old one leaves. `stack` is `namespace/stack`.
 */
export function patchIdentity(manifest: KubeObject, name: string, stack: string) {
  const id = identityOf(manifest);
  const chosen = optionText(manifest, MANAGER_ANNOTATION);
  if (chosen === "kdeploy" || (chosen && (chosen.length > MAX_MANAGER || /\p{C}/u.test(chosen)))) {
    throw new KdeployError({
      message: `${MANAGER_ANNOTATION} cannot be "${chosen}"`,
      hint: `Give at most ${MAX_MANAGER} printable characters, and not "kdeploy", which is the manager of whole objects.`,
    });
  }
  const suffix = chosen ? `@${chosen}` : name === id.name ? "" : `:${name}`;
  const full = `kdeploy/${stack}/${name}`;
  const plain = full.replace(/[^\w./:-]/g, "_");
  const hash = createHash("sha256").update(full).digest("hex").slice(0, 8);
  const own = plain === full && full.length <= MAX_MANAGER ? full : `${plain.slice(0, MAX_MANAGER - 9)}-${hash}`;
  return {
    key: keyOf({ ...id, kind: `${id.kind}Patch`, name: id.name + suffix.replaceAll("/", "%2F") }),
    patchManager: chosen || own,
  };
}
