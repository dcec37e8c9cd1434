import { CONFIG_MAPS, LEASES, NAMESPACES, SECRETS } from "../../cluster/core-kinds.js";
import type { ApiKind } from "../../cluster/discovery.js";
import type { Problem } from "../../resource/errors.js";
import { writesObjects } from "../preview/proposal.js";
import type { Check } from "./check.js";

interface Need {
  verb: string;
  api: ApiKind;
  namespace: string;
  /** The objects it is needed for; none for the state. */
  names: string[];
}

const STATE_NEEDS: [ApiKind, string[]][] = [
  [SECRETS, ["get", "list", "create", "update", "patch", "delete"]],
  [CONFIG_MAPS, ["get", "create", "patch", "delete"]],
  [LEASES, ["get", "create", "update", "delete"]],
];

/** Asks the server about each right that the run needs and no dry run has proved. */
export const permissions: Check = async (proposal) => {
  if (!writesObjects(proposal) && proposal.scope.kind !== "destroy") return [];
  const { cluster, address } = proposal;
  const needs = new Map<string, Need>();
  const add = (verbs: string[], api: ApiKind | undefined, namespace: string, ...names: string[]) => {
    for (const verb of api?.plural ? verbs : []) {
      const key = `${verb} ${api?.apiVersion} ${api?.plural} ${namespace} ${names.length}`;
      if (api && !needs.get(key)?.names.push(...names)) needs.set(key, { verb, api, namespace, names });
    }
  };
  if (address.mode === "cluster") for (const [api, verbs] of STATE_NEEDS) add(verbs, api, address.namespace);
  if (proposal.namespaceMissing) add(["create"], NAMESPACES, "", address.namespace);
  for (const { step, api, writes, unreadable } of proposal.planned.values()) {
    const { action, namespace, name, unchecked } = step;
    if (unreadable) add(["get"], api, namespace, name);
    if (unchecked && writes) add(action === "create" ? ["create", "patch"] : ["patch"], api, namespace, name);
    if (action === "replace") add(["delete", "create"], api, namespace, name);
  }
  const leaving = proposal.leavingPatches.flatMap(({ step, write }) => (write ? { ...write, step } : []));
  for (const { step, api, object } of [...proposal.plannedPatches.values(), ...leaving])
    if (step?.unchecked) add(["get", "patch"], api, object.id.namespace, object.id.name);
  for (const { step, orphan, api, entry } of proposal.removals) {
    const { namespace = "", name } = entry.manifest.metadata;
    if (step || orphan?.unmark) add([step ? "delete" : "patch"], api, namespace, name);
  }

  // An administrator needs no more asking.
  const everything = { apiVersion: "*/*", kind: "", plural: "*", namespaced: false };
  if (needs.size === 0 || (await cluster.can("*", everything))) return [];
  const missing = new Map<string, { verbs: string[]; forState: boolean }>();
  const asking = [...needs.values()].map(async ({ verb, api, namespace, names }) => {
    if (await cluster.can(verb, api, namespace)) return undefined;
    // A role may grant a verb on some names only.
    const named =
      names.length > 0 &&
      (await Promise.all(names.map((name) => cluster.can(verb, api, namespace, name)))).every(Boolean);
    return named
      ? undefined
      : { verb, what: `${api.plural}${namespace ? ` in namespace ${namespace}` : ""}`, forState: names.length === 0 };
  });
  for (const { verb, what, forState } of (await Promise.all(asking)).filter((denied) => denied !== undefined)) {
    const known = missing.get(what) ?? { verbs: [], forState };
    missing.set(what, { verbs: [...new Set([...known.verbs, verb])], forState: forState && known.forState });
  }
  return [...missing].map(
    ([what, { verbs, forState }]): Problem => ({
      message: `this account may not ${verbs.join(", ")} ${what}`,
      hint: `Nothing has been written. ${forState ? "The stack's state and lock need this: grant it, or use --state file." : "Grant it, or use another account."}`,
    }),
  );
};
