import { isObject } from "../../../resource/json.js";
import type { KubeObject } from "../../../resource/object.js";
import { at, textAt } from "../../../resource/path.js";
import { explained } from "../field-signals.js";
import { failsWith, NO_VERDICT, type OperatorRule, passesWith, READY, type Reading, waitsFor } from "../reading.js";

export const readArgoWorkflows: OperatorRule = (object) => {
  if (object.kind !== "Workflow") return undefined;
  const reading = readRun(object);
  const nodes = at(object, "status", "nodes");
  const suspended = Object.values(isObject(nodes) ? nodes : {}).some(
    (node) => at(node, "type") === "Suspend" && at(node, "phase") === "Running",
  );
  return reading.state === "waiting" && suspended ? passesWith("it is suspended at one of its steps") : reading;
};

/** Something that runs once, like a Job: `Running` is not yet success, and a failure is never tried again. */
export function readRun(object: KubeObject): Reading {
  const phase = textAt(object, "status", "phase");
  if (!phase) return NO_VERDICT;
  if (phase === "Succeeded" || phase === "Successful") return READY;
  const obstacle = { reason: phase, message: explained(`phase is ${phase}`, object.status) };
  return ["Failed", "Error", "Inconclusive"].includes(phase) ? failsWith(obstacle) : waitsFor(obstacle);
}
