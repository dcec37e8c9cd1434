import { isWorkload } from "../../readiness/judge.js";
import { isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt, textAt, textsAt } from "../../resource/path.js";
import { serviceAccountOf } from "../../resource/pods.js";

/** What any controller writes, whether or not it creates anything. */
const BOOKKEEPING = /^(events|leases|\w+reviews)$/;

const onlyReads = (role: KubeObject) =>
  !role.aggregationRule &&
  objectsAt(role, "rules").every(
    (rule) =>
      textsAt(rule, "verbs").every((verb) => ["get", "list", "watch", "use"].includes(verb)) ||
      textsAt(rule, "resources").every((resource) => BOOKKEEPING.test(resource)),
  );

/**
 * Gives the test for whether a workload's account has a role that may write. `outsiders`: an outside account other
 * than `default` is taken to.
 */
export function roleTest(manifests: KubeObject[], outsiders = true): (workload: KubeObject) => boolean {
  const reading = new Set(
    manifests
      .filter((one) => /^(Cluster)?Role$/.test(one.kind) && onlyReads(one))
      .map(({ kind, metadata }) => `${kind === "Role" ? metadata.namespace : ""}/${metadata.name}`),
  );
  const own = new Set<string>();
  const bound = new Set<string>();
  let everyone = false;
  for (const manifest of manifests) {
    const { kind, metadata } = manifest;
    if (kind === "ServiceAccount") own.add(`${metadata.namespace}/${metadata.name}`);
    if (kind !== "RoleBinding" && kind !== "ClusterRoleBinding") continue;
    const scope = textAt(manifest, "roleRef", "kind") === "Role" ? metadata.namespace : "";
    if (reading.has(`${scope}/${textAt(manifest, "roleRef", "name")}`)) continue;
    for (const subject of objectsAt(manifest, "subjects")) {
      if (subject.kind === "ServiceAccount") bound.add(`${subject.namespace ?? metadata.namespace}/${subject.name}`);
      else if (/^system:(serviceaccount|authenticated)/.test(String(subject.name))) everyone = true;
    }
  }
  return (workload) => {
    const name = serviceAccountOf(workload);
    const account = `${workload.metadata.namespace}/${name}`;
    return everyone || bound.has(account) || (outsiders && name !== "default" && !own.has(account));
  };
}

/**
 * Gives the test for whether an object may create Secrets or ConfigMaps some time after it is ready: a custom
 * resource, an object that asks cert-manager or OpenShift for a certificate, or a lasting workload with a role.
 */
export function operatorTest(manifests: KubeObject[]): (object: KubeObject) => boolean {
  const hasRole = roleTest(manifests);
  return (object) =>
    isCustom(object) ||
    Object.keys(object.metadata.annotations ?? {}).some((name) =>
      /^cert-manager\.io\/|\/serving-cert-secret-name$/.test(name),
    ) ||
    (isWorkload(object) && object.kind !== "Job" && hasRole(object));
}
