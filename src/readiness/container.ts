import type { JsonObject } from "../resource/json.js";
import { at, objectsAt, textAt } from "../resource/path.js";
import { runsOnce } from "../resource/pods.js";
import type { ContainerHistory, PodView } from "./pod-view.js";

/** One container of a pod: its spec and its status together. */
export interface Container {
  pod: PodView;
  name: string;
  /** How messages name it: `container web`, `init container migrate`. */
  title: string;
  spec: JsonObject;
  status: JsonObject;
  history: ContainerHistory;
  /** Also true of a native sidecar. */
  init: boolean;
  /** Whether exiting with 0 is what it is meant to do. */
  finishes: boolean;
  /** The reason and message of its waiting state, or empty. */
  reason: string;
  message: string;
}

export function containersOf(pod: PodView): Container[] {
  const restarts = !runsOnce(pod);
  return [true, false].flatMap((init) =>
    objectsAt(pod, "status", init ? "initContainerStatuses" : "containerStatuses").map((status) => {
      const name = String(status.name);
      const spec = objectsAt(pod, "spec", init ? "initContainers" : "containers").find((c) => c.name === name) ?? {};
      const sidecar = init && spec.restartPolicy === "Always";
      return {
        pod,
        name,
        title: `${init ? "init " : ""}container ${name}`,
        spec,
        status,
        history: pod.history?.containers.get(name) ?? {},
        init,
        finishes: init ? !sidecar : !restarts,
        reason: textAt(status, "state", "waiting", "reason") ?? "",
        message: textAt(status, "state", "waiting", "message") ?? "",
      };
    }),
  );
}

export const placeOf = ({ pod, name }: Container) => ({ pod: pod.metadata.name, container: name });

export const isRunning = ({ status }: Container): boolean => at(status, "state", "running") !== undefined;

export const hasEnded = ({ status }: Container): boolean => at(status, "state", "terminated") !== undefined;

/** The number of its latest run, from 1. */
export const runOf = ({ status }: Container): number => Number(status.restartCount ?? 0) + 1;

/** Whether being ready says more of a container than that it has started. */
export const isProbed = (spec: JsonObject): boolean => Boolean(spec.readinessProbe ?? spec.startupProbe);
