import type { KubeObject } from "../../resource/object.js";
import type { ResourceOptions } from "../../resource/options.js";
import type { FieldPath } from "./field-set.js";
import type { AppliedPatch } from "./patches.js";

/** What, besides the live object, decides which fields kdeploy sends and which it takes from other managers. */
export interface FieldsInput {
  manifest: KubeObject;
  /** Managers, besides kubectl's and Pulumi's, whose fields move to kdeploy. */
  formerManagers: string[];
  /** Set if the fields of a Rollout's or a Canary's controller return to the manifest: the keys of those that still exist. */
  takesBack?: string[];
  /** The manifest that was applied last. Two, if a write may or may not have happened; none, if it is not known. */
  previous?: KubeObject[];
  /** The stack's own patches of the object. */
  patches?: AppliedPatch[];
  options?: Pick<ResourceOptions, "ignoreChanges">;
  /** --force-conflicts, which also removes the fields that people have added. */
  force?: boolean;
  /** A custom resource's schema. It is only looked up for a manifest that has a `null`, or that restarts for config. */
  schema?: unknown;
  /** Live fields that cannot stand beside the manifest's, and are removed whoever holds them. */
  leftovers?: FieldPath[];
  /** Fields that another manager holds at the value which admission makes of the manifest's. kdeploy takes them. */
  uncontested?: FieldPath[];
  /** Send back what admission made of the manifest's unchanged values, because they cannot change any more. */
  keepsAdmitted?: boolean;
  /** The server cannot read the object at a version that its managedFields name, so every entry moves to this one. */
  oneVersion?: boolean;
  /** The StorageClass that a claim which names none would get. It is only looked up when a claim drops its class. */
  defaultClass?: string;
}
