import { ignoring } from "../../cluster/api-error.js";
import type { UserInfo } from "../../cluster/cluster.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, textAt, textsAt } from "../../resource/path.js";
import type { PlanContext } from "../preview/context.js";
import { about, type Check, replacements } from "./check.js";

const RBAC = "rbac.authorization.k8s.io";

function appliesTo(binding: KubeObject, { username, groups }: UserInfo): boolean {
  return objectsAt(binding, "subjects").some(({ kind, name, namespace = binding.metadata.namespace }) =>
    kind === "Group"
      ? groups.includes(String(name))
      : username === (kind === "ServiceAccount" ? `system:serviceaccount:${namespace}:${name}` : name),
  );
}

/** The rights that the caller has through these bindings, as a test. */
async function rightsThrough({ session, discovery }: PlanContext, bindings: KubeObject[]) {
  const roles = bindings.map((binding) => {
    const api = discovery.preferred(RBAC, textAt(binding, "roleRef", "kind") ?? "");
    const address = { namespace: binding.metadata.namespace, name: textAt(binding, "roleRef", "name") ?? "" };
    return api && session.cluster.get(api, address).catch(ignoring(403));
  });
  const rules = (await Promise.all(roles)).flatMap((role) => objectsAt(role, "rules"));
  const lists = (rule: unknown, field: string, value: string) =>
    textsAt(rule, field).some((item) => item === "*" || item === value);
  return (verb: string, resource: string) =>
    rules.some(
      (rule) =>
        !rule.resourceNames &&
        lists(rule, "apiGroups", RBAC) &&
        lists(rule, "resources", resource) &&
        lists(rule, "verbs", verb),
    );
}

/** Between the deletion and the creation of the binding that gives the caller its rights, the caller has none. */
export const ownBinding: Check = async (proposal) => {
  const { context } = proposal;
  const { cluster } = context.session;
  const replaced = replacements(proposal).filter(
    ({ live }) => live.apiVersion.startsWith(`${RBAC}/`) && at(live, "roleRef"),
  );
  const user = replaced.length > 0 ? await cluster.whoAmI() : undefined;
  const isReplaced = (binding: KubeObject) => replaced.some(({ live }) => live.metadata.uid === binding.metadata.uid);

  const finding = replaced.map(async ({ step, api, live, object }) => {
    if (user && !appliesTo(live, user)) return [];
    const resourceAttributes = { verb: "create", group: RBAC, resource: api.plural, namespace: step.namespace };
    const { body } = await cluster.client.request({
      method: "POST",
      path: "/apis/authorization.k8s.io/v1/selfsubjectaccessreviews",
      body: { apiVersion: "authorization.k8s.io/v1", kind: "SelfSubjectAccessReview", spec: { resourceAttributes } },
    });
    // The authorizer names the first binding that allows the request: `allowed by RoleBinding "name/namespace"`.
    const reason = textAt(body, "status", "reason") ?? "";
    const named = ({ kind, metadata: { name, namespace } }: KubeObject) =>
      reason.includes(`by ${kind} "${name}${namespace ? `/${namespace}` : ""}"`);
    if (!replaced.some(({ live }) => named(live))) return [];

    const all = await Promise.all([
      context.list(`ClusterRoleBinding.${RBAC}`, ""),
      step.namespace ? context.list(`RoleBinding.${RBAC}`, step.namespace) : [],
    ]);
    const others = all
      .flatMap((bindings) => bindings ?? [])
      .filter((binding) => user && !isReplaced(binding) && appliesTo(binding, user));
    const may = await rightsThrough(context, others);
    // Binding a role takes the verb `bind`, or all of the role's rights.
    const holdsRole = others.some((binding) => deepEqual(binding.roleRef, object.manifest.roleRef));
    const mayBind = holdsRole || may("bind", `${textAt(object.manifest, "roleRef", "kind")?.toLowerCase()}s`);
    if (may("create", api.plural) && mayBind) return [];
    return {
      ...about(step),
      message: "is this account's own binding, and replacing it would take away the right to create it again",
      hint: "Give the new binding another name: it is then created before this one is pruned. Or deploy the change with another account.",
    };
  });
  return (await Promise.all(finding)).flat();
};
