// A Deployment can hand its rollouts to a controller: an Argo Rollout names it in `workloadRef`, and a Flagger Canary in
// `targetRef`. The Deployment then only holds the pod template, usually at zero replicas, and the controller runs the pods.

import { groupKind, groupOf, identityOf, keyOf } from "./identity.js";
import type { KubeObject } from "./object.js";
import { at, leavesOf, mapAt, textAt } from "./path.js";

export const ROLLOUT = "Rollout.argoproj.io";
export const CANARY = "Canary.flagger.app";

const REFERENCES = new Map([
  [ROLLOUT, "workloadRef"],
  [CANARY, "targetRef"],
]);

export const ROLLOUT_CONTROLLERS = [...REFERENCES.keys()];

export interface ObjectRef {
  apiVersion: string;
  kind: string;
  name: string;
}

/** The workload whose pod template a Rollout or a Canary rolls out. It is in the same namespace. */
export function targetOf(controller: KubeObject): ObjectRef | undefined {
  const field = REFERENCES.get(groupKind(controller));
  const reference = field && at(controller, "spec", field);
  const [apiVersion = "apps/v1", kind, name] = ["apiVersion", "kind", "name"].map((key) => textAt(reference, key));
  return kind && name && groupOf(apiVersion) === "apps" ? { apiVersion, kind, name } : undefined;
}

export const keyBeside = ({ metadata: { namespace } }: KubeObject, { name, ...type }: ObjectRef): string =>
  keyOf(identityOf({ ...type, metadata: { name, namespace } }));

export function targetKeyOf(controller: KubeObject): string | undefined {
  const target = targetOf(controller);
  return target && keyBeside(controller, target);
}

/** The Services whose selectors a Rollout or a Canary writes. */
export function servicesOf(controller: KubeObject): ObjectRef[] {
  const { spec } = controller;
  const apex = textAt(spec, "service", "name") || textAt(spec, "targetRef", "name");
  const names =
    groupKind(controller) === CANARY
      ? ["", "-primary", "-canary"].map((suffix) => apex + suffix)
      : leavesOf(at(spec, "strategy")).flatMap(([path, name]) =>
          /Service$/.test(String(path.at(-1))) ? String(name) : [],
        );
  return names.map((name) => ({ apiVersion: "v1", kind: "Service", name }));
}

/** The ConfigMaps and Secrets whose change makes a Canary begin an analysis. */
export function trackedConfigOf(canary: KubeObject): ObjectRef[] {
  return Object.keys(mapAt(canary, "status", "trackedConfigs")).map((entry) => {
    const [type, name = ""] = entry.split("/");
    return { apiVersion: "v1", kind: type === "secret" ? "Secret" : "ConfigMap", name };
  });
}

/** The copy that Flagger serves from. It is replaced when a release is promoted. */
export const primaryOf = (source: ObjectRef): ObjectRef => ({ ...source, name: `${source.name}-primary` });
