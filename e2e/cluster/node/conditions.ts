// A pod's phase and conditions, from the state of its containers.
import type { Json } from "../api.js";
import type { ContainerWorker } from "./container.js";

export interface Progress {
  mounted: boolean;
  /** No container runs, and none will again. */
  finished: boolean;
  /** Set when the kubelet itself failed the pod. */
  failure?: { reason: string; message: string };
}

interface Cause {
  reason?: string;
  message?: string;
}

export function phaseOf(containers: ContainerWorker[], { finished, failure }: Progress): string {
  const regular = containers.filter(({ kind }) => kind === "regular");
  if (finished) return !failure && regular.every(({ succeeded }) => succeeded) ? "Succeeded" : "Failed";
  return regular.every(({ status }) => status.containerID) ? "Running" : "Pending";
}

/** For each type of condition, why it is false, or undefined if it is true. */
export function causesOf(
  pod: Json,
  containers: ContainerWorker[],
  progress: Progress,
): Record<string, Cause | undefined> {
  const naming = (reason: string, adjective: string, those: ContainerWorker[]) => {
    const names = those.map(({ spec }) => spec.name).join(" ");
    return names ? { reason, message: `containers with ${adjective} status: [${names}]` } : undefined;
  };
  const incomplete = containers.filter(({ kind, succeeded, status }) => {
    return kind === "init" ? !succeeded : kind === "sidecar" && !status.started;
  });
  const initialized = containers.some(({ kind, status }) => kind === "regular" && status.containerID);
  const unready = containers.filter(({ kind, status }) => kind !== "init" && !status.ready);
  const containersReady = progress.finished
    ? { reason: phaseOf(containers, progress) === "Succeeded" ? "PodCompleted" : "PodFailed" }
    : naming("ContainersNotReady", "unready", unready);
  return {
    PodReadyToStartContainers: progress.mounted && !progress.finished ? undefined : {},
    Initialized: initialized ? undefined : naming("ContainersNotInitialized", "incomplete", incomplete),
    Ready: containersReady ?? closedGates(pod),
    ContainersReady: containersReady,
  };
}

function closedGates({ spec, status }: Json): Cause | undefined {
  const messages = (spec.readinessGates ?? []).flatMap(({ conditionType }: Json) => {
    const value = status.conditions?.find(({ type }: Json) => type === conditionType)?.status;
    if (value === "True") return [];
    if (value) return `the status of pod readiness gate "${conditionType}" is not "True", but ${value}`;
    return `corresponding condition of pod readiness gate "${conditionType}" does not exist.`;
  });
  return messages.length ? { reason: "ReadinessGatesNotReady", message: messages.join(", ") } : undefined;
}
