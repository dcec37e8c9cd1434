// A run that finds no state must not take a stack for absent that is only somewhere else.

import { ignoring } from "../cluster/api-error.js";
import { CONFIG_MAPS } from "../cluster/core-kinds.js";
import { firstFew } from "../engine/checks/check.js";
import { selectorOf } from "../engine/live-objects.js";
import { membershipOf } from "../engine/session.js";
import { isMember } from "../plan/ownership.js";
import { RefusedError } from "../resource/errors.js";
import { identityOf, refOf } from "../resource/identity.js";
import { inventoryName } from "../state/inventory.js";
import { namespacesWithStack } from "../state/list.js";
import type { Snapshot } from "../state/state.js";
import type { Target } from "./target.js";
import { notDeployed } from "./target.js";

/**
 * With no namespace named, `up` makes no second copy of a stack. A context that has a namespace of its own names that
 * one, as where each developer has a copy. Only this folder's state file then speaks against it.
 */
export async function refuseSecondCopy(
  { selection, cluster }: Target,
  { document, elsewhere }: Snapshot,
): Promise<void> {
  const { namespace, mode, stack } = selection;
  if (namespace || document.serial > 0) return;
  const name = inventoryName(stack.name);
  // The file outlives a destroy from another folder.
  const isThere = async (namespace: string) =>
    mode === "file" || (await cluster.get(CONFIG_MAPS, { namespace, name }).catch(ignoring(403))) !== undefined;
  const searches = stack.named && mode === "cluster" && !cluster.contextHasNamespace;
  const [first] =
    elsewhere && (await isThere(elsewhere))
      ? [elsewhere]
      : searches
        ? await namespacesWithStack(cluster, stack.name)
        : [];
  if (!first) return;
  throw new RefusedError({
    message: `stack ${stack.name} is in namespace ${first}, and this run would make a second copy in ${document.namespace}`,
    hint: `To update that stack, add -n ${first}. To make the copy, add -n ${document.namespace}.`,
  });
}

/** A clean-up that forgot its `-n`, or that lacks the file of `--state file`, must not pass while the stack goes on running. */
export async function refuseIfRunning(target: Target, { document }: Snapshot) {
  const { cluster } = target;
  const { namespace, mode, stack } = target.selection;
  // A destroy that was stopped at its very end has left its lock here, or has done this cluster and not yet the next.
  const isNamed = namespace || (target.context !== undefined && cluster.contextHasNamespace);
  const searches = !isNamed && mode === "cluster" && !(await target.state.lock.lastRun().catch(ignoring(403)));
  const [first, ...others] = searches ? await namespacesWithStack(cluster, stack.name) : [];
  if (first)
    throw notDeployed(
      document,
      `It is in namespace ${firstFew([first, ...others])}. To destroy it there, add -n ${first}.`,
    );

  const { kinds } = await cluster.discovery();
  const query = { namespace: document.namespace, labelSelector: selectorOf(target), metadataOnly: true };
  const lists = kinds
    .filter(({ verbs }) => verbs.includes("list") && verbs.includes("patch"))
    .map((api) => cluster.list(api, query).catch(ignoring(403, 404, 405, 503)));
  const member = (await Promise.all(lists))
    .flatMap((list) => list?.items ?? [])
    .find((live) => isMember(live, membershipOf(target)) && !live.metadata.deletionTimestamp);
  if (!member) return;
  throw new RefusedError({
    message: `there is no state of stack ${stack.name} here, but ${refOf(identityOf(member))} belongs to it`,
    hint: "Run this in the folder that has its state file. Or run `up` with its input first, which records its objects again.",
  });
}
