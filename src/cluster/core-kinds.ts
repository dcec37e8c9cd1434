import type { ApiKind } from "./discovery.js";

// Kinds that every cluster serves, so that using them need not wait for discovery.

const kind = (apiVersion: string, kind: string, namespaced = true): ApiKind => ({
  apiVersion,
  kind,
  plural: `${kind.toLowerCase()}s`,
  namespaced,
});

export const NAMESPACES = kind("v1", "Namespace", false);
export const CONFIG_MAPS = kind("v1", "ConfigMap");
export const SECRETS = kind("v1", "Secret");
export const PODS = kind("v1", "Pod");
export const REPLICA_SETS = kind("apps/v1", "ReplicaSet");
export const LEASES = kind("coordination.k8s.io/v1", "Lease");
export const CRDS = kind("apiextensions.k8s.io/v1", "CustomResourceDefinition", false);
