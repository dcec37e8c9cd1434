// What objects count against a ResourceQuota, as the API server's quota admission counts it.

import { groupKind, groupOf } from "../resource/identity.js";
import { isObject } from "../resource/json.js";
import { pluralOf } from "../resource/kind-names.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";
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

/** What one step does to the pods that a quota counts, in amounts of one resource. */
export interface PodChange {
  /** What each of its present pods uses, and what each new pod will. */
  old: number[];
  each: number;
  count: number;
  /** False for pods that end and give their share back, as a Job's do. */
  lasts: boolean;
  /** A new pod must be ready before an old one may stop. */
  surges: boolean;
}

/** The steps that cannot finish in this much free room, in whatever order the run takes them. */
export function lackingRoom<T extends PodChange>(changes: T[], room: number): T[] {
  const sum = (amounts: number[]) => amounts.reduce((a, b) => a + b, 0);
  const growth = ({ old, each, count, lasts }: T) => (lasts ? count * each : 0) - sum(old);
  const [final, freed] = [sum(changes.map(growth)), sum(changes.map((one) => Math.min(0, growth(one))))];
  return changes.filter((change) => {
    const { old, each, count, surges } = change;
    const [smallest, staying] = [Math.min(...old), Math.min(old.length, count)];
    // The fullest moment comes with the first new pod or with the last.
    const peak =
      surges && staying > 0
        ? Math.max(staying * smallest + (count - staying + 1) * each, count * each + smallest)
        : count * each;
    const least = peak - sum(old) + freed - Math.min(0, growth(change));
    return each > 0 && (least > room + ROUNDING || (growth(change) > 0 && final > room + ROUNDING));
  });
}

export const isScoped = ({ spec }: KubeObject) => Boolean(at(spec, "scopes") ?? at(spec, "scopeSelector"));

/** The resources of these quotas that would pass their limit, if the usage of each changed by `growth`. */
export function exceededQuotas(
  quotas: KubeObject[],
  growth: (resource: string) => number | undefined,
): { quota: string; resource: string }[] {
  // Which objects a scoped quota counts is left to the server's dry run.
  const unscoped = quotas.filter((quota) => !isScoped(quota));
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
