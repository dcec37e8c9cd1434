// Small charts for the tests, and a project that deploys one.
import { auditDuring } from "../support/audit.js";
import type { Files, Project } from "../support/project.js";
import type { TestCluster } from "../support/test-cluster.js";

export const documents = (...objects: string[]) => objects.map((text) => `\n---\n${text}\n`).join("");

export const when = (condition: string, ...objects: string[]) =>
  `{{- if ${condition} }}${documents(...objects)}{{- end }}`;

export const hook = (events: string, policy?: string, weight = 0) => ({
  "helm.sh/hook": events,
  "helm.sh/hook-weight": String(weight),
  ...(policy && { "helm.sh/hook-delete-policy": policy }),
});

export const object = (apiVersion: string, kind: string, name: string, annotations = {}, rest = "") =>
  `apiVersion: ${apiVersion}\nkind: ${kind}\nmetadata:\n  name: ${name}\n  annotations: ${JSON.stringify(annotations)}\n${rest}`;

const lines = (data: Record<string, string>, indent: string) =>
  Object.entries(data)
    .map(([key, value]) => `\n${indent}${key}: ${value}`)
    .join("");

export const TAG = "{{ .Values.tag | default 1 }}";

export const configMap = (name: string, data: Record<string, string> = { tag: `"${TAG}"` }, annotations = {}) =>
  object("v1", "ConfigMap", name, annotations, `data:${lines(data, "  ")}`);

/** Each value is a template's pipeline. */
export function secret(name: string, data: Record<string, string>, annotations = {}): string {
  const encoded = Object.entries(data).map(([key, pipeline]) => [key, `{{ ${pipeline} | b64enc }}`]);
  return object("v1", "Secret", name, annotations, `data:${lines(Object.fromEntries(encoded), "  ")}`);
}

export const job = (name: string, annotations = {}, script = "true", podSpec = "") =>
  object(
    "batch/v1",
    "Job",
    name,
    annotations,
    `spec:
  backoffLimit: 0
  template:
    spec:
      restartPolicy: Never
      ${podSpec}
      containers: [{name: main, image: "busybox:${TAG}", command: [sh, -c, ${JSON.stringify(script)}]}]`,
  );

export const deployment = (name: string, annotations: Record<string, string>, image = "nginx:1.27") =>
  object(
    "apps/v1",
    "Deployment",
    name,
    {},
    `spec:
  selector: {matchLabels: {app: ${name}}}
  template:
    metadata:
      labels: {app: ${name}}
      annotations:${lines(annotations, "        ")}
    spec:
      containers: [{name: main, image: "${image}"}]`,
  );

export const crd = (group: string, kind: string, description = "first") =>
  object(
    "apiextensions.k8s.io/v1",
    "CustomResourceDefinition",
    `${kind.toLowerCase()}s.${group}`,
    {},
    `spec:
  group: ${group}
  scope: Namespaced
  names: {kind: ${kind}, plural: ${kind.toLowerCase()}s}
  versions: [{name: v1, served: true, storage: true, schema: {openAPIV3Schema: {type: object, description: "${description}"}}}]`,
  );

/** Sets `$old` to the data of a Secret, and `$password` to its password or a new one. */
export const lookUpPassword = (
  name: string,
) => `{{- $old := (lookup "v1" "Secret" .Release.Namespace "${name}").data | default dict }}
{{- $password := get $old "password" | b64dec | default (randAlphaNum 16) }}`;

/** A file with no folder in its name is a template. */
export function chartFiles(files: Record<string, string>): Files {
  const paths = Object.entries(files).map(([name, text]) => [
    `chart/${name.includes("/") ? "" : "templates/"}${name}`,
    text,
  ]);
  return { "chart/Chart.yaml": "{apiVersion: v2, name: app, version: 1.0.0}", ...Object.fromEntries(paths) };
}

/** Lists the chart in kdeploy.yaml, with these values. */
export function withValues(p: Project, values = {}, release = "r"): Project {
  return p.write({
    "kdeploy.yaml": JSON.stringify({ name: "s", charts: [{ name: release, chart: "./chart", values }] }),
  });
}

export async function chartProject(cluster: TestCluster, files: Record<string, string>): Promise<Project> {
  return withValues(await cluster.project(chartFiles(files)));
}

export async function dataOf(p: Project, name: string): Promise<Record<string, string>> {
  const data = Object.entries<string>((await p.get(`secret/${name}`)).data);
  return Object.fromEntries(data.map(([key, value]) => [key, Buffer.from(value, "base64").toString()]));
}

export const namesOf = async (p: Project, kinds: string) => (await p.list(kinds)).map(({ metadata }) => metadata.name);

/** What Helm or kdeploy did in the project's namespace: its writes, and the Jobs and Pods that it created, in order. */
export async function observe<T>(cluster: TestCluster, p: Project, action: () => Promise<T>) {
  let result!: T;
  const requests = await auditDuring(cluster.auditLog, cluster.api, async () => {
    result = await action();
  });
  const writes = requests.filter(
    ({ namespace, userAgent, verb, dryRun }) =>
      namespace === p.namespace &&
      /^(kdeploy|helm)\//i.test(userAgent) &&
      !dryRun &&
      !["get", "list", "watch"].includes(verb),
  );
  const runs = writes.filter(({ code, resource = "" }) => code === 201 && ["jobs", "pods"].includes(resource));
  return { result, writes, ran: runs.map(({ name }) => name) };
}
