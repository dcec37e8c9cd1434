// Objects and facts for this folder's tests, shaped as the controllers and the kubelet write them.
import type { JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import type { Facts } from "./facts.js";
import type { PodView } from "./pod-view.js";

export const T0 = Date.parse("2026-01-01T00:00:00Z");
export const stamp = (seconds: number) => new Date(T0 + seconds * 1000).toISOString();

/** A wait that began at T0, ten seconds on, with nothing around the object. */
export function facts(more: Partial<Facts> = {}): Facts {
  return {
    now: T0 + 10_000,
    since: T0,
    changedAt: T0,
    written: true,
    pods: () => [],
    failedPods: () => [],
    backendTemplates: () => [],
    beforeWrite: () => undefined,
    podLeftAt: () => 0,
    watchExit: (_, until) => ({ until }),
    newReplicaSet: () => object("apps/v1", "ReplicaSet", {}, { name: "web-new" }),
    warnings: () => [],
    absent: () => ({ absent: true, at: T0 + 10_000 }),
    endpoints: () => undefined,
    backendState: () => "none",
    templates: () => [],
    serversReadyAt: () => 0,
    operatorsActAt: () => 0,
    othersOfKind: () => [],
    owned: () => [],
    ownedWorkloads: () => [],
    about: () => facts(more),
    lookUp: () => undefined,
    definition: () => undefined,
    hasStatus: () => true,
    ...more,
  };
}

export function object(apiVersion: string, kind: string, body: JsonObject, metadata: JsonObject = {}): KubeObject {
  return { apiVersion, kind, metadata: { name: "web", uid: "uid", generation: 2, ...metadata }, ...body };
}

export function workload(kind: string, spec: JsonObject, status: JsonObject, metadata?: JsonObject): KubeObject {
  return object("apps/v1", kind, { spec, status: { observedGeneration: 2, ...status } }, metadata);
}

export const condition = (type: string, status: string, more: JsonObject = {}) => ({ type, status, ...more });

interface PodShape {
  name?: string;
  owner?: string;
  labels?: Record<string, string>;
  terminating?: boolean;
  phase?: string;
  restartPolicy?: string;
  init?: boolean;
}

/** A pod with one container, which is ready unless `status` says otherwise. */
export function pod(status: JsonObject = { ready: true, state: { running: {} } }, shape: PodShape = {}): PodView {
  const { name = "web-1", owner = "web-new", labels, terminating, phase = "Running", restartPolicy, init } = shape;
  const container = { name: "app", image: "shop/app:1", resources: { limits: { memory: "64Mi" } } };
  return object(
    "v1",
    "Pod",
    {
      spec: { restartPolicy, [init ? "initContainers" : "containers"]: [container] },
      status: {
        phase,
        conditions: [condition("Ready", status.ready ? "True" : "False", { lastTransitionTime: stamp(0) })],
        [init ? "initContainerStatuses" : "containerStatuses"]: [{ name: "app", restartCount: 0, ...status }],
      },
    },
    {
      name,
      labels,
      creationTimestamp: stamp(0),
      deletionTimestamp: terminating ? stamp(30) : undefined,
      ownerReferences: [{ kind: "ReplicaSet", name: owner, uid: owner, controller: true }],
    },
  );
}

export const stuck = (reason: string, message = "") => ({ state: { waiting: { reason, message } } });

export const exit = (exitCode: number, reason = "Error") => ({
  terminated: { exitCode, reason, startedAt: stamp(2), finishedAt: stamp(3) },
});

export const crashing = (restartCount = 1, end = exit(1)) => ({
  ...stuck("CrashLoopBackOff"),
  restartCount,
  lastState: end,
});
