import { at } from "../resource/path.js";
import { type Container, containersOf, placeOf, runOf } from "./container.js";
import { crashIssue } from "./crashes.js";
import { type Facts, lateWarnings, type Warning } from "./facts.js";
import { isFailedByNode, podFailure } from "./failed-pods.js";
import { imageIssue } from "./images.js";
import { configIssue, mountIssue } from "./missing-config.js";
import { isReady, isTerminating, type PodView, phaseOf } from "./pod-view.js";
import { conditionOf, timeAt } from "./status.js";
import { type Issue, transient } from "./verdict.js";

/** Why a pod is not running, if anything shows. */
export function podIssues(pod: PodView, facts: Facts): Issue[] {
  if (isReady(pod) || phaseOf(pod) === "Succeeded" || (isTerminating(pod) && phaseOf(pod) !== "Failed")) return [];
  // Its containers were killed with it, so their exit codes explain nothing.
  if (isFailedByNode(pod)) return [podFailure(pod)];
  const unscheduled = schedulingIssue(pod);
  if (unscheduled) return [unscheduled];
  const containers = containersOf(pod);
  const issues = containers.flatMap(
    (container) =>
      imageIssue(container, facts) ??
      configIssue(container, facts) ??
      crashIssue(container, facts) ??
      otherWaitingIssue(container) ??
      [],
  );
  if (phaseOf(pod) === "Failed") return issues.length > 0 ? issues : [podFailure(pod)];

  const events = lateWarnings(facts, pod.metadata.uid);
  issues.push(...containers.flatMap((container) => probeIssue(container, events) ?? []));
  const unstarted = containers.every(({ reason }) => reason === "ContainerCreating" || reason === "PodInitializing");
  if (!unstarted) return issues;
  for (const event of events) {
    if (event.reason === "FailedMount" || event.reason === "FailedAttachVolume") {
      const issue = mountIssue(pod, event, facts);
      if (issue) issues.push(issue);
    } else if (event.reason === "FailedCreatePodSandBox") {
      const hint = "The kubelet keeps trying. Check the node's network plugin and the pod's runtimeClassName.";
      const cause = { reason: event.reason, message: event.message, pod: pod.metadata.name, hint };
      issues.push(transient(cause, pod.metadata.uid));
    }
  }
  return issues;
}

function schedulingIssue(pod: PodView): Issue | undefined {
  const scheduled = conditionOf(pod, "PodScheduled");
  if (scheduled?.status !== "False") return undefined;
  const issue = (reason: string, message: string, hint: string) =>
    transient({ reason, message, hint, pod: pod.metadata.name }, pod.metadata.uid);
  if (scheduled.reason === "SchedulingGated") {
    return issue(scheduled.reason, "a scheduling gate holds the pod", "Check the controller that removes the gate.");
  }
  const why = scheduled.message.replace(/\.? (no new claims to deallocate, )?preemption: .*/s, "");
  if (/persistentvolumeclaim/i.test(why)) {
    const hint = "Check that the claim exists, and that its storageClassName names a class with a working provisioner.";
    return issue("UnboundClaim", `the pod waits for a volume: ${why}`, hint);
  }
  const hint = "Lower the pod's requests, check its nodeSelector, affinity and tolerations, or add nodes.";
  return issue("Unschedulable", `no node can take the pod: ${why}`, hint);
}

function probeIssue(container: Container, events: Warning[]): Issue | undefined {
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
  return { ...transient(cause, pod.metadata.uid), log: { previous: false, run: runOf(container) } };
}

/** A waiting reason that no rule knows is still shown, in the kubelet's words. */
function otherWaitingIssue(container: Container): Issue | undefined {
  const { reason, message, title, pod } = container;
  const explained = ["", "ContainerCreating", "PodInitializing", "CrashLoopBackOff", "CreateContainerConfigError"];
  if (!message || explained.includes(reason)) return undefined;
  const hint = "The kubelet keeps trying. Check the container's spec against the message, and the node's runtime.";
  return transient(
    { ...placeOf(container), reason, message: `${title} cannot start: ${message}`, hint },
    pod.metadata.uid,
  );
}
