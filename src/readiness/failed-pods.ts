import { at, textAt } from "../resource/path.js";
import { containersOf, hasEnded, isRunning, runOf } from "./container.js";
import { type Facts, isMadeSinceWrite } from "./facts.js";
import { type PodView, phaseOf } from "./pod-view.js";
import { createdAt } from "./status.js";
import type { Issue } from "./verdict.js";

const HINTS: [RegExp, string][] = [
  [/^Evicted .*(ephemeral|EmptyDir)/is, "Raise the ephemeral-storage limit or the volume's sizeLimit, or write less."],
  [/^Evicted/, "Set the pod's requests to what it uses, and check the node's memory and disk."],
  [/^SysctlForbidden/, "Remove the sysctl from securityContext, or allow it in the kubelet's allowedUnsafeSysctls."],
  [/^OutOf/, "Lower the pod's requests. If it sets nodeName, remove that so that the scheduler finds a node."],
  [/^DeadlineExceeded/, "Raise the pod's activeDeadlineSeconds, or find what it waits for."],
  [/^/, "Change the pod so that its node accepts it, or check the state of that node."],
];

/** A pod that its node refused, evicted or ended as a whole. A pod whose containers failed has no such reason. */
export const isFailedByNode = (pod: PodView): boolean =>
  phaseOf(pod) === "Failed" && textAt(pod, "status", "reason") !== undefined;

export function podFailure(pod: PodView): Issue {
  const reason = textAt(pod, "status", "reason") ?? "PodFailed";
  const message = textAt(pod, "status", "message")?.trim() ?? "the pod failed";
  const hint = HINTS.find(([pattern]) => pattern.test(`${reason} ${message}`))?.[1] ?? "";
  const issue: Issue = {
    cause: { reason, message, pod: pod.metadata.name, hint },
    severity: "suspect",
    about: pod.metadata.uid,
  };
  const last = containersOf(pod).findLast(
    (each) => isRunning(each) || (hasEnded(each) && at(each.status, "state", "terminated", "startedAt")),
  );
  if (!last) return issue;
  return { ...issue, cause: { ...issue.cause, container: last.name }, log: { previous: false, run: runOf(last) } };
}

/** How many pods in a row must fail, each the replacement of the one before. */
const ROUNDS = 3;
/** A kubelet that lags behind the scheduler can refuse a burst of pods and accept the next. */
const BURST_MS = 5000;
/** Controllers replace a failed pod at once. While a replacement lasts longer than this, it may be the one to stay. */
const RECENT_MS = 5000;

const failedAt = (pod: PodView) => pod.history?.failedAt ?? createdAt(pod);

/** Replicas that fail together, as when one node runs out of disk, make one round. */
function roundsOf(pods: PodView[]): number {
  let [rounds, previousEnd] = [0, 0];
  for (const pod of pods.toSorted((a, b) => failedAt(a) - failedAt(b))) {
    if (createdAt(pod) + 1000 > previousEnd) [rounds, previousEnd] = [rounds + 1, failedAt(pod)];
  }
  return rounds;
}

/** The pods that a controller made during this wait, and that their nodes refused or evicted. */
export function failedPodIssues(failed: PodView[], facts: Facts): Issue[] {
  const recent = failed.filter((pod) => isMadeSinceWrite(pod, facts));
  const last = recent.toSorted((a, b) => failedAt(a) - failedAt(b)).at(-1);
  if (!last) return [];
  const issue = podFailure(last);
  const alike = recent.filter((pod) => textAt(pod, "status", "reason") === issue.cause.reason);
  const looping = roundsOf(alike) >= ROUNDS && alike.some((pod) => createdAt(pod) <= createdAt(last) - BURST_MS);
  const current = facts.now < failedAt(last) + RECENT_MS;
  return [
    {
      ...issue,
      cause: { ...issue.cause, podCount: alike.length },
      severity: current ? "suspect" : "transient",
      triedAt: looping && current ? createdAt(last) : undefined,
    },
  ];
}
