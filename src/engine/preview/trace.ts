import type { Step } from "../../plan/plan.js";
import { parseKey, refOf } from "../../resource/identity.js";
import { groupName, isGroupKey } from "../../resource/resource.js";
import type { Planned, Proposal } from "./proposal.js";

function reasonFor(step: Step, planned: Planned | undefined): string {
  const fields = step.changes?.map(({ path }) => path).join(", ");
  if (step.action === "create") return "it is not in the cluster";
  if (step.action === "delete") return "the stack holds it, and the input does not";
  if (step.usedBy) return `it has left the input, but ${step.usedBy.join(", ")} still needs it`;
  if (step.immutable) return `the server cannot change ${step.immutable.join(", ")} in place`;
  if (step.action === "adopt") return `it exists, and belongs to ${step.adoptedFrom ?? "nobody"}`;
  if (fields) return `these fields differ: ${fields}`;
  if (step.notes) return step.notes.join("; ");
  return planned?.next
    ? "the dry run changes no field"
    : "neither its manifest nor the fields that kdeploy applied have changed";
}

/** Under --verbose: why each step is what it is, and what it waits for. */
export function traceSteps({ plan, planned, observer, document, graph }: Proposal): void {
  const { trace } = observer;
  if (!trace) return;
  trace(`state: serial ${document.serial}, ${Object.keys(document.objects).length} objects`);
  for (const step of plan.steps) {
    const unchecked = step.unchecked ? ` (no dry run: ${step.unchecked})` : "";
    trace(`${refOf(step)}: ${step.action}, because ${reasonFor(step, planned.get(step.key))}${unchecked}`);
    const edges = [...graph.edgesOf(step.key)].map(
      ([key, kind]) => `${isGroupKey(key) ? groupName(key) : refOf(parseKey(key))} (${kind})`,
    );
    if (edges.length > 0) trace(`${refOf(step)}: waits for ${edges.join(", ")}`);
  }
  for (const orphan of plan.released) trace(`${refOf(orphan)}: orphaned, because ${orphan.reason}`);
}
