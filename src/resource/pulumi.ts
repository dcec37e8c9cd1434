// The marks that Pulumi leaves on an object. None says which of its stacks the object is in.
import { MANAGED_BY } from "./helm-record.js";
import type { KubeObject } from "./object.js";

/** Pulumi's provider, or Helm's library within it. Under server-side apply, each resource's manager has a suffix of its own. */
export const isPulumi = (manager: string) => /^pulumi-(resource-)?kubernetes/.test(manager);

export const isAutoNamed = ({ metadata }: KubeObject) => metadata.annotations?.["pulumi.com/autonamed"] === "true";

/** Only a client-side apply sets the label. */
export const isByPulumi = (object: KubeObject) =>
  isAutoNamed(object) ||
  object.metadata.labels?.[MANAGED_BY] === "pulumi" ||
  (object.metadata.managedFields?.some(({ manager }) => isPulumi(manager)) ?? false);

/** The key of a stored value which says that a Job has run under Pulumi. It lasts until a run has finished. */
export const ranKey = (jobKey: string) => `ran/${jobKey}`;
