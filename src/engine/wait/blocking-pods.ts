import type { PodView } from "../../readiness/pod-view.js";
import { getOrCreate } from "../../resource/maps.js";

/** A pod that keeps coming back at its old revision is not fixed by deleting it. */
const MAX_DELETIONS = 2;

/** Chooses which of the broken pods that block a StatefulSet's update to delete. */
export class BlockingPods {
  /** The UIDs of the pods already chosen, by name. */
  readonly #deleted = new Map<string, Set<string | undefined>>();

  take(names: string[], pods: PodView[]): PodView[] {
    return pods.filter(({ metadata: { name, uid } }) => {
      if (!names.includes(name)) return false;
      const deleted = getOrCreate(this.#deleted, name, () => new Set());
      return !deleted.has(uid) && deleted.size < MAX_DELETIONS && deleted.add(uid);
    });
  }
}
