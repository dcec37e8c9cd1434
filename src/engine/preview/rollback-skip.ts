import type { KubeObject } from "../../resource/object.js";
import { at, textAt } from "../../resource/path.js";
import { isJob } from "../../resource/pods.js";
import { tokenOf } from "../../resource/release.js";

/** Why a rollback leaves an object alone: going back must not repeat an old migration on a newer database. */
export function rollbackSkipReason(manifest: KubeObject): string | undefined {
  const events = textAt(manifest, "metadata", "annotations", "helm.sh/hook")?.toLowerCase();
  if (events !== undefined) {
    // A chart's rollback hook runs from its release's record.
    return events.includes("rollback") && !tokenOf(manifest) ? undefined : "a rollback runs no install or upgrade hook";
  }
  // A suspended Job does not run when it is created.
  return isJob(manifest) && at(manifest, "spec", "suspend") !== true
    ? "a rollback does not run a Job again, unless --target names it"
    : undefined;
}
