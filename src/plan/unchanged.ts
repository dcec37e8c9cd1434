import { deepEqual } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt } from "../resource/path.js";
import { isJob } from "../resource/pods.js";
import { redact, withheldIn } from "../resource/secret-marks.js";
import { type ApplyInput, bodyOf, declaredBody } from "./body.js";
import { covers } from "./covers.js";
import { stampOf, takeOwnership } from "./fields.js";

/** Whether a manifest is the recorded one. Where the record has no secret values, those are not compared. */
export function sameManifest(recorded: { manifest: KubeObject } | undefined, manifest: KubeObject): boolean {
  return recorded !== undefined && deepEqual(recorded.manifest, redact(manifest, withheldIn(recorded.manifest)));
}

/** Whether neither the manifest nor the live object has changed since the last apply, so that no dry run is needed. */
export function untouched(
  recorded: { manifest: KubeObject; uid?: string; stamp?: string } | undefined,
  input: ApplyInput,
  live: KubeObject,
): boolean {
  if (!recorded?.stamp || recorded.uid !== live.metadata.uid || recorded.stamp !== stampOf(live)) return false;
  const isApplied = (body: KubeObject) => covers(live, body) && takeOwnership(live, body, input) === live;
  // Most objects hold all that is declared, and then no other writer's value needs weighing.
  return (
    sameManifest(recorded, input.manifest) && (isApplied(declaredBody(input, live)) || isApplied(bodyOf(input, live)))
  );
}

/** A Job that the cluster removes by itself once it has finished. */
export function expires(manifest: KubeObject): boolean {
  return isJob(manifest) && at(manifest, "spec", "ttlSecondsAfterFinished") !== undefined;
}

/** Helm runs a hook again after a failure, whose cause often lies outside the chart. */
export function isFailedHook(live: KubeObject): boolean {
  const failed = jobHas("Failed", live) || (live.kind === "Pod" && at(live, "status", "phase") === "Failed");
  return failed && at(live, "metadata", "annotations", "helm.sh/hook") !== undefined;
}

export function jobHas(condition: "Complete" | "Failed", live: KubeObject): boolean {
  return (
    isJob(live) &&
    objectsAt(live, "status", "conditions").some(({ type, status }) => type === condition && status === "True")
  );
}
