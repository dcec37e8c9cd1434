import { ignoring } from "../../cluster/api-error.js";
import type { Discovery } from "../../cluster/discovery.js";
import type { Graph } from "../../graph/graph.js";
import type { GeneratedValue } from "../../resource/generated.js";
import type { HelmRevision } from "../../resource/helm-record.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { Entry, StateDocument } from "../../state/document.js";
import type { Checkout } from "../../state/origin.js";
import type { Snapshot } from "../../state/state.js";
import type { LiveObjects } from "../live-objects.js";
import { withChangedFirst } from "../peers.js";
import type { Desired, Request } from "../request.js";
import type { Scope } from "../scope.js";
import type { StackView } from "../session.js";

/** What every stage of one preview may read: data, and a view of the cluster that cannot write. */
export interface PlanContext extends StackView {
  request: Request;
  scope: Scope;
  desired: Desired;
  snapshot: Snapshot;
  objects: ResolvedResource[];
  patches: ResolvedResource[];
  generated: GeneratedValue[];
  checkout: Checkout;
  /** The keys that `--target` names. */
  targeted: Set<string>;
  /** The keys of the objects that the input renders to files. */
  rendered: Set<string>;
  /** What the stack holds, by its state or by its label, and the input no longer has. */
  pruneCandidates: Map<string, Entry>;
  /** The patches that the state has, and the input no longer has. */
  patchCandidates: Map<string, Entry>;
  document: StateDocument;
  discovery: Discovery;
  liveObjects: LiveObjects;
  graph: Graph;
  /** The stack's own namespace does not exist. */
  namespaceMissing: boolean;
  /** The recorded objects have all gone, so a Job that completed for them has not run for the new ones. */
  vanished: boolean;
  /** By the key of a release's record, Helm's revisions. Undefined where the account may not list them. */
  helmRevisions: Map<string, HelmRevision[] | undefined>;
  list: ListKind;
}

/** What it takes to tell who decides a field. `stack status` has this much too, and no plan. */
export type FieldsContext = Pick<
  PlanContext,
  "cluster" | "list" | "objects" | "liveObjects" | "scope" | "targeted" | "pruneCandidates"
> & { request: Pick<Request, "takeOver" | "forceConflicts"> };

/** All objects of a kind, such as `Deployment.apps`, in a namespace. Undefined if the account may not list them. */
export type ListKind = (groupKind: string, namespace: string) => Promise<KubeObject[] | undefined>;

/** Lists each kind and namespace once, however many stages ask. */
export function cachedLister({ cluster, peers }: Pick<StackView, "cluster" | "peers">, discovery: Discovery): ListKind {
  const lists = new Map<string, Promise<KubeObject[] | undefined>>();
  return async (groupKind, namespace) => {
    const [kind = "", ...group] = groupKind.split(".");
    const api = discovery.preferred(group.join("."), kind);
    if (!api) return [];
    const key = `${groupKind} ${namespace}`;
    if (!lists.has(key))
      lists.set(
        key,
        cluster
          .list(api, { namespace })
          .then(({ items }) => withChangedFirst(peers, items, groupKind, namespace), ignoring(403, 404)),
      );
    return lists.get(key);
  };
}
