import { isObject, type JsonObject } from "./json.js";

export interface ManagedFields {
  manager: string;
  operation: "Apply" | "Update";
  apiVersion?: string;
  time?: string;
  subresource?: string;
  fieldsType?: string;
  fieldsV1?: JsonObject;
}

export interface ObjectMeta {
  name: string;
  generateName?: string;
  namespace?: string;
  uid?: string;
  resourceVersion?: string;
  generation?: number;
  creationTimestamp?: string;
  deletionTimestamp?: string;
  labels?: Record<string, string>;
  annotations?: Record<string, string>;
  finalizers?: string[];
  ownerReferences?: { apiVersion: string; kind: string; name: string; uid: string; controller?: boolean }[];
  managedFields?: ManagedFields[];
}

/** A manifest or a live object, as plain JSON. Treat it as immutable: parts of it are shared. */
export interface KubeObject {
  apiVersion: string;
  kind: string;
  metadata: ObjectMeta;
  [field: string]: unknown;
}

/** Stands for a value that only the apply can give. */
export const UNKNOWN = "kdeploy-unknown-7b0e4f2a";

/** How UNKNOWN is shown. */
export const KNOWN_LATER = "(known after apply)";

/** A template or a program may have put an unknown config value inside a longer text. */
export function hasUnknown(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasUnknown);
  return isObject(value) ? Object.values(value).some(hasUnknown) : typeof value === "string" && value.includes(UNKNOWN);
}
