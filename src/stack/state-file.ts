// Which file under `.kdeploy/` is a cluster's. A stack that gains or loses clusters keeps the files that it has.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ignoring } from "../cluster/api-error.js";
import type { Cluster } from "../cluster/cluster.js";
import { NAMESPACES } from "../cluster/core-kinds.js";
import type { StateDocument } from "../state/document.js";
import { FileStore } from "../state/file-store.js";
import type { Selection } from "./selection.js";

/** The context whose own file holds the state, or undefined for the stack's plain file. */
export async function stateFileContext(
  { stack, filePerContext }: Selection,
  cluster: Cluster,
  namespace = cluster.namespace,
): Promise<string | undefined> {
  const read = (context?: string) => new FileStore(stack.dir, stack.name, namespace, context).read();
  if (read(cluster.context)) return cluster.context;
  if (!filePerContext) return undefined;
  const owner = read()?.cluster;
  const system = owner && (await cluster.get(NAMESPACES, { name: "kube-system" }).catch(ignoring(403)));
  return system && system.metadata.uid === owner ? undefined : cluster.context;
}

/** The state file, where no cluster can be asked. */
export function readStateFile({ stack, namespace, connection, filePerContext }: Selection): StateDocument | undefined {
  const read = (context?: string) => new FileStore(stack.dir, stack.name, namespace, context).read();
  const own = connection.context === undefined ? undefined : read(connection.context);
  return own ?? (filePerContext ? undefined : read());
}

export function stateFilesOf(dir: string): { document: StateDocument; context?: string }[] {
  const folder = join(dir, ".kdeploy");
  const contexts = (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const encoded = /^context=(.+)\.d$/.exec(name)?.[1];
    return encoded ? decodeURIComponent(encoded) : [];
  });
  return [undefined, ...contexts].flatMap((context) =>
    FileStore.list(dir, context).map((document) => ({ document, context })),
  );
}
