import { isCustom } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { at } from "../resource/path.js";
import { containersOf, placeOf, runOf } from "./container.js";
import { type Facts, known } from "./facts.js";
import { isWorkload } from "./judge.js";
import { isFinished, isReady, isTerminating, type PodView } from "./pod-view.js";
import { type Issue, transient, type Verdict } from "./verdict.js";

const RAISE = "raise the timeout with --timeout or kdeploy.dev/timeout";

/** The issues to report when a wait ends on time alone. Where nothing looks wrong, they say where it stands. */
export function timeoutIssues(object: KubeObject, verdict: Verdict, facts: Facts): Issue[] {
  if (verdict.issues.some(({ old, quiet }) => !old && !(quiet && isCustom(object)))) return verdict.issues;
  const seen = isWorkload(object) ? facts.pods() : [];
  const slow = (known(seen) ?? []).flatMap((pod) => slowPod(pod, object.kind === "Job") ?? []);
  if (slow.length > 0 || verdict.issues.some(({ old }) => !old)) return [...slow, ...verdict.issues];
  const hint =
    seen === "forbidden"
      ? `Let this account list pods, so that the cause can be named. If it is only slow, ${RAISE}.`
      : `Check its events and its controller. If it is only slow, ${RAISE}.`;
  return [transient({ reason: "NotReady", message: verdict.message, hint }, object.metadata.uid), ...verdict.issues];
}

function slowPod(pod: PodView, mustFinish: boolean): Issue | undefined {
  const { name, uid } = pod.metadata;
  if (isTerminating(pod)) {
    const hint = "Check its preStop hook, its grace period, its finalizers and its node.";
    return transient({ reason: "Terminating", message: "a pod is still terminating", pod: name, hint }, uid);
  }
  if (isFinished(pod) || (isReady(pod) && !mustFinish)) return undefined;
  const busy = containersOf(pod).find(
    ({ status, finishes }) => at(status, "state", "running") && (finishes || !status.ready),
  );
  if (!busy) {
    const hint = `Its image may be large, or its node slow. If so, ${RAISE}.`;
    return transient({ reason: "Starting", message: "a pod has not started yet", pod: name, hint }, uid);
  }
  const cause = {
    ...placeOf(busy),
    reason: "Running",
    message: `${busy.title} ${busy.finishes ? "has not finished" : "runs but is not ready"}`,
    hint: `Its log may say what it waits for. If it is only slow, ${RAISE}.`,
  };
  return { ...transient(cause, uid), log: { previous: false, run: runOf(busy) } };
}
