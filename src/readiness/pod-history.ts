import type { JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { textAt } from "../resource/path.js";
import { type ContainerHistory, containerStatuses, type PodView, phaseOf } from "./pod-view.js";

const waitingReason = (status: JsonObject | undefined) => textAt(status, "state", "waiting", "reason");

/** The kubelet alternates between these two while one fault lasts. */
const faultOf = (status: JsonObject | undefined) => waitingReason(status)?.replace("ImagePullBackOff", "ErrImagePull");

function advance(history: ContainerHistory, was: JsonObject | undefined, status: JsonObject, now: number) {
  const next = { ...history };
  const pullFailed = waitingReason(status) === "ErrImagePull" && waitingReason(was) !== "ErrImagePull";
  if (pullFailed || (status.restartCount ?? 0) !== (was?.restartCount ?? 0)) next.triedAt = now;
  if (pullFailed) next.pulledAgain = waitingReason(was) === "ImagePullBackOff";
  if (faultOf(status) !== faultOf(was)) next.waitingSince = now;
  if (status.ready === true && was?.ready !== true) next.readyAt = now;
  return next;
}

/** The pod's next state, with what has been seen to happen to it up to now. */
export function viewPod(pod: KubeObject, previous: PodView | undefined, now: number): PodView {
  const before = previous?.metadata.uid === pod.metadata.uid ? previous : undefined;
  const earlier = before ? containerStatuses(before) : [];
  const containers = containerStatuses(pod).map((status): [string, ContainerHistory] => {
    const name = String(status.name);
    if (!before) return [name, { preexisting: true, waitingSince: now }];
    const was = earlier.find((each) => each.name === name);
    return [name, advance(before.history?.containers.get(name) ?? {}, was, status, now)];
  });
  const failedAt = before?.history?.failedAt ?? (before && phaseOf(pod) === "Failed" ? now : undefined);
  return { ...pod, history: { containers: new Map(containers), failedAt } };
}
