import type { Cluster } from "../cluster/cluster.js";
import type { Membership } from "../plan/ownership.js";
import type { Basis, Plan } from "../plan/plan.js";
import type { Problem } from "../resource/errors.js";
import type { GeneratedValue } from "../resource/generated.js";
import type { Override } from "../resource/options.js";
import type { Lookups, ResolvedResource, StackOutput, StoredValue } from "../resource/resource.js";
import type { Entry, ImageFlag, StateDocument } from "../state/document.js";
import { applySetId } from "../state/inventory.js";
import type { Checkout, InputOrigin } from "../state/origin.js";
import type { State } from "../state/state.js";
import type { Observer } from "./events.js";

/** One stack in one cluster, for the length of a command. */
export interface Session {
  cluster: Cluster;
  state: State;
  lookups: Lookups;
  observer: Observer;
  /** Aborted by the first Ctrl-C. */
  signal: AbortSignal;
}

/** What the stack is to hold. */
export interface Desired {
  objects: ResolvedResource[];
  outputs: StackOutput[];
  warnings: Problem[];
  stored?: Record<string, StoredValue>;
  generated?: GeneratedValue[];
  /** For a revision: where the input had each object. A later run asks whether that file has been read. */
  recorded?: Record<string, Pick<Entry, "source" | "checkout">>;
  /** Why these objects may be missing from the input only because it was not read whole. */
  findUnread?(pruned: Entry[], document: StateDocument, options: PlanOptions): Promise<Problem[]>;
  /** What `--image` has set. */
  images?: ImageFlag[];
  /** The names that `--image NAME-` gives. */
  releasedImages?: string[];
}

export interface PlanOptions {
  /** What becomes of objects that have left the input. `keep` is the hint of the warning about them. */
  pruning: "prune" | "destroy" | { keep: string };
  /** The stack's name is only that of its folder, which other repositories have too. */
  unnamed: boolean;
  /** Those of kdeploy.yaml, for the objects that have left the input. */
  overrides: Override[];
  targets?: string[];
  takeOver?: boolean;
  forceConflicts?: boolean;
  createNamespace?: boolean;
  skipAwait?: boolean;
  /** The keys that may be deleted. Any other, and any that is protected or holds data, is kept with a warning. */
  deletesOnly?: Set<string>;
  /** The revision that a rollback restores. */
  rollsBackTo?: number;
  /** The targets of this rollback were chosen by kdeploy, so they are no leave to run a Job again. */
  rerunsNothing?: boolean;
  reads: Omit<InputOrigin, "repository">;
  checkout: Promise<Checkout>;
  /** The flags that select this stack and its input, for a hint that gives a whole command. */
  selectingFlags: string;
}

export interface RunOptions extends PlanOptions {
  allowDataLoss?: boolean;
  timeoutMs: number;
  failFast: boolean;
  stabilizeMs?: number;
  lockTimeoutMs: number;
  parallel: number;
  /** The saved plan that the run must keep to. */
  reviewed?: Plan & { basis: Basis };
  /** For the history. */
  command: string;
  /** For the history: the same for every cluster of one run. */
  time?: string;
  commit(): Promise<string | undefined>;
}

const memberships = new WeakMap<object, Membership>();

export function membershipOf({ state: { address } }: Pick<Session, "state">): Membership {
  const { stack, namespace } = address;
  const membership = memberships.get(address) ?? { id: applySetId(stack, namespace), name: `${namespace}/${stack}` };
  memberships.set(address, membership);
  return membership;
}
