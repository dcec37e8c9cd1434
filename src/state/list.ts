import { hasStatus, ignoring } from "../cluster/api-error.js";
import type { Cluster } from "../cluster/cluster.js";
import { CONFIG_MAPS } from "../cluster/core-kinds.js";
import type { StackSummary } from "./document.js";
import { readOutline, summaryOf } from "./inventory.js";
import { STATE_OF } from "./secret-blobs.js";

/** The namespaces that hold a stack of this name. None, if the account may not look. */
export async function namespacesWithStack(cluster: Cluster, name: string): Promise<string[]> {
  const query = { labelSelector: `${STATE_OF}=${name}`, metadataOnly: true };
  const listed = await cluster.list(CONFIG_MAPS, query).catch(ignoring(403));
  const lasting = listed?.items.filter(({ metadata }) => !metadata.deletionTimestamp) ?? [];
  return [...new Set(lasting.map(({ metadata }) => metadata.namespace ?? ""))].sort();
}

/** The stacks in one namespace; with none given, in all, or in the context's if the account may not look further. */
export async function listStacks(cluster: Cluster, namespace?: string): Promise<StackSummary[]> {
  try {
    const { items } = await cluster.list(CONFIG_MAPS, { namespace, labelSelector: STATE_OF });
    return items.map((item) => ({ ...summaryOf(readOutline(item)), namespace: item.metadata.namespace ?? "" }));
  } catch (error) {
    if (namespace || !hasStatus(error, 403)) throw error;
    return listStacks(cluster, cluster.namespace);
  }
}
