import { ignoring } from "../../cluster/api-error.js";
import type { Discovery } from "../../cluster/discovery.js";
import type { Graph } from "../../graph/graph.js";
import type { GeneratedValue } from "../../resource/generated.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { Entry, StateDocument } from "../../state/document.js";
import type { Checkout } from "../../state/origin.js";
import type { LiveObjects } from "../live-objects.js";
import type { PlanOptions, Session } from "../session.js";

/** What every stage of one preview may read. */
export interface PlanContext {
  session: Session;
  options: PlanOptions;
  objects: ResolvedResource[];
  generated: GeneratedValue[];
  checkout: Checkout;
  /** The keys that `--target` names. */
  targeted: Set<string>;
  /** What the stack holds, by its state or by its label, and the input no longer has. */
  pruneCandidates: Map<string, Entry>;
  document: StateDocument;
  discovery: Discovery;
  liveObjects: LiveObjects;
  graph: Graph;
  namespaceMissing: boolean;
  /** The recorded objects have all gone, so a Job that completed for them has not run for the new ones. */
  vanished: boolean;
  list: ListKind;
}

/** All objects of a kind, such as `Deployment.apps`, in a namespace. Undefined if the account may not list them. */
export type ListKind = (groupKind: string, namespace: string) => Promise<KubeObject[] | undefined>;

/** Lists each kind and namespace once, however many stages ask. */
export function cachedLister({ cluster }: Session, discovery: Discovery): ListKind {
  const lists = new Map<string, Promise<KubeObject[] | undefined>>();
  return async (groupKind, namespace) => {
    const [kind = "", ...group] = groupKind.split(".");
    const api = discovery.preferred(group.join("."), kind);
    if (!api) return [];
    const key = `${groupKind} ${namespace}`;
    if (!lists.has(key))
      lists.set(
        key,
        cluster.list(api, { namespace }).then(({ items }) => items, ignoring(403)),
      );
    return lists.get(key);
  };
}
