// Rollouts that take one `up`, and what it must conclude. Each is deployed on the real node, and replayed from a recording.
import { expect } from "vitest";
import type { Json, Project } from "../support/harness.js";
import { object, service } from "../support/objects.js";
import {
  type Deployed,
  fromSecret,
  type Kind,
  mounting,
  probeFor,
  runs,
  saying,
  secretMaker,
  serveAfter,
  shell,
  slowly,
  succeed,
  up,
  workload,
} from "../support/workloads.js";

export interface Rollout {
  name: string;
  objects: Json[];
  prepare?(p: Project): Promise<unknown>;
  /** The preview refuses these objects, so the wait meets them only after a run with `--skip-await`. */
  foreseen?: boolean;
  check(run: Pick<Deployed, "code" | "output" | "failures" | "warnings">): void;
}

export async function deployAndCheck(p: Project, { objects, prepare, foreseen, check }: Rollout): Promise<void> {
  await prepare?.(p);
  if (foreseen) {
    expect((await up(p, objects)).output).toMatch(/error: .*its pods (need|would) /);
    await succeed(p, objects, "--skip-await");
  }
  const run = await up(p, objects);
  check(run);
  for (const { kind, name, source } of run.failures) {
    const index = objects.findIndex((each) => each.kind === kind && each.metadata.name === name);
    expect(source).toMatchObject({ file: "app.yaml", line: 2 * (index + 1) });
  }
}

/** The timeout is ten minutes, far beyond a test's own, so exit code 1 also shows that kdeploy did not wait it out. */
const failing = (name: string, objects: Json[], check: (failures: Deployed["failures"]) => void): Rollout => ({
  name,
  objects,
  check(run) {
    expect(run.code, run.output).toBe(1);
    check(run.failures);
  },
});

const oneOfEach = (kinds: Kind[], pod: Json) => kinds.map((kind) => workload(kind, kind.toLowerCase(), pod));

export function namedForEachKind(fault: string, container: Json, cause: Json): Rollout[] {
  const kinds: Kind[] = ["Deployment", "StatefulSet", "DaemonSet", "Job", "Pod"];
  const places = [
    ["container", "app", runs(container)],
    ["init container", "setup", runs({}, { initContainers: [{ name: "setup", image: "nginx:1.27", ...container }] })],
  ];
  return places.map(([place, container, pod]) =>
    failing(`${fault} is named for each kind of workload, in its ${place}`, oneOfEach(kinds, pod), (failures) => {
      expect(failures.map(({ kind }) => kind).sort()).toEqual(kinds.toSorted());
      for (const { name, timedOut, causes } of failures) {
        expect(timedOut).toBe(false);
        expect(causes).toMatchObject([{ ...cause, pod: saying(name), container, hint: saying(".") }]);
      }
    }),
  );
}

const OF_EACH_KIND = [
  ...namedForEachKind(
    "a missing image",
    { image: "nginx:does-not-exist" },
    { reason: "ErrImagePull", message: saying("image nginx:does-not-exist was not found") },
  ),
  ...namedForEachKind(
    "an invalid image name",
    { image: "Nginx:1.27" },
    { reason: "InvalidImageName", message: saying("Nginx:1.27") },
  ),
  ...namedForEachKind("a crash loop", shell("echo starting >&2; echo 'cannot open database' >&2; exit 3"), {
    reason: "CrashLoopBackOff",
    exitCode: 3,
    log: ["starting", "cannot open database"],
  }),
  ...namedForEachKind("a missing Secret", fromSecret("db"), {
    reason: "CreateContainerConfigError",
    message: saying("needs Secret db"),
  }).map((rollout) => ({ ...rollout, foreseen: true })),
];

const settings = object("v1", "ConfigMap", "settings", { data: { mode: "fast" } });

const OF_REPLICAS = [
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
].map(([fault, pod, cause]) => ({
  foreseen: fault.includes("missing"),
  ...failing(
    `${fault} is named once for three replicas`,
    [settings, workload("Deployment", "web", pod, { replicas: 3 })],
    (failures) => {
      expect(failures).toMatchObject([{ name: "web", timedOut: false }]);
      expect(failures[0]?.causes[0]).toMatchObject(cause);
      const reasons = failures[0]?.causes.map(({ reason }) => reason) ?? [];
      expect(reasons).toEqual([...new Set(reasons)]);
    },
  ),
}));

const quota = object("v1", "ResourceQuota", "small", { spec: { hard: { "requests.cpu": "1" } } });

const REFUSED_PODS = [
  ["a quota", runs({ resources: { requests: { cpu: "2" } } }), "exceeded quota: small", quota],
  ["Pod Security", runs({ securityContext: { privileged: true } }), 'violates PodSecurity "baseline'],
  ["a missing ServiceAccount", runs({}, { serviceAccountName: "nobody" }), 'serviceaccount "nobody" not found'],
].map(([by, pod, message, ...others]) => {
  const kinds: Kind[] = ["Deployment", "StatefulSet", "DaemonSet", "ReplicaSet", "Job"];
  return {
    ...failing(
      `pods that are refused by ${by} are named for each kind of controller`,
      [...others, ...oneOfEach(kinds, pod)],
      (failures) =>
        expect(failures.map(({ causes }) => causes)).toMatchObject(
          kinds.map(() => [{ reason: "FailedCreate", message: saying(message) }]),
        ),
    ),
    foreseen: true,
    prepare: (p: Project) => p.kubectl(`label namespace ${p.namespace} pod-security.kubernetes.io/enforce=baseline`),
  };
});

const migration = shell("echo 'no such table: users'; exit 2");

const FAILED_JOBS = [
  ...[
    ["whose pod stays", "Never", { backoffLimit: 0 }],
    ["whose pod its controller deletes", "OnFailure", { backoffLimit: 2 }],
  ].map(([which, restartPolicy, spec]) =>
    failing(
      `a failed Job ${which} is reported with its log`,
      [workload("Job", "migrate", runs(migration, { restartPolicy }), spec)],
      ([failure]) =>
        expect(failure?.causes).toEqual(
          expect.arrayContaining([
            expect.objectContaining({ reason: "BackoffLimitExceeded" }),
            expect.objectContaining({ exitCode: 2, log: ["no such table: users"] }),
          ]),
        ),
    ),
  ),
  ...[
    [
      "that its TTL removes at once",
      migration,
      { backoffLimit: 0, ttlSecondsAfterFinished: 0 },
      "BackoffLimitExceeded",
    ],
    ["past its deadline", shell("sleep 600"), { activeDeadlineSeconds: 2 }, "DeadlineExceeded"],
    ["that keeps making pods that fail", migration, {}, "Error"],
  ].map(([which, container, spec, reason]) =>
    failing(
      `a failed Job ${which} is reported`,
      [workload("Job", "migrate", runs(container, { restartPolicy: "Never" }), spec)],
      ([failure]) => expect(failure?.causes.map((cause) => cause.reason)).toContain(reason),
    ),
  ),
  failing(
    "a bare Pod that fails is reported with its log",
    [workload("Pod", "once", runs(shell("echo oops; exit 9"), { restartPolicy: "Never" }))],
    ([failure]) => expect(failure?.causes).toMatchObject([{ exitCode: 9, log: ["oops"] }]),
  ),
];

const MAKE_SECRET = "sleep 20; kubectl create secret generic db --from-literal=password=late";
const asMaker = { serviceAccountName: "maker" };
const needsSecret = workload("Deployment", "web", runs(fromSecret("db")));
const needing = (host: string) => serveAfter(`nc -w 1 ${host} 80 </dev/null || exit 1`);
const needs = (host: string) => runs(needing(host));
const crashes = (times: string) =>
  mounting({ emptyDir: {} }, serveAfter(`for n in ${times}; do test -f /data/$n || { touch /data/$n; exit 1; }; done`));
/** The app needs a container of its own pod that starts to listen after 16 s. */
const withSidecar = (field: string, more: Json) => {
  const sidecar = { name: "proxy", ...serveAfter("sleep 16; touch /tmp/up"), ...more };
  const app = { name: "app", ...shell("nc -w 1 127.0.0.1 80 </dev/null || exit 1; sleep 600") };
  const pod =
    field === "containers" ? { containers: [sidecar, app] } : { initContainers: [sidecar], containers: [app] };
  return workload("Deployment", "web", { ...pod, terminationGracePeriodSeconds: 1 });
};

/** These look wrong for a while. */
const SUCCEEDING = [
  [
    "an app that crashes until its slow database is up",
    [workload("StatefulSet", "db", slowly(15)), service("db"), workload("Deployment", "web", needs("db"))],
    "keeps exiting with code 1",
  ],
  [
    "an app that crashes until a database with no probe is up",
    [
      workload("StatefulSet", "db", runs(serveAfter("sleep 16"))),
      service("db"),
      workload("Deployment", "web", needs("db")),
    ],
    "with code 1",
  ],
  ["an app that crashes until its sidecar is ready", [withSidecar("containers", probeFor("/tmp/up"))], "with code 1"],
  [
    "an app that crashes until a native sidecar with no probe is up",
    [withSidecar("initContainers", { restartPolicy: "Always" })],
    "with code 1",
  ],
  ["an app that crashes twice", [workload("Deployment", "web", crashes("1 2"))], "keeps exiting with code 1"],
  [
    "a chain of apps that each crash until the next is up",
    [
      workload("StatefulSet", "db", slowly(12)),
      service("db"),
      workload("Deployment", "api", needs("db")),
      service("api"),
      workload("Deployment", "web", needs("api")),
    ],
    "keeps exiting with code 1",
  ],
  [
    "a Secret that a Job creates 20 s late",
    [...secretMaker(), needsSecret, workload("Job", "keys", runs(shell(MAKE_SECRET), asMaker))],
    "needs Secret db",
  ],
  [
    "a mounted Secret that another workload's init container creates 20 s late",
    [
      ...secretMaker(),
      workload("Deployment", "web", mounting({ secret: { secretName: "db" } })),
      workload(
        "Deployment",
        "redis",
        runs({}, { ...asMaker, initContainers: [{ name: "keys", ...shell(MAKE_SECRET) }] }),
      ),
    ],
    "needs Secret db",
  ],
  [
    "a Secret that an operator creates 20 s after it is ready",
    [
      ...secretMaker(),
      needsSecret,
      workload("Deployment", "operator", runs(shell(`${MAKE_SECRET}; exec serve`), asMaker)),
    ],
    "needs Secret db",
  ],
  ["one restart and then health", [workload("Deployment", "web", crashes("1"))], "exited with code 1"],
  ["a readiness probe that fails at first", [workload("DaemonSet", "web", slowly(12))], "Readiness probe failed"],
  [
    "a Job that succeeds within the retries that it asks for",
    [
      workload(
        "Job",
        "retry",
        mounting({ emptyDir: {} }, shell("for n in 1 2 3; do test -f /data/$n || { touch /data/$n; exit 1; }; done")),
        { backoffLimit: 5 },
      ),
    ],
    "with code 1",
  ],
].map(
  ([what, objects, shown]): Rollout => ({
    name: `${what} is shown, and succeeds`,
    objects,
    check(run) {
      expect(run.code, run.output).toBe(0);
      expect(run.warnings).toContain(shown);
    },
  }),
);

/** The slowest come first. */
export const ROLLOUTS = [...SUCCEEDING, ...OF_EACH_KIND, ...OF_REPLICAS, ...REFUSED_PODS, ...FAILED_JOBS];
