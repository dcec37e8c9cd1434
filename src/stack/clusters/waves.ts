// `up`, `rollback` and `destroy` for several clusters: one preview of all, one question, then wave after wave.
import pLimit from "p-limit";
import { untilAborted } from "../../engine/abort.js";
import type { Result } from "../../engine/events.js";
import type { Plan } from "../../plan/plan.js";
import { changesObjects } from "../../plan/summary.js";
import type { Call } from "../call.js";
import type { StackResult } from "../reports.js";
import type { Selection } from "../selection.js";
import { combinePlans, combineResults } from "./combine.js";
import { combinedError, inContext } from "./each.js";
import { Member } from "./member.js";

type Run = (selection: Selection, call: Call, context: string) => Promise<Result>;

async function accepted(plan: Plan, { observer, signal }: Call): Promise<boolean> {
  const question = changesObjects(plan) ? observer.confirm?.(plan) : undefined;
  if (!question) return true;
  return untilAborted(question, signal).catch((error) => {
    if (signal.aborted) return false;
    throw error;
  });
}

export async function inWaves(selection: Selection, waves: string[][], given: Call, run: Run): Promise<StackResult> {
  const { confirm, emit } = given.observer;
  const oneAtATime = pLimit(1);
  const call = {
    ...given,
    observer: { ...given.observer, confirm: confirm && ((plan: Plan) => oneAtATime(confirm, plan)) },
  };
  const shared = { ...selection, member: { time: new Date().toISOString() } };
  const start = (context: string) => new Member(context, call, (own) => run(inContext(shared, context), own, context));
  const groups = waves.map((contexts) => contexts.map(start));
  const members = groups.flat();
  function throwErrors(): void {
    const errors = members.flatMap(({ context, error }) => (error ? { context, value: error.reason } : []));
    if (errors.length > 0) throw combinedError(errors, members.length, call);
  }

  let began = Date.now();
  try {
    await Promise.all(members.map(({ previewed }) => previewed));
    const plans = members.flatMap(({ plan }) => plan ?? []);
    const plan = plans.length === members.length ? combinePlans(waves, plans) : undefined;
    if (plan) emit({ type: "plan", plan });
    throwErrors();
    const agreed = plan !== undefined && (await accepted(plan, call));
    began = Date.now();
    for (const wave of agreed ? groups : []) {
      if (call.signal.aborted) break;
      await Promise.all(wave.map((member) => member.finish(true)));
      if (wave.some(({ result }) => result.status !== "succeeded")) break;
    }
  } finally {
    await Promise.all(members.map((member) => member.finish(false)));
  }
  const clusters = members.map(({ result }) => result);
  const result = combineResults(
    clusters,
    (Date.now() - began) / 1000,
    call.signal.aborted ? "interrupted" : "declined",
  );
  emit({ type: "result", result });
  throwErrors();
  return call.report(result);
}
