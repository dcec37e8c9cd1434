import { ignoring } from "../../cluster/api-error.js";
import type { ClusterView } from "../../cluster/cluster.js";
import { CONFIG_MAPS, SECRETS } from "../../cluster/core-kinds.js";
import type { Owner } from "../../plan/ownership.js";
import { identityOf, refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";

/** Another tool's ApplySet shows on its members only as a hash, so this looks for its parent nearby. */
export async function nameOwner(cluster: ClusterView, owner: Owner, member: KubeObject, home: string): Promise<string> {
  const query = {
    namespace: member.metadata.namespace ?? home,
    labelSelector: `applyset.kubernetes.io/id=${owner.applySet}`,
    metadataOnly: true,
  };
  for (const api of owner.applySet ? [SECRETS, CONFIG_MAPS] : []) {
    const parent = (await cluster.list(api, query).catch(ignoring(403)))?.items[0];
    if (parent) return `ApplySet ${refOf(identityOf(parent))}`;
  }
  return owner.description;
}
