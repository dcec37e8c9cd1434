import type { JsonObject } from "../resource/json.js";
import { objectsAt, textAt } from "../resource/path.js";
import type { PodView } from "./pod-view.js";

/** One container of a pod: its spec and its status together. */
export interface Container {
  pod: PodView;
  name: string;
  /** How messages name it: `container web`, `init container migrate`. */
  title: string;
  spec: JsonObject;
  status: JsonObject;
  /** Whether exiting with 0 is what it is meant to do. */
  finishes: boolean;
  /** The reason and message of its waiting state, or empty. */
  reason: string;
  message: string;
}

export function containersOf(pod: PodView): Container[] {
  const restarts = (textAt(pod, "spec", "restartPolicy") ?? "Always") === "Always";
  return [true, false].flatMap((init) =>
    objectsAt(pod, "status", init ? "initContainerStatuses" : "containerStatuses").map((status) => {
      const name = String(status.name);
      const spec = objectsAt(pod, "spec", init ? "initContainers" : "containers").find((c) => c.name === name) ?? {};
      return {
        pod,
        name,
        title: `${init ? "init " : ""}container ${name}`,
        spec,
        status,
        finishes: init ? spec.restartPolicy !== "Always" : !restarts,
        reason: textAt(status, "state", "waiting", "reason") ?? "",
        message: textAt(status, "state", "waiting", "message") ?? "",
      };
    }),
  );
}

export const placeOf = ({ pod, name }: Container) => ({ pod: pod.metadata.name, container: name });
