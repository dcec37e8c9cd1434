// The two needs that name no object: a Service needs pods that it selects, and a DaemonSet needs a node.

import type { JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, mapAt, objectsAt, textAt } from "../resource/path.js";
import { declaredPorts, embeddedPods, matchesSelector, podTemplateOf } from "../resource/pods.js";

/** The pod templates of a workload or a custom resource. */
export const templatesOf = (object: KubeObject): JsonObject[] =>
  [object, ...embeddedPods(object)].map(podTemplateOf).filter((template) => template !== undefined);

export const labelsOf = (template: unknown) => mapAt(template, "metadata", "labels");

/** A Service's selector. Empty if the Service has no need of pods. */
export const selectorOf = (service: KubeObject): JsonObject =>
  at(service, "spec", "type") === "ExternalName" ? {} : mapAt(service, "spec", "selector");

const withProtocol = (name: string, { protocol = "TCP" }: JsonObject) =>
  protocol === "TCP" ? name : `${name}/${protocol}`;

/** The name that a Service's port looks for in the pods. A number needs nothing: a container need not declare it. */
export function targetNameOf(port: JsonObject): string | undefined {
  return typeof port.targetPort === "string" ? withProtocol(port.targetPort, port) : undefined;
}

/** The names of a pod's ports, as `targetNameOf` writes them. */
export function portNamesOf(template: unknown): string[] {
  return declaredPorts(template).flatMap((port) =>
    typeof port.name === "string" ? withProtocol(port.name, port) : [],
  );
}

function tolerates(spec: unknown, { key, value = "", effect }: JsonObject): boolean {
  // These taints come and go, or a DaemonSet's pods tolerate them by default.
  if (effect === "PreferNoSchedule" || String(key).startsWith("node.kubernetes.io/")) return true;
  return objectsAt(spec, "tolerations").some(
    (toleration) =>
      (!toleration.effect || toleration.effect === effect) &&
      (toleration.operator === "Exists"
        ? !toleration.key || toleration.key === key
        : toleration.key === key && (toleration.value ?? "") === value),
  );
}

/** Whether a DaemonSet would run a pod on a node. Comparisons of numbers and of fields are taken to hold. */
export function runsOn(daemonSet: KubeObject, node: KubeObject): boolean {
  const spec = podTemplateOf(daemonSet)?.spec;
  const { labels } = node.metadata;
  const required = at(spec, "affinity", "nodeAffinity", "requiredDuringSchedulingIgnoredDuringExecution");
  const holds = (term: JsonObject) => {
    const matchExpressions = objectsAt(term, "matchExpressions").filter((one) => !/Gt|Lt/.test(String(one.operator)));
    return matchesSelector({ matchExpressions }, labels);
  };
  return (
    (textAt(spec, "nodeName") ?? node.metadata.name) === node.metadata.name &&
    matchesSelector({ matchLabels: at(spec, "nodeSelector") }, labels) &&
    (!required || objectsAt(required, "nodeSelectorTerms").some(holds)) &&
    objectsAt(node, "spec", "taints").every((taint) => tolerates(spec, taint))
  );
}
