import type { Change, Plan, Step } from "../../plan/plan.js";
import { isObject } from "../../resource/json.js";
import { hasUnknown, UNKNOWN } from "../../resource/object.js";
import { ACTION_ORDER, ACTIONS } from "../actions.js";
import { count, oneLine, someOf } from "../text.js";
import { valueLines } from "../value.js";
import { changeLines, type DiffLine } from "./change.js";

// What a preview says, whatever its format.

/** A fact about a step or a plan, and how much it should alarm. */
export interface Remark {
  level: "note" | "warning" | "danger";
  text: string;
}

function unknownFields(value: unknown, path: string): Change[] {
  if (value === UNKNOWN) return [{ path, after: value }];
  if (!hasUnknown(value)) return [];
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => {
      const key =
        isObject(item) && typeof item.name === "string" && item.name !== UNKNOWN ? `name=${item.name}` : index;
      return unknownFields(item, `${path}[${key}]`);
    });
  }
  return Object.entries(value as object).flatMap(([key, item]) => unknownFields(item, path ? `${path}.${key}` : key));
}

/** Without `manifests`, a new object shows only the fields that its source cannot tell. */
export function stepDiff(step: Step, manifests: boolean): DiffLine[] {
  if (step.action !== "create" || !step.manifest || step.changes?.length)
    return (step.changes ?? []).flatMap(changeLines);
  if (manifests) return valueLines(step.manifest).map((text) => ({ sign: "+", text }));
  return unknownFields(step.manifest, "").flatMap(changeLines);
}

function remarks(...candidates: [Remark["level"], string | number | false | undefined][]): Remark[] {
  return candidates.flatMap(([level, text]) =>
    typeof text === "string" && text ? [{ level, text: oneLine(text) }] : [],
  );
}

const goDown = (pods: number) => (pods > 1 ? `all ${pods} pods go down together` : "its pods go down together (1 pod)");

export function stepRemarks(step: Step, listLimit: number): Remark[] {
  const { immutable = [], staleConsumers = [], alsoDeletes = [], notes = [] } = step;
  const mixed = step.changes?.some((change) => change.drift) && step.changes.some((change) => !change.drift);
  const drift =
    step.action === "create"
      ? "it was deleted from the cluster"
      : `${mixed ? "the marked fields were" : "it was"} changed in the cluster`;
  return remarks(
    ["warning", step.drift && `drift: ${drift}, outside kdeploy`],
    ["note", step.adoptedFrom && `adopted from ${step.adoptedFrom}`],
    ["note", step.renamedFrom && `takes the place of ${step.renamedFrom}`],
    ["warning", immutable.length && `deleted and created again: ${immutable.join(", ")} cannot be changed in place`],
    ["warning", !step.downtime && step.restartsPods && `restarts ${count(step.restartsPods, "pod")}`],
    ["danger", step.downtime && `downtime: ${goDown(step.restartsPods ?? 0)}, because ${step.downtime}`],
    [
      "warning",
      step.usedBy &&
        `still used by ${someOf(
          step.usedBy.map((ref) => (ref.startsWith(`${step.namespace}/`) ? ref.slice(step.namespace.length + 1) : ref)),
          listLimit,
        )}`,
    ],
    ["warning", staleConsumers.length && `still running with the old values: ${someOf(staleConsumers, listLimit)}`],
    ["danger", alsoDeletes.length && `also deletes ${someOf(alsoDeletes, listLimit)}`],
    ["danger", step.outage && "kubectl would refuse this change, and `up` needs --target on this object"],
    ["danger", step.dataLoss && `data loss: ${step.dataLoss}`],
    ...notes.map((note): ["note", string] => ["note", note]),
  );
}

/** The blast radius of the whole plan. */
export function planRemarks({ steps, summary }: Plan): Remark[] {
  const drifted = steps.filter((step) => step.drift).length;
  const losing = steps.filter((step) => step.dataLoss).length;
  const stale = new Set(steps.flatMap((step) => step.staleConsumers ?? [])).size;
  const down = steps.reduce((sum, step) => sum + (step.downtime ? (step.restartsPods ?? 0) : 0), 0);
  const restarting = summary.restartsPods - down;
  return remarks(
    ["danger", down && count(down, "pod goes down", "pods go down")],
    ["danger", losing && `${count(losing, "step loses", "steps lose")} data`],
    ["warning", restarting && count(restarting, "pod restarts", "pods restart")],
    ["warning", stale && `${count(stale, "workload keeps", "workloads keep")} old config`],
    ["warning", drifted && `${count(drifted, "object has", "objects have")} drifted`],
    ["note", summary.unchecked && `${count(summary.unchecked, "step is", "steps are")} unchecked`],
  );
}

/** `2 to create`, `4 unchanged`: only what the plan has. */
export function planCounts({ summary, released, outputs }: Plan) {
  const counts = ACTION_ORDER.map((action) => ({
    number: summary[action],
    text: `${summary[action]} ${action === "same" ? "unchanged" : `to ${action}`}`,
    colour: ACTIONS[action].colour,
  }));
  counts.splice(-1, 0, { number: released.length, text: `${released.length} to release`, colour: "cyan" });
  if (counts.slice(0, -1).every(({ number }) => number === 0)) {
    counts.unshift({ number: outputs.length, text: `${count(outputs.length, "output")} to change`, colour: "yellow" });
  }
  return counts.filter(({ number }) => number > 0);
}

export function hasChanges({ steps, released, outputs }: Plan): boolean {
  return released.length > 0 || outputs.length > 0 || steps.some((step) => step.action !== "same");
}

/** The steps that have something to say. */
export function shownSteps({ steps }: Pick<Plan, "steps">): Step[] {
  return steps.filter((step) => step.action !== "same" || stepRemarks(step, 0).length > 0);
}
