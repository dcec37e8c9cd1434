import { type ApiError, hasStatus } from "../cluster/api-error.js";
import type { Cluster, Written } from "../cluster/cluster.js";
import type { ApiKind } from "../cluster/discovery.js";
import { type ApplyInput, bodyOf } from "../plan/body.js";
import { yieldsToManifest } from "../plan/fields.js";
import { KdeployError } from "../resource/errors.js";
import type { KubeObject } from "../resource/object.js";

/** One object's server-side apply, as the preview settles it and the run repeats it. */
export interface ApplyRequest {
  api: ApiKind;
  input: ApplyInput;
  /** The managers whose fields may be overruled, besides kubectl's and Pulumi's. */
  overrules: string[] | "all";
}

export interface Conflict {
  manager: string;
  field: string;
}

export function conflictsOf(error: ApiError): Conflict[] {
  return error.causes
    .filter(({ reason }) => reason === "FieldManagerConflict")
    .map(({ field, message }) => ({
      manager: /conflict with "([^"]*)"/.exec(message)?.[1] ?? message,
      field: field.replace(/^\./, ""),
    }));
}

/** Throws unless each of these conflicts may be overruled. */
export function checkConflicts(conflicts: Conflict[], { overrules, input }: ApplyRequest): void {
  const allowed = (manager: string) =>
    overrules === "all" || yieldsToManifest(manager) || [...overrules, ...input.formerManagers].includes(manager);
  const refused = conflicts.filter(({ manager }) => !allowed(manager));
  if (refused.length === 0) return;
  throw new KdeployError(
    refused.map(({ manager, field }) => ({
      message: `${field} is managed by ${manager}, which set it to another value`,
      hint: "Take the field out of the manifest, leave it to them with kdeploy.dev/ignore-changes, or overrule them with --force-conflicts.",
    })),
  );
}

/** Applies without force, and again with it if only conflicts that may be overruled stand in the way. */
export async function dryRunApply(
  cluster: Cluster,
  request: ApplyRequest,
  live: KubeObject,
): Promise<Written & { conflicts: Conflict[] }> {
  const body = bodyOf(request.input, live);
  try {
    return { ...(await cluster.apply(request.api, body, { dryRun: true })), conflicts: [] };
  } catch (error) {
    const conflicts = hasStatus(error, 409) ? conflictsOf(error) : [];
    if (conflicts.length === 0) throw error;
    checkConflicts(conflicts, request);
    return { ...(await cluster.apply(request.api, body, { dryRun: true, force: true })), conflicts };
  }
}
