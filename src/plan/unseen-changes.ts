import { deepEqual } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { type ApplyInput, bodyOf } from "./body.js";
import { unmaskedChanges } from "./diff.js";
import { takeOwnership } from "./fields.js";
import { simulateApply } from "./simulate.js";

/**
 * The fields that applying to `fresh` would change, in a way that applying to `previewed` would not have: somebody's
 * edit since the preview. The status, an autoscaler's count and fields that kdeploy leaves alone are never among them.
 */
export function unseenChanges(input: ApplyInput, previewed: KubeObject, fresh: KubeObject): string[] {
  if (
    previewed.metadata.resourceVersion === fresh.metadata.resourceVersion ||
    previewed.apiVersion !== fresh.apiVersion
  )
    return [];
  const changesTo = (live: KubeObject) => {
    const body = bodyOf(input, live);
    const next = simulateApply(takeOwnership(live, body, input), body);
    return unmaskedChanges(live, next);
  };
  const shown = changesTo(previewed);
  return changesTo(fresh)
    .filter((change) => !shown.some((other) => deepEqual(other, change)))
    .map(({ path }) => path);
}
