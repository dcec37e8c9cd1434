import type { JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";
import { isConditionTrue } from "./status.js";

/** When things were seen to happen to a container. A pod's status omits these times, or cuts them to whole seconds. */
export interface ContainerHistory {
  /** The container already had a status when the pod was first seen. */
  preexisting?: true;
  /** Its latest restart or failed pull. */
  triedAt?: number;
  /** Since when it has been waiting for its present reason. */
  waitingSince?: number;
  /** A pull has failed again after a back-off. */
  pulledAgain?: boolean;
  readyAt?: number;
}

/** A pod, with what only watching it can tell. */
export interface PodView extends KubeObject {
  history?: { containers: Map<string, ContainerHistory>; failedAt?: number };
}

const REVISION_LABELS = [
  "pod-template-hash",
  "rollouts-pod-template-hash",
  "controller-revision-hash",
  "pod-template-generation",
];

/** Only what verdicts read. */
export function trimPod(pod: KubeObject): KubeObject {
  const { name, namespace, uid, resourceVersion, creationTimestamp, deletionTimestamp, ownerReferences } = pod.metadata;
  const labels = Object.fromEntries(REVISION_LABELS.map((key) => [key, pod.metadata.labels?.[key] ?? ""]));
  const deletion = { deletionTimestamp, deletionGracePeriodSeconds: at(pod.metadata, "deletionGracePeriodSeconds") };
  const containers = (field: string) =>
    objectsAt(pod, "spec", field).map(({ name, image, restartPolicy, resources, readinessProbe, startupProbe }) => ({
      name,
      image,
      restartPolicy,
      resources: { limits: at(resources, "limits") },
      readinessProbe: readinessProbe && {},
      startupProbe: startupProbe && {},
    }));
  const statuses = (field: string) =>
    objectsAt(pod, "status", field).map(({ name, ready, restartCount, state, lastState }) => ({
      name,
      ready,
      restartCount,
      state,
      lastState,
    }));
  return {
    apiVersion: "v1",
    kind: "Pod",
    metadata: { name, namespace, uid, resourceVersion, creationTimestamp, ownerReferences, labels, ...deletion },
    spec: {
      restartPolicy: at(pod, "spec", "restartPolicy"),
      initContainers: containers("initContainers"),
      containers: containers("containers"),
    },
    status: {
      phase: at(pod, "status", "phase"),
      startTime: at(pod, "status", "startTime"),
      reason: at(pod, "status", "reason"),
      message: at(pod, "status", "message"),
      conditions: objectsAt(pod, "status", "conditions").filter(
        ({ type, status }) => type === "Ready" || (type === "PodScheduled" && status !== "True"),
      ),
      initContainerStatuses: statuses("initContainerStatuses"),
      containerStatuses: statuses("containerStatuses"),
    },
  };
}

export function containerStatuses(pod: KubeObject): JsonObject[] {
  return [...objectsAt(pod, "status", "initContainerStatuses"), ...objectsAt(pod, "status", "containerStatuses")];
}

export const phaseOf = (pod: KubeObject): string => textAt(pod, "status", "phase") ?? "Pending";
export const isFinished = (pod: KubeObject): boolean => ["Succeeded", "Failed"].includes(phaseOf(pod));
export const isTerminating = (pod: KubeObject): boolean => pod.metadata.deletionTimestamp !== undefined;
export const isReady = (pod: KubeObject): boolean => isConditionTrue(pod, "Ready");
export const controllerOf = (object: KubeObject) => object.metadata.ownerReferences?.find((owner) => owner.controller);
