import { isCustom, isWorkload } from "../../readiness/judge.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt } from "../../resource/path.js";
import { serviceAccountOf } from "../../resource/pods.js";

/**
 * Gives the test for whether an object may create Secrets or ConfigMaps some time after it is ready: a custom
 * resource, an object that asks cert-manager or OpenShift for a certificate, or a lasting workload whose account has
 * a role. An account from outside the stack, other than `default`, is taken to have one.
 */
export function operatorTest(manifests: KubeObject[]): (object: KubeObject) => boolean {
  const own = new Set<string>();
  const bound = new Set<string>();
  let everyone = false;
  for (const manifest of manifests) {
    const { kind, metadata } = manifest;
    if (kind === "ServiceAccount") own.add(`${metadata.namespace}/${metadata.name}`);
    if (kind !== "RoleBinding" && kind !== "ClusterRoleBinding") continue;
    for (const subject of objectsAt(manifest, "subjects")) {
      if (subject.kind === "ServiceAccount") bound.add(`${subject.namespace ?? metadata.namespace}/${subject.name}`);
      else if (/^system:(serviceaccount|authenticated)/.test(String(subject.name))) everyone = true;
    }
  }
  return (object) => {
    const annotations = Object.keys(object.metadata.annotations ?? {});
    if (isCustom(object) || annotations.some((name) => /^cert-manager\.io\/|\/serving-cert-secret-name$/.test(name))) {
      return true;
    }
    if (!isWorkload(object) || object.kind === "Job") return false;
    const name = serviceAccountOf(object);
    const account = `${object.metadata.namespace}/${name}`;
    return everyone || bound.has(account) || (name !== "default" && !own.has(account));
  };
}
