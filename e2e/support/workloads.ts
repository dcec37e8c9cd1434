// Manifests for the tests of waiting, and `up` with its events parsed. See e2e/README.md for what the scripts do.
import { expect } from "vitest";
import type { EngineEvent, Result as Summary } from "../../src/engine/events.js";
import type { Json, Project, Result, RunOptions } from "./harness.js";
import { object } from "./objects.js";

export type Kind = "Deployment" | "StatefulSet" | "DaemonSet" | "ReplicaSet" | "Job" | "Pod";

export const saying = (text: string) => expect.stringContaining(text);

/** A pod spec with one container, `app`. */
export const runs = (container: Json = {}, pod: Json = {}): Json => ({
  containers: [{ name: "app", image: "nginx:1.27", ...container }],
  ...pod,
});

export const shell = (script: string): Json => ({ image: "busybox:1.37", command: ["sh", "-c", script] });

export const failingProbe = { readinessProbe: { exec: { command: ["false"] }, periodSeconds: 1 } };

/** Ready once the container has created this file. */
export const probeFor = (file: string): Json => ({
  readinessProbe: { exec: { command: ["test", "-f", file] }, periodSeconds: 1 },
});

/** For the real node: a script that ends by serving, and so obeys SIGTERM, which a shell as PID 1 does not. */
export const serveAfter = (script: string): Json => shell(`${script}; exec serve`);

/** A pod spec whose probe succeeds after this long. */
export const slowly = (seconds: number): Json =>
  runs({ ...serveAfter(`sleep ${seconds}; touch /tmp/up`), ...probeFor("/tmp/up") });

export const fromSecret = (name: string, key = "password"): Json => ({
  env: [{ name: "PASSWORD", valueFrom: { secretKeyRef: { name, key } } }],
});

export const annotated = (manifest: Json, annotations: Record<string, string>): Json => ({
  ...manifest,
  metadata: { ...manifest.metadata, annotations },
});

export function workload(kind: Kind, name: string, pod: Json = runs(), spec: Json = {}): Json {
  const labels = { app: name };
  if (kind === "Pod") return { ...object("v1", kind, name, { spec: pod }), metadata: { name, labels } };
  const template = { metadata: { labels }, spec: kind === "Job" ? { restartPolicy: "OnFailure", ...pod } : pod };
  if (kind === "Job") return object("batch/v1", kind, name, { spec: { template, ...spec } });
  return object("apps/v1", kind, name, { spec: { selector: { matchLabels: labels }, template, ...spec } });
}

export const mounting = (volume: Json, container: Json = {}): Json =>
  runs(
    { volumeMounts: [{ name: "data", mountPath: "/data" }], ...container },
    { volumes: [{ name: "data", ...volume }] },
  );

/** The ServiceAccount `maker`, which may create Secrets. */
export const secretMaker = (): Json[] => [
  object("v1", "ServiceAccount", "maker"),
  object("rbac.authorization.k8s.io/v1", "Role", "maker", {
    rules: [{ apiGroups: [""], resources: ["secrets"], verbs: ["create"] }],
  }),
  object("rbac.authorization.k8s.io/v1", "RoleBinding", "maker", {
    roleRef: { apiGroup: "rbac.authorization.k8s.io", kind: "Role", name: "maker" },
    subjects: [{ kind: "ServiceAccount", name: "maker" }],
  }),
];

/** A CRD in a group of the project's own, an instance `one`, and the function that plays its controller. */
export function widgets(p: Project, { status = true } = {}) {
  const group = `${p.namespace}.example.com`;
  const open = { type: "object", "x-kubernetes-preserve-unknown-fields": true };
  const version = {
    name: "v1",
    served: true,
    storage: true,
    schema: { openAPIV3Schema: { type: "object", properties: { spec: open, ...(status && { status: open }) } } },
    ...(status && { subresources: { status: {} } }),
  };
  const spec = { group, scope: "Namespaced", names: { kind: "Widget", plural: "widgets" }, versions: [version] };
  const ref = `widgets.${group}/one`;
  return {
    ref,
    crd: object("apiextensions.k8s.io/v1", "CustomResourceDefinition", `widgets.${group}`, { spec }),
    widget: (size = 1) => object(`${group}/v1`, "Widget", "one", { spec: { size } }),
    report: (status: Json) =>
      p.kubectl(["patch", ref, "--subresource=status", "--type=merge", "-p", JSON.stringify({ status })]),
  };
}

/** Makes these the whole input of the project's stack. */
export function declare(p: Project, objects: Json[]): Project {
  const documents = objects.map((manifest) => `---\n${JSON.stringify(manifest)}\n`);
  return p.write({ "kdeploy.yaml": "name: shop\nfiles: [app.yaml]\n", "app.yaml": documents.join("") });
}

export interface Deployed extends Result, Pick<Summary, "failures"> {
  events: EngineEvent[];
  /** The messages of all warnings, one a line. */
  warnings: string;
  /** The last step event of an object in the project's namespace. */
  last(kind: string, name: string): Extract<EngineEvent, { type: "step" }> | undefined;
}

export function parseUp(p: Project, result: Result): Deployed {
  const events: EngineEvent[] = result.stdout.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
  return {
    ...result,
    output: [...events.flatMap((event) => (event.type === "plan" ? [] : JSON.stringify(event))), result.stderr].join(
      "\n",
    ),
    events,
    failures: events.find((event) => event.type === "result")?.result.failures ?? [],
    warnings: events.flatMap((event) => (event.type === "warning" ? [event.warning.message] : [])).join("\n"),
    last: (kind, name) =>
      events
        .filter((event) => event.type === "step")
        .findLast(({ key }) => key.endsWith(`/${kind}/${p.namespace}/${name}`)),
  };
}

export async function up(p: Project, objects: Json[], flags = "", options?: RunOptions): Promise<Deployed> {
  return parseUp(p, await declare(p, objects).kdeploy(`up --yes -o json ${flags}`, options));
}

export async function succeed(p: Project, objects: Json[], flags?: string) {
  const run = await up(p, objects, flags);
  expect(run.code, run.output).toBe(0);
  return run;
}
