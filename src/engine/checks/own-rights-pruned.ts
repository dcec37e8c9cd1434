import { hasStatus } from "../../cluster/api-error.js";
import { groupOf, identityOf, keyOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { allows, appliesTo, grantor, RBAC } from "../rbac.js";
import { about, type Check, deletions } from "./check.js";

const WRITE_STATE = { verb: "update", group: "", resource: "secrets" };

/** A run that deletes the caller's own binding or role can neither record its outcome nor release the lock. */
export const ownRightsPruned: Check = async (proposal) => {
  const { cluster, address, discovery, list } = proposal;
  const { mode, namespace } = address;
  const deleted = deletions(proposal).filter(({ step }) => groupOf(step.apiVersion) === RBAC);
  if (deleted.length === 0 || mode !== "cluster") return [];
  const grants = await grantor(cluster, WRITE_STATE, namespace);
  const own = deleted.find(({ live }) => live && grants(live));
  const user = own && (await cluster.whoAmI());
  if (!own || !user) return [];

  const isDeleted = (key: string) => deleted.some((one) => one.key === key);
  const listed = await Promise.all([list(`ClusterRoleBinding.${RBAC}`, ""), list(`RoleBinding.${RBAC}`, namespace)]);
  const planned = [...proposal.planned.values()].map(({ object }) => object.manifest);
  const afterRun = new Map(
    [...listed.flatMap((items) => items ?? []), ...planned].map((object) => [keyOf(identityOf(object)), object]),
  );
  const remaining = [...afterRun]
    .filter(([key, { metadata }]) => !isDeleted(key) && (metadata.namespace ?? namespace) === namespace)
    .map(([, object]) => object)
    .filter((object) => groupOf(object.apiVersion) === RBAC && appliesTo(object, user));

  /** A role that cannot be read, or whose rules are aggregated, may well suffice. */
  async function maySuffice(binding: KubeObject): Promise<boolean> {
    const [kind = "", name = ""] = [textAt(binding, "roleRef", "kind"), textAt(binding, "roleRef", "name")];
    const id = { group: RBAC, kind, name, namespace: kind === "Role" ? namespace : "" };
    const api = discovery.preferred(RBAC, kind);
    if (!api || isDeleted(keyOf(id))) return false;
    try {
      const role = afterRun.get(keyOf(id)) ?? (await cluster.get(api, id));
      return allows(role, WRITE_STATE) || (afterRun.has(keyOf(id)) && role?.aggregationRule !== undefined);
    } catch (error) {
      if (hasStatus(error, 403)) return true;
      throw error;
    }
  }
  if ((await Promise.all(remaining.map(maySuffice))).some(Boolean)) return [];
  return [
    {
      ...about(own.step),
      message: "gives this account its rights, and once it is deleted the run could not finish",
      hint: "Nothing has been written. Use another account, or leave it in the cluster with `kdeploy stack forget`.",
    },
  ];
};
