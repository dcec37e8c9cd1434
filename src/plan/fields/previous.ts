import { isObject, parseJson } from "../../resource/json.js";
import { LAST_APPLIED, normalize, PART_OF } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { ownEntry } from "./managers.js";

/** What the state holds of an object. */
export interface Recorded {
  manifest: KubeObject;
  uid?: string;
  /** Absent: a write of `manifest` may have been under way. */
  stamp?: string;
  /** Without a stamp: the manifest that was last known to be applied. */
  applied?: KubeObject;
  partial?: true;
}

function lastAppliedByKubectl(live: KubeObject): KubeObject[] {
  try {
    const manifest = parseJson(live.metadata.annotations?.[LAST_APPLIED] ?? "null");
    const whole = isObject(manifest) && typeof manifest.apiVersion === "string" && isObject(manifest.metadata);
    return whole ? [normalize(manifest as KubeObject).manifest] : [];
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

/** The manifests that a live object may last have been applied from. */
export function previousManifests(entry: Recorded | undefined, live: KubeObject): KubeObject[] {
  if (!ownEntry(live) && entry?.uid !== live.metadata.uid && !(entry && live.metadata.labels?.[PART_OF]))
    return lastAppliedByKubectl(live);
  if (!entry || entry.partial) return [];
  if (entry.stamp) return [entry.manifest];
  return entry.applied ? [entry.applied, entry.manifest] : [];
}
