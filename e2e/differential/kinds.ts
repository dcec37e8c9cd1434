// The kinds that histories are made of, each with the settings that a manifest edit or an outside write may change.
import type { Json } from "../cluster/api.js";

/** A key, an index, or the list item that has these fields. */
export type Step = string | number | Record<string, string>;

/** A place, and the values that it may take. `undefined` removes it. */
export type Setting = [path: Step[], ...values: Json[]];

export interface Kind {
  apiVersion: string;
  kind: string;
  plural: string;
  base(name: string): Json;
  settings: Setting[];
  /** Where its pod template is. */
  template?: string[];
  scales?: true;
}

const under = (prefix: Step[], ...settings: Setting[]): Setting[] =>
  settings.map(([path, ...values]) => [[...prefix, ...path], ...values]);

const METADATA = under(
  ["metadata"],
  [["labels", "tier"], undefined, "web", "db"],
  [["annotations", "example.test/note"], undefined, "a", "b", ""],
);

const fromField = { fieldRef: { fieldPath: "metadata.name" } };
const fromSecret = { secretKeyRef: { name: "s", key: "k", optional: true } };
const CONTAINER: Setting[] = [
  [["image"], "app:1", "app:2", "app:3"],
  [["args"], undefined, ["a"], ["a", "b"]],
  [
    ["env", { name: "A" }],
    undefined,
    { value: "1" },
    { value: "" },
    { valueFrom: fromField },
    { valueFrom: fromSecret },
  ],
  [["env", { name: "B" }], undefined, { value: "1" }, { value: "2" }],
  [
    ["ports", { name: "http" }],
    undefined,
    { containerPort: 80 },
    { containerPort: 81 },
    { containerPort: 80, protocol: "UDP" },
  ],
  [
    ["resources"],
    undefined,
    {},
    { limits: { cpu: "1000m" } },
    { limits: { cpu: "500m", memory: "1024Mi" } },
    { requests: { cpu: "2" } },
  ],
  [
    ["readinessProbe"],
    undefined,
    { httpGet: { port: 80 } },
    { tcpSocket: { port: 80 }, periodSeconds: 5 },
    { exec: { command: ["true"] } },
  ],
  [["securityContext"], undefined, { allowPrivilegeEscalation: false }, { runAsUser: 0 }],
  [["volumeMounts", { name: "data" }], undefined, { mountPath: "/a" }, { mountPath: "/b", readOnly: false }],
];
const POD: Setting[] = [
  ...under(["spec", "containers", { name: "main" }], ...CONTAINER),
  [["spec", "containers", { name: "side" }], undefined, { image: "side:1" }, { image: "side:2", args: ["x"] }],
  [
    ["spec", "volumes", { name: "data" }],
    { emptyDir: {} },
    { configMap: { name: "c" } },
    { secret: { secretName: "s" } },
  ],
  [["spec", "nodeSelector"], undefined, { disk: "ssd" }, { disk: "ssd", zone: "a" }],
  [
    ["spec", "tolerations"],
    undefined,
    [{ key: "a", operator: "Exists" }],
    [{ key: "a", value: "1", effect: "NoSchedule" }],
  ],
  [["spec", "serviceAccountName"], undefined, "default", "other"],
  [["spec", "automountServiceAccountToken"], undefined, false, true],
  [["metadata", "annotations", "checksum"], undefined, "1", "2"],
];

/** No pod of these is ever scheduled: the histories are about fields, and pods only cost time. */
const template = (name: string, spec: Json = {}) => ({
  metadata: { labels: { app: name } },
  spec: {
    containers: [{ name: "main", image: "app:1" }],
    volumes: [{ name: "data", emptyDir: {} }],
    affinity: {
      nodeAffinity: {
        requiredDuringSchedulingIgnoredDuringExecution: {
          nodeSelectorTerms: [{ matchExpressions: [{ key: "nowhere", operator: "Exists" }] }],
        },
      },
    },
    ...spec,
  },
});
const workload = (name: string, spec: Json) => ({
  spec: { selector: { matchLabels: { app: name } }, template: template(name), ...spec },
});
const job = (name: string) => ({ suspend: true, template: template(name, { restartPolicy: "Never" }) });
const TEMPLATE = ["spec", "template"];

function kind(id: string, base: Kind["base"], settings: Setting[], more: Partial<Kind> = {}): Kind {
  const [apiVersion, kind, plural] = id.split(" ");
  const pod = more.template ? under(more.template, ...POD) : [];
  return { apiVersion, kind, plural, base, settings: [...METADATA, ...settings, ...pod], ...more };
}

const deployment = kind(
  "apps/v1 Deployment deployments",
  (name) => workload(name, { paused: true, replicas: 1 }),
  under(
    ["spec"],
    [["replicas"], undefined, 1, 2, 3],
    [["replicas"], 0, 1, 2],
    [["strategy"], undefined, { type: "Recreate" }, { type: "RollingUpdate" }, { rollingUpdate: { maxSurge: 2 } }],
    [["minReadySeconds"], undefined, 0, 5],
  ),
  { template: TEMPLATE, scales: true },
);

const claimTemplate = (storage: string, labels?: Json) => [
  {
    metadata: { name: "disk", labels },
    spec: { accessModes: ["ReadWriteOnce"], resources: { requests: { storage } } },
  },
];
const statefulSet = kind(
  "apps/v1 StatefulSet statefulsets",
  (name) => workload(name, { replicas: 0 }),
  under(
    ["spec"],
    [["updateStrategy"], undefined, { type: "OnDelete" }, { type: "RollingUpdate", rollingUpdate: { partition: 1 } }],
    [
      ["volumeClaimTemplates"],
      undefined,
      claimTemplate("1Gi"),
      claimTemplate("1024Mi"),
      claimTemplate("2Gi", { a: "1" }),
    ],
  ),
  { template: TEMPLATE },
);

const service = kind(
  "v1 Service services",
  (name) => ({ spec: { selector: { app: name }, ports: [{ name: "http", port: 80 }] } }),
  under(
    ["spec"],
    [["type"], undefined, "ClusterIP", "NodePort"],
    [["ports", { name: "http" }], { port: 80 }, { port: 81 }, { port: 80, targetPort: 8080 }],
    [["ports", { name: "dns" }], undefined, { port: 53 }, { port: 53, protocol: "UDP" }],
    [["selector", "track"], undefined, "blue", "green"],
    [["sessionAffinity"], undefined, "ClientIP", "None"],
    [["clusterIP"], undefined, undefined, "None", ""],
    [["ipFamilyPolicy"], undefined, "PreferDualStack"],
    [["publishNotReadyAddresses"], undefined, false, true],
  ),
);

const backend = (port: Json) => ({ service: { name: "web", port } });
const rule = (host: string, path: string) => ({
  host,
  http: { paths: [{ path, pathType: "Prefix", backend: backend({ number: 80 }) }] },
});
const grant = (verbs: string[], more: Json = {}) => [{ apiGroups: [""], resources: ["pods"], verbs, ...more }];

export const CUSTOM = "Widget";

/** `v2` has a field with a default, which `v1` cannot hold. */
export function widgetCrd(group: string): Json {
  const open = { type: "object", "x-kubernetes-preserve-unknown-fields": true };
  const properties = {
    size: { type: "integer" },
    enabled: { type: "boolean" },
    ttl: { type: "string", nullable: true, default: "1h" },
    values: open,
    containers: { type: "array", items: open },
    source: {
      type: "object",
      properties: { git: { type: "string" }, oci: { type: "string" } },
      oneOf: [{ required: ["git"] }, { required: ["oci"] }],
    },
    routes: {
      type: "array",
      "x-kubernetes-list-type": "map",
      "x-kubernetes-list-map-keys": ["name"],
      items: {
        type: "object",
        required: ["name"],
        properties: { name: { type: "string" }, to: { type: "string" }, weight: { type: "integer", default: 1 } },
      },
    },
  };
  const version = (name: string, more: Json) => ({
    name,
    served: true,
    storage: name === "v1",
    schema: {
      openAPIV3Schema: {
        type: "object",
        properties: { spec: { type: "object", properties: { ...properties, ...more } } },
      },
    },
  });
  return {
    apiVersion: "apiextensions.k8s.io/v1",
    kind: "CustomResourceDefinition",
    metadata: { name: `widgets.${group}` },
    spec: {
      group,
      scope: "Namespaced",
      names: { kind: CUSTOM, plural: "widgets" },
      versions: [version("v1", {}), version("v2", { mode: { type: "string", default: "auto" } })],
    },
  };
}

const step = (image: string, more: Json = {}) => [
  { name: "a", image, resources: { limits: { cpu: "1000m" } }, ...more },
];
const widget = (group: string) =>
  kind(`${group}/v1 ${CUSTOM} widgets`, () => ({ spec: { size: 1, containers: step("app:1") } }), [
    [["apiVersion"], `${group}/v1`, `${group}/v2`],
    ...under(
      ["spec"],
      [["size"], 0, 1, 2],
      [["enabled"], undefined, false, true, null],
      [["ttl"], undefined, null, "90m"],
      [["values"], undefined, { probe: null }, { probe: { path: "/" } }, { a: 1, b: [1, 2] }],
      [
        ["containers"],
        undefined,
        step("app:1"),
        step("app:2"),
        step("app:2", { tty: false }),
        step("app:2", { args: ["x"] }),
      ],
      [["source"], undefined, { git: "g" }, { oci: "o" }],
      [["routes", { name: "a" }], undefined, { to: "x" }, { to: "y", weight: 2 }],
    ),
  ]);

/** A kind is listed more than once to be drawn more often. */
export const kindsIn = (group: string): Kind[] => [
  ...Array(4).fill(deployment),
  ...Array(3).fill(service),
  ...Array(4).fill(widget(group)),
  statefulSet,
  kind(
    "apps/v1 DaemonSet daemonsets",
    (name) => workload(name, {}),
    [[["spec", "updateStrategy"], undefined, { type: "OnDelete" }, { rollingUpdate: { maxUnavailable: 2 } }]],
    { template: TEMPLATE },
  ),
  kind("batch/v1 Job jobs", (name) => ({ spec: job(name) }), [[["spec", "backoffLimit"], undefined, 1]], {
    template: TEMPLATE,
  }),
  kind(
    "batch/v1 CronJob cronjobs",
    (name) => ({ spec: { schedule: "0 0 29 2 *", jobTemplate: { spec: job(name) } } }),
    under(["spec"], [["suspend"], undefined, false, true], [["concurrencyPolicy"], undefined, "Forbid"]),
    { template: ["spec", "jobTemplate", ...TEMPLATE] },
  ),
  kind("v1 ConfigMap configmaps", () => ({ data: { a: "1" } }), [
    [["data", "a"], undefined, "1", "2", ""],
    [["data", "b.conf"], undefined, "x", "y"],
    [["binaryData", "b.conf"], undefined, undefined, "eA=="],
  ]),
  kind("v1 Secret secrets", () => ({ data: { a: "b25l" } }), [
    [["data", "a"], undefined, "b25l", "dHdv"],
    [["data", "tls.crt"], undefined, "", "Y2VydA=="],
  ]),
  kind("v1 ServiceAccount serviceaccounts", () => ({}), [
    [["imagePullSecrets"], undefined, [], [{ name: "a" }]],
    [["automountServiceAccountToken"], undefined, false],
  ]),
  kind("networking.k8s.io/v1 Ingress ingresses", () => ({ spec: { rules: [rule("a.test", "/")] } }), [
    [["spec", "rules"], [rule("a.test", "/")], [rule("a.test", "/x"), rule("b.test", "/")]],
    [
      ["spec", "defaultBackend"],
      undefined,
      backend({ number: 80 }),
      backend({ name: "http" }),
      { resource: { kind: "B", name: "b" } },
    ],
  ]),
  kind("networking.k8s.io/v1 NetworkPolicy networkpolicies", () => ({ spec: { podSelector: {} } }), [
    [["spec", "podSelector"], {}, { matchLabels: { a: "1" } }],
    [["spec", "ingress"], undefined, [], [{}], [{ ports: [{ port: 80 }] }]],
    [["spec", "egress"], undefined, [{ ports: [{ port: 53, protocol: "UDP" }] }]],
  ]),
  kind("policy/v1 PodDisruptionBudget poddisruptionbudgets", () => ({ spec: { minAvailable: 1 } }), [
    [
      ["spec"],
      { minAvailable: 1 },
      { maxUnavailable: 1 },
      { maxUnavailable: "50%", selector: { matchLabels: { a: "1" } } },
    ],
  ]),
  kind("rbac.authorization.k8s.io/v1 Role roles", () => ({ rules: grant(["get"]) }), [
    [["rules"], [], grant(["get"]), grant(["get", "list"]), grant(["get"], { resourceNames: ["a"] })],
  ]),
];

/** Changes an object in place. Lists and maps on the way are made as needed, and go when they are left empty. */
export function set(object: Json, [step, ...rest]: Step[], value: Json): Json {
  if (step === undefined) return structuredClone(value);
  if (typeof step !== "object") {
    const map = object ?? {};
    const child = set(map[step], rest, value);
    if (child === undefined) delete map[step];
    else map[step] = child;
    return Object.keys(map).length > 0 ? map : undefined;
  }
  const list = object ?? [];
  const index = list.findIndex((item) => item.name === step.name);
  const item = set(list[index], rest, value);
  list.splice(index < 0 ? list.length : index, 1, ...(item ? [{ ...step, ...item }] : []));
  return list.length > 0 ? list : undefined;
}
