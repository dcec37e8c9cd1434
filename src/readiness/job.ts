import type { KubeObject } from "../resource/object.js";
import { at } from "../resource/path.js";
import { type Facts, known, slowAt } from "./facts.js";
import { podTroubles } from "./pod-troubles.js";
import { isFinished } from "./pod-view.js";
import { refusalTrouble } from "./refusals.js";
import { conditionOf, count, holds, numberAt, timeAt } from "./status.js";
import { failed, noted, ready, type Trouble, type Verdict, waiting } from "./verdict.js";

const DEFAULT_BACKOFF_LIMIT = 6;
/** The default limit takes ten minutes to reach, so this many failures count as a crash loop. */
const LOOP = 3;

export function judgeJob(object: KubeObject, facts: Facts): Verdict {
  if (holds(object, "Complete")) return ready("complete");
  const failure = [conditionOf(object, "Failed"), conditionOf(object, "FailureTarget")].find(
    (c) => c?.status === "True",
  );
  if (!failure && at(object, "spec", "suspend") === true) return noted("suspended: it runs when it is resumed");

  const pods = known(facts.pods()) ?? [];
  const troubles = pods.flatMap((pod) => podTroubles(pod, facts, LOOP));
  if (failure) {
    const hint =
      failure.reason === "DeadlineExceeded"
        ? "Raise activeDeadlineSeconds, or find what it waits for."
        : "Mend what made its pods fail. A Job runs again when its manifest changes.";
    return failed(
      { reason: failure.reason, message: `the Job failed: ${failure.message || failure.reason}`, hint },
      troubles,
    );
  }

  const [succeeded, failures] = [count(object, "succeeded"), count(object, "failed")];
  const ownPolicy =
    numberAt(object, "spec", "backoffLimit") !== DEFAULT_BACKOFF_LIMIT ||
    at(object, "spec", "podFailurePolicy") !== undefined ||
    succeeded > 0;
  const active = pods.filter((pod) => !isFinished(pod));
  const lastStart = pods.reduce((last, pod) => Math.max(last, timeAt(pod.metadata, "creationTimestamp") ?? 0), 0);
  const looping = active.length === 0 && failures >= LOOP * (numberAt(object, "spec", "parallelism") ?? 1);
  const ended = new Set(pods.filter(isFinished).map((pod) => pod.metadata.name));
  const weigh = (trouble: Trouble): Trouble => {
    const over = ended.has(trouble.cause.pod ?? "");
    if (!over && trouble.cause.exitCode === undefined) return trouble;
    // Whoever sets a retry policy expects failures, so the Job's own verdict decides.
    if (ownPolicy) return { ...trouble, weight: "passing" };
    return over && looping ? { ...trouble, triedAt: lastStart } : trouble;
  };
  const refusal = count(object, "active") === 0 ? refusalTrouble(object, pods, facts) : undefined;
  const completions = numberAt(object, "spec", "completions") ?? 1;
  const step = completions > 1 ? `${succeeded}/${completions} completions` : "waiting for it to complete";
  return waiting(failures > 0 ? `${step}, ${failures} failed` : step, {
    troubles: [...troubles.map(weigh), ...(refusal ? [refusal] : [])],
    recheckAt: slowAt(facts),
  });
}
