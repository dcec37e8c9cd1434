// `--rerun`: a workload restarts, or a Job runs again, though the input is the same. A workload's pod templates count
// its reruns (`plan/restart.ts`), and a Job is replaced. The journal lists each as owed, as it does an on-release Job,
// so the next `up` finishes a run that was stopped, with the flag or without it.

import { ApiError } from "../../cluster/api-error.js";
import { bodyOf } from "../../plan/body.js";
import type { Change } from "../../plan/plan.js";
import { nextRerun, RESTARTED_FOR } from "../../plan/restart.js";
import { jobHas } from "../../plan/unchanged.js";
import { KdeployError } from "../../resource/errors.js";
import { groupKind, matchesRef, parseRef, refOf } from "../../resource/identity.js";
import { stringifyJson } from "../../resource/json.js";
import { UNKNOWN } from "../../resource/object.js";
import { at, withValue } from "../../resource/path.js";
import { isJob, keepsOldPods, rollingTemplates } from "../../resource/pods.js";
import { deletesHook, hookEvents, recordsIn, runsToEnd } from "../../resource/release.js";
import type { OnceOnly, ResolvedResource } from "../../resource/resource.js";
import { onRelease } from "../../state/document.js";
import type { PlanContext } from "./context.js";
import { decideCreate } from "./decisions.js";
import type { Decision, HookSequence } from "./proposal.js";
import { partOf } from "./release-parts.js";
import { proveCreatable } from "./replacement/proof.js";
import { planReplacement } from "./replacement/strategy.js";

/** Begins the `release` of a rerun in the journal. For a workload, the count that its templates are to have follows. */
const RERUN = "rerun ";

/** The decision with its Job run once more. `afterItEnds`: a run that is under way is not stopped halfway. */
export async function runAgain(
  context: PlanContext,
  decision: Decision,
  note: string,
  afterItEnds: boolean,
): Promise<Decision> {
  const { object, outline, live, input } = decision;
  if (!live) {
    // Its TTL has removed it.
    const entry = context.document.objects[object.key];
    const created = decideCreate({ ...decision, entry, targeted: false }, undefined);
    return { ...created, outline: { ...created.outline, notes: [note] } };
  }
  const waits = afterItEnds ? ["its last run is still under way, and ends first"] : [];
  const notes = [...(outline.notes ?? []), note, ...waits];
  const next = decision.next ?? live;
  return {
    ...decision,
    next,
    outline: { ...outline, action: "replace", changes: outline.changes ?? [], notes },
    predicted: { object: withValue(bodyOf(input, live, { anew: true }), ["status"], UNKNOWN), complete: false },
    writes: true,
    replacement: { ...(await planReplacement(context, live, next)), afterItEnds },
  };
}

function findNamed(text: string, objects: ResolvedResource[]): ResolvedResource[] {
  const ref = parseRef(text);
  // A release stands for its workloads. Its Jobs may be migrations, and run again only by their own names.
  const named = objects.filter((one) =>
    matchesRef(ref, one.id, isJob(one.manifest) ? undefined : partOf(one)?.release),
  );
  const runs = ({ manifest }: ResolvedResource) => isJob(manifest) || rollingTemplates(manifest).length > 0;
  if (named.some(runs)) return named.filter(runs);
  const [first] = named;
  const choices = objects.filter(runs).map(({ id }) => `${id.kind}/${id.name}`);
  throw new KdeployError({
    message: `--rerun ${text} names ${first ? "neither a Job nor a workload that restarts its pods" : "no object of the input"}`,
    hint:
      first && groupKind(first.id) === "CronJob.batch"
        ? `To run it now: kubectl create job NAME -n ${first.id.namespace} --from cronjob/${first.id.name}`
        : choices.length > 0
          ? `The input has ${choices.slice(0, 8).join(", ")}${choices.length > 8 ? " and more" : ""}.`
          : undefined,
  });
}

const isRestart = (change: Change) => stringifyJson(change).includes(RESTARTED_FOR);

/** An account that may only read can still preview, and the run makes the same dry run before it deletes the Job. */
function unlessRefusal(error: unknown): void {
  if (!(error instanceof ApiError && (error.forbidden || error.webhookDown))) throw error;
}

/** Why the run would not do what the flag asks. */
function obstacle({ object, outline, live, next = live, unreadable, leftAlone }: Decision): string | undefined {
  if (unreadable) return outline.unchecked;
  if (leftAlone) return "its release is unfinished, so run `kdeploy up` first";
  if (isJob(object.manifest))
    return at(next ?? object.manifest, "spec", "suspend") === true ? "it is suspended" : undefined;
  if (!next) return undefined;
  if (keepsOldPods(next)) return "it is paused, or its update strategy leaves pods as they are";
  return outline.changes?.some(isRestart)
    ? undefined
    : "its schema or ignoreChanges keeps the annotations of its pod template from changing";
}

interface Rerun {
  /** What the journal is to say of it. */
  once: OnceOnly;
  /** An earlier run has set out to do it. */
  resumed: boolean;
}

/** What this run reruns: what the flag names, and what a stopped run still owes. */
export class Reruns {
  /** For each hook Job: the hooks that it may need and that were cleaned up, and then the Job. */
  readonly phases: HookSequence[] = [];
  /** The keys of the objects that the run must cover, also where a chart would leave them alone. */
  readonly keys = new Set<string>();
  readonly #reruns = new Map<string, Rerun>();

  constructor(private readonly context: PlanContext) {
    const { request, scope, objects, document, liveObjects, desired } = context;
    if (scope.kind !== "up") return;
    const asked = new Set(request.rerun?.flatMap((text) => findNamed(text, objects)));
    const last = document.history.at(-1);
    const stopped = last?.result === "unfinished" || last?.result === "interrupted" ? last.rerun : [];
    for (const object of objects) {
      const noted = document.journal?.once?.[onRelease(object.key)];
      const live = liveObjects.get(object.key);
      const isRepeat = noted && !noted.failed && stopped?.includes(refOf(object.id));
      if (asked.has(object) && !isRepeat) {
        const release = RERUN + (isJob(object.manifest) ? "" : nextRerun(live));
        this.#reruns.set(object.key, { once: { release, uid: live?.metadata.uid }, resumed: false });
      } else if (noted?.release.startsWith(RERUN) && !noted.failed && (scope.whole || asked.has(object)))
        this.#reruns.set(object.key, { once: noted, resumed: true });
    }
    for (const [release, record] of this.#reruns.size > 0 ? recordsIn(desired.stored) : []) {
      const idle = objects.filter((one) => partOf(one)?.release.key === release && partOf(one)?.stage === "idle");
      const events = idle.flatMap(({ key, manifest }) => (this.#reruns.has(key) ? hookEvents(manifest) : []));
      const serves = ({ manifest }: ResolvedResource) =>
        !runsToEnd(manifest) &&
        deletesHook(manifest, "hook-succeeded") &&
        hookEvents(manifest).some((event) => events.includes(event));
      const jobs = idle.filter(({ key, manifest }) => this.#reruns.has(key) && hookEvents(manifest).length > 0);
      const isDone = jobs.every(({ key }) => this.#reruns.get(key)?.once.done);
      const hooks = idle
        .filter((object) => jobs.includes(object) || serves(object))
        .map((object) => ({ object, member: true, done: isDone || this.#reruns.get(object.key)?.once.done === true }));
      if (hooks.length > 0) this.phases.push({ release, record, event: "rerun", hooks });
      for (const { object } of hooks) this.keys.add(object.key);
    }
    for (const key of this.#reruns.keys()) this.keys.add(key);
  }

  /** The count of reruns that a workload's pod templates are to have. */
  countOf(key: string): string | undefined {
    const rerun = this.#reruns.get(key);
    return (!rerun?.once.done && rerun?.once.release.slice(RERUN.length)) || undefined;
  }

  /** The decision, with its rerun if it has one. Throws if that cannot be done. */
  async added(decision: Decision): Promise<Decision> {
    const { object, outline, live } = decision;
    const { once, resumed } = this.#reruns.get(object.key) ?? {};
    if (!once) return decision;
    const why = !resumed && obstacle(decision);
    if (why) throw new KdeployError(`cannot be rerun: ${why}`);
    const reason = resumed ? "an earlier --rerun was not finished" : "--rerun names it";
    const asDecided = { ...decision, once, rerun: "also" as const };
    if (once.done || decision.unreadable || decision.leftAlone) return asDecided;
    if (!isJob(object.manifest)) {
      const changes = outline.changes?.filter(isRestart);
      if (!changes?.length) return asDecided;
      const notes = [...(outline.notes ?? []), `it restarts because ${reason}`];
      const isAll = outline.action === "update" && outline.changes?.length === changes.length;
      return { ...asDecided, outline: { ...outline, notes }, rerun: isAll ? "only" : "also" };
    }
    const note = `it runs again because ${reason}`;
    const isRecreated = outline.action === "create" || outline.action === "replace";
    const isOwn = outline.action === "same" || (resumed && !live) || partOf(object)?.stage === "idle";
    const rerun = isOwn ? "only" : "also";
    if (isRecreated) {
      const notes = live || isOwn ? [...(outline.notes ?? []), note] : outline.notes;
      return { ...decision, outline: { ...outline, notes }, once: { ...once, uid: live?.metadata.uid }, rerun };
    }
    if (resumed && live && live.metadata.uid !== once.uid) return asDecided;
    if (live && !outline.unchecked) await proveCreatable(this.context.cluster, decision, live).catch(unlessRefusal);
    const isRunning = live !== undefined && !jobHas("Complete", live) && !jobHas("Failed", live);
    return { ...(await runAgain(this.context, decision, note, isRunning)), once, rerun };
  }
}
