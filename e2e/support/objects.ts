// Small manifests for tests that are not about YAML, and the reading of a plan.
import type { Json } from "../cluster/api.js";
import { words } from "./command.js";
import type { Project, RunOptions } from "./project.js";

/** One JSON object a line, so that the Nth object is on line N. */
export const stream = (...objects: Json[]) =>
  `${objects
    .flat()
    .map((object) => JSON.stringify(object))
    .join("\n")}\n`;

export const object = (apiVersion: string, kind: string, name: string, rest: Json = {}) => ({
  apiVersion,
  kind,
  ...rest,
  metadata: { name, ...rest.metadata },
});
export const configMap = (name: string, data: Json = { a: "1" }, metadata: Json = {}) =>
  object("v1", "ConfigMap", name, { data, metadata });
export const secret = (name: string, stringData: Json, metadata: Json = {}) =>
  object("v1", "Secret", name, { stringData, metadata });
export const namespace = (name: string, metadata: Json = {}) => object("v1", "Namespace", name, { metadata });
export const annotated = (annotations: Json) => ({ annotations });

export function deployment(name: string, { container = {}, pod = {}, spec = {}, metadata = {} }: Json = {}) {
  const template = {
    metadata: { labels: { app: name } },
    spec: { containers: [{ name: "main", image: "nginx:1.27", ...container }], ...pod },
  };
  return object("apps/v1", "Deployment", name, {
    metadata,
    spec: { selector: { matchLabels: { app: name } }, template, ...spec },
  });
}

export function job(name: string, { container = {}, spec = {}, metadata = {} }: Json = {}) {
  const containers = [{ name: "main", image: "busybox:1.36", command: ["true"], ...container }];
  return object("batch/v1", "Job", name, {
    metadata,
    spec: { template: { spec: { restartPolicy: "Never", containers } }, backoffLimit: 0, ...spec },
  });
}

export const service = (name: string, spec: Json = {}, metadata: Json = {}) =>
  object("v1", "Service", name, { metadata, spec: { selector: { app: name }, ports: [{ port: 80 }], ...spec } });

export const claim = (name: string, spec: Json = {}) =>
  object("v1", "PersistentVolumeClaim", name, {
    spec: { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "1Gi" } }, ...spec },
  });

/** The kind Widget in this group. The last version is the stored one. */
export function widgets(
  group: string,
  versions = ["v1"],
  spec: Json = { type: "object", "x-kubernetes-preserve-unknown-fields": true },
) {
  const schema = { openAPIV3Schema: { type: "object", properties: { spec } } };
  return object("apiextensions.k8s.io/v1", "CustomResourceDefinition", `widgets.${group}`, {
    spec: {
      group,
      scope: "Namespaced",
      names: { kind: "Widget", plural: "widgets" },
      versions: versions.map((name) => ({ name, served: true, storage: name === versions.at(-1), schema })),
    },
  });
}

/** A project's files: a named stack with these objects. */
export const stackOf = (...objects: Json[]) => ({
  "kdeploy.yaml": "name: app\nfiles: [app.json]\n",
  "app.json": stream(...objects),
});

export async function planOf(p: Project, args = "", options?: RunOptions): Promise<Json> {
  return JSON.parse((await p.ok(["preview", "-o", "json", ...(args ? words(args) : [])], options)).stdout);
}

/** `action Kind/name` for each step that changes something. */
export const changesOf = (plan: Json): string[] =>
  plan.steps
    .filter(({ action }: Json) => action !== "same")
    .map(({ action, kind, name }: Json) => `${action} ${kind}/${name}`)
    .sort();

export const namesOf = async (p: Project, kind: string, selector?: string): Promise<string[]> =>
  (await p.list(kind, selector)).map(({ metadata }) => metadata.name).sort();

export const VALIDATING_POLICY = "admissionregistration.k8s.io/v1/ValidatingAdmissionPolicy";
export const MUTATING_POLICY = "admissionregistration.k8s.io/v1/MutatingAdmissionPolicy";

export const MEMBERS = "applyset.kubernetes.io/part-of";

export const podUids = async (p: Project) => (await p.list("pods")).map(({ metadata }) => metadata.uid).sort();

/** The requests that changed something. Asking what an account may do is a POST, but changes nothing. */
export const writesIn = (requests: Json[]) =>
  requests.filter(
    ({ verb, dryRun, resource }) =>
      !["get", "list", "watch"].includes(verb) && !dryRun && resource !== "selfsubjectaccessreviews",
  );
