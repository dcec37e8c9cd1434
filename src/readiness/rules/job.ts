import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { containersOf } from "../container.js";
import { CRASH_LOOP } from "../crashes.js";
import { type Facts, known, slowAt } from "../facts.js";
import { podIssues } from "../pod-issues.js";
import { isFinished, isTerminating } from "../pod-view.js";
import { refusalIssue } from "../refusals.js";
import { conditionOf, createdAt, isConditionTrue, numberAt, statusCount } from "../status.js";
import { failed, type Issue, noted, ready, transient, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

const DEFAULT_BACKOFF_LIMIT = 6;

const isSuspended = (job: KubeObject) => at(job, "spec", "suspend") === true;

function judgeJob(object: KubeObject, facts: Facts): Verdict {
  if (isConditionTrue(object, "Complete")) return ready("complete");
  const failure = [conditionOf(object, "Failed"), conditionOf(object, "FailureTarget")].find(
    (c) => c?.status === "True",
  );
  if (!failure && isSuspended(object)) {
    if (isSuspended(facts.manifest ?? object)) return noted("suspended: it runs when it is resumed");
    const message = "it is suspended, which the manifest does not ask for";
    const hint = "A queue, such as Kueue, may hold it until there is room. Check the queue, or raise the timeout.";
    return waiting(message, { issues: [transient({ reason: "Suspended", message, hint }, object.metadata.uid)] });
  }

  const pods = known(facts.pods()) ?? [];
  // A deleted pod's containers are killed, and exit with a code that explains nothing. But the TTL also deletes pods
  // that have failed by themselves.
  const keepDeleted = failure !== undefined && failure.reason !== "DeadlineExceeded";
  const issues = pods.filter((pod) => keepDeleted || !isTerminating(pod)).flatMap((pod) => podIssues(pod, facts));
  if (failure) {
    const hint =
      failure.reason === "DeadlineExceeded"
        ? "Raise activeDeadlineSeconds, or find what it waits for."
        : "Fix what made its pods fail. A Job runs again when its manifest changes, or with `up --rerun`.";
    return failed(
      { reason: failure.reason, message: `the Job failed: ${failure.message || failure.reason}`, hint },
      issues,
    );
  }

  const [succeeded, failures] = [statusCount(object, "succeeded"), statusCount(object, "failed")];
  const ownPolicy =
    numberAt(object, "spec", "backoffLimit") !== DEFAULT_BACKOFF_LIMIT ||
    at(object, "spec", "podFailurePolicy") !== undefined ||
    succeeded > 0;
  const active = pods.filter((pod) => !isFinished(pod));
  const lastStart = pods.reduce((last, pod) => Math.max(last, createdAt(pod)), 0);
  const looping = active.length === 0 && failures >= CRASH_LOOP * (numberAt(object, "spec", "parallelism") ?? 1);
  const ended = new Set(pods.filter(isFinished).map((pod) => pod.metadata.name));
  const sidecars = new Set(
    pods.flatMap(containersOf).flatMap(({ name, init, finishes }) => (init && !finishes ? name : [])),
  );
  // The default retry limit takes ten minutes to reach, so a crash loop is judged as for any other workload.
  const classify = (issue: Issue): Issue => {
    const over = ended.has(issue.cause.pod ?? "");
    if (!over && issue.cause.exitCode === undefined) return issue;
    // Restarts of a native sidecar do not fail the pod, so the Job may never give a verdict on them.
    if (!over && sidecars.has(issue.cause.container ?? "")) return issue;
    // Whoever sets a retry policy expects failures, so the Job's own verdict decides.
    if (ownPolicy) return { ...issue, severity: "transient" };
    return over && looping ? { ...issue, triedAt: lastStart } : issue;
  };
  const refusal = statusCount(object, "active") === 0 ? refusalIssue(object, pods, facts) : undefined;
  const completions = numberAt(object, "spec", "completions") ?? 1;
  const step = completions > 1 ? `${succeeded}/${completions} completions` : "waiting for it to complete";
  return waiting(failures > 0 ? `${step}, ${failures} failed` : step, {
    issues: [...issues.map(classify), ...(refusal ? [refusal] : [])],
    recheckAt: slowAt(facts),
  });
}

export const jobRule: Rule = { kinds: ["Job.batch"], workload: true, judge: judgeJob };
