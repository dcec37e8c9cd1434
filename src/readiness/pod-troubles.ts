import { at, textAt } from "../resource/path.js";
import { type Container, containersOf, placeOf } from "./container.js";
import { crashTrouble } from "./crashes.js";
import { type Facts, lateWarnings, type Warning } from "./facts.js";
import { imageTrouble } from "./images.js";
import { configTrouble, mountTrouble } from "./missing-config.js";
import { isReady, isTerminating, type PodView, phaseOf } from "./pod-view.js";
import { conditionOf, timeAt } from "./status.js";
import { passing, type Trouble } from "./verdict.js";

/** A single restart is no loop. */
const LOOP = 2;

/** Why a pod is not running, if anything shows. */
export function podTroubles(pod: PodView, facts: Facts, crashLimit = LOOP): Trouble[] {
  if (isReady(pod) || phaseOf(pod) === "Succeeded" || (isTerminating(pod) && phaseOf(pod) !== "Failed")) return [];
  const unscheduled = schedulingTrouble(pod);
  if (unscheduled) return [unscheduled];
  const containers = containersOf(pod);
  const troubles = containers.flatMap(
    (container) =>
      imageTrouble(container, facts) ?? configTrouble(container, facts) ?? crashTrouble(container, crashLimit) ?? [],
  );
  if (phaseOf(pod) === "Failed") return troubles.length > 0 ? troubles : [podFailure(pod)];

  const events = lateWarnings(facts, pod.metadata.uid);
  troubles.push(...containers.flatMap((container) => probeTrouble(container, events) ?? []));
  const unstarted = containers.every(({ reason }) => reason === "ContainerCreating" || reason === "PodInitializing");
  if (!unstarted) return troubles;
  for (const event of events) {
    if (event.reason === "FailedMount" || event.reason === "FailedAttachVolume") {
      const trouble = mountTrouble(pod, event, facts);
      if (trouble) troubles.push(trouble);
    } else if (event.reason === "FailedCreatePodSandBox") {
      const hint = "The kubelet keeps trying. Check the node's network plugin and the pod's runtimeClassName.";
      const cause = { reason: event.reason, message: event.message, pod: pod.metadata.name, hint };
      troubles.push(passing(cause, pod.metadata.uid));
    }
  }
  return troubles;
}

function schedulingTrouble(pod: PodView): Trouble | undefined {
  const scheduled = conditionOf(pod, "PodScheduled");
  if (scheduled?.status !== "False") return undefined;
  const trouble = (reason: string, message: string, hint: string) =>
    passing({ reason, message, hint, pod: pod.metadata.name }, pod.metadata.uid);
  if (scheduled.reason === "SchedulingGated") {
    return trouble(scheduled.reason, "a scheduling gate holds the pod", "Check the controller that removes the gate.");
  }
  const why = scheduled.message.replace(/\.? (no new claims to deallocate, )?preemption: .*/s, "");
  if (/persistentvolumeclaim/i.test(why)) {
    const hint = "Check that the claim exists, and that its storageClassName names a class with a working provisioner.";
    return trouble("UnboundClaim", `the pod waits for a volume: ${why}`, hint);
  }
  const hint = "Lower the pod's requests, check its nodeSelector, affinity and tolerations, or add nodes.";
  return trouble("Unschedulable", `no node can take the pod: ${why}`, hint);
}

function probeTrouble(container: Container, events: Warning[]): Trouble | undefined {
  const { status, pod } = container;
  if (status.ready === true || container.finishes || !at(status, "state", "running")) return undefined;
  const started = timeAt(status, "state", "running", "startedAt") ?? 0;
  const event = events.findLast(
    ({ reason, message, at, container: name }) =>
      reason === "Unhealthy" &&
      at >= started &&
      /^(Readiness|Startup) probe/.test(message) &&
      (name ?? container.name) === container.name,
  );
  if (!event) return undefined;
  const cause = {
    ...placeOf(container),
    reason: "Unhealthy",
    message: `${container.title} runs but is not ready: ${event.message.trim().replace(/:$/, "")}`,
    hint: "Check the probe's port, path or command against the program. If it is only slow, raise the timeout.",
  };
  return { ...passing(cause, pod.metadata.uid), log: { previous: false, run: 0 } };
}

/** A pod that failed as a whole: evicted, past its deadline, or turned away by its node. */
function podFailure(pod: PodView): Trouble {
  const cause = {
    reason: textAt(pod, "status", "reason") ?? "PodFailed",
    message: textAt(pod, "status", "message") ?? "the pod failed",
    pod: pod.metadata.name,
    hint: "Check the pod's requests and activeDeadlineSeconds, and the state of its node.",
  };
  return { cause, weight: "suspect", about: pod.metadata.uid };
}
