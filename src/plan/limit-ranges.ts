// What a namespace's LimitRanges and quotas ask of each container, as the API server's admission asks it.

import type { JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, mapAt, objectsAt, withValue } from "../resource/path.js";
import { parseQuantity } from "../resource/quantity.js";
import { isScoped } from "./quota.js";

const LISTS = ["containers", "initContainers"];

const rangesIn = (rules: KubeObject[]) =>
  rules.flatMap((rule) => objectsAt(rule, "spec", "limits")).filter(({ type }) => type === "Container");

/** A pod with the requests and limits that it gets by default. `rules` are LimitRanges and ResourceQuotas. */
export function withDefaults(pod: KubeObject, rules: KubeObject[]): KubeObject {
  const defaults = (...fields: string[]): JsonObject =>
    Object.assign({}, ...rangesIn(rules).flatMap((range) => fields.map((field) => mapAt(range, field))));
  const filled = (container: JsonObject) => {
    const [limits, requests] = [mapAt(container, "resources", "limits"), mapAt(container, "resources", "requests")];
    const resources = {
      limits: { ...defaults("max", "default"), ...limits },
      requests: { ...defaults("min", "max", "default", "defaultRequest"), ...limits, ...requests },
    };
    return Object.keys(resources.requests).length > 0 && rangesIn(rules).length > 0
      ? { ...container, resources }
      : container;
  };
  const lists = LISTS.filter((list) => at(pod, "spec", list));
  return lists.reduce((rest, list) => withValue(rest, ["spec", list], objectsAt(pod, "spec", list).map(filled)), pod);
}

/** Why these rules refuse a pod, whatever room the quotas have. */
export function limitRefusal(pod: KubeObject, rules: KubeObject[]): string | undefined {
  const { spec } = withDefaults(pod, rules);
  // A pod's own resources stand for those of its containers.
  const quotas = at(spec, "resources") ? [] : rules.filter((rule) => !isScoped(rule));
  for (const { name, resources } of LISTS.flatMap((list) => objectsAt(spec, list))) {
    const amount = (side: string, resource: string) =>
      at(resources, side, resource) ?? at(resources, "limits", resource);
    for (const range of rangesIn(rules)) {
      for (const [resource, max] of Object.entries(mapAt(range, "max")))
        if (["limits", "requests"].some((side) => parseQuantity(amount(side, resource)) > parseQuantity(max)))
          return `maximum ${resource} usage per Container is ${max}, and ${name} asks for more`;
      for (const [resource, min] of Object.entries(mapAt(range, "min")))
        if (parseQuantity(amount("requests", resource)) < parseQuantity(min))
          return `minimum ${resource} usage per Container is ${min}, and ${name} asks for less`;
    }
    for (const quota of quotas) {
      const lacking = Object.keys(mapAt(quota, "spec", "hard")).find((key) => {
        const [, side = "requests", resource] = /^(?:(requests|limits)\.)?(cpu|memory)$/.exec(key) ?? [];
        return resource && amount(side, resource) === undefined;
      });
      if (lacking) return `failed quota: ${quota.metadata.name}: must specify ${lacking} for: ${name}`;
    }
  }
  return undefined;
}
