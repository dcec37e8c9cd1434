import { expect, test } from "vitest";
import { eventually, type Files, type Project, skipUnlessServed, useCluster } from "./support/harness.js";
import { configMap } from "./support/input.js";
import { VALIDATING_POLICY } from "./support/objects.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster();

const WEB = `apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
spec:
  replicas: 1
  selector:
    matchLabels: {app: web}
  template:
    metadata:
      labels: {app: web}
    spec:
      containers:
        - name: web
          image: nginx
          imagePullPolicy: Always
          workingDir: /srv
          env:
            - name: PORT
              value: "8080"
          resources:
            limits: {memory: 1Gi}
`;

/** Each error of a refused `up`, by its place. Nothing may have been written. */
async function errorsOf(p: Project, args = "-f ."): Promise<Record<string, string>> {
  let stderr = "";
  const requests = await p.audit(async () => {
    const result = await p.kdeploy(`up -y ${args}`);
    expect(result.code).toBe(1);
    stderr = result.stderr;
  });
  expect(requests.filter(({ verb, dryRun }) => !["get", "list", "watch"].includes(verb) && !dryRun)).toEqual([]);
  const errors = stderr.split(/^error: /m).slice(1);
  return Object.fromEntries(errors.map((error) => [/^\S*[^\s:]/.exec(error)?.[0], error]));
}

type Slip = [from: string, to: string, place: string, fix: string];

async function expectExplained(slips: Slip[], args?: string): Promise<void> {
  const texts = slips.map(([from, to], index) => WEB.replace(from, to).replace("name: web", `name: web-${index}`));
  const p = await cluster.project(Object.fromEntries(texts.map((text, index) => [`${index}.yaml`, text])));
  const errors = await errorsOf(p, args);
  expect(Object.keys(errors).sort()).toEqual(slips.map(([, , place], index) => `${index}.yaml:${place}`).sort());
  for (const [index, [, to, place, fix]] of slips.entries()) {
    expect(errors[`${index}.yaml:${place}`]).toContain(to.trim().split("\n").at(-1));
    expect(errors[`${index}.yaml:${place}`]).toContain(fix);
  }
}

test.concurrent("mistakes in the YAML of several files are reported together, with line and fix", () =>
  expectExplained([
    ["  replicas", "\treplicas", "6:1", "spaces"],
    ["replicas: 1", "replicas: 1\n  replicas: 2", "7:3", "Remove one"],
    ["replicas: 1", "replicas: {{ .Values.replicas }}", "6:13", "Render the template"],
    ["image: nginx", "image: nginx:{{ .Values.tag }}", "15:11", "Render the template"],
    ['value: "8080"', "value: 8080", "20:15", 'value: "8080"'],
    ['value: "8080"', "value: yes", "20:15", 'value: "yes"'],
  ]));

const REFUSED: Slip[] = [
  ["replicas", "replcias", "6:3", "Did you mean replicas?"],
  ["replicas: 1", 'replicas: "1"', "6:3", "Remove the quotes"],
  ["workingDir: /srv", "workingDir: 0755", "17:11", 'workingDir: "0755"'],
  [
    "          resources:\n            limits: {memory: 1Gi}",
    "      ports: []",
    "21:7",
    "under spec.template.spec.containers[0]",
  ],
  ["1Gi", "1GB", "22:22", "512Mi"],
  ["Always", "always", "16:11", "Did you mean Always?"],
  ["Deployment", "Deploymnet", "2:1", "Did you mean Deployment?"],
  ["apps/v1", "extensions/v1beta1", "1:1", "Use apiVersion: apps/v1"],
];

test.concurrent("what the server refuses is reported together, with line and fix", () => expectExplained(REFUSED));

test.concurrent("the same holds in a namespace that does not exist yet", () =>
  expectExplained(REFUSED, "-f . -n not-made-yet --create-namespace"));

test.concurrent("no error quotes a Secret's value", async () => {
  const secret = (name: string, rest: string) => configMap(name, rest).replace("ConfigMap", "Secret");
  for (const files of [
    {
      "a.yaml": secret("a", "stringData:\n  key: *hunter2"),
      "b.yaml": secret("b", "stringData:\n  key: 8675309"),
      "c.yaml": secret("c", 'stringData:\n  key: "hunter2\n'),
      "d.yaml": secret("d", "stringData:\n  key: hunter2\n  key: hunter22"),
    },
    {
      "a.yaml": secret("a", "data:\n  key: hunter2!"),
      "b.yaml": secret("b", "stringdata: {key: hunter2}"),
      "c.yaml": secret("c", "data: hunter2"),
      "d.yaml": secret("d", "stringData:\n  bad key: hunter2"),
      "e.yaml": secret("e", "type: kubernetes.io/dockerconfigjson\nstringData:\n  .dockerconfigjson: hunter2"),
      "f.yaml": "{apiVersion: v1, kind: Secrte, metadata: {name: f}, data: {key: hunter2}}",
    },
  ] as Files[]) {
    const errors = await errorsOf(await cluster.project(files));
    expect(Object.keys(errors).map((place) => place.replace(/:\d+:\d+$/, ""))).toEqual(Object.keys(files));
    expect(JSON.stringify(errors)).not.toMatch(/hunter2|aHVudGVy|8675309/);
  }
});

test.concurrent("a custom resource is checked against a CRD that is only in the input", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.test`;
  const widget = (name: string, spec: string) =>
    `apiVersion: ${group}/v1\nkind: Widget\nmetadata: {name: ${name}}\nspec:\n  ${spec}`;
  p.write({ "a.yaml": widget("a", "szie: 1"), "b.yaml": widget("b", "size: big"), "c.yaml": widget("c", "size: 1") });
  expect((await errorsOf(p, "-f c.yaml"))["c.yaml:2:1"]).toContain(
    `Install the CustomResourceDefinition from ${group}`,
  );
  p.write({
    "crd.yaml": `apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: {name: widgets.${group}}
spec:
  group: ${group}
  scope: Namespaced
  names: {kind: Widget, plural: widgets}
  versions:
    - name: v1
      served: true
      storage: true
      schema:
        openAPIV3Schema:
          type: object
          properties:
            spec: {type: object, required: [size], properties: {size: {type: integer}}}`,
  });
  expect(await errorsOf(p)).toEqual({
    "a.yaml:5:3": expect.stringContaining("Did you mean size?"),
    "b.yaml:5:3": expect.stringContaining("must be a whole number"),
  });
});

test.concurrent("without the server's schemas, an error still has its line", async ({ onTestFinished }) => {
  const p = await cluster.project({ "a.yaml": WEB.replace("workingDir", "workingDri") });
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ path }) => (path.startsWith("/openapi") ? { status: 403 } : "pass"),
  });
  onTestFinished(() => proxy.close());
  const { stderr } = await p.kdeploy("preview -f a.yaml", { kubeconfig: proxy.kubeconfig });
  expect(stderr).toMatch(/a.yaml:17:11 .*unknown field .*workingDri/);
  expect(proxy.counts.faults).toBe(1);
});

test.concurrent("an admission policy's denial is given in its own words", async (context) => {
  await skipUnlessServed(cluster, context, VALIDATING_POLICY);
  const p = await cluster.project({ "a.yaml": WEB });
  const header = (kind: string) =>
    `apiVersion: admissionregistration.k8s.io/v1\nkind: ${kind}\nmetadata: {name: ${p.namespace}}`;
  const input = `${header("ValidatingAdmissionPolicy")}
spec:
  matchConstraints:
    namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ${p.namespace}}}
    resourceRules: [{apiGroups: [apps], apiVersions: [v1], operations: [CREATE], resources: [deployments]}]
  validations: [{expression: object.spec.replicas > 1, message: "run at least two: one may fail"}]
---
${header("ValidatingAdmissionPolicyBinding")}
spec: {policyName: ${p.namespace}, validationActions: [Deny]}`;
  await p.kubectl("apply -f -", { input });
  context.onTestFinished(async () => void (await p.kubectl("delete -f -", { input })));
  await eventually(async () => (await p.kdeploy("preview -f .")).code === 1);
  expect(await errorsOf(p)).toEqual({ "a.yaml:1": expect.stringContaining("run at least two: one may fail") });
});

test.concurrent("mistakes in kdeploy.yaml get the same", async () => {
  const p = await cluster.project({ "kdeploy.yaml": "name: shop\nfile: [a.yaml]\nnamespace: 2024\n" });
  expect(await errorsOf(p, "")).toEqual({
    "kdeploy.yaml:2:1": expect.stringMatching(/file: \[a.yaml\].*Did you mean files\?/s),
    "kdeploy.yaml:3:1": expect.stringContaining('namespace: "2024"'),
  });
  p.write({ "kdeploy.yaml": "name: shop\nfiles: [a.yml]\n", "a.yaml": configMap("a") });
  expect(await errorsOf(p, "")).toEqual({ "kdeploy.yaml:2:1": expect.stringContaining("Did you mean a.yaml?") });
});

test.concurrent("input past a limit is refused with its place", async () => {
  const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join("");
  const p = await cluster.project({ "aliases.yaml": `a0: &a0 x\n${levels}`, "deep.yaml": "[".repeat(50_000) });
  expect(Object.values(await errorsOf(p))).toEqual([
    expect.stringContaining("aliases expand"),
    expect.stringContaining("200 deep"),
  ]);
});
