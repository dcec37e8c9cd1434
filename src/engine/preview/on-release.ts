import { bodyOf } from "../../plan/body.js";
import { jobHas } from "../../plan/unchanged.js";
import { UNKNOWN } from "../../resource/object.js";
import { withValue } from "../../resource/path.js";
import { isJob } from "../../resource/pods.js";
import type { PlanContext } from "./context.js";
import { decideCreate } from "./decisions.js";
import { findUsers } from "./in-use.js";
import type { Decision } from "./proposal.js";
import type { PruneDecision } from "./prune.js";
import { planReplacement } from "./replacement/strategy.js";

const NOTE = "it runs on each release";

/** The decisions, with each `run: on-release` Job run again if the run changes anything. A rollback runs none. */
export async function rerunOnRelease(
  context: PlanContext,
  decisions: Decision[],
  removals: PruneDecision[],
): Promise<Decision[]> {
  const { options, document } = context;
  if (options.rollsBackTo || !decisions.some(({ object }) => object.options.run === "on-release")) return decisions;
  // An object that is kept for its users is no change.
  const kept = await findUsers(context, decisions, removals, []);
  const changes =
    decisions.some(({ outline }) => outline.action !== "same") ||
    removals.some(({ key, deletes }) => deletes && !kept.has(key));
  const resumes = ["unfinished", "interrupted", "timed-out"].includes(document.history.at(-1)?.result ?? "");

  async function rerun(decision: Decision): Promise<Decision> {
    const { object, outline, live, input } = decision;
    if (object.options.run !== "on-release" || !isJob(object.manifest) || decision.leftAlone) return decision;
    if (outline.action === "create" || outline.action === "replace" || decision.unreadable) return decision;
    // A run that was killed before the Job's turn has left it with no stamp, and with the UID of its last run.
    const entry = document.objects[object.key];
    const owed = entry !== undefined && !entry.partial && !entry.stamp && entry.uid === live?.metadata.uid;
    if (!changes && !owed) return decision;
    if (!live) {
      // Its TTL has removed it.
      const created = decideCreate({ ...decision, entry, targeted: false }, undefined);
      return { ...created, outline: { ...created.outline, notes: [NOTE] } };
    }
    // The run that was cut short started this migration, and stopping it halfway would do harm.
    if (resumes && !jobHas("Complete", live) && !jobHas("Failed", live)) return decision;
    const next = decision.next ?? live;
    return {
      ...decision,
      next,
      outline: {
        ...outline,
        action: "replace",
        changes: outline.changes ?? [],
        notes: [...(outline.notes ?? []), NOTE],
      },
      predicted: { object: withValue(bodyOf(input, live, { anew: true }), ["status"], UNKNOWN), complete: false },
      writes: true,
      replacement: await planReplacement(context, live, next),
    };
  }
  return Promise.all(decisions.map(rerun));
}
