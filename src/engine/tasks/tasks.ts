// The order of a run: all of it is decided here, and in the three files that this one calls.

import { reachingCycles } from "../../graph/graph.js";
import { KdeployError } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { allPlanned, type Decided } from "../preview/proposal.js";
import type { FileChange } from "../request.js";
import { addDeleteHooks, addDeployHooks } from "./hooks.js";
import { RemovalTasks } from "./removal.js";
import { addRetiring, addRollout } from "./rollout.js";
import type { Task } from "./task.js";
import { edgesOfTask, isWrite, TaskList } from "./task.js";

/** Throws if the tasks wait for each other. The objects' own edges cannot, but they can with the order of hooks. */
function refuseCycle(tasks: Task[]): void {
  const edges = new Map(tasks.map((task) => [task.id, edgesOfTask(task)]));
  const stuck = reachingCycles(edges);
  const path: string[] = [];
  let [id] = stuck;
  for (; id && !path.includes(id); id = edges.get(id)?.find((next) => stuck.has(next))) path.push(id);
  if (!id) return;
  const cycle = path.slice(path.indexOf(id));
  const steps = new Set(tasks.flatMap(({ id, step }) => (step && cycle.includes(id) ? refOf(step) : [])));
  throw new KdeployError({
    message: `dependency cycle through a chart's hooks: ${[...steps].join(", ")}`,
    hint: "Each waits for another. Remove one of these dependencies.",
  });
}

export function tasksOf(decided: Decided, files: FileChange[] = []): Task[] {
  const list = new TaskList();
  const addFiles = (late: boolean, needs: string[]) => {
    for (const { step, carryOut } of files.filter((file) => Boolean(file.late) === late))
      list.add({ id: step.key, step, operation: carryOut && { do: "file", carryOut }, needs });
  };
  addFiles(false, []);
  const removals = new RemovalTasks(list, decided);
  const gates = addDeployHooks(list, decided);
  addRollout(list, decided, (key, edges) => removals.makeWayFor(key, [...edges, ...(gates.get(key) ?? [])]));
  const lookAgain = (start: string) => {
    list.add({ id: `still ready once ${start}`, operation: { do: "await", until: "still ready" }, needs: [start] });
    return list.endStage(`stable once ${start}`);
  };
  const stable = lookAgain(list.endStage("rolled out"));
  for (const { step } of decided.kept) list.add({ id: `keep ${step.key}`, step, after: [stable] });
  addFiles(true, [stable]);
  addRetiring(list, decided, stable);
  const mayPrune = addDeleteHooks(list, decided, "pre-delete", list.endStage("retired"));
  const pruned = addDeleteHooks(list, decided, "post-delete", removals.addPruning(mayPrune));
  const deletes =
    decided.retiring.length > 0 || [...decided.removals, ...decided.leavingPatches].some(({ step }) => step);
  removals.addOwnNamespace(deletes && allPlanned(decided).size > 0 ? lookAgain(pruned) : pruned);
  if (list.tasks.some(isWrite)) refuseCycle(list.tasks);
  return list.tasks;
}
