// `up`, `rollback` and `destroy`: one preview of all clusters, one question, then wave after wave.

import pLimit from "p-limit";
import { untilAborted } from "../engine/abort.js";
import type { Acceptance } from "../engine/apply/apply.js";
import { apply, emptyResult } from "../engine/apply/apply.js";
import type { Observer, Result } from "../engine/events.js";
import { checkRun } from "../engine/plan.js";
import type { Proposal } from "../engine/preview/proposal.js";
import type { Plan } from "../plan/plan.js";
import { changesObjects } from "../plan/summary.js";
import { isKdeployError } from "../resource/errors.js";
import { deepEqual } from "../resource/json.js";
import type { Call } from "./call.js";
import type { Part } from "./combine.js";
import { combinedError, combinePlans, combineResults } from "./combine.js";
import type { ClusterResult, StackResult } from "./reports.js";
import { lastRevisionsOf } from "./revisions.js";
import type { Target } from "./target.js";
import { inEach } from "./target.js";

/** A run that is stopped before its first write is interrupted too, and has changed nothing. */
function unlessInterrupted(signal: AbortSignal): (error: unknown) => undefined {
  return (error) => {
    if (!signal.aborted || isKdeployError(error)) throw error;
  };
}

function report<T extends Result>({ observer }: Pick<Call, "observer">, result: T): T {
  observer.emit({ type: "result", result });
  return result;
}

/** The result of a whole call. */
export async function resultOf(call: Call, run: () => Promise<StackResult>): Promise<StackResult> {
  const result = call.signal.aborted ? undefined : await run().catch(unlessInterrupted(call.signal));
  return call.report(result ?? report(call, emptyResult("interrupted")));
}

type PlannedTarget = Target & { proposal: Proposal };

/** Plans all clusters, shows that, and asks. Undefined if the answer is no. */
async function accept(
  waves: string[][] | undefined,
  targets: Target[],
  call: Call,
  planFor: (target: Target) => Promise<Proposal>,
): Promise<{ planned: PlannedTarget[]; asked: boolean } | undefined> {
  const parts = await inEach(targets, call, async (target) => ({ ...target, proposal: await planFor(target) }));
  const planned = parts.map(({ value }) => value);
  const plan = combinePlans(
    waves,
    planned.map(({ context, proposal }) => ({ context, value: proposal.plan })),
  );
  call.observer.emit({ type: "plan", plan });
  await inEach(planned, call, ({ proposal }) => checkRun(proposal));
  const question = changesObjects(plan) ? call.observer.confirm?.(plan) : undefined;
  return !question || (await untilAborted(question, call.signal))
    ? { planned, asked: question !== undefined }
    : undefined;
}

/** A cluster may change while it waits for its wave, and is then previewed again. Only another plan is another question. */
function askingAgain({ context, observer, proposal }: PlannedTarget, confirm: Observer["confirm"]): Observer {
  const agreed = ({ steps, released }: Plan) =>
    deepEqual([steps, released], [proposal.plan.steps, proposal.plan.released]);
  return context === undefined
    ? observer
    : { ...observer, confirm: confirm && (async (plan) => agreed(plan) || confirm(plan)) };
}

/** `waves` holds the contexts of the targets. Without it, there is one target. */
export async function inWaves(
  waves: string[][] | undefined,
  targets: Target[],
  call: Call,
  planFor: (target: Target) => Promise<Proposal>,
): Promise<StackResult> {
  const { observer, signal } = call;
  const { planned = [], asked = false } =
    (await accept(waves, targets, call, planFor).catch(unlessInterrupted(signal))) ?? {};
  const began = Date.now();
  const oneAtATime = pLimit(1);
  const confirm =
    observer.confirm && ((plan: Plan) => oneAtATime(async () => (await observer.confirm?.(plan)) === true));
  const acceptance: Acceptance = waves
    ? {
        waited: true,
        time: new Date(targets[0]?.cluster.client.now() ?? began).toISOString(),
        seen: lastRevisionsOf(planned.map(({ proposal }) => proposal.document)),
      }
    : { waited: asked };

  const results = new Map<string | undefined, Result>();
  const errors: Part<unknown>[] = [];
  async function applyTo(target: PlannedTarget): Promise<boolean> {
    const { context, proposal } = target;
    const result = await apply({ ...target, observer: askingAgain(target, confirm) }, proposal, acceptance)
      .catch(unlessInterrupted(signal))
      .then(
        (ended) => ended ?? report(target, emptyResult("interrupted")),
        (value) => {
          errors.push({ context, value });
          return emptyResult("failed");
        },
      );
    results.set(context, result);
    return result.status === "succeeded";
  }
  for (const wave of waves ?? [[undefined]]) {
    const due = signal.aborted ? [] : planned.filter(({ context }) => wave.some((one) => one === context));
    if (!(await Promise.all(due.map(applyTo))).every(Boolean)) break;
  }

  const notStarted = signal.aborted ? "interrupted" : "declined";
  const clusters = waves?.flat().map(
    (context): ClusterResult => ({
      context,
      ...(results.get(context) ?? { ...emptyResult(notStarted), status: "skipped" }),
    }),
  );
  const result = clusters
    ? report(call, combineResults(clusters, (Date.now() - began) / 1000, notStarted))
    : (results.get(undefined) ?? report(call, emptyResult(notStarted)));
  if (errors.length > 0) throw combinedError(errors, targets.length, call);
  return result;
}
