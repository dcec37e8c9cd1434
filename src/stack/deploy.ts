// `up`, `destroy` and `rollback`.

import { resolve } from "node:path";
import { plan } from "../engine/plan.js";
import type { Proposal } from "../engine/preview/proposal.js";
import type { Desired } from "../engine/request.js";
import {
  defaultRollbackRevision,
  desiredFromRevision,
  revisionIn,
  sameObjects,
  unfinishedRollback,
} from "../engine/rollback.js";
import { KdeployError } from "../resource/errors.js";
import { deepEqual } from "../resource/json.js";
import type { StateDocument } from "../state/document.js";
import { endsWithGood, isGood, restoredBy } from "../state/history.js";
import type { Snapshot } from "../state/state.js";
import type { Call } from "./call.js";
import { refuseIfRunning } from "./elsewhere.js";
import type { DestroyOptions, RollbackOptions, UpOptions } from "./options.js";
import type { SavedPlan } from "./plan-file.js";
import { planInput } from "./plan-input.js";
import { Planning } from "./planning.js";
import { withPromotion } from "./promotion.js";
import type { StackResult } from "./reports.js";
import { checkOptionNames, requestOf } from "./request.js";
import { madeUntil } from "./revisions.js";
import type { Selection } from "./selection.js";
import { refuseAtRoot, withImages } from "./selection.js";
import type { Target } from "./target.js";
import { inContext, inEach, notDeployed, readDeployed, withTargets } from "./target.js";
import { inWaves, resultOf } from "./waves.js";

/** The CLI reads a saved plan itself, for the flags that choose the stack. */
export type UpRequest = Omit<UpOptions, "plan"> & { plan?: string | SavedPlan };

/** The clusters that a saved plan is for. A plan that was made with --context covers that cluster alone. */
function coveredBy(selection: Selection, saved: SavedPlan | undefined): Selection {
  const { waves, projects } = selection;
  if (saved && (projects || "projects" in saved)) {
    const parts = "projects" in saved ? saved.projects : [];
    const folders = parts.map(({ project }) => project);
    if (
      projects &&
      deepEqual(
        folders,
        projects.map(({ folder }) => folder),
      )
    )
      return { ...selection, projects: projects.map((one, index) => coveredBy(one, parts[index])) };
    throw new KdeployError({
      message: `the plan was made for ${folders.length > 0 ? `the projects ${folders.join(", ")}` : "one project"}, and this run covers ${projects?.map(({ folder }) => folder).join(", ") ?? "one project"}`,
      hint: "Nothing has been written. Run this in the folder where the plan was made, or make a new plan.",
    });
  }
  if (!saved || !waves || ("clusters" in saved && deepEqual(saved.waves, waves))) return selection;
  if (!("clusters" in saved) && saved.context) return inContext(selection, saved.context);
  throw new KdeployError({
    message: "the stack's contexts, or their order, have changed since the plan",
    hint: "Nothing has been written. Make a new plan with `kdeploy preview --out`.",
  });
}

export function up(selected: Selection, call: Call, { plan: file, ...options }: UpRequest): Promise<StackResult> {
  return resultOf(call, async () => {
    checkOptionNames(selected, options);
    const files = file === undefined ? undefined : await import("./plan-file.js");
    const whole = typeof file === "string" ? files?.readPlanFile(resolve(selected.cwd, file), file) : file;
    const given = whole && files ? files.replayFlags(whole, options) : options;
    const selection = await withPromotion(withImages(coveredBy(selected, whole), given.image), call, given, whole);
    const savedFor = ({ folder, connection }: Selection) => whole && files?.planFor(whole, folder, connection.context);
    const needs = { defaultNamespace: (one: Selection) => savedFor(one)?.namespace, parallel: given.parallel };
    const planFor = (target: Target) => {
      const reviewed = target.previewed ? undefined : savedFor(target.selection);
      return planInput(target, { ...requestOf(target.selection, { kind: "up" }, given), reviewed }, true);
    };
    return withTargets(selection, call, needs, (targets) =>
      inWaves(selection, new Planning(targets, call, "up", planFor), call),
    );
  });
}

export function destroy(selection: Selection, call: Call, given: DestroyOptions): Promise<StackResult> {
  function planFor(target: Target): Promise<Proposal> {
    async function desired(snapshot: Snapshot): Promise<Desired> {
      const { document } = snapshot;
      if (document.serial === 0) await refuseIfRunning(target, snapshot);
      // Not an error: a clean-up step may run twice, or after a deploy that never began.
      return { objects: [], outputs: [], warnings: document.serial === 0 ? notDeployed(document).problems : [] };
    }
    return plan(target, { ...requestOf(target.selection, { kind: "destroy" }, given), desired }, { toApply: true });
  }
  return resultOf(call, async () => {
    checkOptionNames(selection, given);
    return withTargets(selection, call, { existing: "writes", parallel: given.parallel }, (targets) =>
      inWaves(selection, new Planning(targets, call, "destroy", planFor), call),
    );
  });
}

type Deployed = Target & { document: StateDocument };

const counterpart = (first: Deployed, number: number, other: Deployed) =>
  madeUntil(first.document, number, other.document).findLast(isGood)?.revision;

/** The target of a rollback that the first cluster has finished, and that was stopped before another had. */
async function stoppedBetweenWaves(first: Deployed, others: Deployed[]): Promise<number | undefined> {
  const last = first.document.history.at(-1);
  const number = restoredBy(last);
  for (const other of others) {
    const revision = number && counterpart(first, number, other);
    const { lineage, history } = other.document;
    if (!revision) continue;
    if ((await unfinishedRollback(other, other.document)) === revision) return number;
    const stored = last?.seen?.[lineage] === history.at(-1)?.revision && (await other.state.readRevision(revision));
    if (stored && !(sameObjects(stored, other.document) && endsWithGood(history))) return number;
  }
  return undefined;
}

/** By context, the revision to restore. A cluster that was never deployed has none. */
async function revisionsToRestore(
  targets: Target[],
  call: Call,
  given: number | undefined,
): Promise<Map<string | undefined, number>> {
  const read = await inEach(targets, call, async (target) => {
    const document = target === targets[0] ? await readDeployed(target) : (await target.state.read()).document;
    return { ...target, document };
  });
  const [first, ...rest] = read.map(({ value }) => value);
  if (!first) return new Map();
  const others = rest.filter(({ document }) => document.history.length > 0);
  const number =
    given ?? (await stoppedBetweenWaves(first, others)) ?? (await defaultRollbackRevision(first, first.document));
  const revisions = new Map([[first.context, revisionIn(first.document, number).revision]]);
  for (const other of others) {
    const revision = counterpart(first, number, other);
    if (revision === undefined) {
      throw new KdeployError({
        message: `context ${other.context} has no good revision as old as revision ${number} of ${first.context}`,
        hint: "Nothing has been written. Roll back each cluster by itself, with --context.",
      });
    }
    revisions.set(other.context, revision);
  }
  return revisions;
}

export function rollback(
  selection: Selection,
  call: Call,
  number: number | undefined,
  given: RollbackOptions,
): Promise<StackResult> {
  return resultOf(call, async () => {
    checkOptionNames(selection, given);
    refuseAtRoot(selection, "a rollback");
    return withTargets(selection, call, { existing: "writes", parallel: given.parallel }, async (all) => {
      const revisions = await revisionsToRestore(all, call, number);
      const message = "the stack is not deployed here, so there is nothing to roll back";
      for (const { context, observer } of all)
        if (!revisions.has(context)) observer.emit({ type: "warning", warning: { message } });
      const waves = selection.waves
        ?.map((wave) => wave.filter((context) => revisions.has(context)))
        .filter(({ length }) => length > 0);
      const targets = all.filter(({ context }) => revisions.has(context));
      const planning = new Planning(targets, call, "rollback", (target) => {
        const revision = revisions.get(target.context) ?? 0;
        const desired = ({ document }: Snapshot) => desiredFromRevision(target, document, revision);
        return plan(
          target,
          { ...requestOf(target.selection, { kind: "rollback", revision }, given), desired },
          { toApply: true },
        );
      });
      return inWaves({ ...selection, waves }, planning, call);
    });
  });
}
