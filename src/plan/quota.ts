// What objects count against a ResourceQuota, as the API server's quota admission counts it.

import { groupKind, groupOf } from "../resource/identity.js";
import { isObject } from "../resource/json.js";
import { pluralOf } from "../resource/kind-names.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";
import { podTemplateOf } from "../resource/pods.js";
import { parseQuantity } from "../resource/quantity.js";

/** Sums of thousandths are not exact in floating point. */
export const ROUNDING = 1e-6;

function podUsage(spec: unknown, name: string): number {
  const [, side = "requests", resource = name] = /^(requests|limits)\.(.+)/.exec(name) ?? [];
  const amounts = (list: string, sidecars?: boolean) =>
    objectsAt(spec, list)
      .filter(({ restartPolicy }) => sidecars === undefined || sidecars === (restartPolicy === "Always"))
      // A request defaults to its limit.
      .map(({ resources }) => parseQuantity(at(resources, side, resource) ?? at(resources, "limits", resource)));
  const running = [...amounts("containers"), ...amounts("initContainers", true)].reduce((a, b) => a + b, 0);
  return Math.max(running, ...amounts("initContainers", false));
}

function serviceUsage(service: KubeObject, name: string): number {
  const type = textAt(service, "spec", "type");
  if (name === "services.loadbalancers") return Number(type === "LoadBalancer");
  if (name !== "services.nodeports" || (type !== "NodePort" && type !== "LoadBalancer")) return 0;
  const allocates = type === "NodePort" || at(service, "spec", "allocateLoadBalancerNodePorts") !== false;
  return objectsAt(service, "spec", "ports").filter(({ nodePort }) => allocates || nodePort).length;
}

function claimUsage(claim: KubeObject, name: string): number {
  const resource = name.replace(`${textAt(claim, "spec", "storageClassName")}.storageclass.storage.k8s.io/`, "");
  if (resource === "persistentvolumeclaims") return 1;
  return resource === "requests.storage" ? parseQuantity(at(claim, "spec", "resources", "requests", "storage")) : 0;
}

/** How much of one of a quota's resources, such as `requests.cpu` or `count/jobs.batch`, an object itself uses. */
export function quotaUsage(object: KubeObject, name: string): number {
  const [group, kind] = [groupOf(object.apiVersion), groupKind(object)];
  const plural = pluralOf(object.kind);
  if (name === `count/${plural}${group && `.${group}`}`) return 1;
  if (kind === "Pod" && ["Succeeded", "Failed"].includes(textAt(object, "status", "phase") ?? "")) return 0;
  if (!group && name === plural) return 1;
  if (kind === "Pod") return podUsage(object.spec, name);
  if (kind === "Service") return serviceUsage(object, name);
  return kind === "PersistentVolumeClaim" ? claimUsage(object, name) : 0;
}

/** A pod as a workload would create it. */
export function podOf(template: unknown): KubeObject {
  return { apiVersion: "v1", kind: "Pod", metadata: { name: "" }, spec: at(template, "spec") };
}

/** How much of a resource a workload's pods use, when it runs `count` of them. */
export function podsUsage(workload: KubeObject, count: number, name: string): number {
  const template = groupKind(workload) === "Pod" ? undefined : podTemplateOf(workload);
  return template ? count * quotaUsage(podOf(template), name) : 0;
}

/** The resources of these quotas that would pass their limit, if the usage of each changed by `growth`. */
export function exceededQuotas(
  quotas: KubeObject[],
  growth: (resource: string) => number | undefined,
): { quota: string; resource: string }[] {
  // Which objects a scoped quota counts is left to the server's dry run.
  const unscoped = quotas.filter(({ spec }) => !at(spec, "scopes") && !at(spec, "scopeSelector"));
  return unscoped.flatMap((quota) => {
    const hard = at(quota, "spec", "hard");
    return Object.entries(isObject(hard) ? hard : {}).flatMap(([resource, limit]) => {
      const more = growth(resource);
      const used = parseQuantity(at(quota, "status", "used", resource));
      return more !== undefined && used + more > parseQuantity(limit) + ROUNDING
        ? { quota: quota.metadata.name, resource }
        : [];
    });
  });
}
