import { ignoring } from "../../cluster/api-error.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, textAt } from "../../resource/path.js";
import type { PlanContext } from "../preview/context.js";
import { allows, appliesTo, grantor, RBAC } from "../rbac.js";
import { about, type Check, replacements } from "./check.js";

/** The rights that the caller has through these bindings, as a test. */
async function rightsThrough({ cluster, discovery }: PlanContext, bindings: KubeObject[]) {
  const roles = bindings.map((binding) => {
    const api = discovery.preferred(RBAC, textAt(binding, "roleRef", "kind") ?? "");
    const address = { namespace: binding.metadata.namespace, name: textAt(binding, "roleRef", "name") ?? "" };
    return api && cluster.get(api, address).catch(ignoring(403));
  });
  const found = await Promise.all(roles);
  return (verb: string, resource: string) => found.some((role) => allows(role, { verb, group: RBAC, resource }));
}

/** Between the deletion and the creation of the binding that gives the caller its rights, the caller has none. */
export const ownBinding: Check = async (proposal) => {
  const { cluster, list } = proposal;
  const replaced = replacements(proposal).filter(
    ({ live }) => live.apiVersion.startsWith(`${RBAC}/`) && at(live, "roleRef"),
  );
  const user = replaced.length > 0 ? await cluster.whoAmI() : undefined;
  const isReplaced = (binding: KubeObject) => replaced.some(({ live }) => live.metadata.uid === binding.metadata.uid);

  const finding = replaced.map(async ({ step, api, live, object }) => {
    if (user && !appliesTo(live, user)) return [];
    const grants = await grantor(cluster, { verb: "create", group: RBAC, resource: api.plural }, step.namespace);
    if (!replaced.some(({ live }) => grants(live))) return [];

    const all = await Promise.all([
      list(`ClusterRoleBinding.${RBAC}`, ""),
      step.namespace ? list(`RoleBinding.${RBAC}`, step.namespace) : [],
    ]);
    const others = all
      .flatMap((bindings) => bindings ?? [])
      .filter((binding) => user && !isReplaced(binding) && appliesTo(binding, user));
    const may = await rightsThrough(proposal, others);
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
