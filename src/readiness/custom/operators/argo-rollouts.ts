import type { KubeObject } from "../../../resource/object.js";
import { at, objectsAt, textAt } from "../../../resource/path.js";
import { GRACE_MS, OPERATOR_MS } from "../../certainty.js";
import { lags, numberAt } from "../../status.js";
import { findCondition, obstacleOf, trueCondition } from "../conditions.js";
import { explained } from "../field-signals.js";
import { failsWith, type OperatorRule, passesWith, READY, type Reading, STALE, waitsFor } from "../reading.js";
import { readRun } from "./argo-workflows.js";

export const readArgoRollouts: OperatorRule = (object) => {
  if (object.kind === "Rollout") return readRollout(object);
  return object.kind === "AnalysisRun" || object.kind === "Experiment" ? readRun(object) : undefined;
};

/** `Available` counts the old pods too, so it says nothing of an update. */
function readRollout(object: KubeObject): Reading | undefined {
  if (lagsWorkload(object)) return STALE;
  const invalid = trueCondition(object, "InvalidSpec");
  // A spec is invalid while a Service or an AnalysisTemplate that it names is absent, and is checked again later.
  if (invalid) return failsWith(obstacleOf(invalid), OPERATOR_MS);
  const progress = findCondition(object, "Progressing");
  const phase = textAt(object, "status", "phase");
  if (phase !== "Healthy" && progress && ["RolloutAborted", "ProgressDeadlineExceeded"].includes(progress.reason)) {
    // The controller clears an abort a moment after it has seen a new template.
    return failsWith({ reason: progress.reason, message: progress.message || progress.reason }, GRACE_MS);
  }
  const [pause] = objectsAt(object, "status", "pauseConditions");
  // Any other pause, such as that of an inconclusive analysis, is not one of the manifest's steps.
  if (pause && /Pause(Step)?$/.test(String(pause.reason)) && !resumesItself(object, pause.reason)) {
    return passesWith(`it is paused until it is promoted (${pause.reason}), so its update is not complete`);
  }
  // Before version 1.0 there is no phase, and the conditions and counters decide.
  if (!phase) return undefined;
  if (phase === "Healthy") return READY;
  return waitsFor({
    reason: phase,
    message: explained(`phase is ${phase}`, object.status),
    error: phase === "Degraded",
  });
}

/** Whether the status is about an older generation of the Deployment in `spec.workloadRef`. */
function lagsWorkload(object: KubeObject): boolean {
  const generation = Number(object.metadata.annotations?.["rollout.argoproj.io/workload-generation"] ?? 0);
  const observed = at(object, "status", "workloadObservedGeneration") ?? null;
  return lags({ ...object, metadata: { ...object.metadata, generation } }, observed);
}

function resumesItself(object: KubeObject, reason: unknown): boolean {
  const strategy = at(object, "spec", "strategy");
  if (reason === "BlueGreenPause") return at(strategy, "blueGreen", "autoPromotionEnabled") !== false;
  const step = numberAt(object, "status", "currentStepIndex") ?? 0;
  return reason === "CanaryPauseStep" && at(strategy, "canary", "steps", step, "pause", "duration") !== undefined;
}
