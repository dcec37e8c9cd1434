import { groupKind } from "../../../resource/identity.js";
import type { KubeObject } from "../../../resource/object.js";
import { objectsAt } from "../../../resource/path.js";
import { OPERATOR_MS } from "../../certainty.js";
import { numberAt } from "../../status.js";
import { findCondition, latestConditions, obstacleOf, requireConditions } from "../conditions.js";
import { readByConvention } from "../general.js";
import { failsWith, type OperatorRule, passesWith, READY, type Reading, waitsFor } from "../reading.js";

export const readOpenShift: OperatorRule = (object) => RULES.get(groupKind(object))?.(object);

const RULES = new Map<string, OperatorRule>([
  ["DeploymentConfig.apps.openshift.io", readDeploymentConfig],
  ["Route.route.openshift.io", readRoute],
  ["IngressController.operator.openshift.io", readIngressController],
]);

function readDeploymentConfig(object: KubeObject): Reading | undefined {
  const progress = findCondition(object, "Progressing");
  if (!progress) return undefined;
  // An image trigger may start the next rollout a moment after the controller has seen the new spec.
  if (progress.reason === "ProgressDeadlineExceeded") return failsWith(obstacleOf(progress), OPERATOR_MS);
  if (progress.reason !== "NewReplicationControllerAvailable") return waitsFor(obstacleOf(progress));
  // Available is false when no replica is wanted.
  const wanted = numberAt(object, "spec", "replicas") ?? numberAt(object, "status", "replicas");
  return wanted === 0 ? READY : undefined;
}

/** Each router that selects a Route reports on it, and one that admits it is enough to serve it. */
function readRoute(object: KubeObject): Reading | undefined {
  const admissions = objectsAt(object, "status", "ingress")
    .flatMap(latestConditions)
    .filter(({ type }) => type === "Admitted");
  const refusal = admissions.find(({ status }) => status !== "True");
  if (!refusal) return admissions.length > 0 ? READY : undefined;
  const obstacle = obstacleOf(refusal);
  const served = admissions.some(({ status }) => status === "True");
  return served ? passesWith(`at one of its routers, ${obstacle.message}`) : waitsFor(obstacle);
}

/** `Admitted` comes long before `Available`. */
function readIngressController(object: KubeObject): Reading {
  const reading = readByConvention(object);
  return reading.state === "waiting" ? reading : requireConditions(object, "Available");
}
