import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { judgeCustom } from "../custom.js";
import { facts, T0 } from "../test-fixtures.js";
import { outcome, resource, when } from "./test-fixtures.js";

const widget = (status, spec = {}) => resource("Widget.example.com", status, spec);
const cases = (rows) =>
  test.each(rows.map(([expected, status, spec = {}]) => [expected, status, spec]))(
    "%s: %j, spec %j",
    (expected, status, spec) => expect(outcome(widget(status, spec))).toBe(expected),
  );

describe("conditions", () =>
  cases([
    ["ready", when("Ready=true")],
    ["ready", when("Synced=True", "Failed=False")],
    ["ready", when("Succeeded=True", "PodsReady=False")],
    ["noted", when("Launched=True", "DatabaseReady=True")],
    ["waiting", when("NotReady=True")],
    ["waiting", when("Degraded=True")],
    ["waiting", when("SpecError=True")],
    ["waiting", when("Succeeded=Unknown/Running")],
    ["waiting", when("Complete=True/JobFailed")],
    ["waiting", when("Installed=True", "DatabaseReady=False")],
    ["waiting", when("DatabaseReady=Unknown/Provisioning")],
    ["waiting", when("Running=True/Running: Running reconciliation")],
    ["waiting", when("Ready=True", "Synced=False")],
    ["waiting", when("Ready=True", "ControlPlaneUpdating=True")],
    ["waiting", when("Available=True", "Reconciled=False")],
    ["waiting", when("Available=True+5", "Degraded=True+1", "Progressing=False")],
    ["waiting", when("Ready=True+1", "Failed=True+5")],
    ["waiting", when("Ready=True+5", "Reconciling=True+1")],
    ["waiting", when("Available=True", "Progressing=True/ReplicaSetUpdated")],
    ["waiting", when("Available=True", "Progressing=False/ProgressDeadlineExceeded")],
    ["waiting", when("Progressing=True")],
    ["waiting", when("Ready=True", "ScalingUp=True")],
    ["waiting", when("Ready=True", "RollingRestart=True")],
  ]));

describe("phases, states and health", () =>
  cases([
    ...["Running", "Bound", "HEALTHY", "up-to-date", "ScalingComplete", "Running, no errors"].map((phase) => [
      "ready",
      { phase },
    ]),
    ...[
      "Pending",
      "notReady",
      "IN_PROGRESS",
      "CreateFailed",
      "CompletedWithErrors",
      "Waiting for pods to be ready",
      "SecretNotFound",
      "Unknown",
      "Warning",
    ].map((state) => ["waiting", { state }]),
    ["waiting", "Creating"],
    ["waiting", { ready: false }],
    ["waiting", { health: { status: "Degraded" } }],
    ["waiting", { phase: "Running", health: "red" }],
    ["waiting", { phase: "Running", storage: { health: "HEALTH_ERR" } }],
    ["waiting", { phase: "Bound", lastOperationStatus: "Progressing" }],
    ["waiting", { phase: "Upgrading", ...when("Ready=True") }],
    ["waiting", { phase: "Deployed", ...when("ChildrenHealthy=False") }],
    ["waiting", { certificateStatus: "Provisioning" }],
    ["ready", { certificateStatus: "Active" }],
    ["waiting", { applicationState: { state: "FAILED" } }],
    ["waiting", { members: [{ state: "Online" }, { state: "Joining" }] }],
    ["waiting", { byNamespace: { edge: { state: "Rejected" } } }],
    ["waiting", { errorMessage: "no such bucket" }],
    ["noted", { phase: "Running", health: "yellow" }],
    ["noted", { state: 2 }],
  ]));

describe("an unknown state means progress, unless it is a result or the object is said to be well", () =>
  cases([
    ...["Bootstrap", "Enabling", "Unbound", "Keys are not set"].map((phase) => ["waiting", { phase }]),
    ...["Merged", "Idle", "InUse", "NoChanges", "Unmanaged", "42", ""].map((phase) => ["noted", { phase }]),
    ["ready", { phase: "Bootstrap", ...when("Ready=True") }],
    ["ready", { phase: "Bootstrap", ready: true }],
    ["noted", { stage: "production", members: [{ state: "Witness" }] }],
  ]));

describe("with no verdict, flags, errors and reasons speak", () =>
  cases([
    ["ready", { connected: "True" }],
    ["waiting", { connected: false }],
    ["waiting", { storageReady: false }],
    ["noted", { installed: true, updateAvailable: false }],
    ["waiting", { problems: ["no such output"] }],
    ["waiting", { lastError: "no login" }],
    ["waiting", { message: "unable to reach the server" }],
    ["noted", { message: "copied 3 keys, 0 failed", lastFailure: "2026-01-01T00:00:00Z" }],
    ["waiting", when("Active=False/FlavorNotFound")],
    ["noted", when("Active=False/NoTraffic")],
    ["ready", when("Available=True", "Telemetry=False/UploadFailed")],
  ]));

test.each([
  ["Backup", "Running", "waiting"],
  ["Backup", "Completed", "ready"],
  ["ScheduledBackup", "Running", "ready"],
])("a kind that does one piece of work has to finish it: %s %s", (kind, phase, expected) => {
  expect(outcome(resource(`${kind}.example.com`, { phase }))).toBe(expected);
});

describe("replica counts", () =>
  cases([
    ["ready", { replicas: 3, readyReplicas: 3 }, { replicas: 3 }],
    ["waiting", { replicas: 1, readyReplicas: 1 }, { replicas: 3 }],
    ["waiting", { replicas: 3, unavailableReplicas: 3 }],
    ["waiting", { ready: "1/3" }],
    ["waiting", { replicas: 3, readyReplicas: 3, updatedReplicas: 1, ...when("Available=True") }],
    ["waiting", { phase: "Running", instances: 3, readyInstances: 2 }],
    ["waiting", { desiredNodes: 3, healthyNodes: 2 }],
  ]));

describe("generations", () =>
  cases([
    ["waiting", { observedGeneration: 1, phase: "Running" }],
    ["waiting", when("Deployed=True@1")],
    ["waiting", when("Ready=True", "Synced=True@1")],
    ["waiting", { observedGeneration: 2, ...when("Ready=True@1") }],
    ["waiting", when("Stalled=True@1")],
    ["failed", { observedGeneration: 1, ...when("Stalled=True@2") }],
    ["ready", when("Ready=True@2", "Released=True@1", "Degraded=True@1")],
    ["ready", when("Ready=True", "StorageReady=True@1")],
  ]));

describe("a state that a healthy object rests in is not waited for", () =>
  cases([
    ["ready", when("Ready=True", "Active=False", "BackupReady=False", "MetricsAvailable=False")],
    ["ready", when("Available=True", "Progressing=True/NewReplicaSetAvailable")],
    ["ready", when("Available=True", "Progressing=True")],
    ["ready", when("Available=True", "Upgradeable=False", "Degraded=False")],
    ["ready", when("Error=True+1", "Provisioning=True+2", "Ready=True+3")],
    ["ready", when("Ready=False", "Ready=True")],
    [
      "ready",
      { state: "ready", ...when("error=True+1", "ready=True+2", "sharding=False", "error=True+3", "ready=True+4") },
    ],
    ["ready", { phase: "Running", ...when("UpdateAvailable=False", "TLSReady=False/TLSDisabled") }],
    ["ready", { phase: "Running", ...when("LastBackupSucceeded=False/Failed", "ScalingLimited=True") }],
    ["ready", { phase: "Running", previousPhase: "Failed", lastBackupStatus: "Failed", upgradeStatus: "NotStarted" }],
    ["ready", { phase: "Running", error: "an old error", members: [{ state: "Pending" }] }],
    ["ready", { ready: false, health: "Unknown", replicas: 3, readyReplicas: 2, ...when("Ready=True") }],
    ["ready", { replicas: 2, readyReplicas: 2 }, { replicas: 5, autoscaler: {} }],
    ["ready", { replicas: 5, readyReplicas: 2, allocatedReplicas: 3 }],
    ["ready", { replicas: 3, readyReplicas: 3, updatedReplicas: 1 }, { updateStrategy: { partition: 2 } }],
    ["ready", when("WidgetReady=True", "MetricsReady=False")],
    ["ready", when("Ready=True", "Reconciling=True/ReconcileSucceeded")],
    ["ready", { phase: "Running", ...when("FailureDomainsReady=True") }],
    ["ready", { phase: "Succeeded", ...when("Ready=False/Completed") }],
    ["noted", { phase: "Ready", ...when("IngressReady=False") }],
    ["noted", { replicas: 3 }],
    ["noted", when("example.com/PoolConflict=False", "example.com/IPsAvailable=Unknown/noreason: 254")],
    ["noted", when("NoPodsMatched=True", "RecommendationProvided=False", "NoWarnings=False")],
    ["noted", { history: [{ state: "Failed" }], byPod: [{ points: [{ state: "error" }] }] }],
    ["noted", { state: "AtLatest", ...when("PlanMissing=True") }],
    ["noted", { phase: "WaitForFirstConsumer" }],
  ]));

describe("what is paused passes with a note if its manifest asks for that, unless it is broken", () =>
  cases([
    ["noted", { observedGeneration: 1, ...when("Ready=True@1") }, { suspend: true }],
    ["waiting", { observedGeneration: 1, ...when("Ready=True@1") }, { suspend: false }],
    ["noted", when("Ready=False", "Paused=True"), { reconciliation: { paused: true } }],
    ["waiting", when("Ready=False", "Paused=True")],
    ["waiting", when("Ready=False", "Paused=True"), { reconciliation: { paused: false } }],
    ["noted", when("Ready=False/Hibernated"), { hibernation: "on" }],
    ["waiting", when("Ready=False/Hibernated")],
    ["waiting", when("Ready=False/NotPaused")],
    ["noted", when("Ready=True", "Synced=False/ReconcilePaused"), { reconcile: "never" }],
    ["noted", { phase: "Stopped", replicas: 3, readyReplicas: 0 }],
    ["noted", { lifecycleState: "SUSPENDED", managerStatus: "MISSING" }, { job: { state: "suspended" } }],
    ["waiting", { lifecycleState: "SUSPENDED" }, { job: { state: "running" } }],
    ["noted", { state: "UpgradePending", ...when("PlanPending=True/RequiresApproval") }],
    ["waiting", { phase: "Stopped", ...when("Ready=False") }],
    ["waiting", { phase: "Stopped", ...when("Failed=True") }],
  ]));

describe("time", () => {
  test("a status with no verdict gets the grace of an empty one, and then a note", () => {
    const subject = widget({ image: "db:16" });
    expect(judgeCustom(subject, facts({ now: T0 + 4000, changedAt: T0 + 10 }))).toMatchObject({
      state: "waiting",
      recheckAt: T0 + 5000,
    });
    expect(judgeCustom(subject, facts()).note).toBe("its status does not say whether it is ready");
    expect(judgeCustom(subject, facts({ now: T0, written: false })).state).toBe("ready");
  });

  test("a phase that names no generation may be from before the write", () => {
    const state = (status, more) => judgeCustom(widget(status), facts({ now: T0 + 100, ...more })).state;
    expect(state({ phase: "Running" }, {})).toBe("waiting");
    expect(state({ phase: "Running" }, { changedAt: T0 + 50 })).toBe("ready");
    expect(state({ phase: "Running" }, { written: false })).toBe("ready");
    expect(state({ phase: "Running", observedGeneration: 2 }, {})).toBe("ready");
  });
});

test.each([
  [{ observedGeneration: 1, ...when("Ready=False/BuildFailed@2: bad YAML") }, "Ready is False: bad YAML"],
  [{ phase: "Failed", message: "no quota" }, "phase is Failed: no quota"],
  [when("Ready=False/Creating", "Synced=False/ReconcileError: no login"), "Synced is False: no login"],
  [{ replicas: 3, readyReplicas: 1 }, "1 of 3 replicas are ready"],
])("a wait gives the controller's words: %j", (status, message) => {
  expect(judgeCustom(widget(status), facts()).message).toBe(message);
});

test("only Stalled fails, and every wait names wait-for and skip-await", () => {
  const word = fc.constantFrom("Ready", "Failed", "Error", "Running", "Pending", "Synced", "True", "False", "red");
  const leaf = fc.oneof(word, fc.nat(3), fc.boolean(), fc.jsonValue({ maxDepth: 1 }));
  const conditions = fc.array(fc.record({ type: word, status: leaf, reason: leaf, observedGeneration: leaf }));
  const field = fc.constantFrom("phase", "health", "ready", "replicas", "readyReplicas", "observedGeneration", "error");
  const status = fc
    .tuple(fc.dictionary(field, leaf), conditions)
    .map(([rest, conditions]) => ({ ...rest, conditions }));
  fc.assert(
    fc.property(status, fc.nat(10_000), (status, elapsed) => {
      const { state, issues } = judgeCustom(widget(status), facts({ now: T0 + elapsed }));
      if (state === "ready") return;
      expect(state).toBe("waiting");
      expect(issues).toMatchObject([
        { severity: "transient", cause: { hint: expect.stringMatching(/wait-for.*skip-await/) } },
      ]);
    }),
    { seed: 15, numRuns: 200 },
  );
});
