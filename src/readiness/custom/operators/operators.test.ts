import { describe, expect, test } from "vitest";
import { judgeCustom } from "../../custom.js";
import { facts } from "../../test-fixtures.js";
import { outcome, resource, when } from "../test-fixtures.js";

const canaryPause = (pause) => ({ strategy: { canary: { steps: [{ setWeight: 20 }, { pause }] } } });
const annotated = (name, value = "true") => ({ annotations: { [name]: value } });
const atPause = { phase: "Paused", currentStepIndex: 1, pauseConditions: [{ reason: "CanaryPauseStep" }] };
const atPreview = { phase: "Paused", pauseConditions: [{ reason: "BlueGreenPause" }] };
const application = (health, sync, more = {}) => ({ health: { status: health }, sync: { status: sync }, ...more });
const automated = { syncPolicy: { automated: {} } };
const parent = (name, ...conditions) => ({ parentRef: { name }, ...when(...conditions) });
const parentRefs = (...names) => ({ parentRefs: names.map((name) => ({ name })) });
const healthy = "Cluster in healthy state";

/** By type: the outcome, the status, and the spec and metadata where they matter. */
const CASES = {
  "Bucket.s3.services.k8s.aws": [
    ["waiting", { ackResourceMetadata: { region: "eu-west-1" } }],
    ["ready", when("ACK.ResourceSynced=True", "ACK.Advisory=True")],
    ["waiting", when("ACK.ResourceSynced=True", "ACK.Recoverable=True")],
    ["suspect", when("ACK.ResourceSynced=False", "ACK.Terminal=True")],
  ],
  "Application.argoproj.io": [
    ["ready", application("Healthy", "Synced", { operationState: { phase: "Failed" } }), automated],
    ["waiting", application("Degraded", "Synced")],
    ["waiting", application("Missing", "OutOfSync"), automated],
    ["noted", application("Missing", "OutOfSync")],
    ["noted", application("Healthy", "OutOfSync"), automated],
    ["waiting", application("Healthy", "OutOfSync", { operationState: { phase: "Failed" } }), automated],
    ["waiting", application("Healthy", "Synced", { operationState: { phase: "Running" } })],
    ["waiting", application("Healthy", "Unknown", { conditions: [{ type: "ComparisonError", message: "no repo" }] })],
  ],
  "ApplicationSet.argoproj.io": [
    ["ready", when("ErrorOccurred=False", "ResourcesUpToDate=True")],
    ["waiting", when("ResourcesUpToDate=True", "RolloutProgressing=True")],
  ],
  "Rollout.argoproj.io": [
    ["ready", { phase: "Healthy", observedGeneration: "2", ...when("Available=True") }],
    ["waiting", { phase: "Progressing", ...when("Available=True") }],
    ["suspect", { phase: "Degraded", ...when("Available=True", "Progressing=False/RolloutAborted") }],
    ["waiting", { observedGeneration: "1", ...when("Progressing=False/RolloutAborted") }],
    ["suspect", { phase: "Degraded", ...when("InvalidSpec=True") }],
    ["waiting", { ...atPause, ...when("Paused=True") }, canaryPause({ duration: "1m" })],
    ["waiting", { phase: "Paused", pauseConditions: [{ reason: "InconclusiveAnalysis" }] }],
    ["noted", atPause, canaryPause({})],
    ["waiting", atPreview, { strategy: { blueGreen: { autoPromotionSeconds: 30 } } }],
    ["noted", atPreview, { strategy: { blueGreen: { autoPromotionEnabled: false } } }],
    [
      "waiting",
      { phase: "Healthy", workloadObservedGeneration: "3" },
      {},
      { annotations: { "rollout.argoproj.io/workload-generation": "4" } },
    ],
  ],
  "Workflow.argoproj.io": [
    ["ready", { phase: "Succeeded" }],
    ["waiting", { phase: "Running" }],
    ["noted", { phase: "Running", nodes: { approve: { type: "Suspend", phase: "Running" } } }],
    ["failed", { phase: "Failed" }],
  ],
  "TimedCommitStatus.promoter.argoproj.io": [
    ["ready", { phase: "failure", ...when("Ready=True") }],
    ["noted", { environments: [{ phase: "pending" }], ...when("Ready=True") }],
    ["waiting", { environments: [{ phase: "failure" }], ...when("Ready=True") }],
  ],
  "Certificate.cert-manager.io": [
    ["waiting", when("Issuing=True")],
    ["ready", when("Ready=True@2", "Issuing=True/Renewing@2")],
    ["ready", when("Ready=True@2", "Issuing=False/Failed@2")],
    ["suspect", when("Ready=False@2", "Issuing=False/Failed@2")],
    ["waiting", when("Ready=False@2", "Issuing=False/Failed@1")],
  ],
  "Cluster.postgresql.cnpg.io": [
    ["noted", undefined],
    ["waiting", { image: "postgres:17" }],
    ["ready", { phase: healthy, ...when("Ready=True", "ContinuousArchiving=False") }],
    ["waiting", { phase: healthy, ...when("Ready=False") }],
    ["waiting", { phase: "Switchover in progress", ...when("Ready=True") }],
    ["noted", { phase: "Waiting for user action", ...when("Ready=False") }],
    [
      "noted",
      { phase: healthy, ...when("Ready=False", "cnpg.io/hibernation=True") },
      {},
      annotated("cnpg.io/hibernation", "on"),
    ],
  ],
  "Bucket.s3.aws.upbound.io": [
    ["ready", when("Ready=True", "Synced=True")],
    ["waiting", when("Synced=True")],
    ["waiting", when("Ready=True", "Synced=False/ReconcileError")],
    ["waiting", when("Ready=True", "Synced=True", "LastAsyncOperation=False")],
    ["noted", when("Ready=False", "Synced=False/ReconcilePaused"), {}, annotated("crossplane.io/paused")],
    ["waiting", when("Ready=True", "Synced=False/ReconcilePaused")],
  ],
  "ProviderConfig.aws.upbound.io": [["noted", { users: 3 }]],
  "Provider.pkg.crossplane.io": [
    ["waiting", when("Installed=True")],
    ["ready", when("Installed=True", "Healthy=True")],
  ],
  "Elasticsearch.elasticsearch.k8s.elastic.co": [
    ["ready", { phase: "Ready", health: "green", availableNodes: 3 }, { nodeSets: [{ count: 1 }, { count: 2 }] }],
    ["waiting", { phase: "Ready", health: "green", availableNodes: 2 }, { nodeSets: [{ count: 1 }, { count: 2 }] }],
    ["noted", { phase: "Ready", health: "yellow", availableNodes: 1 }, { nodeSets: [{ count: 1 }] }],
    ["waiting", { phase: "ApplyingChanges", health: "green" }],
    ["waiting", { phase: "Ready", health: "red" }],
  ],
  "Kibana.kibana.k8s.elastic.co": [
    ["waiting", { observedGeneration: 2 }],
    ["noted", { observedGeneration: 2, health: "red" }, { count: 0 }],
  ],
  "ClusterExternalSecret.external-secrets.io": [
    ["ready", when("NotReady=True", "Ready=True")],
    ["waiting", when("Ready=True", "PartiallyReady=True")],
  ],
  "Canary.flagger.app": [
    ["ready", { phase: "Initialized" }],
    ["waiting", { phase: "Promoting" }],
    ["noted", { phase: "WaitingPromotion" }],
    ["suspect", { phase: "Failed" }],
  ],
  "Gateway.gateway.networking.k8s.io": [
    ["ready", { listeners: [when("ResolvedRefs=True", "Conflicted=False")], ...when("Accepted=True") }],
    ["waiting", { listeners: [when("ResolvedRefs=False")], ...when("Accepted=True", "Programmed=True") }],
    ["waiting", when("Accepted=True@2", "Programmed=True@1")],
  ],
  "HTTPRoute.gateway.networking.k8s.io": [
    ["ready", { parents: [parent("old", "Accepted=False@1"), parent("new", "Accepted=True@2")] }, parentRefs("new")],
    ["noted", { parents: [parent("old", "Accepted=True@1")] }, parentRefs("new")],
    ["waiting", { parents: [parent("a", "Accepted=True@1")] }, parentRefs("a")],
    ["noted", { parents: [parent("a", "Accepted=True@1"), parent("b", "Accepted=True@2")] }, parentRefs("a", "b")],
    ["waiting", { parents: [parent("a", "Accepted=True@2"), parent("b", "Accepted=False@2")] }, parentRefs("a", "b")],
  ],
  "RetryPolicy.example.com": [["waiting", { ancestors: [{ ancestorRef: { name: "a" }, ...when("Accepted=False") }] }]],
  "ScaledObject.keda.sh": [
    ["ready", when("Ready=True", "Active=False", "Fallback=Unknown")],
    ["waiting", when("Ready=True", "Fallback=True")],
    ["noted", when("Ready=Unknown", "Paused=True"), {}, annotated("autoscaling.keda.sh/paused")],
    ["noted", when("Ready=True", "Paused=True")],
    ["waiting", when("Ready=Unknown", "Paused=True")],
  ],
  "DeploymentConfig.apps.openshift.io": [
    ["ready", when("Available=True", "Progressing=True/NewReplicationControllerAvailable")],
    ["ready", when("Available=False", "Progressing=True/NewReplicationControllerAvailable"), { replicas: 0 }],
    ["waiting", when("Available=True", "Progressing=True/ReplicationControllerUpdated")],
    ["suspect", when("Available=True", "Progressing=False/ProgressDeadlineExceeded")],
  ],
  "Route.route.openshift.io": [
    ["ready", { ingress: [when("Admitted=True")] }],
    ["noted", { ingress: [when("Admitted=True"), when("Admitted=False")] }],
    ["waiting", { ingress: [when("Admitted=False/HostAlreadyClaimed")] }],
  ],
  "IngressController.operator.openshift.io": [["waiting", when("Admitted=True")]],
  "RabbitmqCluster.rabbitmq.com": [
    ["ready", when("AllReplicasReady=True", "ClusterAvailable=True", "ReconcileSuccess=True", "NoWarnings=False")],
    ["waiting", when("ReconcileSuccess=True")],
    ["ready", when("AllReplicasReady=False", "ReconcileSuccess=True"), { replicas: 0 }],
  ],
  "Kafka.kafka.strimzi.io": [
    ["ready", when("Warning=True", "Ready=True")],
    ["waiting", when("Warning=True")],
    ["waiting", when("NotReady=True/Creating")],
    ["noted", when("ReconciliationPaused=True"), {}, annotated("strimzi.io/pause-reconciliation")],
  ],
  "KafkaNodePool.kafka.strimzi.io": [["noted", { conditions: [], nodeIds: [0], replicas: 1 }]],
  "Canary.notflagger.app": [["waiting", { phase: "Failed" }]],
};

describe.each(Object.entries(CASES))("%s", (type, rows) => {
  test.each(rows.map(([expected, status, ...rest]) => [expected, status, rest]))(
    "%s: %j %j",
    (expected, status, rest) => expect(outcome(resource(type, status, ...rest))).toBe(expected),
  );

  test("passes with a note where no controller runs", () => {
    expect(judgeCustom(resource(type), facts()).note).toBe("no controller has reported on it");
  });
});

test.each([
  ["5m", 600_000],
  ["1s", 20_000],
  ["soon", 120_000],
])("a failed Canary with the interval %s gets %i ms to notice a new revision", (interval, settleMs) => {
  const canary = resource("Canary.flagger.app", { phase: "Failed" }, { analysis: { interval } });
  expect(judgeCustom(canary, facts()).issues).toMatchObject([{ settleMs }]);
});
