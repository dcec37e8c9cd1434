import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { judge } from "./judge.js";
import { trimPod } from "./pod-view.js";
import { condition, crashing, exit, facts, object, pod, stamp, T0, workload } from "./test-fixtures.js";

const COMPLETE = { replicas: 2, updatedReplicas: 2, availableReplicas: 2 };
const forbidden = () => {
  throw new Error("asked for children");
};

test.each([
  ["Deployment", { ...COMPLETE, terminatingReplicas: 0 }],
  ["StatefulSet", COMPLETE],
  ["ReplicaSet", COMPLETE],
  [
    "DaemonSet",
    { desiredNumberScheduled: 2, currentNumberScheduled: 2, updatedNumberScheduled: 2, numberAvailable: 2 },
  ],
])("a %s that is complete as listed needs no pods, and a stale one is never ready", (kind, status) => {
  const listed = facts({ written: false, pods: forbidden, newReplicaSet: forbidden, warnings: forbidden });
  expect(judge(workload(kind, { replicas: 2 }, status), listed).state).toBe("ready");
  expect(judge(workload(kind, { replicas: 2 }, { ...status, observedGeneration: 1 }), facts()).state).toBe("waiting");
});

describe("a Deployment", () => {
  test("is ready exactly when the new pods are available and no old pod exists", () => {
    const shape = fc.record({ old: fc.boolean(), terminating: fc.boolean(), ready: fc.boolean() });
    fc.assert(
      fc.property(fc.nat(2), fc.array(shape, { maxLength: 4 }), fc.boolean(), (replicas, shapes, counted) => {
        const alive = shapes.filter(({ terminating }) => !terminating);
        const status = {
          replicas: alive.length,
          updatedReplicas: alive.filter(({ old }) => !old).length,
          availableReplicas: alive.filter(({ ready }) => ready).length,
          terminatingReplicas: counted ? shapes.length - alive.length : undefined,
        };
        const pods = shapes.map(({ old, terminating, ready }) =>
          pod({ ready }, { owner: old ? "web-old" : "web-new", terminating }),
        );
        const done = !shapes.some(({ old }) => old) && alive.length === replicas && alive.every(({ ready }) => ready);
        const { state } = judge(workload("Deployment", { replicas }, status), facts({ pods: () => pods }));
        expect(state).toBe(done ? "ready" : "waiting");
      }),
      { seed: 2, numRuns: 2000 },
    );
  });

  test("waits while its pods are loading, trail its counts, or are forbidden and counted as terminating", () => {
    const deployment = workload("Deployment", { replicas: 2 }, COMPLETE);
    expect(judge(deployment, facts({ pods: () => "loading" })).state).toBe("waiting");
    expect(judge(deployment, facts({ pods: () => [pod(undefined, { owner: "web-old" })] })).state).toBe("waiting");
    expect(judge(deployment, facts({ pods: () => "forbidden" })).state).toBe("ready");
    const lingering = workload("Deployment", { replicas: 2 }, { ...COMPLETE, terminatingReplicas: 1 });
    expect(judge(lingering, facts({ pods: () => "forbidden" })).state).toBe("waiting");
  });

  test("waits for a terminating old pod for 30 s or until its timeout, and then passes with a note", () => {
    const old = pod(undefined, { owner: "web-old" });
    const metadata = { ...old.metadata, deletionTimestamp: stamp(3605), deletionGracePeriodSeconds: 3600 };
    const at = (seconds: number, more = {}) =>
      judge(
        workload("Deployment", { replicas: 2 }, { ...COMPLETE, terminatingReplicas: 1 }),
        facts({ pods: () => [trimPod({ ...old, metadata })], now: T0 + seconds * 1000, ...more }),
      );
    const note = "2/2 pods ready; 1 old pod still terminating";
    expect(at(34)).toMatchObject({ state: "waiting", recheckAt: T0 + 35_000 });
    expect(at(35)).toMatchObject({ state: "ready", note });
    expect(at(20, { deadline: T0 + 20_000 })).toMatchObject({ state: "ready", note });
    expect(at(30, { pods: () => "forbidden" })).toMatchObject({ state: "ready", note });
  });

  test("that is paused with old pods passes only if its manifest asks for the pause", () => {
    const paused = workload("Deployment", { replicas: 2, paused: true }, { ...COMPLETE, updatedReplicas: 0 });
    expect(judge(paused, facts({ manifest: paused })).state).toBe("ready");
    expect(judge(paused, facts({ manifest: workload("Deployment", {}, {}) })).state).toBe("failed");
  });

  test("counts replicas that are evicted together as one failure, and ignores evictions from before the run", () => {
    const evicted = (created: number, failed: number) => {
      const { metadata, ...rest } = pod({ state: exit(137) }, { name: `web-${created}` });
      const status = { phase: "Failed", reason: "Evicted", message: "Pod ephemeral local storage usage exceeds" };
      const history = { containers: new Map(), failedAt: T0 + failed * 1000 };
      return { ...rest, metadata: { ...metadata, creationTimestamp: stamp(created) }, status, history };
    };
    const issues = (...failed: ReturnType<typeof evicted>[]) =>
      judge(workload("Deployment", {}, {}), facts({ failedPods: () => failed, now: T0 + 46_000 })).issues;
    expect(issues(evicted(-90, -80))).toEqual([]);
    expect(issues(evicted(0, 45), evicted(3, 45), evicted(9, 45))).toMatchObject([{ triedAt: undefined }]);
    expect(issues(evicted(0, 15), evicted(15, 30), evicted(30, 45))).toMatchObject([
      { triedAt: T0 + 30_000, cause: { reason: "Evicted", hint: expect.stringContaining("ephemeral-storage") } },
    ]);
  });

  test("shows the crashes of an old revision as transient, also where ReplicaSets are forbidden", () => {
    const message = 'ReplicaSet "web-new" is progressing.';
    const status = { replicas: 2, updatedReplicas: 1, conditions: [condition("Progressing", "True", { message })] };
    const pods = () => [pod(crashing(5), { owner: "web-old" })];
    for (const given of [facts({ pods }), facts({ pods, newReplicaSet: () => "forbidden" })]) {
      expect(judge(workload("Deployment", {}, status), given).issues).toMatchObject([
        { severity: "transient", old: true },
      ]);
    }
  });

  test("does not believe a pod that is ready between two crashes", () => {
    const back = pod({ ready: true, restartCount: 2, lastState: exit(1), state: { running: { startedAt: stamp(9) } } });
    const deployment = workload("Deployment", {}, { replicas: 1, updatedReplicas: 1, availableReplicas: 1 });
    expect(judge(deployment, facts({ pods: () => [back] })).state).toBe("waiting");
    expect(judge(deployment, facts({ pods: () => [back], now: T0 + 14_000 })).state).toBe("ready");
  });

  test("fails on a deadline that passes during the wait, and gets a new one if it had passed before", () => {
    const exceeded = (at: number) => {
      const conditions = [
        condition("Progressing", "False", { reason: "ProgressDeadlineExceeded", lastUpdateTime: stamp(at) }),
      ];
      return workload("Deployment", { progressDeadlineSeconds: 60 }, { replicas: 1, updatedReplicas: 1, conditions });
    };
    expect(judge(exceeded(5), facts()).state).toBe("failed");
    expect(judge(exceeded(-5), facts())).toMatchObject({ state: "waiting", issues: [] });
    expect(judge(exceeded(-5), facts({ now: T0 + 61_000 })).issues).toMatchObject([{ severity: "suspect" }]);
  });

  test("does not blame a quota while its own pods are still making room", () => {
    const message = 'pods "web-1" is forbidden: exceeded quota: small';
    const conditions = [
      condition("ReplicaFailure", "True", { reason: "FailedCreate", message, lastTransitionTime: stamp(0) }),
    ];
    const newReplicaSet = () => workload("ReplicaSet", {}, { conditions }, { name: "web-new" });
    const deployment = workload("Deployment", {}, { conditions });
    const leaving = pod(undefined, { owner: "web-old", terminating: true });
    expect(judge(deployment, facts({ newReplicaSet, pods: () => [leaving] })).issues[0]?.severity).toBe("transient");
    expect(judge(deployment, facts({ newReplicaSet, podLeftAt: () => T0 + 9000 })).issues[0]?.triedAt).toBeUndefined();
    const longAfter = facts({ newReplicaSet, podLeftAt: () => T0 + 9000, now: T0 + 90_000 });
    expect(judge(deployment, longAfter).issues[0]?.triedAt).toBeUndefined();
    const warnings = () => [{ reason: "FailedCreate", message, at: T0 + 80_000 }];
    expect(judge(deployment, { ...longAfter, warnings }).issues[0]?.triedAt).toBe(T0 + 80_000);
    const justReady = {
      ...pod(),
      status: { conditions: [condition("Ready", "True", { lastTransitionTime: stamp(9) })] },
    };
    expect(judge(deployment, facts({ newReplicaSet, pods: () => [justReady] })).issues[0]?.triedAt).toBeUndefined();
    expect(judge(deployment, facts({ newReplicaSet })).issues).toMatchObject([
      { severity: "suspect", triedAt: T0 + 4000, cause: { message: "its pods are refused: exceeded quota: small" } },
    ]);
  });
});

describe("a StatefulSet", () => {
  const member = (ordinal: number, revision: string, status?: Record<string, unknown>) =>
    pod(status, { name: `web-${ordinal}`, labels: { "controller-revision-hash": revision } });
  const status = { replicas: 2, availableReplicas: 1, currentRevision: "a", updateRevision: "c" };
  const blockers = (second: ReturnType<typeof member>, updateStrategy = {}) =>
    judge(
      workload("StatefulSet", { replicas: 2, updateStrategy }, status),
      facts({ pods: () => [member(0, "a"), second] }),
    ).blockers;

  test("is blocked by a broken pod that the update would replace", () => {
    expect(blockers(member(1, "a", crashing()))).toEqual(["web-1"]);
    expect(blockers(member(1, "b", { ready: false }))).toEqual(["web-1"]);
  });

  test("keeps a pod that is new, merely starting, below the partition, or under OnDelete", () => {
    expect(blockers(member(1, "c", crashing()))).toEqual([]);
    expect(blockers(member(1, "a", { state: { running: {} } }))).toEqual([]);
    expect(blockers(member(1, "a", crashing()), { rollingUpdate: { partition: 2 } })).toEqual([]);
    expect(blockers(member(1, "a", crashing()), { type: "OnDelete" })).toEqual([]);
  });
});

test("a StatefulSet that has adopted the ready pods of another revision waits until they are replaced", () => {
  const status = { replicas: 1, availableReplicas: 1, currentRevision: "new", updateRevision: "new" };
  const pods = () => [pod(undefined, { name: "web-0", labels: { "controller-revision-hash": "old" } })];
  expect(judge(workload("StatefulSet", {}, status, { generation: 1 }), facts({ pods }))).toMatchObject({
    state: "waiting",
    message: "0/1 pods updated",
    blockers: [],
  });
});

test("a DaemonSet that is rolled back keeps its earlier pods of the same template", () => {
  const status = {
    desiredNumberScheduled: 2,
    currentNumberScheduled: 2,
    updatedNumberScheduled: 2,
    numberAvailable: 2,
  };
  const set = workload("DaemonSet", {}, status, { annotations: { "deprecated.daemonset.template.generation": "3" } });
  const of = (generation: string, hash: string) =>
    pod(undefined, { labels: { "pod-template-generation": generation, "controller-revision-hash": hash } });
  expect(judge(set, facts({ pods: () => [of("1", "a"), of("3", "a")] })).state).toBe("ready");
  expect(judge(set, facts({ pods: () => [of("1", "a"), of("3", "a"), of("2", "b")] })).state).toBe("waiting");
});

describe("a Job", () => {
  const job = (backoffLimit: number, failed: number) =>
    object("batch/v1", "Job", { spec: { backoffLimit }, status: { failed } });
  const pods = () => [pod({ state: exit(1) }, { phase: "Failed", restartPolicy: "Never" })];

  test("is in a crash loop after three failures, unless it has a retry limit of its own", () => {
    expect(judge(job(6, 2), facts({ pods })).issues[0]?.triedAt).toBeUndefined();
    expect(judge(job(6, 3), facts({ pods })).issues).toMatchObject([{ severity: "suspect", triedAt: T0 }]);
    expect(judge(job(10, 9), facts({ pods })).issues).toMatchObject([{ severity: "transient" }]);
  });

  test("is complete while its TTL is deleting it", () => {
    const body = { status: { conditions: [condition("Complete", "True")] } };
    expect(judge(object("batch/v1", "Job", body, { deletionTimestamp: stamp(1) }), facts()).state).toBe("ready");
  });
});
