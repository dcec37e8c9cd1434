import type { KubeObject } from "../../resource/object.js";
import type { Facts } from "../facts.js";
import type { Verdict } from "../verdict.js";

/** What "ready" means for a built-in kind. A new rule is a file in this folder and a line in `index.ts`. */
export interface Rule {
  /** As `Kind.group`, or `Kind` for the core group. */
  kinds: string[];
  /** Applying an object of the kind starts pods. */
  workload?: boolean;
  judge(object: KubeObject, facts: Facts): Verdict;
}
