import { resolve } from "node:path";
import { defaultRollbackRevision } from "../../engine/rollback.js";
import { KdeployError } from "../../resource/errors.js";
import { deepEqual } from "../../resource/json.js";
import type { RevisionSummary } from "../../state/document.js";
import { isGood } from "../../state/history.js";
import type { Call } from "../call.js";
import * as single from "../deploy.js";
import { revisionIn } from "../diff.js";
import type { DestroyOptions, RollbackOptions } from "../options.js";
import { readPlanFile } from "../plan-file.js";
import type { StackResult } from "../reports.js";
import type { Selection } from "../selection.js";
import { inWorkspace, readDeployed } from "../workspace.js";
import { inContext, inEachCluster } from "./each.js";
import { counterpart } from "./revisions.js";
import { inWaves } from "./waves.js";

export async function up(selection: Selection, call: Call, given: single.UpRequest): Promise<StackResult> {
  const { waves = [], cwd } = selection;
  const plan = typeof given.plan === "string" ? readPlanFile(resolve(cwd, given.plan), given.plan) : given.plan;
  // A plan that was made with --context covers that cluster alone.
  if (plan && !("clusters" in plan) && plan.context) return single.up(inContext(selection, plan.context), call, given);
  if (plan && !("clusters" in plan && deepEqual(plan.waves, waves))) {
    throw new KdeployError({
      message: "the stack's contexts, or their order, have changed since the plan",
      hint: "Nothing has been written. Make a new plan with `kdeploy preview --out`.",
    });
  }
  return inWaves(selection, waves, call, (one, own) => single.up(one, own, { ...given, plan }));
}

export function destroy(selection: Selection, call: Call, given: DestroyOptions): Promise<StackResult> {
  return inWaves(selection, selection.waves ?? [], call, (one, own) => single.destroy(one, own, given));
}

/** By context, the revision to restore. A cluster that was never deployed has none. */
async function rollbackTargets(
  selection: Selection,
  call: Call,
  revision: number | undefined,
): Promise<Map<string, number>> {
  const leader = selection.waves?.[0]?.[0];
  let lead = { history: [] as RevisionSummary[], number: 0 };
  const histories = await inEachCluster(selection, call, (one, own, context) =>
    inWorkspace(one, own, { existing: "writes" }, async ({ session }) => {
      if (context !== leader) return (await session.state.read()).document.history;
      const document = await readDeployed(session);
      const number =
        revision === undefined
          ? await defaultRollbackRevision(session, document)
          : revisionIn(document, revision).revision;
      lead = { history: document.history, number };
      return document.history;
    }),
  );
  const targets = new Map<string, number>();
  for (const { context, value: history } of histories.filter(({ value }) => value.length > 0)) {
    const number =
      context === leader ? lead.number : counterpart(lead.history, lead.number, history.filter(isGood))?.revision;
    if (number === undefined) {
      throw new KdeployError({
        message: `context ${context} has no good revision as old as revision ${lead.number} of ${leader}`,
        hint: "Nothing has been written. Roll back each cluster by itself, with --context.",
      });
    }
    targets.set(context, number);
  }
  return targets;
}

export function rollback(
  selection: Selection,
  call: Call,
  revision: number | undefined,
  given: RollbackOptions,
): Promise<StackResult> {
  return single.resultOf(call, async () => {
    const targets = await rollbackTargets(selection, call, revision);
    const all = selection.waves ?? [];
    for (const context of all.flat().filter((context) => !targets.has(context)))
      call.observer.emit({
        type: "warning",
        context,
        warning: { message: "the stack is not deployed here, so there is nothing to roll back" },
      });
    const waves = all.map((wave) => wave.filter((context) => targets.has(context))).filter(({ length }) => length > 0);
    return inWaves(selection, waves, call, (one, own, context) =>
      single.rollback(one, own, targets.get(context), given),
    );
  });
}
