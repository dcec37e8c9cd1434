import { type ApiError, hasStatus } from "../cluster/api-error.js";
import type { ApiKind } from "../cluster/discovery.js";
import type { ApplyInput } from "../plan/body.js";
import { yieldsToManifest } from "../plan/fields/managers.js";
import { namesOtherVersions } from "../plan/fields/versions.js";
import { KdeployError } from "../resource/errors.js";
import type { KubeObject } from "../resource/object.js";
import type { ResolvedResource } from "../resource/resource.js";

/** One object's server-side apply, as the preview settles it and the run repeats it. */
export interface ApplyRequest {
  api: ApiKind;
  input: ApplyInput;
  /** The managers whose fields may be overruled, besides kubectl's and Pulumi's. */
  overrules: string[] | "all";
}

/** One patch's server-side apply. It has no ApplyInput, so no write of a whole object can take it. */
export interface PatchRequest extends Pick<ApplyRequest, "api" | "overrules"> {
  object: ResolvedResource;
  manager: string;
  /** Of the object that the patch was last applied to. */
  uid?: string;
}

export interface Conflict {
  manager: string;
  field: string;
  /** The manifest does not have the field, and is invalid beside it. */
  leftover?: true;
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
export function checkConflicts(conflicts: Conflict[], { overrules, input }: ApplyRequest, live: KubeObject): void {
  const allowed = (manager: string) =>
    overrules === "all" || yieldsToManifest(manager, live) || [...overrules, ...input.formerManagers].includes(manager);
  const refused = conflicts.filter(({ manager }) => !allowed(manager));
  if (refused.length === 0) return;
  throw new KdeployError(
    refused.map(({ manager, field, leftover }) =>
      leftover
        ? {
            message: `${field} is managed by ${manager}, and the manifest is not valid beside it`,
            hint: "Take their change into the manifest, or remove the field with --force-conflicts.",
          }
        : {
            message: `${field} is managed by ${manager}, which set it to another value`,
            hint: "Take the field out of the manifest, leave it to them with kdeploy.dev/ignore-changes, or overrule them with --force-conflicts.",
          },
    ),
  );
}

/** Throws unless a patch has none of these conflicts. */
export function refuseContested(conflicts: Conflict[]): void {
  if (conflicts.length === 0) return;
  throw new KdeployError(
    conflicts.map(({ manager, field }) => ({
      message: `${field} is managed by ${manager}, which sets it to another value`,
      hint: 'Take the field out of the patch, or overrule them: give the patch the annotation pulumi.com/patchForce: "true".',
    })),
  );
}

/** How the server says that it cannot read an object at a version that an entry of its managedFields names. */
const OTHER_VERSION = /field not declared in schema|expected \w+.*, got|failed to (prune|convert)|convert CR/;

/** The input with which to try again, if an apply failed over the versions in a custom resource's managedFields. */
export function inputForOneVersion(error: unknown, input: ApplyInput, live: KubeObject): ApplyInput | undefined {
  if (input.oneVersion || !hasStatus(error, 500) || error.webhookDown || !namesOtherVersions(live)) return undefined;
  const manifestAtFault = /typed patch object/.test(error.message);
  return OTHER_VERSION.test(error.message) && !manifestAtFault ? { ...input, oneVersion: true } : undefined;
}
