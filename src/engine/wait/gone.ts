import type { ApiKind } from "../../cluster/discovery.js";
import { deletionCause } from "../../readiness/deletion.js";
import { identityOf, keyOf, refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import type { Outcome } from "./contract.js";
import { staleOutcome } from "./stale-view.js";
import { deadlineAfter, type WaitRun } from "./wait-run.js";
import type { Task } from "./work-queue.js";

/** When a deletion is worth a step of its own, and when a warning. */
const SLOW_MS = 1000;
const STUCK_MS = 45_000;

/** The wait for a deleted object to go. */
export function untilGone(run: WaitRun, api: ApiKind, deleted: KubeObject, timeoutMs: number): Promise<Outcome> {
  const { context, queue } = run;
  const id = identityOf(deleted);
  const since = run.now();
  const deadline = deadlineAfter(since, timeoutMs);
  let object = deleted;
  let told = "";
  let warned = false;

  return new Promise((resolve) => {
    const end = (outcome: Outcome) => {
      unfollow();
      queue.remove(task);
      resolve(outcome);
    };
    const wake = () => queue.wake(task);
    const task: Task = {
      dueAt: run.over ? since : Math.min(deadline, since + SLOW_MS),
      evaluate() {
        const now = run.now();
        const cause = deletionCause(object);
        const { message } = cause;
        if (run.over) return end({ state: "abandoned", message: "interrupted" });
        task.dueAt = now < deadline ? Math.min(deadline, now + SLOW_MS) : now + SLOW_MS;
        if (now >= deadline || run.cluster.contact.problem) {
          const staleness = run.cluster.contact.staleness(wake, { thorough: true, kind: api.kind });
          const outcome: Outcome | undefined = staleness
            ? staleOutcome(staleness, now >= deadline)
            : { state: "timed-out", message: "waiting for its deletion", causes: [cause] };
          return outcome && end(outcome);
        }
        if (message !== told) context.progress(keyOf(id), message);
        told = message;
        if (!warned && now >= since + STUCK_MS) {
          warned = true;
          context.warn({ object: refOf(id), message: `is ${message}`, hint: cause.hint });
        }
      },
    };
    queue.add(task);
    const unfollow = run.tracker.follow(api, deleted, {
      update(next) {
        object = next;
      },
      gone: () => end({ state: "ready", object }),
      unreadable: () => end({ state: "ready", object, note: "the account may not check that it is gone" }),
    });
  });
}
