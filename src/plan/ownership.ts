import { RELEASE_NAME, RELEASE_NAMESPACE, releaseOf } from "../resource/helm-record.js";
import { PART_OF, STACK_ANNOTATION } from "../resource/normalize.js";
import type { KubeObject } from "../resource/object.js";
import { isPulumi } from "../resource/pulumi.js";
import { holds, ownEntry } from "./fields/managers.js";

/** How a stack marks its members. */
export interface Membership {
  /** The ApplySet's id: the value of the part-of label. */
  id: string;
  /** `namespace/stack`. */
  name: string;
  /** `namespace/name` of the object's Helm release in this stack. */
  release?: string;
}

export interface Owner {
  description: string;
  /** The field managers that it writes as. */
  managers: string[];
  /** `namespace/stack`, if it is a stack. */
  stack?: string;
  /** The id of an ApplySet that another tool keeps. */
  applySet?: string;
}

/** Not merely labelled: a Service's Endpoints, for one, inherit the label. */
export function isMember(live: KubeObject, { id }: Membership): boolean {
  return live.metadata.labels?.[PART_OF] === id && ownEntry(live) !== undefined;
}

/** The other stack, ApplySet or Helm release that an object belongs to. */
export function otherOwner(live: KubeObject, { id, release: own }: Membership): Owner | undefined {
  const { labels = {}, annotations = {} } = live.metadata;
  if (labels[PART_OF] === id) {
    // Helm leaves the stack's label on what it takes over.
    const byHelm = live.metadata.managedFields?.some(
      (entry) => entry.manager === "helm" && holds(entry, ["metadata", "annotations", RELEASE_NAME]),
    );
    if (!byHelm) return undefined;
  } else if (labels[PART_OF]) {
    const [namespace, stack] = annotations[STACK_ANNOTATION]?.split("/") ?? [];
    return {
      description: stack ? `stack ${stack} in namespace ${namespace}` : `ApplySet ${labels[PART_OF]}`,
      managers: [],
      stack: stack && `${namespace}/${stack}`,
      applySet: stack ? undefined : labels[PART_OF],
    };
  }
  const release = annotations[RELEASE_NAME];
  // What a release of this name has retained is the release's again.
  if (!release || (releaseOf(live) === own && !labels[PART_OF] && ownEntry(live))) return undefined;
  return {
    description: `Helm release ${release} in namespace ${annotations[RELEASE_NAMESPACE]}`,
    managers: ["helm"],
  };
}

/** The other owner that an object has gained since it was as `previewed`. */
export function newOwner(live: KubeObject, previewed: KubeObject, membership: Membership): Owner | undefined {
  const owner = otherOwner(live, membership);
  return owner?.description === otherOwner(previewed, membership)?.description ? undefined : owner;
}

/** Who wrote an object that nobody owns. */
export function lastWriter(live: KubeObject): string | undefined {
  const managers = (live.metadata.managedFields ?? [])
    .filter((entry) => !entry.subresource && entry !== ownEntry(live))
    .map((entry) => entry.manager);
  if (managers.some(isPulumi)) return "Pulumi";
  return managers.some((manager) => manager.startsWith("kubectl")) ? "kubectl" : managers[0];
}

/**
 * Whether an object of the state is a copy of what the stack applied, as from a backup. Only the state can tell: a copy
 * under another name has the same marks.
 */
export function isRestored(live: KubeObject, recorded: object | undefined, { id, name }: Membership): boolean {
  const { labels, annotations } = live.metadata;
  return recorded !== undefined && labels?.[PART_OF] === id && annotations?.[STACK_ANNOTATION] === name;
}
