import type { Cluster } from "../cluster/cluster.js";
import type { ApiKind, Discovery } from "../cluster/discovery.js";
import { KdeployError } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";
import { groupOf } from "../resource/identity.js";
import type { LiveKinds, meta } from "../sdk/kubernetes/generated/live.js";

export type { LiveKinds };

/** An object of a kind whose type was not given. */
export interface CustomObject {
  apiVersion: string;
  kind: string;
  metadata: meta.v1.ObjectMeta;
  [field: string]: unknown;
}

/** Any apiVersion but a built-in one, so that a misspelt built-in kind does not pass for a custom resource. */
export type CustomVersion<V> = V extends keyof LiveKinds ? never : V;

function unknownKind(discovery: Discovery, apiVersion: string, kind: string): KdeployError {
  if (discovery.broken.includes(apiVersion)) return new KdeployError(`the server behind ${apiVersion} does not answer`);
  const { kinds } = discovery;
  const name = nearest(kind, new Set(kinds.map((api) => api.kind)));
  const meant =
    discovery.preferred(groupOf(apiVersion), kind) ??
    kinds.find((api) => api.plural === kind.toLowerCase()) ??
    kinds.find((api) => api.kind === name);
  return new KdeployError({
    message: `this cluster has no kind ${kind} in ${apiVersion}`,
    hint: meant ? `Did you mean "${meant.apiVersion}", "${meant.kind}"?` : "See its kinds with: kubectl api-resources",
  });
}

/** Asks again before giving up, since a CRD may have come while the program ran. */
export async function findKind(cluster: Cluster, apiVersion: string, kind: string): Promise<ApiKind> {
  const earlier = await cluster.discovery().catch(() => undefined);
  const discovery = earlier?.find(apiVersion, kind) ? earlier : await cluster.discovery({ refresh: true });
  const api = discovery.find(apiVersion, kind);
  if (!api) throw unknownKind(discovery, apiVersion, kind);
  if (!api.verbs.includes("list")) throw new KdeployError(`${kind} cannot be listed`);
  return api;
}
