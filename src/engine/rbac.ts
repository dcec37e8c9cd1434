// Which bindings give the caller a right.
import type { ClusterView, UserInfo } from "../cluster/cluster.js";
import type { KubeObject } from "../resource/object.js";
import { objectsAt, textsAt } from "../resource/path.js";

export const RBAC = "rbac.authorization.k8s.io";

export interface Right {
  verb: string;
  group: string;
  resource: string;
}

export function appliesTo(binding: KubeObject, { username, groups }: UserInfo): boolean {
  return objectsAt(binding, "subjects").some(({ kind, name, namespace = binding.metadata.namespace }) =>
    kind === "Group"
      ? groups.includes(String(name))
      : username === (kind === "ServiceAccount" ? `system:serviceaccount:${namespace}:${name}` : name),
  );
}

/** Whether a role gives a right on all objects of a resource. */
export function allows(role: KubeObject | undefined, { verb, group, resource }: Right): boolean {
  const lists = (rule: unknown, field: string, value: string) =>
    textsAt(rule, field).some((item) => item === "*" || item === value);
  return objectsAt(role, "rules").some(
    (rule) =>
      !rule.resourceNames &&
      lists(rule, "apiGroups", group) &&
      lists(rule, "resources", resource) &&
      lists(rule, "verbs", verb),
  );
}

export const allowsUpdate = (role: KubeObject, group: string, resource: string): boolean =>
  ["update", "patch"].some((verb) => allows(role, { verb, group, resource }));

/** Gives the test of whether a binding, or a role, is the first that the authorizer finds to allow the caller a right. */
export async function grantor(
  cluster: ClusterView,
  right: Right,
  namespace: string,
): Promise<(object: KubeObject) => boolean> {
  // The reason reads: `RBAC: allowed by RoleBinding "name/namespace" of Role "name" to User "name"`.
  const reason = (await cluster.whyAllowed({ ...right, namespace })) ?? "";
  return ({ kind, metadata }) =>
    kind.endsWith("Binding")
      ? reason.includes(`by ${kind} "${metadata.name}${metadata.namespace ? `/${metadata.namespace}` : ""}"`)
      : reason.includes(` of ${kind} "${metadata.name}"`) && (metadata.namespace ?? namespace) === namespace;
}
