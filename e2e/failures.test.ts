// Failures that end the wait by themselves. The timeout is ten minutes, far beyond a test's own, so that each
// exit code 1 here also shows that kdeploy did not wait it out.
import { describe, expect, test } from "vitest";
import { type Json, useCluster } from "./support/harness.js";
import { object } from "./support/objects.js";
import { fromSecret, type Kind, mounting, runs, saying, shell, up, workload } from "./support/workloads.js";

const cluster = useCluster({ real: true });

const KINDS: Kind[] = ["Deployment", "StatefulSet", "DaemonSet", "Job", "Pod"];

interface Fault {
  name: string;
  container: Json;
  cause: Json;
}

const FAULTS: Fault[] = [
  {
    name: "a missing image",
    container: { image: "nginx:does-not-exist" },
    cause: { reason: "ErrImagePull", message: saying("image nginx:does-not-exist was not found") },
  },
  {
    name: "an invalid image name",
    container: { image: "Nginx:1.27" },
    cause: { reason: "InvalidImageName", message: saying("Nginx:1.27") },
  },
  {
    name: "a crash loop",
    container: shell("echo starting >&2; echo 'cannot open database' >&2; exit 3"),
    cause: { reason: "CrashLoopBackOff", exitCode: 3, log: ["starting", "cannot open database"] },
  },
  {
    name: "a missing Secret",
    container: fromSecret("db"),
    cause: { reason: "CreateContainerConfigError", message: saying("needs Secret db") },
  },
];

function isNamedForEachKind(cluster: ReturnType<typeof useCluster>, { container, cause }: Fault) {
  test.for(["container", "init container"])("is named for each kind of workload, in its %s", async (place) => {
    const pod =
      place === "container"
        ? runs(container)
        : runs({}, { initContainers: [{ name: "setup", image: "nginx:1.27", ...container }] });
    const p = await cluster.project();
    const run = await up(
      p,
      KINDS.map((kind) => workload(kind, kind.toLowerCase(), pod)),
    );
    expect(run.code, run.output).toBe(1);
    expect(run.failures.map(({ kind }) => kind).sort()).toEqual(KINDS.toSorted());
    for (const { kind, name, source, timedOut, causes } of run.failures) {
      expect(timedOut).toBe(false);
      expect(source).toMatchObject({ file: "app.yaml", line: 2 * (KINDS.indexOf(kind as Kind) + 1) });
      expect(causes).toMatchObject([
        { ...cause, pod: saying(name), container: place === "container" ? "app" : "setup", hint: saying(".") },
      ]);
    }
  });
}

describe.concurrent.each(FAULTS)("$name", (fault) => isNamedForEachKind(cluster, fault));

// The real node has no cgroups.
describe.concurrent("too little memory", () =>
  isNamedForEachKind(useCluster(), {
    name: "too little memory",
    container: { ...shell("stress --vm-bytes 200M"), resources: { limits: { memory: "64Mi" } } },
    cause: { reason: "OOMKilled", exitCode: 137, message: saying("64Mi") },
  }));

const settings = object("v1", "ConfigMap", "settings", { data: { mode: "fast" } });

test.concurrent.for<[string, Json, Json]>([
  [
    "a missing ConfigMap",
    runs({ envFrom: [{ configMapRef: { name: "other" } }] }),
    { reason: "CreateContainerConfigError", message: saying("needs ConfigMap other") },
  ],
  [
    "a missing key",
    runs({ env: [{ name: "URL", valueFrom: { configMapKeyRef: { name: "settings", key: "url" } } }] }),
    { reason: "CreateContainerConfigError", message: saying("the key url, which ConfigMap settings does not have") },
  ],
  [
    "a volume of a missing Secret",
    mounting({ secret: { secretName: "tls" } }),
    { reason: "FailedMount", message: saying("needs Secret tls"), events: [saying("FailedMount")] },
  ],
  [
    "a volume of a missing key",
    mounting({ configMap: { name: "settings", items: [{ key: "url", path: "url" }] } }),
    { reason: "FailedMount", message: saying("non-existent config key: url") },
  ],
  ["a registry that wants a login", runs({ image: "private.example.com/app:1" }), { hint: saying("imagePullSecrets") }],
  [
    "an image for another platform",
    runs({ image: "other-platform.example.com/app:1" }),
    { message: saying("no match for platform"), hint: saying("architecture") },
  ],
  ["a registry that does not exist", runs({ image: "registry.invalid/app:1" }), { message: saying("no such host") }],
  [
    "an image that may not be pulled",
    runs({ image: "no-such:1", imagePullPolicy: "Never" }),
    { reason: "ErrImageNeverPull" },
  ],
  [
    "an image that runs as root under runAsNonRoot",
    runs({ securityContext: { runAsNonRoot: true } }),
    { reason: "CreateContainerConfigError", hint: saying("runAsUser") },
  ],
  [
    "a container that cannot be created",
    mounting({ emptyDir: {} }, { volumeMounts: [{ name: "data", mountPath: "/data", subPathExpr: "$(UNSET)" }] }),
    { reason: "CreateContainerConfigError", message: saying("missing value for UNSET") },
  ],
  ["a command that does not exist", runs({ command: ["/does-not-exist"] }), { reason: "StartError", exitCode: 128 }],
  ["a server that exits with 0", runs({ image: "busybox:1.37" }), { exitCode: 0, hint: saying("must keep running") }],
  [
    "a liveness probe that kills the container",
    runs({
      readinessProbe: { exec: { command: ["false"] } },
      livenessProbe: { exec: { command: ["false"] }, periodSeconds: 1, failureThreshold: 1 },
    }),
    {
      reason: "CrashLoopBackOff",
      events: expect.arrayContaining([saying("Liveness probe failed")]),
      hint: saying("liveness probe failed"),
    },
  ],
])("%s is named once for three replicas", async ([, pod, cause]) => {
  const run = await up(await cluster.project(), [settings, workload("Deployment", "web", pod, { replicas: 3 })]);
  expect(run.code, run.output).toBe(1);
  expect(run.failures).toMatchObject([{ name: "web", timedOut: false }]);
  expect(run.failures[0]?.causes[0]).toMatchObject(cause);
  const reasons = run.failures[0]?.causes.map(({ reason }) => reason) ?? [];
  expect(reasons).toEqual([...new Set(reasons)]);
});

describe.concurrent("pods that are refused", () => {
  const hungry = runs({ resources: { requests: { cpu: "2" } } });
  test.for<[string, Json, string]>([
    ["a quota", hungry, "exceeded quota: small"],
    ["Pod Security", runs({ securityContext: { privileged: true } }), 'violates PodSecurity "baseline'],
    ["a missing ServiceAccount", runs({}, { serviceAccountName: "nobody" }), 'serviceaccount "nobody" not found'],
  ])("by %s are named for each kind of controller", async ([by, pod, message]) => {
    const p = await cluster.project();
    await p.kubectl(`label namespace ${p.namespace} pod-security.kubernetes.io/enforce=baseline`);
    const quota = object("v1", "ResourceQuota", "small", { spec: { hard: { "requests.cpu": "1" } } });
    const kinds: Kind[] = ["Deployment", "StatefulSet", "DaemonSet", "ReplicaSet", "Job"];
    const workloads = kinds.map((kind) => workload(kind, kind.toLowerCase(), pod));
    const run = await up(p, by === "a quota" ? [quota, ...workloads] : workloads);
    expect(run.code, run.output).toBe(1);
    expect(run.failures.map(({ causes }) => causes)).toMatchObject(
      kinds.map(() => [{ reason: "FailedCreate", message: saying(message) }]),
    );
  });
});

describe.concurrent("a failed Job", () => {
  const script = shell("echo 'no such table: users'; exit 2");
  test.for<[string, string, Json]>([
    ["whose pod stays", "Never", { backoffLimit: 0 }],
    ["whose pod its controller deletes", "OnFailure", { backoffLimit: 2 }],
  ])("%s is reported with its log", async ([, restartPolicy, spec]) => {
    const run = await up(await cluster.project(), [workload("Job", "migrate", runs(script, { restartPolicy }), spec)]);
    expect(run.code, run.output).toBe(1);
    expect(run.failures[0]?.causes).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ reason: "BackoffLimitExceeded" }),
        expect.objectContaining({ exitCode: 2, log: ["no such table: users"] }),
      ]),
    );
  });

  test.for<[string, Json, Json, string]>([
    ["that its TTL removes at once", script, { backoffLimit: 0, ttlSecondsAfterFinished: 0 }, "BackoffLimitExceeded"],
    ["past its deadline", shell("sleep 600"), { activeDeadlineSeconds: 2 }, "DeadlineExceeded"],
    ["that keeps making pods that fail", script, {}, "Error"],
  ])("%s is reported", async ([, container, spec, reason]) => {
    const run = await up(await cluster.project(), [
      workload("Job", "migrate", runs(container, { restartPolicy: "Never" }), spec),
    ]);
    expect(run.code, run.output).toBe(1);
    expect(run.failures[0]?.causes.map((cause) => cause.reason)).toContain(reason);
  });
});

test.concurrent("a bare Pod that fails is reported with its log", async () => {
  const run = await up(await cluster.project(), [
    workload("Pod", "once", runs(shell("echo oops; exit 9"), { restartPolicy: "Never" })),
  ]);
  expect(run.code, run.output).toBe(1);
  expect(run.failures[0]?.causes).toMatchObject([{ exitCode: 9, log: ["oops"] }]);
});
