// Finds the objects that change alike, so that text and Markdown show each change once. In a chart's patch release,
// all 40 objects get a new label, and one Deployment also gets a new image. That is one group with the label, whose
// parts are the Deployment with its image, and the 39 others with nothing left to show.

import type { Change, Step } from "../../plan/plan.js";
import { stringifyJson } from "../../resource/json.js";
import { getOrCreate } from "../../resource/maps.js";
import { groupBy } from "../text.js";
import { stepDiff, stepRemarks } from "./step.js";

/** With more objects than this that change alike, their diff is shown once. */
const ALIKE_IN_FULL = 3;

export interface Alike {
  steps: [Step, ...Step[]];
  /** What all of the steps change, apart from what an enclosing group shows. */
  changes: Change[];
  /** The steps again, by what else they change. Without parts, they also have the same remarks. */
  parts?: Alike[];
}

const countSteps = (groups: Alike[]) => groups.reduce((sum, { steps }) => sum + steps.length, 0);

/** Takes out the changes that several of the groups have, the most widespread first. */
function withCommonChanges(groups: Alike[], idOf: (change: Change) => string): Alike[] {
  const holders = new Map<string, Alike[]>();
  for (const group of groups)
    for (const id of new Set(group.changes.map(idOf)))
      getOrCreate(holders, `${group.steps[0].action} ${id}`, () => []).push(group);
  const enclosing = new Map<Alike, Alike>();
  for (const all of [...holders.values()].sort((a, b) => countSteps(b) - countSteps(a))) {
    const members = all.filter((group) => !enclosing.has(group));
    const [first, second] = members;
    if (!first || !second || countSteps(members) <= ALIKE_IN_FULL) continue;
    const held = members.map(({ changes }) => new Set(changes.map(idOf)));
    const changes = first.changes.filter((change) => held.every((ids) => ids.has(idOf(change))));
    const common = new Set(changes.map(idOf));
    const rest = members.map((one) => ({ ...one, changes: one.changes.filter((change) => !common.has(idOf(change))) }));
    const steps = members.flatMap((one) => one.steps) as Alike["steps"];
    const group = { steps, changes, parts: withCommonChanges(rest, idOf) };
    for (const member of members) enclosing.set(member, group);
  }
  return [...new Set(groups.map((group) => enclosing.get(group) ?? group))];
}

/** Each step is in one group, and the groups keep the steps' order. `manifests`: as for `stepDiff`. */
export function findAlike(steps: Step[], manifests: boolean): Alike[] {
  const likeness = (step: Step) => {
    const said = [step.changes?.length ? step.changes : stepDiff(step, manifests), stepRemarks(step, Infinity)];
    return said.some(({ length }) => length > 0) ? stringifyJson([step.action, said]) : step;
  };
  const same = groupBy(steps, likeness).flatMap((group) =>
    group.length > ALIKE_IN_FULL ? [group] : group.map((step): Alike["steps"] => [step]),
  );
  const ids = new Map<Change, string>();
  return withCommonChanges(
    same.map((group) => ({ steps: group, changes: group[0].changes ?? [] })),
    (change) => getOrCreate(ids, change, () => stringifyJson(change)),
  );
}

/** The diff that a group shows by itself. */
export const ownDiff = ({ steps: [first], changes }: Alike, manifests: boolean) =>
  stepDiff(first.changes?.length ? { ...first, changes, manifest: undefined } : first, manifests);
