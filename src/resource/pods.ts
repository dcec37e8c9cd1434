import { posix } from "node:path";
import { groupKind } from "./identity.js";
import { getOwn, isObject, type JsonObject } from "./json.js";
import { isCustom } from "./kinds.js";
import type { KubeObject } from "./object.js";
import { at, mapAt, objectsAt, type Path, textAt, textsAt, withValue } from "./path.js";

const TEMPLATE: Path = ["spec", "template"];
const TEMPLATE_PATHS = new Map<string, Path>([
  ["Pod", []],
  ["ReplicationController", TEMPLATE],
  ["Deployment.apps", TEMPLATE],
  ["StatefulSet.apps", TEMPLATE],
  ["DaemonSet.apps", TEMPLATE],
  ["ReplicaSet.apps", TEMPLATE],
  ["Job.batch", TEMPLATE],
  ["CronJob.batch", ["spec", "jobTemplate", ...TEMPLATE]],
]);

export const WORKLOAD_KINDS = [...TEMPLATE_PATHS.keys()];

/** The metadata and spec of the pods that a built-in workload runs; undefined for other kinds. */
export function podTemplateOf(object: KubeObject): JsonObject | undefined {
  const path = TEMPLATE_PATHS.get(groupKind(object));
  const template = path && at(object, ...path);
  return isObject(template) ? template : undefined;
}

const specPaths = new WeakMap<KubeObject, Path[]>();

/** Where a custom resource keeps the specs of pods, which may be anywhere. */
function podSpecPaths(object: KubeObject): Path[] {
  if (!isCustom(object)) return [];
  const find = (value: unknown, path: Path): Path[] => {
    if (Array.isArray(value)) return value.flatMap((item, index) => find(item, [...path, index]));
    if (!isObject(value)) return [];
    if (["containers", "initContainers"].some((list) => objectsAt(value, list).length > 0)) return [path];
    return Object.entries(value).flatMap(([key, item]) => find(item, [...path, key]));
  };
  const paths = specPaths.get(object) ?? find(object.spec, ["spec"]);
  specPaths.set(object, paths);
  return paths;
}

/** The pod specs of a custom resource, each as a Pod. */
export function embeddedPods(object: KubeObject): KubeObject[] {
  const { name, namespace } = object.metadata;
  return podSpecPaths(object).map((path) => {
    const labels = path.length > 1 ? at(object, ...path.slice(0, -1), "metadata", "labels") : undefined;
    const metadata = { name, namespace, labels: labels as Record<string, string> | undefined };
    return { apiVersion: "v1", kind: "Pod", metadata, spec: at(object, ...path) };
  });
}

/** Where an object has pod templates. In a custom resource, that is a pod spec under a name like `podTemplate`. */
function templatePaths(object: KubeObject): Path[] {
  const own = TEMPLATE_PATHS.get(groupKind(object));
  if (own) return [own];
  const isTemplate = (path: Path) => path.at(-1) === "spec" && /template(spec)?$/i.test(String(path.at(-2)));
  return podSpecPaths(object).flatMap((path) => (isTemplate(path) ? [path.slice(0, -1)] : []));
}

/** The pod templates of a workload, built in or custom. */
export const podTemplatesOf = (object: KubeObject): JsonObject[] =>
  templatePaths(object)
    .map((path) => at(object, ...path))
    .filter(isObject);

/** Whether a pod, or the pods of a template, are meant to end. */
export const runsOnce = (pod: unknown): boolean => (textAt(pod, "spec", "restartPolicy") ?? "Always") !== "Always";

/** Where an object has the pod templates whose change replaces running pods. */
export function rollingTemplates(object: KubeObject): Path[] {
  if (!isCustom(object)) return rollsPods(object) ? [TEMPLATE] : [];
  return templatePaths(object).filter((path) => !runsOnce(at(object, ...path)));
}

/** How many pods a workload runs at the least, once its controller has acted. */
export function podsWanted(workload: KubeObject): number {
  if (at(workload, "spec", "suspend") === true || at(workload, "spec", "parallelism") === 0) return 0;
  const count = at(workload, "spec", "replicas") ?? at(workload, "status", "desiredNumberScheduled");
  return typeof count === "number" && (count > 0 || workload.kind !== "DaemonSet") ? count : 1;
}

/** The number in the name of a StatefulSet's first pod. */
export const firstOrdinal = (set: KubeObject) => Number(at(set, "spec", "ordinals", "start") ?? 0);

/** Whether pods of an earlier template go on running after the workload counts as ready. */
export function keepsOldPods({ spec }: KubeObject): boolean {
  const partition = Number(at(spec, "updateStrategy", "rollingUpdate", "partition") ?? 0);
  return at(spec, "paused") === true || textAt(spec, "updateStrategy", "type") === "OnDelete" || partition > 0;
}

/** Whether a built-in workload replaces its running pods when its template changes. */
export function rollsPods(object: KubeObject): boolean {
  return ["Deployment.apps", "StatefulSet.apps", "DaemonSet.apps"].includes(groupKind(object));
}

export const isJob = (object: KubeObject) => groupKind(object) === "Job.batch";

/** No key can have this name. */
export const ALL_KEYS = "*";

export interface ConfigUse {
  kind: "ConfigMap" | "Secret";
  name: string;
  /** `start`: read once, when a container starts. `file`: a mounted file that the kubelet refreshes. `pull`: read by the kubelet alone. */
  how: "start" | "file" | "pull";
  /** The keys that the reference names. None if it takes whatever keys there are. */
  keys: string[];
  /** The keys that a container reads only as it starts, or ALL_KEYS. */
  readAtStart: string[];
  /** Pods start without it. */
  optional?: true;
  /** No container mounts its volume, so the kubelet does not read it. */
  unmounted?: true;
}

/** The keys of a volume's source that lie at a mount's subPath. */
function keysAt(mount: JsonObject, source: unknown): string[] {
  const subPath = posix.normalize(`${textAt(mount, "subPath") ?? "."}/`).slice(0, -1);
  const items = objectsAt(source, "items");
  if (items.length === 0) return [subPath === "." ? ALL_KEYS : subPath];
  const mounted = items.filter(({ path }) => subPath === "." || posix.normalize(`${path}/`).startsWith(`${subPath}/`));
  return mounted.map(({ key }) => String(key));
}

/** The ConfigMaps and Secrets that a workload's pods use. */
export const configUses = (object: KubeObject): ConfigUse[] => podTemplatesOf(object).flatMap(configUsesOf);

export function configUsesOf({ spec }: JsonObject): ConfigUse[] {
  const uses: ConfigUse[] = [];
  const add = (kind: ConfigUse["kind"], how: ConfigUse["how"], reference: unknown, subPaths: JsonObject[] = []) => {
    const name = textAt(reference, "secretName") ?? textAt(reference, "name");
    if (!name) return;
    const keys = [reference, ...objectsAt(reference, "items")].flatMap((part) => textAt(part, "key") ?? []);
    const fromEnv = keys.length > 0 ? keys : [ALL_KEYS];
    const readAtStart =
      how !== "start" ? [] : subPaths.length > 0 ? subPaths.flatMap((mount) => keysAt(mount, reference)) : fromEnv;
    uses.push({ kind, name, how, keys, readAtStart, ...(at(reference, "optional") === true && { optional: true }) });
  };
  const containers = [...objectsAt(spec, "initContainers"), ...objectsAt(spec, "containers")];
  for (const container of containers) {
    for (const env of objectsAt(container, "env")) {
      add("ConfigMap", "start", at(env, "valueFrom", "configMapKeyRef"));
      add("Secret", "start", at(env, "valueFrom", "secretKeyRef"));
    }
    for (const from of objectsAt(container, "envFrom")) {
      add("ConfigMap", "start", from.configMapRef);
      add("Secret", "start", from.secretRef);
    }
  }
  const mounts = containers.flatMap((container) => objectsAt(container, "volumeMounts"));
  for (const volume of objectsAt(spec, "volumes")) {
    const subPaths = mounts.filter((mount) => mount.name === volume.name && (mount.subPath || mount.subPathExpr));
    const how = subPaths.length > 0 ? "start" : "file";
    const first = uses.length;
    for (const source of [volume, ...objectsAt(volume, "projected", "sources")]) {
      add("ConfigMap", how, source.configMap, subPaths);
      add("Secret", how, source.secret, subPaths);
    }
    if (!mounts.some(({ name }) => name === volume.name)) for (const use of uses.slice(first)) use.unmounted = true;
    // Volume plugins, such as csi, iscsi and azureFile, name the Secret that logs them in.
    for (const plugin of Object.values(volume).filter((source) => source !== volume.secret)) {
      add(
        "Secret",
        "pull",
        at(plugin, "nodePublishSecretRef") ?? at(plugin, "secretRef") ?? { name: at(plugin, "secretName") },
      );
    }
  }
  for (const secret of objectsAt(spec, "imagePullSecrets")) add("Secret", "pull", secret);
  return uses;
}

/** The Services that an Ingress sends requests to, each with its name and port. */
export function ingressBackends(ingress: KubeObject): JsonObject[] {
  const paths = objectsAt(ingress, "spec", "rules").flatMap((rule) => objectsAt(rule, "http", "paths"));
  const backends = [at(ingress, "spec", "defaultBackend"), ...paths.map((path) => path.backend)];
  return backends.map((backend) => at(backend, "service")).filter(isObject);
}

export function serviceAccountOf(object: KubeObject): string {
  const spec = podTemplateOf(object)?.spec;
  return textAt(spec, "serviceAccountName") || textAt(spec, "serviceAccount") || "default";
}

/** The names of the claims that a workload's pods mount. */
export function mountedClaims(object: KubeObject): string[] {
  const volumes = objectsAt(podTemplateOf(object), "spec", "volumes");
  return volumes.flatMap((volume) => textAt(volume, "persistentVolumeClaim", "claimName") ?? []);
}

/** The ports that a workload's pods take on their nodes, such as `80/TCP`. */
export function hostPorts(object: KubeObject): string[] {
  const spec = podTemplateOf(object)?.spec;
  return objectsAt(spec, "containers")
    .flatMap((container) => objectsAt(container, "ports"))
    .flatMap(({ hostPort, containerPort, protocol = "TCP" }) => {
      const port = hostPort || (at(spec, "hostNetwork") === true && containerPort);
      return port ? `${port}/${protocol}` : [];
    });
}

/** Whether labels satisfy a LabelSelector (`matchLabels`, `matchExpressions`). An absent selector matches all. */
export function matchesSelector(selector: unknown, labels: unknown): boolean {
  const wanted = at(selector, "matchLabels");
  if (isObject(wanted) && Object.keys(wanted).some((key) => getOwn(labels, key) !== wanted[key])) return false;
  return objectsAt(selector, "matchExpressions").every((expression) => {
    const value = textAt(labels, String(expression.key));
    const listed = value !== undefined && textsAt(expression, "values").includes(value);
    if (expression.operator === "In") return listed;
    if (expression.operator === "NotIn") return !listed;
    return (expression.operator === "Exists") === (value !== undefined);
  });
}

/** Whether a workload's selector matches the pods of another workload. */
export function selectsPodsOf(workload: KubeObject, other: KubeObject): boolean {
  return matchesSelector(at(workload, "spec", "selector"), at(podTemplateOf(other), "metadata", "labels"));
}

const podLabelsOf = (workload: KubeObject) => podTemplatesOf(workload).map((one) => mapAt(one, "metadata", "labels"));

/** Whether a Service leads to the pods of a workload. */
export function serviceSelects(service: KubeObject, workload: KubeObject): boolean {
  const matchLabels = at(service, "spec", "selector");
  return (
    Object.keys(matchLabels ?? {}).length > 0 &&
    service.metadata.namespace === workload.metadata.namespace &&
    podLabelsOf(workload).some((labels) => matchesSelector({ matchLabels }, labels))
  );
}

/** Indexes workloads by their pods' labels, and gives the function that finds those behind a Service. */
export function indexBackends<T extends { manifest: KubeObject }>(objects: Iterable<T>): (service: KubeObject) => T[] {
  const index = new Map<string, T[]>();
  const slots = (of: KubeObject, labels: unknown) =>
    Object.entries(isObject(labels) ? labels : {}).map(([key, value]) => `${of.metadata.namespace} ${key}=${value}`);
  for (const object of objects) {
    for (const slot of new Set(podLabelsOf(object.manifest).flatMap((labels) => slots(object.manifest, labels)))) {
      if (!index.get(slot)?.push(object)) index.set(slot, [object]);
    }
  }
  return (service) => {
    const matchLabels = at(service, "spec", "selector");
    const [fewest = []] = slots(service, matchLabels)
      .map((slot) => index.get(slot) ?? [])
      .sort((a, b) => a.length - b.length);
    return fewest.filter(({ manifest }) => serviceSelects(service, manifest));
  };
}

/** The same for a Deployment and the ReplicaSet that has its template. */
export function unhashedTemplate(workload: KubeObject): unknown {
  return withValue(at(workload, "spec", "template"), ["metadata", "labels", "pod-template-hash"], undefined);
}

/** The ports that a pod template declares. A sidecar's count, since it runs for as long as the pod does. */
export function declaredPorts(template: unknown): JsonObject[] {
  const sidecars = objectsAt(template, "spec", "initContainers").filter((each) => each.restartPolicy === "Always");
  return [...objectsAt(template, "spec", "containers"), ...sidecars].flatMap((each) => objectsAt(each, "ports"));
}

/** How many of a workload's pods serve. */
export function readyPods(live: KubeObject): number {
  if (groupKind(live) !== "Pod")
    return Number(at(live, "status", "readyReplicas") ?? at(live, "status", "numberReady") ?? 0);
  return objectsAt(live, "status", "conditions").filter(({ type, status }) => type === "Ready" && status === "True")
    .length;
}
