import type { KubeObject } from "../resource/object.js";
import { REACT_MS } from "./certainty.js";
import { type Facts, known, lateWarnings } from "./facts.js";
import { isFinished, isReady, isTerminating, type PodView } from "./pod-view.js";
import { conditionOf, createdAt } from "./status.js";
import { type Issue, transient } from "./verdict.js";

const HINTS: [RegExp, string][] = [
  [
    /exceeded quota/,
    "Lower the pod's requests or the replicas, or raise the quota. A rolling update needs room for its surge.",
  ],
  [/failed quota/, "The namespace has a quota: set the requests and limits that it names on every container."],
  [
    /violates PodSecurity/,
    "Set the securityContext that the message asks for, or relax the namespace's pod-security label.",
  ],
  [/service ?account.* not found/i, "Add the ServiceAccount to the stack, or correct serviceAccountName."],
  [/failed calling webhook/, "The controller keeps trying. Check that the webhook's pods are running."],
  [/./, "Change the pod template so that the cluster's admission rules accept it."],
];

export const hintForRefusal = (why: string) => HINTS.find(([pattern]) => pattern.test(why))?.[1] ?? "";

const TRANSIENT =
  /failed calling webhook|status unknown for quota|already exists|Operation cannot be fulfilled|timeout|timed out/i;

/**
 * Why the API server refuses the pods that a controller creates. Call it only while pods are lacking.
 * `creator` is the workload or, for a Deployment, its new ReplicaSet.
 */
export function refusalIssue(creator: KubeObject, pods: PodView[], facts: Facts): Issue | undefined {
  const about = creator.metadata.uid;
  const failure = conditionOf(creator, "ReplicaFailure");
  const condition = failure?.status === "True" && failure.reason === "FailedCreate" ? failure : undefined;
  const hasConditions = ["Deployment", "ReplicaSet", "ReplicationController"].includes(creator.kind);
  if (hasConditions && !condition) return undefined;

  // Events outlive their cause: one from before the write, or before the newest pod, says nothing about now.
  const created = pods.map(createdAt);
  const floor = created.reduce((a, b) => Math.max(a, b), facts.written ? facts.since - 1000 : 0);
  const events = condition ? (known(facts.warnings(about)) ?? []) : lateWarnings(facts, about);
  const event = events.findLast(({ reason, at }) => reason === "FailedCreate" && at >= floor);
  const said = event?.message ?? condition?.message;
  if (said === undefined) return undefined;

  const why = said.replace(/^.*?(is forbidden: |Error creating: (?!.*is forbidden: ))/s, "");
  const cause = { reason: "FailedCreate", message: `its pods are refused: ${why}`, hint: hintForRefusal(why) };
  // Pods that start or stop move the rollout on, which may free the quota.
  const moving = pods.some((pod) => isTerminating(pod) || !(isFinished(pod) || isReady(pod)));
  if (TRANSIENT.test(why) || (moving && /exceeded quota/.test(why))) return transient(cause, about);
  // Controllers double their back-off after each try, so the last try came in the later half of the time since the first.
  // That fails once a pod has gone: each pod event adds a try and a doubling, and the refund itself causes no try.
  const leftAt = facts.podLeftAt();
  const estimate = condition && leftAt < condition.at ? (condition.at + facts.now) / 2 - 1000 : 0;
  const triedAt = Math.max(event?.at ?? 0, estimate);
  // A pod that has just turned ready lets the controller stop an old one, which it may not have done yet.
  const movedAt = pods.reduce((last, pod) => Math.max(last, conditionOf(pod, "Ready")?.at ?? 0), leftAt);
  // The quota controller gives back what a pod used a moment after the pod has gone.
  return { cause, severity: "suspect", about, triedAt: triedAt > movedAt + REACT_MS ? triedAt : undefined };
}
