import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { containersOf } from "../container.js";
import { restartStabilityWindow } from "../crashes.js";
import { type Facts, known, slowAt } from "../facts.js";
import { podIssues } from "../pod-issues.js";
import { isReady, type PodView, phaseOf } from "../pod-view.js";
import { lags, timeAt } from "../status.js";
import { type Issue, ready, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

/** How long the status of a pod that was changed in place may still be about its former image. */
const CATCH_UP_MS = 15_000;

function judgePod(object: KubeObject, facts: Facts): Verdict {
  const pod: PodView = known(facts.pods())?.[0] ?? object;
  if (phaseOf(pod) === "Succeeded") return ready("succeeded");
  const issues = podIssues(pod, facts);
  if (phaseOf(pod) === "Failed") {
    const certain = issues.map((issue): Issue => ({ ...issue, severity: "certain" }));
    return { state: "failed", message: issues[0]?.cause.message ?? "the pod failed", issues: certain };
  }
  if (lags(pod)) return waiting("waiting for its node");

  const recheckAt = facts.since + CATCH_UP_MS;
  const created = timeAt(pod.metadata, "creationTimestamp") ?? 0;
  const changed = facts.written && (pod.metadata.generation ?? 0) !== 1 && created < facts.since - 1000;
  const doubtful = containersOf(pod).filter(({ name }) => changed && facts.now < recheckAt && !pod.tries?.[name]);
  if (!isReady(pod)) {
    const current = issues.filter(({ cause }) => !doubtful.some(({ name }) => name === cause.container));
    return waiting(phaseOf(pod) === "Running" ? "running, not ready" : "starting", {
      issues: current,
      recheckAt: slowAt(facts) ?? (doubtful.length > 0 ? recheckAt : undefined),
    });
  }
  // Runtimes report an image by its full name, or by another tag of it, so a difference is only a reason to wait.
  const outdated = doubtful.some(({ spec, status, finishes }) => {
    const image = String(spec.image);
    return !finishes && ![image, `${image}:latest`].some((name) => textAt(status, "image")?.endsWith(name));
  });
  if (outdated) return waiting("waiting for its new image", { recheckAt });
  const window = restartStabilityWindow(pod, facts.now);
  return window ? waiting("ready, after a restart", { issues: [window.issue] }) : ready();
}

export const podRule: Rule = { kinds: ["Pod"], workload: true, judge: judgePod };
