// The tasks of a chart's hooks. Those of one event run one by one, and are then cleaned up in reverse, as their policies
// say. The success of each Job is recorded before its clean-up, so that no later run repeats it.

import { mayHoldVolume } from "../../plan/data-loss.js";
import { nameOf } from "../../plan/summary.js";
import type { Cause } from "../../readiness/cause.js";
import { refOf } from "../../resource/identity.js";
import type { ReleaseRecord } from "../../resource/release.js";
import { deletesHook, recordsIn, runsToEnd } from "../../resource/release.js";
import { groupKey, isGroupKey } from "../../resource/resource.js";
import { changingReleases, coversRelease, forgetHint, isSharedHook, restoredValues } from "../preview/hooks.js";
import type { Decided, Hook, HookSequence, Planned } from "../preview/proposal.js";
import { partOf } from "../preview/release-parts.js";
import { unmarking } from "./removal.js";
import type { Delete, Operation, TaskList, Write } from "./task.js";
import { milestoneOf } from "./task.js";

/** A hook's tasks. The hook has succeeded with `end`. It has failed if one of `parts` has. */
interface Added {
  hook: Hook;
  id: string;
  end: string;
  parts: string[];
}

/** The chart itself asks for a hook's deletion, so only a volume stands in its way. */
function deletionOf({ request }: Decided, { api, object, live }: Write): Delete {
  return {
    do: "delete",
    api,
    id: object.id,
    which: "own",
    live,
    mayLoseData: !mayHoldVolume(api) || Boolean(request.allowDataLoss),
  };
}

function consequenceOf(event: string, { object }: Hook): Cause | undefined {
  if (!/-(delete|rollback)$/.test(event)) return undefined;
  const deletes = event.endsWith("delete");
  return {
    reason: "HookFailed",
    message: `this ${event} hook did not succeed, so the ${deletes ? "deletion" : "rollback"} stops`,
    hint: deletes ? forgetHint(object.id) : "To go on without this hook, deploy that revision's input with `up`.",
  };
}

/** A hook that is no object of the stack: delete its last run → apply → await. As with Helm, only a Job or a Pod is awaited. */
function addRun(list: TaskList, decided: Decided, event: string, hook: Hook, id: string, turn: string): string {
  const { step, write, started, object } = hook;
  const row = { step, timeout: object.options.timeout, consequence: consequenceOf(event, hook) };
  const isJob = runsToEnd(object.manifest);
  let end = list.add({ id: `turn ${id}`, needs: [turn], unmet: "not run, because of the failure" });
  if (!write || hook.done) return list.add({ step, id, needs: [end] });
  if (!started) {
    if (isJob) end = list.addDeletion(`before ${id}`, deletionOf(decided, write), { needs: [end] }, row);
    const operation = { do: "apply", write, untracked: true, ifNamespaceExists: event.endsWith("delete") } as const;
    end = list.add({ ...row, id: `apply ${id}`, operation, needs: [end] });
  }
  const operation = { do: "await", until: "ready", write, of: started ? undefined : end } as const;
  return isJob ? list.add({ ...row, id, operation, needs: [end] }) : end;
}

/** Deletes a hook's object if its policy says so. As with Helm, any other stays, and is nobody's. Gives the last task. */
function addCleanUp(list: TaskList, decided: Decided, added: Added, start: string): string {
  const { hook, id, end, parts } = added;
  const { object, member, borrows } = hook;
  const write = member ? decided.planned.get(object.key) : hook.write;
  const about = nameOf(object.manifest);
  const warning = {
    object: refOf(object.id),
    source: { file: object.source.file },
    message: "is not cleaned up after its hook",
  };
  if (borrows?.restore) {
    const operation = { do: "apply", write: borrows.restore, untracked: true } as const;
    const applied = list.add({ id: `borrowed ${id}`, needs: [end], after: [start] });
    return list.add({ about, id: `restore ${id}`, operation, needs: [applied], outlastsInterrupt: true });
  }
  if (!write || borrows) return start;
  const left = { do: "record", progress: { left: member ? [object.key] : [] } } as const;
  if (hook.superseded)
    return deletesHook(object.manifest, "hook-succeeded")
      ? list.add({ id: `record ${id}`, operation: left, after: [start] })
      : start;

  let last = start;
  const spared = object.options.protect && "it is protected";
  for (const policy of ["hook-succeeded", "hook-failed"] as const) {
    if (!deletesHook(object.manifest, policy)) continue;
    // A member's own wait must end first.
    const after = member ? [last, milestoneOf(object.key, "ready")] : [last];
    const due = list.add({
      id: `${policy} ${id}`,
      after,
      ...(policy === "hook-failed" ? { onFailureOf: parts } : { needs: [end] }),
    });
    last = spared
      ? list.add({ id: `spare ${due}`, needs: [due], warns: { ...warning, message: `${warning.message}: ${spared}` } })
      : list.addDeletion(due, { ...deletionOf(decided, write), ifGuarded: warning }, { needs: [due] }, { about });
    if (!spared) list.add({ id: `record ${due}`, operation: left, needs: [last], outlastsInterrupt: true });
  }
  if (decided.planned.has(object.key)) return last;
  return list.add({ about, id: `unmark ${id}`, operation: unmarking(write.api, object.id), after: [last] });
}

/** What one call of `addPhase` needs to know of the run's other phases. */
interface Setting {
  /** By key: the tasks that the write of an object of the stack needs. */
  gates?: Map<string, string[]>;
  /** Hooks of the pre phase that the post phase needs too. The pre phase fills it, and the post phase cleans them up. */
  shared?: Added[];
}

/** Gives the task that succeeds if all of the phase's hooks do, once they have been cleaned up. */
function addPhase(
  list: TaskList,
  decided: Decided,
  phase: HookSequence,
  start: string,
  { gates, shared }: Setting = {},
): string {
  const { event, release, hooks } = phase;
  const name = `${event} of ${release}`;
  const added = shared?.splice(0) ?? [];
  const all = [start, ...added.map(({ end }) => end)];
  let turn = start;
  for (const [index, hook] of hooks.entries()) {
    const { object, member, subject, done } = hook;
    const id = `hook ${index + 1}, ${name}`;
    const written = milestoneOf(object.key, decided.planned.get(object.key)?.writes ? "exists" : "ready");
    const first = list.tasks.length;
    let end = runsToEnd(object.manifest) ? milestoneOf(object.key, "ready") : written;
    if (member) gates?.set(object.key, [turn]);
    else end = addRun(list, decided, event, hook, id, turn);
    const parts = member ? [written, end] : list.idsFrom(first);
    if (subject && !done) end = list.addJobRecords(subject, end);
    turn = list.add({ id: `after ${id}`, needs: [turn, end], unmet: "needs a hook that did not succeed" });
    all.push(end);
    (shared && isSharedHook(hook, event) ? shared : added).push({ hook, id, end, parts });
  }
  let cleaned = list.add({ id: `ran ${name}`, after: all });
  const first = list.tasks.length;
  for (const one of added.reverse()) cleaned = addCleanUp(list, decided, one, cleaned);
  return list.add({
    id: name,
    after: [cleaned],
    unlessFailureOf: list.idsFrom(first),
    needs: [turn],
    unmet: "needs a hook that did not succeed",
  });
}

function recordStatus(key: string, record: ReleaseRecord, status: ReleaseRecord["status"], now: boolean): Operation {
  return { do: "record", progress: { stored: { [key]: { value: { ...record, status } } } }, now };
}

/**
 * By the key of a release's group, the task with which that release ends. The group's objects may all be ready while a
 * detached hook has yet to run.
 */
function releaseEnds({ objects }: Decided): Map<string, string> {
  const ends = objects.flatMap((object) => {
    const release = partOf(object)?.release;
    const group = object.groups?.find((key) => key.startsWith(groupKey("Release/")));
    return group && release?.event && release.detached.length > 0 ? [[group, `all of ${release.key}`] as const] : [];
  });
  return new Map(ends);
}

/** The tasks of a chart's `dependsOn`: what each object of its `body` needs ready, apart from the chart's `own`. */
function awaitedByAll(
  { planned, graph }: Decided,
  body: Planned[],
  own: Planned[],
  ends: Map<string, string>,
): string[] {
  const awaits = ({ object }: Planned, key: string) =>
    object.needs.some((one) => one.key === key && one.kind === "ready");
  const common = (body[0]?.object.needs ?? [])
    .map(({ key }) => key)
    .filter((key) => body.every((one) => awaits(one, key)));
  return common
    .flatMap((key) => (isGroupKey(key) ? [...graph.edgesOf(key).keys()] : key))
    .filter((key) => planned.has(key) && !own.some(({ step }) => step.key === key))
    .map((key) => milestoneOf(key, "ready"))
    .concat(common.flatMap((key) => ends.get(key) ?? []));
}

/** The hooks of installs, upgrades and rollbacks. Gives, by key, the tasks that an object's write needs. */
export function addDeployHooks(list: TaskList, decided: Decided): Map<string, string[]> {
  const { phases, planned, objects, stored } = decided;
  const gates = new Map<string, string[]>();
  const ends = releaseEnds(decided);
  const ofEvent = (event: string) => phases.filter((phase) => phase.event === event);
  const exist = (id: string, members: Planned[], ...needs: string[]) =>
    list.add({
      id,
      needs: [...needs, ...members.flatMap(({ step, writes }) => (writes ? milestoneOf(step.key, "exists") : []))],
    });

  for (const release of changingReleases(objects)) {
    const { key, event } = release;
    const own = [...planned.values()].filter(({ object }) => partOf(object)?.release === release);
    const stage = (name: string) => own.filter(({ object }) => partOf(object)?.stage === name);
    const setting = { gates, shared: [] };
    const add = (when: string, start: string) => {
      const phase = ofEvent(`${when}-${event}`).find((one) => one.release === key);
      return phase ? addPhase(list, decided, phase, start, setting) : start;
    };
    // A hook that is an object of the stack waits for what it needs by its own edges.
    const hasDetached = release.detached.some(({ phase }) => phase === "pre");
    const start = hasDetached
      ? exist(`ground of ${key}`, stage("ground"), ...awaitedByAll(decided, stage("body"), own, ends))
      : exist(`ground of ${key}`, []);
    const pre = add("pre", start);
    for (const { step } of stage("body")) gates.set(step.key, [pre]);
    // Post hooks do not wait for the workloads to be ready, as those may be waiting for the hook.
    const post = add("post", exist(`body of ${key}`, stage("body"), pre));
    const record = recordsIn(stored).get(key);
    const operation =
      record && coversRelease(decided, release) ? recordStatus(key, record, "deployed", false) : undefined;
    list.add({ id: `record ${key}`, operation, needs: [exist(`all of ${key}`, own, post)] });
  }

  for (const [key, { object }] of ends.size > 0 ? planned : [])
    gates.set(key, [...(gates.get(key) ?? []), ...object.needs.flatMap((need) => ends.get(need.key) ?? [])]);
  for (const phase of ofEvent("rerun"))
    addPhase(list, decided, phase, exist(`rerun in ${phase.release}`, []), { gates });

  // One release after the other, since two may give their hooks the same name.
  const rolledBack = ofEvent("post-rollback");
  if (rolledBack.length === 0) return gates;
  let last = exist("start of the rollback", []);
  for (const phase of ofEvent("pre-rollback")) last = addPhase(list, decided, phase, last);
  for (const key of planned.keys()) gates.set(key, [last]);
  for (const phase of rolledBack) {
    const members = [...planned.values()].filter(({ step }) => step.key in phase.record.objects);
    last = addPhase(list, decided, phase, exist(`body of ${phase.release}`, members, last));
    const operation = { do: "record", progress: { stored: restoredValues(decided, phase) } } as const;
    list.add({ id: `record ${last}`, operation, needs: [last] });
  }
  return gates;
}

/** The hooks of the releases that leave the stack, one release after the other. Gives the end of that stage. */
export function addDeleteHooks(
  list: TaskList,
  decided: Decided,
  event: "pre-delete" | "post-delete",
  start: string,
): string {
  let stage = start;
  for (const phase of decided.phases.filter((one) => one.event === event)) {
    const { release, record } = phase;
    const end = addPhase(list, decided, phase, stage);
    // Before anything is deleted: the hooks may need it, and `up` must then install the release again.
    const operation = event === "pre-delete" ? recordStatus(release, record, "deleting", true) : undefined;
    list.add({ id: `record ${end}`, operation, needs: [end] });
    stage = list.endStage(`after ${end}`);
  }
  return stage;
}
