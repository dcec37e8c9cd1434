// What one stack's preview knows of the other projects of its run, as far as they are in the same cluster.
//
// A preview has two halves. First it decides on its own input, for which it needs the first half of each project that
// it needs. Then it decides what to prune, for which it needs the first half of all projects: an object that has moved
// to another project is not deleted.

import type { Step } from "../plan/plan.js";
import { groupKind } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import type { Observed, OutputValue, ResolvedResource } from "../resource/resource.js";
import type { Entry } from "../state/document.js";
import type { StateAddress } from "../state/state.js";

/** What other projects read of the decision on an object. */
export interface PeerDecision {
  object: ResolvedResource;
  outline: Pick<Step, "action" | "changes">;
  live?: KubeObject;
  next?: KubeObject;
  predicted: Observed;
  leftAlone?: boolean;
}

/** The first half of a preview. */
export interface Outlook {
  decisions: PeerDecision[];
  /** The keys of the records of the input's releases. */
  releases: string[];
  /** The keys of the objects that have left the input. */
  leaving: string[];
  /** An output that only the apply can give is UNKNOWN. */
  outputs: Record<string, OutputValue>;
}

/** The project whose input has an object. It does not write one that is `leftAlone`. */
export interface NextOwner {
  project: string;
  leftAlone?: boolean;
}

/** By the key of an object, or of a release's record: the other project whose input has it. */
export type Owners = Pick<ReadonlyMap<string, NextOwner>, "get" | "has">;

export interface Peers {
  /** Each as `namespace/stack`. */
  stacks: ReadonlySet<string>;
  /** By key, the objects that the needed projects are yet to create or change. */
  changedFirst: ReadonlyMap<string, PeerDecision>;
  /** The plans of the stacks that are destroyed before this one. */
  destroyedFirst: {
    address: StateAddress;
    removals: { key: string; entry: Entry; live?: KubeObject; step?: Step }[];
  }[];
  /** Tells the first half. Resolves once all have told theirs. */
  meet(outlook: Outlook): Promise<Owners>;
  /** After that: by key, the objects that the other projects deploy or have yet to prune, each with its project. */
  objects(): Map<string, string>;
}

export const objectsChangedFirst = (peers: Peers | undefined) =>
  [...(peers?.changedFirst.values() ?? [])].map(({ object }) => object);

/** An object as a needed project is going to leave it. Its status is still the present one. */
export function changedFirst(peers: Peers | undefined, key: string): KubeObject | undefined {
  const decision = peers?.changedFirst.get(key);
  return decision && { ...(decision.next ?? decision.object.manifest), status: decision.live?.status };
}

/** The live objects of a kind, as the needed projects are going to leave them. */
export function withChangedFirst(peers: Peers | undefined, listed: KubeObject[], kind: string, namespace: string) {
  const changing = objectsChangedFirst(peers).filter(
    ({ id }) => groupKind(id) === kind && (!namespace || id.namespace === namespace),
  );
  if (changing.length === 0) return listed;
  const stays = ({ metadata }: KubeObject) =>
    !changing.some(({ id }) => id.name === metadata.name && id.namespace === (metadata.namespace ?? ""));
  return [...listed.filter(stays), ...changing.flatMap(({ key }) => changedFirst(peers, key) ?? [])];
}

/** What leaves the stacks that are destroyed first. */
export const removedFirst = (peers: Peers | undefined) =>
  peers?.destroyedFirst.flatMap(({ removals }) => removals) ?? [];
