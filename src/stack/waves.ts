// `up`, `rollback` and `destroy`: one preview of all projects and clusters, and one question. Then each project starts
// when those that it needs are ready, and goes through its clusters wave by wave.

import pLimit from "p-limit";
import { untilAborted } from "../engine/abort.js";
import type { Acceptance } from "../engine/apply/apply.js";
import { apply, emptyResult } from "../engine/apply/apply.js";
import { firstFew } from "../engine/checks/check.js";
import type { Observer, Result } from "../engine/events.js";
import { checkRun } from "../engine/plan.js";
import type { Plan } from "../plan/plan.js";
import { changesObjects } from "../plan/summary.js";
import { isKdeployError, type Problem, RefusedError } from "../resource/errors.js";
import { parseKey, refOf } from "../resource/identity.js";
import { deepEqual } from "../resource/json.js";
import { getOrCreate } from "../resource/maps.js";
import type { Call } from "./call.js";
import type { Outcome, Part } from "./combine.js";
import { combinedError, combinePlans, combineResults, placeOf } from "./combine.js";
import { hasGuessed, type PlannedTarget, type Planning } from "./planning.js";
import type { StackResult } from "./reports.js";
import { lastRevisionsOf } from "./revisions.js";
import type { Selection } from "./selection.js";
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

/** Plans all stacks, shows that, and asks. Undefined if the answer is no. */
async function accept(selection: Selection, planning: Planning, call: Call) {
  const planned = await planning.all();
  const plan = combinePlans(
    selection,
    planned.map((one) => ({ ...placeOf(one), value: one.proposal.plan })),
  );
  call.observer.emit({ type: "plan", plan });
  await inEach(planned, call, ({ proposal }) => checkRun(proposal));
  const question = changesObjects(plan) ? call.observer.confirm?.(plan) : undefined;
  return !question || (await untilAborted(question, call.signal))
    ? { planned, asked: question !== undefined }
    : undefined;
}

/** A stack may change while it waits for its turn, and is then previewed again. Only another plan is another question. */
function askingAgain({ observer, proposal }: PlannedTarget, confirm: Observer["confirm"]): Observer {
  const agreed = ({ steps, released }: Plan) =>
    deepEqual([steps, released], [proposal.plan.steps, proposal.plan.released]);
  return { ...observer, confirm: confirm && (async (plan) => agreed(plan) || confirm(plan)) };
}

/** A project's first preview was a forecast. Undefined if the second shows more, and that is declined. */
async function previewAgain(planning: Planning, shown: PlannedTarget, confirm: Observer["confirm"]) {
  const [target, { stepsBeyond }] = await Promise.all([planning.again(shown), import("../engine/reviewed.js")]);
  const { proposal, call } = target;
  const { plan } = proposal;
  const beyond = stepsBeyond(shown.proposal, proposal, hasGuessed(shown)).map(({ key }) => refOf(parseKey(key)));
  const message = `now that the needed projects are ready, ${firstFew(beyond)} would change otherwise than was shown`;
  if (beyond.length > 0 && shown.proposal.request.reviewed)
    throw new RefusedError({
      message,
      hint: "This project is not deployed. Make a new plan with `kdeploy preview --out`.",
    });
  const isNew = ({ message, object }: Problem) =>
    !shown.proposal.plan.warnings.some((one) => one.message === message && one.object === object);
  for (const warning of beyond.length > 0 ? [{ message }] : plan.warnings.filter(isNew))
    call.observer.emit({ type: "warning", warning });
  call.observer.emit({ type: "plan", plan, ...(beyond.length === 0 && { asShown: true }) });
  await checkRun(proposal);
  const question = beyond.length > 0 ? confirm?.(plan) : undefined;
  return !question || (await untilAborted(question, call.signal)) ? target : undefined;
}

/** `planning` has a target for each of the selection's projects and contexts. */
export async function inWaves(selection: Selection, planning: Planning, call: Call): Promise<StackResult> {
  const { observer, signal } = call;
  const { planned = [], asked = false } =
    (await accept(selection, planning, call).catch(unlessInterrupted(signal))) ?? {};
  const began = Date.now();
  const isSingle = !selection.projects && !selection.waves;
  const oneAtATime = pLimit(1);
  const confirm =
    observer.confirm && ((plan: Plan) => oneAtATime(async () => (await observer.confirm?.(plan)) === true));

  const results = new Map<PlannedTarget, Result>();
  const errors: Part<unknown>[] = [];
  /** The projects that may have left the cluster otherwise than their dependents' previews saw it. */
  const changed = new Set<string | undefined>();

  async function deploy(shown: PlannedTarget, acceptance: Acceptance): Promise<Result> {
    const isStale = [...planning.first(shown.project)].some((project) => changed.has(project));
    const target = isStale ? await previewAgain(planning, shown, confirm) : shown;
    if (!target) return report(shown, emptyResult("declined"));
    const session = isSingle ? target : { ...target, observer: askingAgain(target, confirm) };
    const result = await apply(session, target.proposal, acceptance);
    if (planning.changes(target, result)) changed.add(target.project);
    return result;
  }
  async function succeeds(target: PlannedTarget, acceptance: Acceptance): Promise<boolean> {
    const result = await deploy(target, acceptance)
      .catch(unlessInterrupted(signal))
      .then(
        (ended) => ended ?? report(target, emptyResult("interrupted")),
        (value) => {
          errors.push({ ...placeOf(target), value });
          return emptyResult("failed");
        },
      );
    results.set(target, result);
    return result.status === "succeeded";
  }

  const projects = selection.projects ?? [selection];
  const runs = new Map<Selection, Promise<boolean>>();
  const run = (project: Selection): Promise<boolean> =>
    getOrCreate(runs, project, async () => {
      const first = projects.filter(({ folder }) => planning.first(project.folder).has(folder));
      if (!(await Promise.all(first.map(run))).every(Boolean)) return false;
      const own = planned.filter((one) => one.project === project.folder);
      const acceptance: Acceptance = project.waves
        ? {
            waited: true,
            time: new Date(own[0]?.cluster.client.now() ?? began).toISOString(),
            seen: lastRevisionsOf(own.map(({ proposal }) => proposal.document)),
          }
        : { waited: asked || first.length > 0 };
      for (const wave of project.waves ?? [[undefined]]) {
        const due = own.filter(({ context }) => wave.some((one) => one === context));
        if (signal.aborted || !(await Promise.all(due.map((one) => succeeds(one, acceptance)))).every(Boolean))
          return false;
      }
      return true;
    });
  await Promise.all(projects.map(run));

  const notStarted = signal.aborted ? "interrupted" : "declined";
  const parts = planning.targets.map((target, index): Part<Outcome> => {
    const result = planned[index] && results.get(planned[index]);
    return { ...placeOf(target), value: result ?? { ...emptyResult(notStarted), status: "skipped" } };
  });
  const result = isSingle
    ? ([...results.values()][0] ?? report(call, emptyResult(notStarted)))
    : report(call, combineResults(selection, parts, (Date.now() - began) / 1000, notStarted));
  if (errors.length > 0) throw combinedError(errors, planning.targets, call);
  return result;
}
