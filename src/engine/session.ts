import type { Cluster, ClusterView } from "../cluster/cluster.js";
import type { Membership } from "../plan/ownership.js";
import type { Lookups } from "../resource/resource.js";
import { applySetId } from "../state/inventory.js";
import type { State, StateAddress } from "../state/state.js";
import type { Observer } from "./events.js";
import type { Peers } from "./peers.js";

/** One stack in one cluster, as planning and checks see it. Nothing here can write. */
export interface StackView {
  cluster: ClusterView;
  address: StateAddress;
  lookups: Lookups;
  observer: Observer;
  /** Aborted by the first Ctrl-C. */
  signal: AbortSignal;
  /** Set where the run covers several projects. */
  peers?: Peers;
}

/** One stack in one cluster, for the length of a command. */
export interface Session extends StackView {
  cluster: Cluster;
  state: State;
}

const memberships = new WeakMap<object, Membership>();

export function membershipOf({ address }: Pick<StackView, "address">): Membership {
  const { stack, namespace } = address;
  const membership = memberships.get(address) ?? { id: applySetId(stack, namespace), name: `${namespace}/${stack}` };
  memberships.set(address, membership);
  return membership;
}
