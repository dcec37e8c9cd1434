// A custom resource needs its controller: nothing else acts on it, or removes its finalizer.

import { ApiError } from "../../cluster/api-error.js";
import { bindingsByAccount, needsOf } from "../../graph/needs.js";
import { groupKind, groupOf, keyFor, keyOf } from "../../resource/identity.js";
import { definedKind, isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt, textAt, textsAt } from "../../resource/path.js";
import { rollsPods } from "../../resource/pods.js";
import { allowsUpdate, RBAC } from "../rbac.js";
import { type Aftermath, nextOf } from "./aftermath.js";

/** Gives the function that finds the roles of a workload's account, each with the namespace where it holds. */
export function roleFinder(objects: KubeObject[]) {
  const bindings = bindingsByAccount(objects.map((manifest) => ({ manifest })));
  const byKey = new Map(objects.map((object) => [keyFor(object), object]));
  return (workload: KubeObject) =>
    needsOf(workload)
      .flatMap(({ key }) => bindings.get(key) ?? [])
      .flatMap(({ manifest: binding }) => {
        const [kind = "", name = ""] = [textAt(binding, "roleRef", "kind"), textAt(binding, "roleRef", "name")];
        const { namespace = "" } = binding.metadata;
        const role = byKey.get(keyOf({ group: RBAC, kind, name, namespace: kind === "Role" ? namespace : "" }));
        return role ? { role, namespace } : [];
      });
}

/**
 * By the key of each pruned workload that is an operator, the live custom resources that it acts on. Its role may
 * change a kind that the stack defines, or names that kind's status, and no workload of the input has such a role.
 */
export async function findOperated(aftermath: Aftermath): Promise<Map<string, KubeObject[]>> {
  const { discovery, list } = aftermath.context;
  const pruned = [...aftermath.deletions].flatMap(([key, { live }]) => (live && rollsPods(live) ? { key, live } : []));
  if (pruned.length === 0) return new Map();
  const before = [...aftermath.before.values()];
  const input = [...aftermath.decisions.values()].map(nextOf);
  const [rolesBefore, rolesAfter] = [roleFinder(before), roleFinder(input)];
  const defined = new Set(before.map(definedKind));
  const kinds = discovery.kinds.filter(
    (api) => isCustom(api) && discovery.preferred(groupOf(api.apiVersion), api.kind) === api,
  );
  const operatedBy = (role: KubeObject) =>
    kinds
      .filter((api) => {
        const [group, status] = [groupOf(api.apiVersion), `${api.plural}/status`];
        const writes = (resource: string) => allowsUpdate(role, group, resource);
        const namesStatus = objectsAt(role, "rules").some((rule) => textsAt(rule, "resources").includes(status));
        return (namesStatus && writes(status)) || (defined.has(groupKind(api)) && writes(api.plural));
      })
      .map(groupKind);
  const carriedOn = new Set(
    input.filter(rollsPods).flatMap((one) => rolesAfter(one).flatMap(({ role }) => operatedBy(role))),
  );

  const finding = pruned.map(async ({ key, live }): Promise<[string, KubeObject[]]> => {
    const lists = rolesBefore(live).flatMap(({ role, namespace }) =>
      operatedBy(role)
        .filter((kind) => !carriedOn.has(kind))
        // A kind's conversion webhook may be this very operator, and be down.
        .map((kind) =>
          list(kind, namespace).catch((error) => (error instanceof ApiError ? [] : Promise.reject(error))),
        ),
    );
    const instances = (await Promise.all(lists)).flatMap((items) => items ?? []);
    return [key, [...new Map(instances.map((one) => [keyFor(one), one])).values()]];
  });
  return new Map((await Promise.all(finding)).filter(([, instances]) => instances.length > 0));
}
