import { identityOf, keyOf, parseKey } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import type { ObjectName, Plan, Step } from "./plan.js";

export function nameOf(object: KubeObject): ObjectName {
  const id = identityOf(object);
  return { key: keyOf(id), apiVersion: object.apiVersion, kind: id.kind, namespace: id.namespace, name: id.name };
}

/** The name of what a stack holds under a key: an object, or a patch, whose manifest names its target instead. */
export function nameAt(key: string, { apiVersion }: KubeObject): ObjectName {
  const { kind, namespace, name } = parseKey(key);
  return { key, apiVersion, kind, namespace, name };
}

export function summarize(steps: Step[]): Plan["summary"] {
  const summary = { create: 0, update: 0, replace: 0, delete: 0, adopt: 0, same: 0, unchecked: 0, restartsPods: 0 };
  for (const step of steps) {
    summary[step.action]++;
    if (step.unchecked) summary.unchecked++;
    summary.restartsPods += step.restartsPods ?? 0;
  }
  return summary;
}

/** Whether the plan changes the cluster's objects or what the stack holds. */
export function changesObjects(plan: Plan): boolean {
  return plan.released.length > 0 || plan.steps.some((step) => step.action !== "same");
}
