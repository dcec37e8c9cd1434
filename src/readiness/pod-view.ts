import type { JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";
import { isConditionTrue } from "./status.js";

/** A pod, with what only watching it can tell. */
export interface PodView extends KubeObject {
  /** By container: when its latest start or failed pull was seen. A pod's own times are cut to whole seconds. */
  tries?: Record<string, number>;
}

const REVISION_LABELS = ["pod-template-hash", "controller-revision-hash", "pod-template-generation"];

/** Only what verdicts read. */
export function trimPod(pod: KubeObject): KubeObject {
  const { name, namespace, uid, resourceVersion, creationTimestamp, deletionTimestamp, ownerReferences } = pod.metadata;
  const labels = Object.fromEntries(REVISION_LABELS.map((key) => [key, pod.metadata.labels?.[key] ?? ""]));
  const containers = (field: string) =>
    objectsAt(pod, "spec", field).map(({ name, image, restartPolicy, resources }) => ({
      name,
      image,
      restartPolicy,
      resources: { limits: at(resources, "limits") },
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
    metadata: { name, namespace, uid, resourceVersion, creationTimestamp, deletionTimestamp, ownerReferences, labels },
    spec: {
      restartPolicy: at(pod, "spec", "restartPolicy"),
      initContainers: containers("initContainers"),
      containers: containers("containers"),
    },
    status: {
      phase: at(pod, "status", "phase"),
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

/** The pod's next state, with the tries that began since the state before. */
export function viewPod(pod: KubeObject, before: PodView | undefined, now: number): PodView {
  if (!before || before.metadata.uid !== pod.metadata.uid) return pod;
  let { tries } = before;
  const pullFailed = (status: unknown) => textAt(status, "state", "waiting", "reason") === "ErrImagePull";
  const earlier = containerStatuses(before);
  for (const status of containerStatuses(pod)) {
    const was = earlier.find(({ name }) => name === status.name);
    if ((status.restartCount ?? 0) !== (was?.restartCount ?? 0) || (pullFailed(status) && !pullFailed(was))) {
      tries = { ...tries, [String(status.name)]: now };
    }
  }
  return tries ? { ...pod, tries } : pod;
}

export const phaseOf = (pod: KubeObject): string => textAt(pod, "status", "phase") ?? "Pending";
export const isFinished = (pod: KubeObject): boolean => ["Succeeded", "Failed"].includes(phaseOf(pod));
export const isTerminating = (pod: KubeObject): boolean => pod.metadata.deletionTimestamp !== undefined;
export const isReady = (pod: KubeObject): boolean => isConditionTrue(pod, "Ready");
export const controllerOf = (object: KubeObject) => object.metadata.ownerReferences?.find((owner) => owner.controller);
