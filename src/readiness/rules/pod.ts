import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { type Container, containersOf, isRunning, runOf } from "../container.js";
import { type Facts, known, slowAt } from "../facts.js";
import { podIssues } from "../pod-issues.js";
import { isReady, type PodView, phaseOf } from "../pod-view.js";
import { lags } from "../status.js";
import { type Issue, ready, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

/** How long the status of a pod that was changed in place may still be about its former image. */
const CATCH_UP_MS = 15_000;

/** The containers whose image this run changed while they ran, each with the number of that run. */
function replacedRuns(pod: PodView, before: PodView): Map<string, number> {
  const images = new Map(containersOf(pod).map(({ name, spec }) => [name, spec.image]));
  const replaced = containersOf(before).filter((each) => isRunning(each) && images.get(each.name) !== each.spec.image);
  return new Map(replaced.map((container) => [container.name, runOf(container)]));
}

/** Runtimes report an image by its full name, or by another tag of it, so a difference is only a reason to wait. */
function reportsOtherImage({ spec, status, finishes }: Container): boolean {
  const image = String(spec.image);
  return !finishes && ![image, `${image}:latest`].some((name) => textAt(status, "image")?.endsWith(name));
}

function judgePod(object: KubeObject, facts: Facts): Verdict {
  const pod: PodView = known(facts.pods())?.[0] ?? object;
  if (phaseOf(pod) === "Succeeded") return ready("succeeded", { idle: true });
  const issues = podIssues(pod, facts);
  if (phaseOf(pod) === "Failed") {
    const certain = issues.map((issue): Issue => ({ ...issue, severity: "certain" }));
    return { state: "failed", message: issues[0]?.cause.message ?? "the pod failed", issues: certain };
  }
  if (lags(pod)) return waiting("waiting for its node");

  const recheckAt = facts.since + CATCH_UP_MS;
  // The wait first sees the answer to its write, so a status in that answer is about the pod's former spec.
  const catchingUp = facts.written && pod.metadata.generation !== 1 && facts.now < recheckAt;
  const doubtful = containersOf(pod).filter(({ history }) => catchingUp && history.preexisting && !history.triedAt);
  const before = facts.beforeWrite();
  const replaced =
    before && before.metadata.uid === pod.metadata.uid ? replacedRuns(pod, before) : new Map<string, number>();
  // The kubelet stops a container to change its image, which is no crash.
  const isReplacement = ({ cause, log }: Issue) =>
    cause.exitCode !== undefined && log?.run === replaced.get(cause.container ?? "");
  if (!isReady(pod)) {
    const isStale = ({ cause }: Issue) => doubtful.some(({ name }) => name === cause.container);
    const current = issues.filter((issue) => !isStale(issue) && !isReplacement(issue));
    return waiting(phaseOf(pod) === "Running" ? "running, not ready" : "starting", {
      issues: current,
      recheckAt: slowAt(facts) ?? (doubtful.length > 0 ? recheckAt : undefined),
    });
  }
  // For as long as it pulls the new image, the kubelet goes on reporting the old container as ready.
  if (containersOf(pod).some((each) => runOf(each) === replaced.get(each.name)))
    return waiting("waiting for its new image");
  if (!before && doubtful.some(reportsOtherImage)) return waiting("waiting for its new image", { recheckAt });
  return ready("ready", { expects: isReplacement });
}

export const podRule: Rule = { kinds: ["Pod"], workload: true, judge: judgePod };
