import type { ApiKind } from "../../cluster/discovery.js";
import { failed, ready, type Verdict } from "../../readiness/verdict.js";
import { groupKind } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import type { ClusterReader } from "./cluster-reader.js";
import { EVENTS } from "./warnings.js";

const JOB_FAILURES = ["BackoffLimitExceeded", "DeadlineExceeded", "PodFailurePolicy", "FailedIndexes"];

/** The verdict on an object that went away before it was seen ready. Only a Job with a TTL may do that. */
export async function judgeVanished(cluster: ClusterReader, api: ApiKind, object: KubeObject): Promise<Verdict> {
  const hint = "Find out what deletes it, then run up again.";
  const deleted = failed({ reason: "Deleted", message: "it was deleted before it was ready", hint });
  if (groupKind(object) !== "Job.batch" || at(object, "spec", "ttlSecondsAfterFinished") === undefined) return deleted;

  // Between two polls a Job can finish and go. Its events stay.
  const { namespace, uid } = object.metadata;
  const events = await cluster.list(EVENTS, { namespace, fieldSelector: `involvedObject.uid=${uid}` }).catch(() => {});
  if (events?.items.some(({ reason }) => reason === "Completed")) return ready("complete");
  const failure = events?.items.find(({ reason }) => JOB_FAILURES.includes(String(reason)));
  if (failure) {
    const hint = "Raise ttlSecondsAfterFinished to keep its pods, and read their logs.";
    return failed({ reason: String(failure.reason), message: `the Job failed: ${failure.message}`, hint });
  }
  if (await cluster.can("watch", api, namespace).catch(() => true)) return deleted;
  return failed({
    reason: "Deleted",
    message: "its TTL removed it before its outcome could be seen",
    hint: "Raise ttlSecondsAfterFinished, or let this account watch Jobs. The next run starts the Job again.",
  });
}
